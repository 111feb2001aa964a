import assert from "node:assert/strict";
import fc from "fast-check";
import { checkFile, checkFiles } from "../../../server/src/analysis/check";
import { fixAll } from "../../../server/src/analysis/fix-all";
import { applyEdits } from "../../../server/src/fixes/edits/edit";
import { generateApp } from "../../support/generated-app";
import { projectOf, ROOT } from "../../support/project";

const APP = generateApp(2);

/** Lines that change what names mean and what the rules say, wherever they land. */
const LINES = [
  "",
  "@jakarta.persistence.Entity",
  "@JvmOverloads",
  "@Transactional",
  "import androidx.room.Entity",
  "import shop.f0.*",
  "import shop.f1.Summary1 as Summary0",
  "package shop.f0",
  "package shop",
  "annotation class Entity",
  "typealias Summary1 = shop.f0.Detail0",
  "typealias Mapping = org.springframework.web.bind.annotation.GetMapping",
  "@Mapping fun extra(x: Int = 1) = x",
  "    final override fun equals(other: Any?) = true; final override fun hashCode() = 1",
  'data class Detail1(val id: Long, val note: String = "")',
  "val copied = Item0().copy()",
  "    arg-name-based-constructor-auto-mapping: false",
  '<select id="more" resultType="shop.f1.Summary1">select * from t</select>',
  "}",
];

const index = fc.nat(10_000);
const change = fc.oneof(
  fc.record({ kind: fc.constantFrom("insert", "replace"), file: index, at: index, line: fc.constantFrom(...LINES) }),
  fc.record({ kind: fc.constant("cut"), file: index, at: index, length: fc.nat(12) }),
  fc.record({ kind: fc.constantFrom("delete", "rename", "copy", "restore"), file: index }),
);

/** Makes one change to the texts, and gives the paths that it touched. */
function apply(files, { kind, file, at, line, length }) {
  const source = kind === "restore" ? APP : files;
  const [path, text] = [...source][file % source.size];
  if (kind === "insert" || kind === "replace") {
    const lines = text.split("\n");
    files.set(path, lines.toSpliced(at % lines.length, Number(kind === "replace"), line).join("\n"));
  } else if (kind === "cut") {
    const start = at % (text.length + 1);
    files.set(path, text.slice(0, start) + text.slice(start + length));
  } else if (kind === "restore") files.set(path, text);
  const moved = `other/${path}`;
  if (kind === "rename" || kind === "copy") files.set(moved, text);
  if (kind === "rename" || kind === "delete") files.delete(path);
  return [path, moved];
}

function changed(changes) {
  const files = new Map(APP);
  for (const each of changes) apply(files, each);
  return files;
}

function summary(findings) {
  return findings.map(({ rule, severity, file, span, message, related, fixes, withheld }) => ({
    where: `${file.path}:${span.start}-${span.end}`,
    ...{ rule, severity, message, related, withheld: withheld() },
    // An effect names symbols, which belong to one project.
    fixes: fixes().map((fix) => ({ ...fix, effect: undefined })),
  }));
}

function assertNoFault(project) {
  assert.deepEqual(
    project.sources().flatMap((file) => file.failure ?? []),
    [],
  );
}

describe("properties of a whole workspace", () => {
  it("starts from an application with findings of many rules", () => {
    const rules = new Set(checkFiles(projectOf(APP).sources()).findings.map((finding) => finding.rule));
    assert.ok(rules.size >= 6, [...rules].join());
  });

  it("after any series of changes, has the findings of a fresh run that parses everything", () =>
    fc.assert(
      fc.property(fc.array(change, { minLength: 4, maxLength: 12 }), (changes) => {
        const files = new Map(APP);
        const project = projectOf(files);
        const current = () => summary(project.sources().flatMap((file) => checkFile(file)));
        current();
        for (const each of changes) {
          for (const path of apply(files, each)) {
            if (files.has(path)) project.setFile(ROOT + path, files.get(path));
            else project.removeFile(ROOT + path);
          }
          const fresh = projectOf([...files].reverse());
          assert.deepEqual(current(), summary(checkFiles(fresh.sources(), { exhaustive: true }).findings));
          assertNoFault(fresh);
        }
      }),
      { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 25) },
    )).timeout(0);

  for (const unsafe of [false, true]) {
    it(`${unsafe ? "all" : "safe"} fixes parse, and a second run changes nothing`, () =>
      fc.assert(
        fc.property(fc.array(change, { maxLength: 5 }), (changes) => {
          const project = projectOf(changed(changes));
          const paths = project.sources().map((file) => file.path);
          const gaps = () => project.sources().reduce((sum, file) => sum + file.syntax.gaps.length, 0);
          const gapsBefore = gaps();
          for (const { path, before, after, edits } of fixAll(project, paths, { unsafe }).files) {
            assert.equal(project.file(path).text, before);
            assert.equal(applyEdits(before, edits), after);
            project.setFile(path, after);
          }
          assert.ok(gaps() <= gapsBefore);
          assert.deepEqual(fixAll(project, paths, { unsafe }).applied, []);
          assertNoFault(project);
        }),
        { seed: 2, numRuns: Number(process.env.PROPERTY_RUNS ?? 15) },
      )).timeout(0);
  }

  it("fixes every finding of the unchanged application that has a fix", () => {
    const project = projectOf(APP);
    const { files, applied } = fixAll(
      project,
      project.sources().map((file) => file.path),
      { unsafe: true },
    );
    for (const { path, after } of files) project.setFile(path, after);
    assert.ok(applied.length >= 6);
    assert.deepEqual(summary(checkFiles(project.sources()).findings.filter((each) => each.fixes().length > 0)), []);
  });
});
