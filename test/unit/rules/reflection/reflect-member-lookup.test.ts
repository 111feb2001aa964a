import assert from "node:assert/strict";
import { projectOf, sourceIn } from "../../../support/project";
import { checkFindings, findingsOf } from "../../../support/rules";
import { checksOf, eachLine, java, kotlin } from "./fixtures";

const raw = String.raw;

const { check, says, fixes, offersNo } = checksOf(
  "reflect-member-lookup",
  `
  //- Shapes.kt
  package shop

  @JvmInline value class Id(val value: Long)
  typealias Figure = Shape

  interface Source<T> { fun take(value: T); fun twice() = 2 }
  open class Base { protected val created = 0L; fun describe() = "" }
  class Shape(val name: String, var sides: Int = 3) : Base(), Source<String> {
      val scale by lazy { 1.0 }
      val area get() = 1.0
      var isOpen = false
      @JvmField val tag = ""
      private val secret = 1
      fun resize(factor: Int) {}
      fun pad(width: Int?) {}
      fun find(id: Id) {}
      fun label(prefix: String = "") = prefix
      @JvmName("draw2d") fun draw() {}
      internal fun reset() {}
      suspend fun load() {}
      private fun hide() {}
      override fun take(value: String) {}
      class Corner
      inner class Edge
      companion object { val ORIGIN = 0; fun create() = Shape(""); @JvmStatic fun unit() = Shape("") }
  }
  class Panel : javax.swing.JPanel() { val zoom by lazy { 1 } }
  class Canvas { companion object Factory }
  class Group(val outline: Shape, val parts: List<Shape>)
  enum class Kind { ROUND }
  fun circle() = Shape("circle")
  const val SCALE = "scale"
  object Names { const val AREA = "area"; val SHAPE = Shape::class.java }
  //- Lonely.kt
  package shop
  class Lonely`,
);

