import assert from "node:assert/strict";
import { checkFile, checkFiles } from "../../../server/src/analysis/check";
import { RULES } from "../../../server/src/rules";
import { projectOf, ROOT, sourceIn } from "../../support/project";

const ENTITY = "@Entity data class User(@Id var id: Long = 0)";
const severities = (fixture) => checkFiles(projectOf(fixture).sources()).findings.map((finding) => finding.severity);

describe("checking", () => {
  it("refuses a file whose classes inherit too deeply, and checks the others", () => {
    const chain = [...Array(70).keys()]
      .map((i) => `@Transactional class C${i + 1} : C${i}() { fun f${i}() {} }`)
      .join("\n");
    const project = projectOf(`//- Deep.kt\nopen class C0\n${chain}\n//- User.kt\n${ENTITY}`);
    const { findings, problems } = checkFiles(project.sources());
    assert.deepEqual(
      problems.map(({ message }) => message),
      ["`C65` inherits through more than 64 levels"],
    );
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ["jpa-data-class"],
    );
  });

  it("takes a rule's severity from the settings", () => {
    const under = (level) => severities(`${ENTITY}\n//- .ktlens.json\n{ "rules": { "jpa-data-class": "${level}" } }`);
    assert.deepEqual([under("error"), under("info"), under("off")], [["error"], ["info"], []]);
  });

  it("passes over excluded files", () =>
    assert.deepEqual(severities(`//- old/User.kt\n${ENTITY}\n//- .ktlens.json\n{ "exclude": ["old/**"] }`), []));

  it("keeps a file's findings until something that they rest on changes", () => {
    const project = projectOf(`${ENTITY}\n//- Other.kt\npackage other\nfun f() = 1`);
    const first = checkFile(sourceIn(project));
    project.setFile(`${ROOT}Other.kt`, "package other\nfun f() = 2");
    assert.equal(checkFile(sourceIn(project)), first);
    project.setFile(`${ROOT}.ktlens.json`, '{ "rules": { "jpa-data-class": "off" } }');
    assert.deepEqual(checkFile(sourceIn(project)), []);
  });

  it("reports a file that was only partly understood, and checks the rest of it", () => {
    const { findings, problems } = checkFiles(projectOf(`${ENTITY}\n\nfun broken(: {`).sources());
    assert.equal(findings.length, 1);
    assert.match(problems[0].message, /only partly understood.*line 3/);
  });

  it("charges a rule's fault to the file, and runs the other rules", () => {
    const faulty = RULES.find((rule) => rule.id !== "jpa-data-class");
    const { check } = faulty;
    faulty.check = () => assert.fail("boom");
    try {
      const { findings, problems } = checkFiles(projectOf(ENTITY).sources(), { exhaustive: true });
      assert.equal(findings.length, 1);
      assert.match(problems[0].message, /internal error.*boom/);
    } finally {
      faulty.check = check;
    }
  });
});
