import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { MAX_FILE_SIZE } from "../../../server/src/host/disk";
import { namesIn, workspaceOn } from "./loading";
import { bytes, temporaryFolder, type Tree } from "./temporary-folder";

/** Asserts that exactly the files whose path is marked with a leading `+` are loaded. */
async function checkLoaded(marked: Tree, added = ["."]) {
  const folder = temporaryFolder(
    Object.fromEntries(Object.entries(marked).map(([path, text]) => [path.replace(/^\+/, ""), text])),
  );
  const workspace = await workspaceOn(added.map((path) => (path === "." ? folder : `${folder}/${path}`)));
  const expected = Object.keys(marked).flatMap((path) => (path.startsWith("+") ? path.slice(1) : []));
  assert.deepEqual(namesIn(workspace, folder), expected.sort());
  assert.deepEqual(workspace.skipped, []);
}

describe("discovery", () => {
  it("honours nested .gitignore files, the inner over the outer", () =>
    checkLoaded({
      ".gitignore": "gen/\r\n*.g.kt\n/Top.kt\n[z-a\n",
      "Top.kt": "",
      "A.g.kt": "",
      "gen/A.kt": "",
      "app/.gitignore": "!gen/\n!Kept.g.kt\nLocal.kt",
      "+app/Top.kt": "",
      "+app/Kept.g.kt": "",
      "app/Local.kt": "",
      "+app/gen/A.kt": "",
      "app/gen/B.g.kt": "",
      "+lib/Local.kt": "",
    }));

  it("honours the .gitignore and settings above the build, up to the top of the repository", () =>
    checkLoaded(
      {
        ".git/info/exclude": "Mine.kt",
        ".gitignore": "backend/gen",
        "+.ktlens.json": '{ "exclude": ["**/old/**"] }',
        "+backend/pom.xml": "",
        "+backend/A.kt": "",
        "backend/Mine.kt": "",
        "backend/gen/A.kt": "",
        "backend/old/A.kt": "",
        "other/A.kt": "",
      },
      ["backend"],
    ));

  it("loads an ignored file or folder that is asked for by name", () =>
    checkLoaded(
      { ".git/HEAD": "", ".gitignore": "gen/\n*.g.kt", "+A.g.kt": "", "+gen/deep/A.kt": "", "gen/B.g.kt": "" },
      ["gen", "A.g.kt"],
    ));

  it("skips build output and tools' folders", () =>
    checkLoaded({
      "+build.gradle.kts": "",
      "build/generated/app/A.kt": "package app",
      "bin/main/app/A.kt": "package app",
      "out/production/app/A.kt": "package app",
      "+lib/pom.xml": "",
      "lib/target/classes/UserMapper.xml": "<mapper/>",
      "lib/target/checkout/pom.xml": "",
      "no-build-file/build/generated/app/build/A.kt": "package app.build",
      "web/node_modules/native/A.kt": "",
      ".gradle/A.kt": "",
      "src/._A.kt": "",
    }));

  it("keeps packages and modules that are named like build output", () =>
    checkLoaded({
      "+build.gradle.kts": "",
      "+src/main/kotlin/app/build/A.kt": "package app.build",
      "+src/main/kotlin/app/port/out/A.kt": "package app.port.out",
      "+src/target/A.kt": "",
      "+code/app/target/jvm/A.kt": "package app.target.jvm",
      "+adapter/out/persistence/build.gradle.kts": "",
      "+build/build.gradle.kts": "",
      "+scripts/bin/deploy.main.kts": "",
    }));

  it("drops XML, YAML, properties and TOML that no rule can use", () =>
    checkLoaded({
      "+queries/users.xml": '<mapper namespace="a"/>',
      "+application-dev.yml": "a: 1",
      "+db.properties": "mybatis.config-location=x",
      "+gradle.properties": "",
      "+junit-platform.properties": "",
      "+gradle/libs.versions.toml": "",
      "src/main/res/values-fr/strings.xml": "<resources>mybatis</resources>",
      "AndroidManifest.xml": "<manifest/>",
      "chart.yaml": "{{ not: yaml",
      "messages.properties": "hello=Hello",
      "Cargo.toml": "[package]",
      "dump.xml": "<rows>".padEnd(MAX_FILE_SIZE + 1),
      "README.md": "",
    }));

  it("follows a link out of the project once, and no link that loops or repeats", async () => {
    const [folder, common] = [temporaryFolder({ "src/A.kt": "" }), temporaryFolder({ "B.kt": "" })];
    const links = {
      "src/loop": "..",
      again: "src",
      "Again.kt": "src/A.kt",
      self: "self",
      "Gone.kt": "nowhere",
      up: "..",
    };
    for (const [path, target] of Object.entries({ ...links, common })) symlinkSync(target, `${folder}/${path}`);
    symlinkSync(".", `${common}/loop`);
    symlinkSync(folder, `${common}/back`);
    assert.deepEqual(namesIn(await workspaceOn([folder]), folder), ["common/B.kt", "src/A.kt"]);
  });

  it("lists what is too large or not text, and passes over a named pipe", async () => {
    const folder = temporaryFolder({
      "Huge.kt": " ".repeat(MAX_FILE_SIZE + 1),
      "AtLimit.kt": " ".repeat(MAX_FILE_SIZE),
      "Binary.kt": bytes([0xca, 0xfe, 0, 0, 0xff]),
    });
    execFileSync("mkfifo", [`${folder}/Pipe.kt`]);
    const workspace = await workspaceOn([folder]);
    assert.deepEqual(namesIn(workspace, folder), ["AtLimit.kt"]);
    assert.deepEqual(workspace.skipped, [
      { path: `${folder}/Binary.kt`, reason: "it is not a text file" },
      { path: `${folder}/Huge.kt`, reason: "it is larger than the limit of 2 MB" },
    ]);
  });

  it("tells of a file whose name is not UTF-8", async () => {
    const folder = temporaryFolder();
    writeFileSync(bytes(`${folder}/Gr`, [0xf6, 0xdf], "e.kt"), "class A");
    const { skipped } = await workspaceOn([folder]);
    assert.deepEqual(skipped, [{ path: `${folder}/Gr\ufffd\ufffde.kt`, reason: "its name is not valid UTF-8" }]);
  });
});

