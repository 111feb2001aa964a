import assert from "node:assert/strict";
import { accessOf } from "../../../../server/src/frameworks/jpa/access";
import { symbolsIn } from "../../../../server/src/store/symbols";
import { projectOf } from "../../../support/project";
import { shop } from "../../rules/jpa/fixtures";

function accessIn(code: string, ...others: string[]) {
  const classes = projectOf(shop(code, ...others))
    .sources()
    .flatMap((file) => symbolsIn(file, "class"));
  return Object.fromEntries(classes.map((symbol) => [symbol.name, accessOf(symbol)?.by]));
}

describe("how JPA accesses a class", () => {
  it("follows the place of the id's annotation", () =>
    assert.deepEqual(
      accessIn(`
        @Entity class Bare(@Id var id: Long)
        @Entity class Targeted(@get:Id var id: Long)
        @Entity class Spelled {
            var id = 0L
                @Id get
        }
        @Entity class Idless
        class Plain(@Id var id: Long)`),
      { Bare: "fields", Targeted: "getters", Spelled: "getters", Idless: undefined, Plain: undefined },
    ));

  it("inherits it, from Java too, unless the class says otherwise", () =>
    assert.deepEqual(
      accessIn(
        `@Entity class Book : Row()
@Entity @Access(AccessType.FIELD) class Shelf : Row()
@Entity class Loan : org.springframework.data.jpa.domain.AbstractPersistable<Long>()`,
        `//- src/main/java/Row.java
         package shop;
         @jakarta.persistence.MappedSuperclass
         public class Row { @jakarta.persistence.Id public Long getId() { return 1L; } }`.replace(/^ +/gm, ""),
      ),
      { Book: "getters", Shelf: "fields", Loan: "fields", Row: "getters" },
    ));

  it("gives a class with no id that of its users, where they agree", () =>
    assert.deepEqual(
      accessIn(`
        @MappedSuperclass open class Audited
        @Embeddable class Money
        @Embeddable class Note
        @Entity class Book(@Id var id: Long, var price: Money, var note: Note) : Audited()
        @Entity class Shelf(@get:Id var id: Long, @get:ElementCollection var notes: List<Note>)`),
      { Audited: "fields", Money: "fields", Note: undefined, Book: "fields", Shelf: "getters" },
    ));
});
