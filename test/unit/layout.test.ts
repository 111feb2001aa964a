/** What docs/development/architecture.md says of the tree, beyond the order of layers that ESLint holds. */
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { buildSync } from "esbuild";
import { RULES } from "../../server/src/rules";

const SOURCE = join(__dirname, "../../server/src");
const MAX_FILES = 25;

/** Their files call each other because what they read nests: expressions hold statements, and types supertypes. */
const RECURSIVE = /^(syntax\/(java|kotlin\/code)\/|builds\/gradle\/script\/|resolve\/(typing\/|hierarchy|names))/;

const files = readdirSync(SOURCE, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(SOURCE, join(entry.parentPath, entry.name)));

describe("the source tree", () => {
  it("has no crowded folder", () => {
    const folders = files.map(dirname);
    const crowded = [...new Set(folders)].filter(
      (folder) => folders.filter((each) => each === folder).length > MAX_FILES,
    );
    assert.deepEqual(crowded, []);
  });

  it("has one file for each rule in the families, and no other", () => {
    const names = files.flatMap((file) => /^rules\/(?!wording\/)[^/]+\/(?!index\.ts)(.+)\.ts$/.exec(file)?.[1] ?? []);
    assert.deepEqual(names.sort(), RULES.map(({ id }) => id).sort());
  });

  it("has import circles only where the code is recursive", () => {
    const { inputs } = buildSync({
      absWorkingDir: SOURCE,
      entryPoints: ["cli/main.ts"],
      bundle: true,
      platform: "node",
      packages: "external",
      metafile: true,
      write: false,
    }).metafile;
    const importsOf = (file) => inputs[file]?.imports.map(({ path }) => path) ?? [];
    const reachesItself = (file) => {
      const reached = new Set(importsOf(file));
      for (const each of reached) for (const next of importsOf(each)) reached.add(next);
      return reached.has(file);
    };
    assert.deepEqual(
      Object.keys(inputs).filter((file) => !RECURSIVE.test(file) && reachesItself(file)),
      [],
    );
  });
});
