/** The verdicts. test/jvm/fixes compiles and runs what they let through. */
import assert from "node:assert/strict";
import { AWKWARD } from "../../support/fixes/awkward";
import { filesOfProgram, OLDER } from "../../support/fixes/programs";
import { projectOf } from "../../support/project";
import { findingsOf } from "../../support/rules";

for (const [kind, programs] of Object.entries(AWKWARD)) {
  describe(`the judge, on ${kind.toLowerCase()}`, () => {
    for (const { name, program, build = OLDER, verdicts } of programs) {
      it(name, () => {
        const findings = findingsOf(projectOf(filesOfProgram(program, build)));
        const offers = findings.flatMap((finding) => [...finding.fixes(), ...finding.withheld()]);
        for (const [title, expected] of Object.entries(verdicts)) {
          const given = offers
            .filter((offer) => offer.title.includes(title))
            .map((offer) => ("reason" in offer ? offer.reason : offer.safe ? "safe" : "unsafe"));
          assert.notEqual(given.length, 0, `no "${title}" among: ${offers.map((offer) => offer.title)}`);
          for (const verdict of given)
            assert.match(verdict, typeof expected === "string" ? RegExp(`^${expected}$`) : expected);
        }
        for (const offer of offers)
          assert.ok(!("safe" in offer) || offer.safe || offer.mayChange, `${offer.title} names no risk`);
      });
    }
  });
}
