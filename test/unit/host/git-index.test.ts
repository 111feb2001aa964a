import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { namesIn, workspaceOn } from "./loading";
import { temporaryFolder, writeTree } from "./temporary-folder";

const TRACKED = ["src/adapter/out/Pört.kt", `src/adapter/out/${"long/".repeat(30)}Deep.kt`, "src/Z.gen.kt"].sort();
const UNTRACKED = [
  "src/adapter/out/Scratch.kt",
  "src/adapter/out/tmp/Scratch.kt",
  "src/other/out/B.kt",
  "src/Y.gen.kt",
];

function repository(init: string[] = []) {
  const folder = temporaryFolder({ ".gitignore": "out/\n*.gen.kt\n" });
  writeTree(folder, Object.fromEntries([...TRACKED, ...UNTRACKED].map((path) => [path, "class A"])));
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
      cwd: folder,
      stdio: "pipe",
    });
  git("init", ...init);
  git("add", "--force", ".gitignore", ...TRACKED);
  return { folder, git };
}

const loadedFrom = async (folder, path = folder) => namesIn(await workspaceOn([path]), folder);

describe("a file that Git tracks and .gitignore matches", () => {
  for (const change of [
    ["--index-version", "2"],
    ["--index-version", "4"],
    ["--split-index"],
    ["--skip-worktree", ".gitignore"],
  ]) {
    it(`is read, after git update-index ${change.join(" ")}`, async () => {
      const { folder, git } = repository();
      git("update-index", ...change);
      assert.deepEqual(await loadedFrom(folder), TRACKED);
    });
  }

  it("is read in a linked work tree of a SHA-256 repository", async () => {
    const { git } = repository(["--object-format=sha256"]);
    const linked = `${temporaryFolder()}/linked`;
    git("commit", "-m", "All");
    git("worktree", "add", linked);
    assert.deepEqual(await loadedFrom(linked), TRACKED);
  });

  it("is read from a folder below the repository's top", async () => {
    const { folder } = repository();
    writeTree(folder, { "src/.ktlens.json": "{}" });
    assert.deepEqual(await loadedFrom(folder, `${folder}/src`), [...TRACKED, "src/.ktlens.json"].sort());
  });

  it("is left out where the index is damaged, and the rest is read", async () => {
    const { folder } = repository();
    writeTree(folder, { ".git/index": "DIRC\0\0\0\x02\x7f\0\0\0", "src/A.kt": "class A" });
    assert.deepEqual(await loadedFrom(folder), ["src/A.kt"]);
  });
});
