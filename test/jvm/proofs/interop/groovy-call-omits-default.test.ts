import { proofsOf } from "../../support/proof";

const RULE = "groovy-call-omits-default";

const running = (script: string) => `
  //- Main.kt
  package shop

  class Shelf(val name: String, val size: Int = 10) {
      fun search(word: String, limit: Int = 10) = limit
      fun hail(name: String = "you") = name
      fun label(prefix: String? = "shelf") = prefix
      fun note(text: String? = null) = text
  }

  fun main() {
      val script = Shelf::class.java.getResource("/Use.groovy")!!.readText()
      print(groovy.lang.GroovyShell(Shelf::class.java.classLoader).evaluate(script))
  }
  //- Use.groovy
  ${script}`;

for (const version of ["5.0.2", "4.0.32"]) {
  describe(`${RULE} on Groovy ${version}`, () => {
    const prove = proofsOf(RULE, { libraries: [`org.apache.groovy:groovy:${version}`] });
    const fixes = ["Add `@JvmOverloads`"];
    const onShelf = (call: string) => running(`new shop.Shelf("a", 1).${call}`);

    it("finds no method", () =>
      prove.failure({
        project: onShelf('search("a")'),
        severity: "error",
        throws: "MissingMethodException",
        fixes,
        thenPrints: "10",
      }));

    it("finds no constructor", () =>
      prove.failure({
        project: running('new shop.Shelf("a").size'),
        throws: "Could not find matching constructor",
        fixes,
        thenPrints: "10",
      }));

    it("passes null for a lone parameter", () =>
      prove.failure({
        project: onShelf("hail()"),
        throws: "Parameter specified as non-null is null",
        fixes,
        thenPrints: "you",
      }));

    it("passes null with no error where the parameter takes it", () =>
      prove.failure({
        project: onShelf("label()"),
        severity: "warning",
        printsWrongly: "null",
        fixes,
        thenPrints: "shelf",
      }));

    it("does no harm where null is the default, or a list holds the arguments", () =>
      prove.silence({
        project: running('shop.Shelf s = new shop.Shelf("a", 1)\n  [s.note(), s.search(["a", 2])]'),
        prints: "[null, 2]",
      }));
  });
}
