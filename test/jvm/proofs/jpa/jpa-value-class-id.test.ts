import { proofsOf } from "../../support/proof";
import { SPRING_DATA, withSpringData } from "../programs/jpa";

const prove = proofsOf("jpa-value-class-id", { plugins: ["jpa"], libraries: SPRING_DATA["7.4"] });

const finding = (wrapped: string, value: string, nullable = "") =>
  withSpringData(`
    @JvmInline value class BookId(val raw: ${wrapped})

    @Entity class Book(@Id val id: BookId${nullable}, var title: String)

    interface Books : JpaRepository<Book, BookId>

    fun Books.titleOf(id: BookId) = findById(id).get().title

    fun main() = withRepository<Book, Books> { save(Book(BookId(${value}), "Emma")); titleOf(BookId(${value})) }`);

const FAILURE = { throws: "could not be converted to the identifier type of entity", thenPrints: "Emma" };

describe("jpa-value-class-id on Spring Data", () => {
  it("an entity is saved, and cannot be found by its id", () =>
    prove.failure({ ...FAILURE, project: finding("Long", "1"), fixes: ["Use `Long` as the id type"] }));

  it("a nullable id around a reference is stored unboxed too", () =>
    prove.failure({ ...FAILURE, project: finding("String", '"b"', "?"), fixes: ["Use `String` as the id type"] }));
});
