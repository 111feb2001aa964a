import assert from "node:assert/strict";
import { withBuild } from "../../../support/builds";
import { dedent } from "../../../support/fixture";
import { checkFindings, checkFix, checkNoFix } from "../../../support/rules";

const RULE = "undeclared-checked-exception";
const check = (fixture: string) => checkFindings(fixture, RULE);

const SCANNER = `
//- src/main/kotlin/Scanner.kt
package shop

interface Device { @Throws(java.io.IOException::class) fun reset() }
interface Scanner : Device, java.io.Closeable {
    val model: String
    fun scan(): String
    suspend fun warm(): Int
    override fun reset()
    override fun close()
}
class Jam : Exception()`;

const mocking = (code: string, release = "5.4.0") =>
  withBuild(
    { libraries: [`org.mockito.kotlin:mockito-kotlin:${release}`] },
    `//- src/test/kotlin/Checks.kt\npackage shop\n\nimport org.mockito.Mockito\nimport org.mockito.kotlin.*\n${dedent(code)}`,
  ) + SCANNER;

describe(`${RULE} through a mock`, () => {
  it("knows each way to stub", () => {
    const [{ message }] = check(
      mocking(`
        class Checks {
            val scanner = mock<Scanner>()
            val ready: Scanner = mock { on { scan() } doThrow Jam() }
            //                                                ^^^^^ error undeclared-checked-exception
            fun a() = whenever(scanner.scan()).thenReturn("a").thenThrow(Jam())
            //                                                           ^^^^^ error undeclared-checked-exception
            fun b() = Mockito.\`when\`(scanner.model).thenThrow(Jam::class.java)
            //                                                ^^^^^^^^^^^^^^^ error undeclared-checked-exception
            fun c() = doThrow(Jam::class).doNothing().whenever(scanner).scan()
            //                ^^^^^^^^^^ error undeclared-checked-exception
            fun d() = given(scanner.scan()).willThrow(RuntimeException(), Exception())
            //                                                            ^^^^^^^^^^^ error undeclared-checked-exception
            fun e() = mock<Scanner> { onBlocking { warm() } doThrow Jam() }
            //                                                      ^^^^^ error undeclared-checked-exception
            fun f() = scanner.stub { on { it.scan() }.thenThrow(Jam()) }
            //                                                  ^^^^^ error undeclared-checked-exception
            fun till(scanner: Scanner) {}
            fun h() = till(scanner = mock { on { scan() } doThrow Jam() })
            //                                                    ^^^^^ error undeclared-checked-exception
            fun g() = doThrow(Jam()).whenever(scanner).reset()
            //                ^^^^^ error undeclared-checked-exception
        }`),
    );
    assert.match(message, /^Mockito refuses to make `scan` throw `Jam`/);
  });

  it("accepts what is declared, unchecked, unknown or thrown by an answer", () =>
    check(
      mocking(`
        fun a(s: Scanner) = doThrow(java.io.EOFException()).whenever(s).reset()
        fun b(s: Scanner) = doThrow(Jam()).whenever(s).close()
        fun c(s: Scanner) = whenever(s.scan()).thenThrow(IllegalStateException())
        fun d(s: Scanner, e: Exception) = whenever(s.scan()).thenThrow(e)
        fun e(s: Scanner) = whenever(s.scan()).thenAnswer { throw Jam() }
        fun f(r: java.io.Reader) = whenever(r.read()).thenThrow(Jam())`),
    ));

  it("knows that newer releases of mockito-kotlin validate nothing in doThrow", () =>
    check(
      mocking(
        `
        fun a(s: Scanner) = doThrow(Jam()).whenever(s).scan()
        fun b(s: Scanner) = Mockito.doThrow(Jam()).whenever(s).scan()
        //                                  ^^^^^ error undeclared-checked-exception
        fun c(s: Scanner) = whenever(s.scan()).thenThrow(Jam())
        //                                               ^^^^^ error undeclared-checked-exception`,
        "6.2.0",
      ),
    ));

  it("reads tests in Java", () =>
    check(`
      //- src/test/java/Checks.java
      package shop;
      import static org.mockito.Mockito.when;
      class Checks { void a(Scanner s) { when(s.scan()).thenThrow(new Jam()); } }
      //                                                          ^^^^^^^^^ error undeclared-checked-exception${SCANNER.replaceAll("\n", "\n      ")}`));

  it("declares the exception, or adds it to those that are", () => {
    const before = mocking("fun a(s: Scanner) = whenever(s.scan()).thenThrow(java.sql.SQLException())");
    const declared = before
      .replace("    fun scan", "    @Throws(SQLException::class)\n    fun scan")
      .replace("interface Device", "import java.sql.SQLException\n\ninterface Device");
    checkFix("@Throws", before, declared);
    const device = mocking("fun a(d: Device) = doThrow(Jam()).whenever(d).reset()");
    checkFix("@Throws", device, device.replace("IOException::class", "IOException::class, Jam::class"));
  });

  it("declares nothing that a Java caller would have to catch", () =>
    checkNoFix(
      "@Throws",
      `${mocking("fun a(s: Scanner) = whenever(s.scan()).thenThrow(Jam())")}
//- src/main/java/Till.java
package shop;
class Till { String read(Scanner s) { return s.scan(); } }`,
    ));

  it("throws from an answer where the main code cannot see the exception", () => {
    const before = mocking("class Odd : Exception()\nfun a(s: Scanner) = whenever(s.scan()).thenThrow(Odd())");
    checkNoFix("@Throws", before);
    checkFix("thenAnswer", before, before.replace("thenThrow(Odd())", "thenAnswer { throw Odd() }"));
  });
});

