import assert from "node:assert/strict";
import { hoverAt } from "../../../server/src/views/hover";
import { dedent } from "../../support/fixture";
import { projectOf, sourceIn } from "../../support/project";
import { checkHover, hoverAtCaret } from "./hovering";

describe("the hover on a declaration", () => {
  it("gives a function's signatures, the reason for each, and the Java call", () => {
    const hover = hoverAtCaret("package shop\nclass Catalog { fun se‸arch(text: String, page: Int = 1): Long = 0 }");
    assert.equal(hover?.word, "search");
    assert.equal(
      hover.markdown,
      dedent(`
        ~~~java
        // in shop.Catalog
        public final long search(String text, int page);
        public static /* synthetic */ long search$default(Catalog $this, String text, int page, int mask, Object $handler);
        ~~~

        - ~search$default~ serves Kotlin calls that omit arguments: the mask's bits say which defaults to fill in (2 for ~page~).

        **From Java:** ~catalog.search(text, page)~. Java must pass every argument, unless you add ~@JvmOverloads~.
      `).replaceAll("~", "`"),
    );
    assert.doesNotMatch(hover.plain, /`|\*\*From/);
  });

  const cases: [name: string, fixture: string, ...expected: string[]][] = [
    ["a top-level extension", "fun String.‸shout() {}", "MainKt.shout(receiver)", "becomes the parameter $receiver"],
    ["@JvmOverloads", "class A { @JvmOverloads fun ‸f(a: Int = 1) {} }", "a.f(a) and a.f()", "one shorter form"],
    [
      "suspend",
      "class A { suspend fun ‸f(): Int = 1 }",
      "Object f(Continuation<? super Integer> $completion)",
      "a.f(continuation)",
    ],
    ["an internal member", "class A { internal fun ‸f() {} }", "f$main()", "the module's name is added"],
    ["@JvmName", 'class A { @JvmName("g") fun ‸f() {} }', "a.g()", "@JvmName sets the name"],
    ["a mangled name", "@JvmInline value class Id(val v: Int)\nfun ‸f(id: Id) {}", "adds a hash", "is not a Java name"],
    ["a Java keyword as a name", "class A { fun ‸default() {} }", "default is not a Java name"],
    ["a reified function", "inline fun <reified T> ‸f() {}", "works only when inlined", "does not see synthetic"],
    ["an object's function", "object A { fun ‸f() {} }", "A.INSTANCE.f()"],
    ["a companion's function", "class A { companion object { fun ‸f() {} } }", "A.Companion.f()"],
    ["@JvmStatic", "class A { companion object { @JvmStatic fun ‸f() {} } }", "From Java: A.f().", "static twin in A"],
    [
      "inherited defaults",
      "interface I { fun f(a: Int = 1) }\nclass A : I { override fun ‸f(a: Int) {} }",
      "that of I",
      "every argument.",
    ],
    ["a var", "class A { var ‸isOn = true }", "private boolean isOn;", "a.isOn() and a.setOn(value)"],
    ["a computed property", "class A { val ‸x: Int get() = 1 }", "no backing field"],
    ["a private property", "class A { private val ‸x = 1 }", "no accessors", "as it is private"],
    ["lateinit", "class A { lateinit var ‸x: String }", "public String x;", "as visible as the setter"],
    ["a constant", "object A { const val ‸X = 1 }", "From Java: A.X.", "no getter"],
    ["@JvmField", "class A(@JvmField val ‸x: Int)", "From Java: a.x.", "exposes the field"],
    ["a delegate", "class A { val ‸x: Int by lazy { 1 } }", "x$delegate holds the delegate"],
    ["an annotated property", 'class A { @Deprecated("") val ‸x = 1 }', "getX$annotations is an empty method"],
    ["a secondary constructor", "class A { ‸constructor(a: Int = 1) }", "A(int a, int mask, DefaultConstructorMarker"],
    ["a class with all defaults", "class ‸A(val a: Int = 1)", "new A(a) and new A()", "Every parameter has a default"],
    ["an inner class", "class Outer { inner class ‸In }", "outer.new In()", "holds the outer instance"],
    ["a sealed class", "sealed class ‸A", "private A();", "The real constructor is private"],
    ["an object", "object ‸A", "A.INSTANCE holds the one instance"],
    ["an unnamed companion", "class A { ‸companion object }", "class A$Companion", "From Java: A.Companion."],
    ["an enum", "enum class ‸E { X }", "$VALUES", "E.valueOf(name)"],
    ["an enum entry", "enum class E { X, ‸Y { } }", "public static final E Y;", "ordinal is 1", "subclass"],
    ["a value class", "@JvmInline value class ‸Id(val v: Long)", "box-impl(long", "plain long"],
    ["an annotation class", "annotation class ‸A(val level: Int)", "@interface A", "int level();"],
    ["delegation", "interface I { fun f() }\nclass ‸A(i: I) : I by i", "$$delegate_0", "public void f();"],
    ["a collection", "class ‸A(list: List<Int>) : List<Int> by list", "more members", "UnsupportedOperationException"],
    ["an interface", "interface ‸I { fun f(a: Int = 1) {} }", "public default void f(int a);", "// in I$DefaultImpls"],
    ["a plain interface", "interface ‸I { fun f() }", "all its methods are abstract"],
    ["main without parameters", "fun ‸main() {}", "void main(String[] args);", "The JVM starts"],
    ["a protected member", "open class A { protected fun ‸f() {} }", "a.f(), in a subclass or the same package"],
    ["several masks at once", "data class ‸A(val a: Int = 1)", "The constructor with a mask and copy$default serve"],
    [
      "an annotation that stays on the parameter",
      "annotation class Checked\nclass A(@param:Checked val ‸x: Int)",
      "@Checked lands on the constructor's parameter, not on the field",
    ],
    ["a type alias", "typealias ‸Names = List<String>", "see List"],
    ["the file's name", '@file:‸JvmName("Tools")\npackage a\nfun f() {}', "class a.Tools", "static final void f();"],
    ["expect", "expect fun ‸f()", "compiles to nothing"],
  ];
  for (const [name, fixture, ...expected] of cases) it(`explains ${name}`, () => void checkHover(fixture, ...expected));

  it("follows the project's compiler", () => {
    const on = (version: string, code: string) =>
      `//- .ktlens.json\n{ "build": { "kotlinVersion": "${version}" } }\n//- Main.kt\n${code}`;
    const annotated = "annotation class Auth\nclass A { @Auth fun ‸f(a: Int = 1) {} }";
    checkHover(on("1.3.31", annotated), "@Auth public static /* synthetic */ void f$default", "copies the annotations");
    assert.doesNotMatch(checkHover(on("1.9.0", annotated)), /@Auth public static|copies/);
    checkHover(on("1.9.0", "interface I { fun ‸f() {} }"), "abstract despite its body", "// in I$DefaultImpls");
    checkHover(on("2.2.0", "interface I { fun ‸f() {} }"), "public default void f();");
  });

  it("says what a data class's members use and leave out", () =>
    void checkHover(
      `
      open class Base(val created: Long) { final override fun toString() = "" }
      data class ‸User(val id: Int, val photo: ByteArray) : Base(0) {
          var nickname = ""
          val label get() = "$id"
      }`,
      "equals, hashCode and copy use id and photo, and leave out nickname and created,",
      "compares photo by identity",
      "toString is final in Base",
    ));

  it("says of a data class's property whether it counts", () => {
    checkHover(
      "data class A(val ‸a: Int) { override fun hashCode() = 1 }",
      "counts in the data class's equals, toString and copy",
    );
    checkHover("data class A(val a: Int) { var ‸b = 0 }", "left out of equals, hashCode, toString and copy");
  });

  it("stays short for a wide class", () => {
    const properties = Array.from({ length: 70 }, (_, i) => `val property${i}: Int = 0`).join(", ");
    const lines = checkHover(
      `data class ‸Wide(${properties})`,
      "/* 67 more */",
      "int mask2",
      "component1(); /* … */ public final int component70();",
    ).split("\n");
    assert.ok(lines.length <= 14 && lines.every((line) => line.length < 220), lines.join("\n"));
  });

  it("leaves room for a finding when asked to be brief", () => {
    const file = sourceIn(projectOf("data class Order(val id: Int = 0, val lines: List<Any>) { var note = 1 }"));
    const { plain } = hoverAt(file, file.text.indexOf("Order"), { brief: true });
    assert.ok(plain.split("\n").length <= 4, plain);
    assert.match(plain, /^public .* Order\(.*int mask[^]*leave out note/);
  });

  it("shows generic types and throws, and says where Kotlin adds a wildcard", () => {
    checkHover(
      "open class Book\nclass Shelf { var ‸books: List<Book> = listOf() }",
      "private List<? extends Book> books;",
      "List<Book> getBooks();",
      "see List<? extends Book> on the field and the setter",
    );
    const plain = checkHover(
      "class Book\n@Throws(Exception::class) fun <T : Number> ‸read(books: List<Book>, shown: MutableList<out T>) {}",
      "<T extends Number> void read(List<Book> books, List<? extends T> shown) throws Exception;",
    );
    assert.doesNotMatch(plain, /wildcard/);
  });

  it("says of an array in a data class that equals goes by identity", () => {
    checkHover("typealias Bytes = ByteArray\ndata class A(val ‸a: Bytes)", "compares it by identity");
    assert.doesNotMatch(
      checkHover("data class A(val ‸a: ByteArray) { override fun equals(other: Any?) = true }"),
      /identity/,
    );
  });

  it("gives a property's JavaBeans name only where it differs", () => {
    checkHover("class A(val ‸xAxis: Int)", "JavaBeans introspection calls it XAxis.");
    checkHover("class A(val ‸isOpen: Boolean?)", "JavaBeans introspection finds no getter for it.");
    assert.doesNotMatch(checkHover("class A(val ‸axis: Int)"), /JavaBeans/);
  });

  it("gives the name under which a framework that binds the class knows a property", () => {
    const fixture = `
      //- .ktlens.json
      { "build": { "libraries": { "jackson": "2.19.0", "jackson-kotlin": "2.19.0" } } }
      //- Main.kt
      import com.fasterxml.jackson.databind.ObjectMapper
      class Point(val ‸xAxis: Int)
      fun write(point: Point) = ObjectMapper().writeValueAsString(point)`;
    checkHover(fixture, "Jackson calls it xaxis; JavaBeans introspection calls it XAxis.");
  });

  it("does not advise @JvmOverloads where the fix would be refused", () => {
    const handler = `
      import org.springframework.web.bind.annotation.*
      @RestController class Api { @GetMapping("/") fun ‸list(page: Int = 1) = "" }`;
    checkHover(handler, "Java must pass every argument.");
  });

  it("advises @JvmName only where no framework would meet the new name", () => {
    checkHover("class A { fun ‸`pays in full`() {} }", "@JvmName can give it one");
    assert.doesNotMatch(checkHover("class A { @org.junit.Test fun ‸`pays in full`() {} }"), /JvmName/);
  });

  it("says what it assumes", () => {
    checkHover("fun ‸f(id: lib.Id) {}", "Assumed: Id is a plain class, not an alias or a value class.");
    checkHover(
      "@kotlinx.serialization.Serializable class ‸A(val a: Int)",
      "int seen0, int a",
      "the build applies the plugin",
    );
  });

  it("shows the unknown as unknown", () =>
    void checkHover(
      "package a\nimport lib.*\nfun ‸f(page: Pageable) = compute()",
      "unknown f",
      "Unknown: the package of Pageable",
      "a type that the source does not spell out",
    ));

  it("keeps a hostile name inside code", () => {
    const name = "```\\n[x](command:y) \\u001b[2J<b>";
    const markdown = hoverAtCaret(`class A { @JvmName("${name}") fun ‸f(a: Int = 1) {} }`)?.markdown ?? "";
    assert.match(markdown, /command:y/);
    assert.ok(!markdown.includes("\x1b"));
    assert.doesNotMatch(markdown.replace(/^(`{4,})java\n[^]*?\n\1$/m, "").replace(/`[^`\n]+`/g, ""), /command|<b>|`/);
  });

  it("is absent on other words, and in Java", () => {
    assert.equal(hoverAtCaret("fun f(a: In‸t) {}"), undefined);
    assert.equal(hoverAtCaret("//- A.java\nclass ‸A {}"), undefined);
  });
});
