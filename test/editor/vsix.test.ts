import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import manifest from "../../package.json";
import { VSIX } from "./vscode";

const NEEDED =
  /^extension\/(dist\/[\w-]+\.(js|wasm|txt)|dist\/rules\/[\w-]+\.md|docs\/images\/[\w-]+\.png|syntaxes\/.+\.json|client\/(icon\.png|ktlens\.schema\.json)|package\.json|readme\.md|LICENSE\.txt)$/;

describe("the .vsix", () => {
  it("holds only what the extension runs, in under 3 MB", () => {
    const archive = readFileSync(VSIX);
    assert.ok(archive.length < 3_000_000, `It has ${archive.length} bytes`);
    const names = Object.keys(unzipSync(archive)).filter((name) => name.startsWith("extension/"));
    assert.ok(names.includes("extension/dist/extension.js"));
    assert.deepEqual(
      names.filter((name) => !NEEDED.test(name)),
      [],
    );
  });

  it("links to nothing that it lacks, in its page, its walkthrough and the rules' pages", () => {
    const files = unzipSync(readFileSync(VSIX));
    const linked = Object.keys(files)
      .filter((name) => name.endsWith(".md"))
      .flatMap((name) =>
        [...strFromU8(files[name]).matchAll(/\]\((?!data:|https:|#)([^)#\s]+)[^)]*\)/g)].map(([, target]) =>
          posix.join(posix.dirname(name), target),
        ),
      );
    const pictures = manifest.contributes.walkthroughs[0].steps.map(({ media }) => `extension/${media.image}`);
    assert.deepEqual(
      [...linked, ...pictures].filter((name) => !files[name]),
      [],
    );
  });
});
