import assert from "node:assert/strict";
import { projectOf, sourceIn, symbolIn } from "../../support/project";
import { sample } from "./support";

describe("an annotation whose arguments start on the next line", () => {
  it("keeps them, and stays with its declaration", () => {
    const project = projectOf([["Main.kt", sample("LateArguments.kt").text]]);
    const annotationsOf = (name: string) =>
      symbolIn(project, name).declaration.annotations.map((each) => `${each.name.join()} ${each.arguments.length}`);
    assert.deepEqual(annotationsOf("LateArguments"), ["Deprecated 1"]);
    assert.deepEqual(annotationsOf("grow"), ["Suppress 1", "JvmOverloads 0"]);
    assert.deepEqual(sourceIn(project).syntax.gaps, []);
  });
});
