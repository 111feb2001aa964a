import { proofsOf } from "../../support/proof";
import { JUNIT } from "../programs/junit";

const prove = proofsOf("mock-omits-default", { libraries: JUNIT });

const mocking = (api: string, code: string) => `
    package shop
    import ${api}.*
    class Shelf
    interface Stock {
        fun count(sku: String, depth: Int = 1): Int
        fun label(prefix: String = "#", sku: String, shelf: Shelf? = null, at: Long = System.nanoTime()): String
        suspend fun move(sku: String, to: Shelf = Shelf()): Boolean
    }
    fun main() = kotlinx.coroutines.runBlocking {
        ${code}
    }`;

const JAVA_API = "org.mockito.Mockito";
const KOTLIN_API = "org.mockito.kotlin";
const FIX = ["Add a matcher"];

describe("mock-omits-default on Mockito", () => {
  it("rejects a stub", () =>
    prove.failure({
      project: mocking(
        JAVA_API,
        `val stock = mock(Stock::class.java)
        \`when\`(stock.count(anyString())).thenReturn(3)
        doReturn("A").\`when\`(stock).label(sku = anyString())
        println(stock.label(sku = "a") + stock.count("a"))`,
      ),
      throws: "2 matchers expected, 1 recorded",
      fixes: FIX,
      thenPrints: "A3",
    }));

  it("rejects a verification", () =>
    prove.failure({
      project: mocking(
        KOTLIN_API,
        `val stock = mock<Stock>()
        stock.label(sku = "a")
        verify(stock).label(sku = eq("a"))
        println("verified")`,
      ),
      throws: "4 matchers expected, 1 recorded",
      fixes: FIX,
      thenPrints: "verified",
    }));

  it("rejects mockito-kotlin's stub of a suspend function, and does not count its continuation", () =>
    prove.failure({
      project: mocking(
        KOTLIN_API,
        `val stock: Stock = mock { onBlocking { move(any()) } doReturn true }
        println(stock.move("a"))`,
      ),
      throws: "2 matchers expected, 1 recorded",
      fixes: FIX,
      thenPrints: "true",
    }));

  it("takes a matcher for every argument, or for none", () =>
    prove.silence({
      project: mocking(
        KOTLIN_API,
        `val stock = mock<Stock>()
        whenever(stock.count(any(), any())).thenReturn(3)
        whenever(stock.count("b")).thenReturn(4)
        println(stock.count("a") + stock.count("b"))`,
      ),
      prints: "7",
    }));
});
