import assert from "node:assert/strict";
import { checkFile } from "../../../../server/src/analysis/check";
import { dedent } from "../../../support/fixture";
import { projectOf, ROOT } from "../../../support/project";

const KOTLIN = `package shop
open class Shelf(val name: String, val size: Int = 10) {
    fun search(word: String, limit: Int = 10) = 0
    fun label(prefix: String? = "shelf") = 0
    fun note(text: String? = null) = 0
    fun hail(name: String = "you") = 0
    fun visit(depth: Int = 1, action: Runnable) = 0
    fun find(limit: Int = 1) = 0
    open fun dust(hard: Boolean = false) = 0
    companion object { fun of(size: Int = 1) = 0; @JvmStatic fun empty(size: Int = 1) = 0 }
}
class Rack : Shelf("rack") { fun dust() = 0 }
object Stock { fun count(all: Boolean = true) = 0 }
fun price(net: Boolean = true) = 0`;

function findingsIn(groovy: string) {
  const project = projectOf([
    ["Shelves.kt", KOTLIN],
    ["Use.groovy", groovy],
  ]);
  const file = project.file(`${ROOT}Use.groovy`);
  assert.ok(file);
  const findings = checkFile(file);
  assert.equal(file.failure, undefined);
  return findings;
}

/** A name in «» must be flagged, and nothing else. */
function check(marked: string) {
  const text = dedent(marked);
  let plain = text.replace(/[«»]/g, "");
  for (const { span } of findingsIn(plain).toReversed()) {
    plain = `${plain.slice(0, span.start)}«${plain.slice(span.start, span.end)}»${plain.slice(span.end)}`;
  }
  assert.equal(plain, text);
}

describe("groovy-call-omits-default", () => {
  it("follows typed variables, and untyped ones that hold a new object", () =>
    check(`
      package shop
      class ShelfSpec extends Specification {
        @Subject Shelf field = null
        def made = new «Shelf»("a")
        def "finds a book"(Shelf given) {
          when:
          def mock = Mock(Shelf)
          given?.«search»("a")
          field.«search» "a"
          def text = "\${made.«search»('a')}"
          mock.«visit» { }
          [1].each { Shelf each -> each.«hail»() }
          then:
          new Shelf("a", 1).«search»("a") == 0
          field.search("a", 1) + field.visit(1) { }
        }
      }`));

  it("follows statics, objects, companions and facades, by every kind of import", () =>
    check(`
      import shop.Shelf as Board
      import shop.*
      import static shop.ShelvesKt.price
      new «Board»("a")
      Board.«empty»(); Shelf.Companion.«of»()
      Stock.INSTANCE.«count»()
      shop.ShelvesKt.«price»()
      println «price»()`));

  it("is silent where the receiver is not plain", () =>
    check(`
      import shop.*
      Shelf shelf
      def changed = new Shelf("a", 1)
      changed = other()
      changed.search("a")
      def chained = new Shelf("a", 1).next()
      chained.search("a")
      other().shelf.search("a")
      things.each { shelf -> shelf.search("a") }
      for (shelf in things) { shelf.search("a") }
      def run(shelf) { shelf.search("a") }
      // shelf.search("a")
      'shelf.search("a")'`));

  it("is silent where Groovy may find a method all the same", () =>
    check(`
      import shop.*
      Shelf shelf
      shelf.search(["a", 1])
      shelf.search(*both)
      shelf.dust()
      shelf.find()
      shelf.note()
      new Shelf(name: "a")`));

  it("takes Spock's interactions for no calls", () =>
    check(`
      shop.Shelf shelf = Mock()
      1 * shelf.search("a")
      shelf.search("a") >> 1`));

  it("is silent in a file that adds methods, expects the failure, or cannot be read", () => {
    for (const line of ["Shelf.metaClass.search = { }", "thrown(MissingMethodException)", "'open"])
      assert.deepEqual(findingsIn(`new shop.Shelf("a")\n${line}`), []);
  });

  it("warns where the null is taken, and heeds a suppression", () => {
    const call = 'new shop.Shelf("a", 1).label()';
    const [{ severity, message }] = findingsIn(call);
    assert.deepEqual(
      [severity, message.split(". ")[0]],
      ["warning", "This call of `label` passes null for `prefix`, not its default"],
    );
    assert.deepEqual(findingsIn(`// ktlens-ignore groovy-call-omits-default\n${call}`), []);
  });
});
