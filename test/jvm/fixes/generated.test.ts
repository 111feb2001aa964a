/** KTLENS_FIXES sets how many fixes are tried, and KTLENS_SEED the first seed. */
import assert from "node:assert/strict";
import { filesOfProgram } from "../../support/fixes/programs";
import { generate } from "./generator";
import { listing, runAll, variantsOf } from "./trials";

const WANTED = Number(process.env.KTLENS_FIXES ?? 80);
const FIRST_SEED = Number(process.env.KTLENS_SEED ?? 1);

it(`${WANTED} fixes of generated programs compile and run, and no safe one changes the output`, async () => {
  const trials = [];
  let count = 0;
  for (let seed = FIRST_SEED; count < WANTED; seed++) {
    assert.ok(seed - FIRST_SEED < WANTED * 3, "too few of the programs are offered a fix");
    const { program, reference, build } = generate(seed);
    const variants = variantsOf(filesOfProgram(program, build));
    if (variants.length > 0) trials.push({ seed, reference: filesOfProgram(reference, build), variants });
    count += variants.length;
  }
  const runs = await runAll(
    trials.flatMap(({ reference, variants }) => [reference, ...variants.map(({ files }) => files)]),
  );

  const faults = trials.flatMap(({ seed, reference, variants }) => {
    const expected = runs.get(reference);
    if (expected?.end !== "prints")
      return `seed ${seed}: the program ${expected?.end}: ${expected?.text}\n${listing(reference)}`;
    return variants.flatMap(({ fix, files }) => {
      const run = runs.get(files);
      const isSound = run?.end === "prints" && (!fix.safe || run.text === expected.text);
      return isSound ? [] : `seed ${seed}: after "${fix.title}" it ${run?.end}: ${run?.text}\n${listing(files)}`;
    });
  });
  if (process.env.KTLENS_FIXES) {
    const all = trials.flatMap(({ reference, variants }) => variants.map((each) => ({ ...each, reference })));
    const changing = all.filter(({ files, reference }) => runs.get(files)?.text !== runs.get(reference)?.text);
    console.log(
      `${trials.length} programs, ${count} fixes, ${all.filter(({ fix }) => fix.safe).length} of them safe; ${changing.length} change the output`,
    );
  }
  assert.equal(faults.length, 0, faults.join("\n"));
});
