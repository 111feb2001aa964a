import assert from "node:assert/strict";
import { memoize } from "../../../server/src/store/memo";
import type { Project } from "../../../server/src/store/project";
import { projectOf, ROOT } from "../../support/project";

describe("the sources that mention a name", () => {
  for (const name of ["Book", "shop.Book", "书"]) {
    it(`follow files that gain, keep and lose ${name}`, () => {
      const project = projectOf([["A.kt", "class A"]]);
      const texts = memoize((each: Project) => each.sourcesMentioning(name).map(({ text }) => text));
      texts(project);
      for (const text of [`val a: ${name}`, `val b: ${name}`]) {
        project.setFile(`${ROOT}A.kt`, text);
        assert.deepEqual(texts(project), [text]);
      }
      project.removeFile(`${ROOT}A.kt`);
      assert.deepEqual(texts(project), []);
    });
  }

  it("are not asked for again after a change to another file", () => {
    const project = projectOf([["A.kt", "class Book"]]);
    const files = memoize((each: Project) => each.sourcesMentioning("Book"));
    const first = files(project);
    project.setFile(`${ROOT}B.kt`, "class Shelf");
    assert.equal(files(project), first);
  });
});
