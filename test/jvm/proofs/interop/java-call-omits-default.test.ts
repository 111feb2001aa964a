import { proofsOf } from "../../support/proof";

const prove = proofsOf("java-call-omits-default");

const FIX = ["Add `@JvmOverloads`"];

/** A Kotlin file, and a Java program that prints each expression. */
function project(kotlin: string, expressions: string[], imports = "") {
  return `
    //- Shelves.kt
    package shop
    ${kotlin}
    //- Main.java
    package shop;
    ${imports}
    public class Main {
        public static void main(String[] arguments) {
            ${expressions.map((each) => `System.out.print(${each} + ";");`).join(" ")}
        }
    }`;
}

describe("java-call-omits-default on javac", () => {
  it("fails on every kind of receiver", () =>
    prove.failure({
      project: project(
        `
        open class Shelf(val name: String, val size: Int = 1) {
            fun search(word: String, limit: Int = 2) = "$word$limit"
            companion object {
                fun of(size: Int = 3) = size
                @JvmStatic fun empty(size: Int = 4) = size
            }
        }
        object Stock { fun count(extra: Int = 5) = extra }
        fun price(cents: Int = 6) = cents
        fun String.pad(width: Int = 7) = this + width`,
        [
          'new Shelf("a").getSize()',
          'new Shelf("a", 0).search("b")',
          "Shelf.Companion.of()",
          "Shelf.empty()",
          "Stock.INSTANCE.count()",
          "price()",
          'ShelvesKt.pad("c")',
        ],
        "import static shop.ShelvesKt.price;",
      ),
      severity: "error",
      javacSays: "cannot be applied to given types",
      fixes: FIX,
      thenPrints: "1;b2;3;4;5;6;c7;",
    }));

  it("fails on an override that inherits its defaults", () =>
    prove.failure({
      project: project(
        `
        open class Base { open fun read(size: Int = 8) = 0 }
        class Shelf : Base() { override fun read(size: Int) = size }`,
        ["new Shelf().read()"],
      ),
      javacSays: "cannot be applied to given types",
      fixes: FIX,
      thenPrints: "8;",
    }));

  it("fails in other words among several overloads", () =>
    prove.failure({
      project: project("fun price(cents: Int = 6) = cents; fun price(a: Int, b: Int) = 0", ["ShelvesKt.price()"]),
      javacSays: "no suitable method found for price",
      fixes: FIX,
      thenPrints: "6;",
    }));

  it("fails in spite of `@JvmOverloads` where a default in the middle is skipped", () =>
    prove.failure({
      project: project('@JvmOverloads fun label(size: Int = 1, text: String = "") = text', ['ShelvesKt.label("a")']),
      javacSays: "incompatible types",
    }));

  it("fails on a data class's `copy`", () =>
    prove.failure({
      project: project("data class Book(val title: String, val pages: Int)", ['new Book("a", 1).copy("b")']),
      javacSays: "cannot be applied to given types",
    }));

  it("is silent where the overload is generated, written or inherited from a library", () =>
    prove.silence({
      project: project(
        `
        class Shelf(val size: Int = 1) : Thread("t") {
            @JvmOverloads fun generated(a: Int = 2, b: Int = 3) = a + b
            fun written(a: Int, b: Int = 0) = a
            fun written(a: Long) = "long"
            fun getName(upper: Boolean = false) = ""
            fun count(a: Int = 0, vararg rest: Int) = rest.size
        }`,
        ["getSize()", "generated()", "written(1)", "getName()", "count(1)"].map((call) => `new Shelf().${call}`),
      ),
      prints: "1;5;long;t;0;",
    }));
});
