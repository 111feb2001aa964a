/** KTLENS_FIXES sets how many fixes are tried, and KTLENS_SEED the first seed. */
import assert from "node:assert/strict";
import { filesOfProgram } from "../../support/fixes/programs";
import { generate } from "./generator";
import { listing, runAll, variantsOf } from "./trials";

const WANTED = Number(process.env.KTLENS_FIXES ?? 80);
const FIRST_SEED = Number(process.env.KTLENS_SEED ?? 1);

it(`${WANTED} fixes of generated programs compile and run, and no safe one changes the output`, async () => {
  const trials = [];
  for (let seed = FIRST_SEED; trials.length < WANTED; seed++) {
    assert.ok(seed - FIRST_SEED < WANTED * 3, "too few of the programs are offered a fix");
    const generated = generate(seed);
    const reference = filesOfProgram(generated.reference, generated.build);
    for (const variant of variantsOf(filesOfProgram(generated.program, generated.build)))
      trials.push({ seed, reference, ...variant });
  }
  const safe = trials.filter(({ fix }) => fix.safe);
  assert.ok(safe.length > trials.length / 10, "too few of the fixes are safe");
  const runs = await runAll([
    ...new Set([...trials.map(({ files }) => files), ...safe.map(({ reference }) => reference)]),
  ]);

  const faults = trials.flatMap(({ seed, reference, fix, files }) => {
    const [run, expected] = [runs.get(files), fix.safe ? runs.get(reference) : undefined];
    if (run?.end === "prints" && (!expected || run.text === expected.text)) return [];
    const instead = expected ? `\nand without the fix it ${expected.end}: ${expected.text}` : "";
    return `seed ${seed}: after "${fix.title}" it ${run?.end}: ${run?.text}${instead}\n${listing(files)}`;
  });
  if (process.env.KTLENS_FIXES)
    console.log(`${trials.length} fixes, ${safe.length} of them safe; ${faults.length} faults`);
  assert.equal(faults.length, 0, faults.join("\n"));
});
