import { proofsOf } from "../../support/proof";
import { jdbc, lending, lendingReactively } from "../programs/transaction";

const prove = proofsOf("transactional-checked-exception", { libraries: jdbc("7.1.0"), plugins: ["spring"] });

describe("transactional-checked-exception", () => {
  it("commits on a checked exception, under Spring's annotation and Jakarta's", () =>
    prove.failure({
      project: lending(
        `
        @Transactional fun a() { insert(); throw Overdue() }
        @jakarta.transaction.Transactional fun b() { insert(); throw java.io.IOException() }
        @Transactional fun c() { insert(); throw Throwable() }
        @Transactional(rollbackFor = [Overdue::class]) fun d() { insert(); refuse() }
        @Transactional fun e() { insert(); java.util.Optional.empty<Int>().orElseThrow { Refused() } }
        private fun refuse() { throw Refused() }`,
        ["a", "b", "c", "d", "e"],
      ),
      severity: "warning",
      printsWrongly: "[1, 1, 1, 1, 1]",
      fixes: ["Add `rollback"],
      thenPrints: "[0, 0, 0, 0, 0]",
    }));

  it("commits a suspending function's changes under R2DBC", () =>
    prove.failure({
      ...lendingReactively('throw Exception("refused")'),
      printsWrongly: "refused\n1",
      fixes: ["Add `rollback"],
      thenPrints: "refused\n0",
    }));

  it("rolls back on an unchecked one, and under a rule that covers it", () =>
    prove.silence({
      project: lending(
        `
        @Transactional fun a() { insert(); throw IllegalStateException() }
        @Transactional fun b() { insert(); throw AssertionError() }
        @Transactional(rollbackFor = [Refused::class]) fun c() { insert(); throw Overdue() }
        @Transactional(rollbackForClassName = ["Refus"]) fun d() { insert(); throw Overdue() }
        @Transactional fun e() { if (sql.maxRows < 0) throw Overdue(); insert() }`,
        ["a", "b", "c", "d", "e"],
      ),
      prints: "[0, 0, 0, 0, 0]",
    }));

  it("rolls back where all exceptions are told to", () =>
    prove.silence({
      project: lending(
        "@Transactional fun a() { insert(); throw Overdue() }",
        ["a"],
        "(rollbackOn = RollbackOn.ALL_EXCEPTIONS)",
      ),
      prints: "[0]",
    }));
});