describe(`${RULE} through a JDK proxy`, () => {
  const boot = (version: string) => ({ libraries: [`org.springframework.boot:spring-boot-starter-jdbc:${version}`] });
  const DESK = `
    //- src/main/kotlin/Desk.kt
    interface Desk { fun lend(); @Throws(Exception::class) fun renew() }
    @Service open class MainDesk : Desk {
        @Transactional override fun lend() { throw java.io.IOException() }
        //                          ^^^^ warning undeclared-checked-exception
        override fun renew() { throw java.io.IOException() }
        fun tidy() { throw java.io.IOException() }
    }`;
  const UNFLAGGED = DESK.replace(/^.*\^.*\n/m, "");
  const BY_INTERFACES = "spring:\n  aop:\n    proxy-target-class: false";

  it("flags a bean that Spring Boot is told to proxy by its interfaces", () => {
    const [{ related }] = check(
      `${withBuild(boot("3.5.0"), DESK)}\n//- src/main/resources/application.yml\n${BY_INTERFACES}`,
    );
    assert.match(related.at(-1)?.path ?? "", /application\.yml$/);
  });

  it("is silent under a subclass, and where only a profile asks for interfaces", () => {
    check(withBuild(boot("3.5.0"), UNFLAGGED));
    check(`${withBuild(boot("3.5.0"), UNFLAGGED)}\n//- src/main/resources/application-old.yml\n${BY_INTERFACES}`);
  });

  it("flags plain Spring's default, unless a switch changes it", () => {
    const spring = { libraries: ["org.springframework:spring-tx:6.2.0"] };
    check(`${withBuild(spring, DESK)}\n@EnableTransactionManagement class Setup`);
    check(`${withBuild(spring, UNFLAGGED)}\n@EnableTransactionManagement(proxyTargetClass = true) class Setup`);
    check(withBuild(spring, UNFLAGGED));
  });

  it("spares an asynchronous function, but not the others of its bean", () =>
    check(
      withBuild(
        boot("3.5.0"),
        `
        interface Post { fun send(); fun weigh() }
        @EnableAsync @Service class Mail : Post {
            @Async override fun send() { throw Exception() }
            override fun weigh() { throw Exception() }
            //           ^^^^^ warning undeclared-checked-exception
        }`,
      ),
    ));

  it("flags a handler of the workspace's own proxy", () =>
    check(`
      import java.lang.reflect.*
      interface Desk { fun lend() }
      interface Till { @Throws(Exception::class) fun ring() }
      class Shut : InvocationHandler { override fun invoke(p: Any, m: Method, a: Array<Any>?) = throw Exception() }
      fun a(l: ClassLoader) = Proxy.newProxyInstance(l, arrayOf(Desk::class.java)) { _, _, _ -> throw Exception() }
      //                            ^^^^^^^^^^^^^^^^ warning undeclared-checked-exception
      fun b(l: ClassLoader) = Proxy.newProxyInstance(l, arrayOf(Desk::class.java), Shut())
      //                            ^^^^^^^^^^^^^^^^ warning undeclared-checked-exception
      fun c(l: ClassLoader) = Proxy.newProxyInstance(l, arrayOf(Till::class.java), Shut())
      fun d(l: ClassLoader) = Proxy.newProxyInstance(l, arrayOf(Desk::class.java)) { _, _, _ -> error("shut") }`));
});
