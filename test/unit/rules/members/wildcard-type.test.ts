import assert from "node:assert/strict";
import { withBuild } from "../../../support/builds";
import { checkFindings, checkFix, checkNoFix } from "../../../support/rules";

const RULE = "wildcard-type";

const service = (parameter: string, annotation = "") => `
      import retrofit2.http.*
      ${annotation}interface Memos { @POST("memos") suspend fun send(@Body ${parameter}): List<Any> }`;

const shelf = (version: string, books: string, marker = "") =>
  withBuild(
    { libraries: [`org.hibernate.orm:hibernate-core${version}`] },
    `
    package shop
    import jakarta.persistence.*
    @Entity open class Book { @Id open var id = 1 }
    @Entity open class Shelf {
        @Id open var id = 1
        @OneToMany open var books: ${books}
    ${marker}
    }`,
  );

describe(RULE, () => {
  it("shows the compiled type", () => {
    const [{ message }] = checkFindings(
      shelf(":6.6.1.Final", "List<Book> = listOf()", `//                      ^^^^^ error ${RULE}`),
      RULE,
    );
    assert.match(
      message,
      /^Hibernate cannot map `books`, as its type compiles to a wildcard\..*`List<\? extends Book>`/,
    );
  });

  it("is silent where Hibernate's version is not known", () => checkFindings(shelf("", "List<Book> = listOf()"), RULE));

  it("is silent on suppressed wildcards and on classes of unknown finality", () => {
    checkFindings(service("fields: Map<String, Any>", "@JvmSuppressWildcards "));
    checkFindings(service("parts: List<other.Part>"));
  });

  it("needs a Guice provider of the same qualifier", () =>
    checkFindings(`
      //- Checkout.kt
      package shop
      import com.google.inject.Inject
      import com.google.inject.name.Named
      class Checkout @Inject constructor(all: Fees, @Named("late") late: List<Fee>, others: Set<Fee>)
      //                                 ^^^ warning ${RULE}
      //- Wiring.kt
      package shop
      interface Fee
      typealias Fees = List<Fee>
      class Wiring { @com.google.inject.Provides fun fees(): List<Fee> = listOf() }`));

  it("suppresses on the element, or else on the whole type", () => {
    const suppress = (before: string, after: string) => checkFix("Suppress", service(before), service(after));
    assert.ok(suppress("a: Map<String, List<Any>>", "a: Map<String, @JvmSuppressWildcards List<Any>>").safe);
    suppress("a: Pair<Any, Any>", "a: @JvmSuppressWildcards Pair<Any, Any>");
  });

  it("offers no mutable type for a read-only value", () =>
    checkNoFix("MutableList", shelf(":6.6.1.Final", "List<Book> = listOf()")));
});
