/**
 * npm's `prepare` step: builds the package. To install from a git URL, npm first installs the build tools into a clone.
 * Under `--global` that inner install inherits the flag, and installs nothing there, so it is done here.
 */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);

if (!existsSync(new URL("node_modules/esbuild", root))) {
  const flags = [
    "--global=false",
    "--location=project",
    "--include=dev",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
  ];
  // Standard output may be npm's own, as under `npm pack`.
  execFileSync(process.execPath, [process.env.npm_execpath, "ci", ...flags], { cwd: root, stdio: ["ignore", 2, 2] });
}
await import("./build.mjs");
