import assert from "node:assert/strict";
import { memoize } from "../../../server/src/store/memo";
import { nameIndex } from "../../../server/src/store/name-index";
import { projectOf, ROOT } from "../../support/project";

describe("nameIndex", () => {
  function setUp() {
    const read = [];
    const heirsOf = nameIndex((file) => {
      read.push(file.path.slice(ROOT.length));
      return file.outline.types.flatMap(({ name, supertypes }) => supertypes.map((base) => [base, name]));
    });
    const project = projectOf([
      ["B.kt", "class B : Base"],
      ["A.kt", "class A : Base"],
      ["C.kt", "class C : Other"],
    ]);
    return { project, read, heirsOf };
  }

  it("gives values in path order, and reads only the files that mention the name", () => {
    const { project, read, heirsOf } = setUp();
    assert.deepEqual(heirsOf(project, "Base"), ["A", "B"]);
    assert.deepEqual(read.sort(), ["A.kt", "B.kt"]);
  });

  it("disturbs a reader only when the values under its name change", () => {
    const { project, heirsOf } = setUp();
    const cached = memoize(() => heirsOf(project, "Base"));
    const first = cached(project);
    project.setFile(`${ROOT}A.kt`, "class A : Base { val x = 1 }");
    project.setFile(`${ROOT}C.kt`, "class C : Third");
    assert.equal(cached(project), first);
    project.setFile(`${ROOT}C.kt`, "class C : Base");
    project.removeFile(`${ROOT}A.kt`);
    assert.deepEqual(cached(project), ["B", "C"]);
  });

  it("lists a new file once, though another listener looks it up first", () => {
    const { project, heirsOf } = setUp();
    project.onChange(() => heirsOf(project, "Fresh"));
    heirsOf(project, "Base");
    project.setFile(`${ROOT}D.kt`, "class D : Fresh");
    assert.deepEqual(heirsOf(project, "Fresh"), ["D"]);
  });
});
