import assert from "node:assert/strict";
import { AWKWARD } from "../../support/fixes/awkward";
import { filesOfProgram, OLDER } from "../../support/fixes/programs";
import { listing, runAll, variantsOf } from "./trials";

describe("every fix of an awkward program compiles, and keeps what the program prints", () => {
  const programs = Object.values(AWKWARD).flat();
  let trials;
  let runs: Awaited<ReturnType<typeof runAll>>;

  before(async () => {
    trials = programs.map(({ program, build = OLDER, prints }) => {
      const original = filesOfProgram(program, build);
      const variants = variantsOf(original);
      return {
        original,
        variants,
        needed: [
          ...(prints === undefined && variants.length > 0 ? [original] : []),
          ...variants.map(({ files }) => files),
        ],
      };
    });
    runs = await runAll(trials.flatMap(({ needed }) => needed));
  });

  for (const [i, { name, prints, verdicts }] of programs.entries()) {
    it(name, () => {
      const { original, variants } = trials[i];
      const offered = Object.values(verdicts).filter((verdict) => typeof verdict === "string");
      assert.ok(variants.length >= offered.length, "a fix is missing");
      for (const { fix, files } of variants) {
        const text = prints ?? runs.get(original)?.text;
        assert.deepEqual(
          { [fix.title]: runs.get(files) },
          { [fix.title]: { end: "prints", text } },
          `${fix.title}: ${JSON.stringify([runs.get(files), text])}\n${listing(files)}`,
        );
      }
    });
  }
});
