/** What lets a team turn KtLens on in an old code base. The matching itself is in test/unit/analysis/. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { SaxesParser } from "saxes";
import { temporaryFolder, writeTree } from "../unit/host/temporary-folder";
import { ADVISED, BINARY, ENTITY, jsonOf, ktlens } from "./cli-runner";

const entity = (name) => ENTITY.replace("Customer", name);
const baselineIn = (folder) => JSON.parse(readFileSync(`${folder}/.ktlens-baseline.json`, "utf8"));
const filesIn = ({ findings }) => findings.map(({ file }) => file);

describe("ktlens baseline", () => {
  it("hides what it lists, from --fix too, and lets a new finding through", () => {
    const folder = temporaryFolder({ "src/A.kt": entity("A") });
    assert.equal(ktlens(folder, "baseline").stdout, ".ktlens-baseline.json lists 1 finding: 1 added, 0 removed.\n");
    assert.deepEqual(baselineIn(folder), {
      version: 1,
      findings: [{ file: "src/A.kt", rule: "jpa-data-class", in: "A", code: "A", severity: "warning" }],
    });
    const { status, stdout } = ktlens(folder, "check --fix --unsafe-fixes");
    assert.deepEqual(
      [status, stdout],
      [0, "Applied 0 fixes in 0 files.\nChecked 1 file: no new findings; 1 in the baseline.\n"],
    );

    writeTree(folder, { "src/A.kt": `${entity("New")}@Entity data class A(@Id var id: Long = 0)\n` });
    const report = jsonOf(`${folder}/src`, "check");
    assert.deepEqual([report.findings.map(({ line }) => line), report.baseline], [[4], { known: 1, stale: 0 }]);
    assert.equal(jsonOf(folder, "check --no-baseline").findings.length, 2);
  });

  it("prunes only stale entries, and keeps those of files that it did not or could not read", () => {
    const folder = temporaryFolder({ "a/A.kt": entity("A"), "a/B.kt": entity("B"), "c/C.kt": entity("C") });
    ktlens(folder, "baseline");
    rmSync(`${folder}/a/A.kt`);
    rmSync(`${folder}/c/C.kt`);
    writeTree(folder, { "a/B.kt": Buffer.from([0, 0, 0, 1, 2, 3]), "a/D.kt": entity("D") });
    assert.match(ktlens(folder, "check").stdout, /has 2 stale entries; "ktlens baseline --prune"/);
    ktlens(folder, "baseline --prune a");
    assert.deepEqual(filesIn(baselineIn(folder)), ["a/B.kt", "c/C.kt"]);
  });

  it("stops at a file that it cannot read, and leaves it as it is", () => {
    const folder = temporaryFolder({ "A.kt": ENTITY, ".ktlens-baseline.json": '{ "version": 2 }' });
    for (const command of ["check", "baseline"]) {
      const { status, stderr } = ktlens(folder, command);
      assert.deepEqual([status, /^ktlens: \.ktlens-baseline\.json: its format version is 2/.test(stderr)], [2, true]);
    }
    assert.deepEqual(baselineIn(folder), { version: 2 });
  });
});

describe("ktlens check, by severity", () => {
  const infos = Object.fromEntries([...Array(11).keys()].map((i) => [`C${i}.kt`, `package p${i}\n${ADVISED}`]));

  it("folds more than ten infos in text, unless they are asked for", () => {
    const folder = temporaryFolder({ ...infos, "A.kt": ENTITY });
    const { stdout } = ktlens(folder, "check");
    assert.doesNotMatch(stdout, /: info /);
    assert.match(stdout, /1 warning, 11 infos\.\n11 infos \(annotated-default-args\) are not listed/);
    assert.equal(ktlens(folder, "check --min-severity info").stdout.match(/: info /g)?.length, 11);
    assert.equal(jsonOf(folder, "check").findings.length, 12);
  });

  it("shows nothing below the minimum, which the flag sets over the settings", () => {
    const folder = temporaryFolder({ "A.kt": ENTITY, "B.kt": ADVISED, ".ktlens.json": '{ "minSeverity": "error" }' });
    const { status, stdout } = ktlens(folder, "check");
    assert.deepEqual([status, stdout], [0, "Checked 2 files: no findings; 2 below the minimum severity.\n"]);
    assert.equal(ktlens(folder, "check --fail-on warning").status, 1);
    assert.deepEqual(filesIn(jsonOf(folder, "check --min-severity warning")), ["A.kt"]);
  });
});

describe("ktlens check, where it could not look", () => {
  it("counts what an unread plugin holds back, and names the setting that releases it", () => {
    const folder = temporaryFolder({
      "build.gradle.kts": 'plugins {\n  kotlin("jvm") version "2.1.20"\n  id("com.acme.house") version "1"\n}\n',
      "src/main/kotlin/A.kt": "import jakarta.persistence.*\n@Entity class A(@Id val id: Long)\n",
    });
    const { status, stdout } = ktlens(folder, "check");
    assert.equal(status, 0);
    assert.match(
      stdout,
      /; 1 held back\.\n.*com\.acme\.house.*\{ "build": \{ "understood": true \} \} in \.ktlens\.json/,
    );
    const [{ cause, ...held }] = jsonOf(folder, "check").heldBack;
    assert.deepEqual(held, { rule: "jpa-no-arg-constructor", module: ".", count: 1 });
    assert.match(cause, /com\.acme\.house/);

    writeTree(folder, { ".ktlens.json": '{ "build": { "understood": true } }' });
    const { findings, heldBack } = jsonOf(folder, "check");
    assert.deepEqual([findings.map(({ rule }) => rule), heldBack], [["jpa-no-arg-constructor"], []]);
  });

  it("still parses where the address space is too small for WebAssembly's guard regions", () => {
    const script = 'ulimit -v 8000000 && exec "$0" "$1" check';
    const cwd = temporaryFolder({ "A.kt": ENTITY });
    const { status, stdout } = spawnSync("sh", ["-c", script, process.execPath, BINARY], { cwd, encoding: "utf8" });
    assert.deepEqual([status, /^Checked 1 file: 1 warning\.$/m.test(stdout)], [1, true]);
  });

  it("does not count a file that the parser gave up on as checked", () => {
    const deep = `${ENTITY}val deep = ${"(".repeat(5000)}1${")".repeat(5000)}\n`;
    const { files, skipped } = jsonOf(temporaryFolder({ "A.kt": deep, "B.kt": "class B" }), "check");
    assert.deepEqual([files, skipped.length], [1, 1]);
  });

  it("names a misspelt suppression, and an idle one on request, without failing", () => {
    const folder = temporaryFolder({ "A.kt": "// ktlens-ignore jpa-dataclass, jpa-final-entity\nclass A\n" });
    const { status, stdout } = ktlens(folder, "check");
    assert.deepEqual([status, /^A\.kt:1:18: .*did you mean "jpa-data-class"\?\n\nChecked/.test(stdout)], [0, true]);
    const { suppressions } = jsonOf(folder, "check --report-unused-suppressions");
    assert.deepEqual(
      suppressions.map(({ kind, rule }) => `${kind} ${rule}`),
      ["unknown jpa-dataclass", "unused jpa-final-entity"],
    );
  });
});

describe("ktlens check, for other services", () => {
  const name = 'a <"&>.kt';

  it("prints Checkstyle's XML, in which names stay text", () => {
    const tags: Record<string, Record<string, string>> = {};
    const parser = new SaxesParser();
    parser.on("opentag", (tag) => (tags[tag.name] = tag.attributes));
    parser.write(ktlens(temporaryFolder({ [name]: ENTITY }), "check --format checkstyle").stdout).close();
    const { message, ...error } = tags.error;
    assert.deepEqual(
      [tags.file.name, error],
      [name, { line: "4", column: "12", severity: "warning", source: "ktlens.jpa-data-class" }],
    );
    assert.match(message, /`Customer`/);
  });

  it("prints GitLab's report, with fingerprints that survive moved lines", () => {
    const reportOf = (text) => JSON.parse(ktlens(temporaryFolder({ [name]: text }), "check --format gitlab").stdout);
    const [[before], [after, other]] = [ENTITY, `\n${ENTITY}@Entity data class B(@Id var id: Long = 0)`].map(reportOf);
    assert.deepEqual(
      [before.check_name, before.severity, before.location],
      ["jpa-data-class", "major", { path: name, lines: { begin: 4, end: 4 } }],
    );
    assert.deepEqual([after.location.lines.begin, after.fingerprint], [5, before.fingerprint]);
    assert.notEqual(other.fingerprint, before.fingerprint);
  });

  it("leaves no relative link in SARIF's help", () => {
    const { runs } = JSON.parse(
      ktlens(temporaryFolder({ "A.kt": ENTITY, "B.kt": ADVISED }), "check --format sarif").stdout,
    );
    assert.equal(runs[0].tool.driver.rules.length, 2);
    for (const { help } of runs[0].tool.driver.rules) assert.doesNotMatch(help.markdown, /\]\((?!https?:)[^)\s]+\)/);
  });
});
