import assert from "node:assert/strict";
import { outcomesOf } from "../outcomes";
import { build, shop } from "./fixtures";

const RULE = "jpa-id-default";
const { findings, flagged, offered, fixed } = outcomesOf(RULE);

const JPA = build({ plugins: ["jpa"] });
const OLD = build({ plugins: ["jpa"], libraries: ["org.hibernate.orm:hibernate-core:6.5.3.Final"] });
const NOTES =
  "//- src/main/kotlin/Notes.kt\npackage shop\ninterface Notes : org.springframework.data.repository.CrudRepository<Note, Any>";
const RANDOM = "id: java.util.UUID = java.util.UUID.randomUUID()";

const note = (id = "id: Long? = 0", rest = "") =>
  `@Entity class Note(var text: String, @Id @GeneratedValue val ${id})${rest}`;
const saved = (code: string, script = JPA) => shop(code, NOTES, script);
const PERSIST = '\nfun add(manager: EntityManager) { val note = Note("a"); manager.persist(note) }';

describe(RULE, () => {
  it("leads with the harm, and points at the repository", () => {
    const [{ message, related }] = findings(saved(note()));
    assert.match(message, /^Saving a new `Note` throws.*StaleObjectStateException/);
    assert.equal(related[0].message, "`Notes` saves it");
  });

  for (const [title, fixture] of Object.entries({
    "a constant": saved(`const val NONE = -1L\n${note("id: Long = NONE")}`),
    "an empty text": saved(note('id: String = ""')),
    "a random text": saved(note("id: String = java.util.UUID.randomUUID().toString()")),
    "an inherited random id": saved(
      `@MappedSuperclass abstract class Row { @Id @GeneratedValue var ${RANDOM} }\n@Entity class Note : Row()`,
    ),
    "a call of persist on any version": shop(note(undefined, PERSIST), OLD),
  })) {
    it(`flags ${title}`, () => assert.deepEqual(flagged(fixture), ["id"]));
  }

  for (const [title, fixture] of Object.entries({
    null: saved(note("id: Long? = null")),
    "a primitive zero": saved(`const val NONE = 0L\n${note("id: Long = NONE")}`),
    "an assigned id": saved(note().replace("@GeneratedValue", "")),
    "defaults for every parameter": saved(note().replace("String", 'String = ""')),
    "an entity that nothing saves": shop(note(), JPA),
    "calls that all pass an id": saved(note(undefined, '\nval first = Note("a", null)')),
    Persistable: saved(note(undefined, " : org.springframework.data.domain.Persistable<Long>")),
    "a generator of the project's own": saved(
      note(RANDOM).replace(
        "@Id",
        '@Id @org.hibernate.annotations.GenericGenerator(name = "g", strategy = "shop.KeepOrMake")',
      ),
    ),
  })) {
    it(`is silent for ${title}`, () => assert.deepEqual(flagged(fixture), []));
  }

  it("is an info where Hibernate is older than 6.6, or of an unknown version", () => {
    const unknown = build({ plugins: ["jpa"], libraries: ["org.hibernate.orm:hibernate-core"] });
    for (const script of [OLD, unknown]) assert.equal(findings(saved(note(), script))[0].severity, "info");
  });

  it("gives the id the value of an unsaved entity", () => {
    assert.match(fixed("null", saved(note())), /id: Long\? = null\)/);
    assert.match(fixed("to 0", saved(note("id: Int = -1"))), /id: Int = 0\)/);
    assert.match(fixed("null", saved(note(RANDOM))), /id: java\.util\.UUID\? = null\)/);
  });

  it("drops the generator only where the default generates an id", () => {
    assert.match(fixed("Remove", saved(note(RANDOM))), /@Id val id/);
    assert.deepEqual(offered(saved(note())), ["Default to null"]);
  });
});
