import assert from "node:assert/strict";
import { jarsOf, judge, LIBRARIES, sharesOf, summaryOf, type Library, type Verdict } from "./libraries";

const LEAST_EXACT_SHARE = 0.95;
/** It is small, and two of its classes delegate to a library's interface. */
const LOWER_SHARES = { "com.netflix.graphql.dgs:graphql-dgs:5.5.1": 0.92 };
const GREATEST_WRONG_SHARE = 0.005;

describe("the JVM model on released libraries", () => {
  const verdicts = new Map<Library, Verdict>();

  async function verdictOn(library: Library) {
    if (!verdicts.has(library)) verdicts.set(library, judge(library, await jarsOf(LIBRARIES)));
    return verdicts.get(library);
  }

  for (const library of LIBRARIES) {
    it(`agrees with the class files of ${library.coordinate}`, async () => {
      const verdict = await verdictOn(library);
      const report = [summaryOf(verdict), ...verdict.wrong].join("\n");
      const { exact, wrong } = sharesOf([verdict]);
      assert.deepEqual(verdict.unread, [], "files with a declaration that was not read");
      assert.deepEqual(verdict.lost, [], "declarations that the class files have and the model lacks");
      assert.ok(
        exact >= (LOWER_SHARES[library.coordinate] ?? LEAST_EXACT_SHARE) && wrong <= GREATEST_WRONG_SHARE,
        report,
      );
    });
  }

  it("has 97% of all members and 95% of all generic signatures exact, and at most 0.2% of either wrong", async () => {
    const all: Verdict[] = [];
    for (const library of LIBRARIES) all.push(await verdictOn(library));
    const [members, signatures] = [sharesOf(all), sharesOf(all.map((each) => each.signatures))];
    const report = [JSON.stringify({ members, signatures }), ...all.flatMap((each) => each.signatures.wrong)].join(
      "\n",
    );
    assert.ok(members.exact >= 0.97 && signatures.exact >= 0.95, report);
    assert.ok(members.wrong <= 0.002 && signatures.wrong <= 0.002, report);
  });
});
