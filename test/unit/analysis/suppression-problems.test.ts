import assert from "node:assert/strict";
import { unknownSuppressionsIn, unusedSuppressionsIn } from "../../../server/src/analysis/suppression-problems";
import { projectOf, sourceIn } from "../../support/project";

const ENTITY = "@Entity data class User(@Id var id: Long = 0)";
const marked = (problems) => problems.map(({ file, span }) => file.slice(span));
const unknownIn = (text) => marked(unknownSuppressionsIn(sourceIn(projectOf(text))));
const unusedIn = (text, options = {}) => marked(unusedSuppressionsIn(sourceIn(projectOf(text)), options));

describe("an unknown suppression", () => {
  it("is any id in the list that is no rule's", () =>
    assert.deepEqual(unknownIn("// ktlens-ignore-file jpa-data-class, jpa-final\n  // ktlens-ignore all"), [
      "jpa-final",
      "all",
    ]));

  it("is a comment with no id", () => assert.deepEqual(unknownIn("// ktlens-ignore -- legacy"), ["ktlens-ignore"]));

  it("is not a reason, nor another tool's id", () =>
    assert.deepEqual(
      unknownIn('// ktlens-ignore jpa-data-class since it is read-only -- a, b\n@Suppress("no-such") class A'),
      [],
    ));
});

describe("an unused suppression", () => {
  it("is each id that silences nothing, in a comment or an annotation", () => {
    const text = `// ktlens-ignore jpa-data-class, jpa-final-entity\n${ENTITY}\n@Suppress("unused", "jpa-data-class") class B`;
    assert.deepEqual(unusedIn(text), ["jpa-final-entity", "jpa-data-class"]);
  });

  it("is none that is at work", () => {
    for (const way of [
      '@file:Suppress("jpa-data-class")',
      "// ktlens-ignore-file jpa-data-class",
      '@Suppress("jpa-data-class")',
    ])
      assert.deepEqual(unusedIn(`${way}\n${ENTITY}`), []);
  });

  it("is none whose rule did not run", () => {
    const idle = "// ktlens-ignore jpa-data-class\nclass A";
    assert.deepEqual(unusedIn(idle, { rules: new Set(["jpa-final-entity"]) }), []);
    assert.deepEqual(unusedIn(`${idle}\n//- .ktlens.json\n{ "rules": { "jpa-data-class": "off" } }`), []);
  });
});
