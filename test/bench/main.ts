/**
 * `npm run bench [PART…] [--application FOLDER]`: measures KtLens beside its peers, and says which targets hold.
 * It needs Linux, GNU time, Java and Maven. docs/development/measuring.md explains the method.
 */
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem } from "node:os";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { checkFiles } from "../../server/src/analysis/check";
import { parseAll } from "../../server/src/store/parse-all";
import { Project } from "../../server/src/store/project";
import { createParser } from "../../server/src/syntax/tree-sitter-parser";
import { FILES_PER_FEATURE } from "../support/generated-app";
import { copyOfApplication, generatedWorkspace, mixedWorkspace, write } from "./corpus";
import { measureEditing, measureFirstHover, measureStart } from "./editing";
import { bareParse, detekt, ktlint } from "./peers";
import { measure, type Command, type Run } from "./process";
import { filesOf, SHAPES } from "./shapes";

const APP_FILE = "src/main/kotlin/shop/f0/Rows0.kt";
const OPEN_FILE = `app/${APP_FILE}`;

function ktlens(cwd: string, flags: string[] = []): Command {
  const bin = join(__dirname, "../../dist/ktlens.js");
  return { argv: [process.execPath, bin, "check", ".", "--format", "json", "--fail-on", "never", ...flags], cwd };
}

function show(label: string, { seconds, megabytes }: Run) {
  console.log(`  ${label.padEnd(32)} ${seconds.toFixed(2).padStart(7)} s ${megabytes.toFixed(0).padStart(6)} MB`);
}

function target(label: string, value: number, relation: "≤" | "≥", bound: number) {
  const holds = relation === "≤" ? value <= bound : value >= bound;
  console.log(`  ${holds ? "met   " : "MISSED"} ${label}: ${Number(value.toPrecision(3))} (${relation} ${bound})`);
  if (!holds) process.exitCode = 1;
}

function filesUnder(root: string) {
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => join(root, path))
    .filter((path) => statSync(path).isFile());
}

