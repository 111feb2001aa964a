import assert from "node:assert/strict";
import { entryFor, sortByBaseline } from "../../../server/src/analysis/baseline";
import { checkFile } from "../../../server/src/analysis/check";
import { problemsOf } from "../../../server/src/analysis/file-problems";
import { baselineText } from "../../../server/src/config/baseline-file";
import { projectOf, ROOT, sourceIn } from "../../support/project";

const BASELINE = `${ROOT}.ktlens-baseline.json`;
const IMPORTS = "import org.springframework.scheduling.annotation.*\n";

/** What `after` marks anew, under a baseline of `before`. */
function newIn(before: string, after: string, settings = "{}") {
  const project = projectOf([["Main.kt", IMPORTS + before]]);
  const entries = checkFile(sourceIn(project)).map((finding) => entryFor(finding, ROOT.slice(0, -1)));
  assert.notEqual(entries.length, 0);
  project.setFile(BASELINE, baselineText(entries));
  project.setFile(`${ROOT}Main.kt`, IMPORTS + after);
  project.setFile(`${ROOT}.ktlens.json`, settings);
  return sortByBaseline(checkFile(sourceIn(project))).fresh.map(({ file, span }) => file.slice(span));
}

describe("the baseline", () => {
  const run = "@Async open fun run(times: Int = 1) {}";

  it("survives moved lines and changed bodies", () =>
    assert.deepEqual(
      newIn(`open class A { ${run} }`, `\n\nopen class A {\n  val x = 1\n  ${run.replace("{}", "{ x }")}\n}`),
      [],
    ));

  it("does not take a namesake in another class for the known one", () =>
    assert.deepEqual(newIn(`open class A { ${run} }`, `open class A\nopen class B { ${run} }`), ["run"]));

  it("lets each entry answer for one finding", () =>
    assert.deepEqual(
      newIn(`open class A { ${run} }`, `open class A { ${run}\n@Async open fun run(a: String, b: Int = 1) {} }`),
      ["run"],
    ));

  it("reports an info that has become a failure, but not one that a setting raised", () => {
    const before = `open class A { ${run} }`;
    assert.deepEqual(newIn(before, before.replace("@Async", "@Scheduled(fixedRate = 1)")), ["run"]);
    assert.deepEqual(newIn(before, before, '{ "rules": { "annotated-default-args": "error" } }'), []);
  });

  it("is written the same in whatever order the findings come", () => {
    const [a, b] = ["A.kt", "B.kt"].map((file) => ({ file, rule: "r", in: "", code: '"', severity: "info" }));
    assert.equal(baselineText([b, a]), baselineText([a, b]));
    assert.deepEqual(JSON.parse(baselineText([b, a])).findings, [a, b]);
    assert.deepEqual(JSON.parse(baselineText([])).findings, []);
  });

  for (const [text, cause] of [
    ["<<<<<<< HEAD\n{}", /conflict markers/],
    ["{", /malformed JSON/],
    ["null", /needs "version": 1/],
    ['{ "version": 1, "findings": [null] }', /finding 1 lacks/],
  ] as const) {
    it(`says what is wrong with ${JSON.stringify(text)}`, () => {
      const file = projectOf([]).setFile(BASELINE, text);
      assert.match((file && problemsOf(file)[0].message) ?? "", cause);
    });
  }
});
