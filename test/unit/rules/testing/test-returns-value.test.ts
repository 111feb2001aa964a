import assert from "node:assert/strict";
import { withBuild } from "../../../support/builds";
import { projectOf } from "../../../support/project";
import { checkFindings, checkFix, checkNoFix, findingsOf } from "../../../support/rules";

const RULE = "test-returns-value";

/** The messages for a test with this expression body. */
function messagesFor(body: string, imports: string[] = [], libraries: string[] = []) {
  const source = [
    "package shop",
    ...["org.junit.jupiter.api.Test", ...imports].map((name) => `import ${name}`),
    `class CartTest { @Test fun adds() = ${body} }`,
  ].join("\n");
  const project = projectOf(withBuild({ libraries }, source));
  return findingsOf(project, { rules: new Set([RULE]) }).map(({ message }) => message);
}

const isFlagged = (...given: Parameters<typeof messagesFor>) => messagesFor(...given).length > 0;

describe(RULE, () => {
  it("flags tests and fixtures of each generation, also under an alias", () =>
    checkFindings(`
      package shop
      import kotlin.test.BeforeTest
      import org.junit.Test as OldTest
      import org.junit.jupiter.api.*
      class CartTest {
          @OldTest fun old() = 1
          //           ^^^ error test-returns-value
          @BeforeTest fun fill() = mutableListOf<Int>().addAll(listOf(1))
          //              ^^^^ error test-returns-value
          @Nested inner class Empty {
              @RepeatedTest(2)
              // fun before() {
              fun stated(): String { return "" }
              //  ^^^^^^ error test-returns-value
          }
      }`));

  it("leaves alone what returns nothing, is unknown, is disabled, or is not JUnit's", () =>
    checkFindings(`
      package shop
      import kotlinx.coroutines.runBlocking
      import org.junit.jupiter.api.*
      import other.Check
      class CartTest {
          @Test fun block() { listOf(1) }
          @Test fun stated(): Unit = runBlocking { 1 }
          @Test fun unknown() = runBlocking { other.verifyAll() }
          @Test @Disabled fun off() = 1
          @Check fun foreign() = 1
          fun helper() = 1
      }`));

  it("leads with the harm, and names the result", () => {
    const [message] = messagesFor("assertThrows<IllegalStateException> { }", ["org.junit.jupiter.api.assertThrows"]);
    assert.match(message, /^JUnit never runs `adds`, as it returns a value\. .* here `IllegalStateException`/);
  });

  it("goes by what a name is imported from", () => {
    assert.ok(isFlagged("assertNotNull(cart)", ["kotlin.test.assertNotNull"]));
    assert.ok(!isFlagged("assertNotNull(cart) { }", ["kotlin.test.assertNotNull"]));
    assert.ok(!isFlagged("assertNotNull(cart)", ["org.junit.Assert.assertNotNull"]));
    assert.ok(!isFlagged("assertNotNull(cart)", ["kotlin.test.*", "org.junit.Assert.*"]));
    assert.ok(isFlagged("expect(1).isEqualTo(1)", ["org.assertj.core.api.Assertions.assertThat as expect"]));
    assert.ok(!isFlagged("assertThat(1).isEqualTo(1)", ["com.google.common.truth.Truth.assertThat"]));
  });

  it("takes no member of a library's class for an imported function of that name", () => {
    assert.ok(!isFlagged("server.verify(request)", ["org.mockito.kotlin.verify"]));
    assert.ok(!isFlagged("picker.launch(intent)", ["kotlinx.coroutines.launch"]));
    assert.ok(isFlagged("scope.launch { }", ["kotlinx.coroutines.launch"]));
  });

  it("goes by Kotest's version", () => {
    const on = (version: string) =>
      isFlagged("1 shouldBe 1", ["io.kotest.matchers.shouldBe"], [`io.kotest:kotest-assertions-core:${version}`]);
    assert.deepEqual(["5.5.5", "5.6.2"].map(on), [false, true]);
  });

  it("follows the chains of server tests", () => {
    assert.ok(isFlagged("StepVerifier.create(flux).expectNext(1).verifyComplete()", ["reactor.test.StepVerifier"]));
    const mvc = ["org.springframework.test.web.servlet.MockMvc"];
    assert.ok(isFlagged("(bean as MockMvc).perform(request).andExpect(ok)", mvc));
    assert.ok(!isFlagged("(bean as MockMvc).perform(request).andReturn().response.reset()", mvc));
  });

  it("takes an incomplete `when` or `if` at a lambda's end for no value", () => {
    assert.ok(!isFlagged("run { when { ready -> 1 } }"));
    assert.ok(!isFlagged("run { if (ready) 1 }"));
  });

  it("flags a suspend test only where the build's JUnit is too old", () => {
    const under = (libraries: string[]) => {
      const source = "package shop\nimport org.junit.jupiter.api.Test\nclass T { @Test suspend fun waits() {} }";
      return findingsOf(projectOf(withBuild({ libraries }, source))).length;
    };
    const versions = ["5.14.0", "6.0.0"].map((version) => [`org.junit.jupiter:junit-jupiter:${version}`]);
    assert.deepEqual([...versions, []].map(under), [1, 0, 0]);
  });

  describe("fixes", () => {
    const test = (code: string) => `
      import kotlinx.coroutines.runBlocking
      import org.junit.Test
      class CartTest {
          @Test
          ${code}
      }`;

    it("states the return type, or the type argument", () => {
      const before = test("fun adds() = runBlocking { 1 }");
      assert.ok(checkFix("return type", before, test("fun adds(): Unit = runBlocking { 1 }")).safe);
      checkFix("<Unit>", before, test("fun adds() = runBlocking<Unit> { 1 }"));
    });

    it("states no type that the body would not fit", () => {
      for (const body of [
        "listOf(1)",
        "runBlocking { return@runBlocking 1 }",
        "text?.let { 1 }",
        "runBlocking<Int> { 1 }",
      ])
        checkNoFix("Unit", test(`fun adds() = ${body}`));
    });

    it("makes a block, and indents what was not yet", () => {
      const after = test(`fun adds() {
              runBlocking {
                  1
              } // why
          }`);
      const onOneLine = `fun adds() = runBlocking {
              1
          } // why`;
      const onTheNext = `fun adds() =
              runBlocking {
                  1
              } // why`;
      for (const before of [onOneLine, onTheNext]) checkFix("block", test(before), after);
    });

    it("runs a suspend test's block in runBlocking, unless it returns", () => {
      checkFix("instead", test("suspend fun adds() { add() }"), test("fun adds(): Unit = runBlocking { add() }"));
      checkNoFix("instead", test("suspend fun adds() { if (off) return }"));
    });

    it("keeps the text of a raw string", () =>
      checkFix(
        "block",
        test(`fun adds() = """
          a"""`),
        test(`fun adds() {
              """
          a"""
          }`),
      ));

    it("removes the `=` before braces, and offers no block that would still skip them", () => {
      checkFix("`=`", test("fun adds() = { check(true) }"), test("fun adds() { check(true) }"));
      checkNoFix("block", test("fun adds() = { check(true) }"));
    });
  });
});
