/** For tables of shapes, where markers and whole files would bury what each row is about. */
import assert from "node:assert/strict";
import { projectOf } from "../../support/project";
import { applyFix, findingsOf } from "../../support/rules";

export function outcomesOf(rule: string) {
  const options = { rules: new Set([rule]) };
  const findings = (fixture: string) => {
    const found = findingsOf(projectOf(fixture), options);
    assert.equal(
      findingsOf(projectOf(fixture), { ...options, exhaustive: true }).length,
      found.length,
      "`concerns` misses a file",
    );
    return found;
  };
  return {
    findings,
    /** The text under each finding. */
    flagged: (fixture: string) => findings(fixture).map(({ file, span }) => file.slice(span)),
    /** The titles of the first finding's fixes. */
    offered: (fixture: string) =>
      findings(fixture)[0]
        .fixes()
        .map(({ title }) => title),
    /** The text of all files after the fix, which must clear a finding. */
    fixed(title: string, fixture: string) {
      const project = projectOf(fixture);
      const before = findingsOf(project, options);
      const fix = before.flatMap((finding) => finding.fixes()).find((each) => each.title.includes(title));
      assert.ok(fix, `no fix "${title}"`);
      applyFix(project, fix);
      assert.equal(findingsOf(project, options).length, before.length - 1);
      return project
        .filesOfKind("kotlin", "java", "xml")
        .map(({ text }) => text)
        .join("\n");
    },
  };
}