/** The findings of a run that parses every file and gives each to every rule. */
async function exhaustiveFindings(root: string) {
  const project = new Project(await createParser());
  for (const path of filesUnder(root)) project.setFile(path, readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  parseAll(project.sources());
  return checkFiles(project.sources(), { exhaustive: true }).findings.map(
    ({ file, span, rule, message }) =>
      `${relative(root, file.path)}:${file.lines.positionAt(span.start).line + 1} ${rule} ${message}`,
  );
}

function describeSources(root: string) {
  const sources = filesUnder(root).filter((path) => /\.(kt|java)$/.test(path));
  const megabytes = sources.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6;
  const kotlinCount = sources.filter((path) => path.endsWith(".kt")).length;
  return `${kotlinCount} Kotlin and ${sources.length - kotlinCount} Java files, ${megabytes.toFixed(1)} MB`;
}

async function assertNothingMissed(root: string, findings) {
  const reported = findings.map(({ file, line, rule, message }) => `${file}:${line} ${rule} ${message}`);
  assert.deepEqual(reported.sort(), (await exhaustiveFindings(root)).sort());
  console.log(`  met    its ${findings.length} findings equal those of a run that parses everything`);
}

async function application(folder: string) {
  const root = await copyOfApplication(folder);
  console.log(`Cold check of ${folder}: ${describeSources(root)}`);
  const [ours, theirs] = measure([ktlens(root), await ktlint(root)], 3);
  show("KtLens", ours);
  show("ktlint, one rule", theirs);
  target("times as fast as ktlint", theirs.seconds / ours.seconds, "≥", 6);
  target("share of ktlint's memory", ours.megabytes / theirs.megabytes, "≤", 1);
  const { findings } = JSON.parse(ours.stdout);
  await assertNothingMissed(root, findings);

  const found = findings.find(({ file, severity }) => severity !== "info" && file.endsWith(".kt"));
  if (!found) throw new Error("The application has no warning or error, so there are no first findings to wait for.");
  const first = (await measureStart(root, found.file, 5)).findings;
  const hover = await measureFirstHover(root, found.file, 5);
  const oneFile = measure([await ktlint(root, found.file)], 5)[0].seconds * 1000;
  console.log(`  ${found.file}`);
  console.log(
    `  first findings ${first.toFixed(0)} ms, first hover ${hover.toFixed(0)} ms, ktlint ${oneFile.toFixed(0)} ms`,
  );
  target("first findings, as a share of ktlint's time", first / oneFile, "≤", 0.6);
  target("first hover, as a share of ktlint's time", hover / oneFile, "≤", 0.6);
}

async function cold() {
  const root = await mixedWorkspace();
  console.log(`Cold check: ${describeSources(root)}`);
  const [ours, bare, theirs, other] = measure(
    [ktlens(root), bareParse(root), await ktlint(root), await detekt(root)],
    3,
  );
  show("KtLens", ours);
  show("bare tree-sitter parse", bare);
  show("ktlint, one rule", theirs);
  show("detekt, one rule", other);
  target("times as fast as ktlint", theirs.seconds / ours.seconds, "≥", 5);
  target("share of ktlint's memory", ours.megabytes / theirs.megabytes, "≤", 0.7);
  await assertNothingMissed(root, JSON.parse(ours.stdout).findings);
}

async function start() {
  const root = await mixedWorkspace();
  console.log("Start of the server, in the same workspace");
  const { initialized, findings } = await measureStart(root, OPEN_FILE, 9);
  const theirs = measure([await ktlint(root, OPEN_FILE)], 5)[0].seconds * 1000;
  console.log(
    `  initialize answered after ${initialized.toFixed(0)} ms, first findings after ${findings.toFixed(0)} ms`,
  );
  console.log(`  ktlint on that one file: ${theirs.toFixed(0)} ms`);
  target("share of ktlint's one-file time", findings / theirs, "≤", 0.333);
  const single = await measureStart(await generatedWorkspace(5000 / FILES_PER_FEATURE), APP_FILE, 3);
  console.log(`  in one build of 5,000 files, first findings after ${single.findings.toFixed(0)} ms`);
}

async function editing() {
  const edits = 10_000;
  for (const files of [500, 50_000]) {
    console.log(`${edits} edits of a 1,000-line file among ${files} files`);
    const { edit, hover, megabytes } = await measureEditing(await generatedWorkspace(files / FILES_PER_FEATURE), edits);
    console.log(`  peak resident MB in each tenth: ${megabytes.map((each) => each.toFixed(0)).join(" ")}`);
    target("edit to findings, 95th percentile, ms", edit, "≤", 25);
    target("hover, 95th percentile, ms", hover, "≤", 10);
    const [early, late] = [megabytes.slice(1, 4), megabytes.slice(-3)].map((part) => Math.max(...part));
    target("memory late in the run against early", late / early, "≤", 1.1);
    target("peak MB", Math.max(...megabytes), "≤", 1024);
  }
}

async function scale() {
  console.log("Cold check of the generated application alone");
  const sizes = [5000, 50_000];
  const roots = await Promise.all(sizes.map((files) => generatedWorkspace(files / FILES_PER_FEATURE)));
  const runs = measure(
    roots.map((root) => ktlens(root)),
    3,
  );
  sizes.forEach((files, i) => show(`${files} files`, runs[i]));
  target("times the time for ten times the files", runs[1].seconds / runs[0].seconds, "≤", 11);
  target("MB for 50,000 files", runs[1].megabytes, "≤", 1024);
}

function shapes() {
  console.log("Ten times the size of one file");
  const folder = mkdtempSync(join(tmpdir(), "ktlens-shapes-"));
  try {
    for (const shape of SHAPES) {
      const [small, large] = measure(
        [shape.size / 10, shape.size].map((size) => {
          const root = join(folder, String(size));
          // A fix changes the files, so each run gets them afresh.
          const prepare = () => write(root, filesOf(shape, size));
          return { ...ktlens(root, shape.flags), prepare };
        }),
        3,
      );
      show(`${shape.name}: ${shape.size}`, large);
      target("times the time", large.seconds / small.seconds, "≤", 11);
      target("times the output", large.stdout.length / small.stdout.length, "≤", 11);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function main() {
  // Where it is set, Node parses those certificates before it runs any script. Nothing measured opens a connection.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const parts = { cold, start, editing, scale, shapes };
  const { values, positionals } = parseArgs({ options: { application: { type: "string" } }, allowPositionals: true });
  const chosen = positionals.length > 0 || values.application ? positionals : Object.keys(parts);
  const unknown = chosen.find((name) => !(name in parts));
  if (unknown) throw new Error(`No part "${unknown}". The parts are: ${Object.keys(parts).join(", ")}.`);
  const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, ${memory}, Node ${process.version}`);
  if (values.application) await application(values.application);
  for (const name of chosen) await parts[name]();
}

void main();
