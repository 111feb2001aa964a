/** Packs ktlens.vsix from a built dist/. */
import { createVSIX } from "@vscode/vsce";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGE = "dist/extension-page.md";

/** VS Code shows no picture from an extension's own files on its page, so each goes into the text. */
function withPicturesInlined(markdown) {
  return markdown.replace(/\]\(([^)]+\.png)\)/g, (_, path) => {
    const picture = readFileSync(join(ROOT, "client", path)).toString("base64");
    return `](data:image/png;base64,${picture})`;
  });
}

writeFileSync(join(ROOT, PAGE), withPicturesInlined(readFileSync(join(ROOT, "client/README.md"), "utf8")));
try {
  await createVSIX({
    cwd: ROOT,
    packagePath: join(ROOT, "ktlens.vsix"),
    readmePath: PAGE,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
} finally {
  rmSync(join(ROOT, PAGE));
}
