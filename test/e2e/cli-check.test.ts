import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { checkFiles } from "../../server/src/analysis/check";
import { generateApp } from "../support/generated-app";
import { projectOf } from "../support/project";
import { bytes, temporaryFolder } from "../unit/host/temporary-folder";
import { ADVISED, BINARY, ENTITY, jsonOf, ktlens } from "./cli-runner";

const MYBATIS = {
  "src/User.kt": 'package app\n\ndata class User(val name: String, val role: String = "user")\n',
  "src/UserMapper.kt": "package app\n\ninterface UserMapper {\n    fun all(): List<User>\n}\n",
  "resources/UserMapper.xml":
    '<mapper namespace="app.UserMapper">\n  <select id="all" resultType="app.User">select * from users</select>\n</mapper>\n',
};

const placesOf = ({ findings }) => findings.map(({ rule, file, line, column }) => `${file}:${line}:${column} ${rule}`);

describe("ktlens check", () => {
  it("prints the place, an excerpt, the evidence and the fixes", () => {
    const { status, stdout, stderr } = ktlens(temporaryFolder(MYBATIS), "check");
    assert.deepEqual(stdout.split("\n").slice(0, 3), [
      "src/User.kt:3:12: warning mybatis-default-args",
      '   3 | data class User(val name: String, val role: String = "user")',
      "     |            ^^^^",
    ]);
    assert.match(stdout, /^ {2}see: resources\/UserMapper\.xml:2:\d+: /m);
    assert.match(stdout, /^ {2}fix: .*secondary constructor/m);
    assert.match(stdout, /^Checked 2 files: 1 warning\.$/m);
    assert.deepEqual([status, stderr], [1, ""]);
  });

  it("finds, with all its short cuts, what a run that gives every file to every rule finds", () => {
    const app = generateApp(30);
    const expected = checkFiles(projectOf(app).sources(), { exhaustive: true }).findings.map(({ message }) => message);
    const { findings } = jsonOf(temporaryFolder(Object.fromEntries(app)), "check");
    assert.ok(expected.length > 30);
    assert.deepEqual(
      findings.map(({ message }) => message),
      expected,
    );
  });

  it("prints JSON with paths from the working folder", () => {
    const report = jsonOf(`${temporaryFolder({ "a/x.txt": "", "my src/Kundé.kt": ENTITY })}/a`, "check ..");
    const [{ message, fixes, withheld, related, ...place }] = report.findings;
    const range = { line: 4, column: 12, endLine: 4, endColumn: 20 };
    assert.deepEqual(place, { rule: "jpa-data-class", severity: "warning", file: "../my src/Kundé.kt", ...range });
    assert.match(message, /hashCode/);
    assert.deepEqual([typeof fixes[0].title, fixes[0].safe, withheld], ["string", false, []]);
    assert.ok(Array.isArray(related));
    assert.deepEqual([report.files, report.skipped], [1, []]);
  });

  it("prints SARIF that is valid against its schema", () => {
    const folder = temporaryFolder({ ...MYBATIS, "my src/#1.kt": ENTITY, "Binary.kt": bytes([0, 0, 0xff, 0xff, 1]) });
    const log = JSON.parse(ktlens(folder, "check --format sarif").stdout);
    const schema = JSON.parse(
      readFileSync(require.resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"), "utf8"),
    );
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    assert.ok(validate(log), JSON.stringify(validate.errors));
    assert.ok(!validate({ ...log, runs: [{ results: [] }] }), "the schema must be able to fail");
    const [{ results, tool, invocations }] = log.runs;
    assert.deepEqual(
      results.map(({ ruleIndex, locations }) => [
        tool.driver.rules[ruleIndex].id,
        locations[0].physicalLocation.artifactLocation.uri,
      ]),
      [
        ["jpa-data-class", "my%20src/%231.kt"],
        ["mybatis-default-args", "src/User.kt"],
      ],
    );
    assert.ok(results[1].fixes.length > 0 && results[1].relatedLocations.length > 0);
    assert.equal(invocations[0].toolExecutionNotifications.length, 1);
  });

  it("prints one GitHub annotation for each finding, whatever the file's name", () => {
    const { stdout } = ktlens(temporaryFolder({ "a,b%\n::error::.kt": ENTITY }), "check --format github");
    const start = "::warning file=a%2Cb%25%0A%3A%3Aerror%3A%3A.kt,line=4,endLine=4,col=12,endColumn=20,title=";
    assert.ok(stdout.startsWith(start), stdout);
    assert.equal(stdout.indexOf("\n"), stdout.length - 1);
  });

  it("fails at or above --fail-on", () => {
    const folder = temporaryFolder({ "warning/A.kt": ENTITY, "info/B.kt": ADVISED });
    const runs = [
      "info",
      "info --fail-on info",
      "warning --fail-on error",
      "warning --fail-on info",
      "warning --fail-on never",
    ];
    assert.deepEqual(
      runs.map((args) => ktlens(folder, `check ${args}`).status),
      [0, 1, 0, 1, 0],
    );
  });

  it("runs only the rules that --rule names", () => {
    const folder = temporaryFolder({ ...MYBATIS, "A.kt": ENTITY, "B.kt": ADVISED });
    const { findings } = jsonOf(folder, "check --rule jpa-data-class,jpa-final-entity --rule annotated-default-args");
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ["jpa-data-class", "annotated-default-args"],
    );
  });

  it("takes the compiler's version from --kotlin-version", () =>
    assert.equal(
      jsonOf(temporaryFolder({ "B.kt": ADVISED }), "check --kotlin-version 1.3.31").findings[0].severity,
      "warning",
    ));

  it("reads the project around one file, and reports on that file alone", () => {
    const report = jsonOf(temporaryFolder({ ...MYBATIS, "src/Other.kt": ENTITY }), "check src/User.kt");
    assert.deepEqual([report.files, placesOf(report)], [1, ["src/User.kt:3:12 mybatis-default-args"]]);
  });

  it("reads nothing else from the home folder for a file that lies in it", () => {
    const home = temporaryFolder({ ...MYBATIS, ".git/HEAD": "", "User.kt": MYBATIS["src/User.kt"], "src/User.kt": "" });
    assert.equal(ktlens(home, "check User.kt").status, 1);
    assert.equal(ktlens(home, "check User.kt", { env: { HOME: home, USERPROFILE: home } }).status, 0);
  });

  it("lists each file that it skipped, and checks the rest", () => {
    const folder = temporaryFolder({
      ".ktlens.json": '{ "exclude": ["Old.kt"] }',
      "A.kt": ENTITY,
      "Huge.kt": " ".repeat(3_000_000),
      "Old.kt": ENTITY,
      "UserMapper.xml": "<mapper><select></mapper>",
      "notes.txt": "",
    });
    const report = jsonOf(folder, "check . Old.kt notes.txt");
    assert.deepEqual(
      report.skipped.map(({ file }) => file),
      ["Huge.kt", "Old.kt", "UserMapper.xml", "notes.txt"],
    );
    assert.deepEqual(placesOf(report), ["A.kt:4:12 jpa-data-class"]);
  });

  it("says on which line a file is malformed, in every format", () => {
    const folder = temporaryFolder({ "application.yml": "mybatis:\n\tconfiguration: {}\n" });
    assert.match(ktlens(folder, "check").stdout, /^skipped application\.yml:2: malformed YAML/);
    assert.match(ktlens(folder, "check --format github").stdout, /^::notice file=application\.yml,line=2,/);
    assert.match(ktlens(folder, "check --format sarif").stdout, /"startLine": 2/);
    assert.equal(jsonOf(folder, "check").skipped[0].line, 2);
  });

  it("gives the same position in every encoding", () => {
    const [head, tail] = [
      'import jakarta.persistence.*\r\n\r\n@Entity(name = "',
      '") data class Customer(@Id var id: Long)',
    ];
    const folder = temporaryFolder({
      "gbk/A.kt": bytes(head, [0xd6, 0xd0, 0x81, 0x5c], tail),
      "latin1/A.kt": bytes(head, [0xe9, 0xe8], tail),
      "sjis/A.kt": bytes(head, [0x93, 0xfa, 0x95, 0x5c], tail),
      "utf16/A.kt": Buffer.from(`\ufeff${head}😀${tail}`, "utf16le"),
      "utf8/A.kt": `\ufeff${head}日本${tail}`.replaceAll("\r\n", "\r"),
    });
    const expected = ["gbk", "latin1", "sjis", "utf16", "utf8"].map((name) => `${name}/A.kt:3:33 jpa-data-class`);
    assert.deepEqual(placesOf(jsonOf(folder, "check")), expected);
  });

  it("sends no control character of a user's to the terminal, and no colour to a pipe", () => {
    const folder = temporaryFolder({ "\x1b[2J\x9b.kt": ENTITY.replace("data", "/*\x1b]0;x\x07*/ data") });
    for (const args of ["check", "check --format json", "check --format github", "members ."]) {
      assert.doesNotMatch(ktlens(folder, args).stdout, /(?!\n)\p{Control}/u, args);
    }
    assert.ok(ktlens(folder, "check", { env: { FORCE_COLOR: "1" } }).stdout.includes("\x1b[33mwarning"));
  });

  it("lets no file's name start a line", () => {
    const folder = temporaryFolder({ "a\n::error::b.kt": ENTITY.replace("@Id", "@Id @GeneratedValue") });
    assert.match(ktlens(folder, "check").stdout, /see: a␊::error::b\.kt:4/);
  });

  describe("with much output", () => {
    const classes = Array.from({ length: 600 }, (_, i) => `@Entity data class C${i}(@Id var id: Long)\n`).join("");
    const start = () =>
      spawn(process.execPath, [BINARY, "check", "--format", "json"], { cwd: temporaryFolder({ "A.kt": classes }) });

    it("cuts nothing off for a slow reader", async () => {
      const child = start();
      await once(child.stdout, "readable");
      await setTimeout(200);
      assert.equal(JSON.parse(await text(child.stdout)).findings.length, 600);
    });

    it("ends quietly, with the findings' status, when the reader leaves", async () => {
      const child = start();
      child.stdout.destroy();
      assert.deepEqual(await Promise.all([text(child.stderr), once(child, "exit")]), ["", [1, null]]);
    });
  });
});
