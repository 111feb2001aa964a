import assert from "node:assert/strict";
import { withBuild } from "../../../support/builds";
import { checkFindings, checkFix, checkNoFix } from "../../../support/rules";

const RULE = "transactional-checked-exception";
const BOOT = ["org.springframework.boot:spring-boot-starter-data-jpa:3.5.0"];

const SHARED = `
//- src/main/kotlin/Shared.kt
import org.springframework.data.jpa.repository.JpaRepository
@jakarta.persistence.Entity class Loan(var days: Int) { fun extend() { days += 7 } }
interface Loans : JpaRepository<Loan, Long>
open class Refused : Exception()
class Overdue : Refused()
class Lost : IllegalStateException()`;

const project = (sources: string) => withBuild({ libraries: BOOT, plugins: ["spring"] }, sources) + SHARED;
const check = (sources: string) => checkFindings(project(sources), RULE);

describe(RULE, () => {
  it("tells checked exceptions from unchecked and unknown ones", () => {
    const [{ message, related }] = check(`
      import java.io.FileNotFoundException as Missing
      import org.springframework.data.crossstore.ChangeSetPersister
      @Service @Transactional class Desk(val loans: Loans) {
          fun a(l: Loan) { loans.save(l); throw Overdue() }
          //  ^ warning transactional-checked-exception
          fun b(l: Loan) { loans.save(l); throw Missing() }
          //  ^ warning transactional-checked-exception
          fun c(l: Loan) { loans.save(l); throw Exception("no") }
          //  ^ warning transactional-checked-exception
          fun d(l: Loan) { loans.save(l); val e = Throwable(); throw e }
          //  ^ warning transactional-checked-exception
          fun e(l: Loan) { loans.save(l); loans.findById(1).orElseThrow { ChangeSetPersister.NotFoundException() } }
          //  ^ warning transactional-checked-exception
          @Throws(java.sql.SQLException::class) fun f(l: Loan) { loans.save(l); driver.connect() }
          //                                        ^ warning transactional-checked-exception
          fun g(l: Loan) { loans.save(l); throw Lost() }
          fun h(l: Loan) { loans.save(l); throw AssertionError() }
          fun i(l: Loan) { loans.save(l); throw other.StrangeException() }
          fun j(l: Loan, e: Exception) { loans.save(l); throw e }
          @Throws(Exception::class) fun k(l: Loan) { loans.save(l) }
      }`);
    assert.match(message, /^`a` commits its changes when it throws `Overdue`\./);
    assert.equal(related.length, 3);
  });

  it("follows an exception through catches and lambdas", () =>
    check(`
      @Service @Transactional class Desk(val loans: Loans) {
          fun a(l: Loan) { loans.save(l); try { throw Overdue() } catch (e: RuntimeException) {} }
          //  ^ warning transactional-checked-exception
          fun b(l: Loan) { loans.save(l); try { throw Overdue() } catch (e: Exception) { println(e); throw e } }
          //  ^ warning transactional-checked-exception
          fun c(l: Loan) { loans.save(l); try { println() } catch (e: Exception) { throw Overdue() } }
          //  ^ warning transactional-checked-exception
          fun d(l: Loan?) { loans.deleteAll(); l?.let { throw Overdue() } }
          //  ^ warning transactional-checked-exception
          fun e(l: Loan) { loans.save(l); try { throw Overdue() } catch (e: Refused) {} }
          fun f(l: Loan) { loans.save(l); runCatching { throw Overdue() } }
          fun g(l: Loan) { loans.save(l); Thread { throw Overdue() }.start() }
          fun h(l: Loan) { loans.save(l); fun local() { throw Overdue() } }
          fun i(l: Loan) = loans.save(l).let { Mono.just(it).map { throw Overdue() } }
      }`));

  it("follows calls into helpers, other files and Java's throws clauses", () =>
    check(`
      //- src/main/kotlin/Desk.kt
      @Service @Transactional class Desk(val loans: Loans, val fines: Fines, val post: Post) {
          fun a(l: Loan) { loans.save(l); verify(l) }
          //  ^ warning transactional-checked-exception
          fun b(l: Loan) { loans.save(l); post.send() }
          //  ^ warning transactional-checked-exception
          fun c(l: Loan) = fines.book(l)
          //  ^ warning transactional-checked-exception
          fun d(l: Loan) { loans.save(l); fines.later() }
          fun e(l: Loan) { loans.save(l); e(l) }
          private fun verify(l: Loan) = fines.charge()
      }
      //- src/main/kotlin/Fines.kt
      @Service class Fines(val loans: Loans) {
          fun charge() { throw Overdue() }
          fun book(l: Loan) { loans.save(l); charge() }
          @Async fun later() { charge() }
      }
      //- src/main/java/Post.java
      public interface Post { void send() throws java.io.IOException; }`));

  it("follows an interface to its one implementation", () =>
    check(`
      //- src/main/kotlin/Desk.kt
      interface Fines { fun book(); fun charge() }
      interface Post { fun send() }
      @Service @Transactional class Desk(val fines: Fines, val post: Post) {
          fun a() { fines.book(); fines.charge() }
          //  ^ warning transactional-checked-exception
          fun b() { fines.book(); post.send() }
      }
      //- src/main/kotlin/Others.kt
      class StoredFines(val loans: Loans) : Fines {
          override fun book() { loans.deleteAll() }
          override fun charge() { throw Overdue() }
      }
      class Mail : Post { override fun send() { throw Refused() } }
      class Pigeon : Post { override fun send() {} }`));

  it("needs a change that can come first", () =>
    check(`
      @Service @Transactional class Desk(val loans: Loans, val httpClient: HttpClient) {
          fun a(all: List<Loan>) = all.forEach { if (it.days > 9) throw Overdue(); loans.save(it) }
          //  ^ warning transactional-checked-exception
          fun b(l: Loan) { l.days = 1; throw Overdue() }
          //  ^ warning transactional-checked-exception
          fun c(l: Loan) { l.extend(); if (l.days > 9) throw Overdue() }
          //  ^ warning transactional-checked-exception
          fun d(l: Loan) { if (loans.save(l).days > 9) throw Overdue() }
          //  ^ warning transactional-checked-exception
          fun e(l: Loan) { if (loans.count() > 9) throw Overdue(); loans.save(l) }
          fun f(l: Loan) = if (l.days < 9) loans.save(l) else throw Overdue()
          fun g(l: Loan) { if (l.days < 9) { loans.save(l); return }; throw Overdue() }
          fun h(l: Loan?) = l?.let { loans.save(it) } ?: throw Overdue()
          fun i(l: Loan?) = loans.save(l ?: throw Overdue())
          fun k() { val l = loans.findById(1).orElseThrow(); l.extend(); throw Overdue() }
          //  ^ warning transactional-checked-exception
          fun l() { val l = Loan(1); l.days = 2; throw Overdue() }
          fun m(l: Loan) { inNewTransaction { loans.save(l) }; throw Overdue() }
          fun n() { httpClient.delete("/"); throw Overdue() }
          @Throws(Overdue::class) fun o(l: Loan) { driver.connect(); loans.save(l) }
          fun j(l: Loan) { val seen = mutableListOf<Loan>(); seen.add(l); throw Overdue() }
      }`));

  it("reads the rollback rules, and whether a transaction starts", () =>
    check(`
      @Service class Desk(val loans: Loans) {
          @Transactional(rollbackFor = [Overdue::class]) fun a() { loans.deleteAll(); throw Refused() }
          //                                                 ^ warning transactional-checked-exception
          @jakarta.transaction.Transactional fun b() { loans.deleteAll(); throw Refused() }
          //                                     ^ warning transactional-checked-exception
          @Transactional(propagation = Propagation.REQUIRES_NEW) fun c() { loans.deleteAll(); throw Refused() }
          //                                                         ^ warning transactional-checked-exception
          @Transactional(rollbackFor = [Refused::class]) fun d() { loans.deleteAll(); throw Overdue() }
          @Transactional(noRollbackFor = [Overdue::class]) fun e() { loans.deleteAll(); throw Overdue() }
          @Transactional(rollbackForClassName = ["Refus"]) fun f() { loans.deleteAll(); throw Overdue() }
          @javax.transaction.Transactional(rollbackOn = [Throwable::class]) fun g() { loans.deleteAll(); throw Overdue() }
          @Transactional(propagation = Propagation.SUPPORTS) fun h() { loans.deleteAll(); throw Overdue() }
          @Transactional(readOnly = true) fun i() { loans.deleteAll(); throw Overdue() }
          @Transactional private fun j() { loans.deleteAll(); throw Overdue() }
          fun k() { loans.deleteAll(); throw Overdue() }
      }`));

  it("finds the annotation on interfaces, base classes and composed annotations", () =>
    check(`
      //- src/main/kotlin/Bases.kt
      @Transactional annotation class Unit
      @Transactional(rollbackFor = [Exception::class]) annotation class Strict
      interface Closing { @Transactional fun close() }
      @Transactional abstract class Counter
      //- src/main/kotlin/Desks.kt
      @Service class A(val loans: Loans) : Closing { override fun close() { loans.deleteAll(); throw Refused() } }
      //                                                          ^^^^^ warning transactional-checked-exception
      @Service class B(val loans: Loans) : Counter() { fun close() { loans.deleteAll(); throw Refused() } }
      //                                                   ^^^^^ warning transactional-checked-exception
      @Service class C(val loans: Loans) { @Unit fun close() { loans.deleteAll(); throw Refused() } }
      //                                             ^^^^^ warning transactional-checked-exception
      @Service class D(val loans: Loans) : Counter() { @Strict fun close() { loans.deleteAll(); throw Refused() } }`));

  it("is silent where every exception rolls back, and in tests", () => {
    const desk =
      "@Service class Desk(val loans: Loans) { @Transactional fun a() { loans.deleteAll(); throw Refused() } }";
    check(`${desk}\n@EnableTransactionManagement(rollbackOn = RollbackOn.ALL_EXCEPTIONS) class Setup`);
    check(`//- src/test/kotlin/Desk.kt\n${desk}`);
  });

  describe("fixes", () => {
    const desk = (onClass: string, onFunction: string, thrown = "Refused") =>
      project(
        `@Service ${onClass} class Desk(val loans: Loans) { ${onFunction}fun a() { loans.deleteAll(); throw ${thrown}() } }`,
      );

    for (const [before, after] of [
      ["@Transactional", "@Transactional(rollbackFor = [Exception::class])"],
      ["@Transactional(timeout = 5,)", "@Transactional(timeout = 5, rollbackFor = [Exception::class],)"],
      [
        "@Transactional(rollbackFor = [Overdue::class])",
        "@Transactional(rollbackFor = [Overdue::class, Exception::class])",
      ],
      ["@jakarta.transaction.Transactional()", "@jakarta.transaction.Transactional(rollbackOn = [Exception::class])"],
    ]) {
      it(`extends ${before}`, () => checkFix("Add `rollback", desk("", `${before} `), desk("", `${after} `)));
    }

    it("repeats the class's annotation on the function, and covers a bare Throwable", () => {
      const onClass = '@Transactional("books")';
      const repeated = '@Transactional("books", rollbackFor = [Throwable::class]) ';
      assert.equal(
        checkFix("rollbackFor", desk(onClass, "", "Throwable"), desk(onClass, repeated, "Throwable")).safe,
        false,
      );
    });

    it("leaves a composed annotation alone", () =>
      checkNoFix("rollbackFor", `${desk("", "@Slow ")}\n@Transactional(timeout = 99) annotation class Slow`));
  });
});
