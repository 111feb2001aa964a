/** Bundles the CLI and server, the parser's worker and the VS Code client into dist/, with all that they read at run time. */
import { build } from "esbuild";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const DIST = join(ROOT, "dist");
const RULE_PAGES = join(ROOT, "docs/rules");
const require = createRequire(import.meta.url);

const ENTRY_POINTS = [
  { out: "ktlens", in: "server/src/cli/main.ts" },
  { out: "parser-worker", in: "server/src/syntax/parser-worker.ts" },
  { out: "extension", in: "client/extension.ts" },
];

/**
 * Bundles that are loaded when first needed, by how the source asks for them. V8 scans all of a file before it runs
 * any, so what most starts never use is kept out of the two fronts. None may share state with another.
 */
const LAZY_BUNDLES = {
  "./program": { out: "cli", in: "server/src/cli/program.ts" },
  "../lsp/server": { out: "server", in: "server/src/lsp/server.ts" },
  "./validation": { out: "lazy-validation", in: "server/src/config/settings/validation.ts" },
  "./globs": { out: "lazy-globs", in: "server/src/config/settings/globs.ts" },
  saxes: { out: "lazy-xml", in: "saxes" },
  "smol-toml": { out: "lazy-toml", in: "smol-toml" },
  yaml: { out: "lazy-yaml", in: "yaml" },
};

const WASM_FILES = [
  "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "node_modules/@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm",
  "node_modules/tree-sitter-java/tree-sitter-java.wasm",
];

const separateLazyBundles = {
  name: "separate-lazy-bundles",
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ path, kind, importer }) => {
      const isOurs = kind !== "entry-point" && !importer.includes("node_modules", ROOT.length);
      return isOurs && Object.hasOwn(LAZY_BUNDLES, path)
        ? { path: `./${LAZY_BUNDLES[path].out}.js`, external: true }
        : undefined;
    }),
};

const OPTIONS = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  // ES modules can be shaken, and the UMD build of jsonc-parser hides its imports from a bundler.
  mainFields: ["module", "main"],
  write: false,
  logLevel: "warning",
};

function bundle() {
  return build({
    ...OPTIONS,
    entryPoints: [...ENTRY_POINTS, ...Object.values(LAZY_BUNDLES)],
    outdir: DIST,
    external: ["vscode"],
    plugins: [separateLazyBundles],
    // `require` is much quicker than Node's `import()`.
    supported: { "dynamic-import": false },
    // Its ES module needs `import.meta`, which CommonJS lacks.
    alias: { "web-tree-sitter": require.resolve("web-tree-sitter") },
    // Less text to scan at each start. Names stay, for stack traces and profiles.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: "none",
    metafile: true,
  });
}

/** The licence of each package that one of these files comes from. */
function licenceNotices(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = new Set([...folders].map((folder) => licenceNotice(join(ROOT, folder))));
  return ["KtLens includes the following software.\n", ...[...notices].sort()].join(`\n${"-".repeat(80)}\n\n`);
}

function licenceNotice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence, so it cannot be bundled`);
  const withoutText = `Copyright ${author?.name ?? author}. Its package names this licence and holds no text of it.`;
  return `${name} ${version} (${license})\n\n${texts.join("\n\n") || withoutText}\n`;
}

/** By renaming, so that a running server, or a test beside another build, never reads half a file. */
function publish(name, contents) {
  const path = join(DIST, name);
  const bytes = Buffer.from(contents);
  if (existsSync(path) && readFileSync(path).equals(bytes)) return;
  const temporary = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, bytes, { mode: bytes.toString("latin1", 0, 2) === "#!" ? 0o755 : 0o644 });
  renameSync(temporary, path);
}

function publishRulePages() {
  const pages = readdirSync(RULE_PAGES);
  for (const page of pages) {
    // The rest of the manual is not installed.
    const text = readFileSync(join(RULE_PAGES, page), "utf8").replace(/\[([^\]]+)\]\(\.\.\/[^)]+\)/g, "$1");
    publish(join("rules", page), text);
  }
  for (const page of readdirSync(join(DIST, "rules"))) {
    if (page.endsWith(".md") && !pages.includes(page)) rmSync(join(DIST, "rules", page), { force: true });
  }
}

/** The settings in package.json and the schema of `.ktlens.json` follow from the server's schema and its rules. */
async function publishSettings() {
  const { outputFiles } = await build({ ...OPTIONS, entryPoints: ["client/settings-manifest.ts"] });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, require);
  const { manifestConfiguration, settingsFileSchema } = module.exports;
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  manifest.contributes.configuration = manifestConfiguration();
  const json = (value) => `${JSON.stringify(value, undefined, 2)}\n`;
  publish("../package.json", json(manifest));
  publish("../client/ktlens.schema.json", json(settingsFileSchema()));
}

// esbuild has already printed its errors.
const { outputFiles, metafile } = await bundle().catch((error) =>
  error.errors ? process.exit(1) : Promise.reject(error),
);
for (const file of WASM_FILES) publish(basename(file), readFileSync(join(ROOT, file)));
for (const { path, contents } of outputFiles) publish(basename(path), contents);
publish("THIRD-PARTY-NOTICES.txt", licenceNotices([...Object.keys(metafile.inputs), ...WASM_FILES]));
publishRulePages();
await publishSettings();
