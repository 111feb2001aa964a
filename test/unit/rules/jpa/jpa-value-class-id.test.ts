import assert from "node:assert/strict";
import { outcomesOf } from "../outcomes";
import { shop } from "./fixtures";

const RULE = "jpa-value-class-id";
const { flagged, offered, fixed } = outcomesOf(RULE);

const NOTES = "interface Notes : JpaRepository<Note, NoteId>";
const ENTITY = "@Entity class Note(@Id val id: NoteId)";

const project = (code: string, entity = ENTITY) =>
  shop(
    `@JvmInline value class NoteId(val raw: Long)\n${entity}`,
    `//- Notes.kt\npackage shop\nimport org.springframework.data.jpa.repository.JpaRepository\n${code}`,
  );

describe(RULE, () => {
  it("flags the type argument, once for a hierarchy", () =>
    assert.deepEqual(flagged(project(`${NOTES}\ninterface OldNotes : Notes`)), ["NoteId"]));

  it("follows a base of the project's own, and an alias", () =>
    assert.deepEqual(
      flagged(
        project(
          "typealias Key = NoteId\ninterface Base<I, T> : JpaRepository<T, I>\ninterface Notes : Base<Key, Note>",
        ),
      ),
      ["Key"],
    ));

  it("is silent for the wrapped type, a boxed field, and a class that is no entity", () => {
    assert.deepEqual(flagged(project(NOTES.replace("NoteId", "Long"))), []);
    assert.deepEqual(flagged(project(NOTES, ENTITY.replace("NoteId", "NoteId?"))), []);
    assert.deepEqual(flagged(project(NOTES, "class Note(val id: NoteId)")), []);
  });

  it("unwraps the id in the declaration and in the calls", () => {
    const calls = "fun f(notes: Notes, note: Note) = notes.existsById(note.id)\nfun Notes.g() = deleteById(NoteId(1))";
    const text = fixed("Use `Long`", project(`${NOTES}\n${calls}`));
    assert.match(text, /<Note, Long>.*existsById\(note\.id\.raw\).*deleteById\(NoteId\(1\)\.raw\)/s);
  });

  for (const use of [
    "notes.findAllById(listOf(id))",
    "notes.findById(lib.any())",
    "notes::findById",
    "lib.notes().findById(id)",
  ]) {
    it(`withholds the fix for ${use}`, () =>
      assert.deepEqual(offered(project(`${NOTES}\nfun f(notes: Notes, id: NoteId) = ${use}`)), []));
  }
});
