import assert from "node:assert/strict";
import { memoize } from "../../../server/src/store/memo";
import { projectOf, ROOT, sourceIn } from "../../support/project";

describe("memoize", () => {
  const twoFiles = () =>
    projectOf([
      ["A.kt", "class A"],
      ["B.kt", "class B"],
    ]);

  it("recomputes only after a change to something that was read", () => {
    const project = twoFiles();
    let runs = 0;
    const lengthOfB = memoize((key) => (runs++, key.file(`${ROOT}B.kt`)?.text.length));
    assert.equal(lengthOfB(project), 7);
    project.setFile(`${ROOT}A.kt`, "class Changed");
    assert.deepEqual([lengthOfB(project), runs], [7, 1]);
    project.setFile(`${ROOT}B.kt`, "class Longer");
    assert.deepEqual([lengthOfB(project), runs], [12, 2]);
  });

  it("passes a change on through a value that was already cached", () => {
    const project = twoFiles();
    const inner = memoize((key) => key.file(`${ROOT}B.kt`)?.text);
    const outer = memoize((file) => inner(file.project));
    inner(project);
    assert.equal(outer(sourceIn(project, "A.kt")), "class B");
    project.removeFile(`${ROOT}B.kt`);
    assert.equal(outer(sourceIn(project, "A.kt")), undefined);
  });

  it("notices the arrival of a file that was missing", () => {
    const project = twoFiles();
    const hasC = memoize((key) => key.file(`${ROOT}C.kt`) !== undefined);
    assert.equal(hasC(project), false);
    project.setFile(`${ROOT}C.kt`, "");
    assert.equal(hasC(project), true);
  });

  it("answers a cycle with the fallback", () => {
    const looping = memoize(
      (key) => `(${looping(key)})`,
      () => "cycle",
    );
    assert.equal(looping(twoFiles()), "(cycle)");
  });

  it("does not cache a failure", () => {
    const project = twoFiles();
    let runs = 0;
    const flaky = memoize(() => {
      if (runs++ === 0) throw new Error("first");
      return "second";
    });
    assert.throws(() => flaky(project), /first/);
    assert.equal(flaky(project), "second");
  });
});
