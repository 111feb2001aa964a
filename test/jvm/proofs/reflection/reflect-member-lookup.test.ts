import assert from "node:assert/strict";
import { projectOf } from "../../../support/project";
import { findingsOf } from "../../../support/rules";
import { compileAndRun } from "../../support/program";
import { filesOf, proofsOf } from "../../support/proof";

const RULE = "reflect-member-lookup";

const prove = proofsOf(RULE);

const SHAPES = `
  //- Shapes.kt
  package shop

  @JvmInline value class Id(val value: Long)
  interface Source<T> { fun take(value: T); fun twice() = 2 }
  open class Base { private val created = 7 }
  class Shape(val name: String = "square", val sides: Int) : Base(), Source<String> {
      val scale by lazy { 2.0 }
      val area get() = 4.0
      var isOpen = true
      private val secret = 1
      fun pad(width: Int?) = "padded $width"
      fun find(id: Id) = "found \${id.value}"
      fun label(prefix: String = "") = prefix
      internal fun reset() = "reset"
      suspend fun load() {}
      override fun take(value: String) {}
      class Corner
      inner class Edge
      companion object { val ORIGIN = 0; fun create() = "created" }
  }
  class Task : Thread()
  fun circle() = "circle"`;

const program = (statements: string) => `${SHAPES}
  //- Main.kt
  package shop

  fun main() {
      val shape = Shape(sides = 4)
      ${statements}
  }`;

/** Lookups that have no fix, or whose exception the proofs below do not get to. */
const FAILING = String.raw`
  Shape::class.java.getDeclaredField("area")
  Shape::class.java.getDeclaredField("name\$delegate")
  Shape::class.java.getField("name")
  Shape::class.java.getDeclaredField("created")
  Shape.Companion::class.java.getDeclaredField("ORIGIN")
  Shape::class.java.getMethod("name")
  Shape::class.java.getMethod("getIsOpen")
  Shape::class.java.getDeclaredMethod("getSecret")
  Shape::class.java.getMethod("pad", Int::class.java)
  Shape::class.java.getMethod("find", Id::class.java)
  Shape::class.java.getMethod("label")
  Shape::class.java.getMethod("label", Array<String>::class.java, IntArray::class.java)
  Shape::class.java.getMethod("reset")
  Shape::class.java.getMethod("load")
  Shape::class.java.getConstructor(Int::class.java)
  Shape.Edge::class.java.getConstructor()
  Task::class.java.getDeclaredField("name")
  Class.forName("shop.Shapes")
  Class.forName("shop.Shape.Corner")`
  .trim()
  .split("\n");

describe("reflect-member-lookup on the JVM", () => {
  it("quotes the very exception of each kind of lookup", async () => {
    const attempts = FAILING.map((lookup) => `report { ${lookup} }`).join("\n  ");
    const report = "fun report(lookup: () -> Any) = println(runCatching(lookup).exceptionOrNull())";
    const files = filesOf({ project: program(`${report}\n  ${attempts}`) });
    const findings = findingsOf(projectOf(files), { rules: new Set([RULE]) });
    const quoted = findings.map(({ message }) => `java.lang.${/throws "(.+)"/.exec(message)?.[1]}`);
    assert.deepEqual((await compileAndRun(files)).stdout.trim().split("\n"), quoted);
  });

  it("fails on source names, and works with the real ones", () =>
    prove.failure({
      project: program(`
        println(Shape::class.java.getDeclaredField("scale").get(shape) is Lazy<*>)
        println(Shape::class.java.getField("name").get(shape))
        println(Shape::class.java.getDeclaredField("created").get(shape))
        println(Shape.Companion::class.java.getDeclaredField("ORIGIN").get(null))
        println(shape.javaClass.getMethod("getIsOpen").invoke(shape))
        println(Shape::class.java.getMethod("pad", Int::class.java).invoke(shape, 1))
        println(Shape::class.java.getMethod("find", Id::class.java).invoke(shape, 5L))
        println(Shape::class.java.getMethod("reset").invoke(shape))
        println(Shape::class.java.getConstructor(String::class.java, Int::class.javaObjectType).newInstance("", 6).sides)
        println(Class.forName("shop.Shape.Corner").simpleName)`),
      severity: "error",
      throws: "NoSuchFieldException: scale",
      fixes: ["Look up"],
      thenPrints: "true\nsquare\n7\n0\ntrue\npadded 1\nfound 5\nreset\n6\nCorner",
    }));

  it("fails on a companion's function, and works with @JvmStatic", () =>
    prove.failure({
      project: program(`println(Shape::class.java.getMethod("create").invoke(null))`),
      throws: "NoSuchMethodException: shop.Shape.create()",
      fixes: ["Add `@JvmStatic`"],
      thenPrints: "created",
    }));

  it("fails in Java, and works with the real names", () =>
    prove.failure({
      project: `${SHAPES}
  //- Caller.java
  package shop;

  public class Caller {
      public static void main(String[] arguments) throws Exception {
          System.out.println(Class.forName("shop.Shapes").getMethod("circle").invoke(null));
          Shape shape = new Shape("kite", 4);
          System.out.println(shape.getClass().getField("name").get(shape));
          var scale = Shape.class.getDeclaredField("scale");
          System.out.println(scale.get(shape) instanceof kotlin.Lazy);
          System.out.println(Shape.class.getMethod("pad", int.class).invoke(shape, 2));
      }
  }`,
      throws: "ClassNotFoundException: shop.Shapes",
      fixes: ["Look up"],
      thenPrints: "circle\nkite\ntrue\npadded 2",
    }));

  it("is silent on bridges, a library's members, subclasses and probes", () =>
    prove.silence({
      project: program(`
        fun nameOf(base: Base) = base.javaClass.getMethod("getName")
        val found = listOf(
            Shape::class.java.getDeclaredMethod("take", Any::class.java),
            Shape::class.java.getDeclaredMethod("twice"),
            Task::class.java.getMethod("start"),
            Task::class.java.getField("MAX_PRIORITY"),
            nameOf(shape),
            try { Shape::class.java.getField("name") } catch (e: NoSuchFieldException) { null },
        )
        println(found.map { it?.name })`),
      prints: "[take, twice, start, MAX_PRIORITY, getName, null]",
    }));
});

