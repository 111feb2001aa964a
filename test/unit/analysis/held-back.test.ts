import assert from "node:assert/strict";
import { checkFile } from "../../../server/src/analysis/check";
import { countHeldBack, heldBackIn, releaseOf } from "../../../server/src/analysis/held-back";
import { projectOf, ROOT } from "../../support/project";

const build = (plugins) => `plugins {\n  kotlin("jvm") version "2.1.20"\n  ${plugins}\n}`;
const UNREAD = build('id("com.acme.house") version "1"');
const ENTITY = "import jakarta.persistence.*\n@Entity class A(@Id val id: Long)";
const SOURCE = "app/src/main/kotlin/A.kt";

const projectWith = (files) =>
  projectOf(Object.entries({ "app/build.gradle.kts": UNREAD, [SOURCE]: ENTITY, ...files }));
const heldBackOf = (project) => countHeldBack(project.sources().flatMap((file) => heldBackIn(file, checkFile(file))));
const countsOf = (project) => heldBackOf(project).map(({ rule, count }) => `${count} ${rule}`);

describe("held-back findings", () => {
  it("follow edits to sources and builds", () => {
    const project = projectWith({});
    assert.deepEqual(countsOf(project), ["1 jpa-no-arg-constructor"]);
    project.setFile(ROOT + SOURCE, `${ENTITY}\n@Entity class B(@Id val id: Long)`);
    assert.deepEqual(countsOf(project), ["2 jpa-no-arg-constructor"]);
    project.setFile(`${ROOT}app/build.gradle.kts`, build(""));
    assert.deepEqual(countsOf(project), []);
  });

  it("leave out what is shown anyway, suppressed or turned off", () => {
    assert.deepEqual(
      countsOf(projectWith({ [SOURCE]: "import jakarta.persistence.*\n@Entity data class A(@Id var id: Long = 0)" })),
      [],
    );
    assert.deepEqual(
      countsOf(projectWith({ [SOURCE]: `// ktlens-ignore-file jpa-no-arg-constructor\n${ENTITY}` })),
      [],
    );
    assert.deepEqual(countsOf(projectWith({ ".ktlens.json": '{ "rules": { "jpa-no-arg-constructor": "off" } }' })), []);
  });

  it("are not mentioned where the settings ask for the doubt", () =>
    assert.deepEqual(countsOf(projectWith({ ".ktlens.json": '{ "build": { "understood": false } }' })), []));

  it("are released by a new settings file in their module", () => {
    const project = projectWith({});
    const { path = "", text = "" } = releaseOf(heldBackOf(project)) ?? {};
    assert.equal(path, `${ROOT}app/.ktlens.json`);
    project.setFile(path, text);
    assert.deepEqual(
      project
        .sources()
        .flatMap((file) => checkFile(file))
        .map(({ rule }) => rule),
      ["jpa-no-arg-constructor"],
    );
  });

  it("are released in the settings file that there is, which keeps its comments", () =>
    assert.deepEqual(releaseOf(heldBackOf(projectWith({ ".ktlens.json": '{\n\t// Ours.\n\t"exclude": []\n}\n' }))), {
      path: `${ROOT}.ktlens.json`,
      text: '{\n\t// Ours.\n\t"exclude": [],\n\t"build": {\n\t\t"understood": true\n\t}\n}\n',
    }));
});
