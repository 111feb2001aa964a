import assert from "node:assert/strict";
import { projectOf } from "../../../support/project";
import { findingsOf } from "../../../support/rules";
import { compileAndRun } from "../../support/program";
import { filesOf, proofsOf } from "../../support/proof";
import { JUNIT, JUNIT_5, onJUnit4, onJupiter } from "../programs/junit";

const prove = proofsOf("test-returns-value", { libraries: JUNIT });

const cart = (members: string) => `
    import kotlinx.coroutines.*
    class CartTest {
        @Test fun plain() {}
        ${members}
    }`;

const BLOCKING = cart("@Test fun waits() = runBlocking { async { 1 }.await().toString() }");
const SUSPENDING = cart("@Test suspend fun waits() { delay(1) }");

describe("test-returns-value on JUnit", () => {
  it("6 logs a test and skips it", () =>
    prove.failure({
      project: onJupiter(BLOCKING),
      logs: "must not return a value",
      printsWrongly: "passed 1",
      fixes: ["return type `Unit`", "runBlocking<Unit>", "block body"],
      thenPrints: "passed 2",
    }));

  it("5 skips it", () =>
    prove.failure({ project: onJupiter(BLOCKING), libraries: JUNIT_5, printsWrongly: "passed 1" }));

  it("4 rejects the class", () =>
    prove.failure({
      project: onJUnit4(BLOCKING),
      throws: "should be void",
      fixes: ["return type `Unit`"],
      thenPrints: "passed 2",
    }));

  it("6 skips repeated, parameterized and composed tests, and one that returns `Unit?`", () =>
    prove.failure({
      project: onJupiter(
        cart(`@Test annotation class Slow
        @Slow fun composed() = listOf(1)
        @RepeatedTest(1) fun repeated() = 1
        @ParameterizedTest @ValueSource(ints = [1]) fun each(size: Int) = size > 0
        @Test fun optional() = System.getProperty("absent")?.let { check(false) }`),
      ),
      printsWrongly: "passed 1",
      fixes: ["block body"],
      thenPrints: "passed 5",
    }));

  it("6 skips a test whose body is a lambda", () =>
    prove.failure({
      project: onJupiter(cart("@Test fun braces() = { check(true) }")),
      printsWrongly: "passed 1",
      fixes: ["Remove the `=`"],
      thenPrints: "passed 2",
    }));

  for (const libraries of [JUNIT, JUNIT_5]) {
    it(`${libraries[0]} rejects a class whose fixture returns a value`, () =>
      prove.failure({
        libraries,
        project: onJupiter(cart("val items = mutableSetOf<Int>()\n@BeforeEach fun fill() = items.add(1)")),
        throws: "must not return a value",
        fixes: ["block body"],
        thenPrints: "passed 1",
      }));
  }

  it("5 skips a suspend test", () =>
    prove.failure({
      project: onJupiter(SUSPENDING),
      libraries: JUNIT_5,
      printsWrongly: "passed 1",
      fixes: ["`runBlocking` instead"],
      thenPrints: "passed 2",
    }));

  it("4 rejects a suspend test", () => prove.failure({ project: onJUnit4(SUSPENDING), throws: "should be void" }));

  it("6 skips a suspend test that returns a value", () =>
    prove.failure({ project: onJupiter(cart("@Test suspend fun waits() = 1")), printsWrongly: "passed 1" }));

  it("6 runs suspend tests, runTest and factories", () =>
    prove.silence({
      project: onJupiter(
        cart(`@Test suspend fun waits() { delay(1) }
        @Test fun virtual(): kotlinx.coroutines.test.TestResult = kotlinx.coroutines.test.runTest { async { 1 } }
        @TestFactory fun made() = listOf(DynamicTest.dynamicTest("one") {})`),
      ),
      prints: "passed 4",
    }));
});

