import fc from "fast-check";
import assert from "node:assert/strict";
import { renameSync, rmSync } from "node:fs";
import { setHostSettings } from "../../../server/src/config/settings/host";
import { MAX_FILE_SIZE } from "../../../server/src/host/disk";
import { contentsOf, namesIn, workspaceOn } from "./loading";
import { temporaryFolder, writeTree } from "./temporary-folder";

describe("Workspace", () => {
  it("lets a buffer win over the disk until it is closed", async () => {
    const folder = temporaryFolder({ "A.kt": "disk" });
    const path = `${folder}/A.kt`;
    const workspace = await workspaceOn([folder]);
    workspace.setBuffer(path, "buffer");
    writeTree(folder, { "A.kt": "saved elsewhere" });
    await workspace.refresh([path]);
    assert.deepEqual(contentsOf(workspace, folder), { "A.kt": "buffer" });
    workspace.closeBuffer(path);
    assert.deepEqual(contentsOf(workspace, folder), { "A.kt": "saved elsewhere" });
  });

  it("keeps the buffer of a deleted, ignored or untitled file only while it is open", async () => {
    const folder = temporaryFolder({ "A.kt": "", "Ignored.kt": "", ".gitignore": "Ignored.kt" });
    const workspace = await workspaceOn([folder]);
    const names = ["A.kt", "Ignored.kt", "Untitled-1"];
    for (const name of names) workspace.setBuffer(`${folder}/${name}`, "class A", "kotlin");
    rmSync(`${folder}/A.kt`);
    await workspace.reload();
    assert.deepEqual(namesIn(workspace, folder), names);
    for (const name of names) workspace.closeBuffer(`${folder}/${name}`);
    assert.deepEqual(namesIn(workspace, folder), []);
  });

  it("skips a buffer over the size limit, through a reload, until it shrinks", async () => {
    const folder = temporaryFolder();
    const path = `${folder}/A.kt`;
    const workspace = await workspaceOn([folder]);
    assert.equal(workspace.setBuffer(path, " ".repeat(MAX_FILE_SIZE + 1)), undefined);
    await workspace.reload();
    assert.match(workspace.skipReason(path) ?? "", /larger than/);
    assert.equal(workspace.setBuffer(path, "class A")?.text, "class A");
    assert.deepEqual(workspace.skipped, []);
  });

  it("follows a renamed folder, and leaves other files as they are", async () => {
    const folder = temporaryFolder({ "old/deep/A.kt": "", "older/B.kt": "" });
    const workspace = await workspaceOn([folder]);
    const untouched = workspace.project.file(`${folder}/older/B.kt`);
    renameSync(`${folder}/old`, `${folder}/new`);
    await workspace.refresh([`${folder}/old`, `${folder}/new`]);
    assert.deepEqual(namesIn(workspace, folder), ["new/deep/A.kt", "older/B.kt"]);
    assert.equal(workspace.project.file(`${folder}/older/B.kt`), untouched);
  });

  it("holds several roots, and drops only what no remaining one covers", async () => {
    const [first, second] = [temporaryFolder({ "pom.xml": "", "a/A.kt": "" }), temporaryFolder({ "B.kt": "" })];
    const workspace = await workspaceOn([first, `${first}/a`, second]);
    await workspace.remove([first, second]);
    assert.deepEqual(namesIn(workspace, first), ["a/A.kt", "pom.xml"]);
    assert.deepEqual([workspace.covers(`${first}/New.kt`), workspace.covers(`${second}/B.kt`)], [true, false]);
  });

  it("applies the editor's excludes on a reload", async () => {
    const folder = temporaryFolder({ "A.kt": "", "old/B.kt": "" });
    const workspace = await workspaceOn([folder]);
    setHostSettings(workspace.project, { editor: { exclude: ["**/old/**"] } });
    await workspace.reload();
    assert.deepEqual(namesIn(workspace, folder), ["A.kt"]);
  });

  it("takes thousands of changes in slices, with progress", async () => {
    const folder = temporaryFolder();
    const workspace = await workspaceOn([folder]);
    const names = Array.from({ length: 3000 }, (_, i) => `p${i % 50}/A${i}.kt`);
    writeTree(folder, Object.fromEntries(names.map((name) => [name, ""])));
    let [progress, progressAtFirstBreak] = [0, -1];
    setImmediate(() => (progressAtFirstBreak = progress));
    await workspace.refresh(
      names.map((name) => `${folder}/${name}`),
      (done) => {
        // Outlast a slice on any machine.
        if (done === 1) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        progress = done;
      },
    );
    assert.equal(progress, 3000);
    assert.ok(progressAtFirstBreak === 0 || progressAtFirstBreak === 1);
    assert.deepEqual(namesIn(workspace, folder), names.sort());
  });

  it("equals a fresh load after any series of changes", () => {
    const folders = fc.constantFrom("", "a/", "a/gen/", "a/build/", "b/", "b/out/", "b/out/m/", "b/src/build/");
    const files = fc.constantFrom(
      ["A.kt", "class A"],
      ["A.kt", "package b.out"],
      ["B.java", "class B {}"],
      ["m.xml", "<mapper />"],
      ["m.xml", "<other />"],
      ["build.gradle", ""],
      [".gitignore", "gen/\n*.java"],
      [".gitignore", "!gen/\n!B.java"],
      [".ktlens.json", '{ "exclude": ["gen/**", "b/**"] }'],
      [".ktlens.json", "{}"],
    );
    const steps = fc.tuple(fc.constantFrom("write", "write", "write", "delete", "delete folder"), folders, files);
    return fc.assert(
      fc.asyncProperty(fc.array(steps, { minLength: 4, maxLength: 14 }), async (series) => {
        const root = temporaryFolder({ "settings.gradle": "" });
        const workspace = await workspaceOn([root]);
        for (const [action, folder, [name, text]] of series) {
          const path = action === "delete folder" && folder ? folder.slice(0, -1) : folder + name;
          if (action === "write") writeTree(root, { [path]: text });
          else rmSync(`${root}/${path}`, { recursive: true, force: true });
          await workspace.refresh([`${root}/${path}`]);
        }
        assert.deepEqual(contentsOf(workspace, root), contentsOf(await workspaceOn([root]), root));
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});