describe("reflect-member-lookup", () => {
  describe("flags", () =>
    eachLine(
      raw`
      Shape::class.java.getDeclaredField(«"scale"»)
      Shape::class.java.getDeclaredField(«"name\$delegate"»)
      Shape::class.java.getField(«"name"»)
      Shape::class.java.getDeclaredField(«"created"»)
      Shape::class.java.getMethod(«"name"»)
      Shape::class.java.getMethod(«"getIsOpen"»)
      Shape::class.java.getMethod(«"setName"», String::class.java)
      Shape::class.java.getDeclaredMethod(«"getSecret"»)
      Shape::class.java.getMethod(«"getTag"»)
      Shape::class.java.getMethod(«"hide"»)
      Shape::class.java.getDeclaredMethod(«"describe"»)
      Shape::class.java.getMethod(«"create"»)
      Shape::class.java.getMethod(«"find"», Id::class.java)
      Shape::class.java.getMethod(«"find-AAAAAAA"», Long::class.java)
      Shape::class.java.getMethod(«"draw"»)
      Shape::class.java.getMethod(«"reset"»)
      Shape::class.java.getMethod(«"load"»)
      Shape::class.java.getMethod(«"label"»)
      Shape::class.java.getMethod(«"resize"», Integer::class.java)
      Shape::class.java.getMethod(«"resize"», Int::class.javaObjectType)
      Shape::class.java.getMethod(«"pad"», Int::class.java)
      Shape::class.java.getMethod(«"pad"», *arrayOf(Integer.TYPE))
      Shape::class.java.«getConstructor»()
      Shape::class.java.«getDeclaredConstructor»(String::class.java)
      Shape.Edge::class.java.«getConstructor»()
      Shape.Companion::class.java.getDeclaredField(«"ORIGIN"»)
      Shape.javaClass.getDeclaredField(«"ORIGIN"»)
      Panel::class.java.getDeclaredField(«"zoom"»)
      Class.forName(«"shop.Shapes"»)
      Class.forName(«"shop.LonelyKt"»)
      Class.forName(«"shop.Shape.Corner"», true, null)
      Class.forName(«"shop.Canvas\$Companion"»)
      Class.forName("shop.ShapesKt").getMethod(«"square"»)`,
      (line) => check(kotlin(line)),
    ));

  describe("follows", () =>
    eachLine(
      raw`
      Figure::class.java.getDeclaredField(«"scale"»)
      shop.Shape::class.java.getDeclaredField(«SCALE»)
      Names.SHAPE.getDeclaredField(«Names.AREA»)
      Shape::class.java.getDeclaredField(«Shape::scale.name»)
      Shape("").javaClass.getDeclaredField(«"scale"»)
      circle()::class.java.getDeclaredField(«"scale"»)
      val base: Base = Base(); base.javaClass.getDeclaredField(«"scale"»)
      val name = "scale"; val type = Shape::class; type.java.getDeclaredField(«name»)
      var type = Shape::class.java; type.getDeclaredField(«"scale"»)
      Class.forName("shop.Shape").getDeclaredField(«"scale"»)
      Shape::class.java.superclass.getDeclaredField(«"name"»)
      Shape::class.java.let { it.getDeclaredField(«"scale"») }
      Shape::class.java.also { type -> type.getDeclaredField(«"scale"») }
      Shape::class.java.apply { getDeclaredField(«"scale"») }
      with(Shape::class.java) { this.getDeclaredField(«"scale"») }
      Shape::class.let { circle().apply { it.java.getDeclaredField(«"scale"») } }
      circle().run { javaClass.getDeclaredField(«"scale"») }
      runCatching { Shape::class.java.getDeclaredField(«"scale"») }.getOrThrow()
      try { Shape::class.java.getDeclaredField(«"scale"») } finally { }
      try { Shape::class.java.getDeclaredField(«"scale"») } catch (e: IllegalStateException) { }
      try { } catch (e: NoSuchFieldException) { Shape::class.java.getDeclaredField(«"scale"») }`,
      (line) => check(kotlin(line)),
    ));

  describe("is silent on", () =>
    eachLine(
      raw`
      Shape::class.java.getDeclaredField("scale\$delegate")
      Shape::class.java.getField("tag")
      Shape::class.java.getField("Companion")
      Shape::class.java.getDeclaredField("ORIGIN")
      Shape::class.java.getDeclaredField("\$jacocoData")
      Shape::class.java.getMethod("describe")
      Shape::class.java.getMethod("toString")
      Shape::class.java.getMethod("isOpen")
      Shape::class.java.getMethod("unit")
      Shape::class.java.getMethod("resize", Int::class.java)
      Shape::class.java.getMethod("resize", Int::class.javaPrimitiveType!!)
      Shape::class.java.getMethod("pad", Int::class.javaObjectType)
      Shape::class.java.getMethod("resize", someType())
      Shape::class.java.getMethod("resize", *someTypes())
      Shape::class.java.getMethod("load", kotlin.coroutines.Continuation::class.java)
      Shape::class.java.getMethod("reset\$app")
      Shape::class.java.getDeclaredMethod("take", Any::class.java)
      Shape::class.java.getDeclaredMethod("twice")
      Shape::class.java.getDeclaredMethod("access\$getSecret\$p", Shape::class.java)
      Shape::class.java.getConstructor(String::class.java, Int::class.java)
      Shape::class.java.getDeclaredField(someName())
      Kind::class.java.getMethod("values")
      Kind::class.java.getMethod("name")
      Kind::class.java.getField("ROUND")
      Names::class.java.getField("INSTANCE")
      Panel::class.java.getMethod("repaint")
      Panel::class.java.getField("zoom")
      String::class.java.getMethod("anything")
      fun of(base: Base) = base.javaClass.getDeclaredField("name")
      class Shape(val scale: Int); Shape::class.java.getDeclaredField("scale")
      class Shape(val scale: Int); val shape: Shape = Shape(1); shape.javaClass.getDeclaredField("scale")
      var type: Class<*> = Shape::class.java; type = other(); type.getDeclaredField("scale")
      val SCALE = someName(); Shape::class.java.getDeclaredField(SCALE)
      Shape::class.java.apply { configure { getDeclaredField("scale") } }
      Class.forName("shop.ShapesKt").getMethod("circle")
      Class.forName("shop.Shape\$Corner")
      Class.forName("shop.Shape_Impl")
      Class.forName("org.h2.Driver")
      try { Shape::class.java.getDeclaredField("scale") } catch (e: NoSuchFieldException) { null }
      try { Shape::class.java.getMethod("name") } catch (_: Exception) { }
      try { Class.forName("shop.Shapes") } catch (e: ClassNotFoundException) { return }
      runCatching { Shape::class.java.getDeclaredField("scale") }.getOrNull()
      assertThrows<NoSuchFieldException> { Shape::class.java.getDeclaredField("scale") }
      assertThatThrownBy { Shape::class.java.getDeclaredField("scale") }`,
      (line) => check(kotlin(line)),
    ));

  describe("in Java", () =>
    eachLine(
      `
      Shape.class.getDeclaredField(«"scale"»);
      Shape.class.getDeclaredField("scale$delegate");
      Shape.class.getMethod(«"pad"», int.class);
      Shape.class.getMethod("pad", Integer.class);
      Shape.class.getMethod(«"resize"», new Class<?>[] {Integer.class});
      Shape.class.getMethod("resize", Integer.TYPE);
      Shape.class.getMethod("describe", (Class<?>[]) null);
      Class<?>[] types = types(); Shape.class.getConstructor(types);
      ShapesKt.class.getMethod(«"square"»);
      ShapesKt.class.getMethod("circle");
      Shape shape = make(); Class<?> type = shape.getClass(); type.getField(«"name"»);
      Class.forName(«"shop.Shapes"»);
      Use.class.getMethod("javaOnJava");
      try { Shape.class.getField(«"name"»); } catch (NoSuchFieldException e) { throw new RuntimeException(e); }
      try { Shape.class.getField(«"name"»); } catch (Exception e) { e.printStackTrace(); }
      try { Shape.class.getField("name"); } catch (SecurityException | NoSuchFieldException e) { fallBack(); }`,
      (line) => check(java(line)),
    ));

  describe("says what exists", () => {
    const cases = [
      [
        `getDeclaredField(«"scale"»)`,
        "no field `scale`. The delegated property is stored in `scale$delegate`, and read by `getScale()`.",
      ],
      [`getDeclaredField(«"area"»)`, "The property has no backing field, and is read by `getArea()`."],
      [
        `getField(«"sides"»)`,
        "no public field `sides`. The property is stored in the private field `sides`, and read by `getSides()` and written by `setSides(int)`.",
      ],
      [
        `getMethod(«"create"»)`,
        "It is the companion's and has no `@JvmStatic`, so there is only `create()` of `Shape$Companion`.",
      ],
      [`getMethod(«"label"»)`, "Default arguments add no overloads, so there is only `label(String)`."],
      [`getMethod(«"load"»)`, "`suspend` adds a parameter, so there is only `load(Continuation)`."],
      [
        `getMethod(«"resize"», Integer::class.java)`,
        '"NoSuchMethodException: shop.Shape.resize(java.lang.Integer)". Look up `resize(int)`.',
      ],
    ];
    for (const [lookup, text] of cases) it(lookup, () => says(kotlin(`Shape::class.java.${lookup}`), text));
  });

  it("reads `javaClass` only where `this` has no subclasses", () =>
    check(`
      //- Own.kt
      class Closed { val x by lazy { 1 }; fun field() = javaClass.getDeclaredField(«"x"») }
      @org.acme.Managed class Perhaps { fun field() = javaClass.getDeclaredField(«"x"») }
      open class Open { fun field() = this.javaClass.getDeclaredField("x") }
      class Nested { fun field() = object : Runnable { val x = 1; override fun run() { javaClass.getDeclaredField("x") } } }`));

  it("resolves an import alias, and a class of the same name elsewhere", () =>
    check(`
      //- Other.kt
      package other
      import shop.Shape as Outline
      class Shape(val scale: Double)
      val plain = Shape::class.java.getDeclaredField("scale")
      val delegated = Outline::class.java.getDeclaredField(«"scale"»)`));

  it("is silent where a plugin may add members", () =>
    check(`
      //- Generated.kt
      package shop
      @kotlinx.serialization.Serializable class Dto { companion object }
      @jakarta.persistence.Entity class Row(val id: Long)
      class Client { @me.him188.kotlin.jvm.blocking.bridge.JvmBlockingBridge suspend fun load() {} }
      val serializer = Dto.Companion::class.java.getMethod("serializer")
      val constructor = Row::class.java.getConstructor()
      val bridge = Client::class.java.getMethod("loadBlocking")`));

  it("is silent in a test that expects the exception", () =>
    check(`
      //- ShapeTest.kt
      package shop
      class ShapeTest { @org.junit.Test(expected = NoSuchFieldException::class) fun hidden() { Shape::class.java.getField("name") } }`));

  it("is silent on a class that a file of its name extends", () =>
    check(`
      //- Query.kt
      package shop
      fun Query.first() = 1
      val generated = Class.forName("shop.Query")`));

  it("finds a class that is private to another file", () =>
    check(`
      //- Cache.kt
      package shop
      fun Cache(size: Int): Any = Cache()
      private class Cache
      //- Probe.kt
      package shop
      val field = Class.forName("shop.Cache").getField(«"size"»)`));

  it("does not take a factory function for a constructor", () =>
    check(`
      //- Factory.kt
      package shop
      fun Base(name: String): Base = Shape(name)
      val field = Base("").javaClass.getDeclaredField("name")`));

  it("survives properties that lead back to themselves", () =>
    check(`
      //- Loop.kt
      val a = b.java
      val b = a.kotlin
      val c = d
      val d = c
      val found = a.getField(c)`));

  it("parses no body without a lookup", () => {
    const project = projectOf(`
      class Shape
      fun other() { unrelated() }
      fun find() = Shape::class.java.getField("x")`);
    const parsed: string[] = [];
    const file = sourceIn(project);
    const code = file.code.bind(file);
    file.code = (span, kind) => (parsed.push(file.slice(span)), code(span, kind));
    assert.equal(findingsOf(project, { rules: new Set(["reflect-member-lookup"]) }).length, 1);
    assert.ok(!parsed.join().includes("unrelated"));
  });

  describe("fixes", () => {
    const OPEN = ".apply { isAccessible = true }";
    const cases = [
      [`getDeclaredField("scale")`, raw`getDeclaredField("scale\$delegate")` + OPEN, false],
      [`getDeclaredField("scale")${OPEN}`, raw`getDeclaredField("scale\$delegate")` + OPEN, false],
      [`getField("name").get(circle())`, `getDeclaredField("name")${OPEN}.get(circle())`, true],
      [`getMethod("name")`, `getMethod("getName")`, false],
      [`getMethod("getOpen")`, `getMethod("isOpen")`, false],
      [`getMethod("sides", Int::class.java)`, `getMethod("setSides", Int::class.java)`, false],
      [`getMethod("draw")`, `getMethod("draw2d")`, false],
      [`getMethod("resise", Int::class.java)`, `getMethod("resize", Int::class.java)`, false],
      [
        `getMethod("pad", /* width */ Int::class.java,)`,
        `getMethod("pad", /* width */ Int::class.javaObjectType,)`,
        true,
      ],
      [
        `getConstructor(String::class.java, Integer::class.java)`,
        `getConstructor(String::class.java, Int::class.javaPrimitiveType)`,
        true,
      ],
    ] as const;
    for (const [before, after, safe] of cases) {
      it(before, () =>
        assert.equal(
          fixes("Look up", kotlin(`Shape::class.java.${before}`), kotlin(`Shape::class.java.${after}`)).safe,
          safe,
        ),
      );
    }

    it("turns to the class that declares the member", () =>
      fixes(
        "in `Base`",
        kotlin(`Shape::class.java.getDeclaredMethod("describe")`),
        kotlin(`Base::class.java.getDeclaredMethod("describe")`),
      ));

    it("takes a data class's getter, and not its component", () =>
      fixes(
        "Look up",
        `//- A.kt\ndata class A(val x: Int)\nval m = A::class.java.getMethod("x")`,
        `//- A.kt\ndata class A(val x: Int)\nval m = A::class.java.getMethod("getX")`,
      ));

    it("names the facade", () =>
      fixes("Look up", kotlin(`Class.forName("shop.Shapes")`), kotlin(`Class.forName("shop.ShapesKt")`)));

    it("names the facade of a file with a lower-case name", () =>
      fixes(
        "Look up",
        `//- util.kt\npackage shop\nval c = Class.forName("shop.util")`,
        `//- util.kt\npackage shop\nval c = Class.forName("shop.UtilKt")`,
      ));

    it("opens a Java local", () =>
      fixes(
        "getDeclaredField",
        java(`var field = Shape.class.getField("name"); // why\nfield.get(null);`),
        java(`var field = Shape.class.getDeclaredField("name"); // why\nfield.setAccessible(true);\nfield.get(null);`),
      ));

    it("adds @JvmStatic", () =>
      fixes(
        "@JvmStatic",
        `//- A.kt\nclass A { companion object { fun of() = A() } }\nval m = A::class.java.getMethod("of")`,
        `//- A.kt\nclass A { companion object { @JvmStatic fun of() = A() } }\nval m = A::class.java.getMethod("of")`,
      ));

    it("guesses no module name", () => offersNo("Look up", kotlin(`Shape::class.java.getMethod("reset")`)));

    it("leaves a shared subject alone", () =>
      offersNo("Look up", kotlin(`with(Shape::class.java) { getDeclaredMethod("describe") }`)));
  });

  describe("AssertJ and Commons Lang", () => {
    const IMPORTS = "import org.assertj.core.api.Assertions.assertThat\nimport org.apache.commons.lang3.builder.*";
    const compared = (call: string) => `assertThat(circle()).usingRecursiveComparison().${call}.isEqualTo(circle())`;

    eachLine(
      raw`
      ${compared(`ignoringFields("name", «"scale"»)`)}
      ${compared(`ignoringFields(«"nmae"»)`)}
      ${compared(raw`ignoringFields("created", "scale\$delegate")`)}
      ${compared(raw`ignoringFields("scale").ignoringFields("scale\$delegate")`)}
      ${compared(`withIntrospectionStrategy(byGetters()).ignoringFields("scale")`)}
      fun of(group: Group) = assertThat(group).usingRecursiveComparison().ignoringFields(«"parts.scale"», "outline.name")
      fun of(shapes: List<Shape>) = assertThat(shapes).usingRecursiveFieldByFieldElementComparatorIgnoringFields(«"scale"»)
      fun of(base: Base) = assertThat(base).usingRecursiveComparison().ignoringFields("name")
      assertThat(circle()).extracting { it.name }.usingRecursiveComparison().ignoringFields("hash")
      assertThat(circle()).isEqualToIgnoringGivenFields(circle(), «"nmae"»)
      assertThat(Panel()).usingRecursiveComparison().ignoringFields("parent")
      mine(circle()).ignoringFields("scale")
      EqualsBuilder.reflectionEquals(circle(), "text", "name", «"side"»)
      EqualsBuilder.reflectionEquals(circle(), circle(), listOf("name", «"side"»))
      HashCodeBuilder.reflectionHashCode(17, 37, circle())
      HashCodeBuilder.reflectionHashCode(circle(), «"side"»)
      ReflectionToStringBuilder.toStringExclude(circle(), «"secrets"»)`,
      (line) => check(kotlin(line, IMPORTS), "warning"),
    );

    it("is an info where there is no field to leave out", () => {
      says(kotlin(compared(`ignoringFields(«"area"»)`), IMPORTS), "reads only fields", "info");
      says(
        kotlin(`EqualsBuilder.reflectionEquals(circle(), circle(), «"scale"»)`, IMPORTS),
        "skips every field with a `$`",
        "info",
      );
    });

    it("is silent on another library's assertThat", () =>
      check(kotlin(compared(`ignoringFields("scale")`), "import com.google.common.truth.Truth.assertThat")));

    it("reads Java's static import", () =>
      check(
        java(
          `assertThat(new Shape("", 3)).usingRecursiveComparison().ignoringFields(«"scale"»);`,
          "import static org.assertj.core.api.Assertions.*;",
        ),
        "warning",
      ));

    it("reads a pasted snippet", () =>
      checkFindings(`
        class Shape { val scale by lazy { 1 } }
        fun test() = assertThat(Shape()).usingRecursiveComparison().ignoringFields("scale")
        //                                                                         ^^^^^^^ warning reflect-member-lookup`));

    it("names the delegate's field", () =>
      fixes(
        "Name the field",
        kotlin(compared(`ignoringFields("scale")`), IMPORTS),
        kotlin(compared(raw`ignoringFields("scale\$delegate")`), IMPORTS),
      ));
  });
});
