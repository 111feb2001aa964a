import { proofsOf } from "../../support/proof";
import { NEWEST_KOTLIN } from "../../support/toolchain";
import { OLDER_KOTLIN, SPRING_DATA, withSpringData } from "../programs/jpa";

const prove = proofsOf("repository-function-body", {
  kotlin: OLDER_KOTLIN,
  plugins: ["jpa"],
  libraries: SPRING_DATA["7.4"],
});

const EXTENSION = "Make it an extension function";

const calling = (books: string, call: string) =>
  withSpringData(`
    @Entity class Book(@Id val id: Long, var title: String)

    ${books}

    fun main() = withRepository<Book, Books> { save(Book(1, "Emma")); ${call} }`);

const HEADLINE = calling(
  "interface Books : JpaRepository<Book, Long> { fun headline() = findAll().first().title }",
  "headline()",
);

describe("repository-function-body on Spring Data", () => {
  it("a body under an ordinary name stops the repository from being made", () =>
    prove.failure({
      project: HEADLINE,
      severity: "error",
      throws: "No property 'headline' found for type",
      fixes: [EXTENSION],
      thenPrints: "Emma",
    }));

  it("so does a getter of an interface that it extends", () =>
    prove.failure({
      project: calling(
        'interface Named { val label get() = "books" }\n    interface Books : JpaRepository<Book, Long>, Named',
        "label",
      ),
      throws: "No property 'getLabel' found for type",
    }));

  it("a derived query and a built-in method run in place of their bodies", () =>
    prove.failure({
      project: calling(
        `interface Books : JpaRepository<Book, Long> {
        fun countByTitle(title: String): Long = -1
        override fun count(): Long = -1
    }`,
        'listOf(countByTitle("Emma"), count())',
      ),
      printsWrongly: "[1, 1]",
    }));

  it("is silent with JVM default methods, by flag or by default", async () => {
    await prove.silence({ project: HEADLINE, flags: ["-Xjvm-default=all"], prints: "Emma" });
    await prove.silence({ project: HEADLINE, kotlin: NEWEST_KOTLIN, prints: "Emma" });
  });
});
