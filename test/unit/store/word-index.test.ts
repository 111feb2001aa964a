import assert from "node:assert/strict";
import fc from "fast-check";
import { projectOf, ROOT } from "../../support/project";

describe("Project.sourcesMentioning", () => {
  const WORDS = ["Book", "shop", "x1", "가격", "é", "a$b", "shop.Book"];
  const text = fc.subarray(WORDS).map((words) => `// ${words.join(" ")}`);
  const change = fc.record({ file: fc.nat(400), text: fc.option(text) });

  it("gives what a look at every file gives, before and after its table is rebuilt", () =>
    fc.assert(
      fc.property(fc.array(fc.array(change, { maxLength: 600, size: "max" }), { maxLength: 4 }), (rounds) => {
        const project = projectOf([]);
        for (const changes of rounds) {
          for (const { file, text } of changes) {
            if (text === null) project.removeFile(`${ROOT}F${file}.kt`);
            else project.setFile(`${ROOT}F${file}.kt`, text);
          }
          for (const name of [...WORDS, "absent"]) {
            const expected = project.sources().filter((file) => file.mentions(name));
            assert.deepEqual(
              project.sourcesMentioning(name).map(({ path }) => path),
              expected.map(({ path }) => path),
            );
          }
        }
      }),
      { seed: 1, numRuns: 20 },
    ));
});
