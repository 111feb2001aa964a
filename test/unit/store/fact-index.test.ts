import assert from "node:assert/strict";
import { hasAnnotation } from "../../../server/src/resolve/annotations";
import { factIndex } from "../../../server/src/store/fact-index";
import { memoize } from "../../../server/src/store/memo";
import { symbolsIn } from "../../../server/src/store/symbols";
import { vocabulary } from "../../../server/src/store/vocabulary";
import { projectOf, ROOT, sourceIn } from "../../support/project";

describe("factIndex", () => {
  function setUp() {
    const collected = [];
    const index = factIndex({
      vocabulary: vocabulary(["lib.Marker"]),
      collect(file) {
        collected.push(file.path.slice(ROOT.length));
        const marked = symbolsIn(file, "class").filter((symbol) => hasAnnotation(symbol, "lib.Marker"));
        return marked.map((symbol) => ["marked", symbol.name]);
      },
    });
    const project = projectOf([
      ["B.kt", "package app\n@lib.Marker class B"],
      ["A.kt", "package app\n@lib.Marker class A"],
      ["C.kt", "package app\n@Tag class C"],
    ]);
    return { project, collected, marked: () => index(project, "marked") };
  }

  it("gives values in path order, and leaves unrelated files unparsed", () => {
    const { project, marked } = setUp();
    assert.deepEqual(marked(), ["A", "B"]);
    assert.equal(sourceIn(project, "C.kt").isParsed, false);
  });

  it("collects again from the edited file alone", () => {
    const { project, collected, marked } = setUp();
    marked();
    collected.length = 0;
    project.setFile(`${ROOT}A.kt`, "package app\n@lib.Marker class Renamed");
    assert.deepEqual([marked(), collected], [["Renamed", "B"], ["A.kt"]]);
  });

  it("follows a type alias that appears and goes in another file", () => {
    const { project, marked } = setUp();
    const cached = memoize(marked);
    assert.deepEqual(cached(project), ["A", "B"]);
    project.setFile(`${ROOT}Tag.kt`, "package app\ntypealias Tag = lib.Marker");
    assert.deepEqual(cached(project), ["A", "B", "C"]);
    project.removeFile(`${ROOT}Tag.kt`);
    assert.deepEqual(cached(project), ["A", "B"]);
  });

  it("charges a failure to the file that caused it, and keeps the other files' facts", () => {
    const { project } = setUp();
    const index = factIndex({
      collect(file) {
        if (file.path.endsWith("B.kt")) throw new Error("boom");
        return [["all", file.symbols[0].name]];
      },
    });
    assert.deepEqual(index(project, "all"), ["A", "C"]);
    assert.match(sourceIn(project, "B.kt").failure, /internal error.*boom/);
  });
});
