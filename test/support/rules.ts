/** The three helpers behind rule tests. Fixtures are described in fixture.ts. */
import assert from "node:assert/strict";
import { checkFiles, type CheckOptions, type Finding } from "../../server/src/analysis/check";
import { applyEdits, groupByFile } from "../../server/src/fixes/edits/edit";
import type { Fix } from "../../server/src/fixes/fix";
import type { Project } from "../../server/src/store/project";
import { parseFixture } from "./fixture";
import { projectOf, ROOT } from "./project";

/**
 * Asserts that the findings are exactly those marked `^^^ severity rule-id`, and returns them.
 * A rule that no marker names may add infos. With `rule`, only that rule runs.
 */
export function checkFindings(fixture: string, rule?: string) {
  const { files, markers } = parseFixture(fixture);
  const options = { rules: rule ? new Set([rule]) : undefined };
  const all = findingsOf(projectOf(files), options);
  const exhaustive = findingsOf(projectOf(files), { ...options, exhaustive: true });
  assert.deepEqual(all.map(describe), exhaustive.map(describe), "a rule's `concerns` misses a file");

  const isJudged = (finding: Finding) =>
    finding.severity !== "info" || rule || markers.some((marker) => marker.label.endsWith(` ${finding.rule}`));
  const findings = all.filter(isJudged);
  const expected = markers.map(({ path, start, end, label }) => mark(path, files.get(path) ?? "", start, end, label));
  assert.deepEqual(findings.map(describe).sort(), expected.sort());
  return findings;
}

/**
 * Applies the first fix whose title holds `title`, and asserts that the files in `after` come out so, that no other
 * changes, and that the fix clears its finding and raises no new one. Returns the fix.
 */
export function checkFix(title: string, before: string, after: string) {
  const { files } = parseFixture(before);
  const project = projectOf(files);
  const findings = findingsOf(project);
  const offer = offersOf(findings).find(({ fix }) => fix.title.includes(title));
  assert.ok(offer, `no fix "${title}" among: ${offersOf(findings).map(({ fix }) => fix.title)}`);
  applyFix(project, offer.fix);
  for (const [path, text] of new Map([...files, ...parseFixture(after).files])) {
    assert.equal(project.file(ROOT + path)?.text, text);
  }

  const allowed = findings.filter((finding) => finding !== offer.finding).map((finding) => finding.rule);
  for (const finding of findingsOf(project)) {
    assert.ok(allowed.includes(finding.rule), `after the fix: ${describe(finding)}`);
    allowed.splice(allowed.indexOf(finding.rule), 1);
  }
  return offer.fix;
}

/** Asserts that the fixture has a finding, and that none offers a fix whose title holds `title`. */
export function checkNoFix(title: string, fixture: string) {
  const findings = findingsOf(projectOf(fixture));
  assert.notEqual(findings.length, 0, "the fixture has no finding");
  const titles = offersOf(findings).map(({ fix }) => fix.title);
  assert.deepEqual(
    titles.filter((each) => each.includes(title)),
    [],
  );
}

/** Asserts that a fix whose title holds `title` is withheld, for a reason that matches. */
export function checkWithheld(title: string, reason: RegExp, fixture: string) {
  checkNoFix(title, fixture);
  const withheld = findingsOf(projectOf(fixture)).flatMap((finding) => finding.withheld());
  assert.match(withheld.find((each) => each.title.includes(title))?.reason ?? "it is not withheld", reason);
}

/** Every finding in the project. A source that does not parse, or a rule that throws, fails the test. */
export function findingsOf(project: Project, options: CheckOptions = {}) {
  const sources = project.filesOfKind("kotlin", "java", "groovy");
  const { findings, problems } = checkFiles(sources, options);
  for (const finding of findings) finding.fixes();
  const failures = [...problems.map((problem) => problem.message), ...sources.flatMap((file) => file.failure ?? [])];
  assert.deepEqual(failures, []);
  return findings;
}

export function applyFix(project: Project, fix: Fix) {
  for (const [path, edits] of groupByFile(fix.edits)) {
    project.setFile(path, applyEdits(project.file(path)?.text ?? "", edits));
  }
}

function offersOf(findings: Finding[]) {
  return findings.flatMap((finding) => finding.fixes().map((fix) => ({ finding, fix })));
}

function describe({ file, span, severity, rule }: Finding) {
  return mark(file.path.slice(ROOT.length), file.text, span.start, span.end, `${severity} ${rule}`);
}

function mark(path: string, text: string, start: number, end: number, label: string) {
  const lines = text.slice(0, start).split("\n");
  return `${path}:${lines.length}:${(lines.at(-1) ?? "").length + 1} «${text.slice(start, end)}» ${label}`;
}
