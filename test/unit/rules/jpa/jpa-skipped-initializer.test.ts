import assert from "node:assert/strict";
import { outcomesOf } from "../outcomes";
import { build, shop } from "./fixtures";

const RULE = "jpa-skipped-initializer";
const { findings, flagged, offered, fixed } = outcomesOf(RULE);

const JPA = build({ plugins: ["jpa"] });
const cart = (members: string, parameters = "@Id var id: Long", script = JPA) =>
  shop(`@Entity class Cart(${parameters}) {\n${members}\n}`, script);
const LIMIT = "@Transient val limit = 5";

describe(RULE, () => {
  it("leads with the value that a loaded entity has, and points at the plugin", () => {
    const [{ message, related }] = findings(cart(LIMIT));
    assert.match(message, /^`limit` is 0 in a loaded `Cart`/);
    assert.equal(related[0].path, "/project/build.gradle.kts");
  });

  for (const [title, fixture] of Object.entries({
    "Kotlin's annotation": cart("@kotlin.jvm.Transient var limit: Int? = 0"),
    "a transient delegate": cart("@delegate:Transient val limit by lazy { 5 }"),
    "a parameter's default": cart("", "@Id var id: Long, @Transient val limit: Int = 5"),
    "a private property under getter access": cart("private val limit = 5\nfun max() = limit", "@get:Id var id: Long"),
    "any delegate under getter access": cart("@get:Transient val limit by lazy { 5 }", "@get:Id var id: Long"),
    "an embeddable": shop(`@Embeddable class Size(var cm: Int) { ${LIMIT} }`, JPA),
    "a superclass that takes arguments": shop(
      `@MappedSuperclass abstract class Row(@Id var id: Long) { ${LIMIT} }\n@Entity class Cart(id: Long) : Row(id)`,
      JPA,
    ),
  })) {
    it(`flags ${title}`, () => assert.deepEqual(flagged(fixture), ["limit"]));
  }

  for (const [title, fixture] of Object.entries({
    "mapped properties": cart("private var a = 5\n@get:Transient var b = 5"),
    "values that an empty field has": cart(
      "@Transient var a = 0\n@Transient var b = false\n@Transient var c: String? = null",
    ),
    "defaults for every parameter": cart(LIMIT, "@Id var id: Long = 0"),
    "a written constructor": cart(`${LIMIT}\nconstructor() : this(0)`),
    invokeInitializers: cart(
      LIMIT,
      undefined,
      build({ plugins: ["jpa"], more: "noArg { invokeInitializers = true }" }),
    ),
    "a build without the plugin": cart(LIMIT, undefined, build()),
    "no build": cart(LIMIT, undefined, ""),
    "a callback that fills it": cart("@Transient var limit = 5\n@PostLoad fun loaded() { limit = 5 }"),
    "code that expects null": cart('@Transient var note: String? = "a"\nfun text() = note ?: "a"'),
    "what only a new entity reads": cart("@Transient private val base = 5\n@PrePersist fun number() { id = base }"),
    "the flag of a new entity": cart("@Transient var _isNew = true"),
    "a superclass that takes nothing": shop(
      `@MappedSuperclass abstract class Row { ${LIMIT} }\n@Entity class Cart(@Id var id: Long) : Row()`,
      JPA,
    ),
  })) {
    it(`is silent for ${title}`, () => assert.deepEqual(flagged(fixture), []));
  }

  it("turns a value into a getter, without the field's annotation", () => {
    assert.match(
      fixed("getter", cart('@Transient\nval label: String = "no. $id"')),
      /\{\nval label: String get\(\) = "no\. \$id"\n/,
    );
    const block = "@delegate:Transient val half by lazy {\n    if (id < 0) return@lazy 0\n    id / 2\n}";
    assert.match(fixed("getter", cart(block)), /\nval half get\(\) = run \{\n {4}if \(id < 0\) return@run 0\n/);
  });

  for (const [title, fixture] of Object.entries({
    "a var": cart("@Transient var limit = 5"),
    "a mutable list": cart("@Transient val events = mutableListOf<String>()"),
    "a new object": cart("@Transient val lock = Any()"),
    "a plain parameter": cart("@Transient val twice = n * 2", "@Id var id: Long, n: Int"),
    "another annotation of the field": cart("@Transient @JvmField val limit = 5"),
    "a getter that JPA would map": cart("private val limit = 5\nfun max() = limit", "@get:Id var id: Long"),
  })) {
    it(`offers no getter for ${title}`, () => assert.deepEqual(offered(fixture), []));
  }
});