describe("reflect-member-lookup on AssertJ and Commons Lang", () => {
  const prove = proofsOf(RULE, {
    libraries: ["org.assertj:assertj-core:3.27.7", "org.apache.commons:commons-lang3:3.20.0"],
  });

  const comparing = (statements: string) => `
    import org.apache.commons.lang3.builder.*
    import org.assertj.core.api.Assertions.assertThat

    class Point(val x: Int, val stamp: Long) {
        val scale by lazyOf(stamp)
        val twice get() = stamp * 2
    }
    fun main() {
        val (a, b) = Point(1, 1) to Point(1, 2)
        val point: Point = a
        ${statements}
    }`;

  it("AssertJ compares a delegate whose property is ignored", () =>
    prove.failure({
      project: comparing(`
        assertThat(point).usingRecursiveComparison().ignoringFields("stamp", "scale").isEqualTo(b)
        assertThat(point).isEqualToIgnoringGivenFields(b, "stamp", "scale")
        val points: List<Point> = listOf(a)
        assertThat(points).usingRecursiveFieldByFieldElementComparatorIgnoringFields("stamp", "scale").containsExactly(b)
        println("equal")`),
      severity: "warning",
      throws: "field/property 'scale$delegate",
      fixes: ["Name the field"],
      thenPrints: "equal",
    }));

  it("neither complains of a name that matches nothing", () =>
    prove.failure({
      project: comparing(`
        println(EqualsBuilder.reflectionEquals(point, b, "stamps"))
        println(HashCodeBuilder.reflectionHashCode(point, "stamps") == HashCodeBuilder.reflectionHashCode(b, "stamp"))
        println(CompareToBuilder.reflectionCompare(point, b, "stamps"))
        println("stamp" in ReflectionToStringBuilder.toStringExclude(point, "stamps"))
        println(runCatching {
            assertThat(point).usingRecursiveComparison().ignoringFields("stamps", "scale\\$delegate").isEqualTo(b)
        }.exceptionOrNull()?.message?.contains("'stamp' differ"))`),
      severity: "warning",
      printsWrongly: "false\nfalse\n-1\ntrue\ntrue",
      fixes: ["Name the field"],
      thenPrints: "true\ntrue\n0\nfalse\nnull",
    }));

  it("Commons Lang skips a delegate anyway, and neither reads a getter", () =>
    prove.harmless({
      project: comparing(`
        println(EqualsBuilder.reflectionEquals(point, b, "stamp", "scale", "twice"))
        println(CompareToBuilder.reflectionCompare(point, b, "stamp", "scale"))
        println("scale" in ReflectionToStringBuilder.toStringExclude(point, "scale"))
        assertThat(point).usingRecursiveComparison().ignoringFields("stamp", "twice", "scale\\$delegate").isEqualTo(b)`),
      prints: "true\n0\nfalse",
    }));
});
