import { proofsOf } from "../../support/proof";
import { HIBERNATE_5, SPRING_DATA, withHibernate, withSpringData } from "../programs/jpa";

const prove = proofsOf("jpa-id-default", { plugins: ["jpa"], libraries: SPRING_DATA["7.4"] });

const STALE = { throws: "StaleObjectStateException", thenPrints: "1" };
const RANDOM = "id: java.util.UUID = java.util.UUID.randomUUID()";

/** Each is what follows `class Book0`, `class Book1` and so on. */
const saving = (...books: string[]) =>
  withSpringData(
    [
      "@MappedSuperclass abstract class Row { @Id @GeneratedValue var id: Long? = 0 }",
      ...books.map((rest, i) => `@Entity class Book${i}${rest}\ninterface Books${i} : JpaRepository<Book${i}, Any>`),
      "fun main() {",
      ...books.map((_, i) => `withRepository<Book${i}, Books${i}> { save(Book${i}("Emma")); count() }`),
      "}",
    ].join("\n"),
  );

const withId = (id: string, more = "") => `(var title: String, @Id @GeneratedValue val ${id}${more})`;
const NULLABLE = withId("id: Long? = 0");

describe("jpa-id-default on Spring Data", () => {
  it("a nullable id that defaults to 0 cannot be saved", () =>
    prove.failure({ ...STALE, project: saving(NULLABLE), fixes: ["Default to null"] }));

  it("nor can a primitive one that defaults to -1, in the body", () =>
    prove.failure({
      ...STALE,
      project: saving("(var title: String) { @Id @GeneratedValue var id = -1L }"),
      fixes: ["Default to 0"],
    }));

  it("nor a random one, even where every parameter has a default", () =>
    prove.failure({
      ...STALE,
      project: saving(withId(RANDOM).replace("String", 'String = ""')),
      fixes: ["Default to null", "Remove `@GeneratedValue`"],
    }));

  it("nor one of Hibernate's UUID generator", () =>
    prove.failure({
      ...STALE,
      project: saving(withId(RANDOM).replace("GeneratedValue", "org.hibernate.annotations.UuidGenerator")),
    }));

  it("a null version changes the text", () =>
    prove.failure({
      project: saving(withId("id: Long? = 0", ", @Version var version: Long? = null")),
      throws: "has an uninitialized version value",
    }));

  it("is silent on a primitive 0, and on a constant that Hibernate's own object has too", () =>
    prove.silence({
      project: saving(withId("id: Long = 0"), NULLABLE.replace("String", 'String = ""'), "(var title: String) : Row()"),
      prints: "1\n1\n1",
    }));

  it("fails from Hibernate 6.6", () =>
    prove.failure({ ...STALE, project: saving(NULLABLE), libraries: SPRING_DATA["6.6"] }));

  it("is harmless on 6.5", () =>
    prove.harmless({ project: saving(NULLABLE), libraries: SPRING_DATA["6.5"], prints: "1" }));
});

describe("jpa-id-default on Hibernate alone", () => {
  it("`persist` refuses the entity, in old versions too", () =>
    prove.failure({
      project: withHibernate(
        `
        @Entity class Book${NULLABLE}

        fun main() = withDatabase(Book::class) {
            read { beginTransaction(); this.persist(Book("Emma")); println("saved"); transaction.commit() }
        }`,
        "javax",
      ),
      libraries: HIBERNATE_5,
      throws: "entity passed to persist",
      fixes: ["Default to null"],
      thenPrints: "saved",
    }));
});
