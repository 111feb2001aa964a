import assert from "node:assert/strict";
import { checkFile } from "../../../server/src/analysis/check";
import { LargeWorkspace } from "../../../server/src/lsp/findings/large-workspace";
import { generateApp } from "../../support/generated-app";
import { projectOf, ROOT } from "../../support/project";

describe("a large workspace", () => {
  const FIXTURE = `
    //- Mapper.kt
    package data
    import rows.*
    interface Mapper { fun all(): List<Row> }
    //- Row.kt
    package rows
    class Row
    //- Other.kt
    package rows
    class Other
    //- Service.kt
    class Service(val mapper: data.Mapper)`;

  it("traces a change to the files that use it and that it used", () => {
    const project = projectOf(FIXTURE);
    const large = new LargeWorkspace(project, 2);
    project.setFile(`${ROOT}Mapper.kt`, "package data\ninterface Mapper");
    assert.deepEqual(
      [...large.takeAffected()].sort(),
      ["Mapper.kt", "Row.kt", "Service.kt"].map((name) => ROOT + name),
    );
    assert.deepEqual(large.takeAffected(), []);
  });

  it("takes a change to the build to reach every file", () => {
    const project = projectOf(FIXTURE);
    const large = new LargeWorkspace(project, 2);
    project.setFile(`${ROOT}pom.xml`, "<project/>");
    assert.equal(large.takeAffected(), "all");
  });

  it("gives up parses, and finds the same afterwards", () => {
    const project = projectOf(generateApp(30));
    const large = new LargeWorkspace(project, 2);
    const messages = () => project.sources().flatMap((file) => checkFile(file).map(({ message }) => message));
    const before = messages();
    for (const { path } of project.sources()) large.noteChecked(path);
    assert.ok(large.unloadChecked(() => true));
    assert.equal(project.sources().filter(({ isParsed }) => isParsed).length, 0);
    assert.deepEqual(large.takeAffected(), []);
    assert.notEqual(before.length, 0);
    assert.deepEqual(messages(), before);
  });
});
