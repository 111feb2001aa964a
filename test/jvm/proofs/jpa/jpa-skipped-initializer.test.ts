import { gradleScript } from "../../support/build-file";
import { proofsOf } from "../../support/proof";
import { HIBERNATE_7, withHibernate } from "../programs/jpa";

const BUILD = { plugins: ["jpa" as const], libraries: HIBERNATE_7 };
const prove = proofsOf("jpa-skipped-initializer", BUILD);

const GETTER = "Compute it in a getter";

const loaded = (book: string, shown: string) =>
  withHibernate(`
    ${book}

    fun main() = withDatabase(Book::class) {
        save(Book(1))
        read { println(first<Book>().run { listOf(${shown}) }) }
    }`);

const LABELLED = `
    @MappedSuperclass abstract class Item(var shelf: String) { @Transient val kind = "item" }
    @Entity class Book(@Id var id: Long) : Item("B2") {
        @Transient val limit: Int = 5
    }`;

describe("jpa-skipped-initializer on Hibernate", () => {
  it("transient properties, inherited ones too, are null and 0", () =>
    prove.failure({
      project: loaded(LABELLED, "kind, limit"),
      printsWrongly: "[null, 0]",
      fixes: [GETTER],
      thenPrints: "[item, 5]",
    }));

  it("so are a parameter's default, and a private property where getters are mapped", () =>
    prove.failure({
      project: loaded(
        `@Entity class Book(@get:Id var id: Long, @get:Transient val limit: Int = 5) {
        private val notes = mutableListOf("new")
        fun notes() = notes
    }`,
        "limit, notes()",
      ),
      printsWrongly: "[0, null]",
    }));

  it("a transient delegate is null", () =>
    prove.failure({
      project: loaded(
        '@Entity class Book(@Id var id: Long) { @delegate:Transient val code by lazy { "B$id" } }',
        "code",
      ),
      throws: "NullPointerException",
      fixes: [GETTER],
      thenPrints: "[B1]",
    }));

  it("is silent where every parameter has a default, whatever the superclass takes", () =>
    prove.silence({
      project: loaded(LABELLED.replace("id: Long", "id: Long = 0"), "kind, limit"),
      prints: "[item, 5]",
    }));

  it("is silent with invokeInitializers", () =>
    prove.silence({
      project: `${loaded(LABELLED, "kind, limit")}\n//- build.gradle.kts\n${gradleScript(BUILD)}noArg { invokeInitializers = true }`,
      prints: "[item, 5]",
    }));
});