/** Each is a test's expression body. kotlinc says which return a value, and the rule must flag exactly those. */
const BODIES = [
  "assertThrows<Exception> { fail() }",
  "Assertions.assertThrows(Exception::class.java) { fail() }",
  "Assertions.assertNotNull(text)",
  "assertDoesNotThrow { stock.count() }",
  "assertDoesNotThrow { stock.clear() }",
  "assertThat(text).isEqualTo(text)",
  "assertThat(flag).describedAs(text).isTrue",
  "assertThat(text).isNull()",
  "assertThat(listOf(1)).isNotNull.isEmpty()",
  "assertThat(text).isTidy()",
  "text isEqualTo text",
  "assertThatThrownBy { fail() }.hasMessage(text)",
  "assertThatCode { fail() }.doesNotThrowAnyException()",
  "stock.count() shouldBe 1",
  "stock.clear() shouldBe Unit",
  "shouldThrow<Exception> { fail() }",
  "every { stock.count() } returns 1",
  "every { stock.clear() } just Runs",
  "io.mockk.verify { stock.count() }",
  "Mockito.verify(stock).count()",
  "Mockito.verify(stock).clear()",
  "whenever(stock.count()).thenReturn(1)",
  "Mockito.doReturn(1).`when`(stock).count()",
  "Mockito.doNothing().`when`(stock).clear()",
  "runBlocking { launch { } }",
  "runBlocking { delay(1) }",
  "runBlocking<Unit> { stock.count() }",
  "runBlocking { withTimeout(1) { stock.count() } }",
  "runBlocking { withContext(Dispatchers.IO) { stock.clear() } }",
  "runBlocking { val left = stock.count(); left }",
  "runBlocking { stock.count(); Unit }",
  "runBlocking { flag = stock.count() > 0 }",
  "runBlocking { for (i in 1..2) stock.count() }",
  "runBlocking { if (flag) stock.count() }",
  "runBlocking { if (flag) stock.count() else stock.clear() }",
  "runBlocking { if (flag) stock.count() else { flag = true } }",
  "runBlocking { when (text) { null -> stock.clear(); else -> stock.count() } }",
  "runBlocking { when { flag -> stock.count(); else -> {} } }",
  "runBlocking { try { stock.count() } finally { stock.clear() } }",
  "runBlocking { try { stock.clear() } finally { stock.count() } }",
  "runBlocking { try { stock.clear(); fail() } catch (e: Exception) { assertThat(e).hasMessage(text) } }",
  "runBlocking { try { stock.count() } catch (e: Exception) { } }",
  "runBlocking { if (flag) return@runBlocking; stock.count() }",
  "runBlocking { return@runBlocking stock.count() }",
  "runBlocking { listOf(1).forEach { if (flag) return@forEach }; stock.count() }",
  "runBlocking { listOf(1).forEach { stock.count() } }",
  "runBlocking { runCatching { stock.clear() } }",
  "runTest { stock.count() }",
  "when (flag) { true -> stock.count(); false -> stock.clear() }",
  "with(stock) { count() }",
  "with(stock) { clear() }",
  "stock.run { count() }",
  "stock.apply { clear() }",
  "stock.let { it.clear() }",
  "text?.let { stock.clear() }",
  "text?.let { stock.clear() } ?: stock.clear()",
  'java.io.StringReader("").use { assertThat(it).isNotNull() }',
  "inTransaction { stock.count() }",
  "inTransaction { stock.clear() }",
  "ignoring { stock.count() }",
  "mutableListOf(1).add(2)",
  "mutableListOf(1).add(0, 2)",
  "mutableMapOf(1 to Unit).put(2, Unit)",
  "expectEmpty()",
];

const TESTS = `
    import io.kotest.assertions.throwables.shouldThrow
    import io.kotest.matchers.shouldBe
    import io.mockk.*
    import kotlinx.coroutines.*
    import kotlinx.coroutines.test.runTest
    import org.assertj.core.api.*
    import org.assertj.core.api.Assertions.*
    import org.junit.jupiter.api.*
    import org.junit.jupiter.api.Assertions
    import org.mockito.Mockito
    import org.mockito.kotlin.whenever

    interface Stock { fun count(): Int; fun clear() }
    fun <T> inTransaction(work: () -> T): T = work()
    fun ignoring(work: () -> Unit) = work()
    fun AbstractStringAssert<*>.isTidy() {}
    infix fun <T> T.isEqualTo(other: T) {}

    class Bodies(var flag: Boolean, val text: String?) {
        val stock = Mockito.mock(Stock::class.java)
        fun fail() {}
        fun expectEmpty() = assertThat(stock.count()).isZero()
        ${BODIES.map((body, i) => `@Test fun body${i}() = ${body}`).join("\n        ")}
    }

    fun main() = Bodies::class.java.methods.filter { it.returnType != Void.TYPE }.forEach { println(it.name.substringBefore("-")) }`;

describe("test-returns-value against kotlinc", () => {
  const bodiesNamed = (names: string[]) => BODIES.filter((_, i) => names.includes(`body${i}`));

  for (const [kotlin, flags] of [
    ["2.4.20", []],
    ["1.9.25", ["-Xskip-metadata-version-check"]],
  ] as const) {
    it(`flags the bodies that ${kotlin} gives a result`, async () => {
      const files = filesOf({ project: TESTS, kotlin, flags: [...flags], libraries: JUNIT });
      const { ok, stdout, stderr } = await compileAndRun(files);
      assert.ok(ok, stderr);
      const findings = findingsOf(projectOf(files), { rules: new Set(["test-returns-value"]) });
      const flagged = findings.map(({ file, span }) => file.slice(span));
      assert.deepEqual(bodiesNamed(flagged), bodiesNamed(stdout.split("\n")));
    });
  }
});
