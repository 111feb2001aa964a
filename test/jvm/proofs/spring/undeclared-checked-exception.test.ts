import { proofsOf } from "../../support/proof";
import { booting, SPRING, withTransactions } from "../programs/spring";

const prove = proofsOf("undeclared-checked-exception");

const THROWS = "with `@Throws`";

describe("undeclared-checked-exception through a mock", () => {
  const stubbing = (release: string, stub: string) => ({
    libraries: [`org.mockito.kotlin:mockito-kotlin:${release}`],
    project: `
      package shop

      import org.mockito.kotlin.*

      class Jam : Exception()
      interface Device { @Throws(Jam::class) fun reset(): String }
      interface Scanner : Device { fun scan(): String; override fun reset(): String }
      fun main() {
          val scanner = mock<Scanner>()
          ${stub}
          println(runCatching { scanner.scan(); scanner.reset() }.exceptionOrNull())
      }`,
  });
  const rejected = { throws: "Checked exception is invalid for this method!", thenPrints: "shop.Jam" };
  const DO_THROW = "doThrow(Jam()).whenever(scanner).scan()";

  it("rejects thenThrow", () =>
    prove.failure({
      ...stubbing("6.2.0", "whenever(scanner.scan()).thenThrow(Jam())"),
      ...rejected,
      severity: "error",
      fixes: [THROWS, "thenAnswer"],
    }));

  it("rejects mockito-kotlin's doThrow up to 6.1", () =>
    prove.failure({ ...stubbing("6.1.0", DO_THROW), ...rejected, fixes: [THROWS] }));

  it("accepts it from 6.2", () => prove.silence({ ...stubbing("6.2.0", DO_THROW), prints: "shop.Jam" }));

  it("accepts what an overridden function declares", () =>
    prove.silence({ ...stubbing("6.2.0", "whenever(scanner.reset()).thenThrow(Jam())"), prints: "shop.Jam" }));
});

const DESK = `
    interface Desk { fun lend() }
    @Service open class MainDesk : Desk { @Transactional override fun lend() { throw java.io.IOException() } }
    fun visit(desk: Desk) = try { desk.lend() } catch (e: java.io.IOException) { "caught" }`;

const wrapped = { throws: "UndeclaredThrowableException", fixes: [THROWS], thenPrints: "caught" };

describe("undeclared-checked-exception through Spring's proxies", () => {
  it("is wrapped by plain Spring", () =>
    prove.failure({
      libraries: SPRING,
      project: withTransactions(`${DESK}
    fun main() = start(Transactions::class, MainDesk::class) { visit(getBean<Desk>()) }`),
      severity: "warning",
      ...wrapped,
    }));

  const onBoot = booting("4.2.0", DESK, "visit(getBean<Desk>())");

  it("is not wrapped by Spring Boot's subclass", () => prove.silence({ ...onBoot, prints: "caught" }));

  it("is wrapped where Spring Boot is told to use interfaces", () =>
    prove.failure({
      ...onBoot,
      project: `${onBoot.project}\nspring.aop.proxy-target-class=false`,
      ...wrapped,
    }));
});

describe("undeclared-checked-exception through the workspace's own proxy", () => {
  const handling = (body: string) => `
    import java.lang.reflect.*

    interface Desk { fun lend() }
    class MainDesk : Desk { override fun lend() { throw java.io.IOException() } }
    fun main() {
        val desk = Proxy.newProxyInstance(Desk::class.java.classLoader, arrayOf(Desk::class.java)) { _, method, _ ->
            ${body}
        } as Desk
        try { desk.lend() } catch (e: java.io.IOException) { println("caught") }
    }`;

  it("wraps what the handler throws", () =>
    prove.failure({ project: handling("throw java.io.IOException(method.name)"), ...wrapped }));

  it("wraps what the target throws", () =>
    prove.failure({
      project: handling(
        "try { method.invoke(MainDesk()) } catch (e: InvocationTargetException) { throw e.targetException }",
      ),
      ...wrapped,
    }));
});
