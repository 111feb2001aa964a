import assert from "node:assert/strict";
import { withBuild } from "../../../support/builds";
import { checkFindings } from "../../../support/rules";

const RULE = "transactional-suspend";
const check = (starters: string[], sources: string, version = "3.5.0") => {
  const libraries = starters.map((name) => `org.springframework.boot:spring-boot-starter-${name}:${version}`);
  return checkFindings(withBuild({ libraries, plugins: ["spring"] }, sources), RULE);
};

const FLAGGED = `
  @Service class Desk { @Transactional suspend fun lend() { delay(1) } }
  //                                               ^^^^ warning transactional-suspend`;
const UNFLAGGED = "@Service class Desk { @Transactional suspend fun lend() {} }";

describe(RULE, () => {
  it("flags the suspending functions that start a blocking transaction", () =>
    check(
      ["data-jpa"],
      `
      interface Lending { @Transactional suspend fun renew() }
      @Service class Desk : Lending {
          override suspend fun renew() {}
          //                   ^^^^^ warning transactional-suspend
          @jakarta.transaction.Transactional suspend fun lend() {}
          //                                             ^^^^ warning transactional-suspend
          @Transactional(readOnly = true) suspend fun count() {}
          //                                          ^^^^^ info transactional-suspend
          @Transactional(propagation = Propagation.NOT_SUPPORTED) suspend fun browse() {}
          @Transactional fun close() {}
          suspend fun wait() {}
      }
      @Service @Transactional class Till(val books: Books) {
          suspend fun ring() { books.save(1) }
          //          ^^^^ warning transactional-suspend
          suspend fun idle() {}
          //          ^^^^ info transactional-suspend
          private suspend fun add() {}
      }`,
    ));

  it("says when the transaction ends, by the release", () => {
    assert.match(check(["jdbc"], FLAGGED)[0].message, /before the function's body starts/);
    assert.match(check(["jdbc"], FLAGGED, "3.1.0")[0].message, /as soon as the function suspends/);
    check(["jdbc"], UNFLAGGED, "3.1.0");
  });

  it("is silent where the manager may be reactive, or none is known", () => {
    for (const starters of [["data-r2dbc"], ["data-r2dbc", "jdbc"], ["data-mongodb-reactive", "jdbc"], ["web"]]) {
      check(starters, UNFLAGGED);
    }
    checkFindings(UNFLAGGED, RULE);
  });

  it("goes by the function's own data access where the build has both kinds", () =>
    check(
      ["data-r2dbc", "data-jpa"],
      `
      interface Loans : JpaRepository<Loan, Long>
      @Service @Transactional class Desk(val loans: Loans, val client: DatabaseClient) {
          suspend fun clear() = loans.deleteAll()
          //          ^^^^^ warning transactional-suspend
          suspend fun sweep() = client.sql("delete from loans").await()
      }`,
    ));
});
