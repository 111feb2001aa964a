import assert from "node:assert/strict";
import { sitesAt } from "../../../server/src/resolve/code-walk";
import { resolveCall } from "../../../server/src/resolve/typing/calls";
import { projectOf, sourceIn } from "../../support/project";

/** The call after `‸`, resolved. */
function resolveAtCaret(source: string) {
  const file = sourceIn(projectOf([["Main.kt", source.replace("‸", "")]]));
  const site = sitesAt(file, source.indexOf("‸") + 1).find(({ expression }) => expression.kind === "call");
  assert.ok(site?.expression.kind === "call", "there is no call at the caret");
  return resolveCall(site.expression, site.environment);
}

/** Asserts that the call means the declaration that is marked `@Meant`, or has no answer where none is. */
function checkCallee(source: string) {
  const callee = resolveAtCaret(source)?.symbol.declaration;
  const marks = callee?.annotations.map(({ name }) => name.join());
  assert.deepEqual(marks, source.includes("@Meant") ? ["Meant"] : undefined);
}

describe("resolving a call", () => {
  const cases = {
    "by the number of arguments": "fun f() {}\n@Meant fun f(a: Int) {}\nval x = ‸f(g())",
    "by an argument's name": "fun f(a: Int) {}\n@Meant fun f(b: Long) {}\nval x = ‸f(b = g())",
    "by an argument's type": 'fun f(a: Int) {}\n@Meant fun f(a: String) {}\nval x = ‸f("")',
    "by the exact type before a supertype": 'fun f(a: Any) {}\n@Meant fun f(a: String) {}\nval x = ‸f("")',
    "with an integer constant for a Long": "fun f(a: String) {}\n@Meant fun f(a: Long) {}\nval x = ‸f(-1)",
    "with a lambda": "class A\nfun f(a: A) {}\n@Meant fun f(a: () -> Unit) {}\nval x = ‸f { }",
    "to the overload with fewer defaults": "fun f(a: Int, b: Int = 1) {}\n@Meant fun f(a: Int) {}\nval x = ‸f(g())",
    "to a plain overload before a vararg": "fun f(vararg a: Int) {}\n@Meant fun f(a: Int) {}\nval x = ‸f(1)",
    "to a member before a top-level function": "fun f(a: Int) {}\nclass A { @Meant fun f(a: Int) {}\nval x = ‸f(g()) }",
    "to an extension where the member does not fit":
      'class A { fun f(a: Int) {} }\n@Meant fun A.f(a: String) {}\nval x = A().‸f("")',
    "to the nearest override":
      "open class A { open fun f() {} }\nclass B : A() { @Meant override fun f() {} }\nval x = B().‸f()",
    "to a companion's function": "class A { companion object { @Meant fun f() {} } }\nval x = A.‸f()",
    "to a constructor": 'class A(a: Int) { @Meant constructor(a: String) : this(1) }\nval x = ‸A("")',
    "to a companion's invoke behind a private constructor":
      "class A private constructor(a: Int) { companion object { @Meant operator fun invoke(a: Int) = 1 } }\nval x = ‸A(1)",
    "to a constructor before a companion's invoke":
      "class A @Meant constructor(a: Int) { companion object { operator fun invoke(a: Int) = 1 } }\nval x = ‸A(g())",
    "past a local function value that does not fit": "@Meant fun f(a: Int, b: Int) {}\nfun g(f: () -> Unit) = ‸f(1, 2)",
    "on the it of let": "class A { @Meant fun f() {} }\nfun g(a: A?) = a?.let { it.‸f() }",
    "on the element of forEach": "class A { @Meant fun f() {} }\nfun g(all: List<A>) = all.forEach { a -> a.‸f() }",
    "on the receiver of apply": "class A { @Meant fun f() {} }\nclass B { fun f() {}\nval x = A().apply { ‸f() } }",
    "on the receiver of with": "class A\n@Meant fun A.f() {}\nval x = with(A()) { ‸f() }",
    "to nothing among overloads in doubt": "fun f(a: Int) {}\nfun f(a: String) {}\nval x = ‸f(g())",
    "to nothing between a member and an extension in doubt":
      "class A { fun f(a: Int) {} }\nfun A.f(a: String) {}\nval x = A().‸f(g())",
    "to nothing where a smart cast could decide":
      "open class A\nclass B : A()\nfun f(a: A) {}\nfun f(b: B) {}\nfun g(a: A) { if (a is B) ‸f(a) }",
    "to nothing on a receiver of unknown type": "class A { fun f() {} }\nval x = g().‸f()",
    "to nothing behind a local function": "fun f() {}\nfun g() { fun f() {}\n‸f() }",
    "to nothing behind a local function value": "fun f() {}\nfun g(f: () -> Unit) = ‸f()",
    "to nothing where a required argument is missing": "fun f(a: Int) {}\nval x = ‸f()",
  };
  for (const [name, source] of Object.entries(cases)) it(name, () => checkCallee(source));

  it("binds named, variable and trailing arguments, and says which defaults are left", () => {
    const call = resolveAtCaret(`
      fun f(vararg tags: String, size: Int = 1, page: Int = 1, done: () -> Unit) {}
      val x = ‸f("a", "b", page = 2) { }`);
    assert.deepEqual(
      call?.bound.map((given) => given.length),
      [2, 0, 1, 1],
    );
    assert.deepEqual(call.defaulted, [1]);
  });

  it("takes an override's defaults from what it overrides", () => {
    const source = "interface I { fun f(a: Int = 1) }\nclass A : I { override fun f(a: Int) {} }\nval x = A().‸f()";
    assert.deepEqual(resolveAtCaret(source)?.defaulted, [0]);
  });
});
