import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, statSync } from "node:fs";
import { bytes, temporaryFolder } from "../unit/host/temporary-folder";
import { ADVISED, ENTITY, jsonOf, ktlens } from "./cli-runner";

const FIXED = ADVISED.replace("    @", "    @JvmOverloads\n    @");
const GBK_COMMENT = bytes("// ", [0xd3, 0xc3, 0xbb, 0xa7], "\r\n");
const inGbk = (text: string) => bytes(GBK_COMMENT, text.replaceAll("\n", "\r\n").trimEnd());

const FIX_INFOS = "check --fix --min-severity info";

const read = (folder: string, name: string) => readFileSync(`${folder}/${name}`, "utf8");

describe("ktlens check --fix", () => {
  it("applies the safe fixes, reports what is left, and then has nothing to do", () => {
    const folder = temporaryFolder({ "Catalog.kt": ADVISED, "Customer.kt": ENTITY });
    const report = jsonOf(folder, FIX_INFOS);
    assert.deepEqual([read(folder, "Catalog.kt"), read(folder, "Customer.kt")], [FIXED, ENTITY]);
    assert.deepEqual(
      report.fixed.map(({ file }) => file),
      ["Catalog.kt"],
    );
    assert.deepEqual(
      report.findings.map(({ rule }) => rule),
      ["jpa-data-class"],
    );
    const { ino } = statSync(`${folder}/Catalog.kt`);
    assert.deepEqual(jsonOf(folder, FIX_INFOS).fixed, []);
    assert.equal(statSync(`${folder}/Catalog.kt`).ino, ino);
  });

  it("leaves infos alone, and says so, unless a flag asks for them", () => {
    const folder = temporaryFolder({ "Catalog.kt": ADVISED });
    assert.match(ktlens(folder, "check --fix").stdout, /^1 info left alone; --rule or --min-severity info/m);
    assert.equal(read(folder, "Catalog.kt"), ADVISED);
    const { stdout, stderr } = ktlens(folder, "check --diff");
    assert.deepEqual([stdout, /1 info left alone/.test(stderr)], ["", true]);
    for (const flag of ["--rule annotated-default-args", "--fail-on info"]) {
      assert.match(ktlens(folder, `check --diff ${flag}`).stdout, /^\+ +@JvmOverloads/m);
    }
  });

  it("applies the others with --unsafe-fixes", () => {
    const folder = temporaryFolder({ "Customer.kt": ENTITY });
    const { status, stdout } = ktlens(folder, "check --fix --unsafe-fixes");
    assert.deepEqual([status, stdout], [0, "Applied 1 fix in 1 file.\nChecked 1 file: no findings.\n"]);
    assert.match(read(folder, "Customer.kt"), /override fun equals/);
  });

  it("keeps the encoding, the line ends and the mode", () => {
    const folder = temporaryFolder({ "Catalog.kt": inGbk(ADVISED) });
    chmodSync(`${folder}/Catalog.kt`, 0o750);
    ktlens(folder, FIX_INFOS);
    assert.deepEqual(readFileSync(`${folder}/Catalog.kt`), inGbk(FIXED));
    assert.equal(statSync(`${folder}/Catalog.kt`).mode & 0o777, 0o750);
  });

  it("declines a read-only file with the reason, and fixes the others", () => {
    const other = `package other\n${ADVISED}`;
    const folder = temporaryFolder({ "A.kt": ADVISED, "B.kt": other });
    chmodSync(`${folder}/A.kt`, 0o444);
    const { stdout, stderr } = ktlens(folder, FIX_INFOS);
    assert.equal(stderr, "ktlens: did not fix A.kt: it is read-only\n");
    assert.match(stdout, /^A\.kt:5:14: info/);
    assert.deepEqual([read(folder, "A.kt"), read(folder, "B.kt")], [ADVISED, `package other\n${FIXED}`]);
  });

  it("declines a file that it cannot read in full, in a patch too", () => {
    const conflicted = `${ADVISED}<<<<<<< HEAD\nval a = 1\n=======\nval a = 2\n>>>>>>> topic\n`;
    const folder = temporaryFolder({ "A.kt": conflicted });
    assert.equal(ktlens(folder, FIX_INFOS).stderr, "ktlens: did not fix A.kt: it is only partly understood\n");
    assert.equal(read(folder, "A.kt"), conflicted);
    assert.equal(ktlens(folder, "check --diff --min-severity info").stdout, "");
  });
});

describe("ktlens check --diff", () => {
  it("changes nothing, and prints a patch that git applies to the same bytes as --fix", () => {
    const name = "my src/Catalogué.kt";
    const folder = temporaryFolder({ [name]: inGbk(ADVISED), "B.kt": `\ufeffpackage other;${ADVISED}` });
    const { bytes: patch, stderr } = ktlens(folder, `${FIX_INFOS} --diff`);
    assert.deepEqual(readFileSync(`${folder}/${name}`), inGbk(ADVISED));
    assert.equal(stderr, "ktlens: 2 findings; --fix would apply 2 fixes in 2 files\n");
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: folder, input: patch });
    assert.deepEqual(readFileSync(`${folder}/${name}`), inGbk(FIXED));
    assert.equal(read(folder, "B.kt"), `\ufeffpackage other;${FIXED}`);
  });
});
