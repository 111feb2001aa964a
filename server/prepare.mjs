/**
 * npm's `prepare` step: builds the package. To install from a git URL, npm clones it into its cache and runs
 * `npm install` there for the build tools. Under `--global` that inner install inherits the flag, so it installs no
 * tools, and instead links the clone, which is about to be deleted, to the place where the package is to go.
 */
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const { npm_execpath: npm, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;

function installTools() {
  const flags = [
    "--global=false",
    "--location=project",
    "--include=dev",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
  ];
  // Standard output may be npm's own result, as under `npm pack`.
  execFileSync(process.execPath, [npm, "ci", ...flags], { cwd: ROOT, stdio: ["ignore", 2, 2] });
}

function undoGlobalLink() {
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== ROOT) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (!existsSync(join(ROOT, "node_modules/esbuild"))) installTools();
// A user's own `npm link` of a checkout must stay.
if (prefix && basename(ROOT).startsWith("git-clone")) undoGlobalLink();
await import("./build.mjs");
