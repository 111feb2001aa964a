import { proofsOf } from "../../support/proof";
import { SPRING, withTransactions } from "../programs/spring";

const prove = proofsOf("spring-default-reads-state", { plugins: ["spring"], libraries: SPRING });

const orders = (state: string, value: string, advice = "@Transactional") =>
  withTransactions(`
    @Service
    class Orders {
        ${state}

        ${advice}
        fun find(limit: Int = ${value}): String = "$limit \${where()}"
    }
    fun main() = start(Transactions::class, Orders::class) { getBean<Orders>().find() }`);

const CURE = { fixes: ["Replace the defaults with explicit overloads"], thenPrints: "20 inside" };

describe("spring-default-reads-state on Spring", () => {
  it("reads zero from a private property, despite the compiler plugin", () =>
    prove.failure({ project: orders("private val size = 20", "size"), printsWrongly: "0 inside", ...CURE }));

  it("reads null from a final property", () =>
    prove.failure({
      project: orders("final val sizes = listOf(20)", "sizes.first()"),
      throws: "NullPointerException",
    }));

  it("finds a lateinit property unset behind a private helper", () =>
    prove.failure({
      project: orders('@Value("20") private lateinit var size: String; private fun page() = size.toInt()', "page()"),
      throws: "lateinit property size has not been initialized",
      ...CURE,
    }));

  it("reads an open property and a constant from the real bean", () =>
    prove.silence({
      project: orders("val size = 15; private companion object { val MORE = 5 }", "size + MORE"),
      prints: "20 inside",
    }));

  it("makes no proxy of a bean with no advice", () =>
    prove.silence({ project: orders("private val size = 20", "size", ""), prints: "20 outside" }));
});