describe("the project around a path", () => {
  it("is the outermost build", () =>
    checkLoaded(
      {
        "+shop/settings.gradle": "",
        "+shop/api/build.gradle": "",
        "+shop/api/src/A.kt": "",
        "+shop/db/src/B.kt": "",
        "neighbour/C.kt": "",
      },
      ["shop/api/src/A.kt"],
    ));

  it("ends at the top of the repository", () =>
    checkLoaded({ "pom.xml": "", "repo/.git": "", "+repo/a/A.kt": "", "+repo/b/B.kt": "" }, ["repo/a/A.kt"]));

  it("is the folder that holds src, where nothing marks it", () =>
    checkLoaded({ "+app/src/a/A.kt": "", "+app/resources/UserMapper.xml": "", "other/B.kt": "" }, ["app/src/a/A.kt"]));

  it("is the working folder, where nothing marks it", async () => {
    const folder = temporaryFolder({ "a/A.kt": "", "b/B.kt": "" });
    assert.deepEqual(namesIn(await workspaceOn([`${folder}/a/A.kt`], folder), folder), ["a/A.kt", "b/B.kt"]);
  });

  it("is not a large folder that nothing marks", () => {
    const downloads = Array.from({ length: 2001 }, (_, i) => [`downloads/${i}.txt`, ""]);
    return checkLoaded({ ...Object.fromEntries(downloads), "+A.kt": "", "B.kt": "" }, ["A.kt"]);
  });
});
