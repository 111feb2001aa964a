import { proofsOf } from "../../support/proof";
import { jdbc, lending, lendingReactively } from "../programs/transaction";

const prove = proofsOf("transactional-suspend", { plugins: ["spring"] });

const project = lending(
  `
  @Transactional suspend fun pausing() { insert(); delay(1); error("refused") }
  @Transactional suspend fun direct() { insert(); error("refused") }
  @Transactional fun plain() { insert(); error("refused") }`,
  ["pausing", "direct", "plain"],
);

describe("transactional-suspend", () => {
  for (const version of ["7.1.0", "6.1.21"]) {
    it(`rolls nothing back on Spring ${version}`, () =>
      prove.failure({ project, libraries: jdbc(version), severity: "warning", printsWrongly: "[1, 1, 0]" }));
  }

  it("rolls back only until the function suspends on Spring 6.0", () =>
    prove.failure({ project, libraries: jdbc("6.0.23"), printsWrongly: "[1, 0, 0]" }));

  it("rolls back under R2DBC", () =>
    prove.silence({
      ...lendingReactively('error("refused")'),
      prints: "refused\n0",
    }));
});
