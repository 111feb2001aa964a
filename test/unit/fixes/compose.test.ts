import assert from "node:assert/strict";
import fc from "fast-check";
import { composeEdits } from "../../../server/src/fixes/edits/compose";
import { applyEdits } from "../../../server/src/fixes/edits/edit";

const steps = fc.array(fc.record({ skip: fc.nat(4), length: fc.nat(3), text: fc.string({ maxLength: 4 }) }));

function editsWithin(text, chosen) {
  let end = 0;
  return chosen.map(({ skip, length, text: inserted }) => {
    const start = Math.min(end + skip, text.length);
    end = Math.min(start + length, text.length);
    return { path: "A.kt", span: { start, end }, text: inserted };
  });
}

describe("composeEdits", () => {
  it("does what the two lists do in turn", () =>
    fc.assert(
      fc.property(fc.string({ maxLength: 30 }), steps, steps, (text, a, b) => {
        const first = editsWithin(text, a);
        const between = applyEdits(text, first);
        const second = editsWithin(between, b);
        assert.equal(applyEdits(text, composeEdits(first, second, between)), applyEdits(between, second));
      }),
      { seed: 1, numRuns: 2000 },
    ));

  it("leaves untouched text out of its edits", () => {
    const edit = (start, end, text) => ({ path: "A.kt", span: { start, end }, text });
    assert.deepEqual(composeEdits([edit(0, 1, "AA")], [edit(4, 5, "D")], "AAbcd"), [edit(0, 1, "AA"), edit(3, 4, "D")]);
  });
});
