import assert from "node:assert/strict";
import { vocabulary } from "../../../server/src/store/vocabulary";
import { WordSet } from "../../../server/src/store/words";
import { projectOf } from "../../support/project";

describe("vocabulary", () => {
  const project = () =>
    projectOf(`
      //- Names.kt
      import lib.Marker as Renamed
      typealias Aliased = lib.Marker
      @Renamed annotation class Carrier
      @Aliased open class Base
      interface Unrelated
      abstract class Middle : Base()
      class Leaf : Middle()
    `);

  it("grows by aliases and annotation classes", () =>
    assert.deepEqual([...vocabulary(["lib.Marker"]).namesIn(project())].sort(), [
      "Aliased",
      "Carrier",
      "Marker",
      "Renamed",
    ]));

  it("grows by extensible subtypes when asked to", () => {
    const names = vocabulary(["lib.Marker"], { subtypes: true }).namesIn(project());
    assert.deepEqual(
      ["Base", "Middle", "Leaf", "Unrelated"].filter((name) => names.has(name)),
      ["Base", "Middle"],
    );
  });
});

describe("WordSet", () => {
  it("holds whole words only", () => {
    const words = WordSet.of("@Entity class `my name`(val größe: Int) // 実体");
    const names = ["Entity", "Entit", "my name", "größe", "実体", "name2"];
    assert.deepEqual(
      names.filter((name) => words.hasWordsOf(name)),
      ["Entity", "my name", "größe", "実体"],
    );
  });

  for (const [what, source, kept] of [
    ["a comment that starts a line", "a\n  /** b\n c */ d", "a d"],
    ["nothing of a string that holds a comment's marks", 'a("/*"); b; c("*/")', "a b c"],
    ["nothing of a raw string", 'a """\n/* ${b} */ c""" d', "a b c d"],
    ["nothing after a comment that a line of it closes", "/* a\n/*/ b /* c */ d", "b c d"],
    ["nothing of a comment that is not closed", "a\n/* b", "a b"],
  ]) {
    it(`leaves out of a source file ${what}`, () => {
      const words = WordSet.ofSource(source);
      assert.equal(["a", "b", "c", "d"].filter((name) => words.hasWordsOf(name)).join(" "), kept);
    });
  }

  it("loses no word of a long text", () => {
    const names = Array.from({ length: 20_000 }, (_, i) => `name${i}`);
    const words = WordSet.of(names.join(" "));
    assert.ok(names.every((name) => words.hasWordsOf(name)));
    assert.equal(WordSet.of("name1").hasWordsOf("name2"), false);
  });
});
