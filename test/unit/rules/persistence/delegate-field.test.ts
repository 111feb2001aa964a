import assert from "node:assert/strict";
import { build, shop } from "../jpa/fixtures";
import { outcomesOf } from "../outcomes";

const RULE = "delegate-field";
const { findings, flagged, offered, fixed } = outcomesOf(RULE);

const GETTER = "Compute it in a getter";
const TRANSIENT = "Add `@delegate:Transient`";
const SIZE = "val size by lazy { 1 }";
const OBSERVED = "var size by kotlin.properties.Delegates.observable(1) { _, _, _ -> }";

const entity = (members: string, id = "@Id var id: Long = 0", rest = "") =>
  shop(
    `@Entity class Note(${id})${rest} { ${members} }\nclass Cell { operator fun getValue(o: Any, p: Any) = 1 }`,
    build({ plugins: ["jpa"] }),
  );

const json = (note: string, ...calls: string[]) =>
  `package shop\n${note}\nfun f(gson: com.google.gson.Gson, note: Note, text: String) { ${calls.join("; ")} }`;
const WRITE = "gson.toJson(note)";
const READ = "gson.fromJson(text, Note::class.java)";
const NOTE = `class Note(val text: String) { ${SIZE} }`;

describe(RULE, () => {
  for (const [title, fixture, harm] of [
    ["an entity", entity(SIZE), /^Hibernate stops at start-up on the delegated property `size` of `Note`/],
    ["a delegate of the project's own", entity("val size by Cell()"), /^Hibernate/],
    [
      "an embeddable",
      shop(`@Embeddable class Box { ${SIZE} }\n@Entity class Note(@Id var id: Long, var box: Box)`),
      /^Hibernate/,
    ],
    ["a round trip through Gson", json(NOTE, WRITE, READ), /^Gson cannot read back/],
    [
      "a class that Gson writes within another",
      json(`class Note(val box: Box)\nclass Box { ${SIZE} }`, WRITE),
      /^Gson writes/,
    ],
    [
      "a class that inherits Serializable",
      `interface Event : java.io.Serializable\nclass Note : Event { ${OBSERVED} }`,
      /^Serializing/,
    ],
  ] as const) {
    it(`flags ${title}`, () =>
      assert.match(
        findings(fixture)
          .map(({ message }) => message)
          .join(),
        harm,
      ));
  }

  for (const [title, fixture] of Object.entries({
    "a transient delegate": entity(`@delegate:Transient ${SIZE}`),
    "getter access": entity(SIZE, "@get:Id var id: Long = 0"),
    "a companion": entity(`companion object { ${SIZE} }`),
    "a library's delegate, which may be serializable": entity("val size: Int by lib.cell()"),
    "a class that Gson only reads": json(NOTE, READ),
    "a Gson that wants @Expose": json(
      NOTE,
      WRITE,
      "com.google.gson.GsonBuilder().excludeFieldsWithoutExposeAnnotation()",
    ),
    "a serializable lazy": `class Note : java.io.Serializable { ${SIZE} }`,
    "a class that writes itself": `class Note : java.io.Serializable { ${OBSERVED}\nprivate fun writeReplace(): Any = 1 }`,
    "a class that nothing stores": `class Note { ${OBSERVED} }`,
  })) {
    it(`is silent for ${title}`, () => assert.deepEqual(flagged(fixture), []));
  }

  it("leaves the field out only where the initialiser still runs", () => {
    assert.deepEqual(offered(entity(SIZE)), [TRANSIENT, GETTER]);
    assert.deepEqual(offered(entity(SIZE, "@Id var id: Long")), [GETTER]);
    assert.deepEqual(offered(json(NOTE, WRITE)), [TRANSIENT, GETTER]);
    assert.deepEqual(offered(json(NOTE, WRITE, READ)), [GETTER]);
    assert.deepEqual(offered(`class Note : java.io.Serializable { ${OBSERVED} }`), []);
  });

  it("keeps a serializable entity's delegate in its serial form", () =>
    assert.match(
      fixed(TRANSIENT, entity(SIZE, undefined, " : java.io.Serializable")),
      /@delegate:jakarta\.persistence\.Transient val/,
    ));

  it("gives Gson the annotation that it reads", () =>
    assert.match(
      fixed(TRANSIENT, json(`import jakarta.persistence.*\n${NOTE}`, WRITE)),
      /@delegate:kotlin\.jvm\.Transient val/,
    ));
});
