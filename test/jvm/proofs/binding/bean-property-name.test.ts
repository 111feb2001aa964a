import { proofsOf } from "../../support/proof";
import { BOOT, configuring, FIRESTORE, JACKSON, JACKSON_3_WITH_KOTLIN, JACKSON_WITH_KOTLIN } from "../programs/binding";

const prove = proofsOf("bean-property-name", { libraries: JACKSON_WITH_KOTLIN });

describe("bean-property-name on Jackson", () => {
  const KOTLIN_2 = "com.fasterxml.jackson.module.kotlin.jacksonObjectMapper()";
  const KOTLIN_3 = "tools.jackson.module.kotlin.jacksonObjectMapper()";
  const BARE = "com.fasterxml.jackson.databind.ObjectMapper()";
  const fixes = ["`@get:JsonProperty`"];
  const module = (version: string) => [`com.fasterxml.jackson.module:jackson-module-kotlin:${version}`];

  /** The program prints the keys that are written. */
  const writing = (page: string, mapper = KOTLIN_2) => `
    import com.fasterxml.jackson.annotation.JsonProperty
    @JvmInline value class Sku(val code: String)
    ${page}
    fun main() = println(${mapper}.readTree(${mapper}.writeValueAsString(Page())).toString().let(::keysOf))
    fun keysOf(json: String) = Regex("\\"([^\\"]+)\\":").findAll(json).map { it.groupValues[1] }.sorted().toList()`;

  const CAPITALS = "class Page(val eTag: Int = 1, val URL: Int = 1)";

  it("lowers leading capitals in Jackson 2", () =>
    prove.failure({ project: writing(CAPITALS), printsWrongly: "[etag, url]", fixes, thenPrints: "[URL, eTag]" }));

  it("keeps them in Jackson 3", () =>
    prove.silence({ libraries: JACKSON_3_WITH_KOTLIN, project: writing(CAPITALS, KOTLIN_3), prints: "[URL, eTag]" }));

  const NAMED =
    'class Page(@param:JsonProperty("eTag") val eTag: Int = 1, @field:JsonProperty("x") val xAxis: Int = 1)';

  it("does not link a name on the parameter or the field to such a getter", () =>
    prove.failure({ project: writing(NAMED), printsWrongly: "[etag, x, xaxis]", fixes, thenPrints: "[eTag, x]" }));

  it("nor in Jackson 3, which also keeps the capitals of a getter with no field", () =>
    prove.failure({
      libraries: JACKSON_3_WITH_KOTLIN,
      project: writing(`${NAMED} { val yAxis get() = 1 }`, KOTLIN_3),
      printsWrongly: "[ETag, XAxis, YAxis, x]",
      fixes,
      thenPrints: "[eTag, x, yAxis]",
    }));

  for (const [libraries, mapper] of [
    [JACKSON_WITH_KOTLIN, KOTLIN_2],
    [JACKSON_3_WITH_KOTLIN, KOTLIN_3],
  ] as const) {
    it(`writes the module's name into an internal property's key with ${mapper}`, () =>
      prove.failure({
        libraries,
        project: writing("class Page { internal var total = 1 }", mapper),
        printsWrongly: "[total$proof]",
        fixes,
        thenPrints: "[total]",
      }));
  }

  const PREFIXED = 'class Page { var isOpen = true; var isText = ""; var sku = Sku("") }';

  it("drops `is` and shows a hash without the Kotlin module", () =>
    prove.failure({
      libraries: JACKSON,
      project: writing(PREFIXED, BARE),
      printsWrongly: "[open, sku-0172n0Y]",
      fixes,
      thenPrints: "[isOpen, isText, sku]",
    }));

  it("does neither with the module from 2.15 on", () =>
    prove.silence({ libraries: module("2.15.0"), project: writing(PREFIXED), prints: "[isOpen, isText, sku]" }));

  it("leaves out an `is` property that is no Boolean before that", () =>
    prove.failure({ libraries: module("2.14.3"), project: writing(PREFIXED), printsWrongly: "[isOpen, sku]" }));

  it("drops `is` with the module before 2.10.1", () =>
    prove.failure({
      libraries: module("2.10.0"),
      project: writing("class Page(val isOpen: Boolean = true)"),
      printsWrongly: "[open]",
    }));

  it("keeps it on any type in 2.10.1", () =>
    prove.silence({
      libraries: module("2.10.1"),
      project: writing('class Page(val isOpen: Boolean = true, val isText: String = "")'),
      prints: "[isOpen, isText]",
    }));

  const WRAPPED = 'class Page { val sku = Sku("") }';

  it("shows the hash with the module in 2.12.0", () =>
    prove.failure({
      libraries: module("2.12.0"),
      project: writing(WRAPPED),
      printsWrongly: "[sku-0172n0Y]",
      fixes,
      thenPrints: "[sku]",
    }));

  it("hides the hash from 2.12.1", () =>
    prove.silence({ libraries: module("2.12.1"), project: writing(WRAPPED), prints: "[sku]" }));

  const reading = (page: string) => `
    package shop
    ${page}
    fun main() = println(${KOTLIN_2}.readValue("""{"eTag": 2}""", Page::class.java).eTag)`;

  it("does not read it through a setter", () =>
    prove.failure({
      project: reading("class Page { var eTag = 1 }"),
      throws: "Unrecognized field",
      fixes,
      thenPrints: "2",
    }));

  it("reads it through a constructor", () =>
    prove.silence({ project: reading("class Page(val eTag: Int)"), prints: "2" }));
});

describe("bean-property-name on Firestore", () => {
  // Each of `set` and `toObject` is a call of the mapper, with the network around it.
  const storing = (note: string) => `
    import com.google.cloud.firestore.*
    import com.google.cloud.firestore.encoding.CustomClassMapper
    ${note}
    fun copy(from: DocumentSnapshot, to: DocumentReference) { from.toObject(Note::class.java); to.set(Note()) }
    fun main() {
        val stored = CustomClassMapper.serialize(Note(true))
        println("$stored " + CustomClassMapper.convertToCustomClass(stored, Note::class.java, null).isDone)
    }`;
  const proof = { libraries: FIRESTORE, fixes: ["`@get:PropertyName`"], thenPrints: "{isDone=true} true" };

  it("stores a `val` without its `is`, and does not read it back", () =>
    prove.failure({
      ...proof,
      project: storing("class Note(val isDone: Boolean = false)"),
      severity: "warning",
      printsWrongly: "{done=true} false",
    }));

  it("reads a `var` back under that name", () =>
    prove.failure({
      ...proof,
      project: storing("class Note(var isDone: Boolean = false)"),
      severity: "info",
      printsWrongly: "{done=true} true",
    }));

  it("keeps the name of a field", () =>
    prove.silence({
      libraries: FIRESTORE,
      project: storing("class Note(@JvmField val isDone: Boolean = false)"),
      prints: proof.thenPrints,
    }));
});

describe("bean-property-name on Spring Boot", () => {
  const build = { libraries: BOOT, flags: ["-java-parameters"] };
  const ON = '@ConfigurationProperties("mail")';
  const BY_SETTER = `${ON} class Mail { var isOn = false }`;
  const BY_CONSTRUCTOR = `${ON} class Mail(var isOn: Boolean = false)`;
  const ignored = { ...build, printsWrongly: "false", fixes: ["Spell the key"], thenPrints: "true" };

  it("ignores `is-` for a setter", () =>
    prove.failure({ ...ignored, project: configuring(BY_SETTER, "mail.is-on=true", "mail.isOn") }));

  it("needs it for a constructor", () =>
    prove.failure({ ...ignored, project: configuring(BY_CONSTRUCTOR, "mail.on=true", "mail.isOn") }));

  it("takes the setters of a component", () =>
    prove.failure({
      ...ignored,
      project: configuring(
        `@org.springframework.stereotype.Component ${BY_CONSTRUCTOR}`,
        "mail.is-on=true",
        "mail.isOn",
      ),
    }));

  it("takes the setters of a nested object that is there already", () =>
    prove.failure({
      ...ignored,
      project: configuring(
        `${ON} class Mail { var tls = Tls() }; class Tls(var isOn: Boolean = false)`,
        "mail.tls.is-on=true",
        "mail.tls.isOn",
      ),
    }));

  it("does not set an internal property", () =>
    prove.failure({
      ...build,
      project: configuring(`${ON} class Mail { internal var port = 1 }`, "mail.port=2", "mail.port"),
      printsWrongly: "1",
    }));
});

describe("bean-property-name on Spring Data", () => {
  const libraries = [
    "org.springframework.data:spring-data-jpa:4.2.0",
    "jakarta.persistence:jakarta.persistence-api:3.2.0",
    "kotlin-reflect",
  ];

  // A repository hands each row to this factory, as a map from the query's aliases.
  const projecting = (type: string) => `
    package shop

    import org.springframework.data.jpa.repository.Query
    interface Status { val isActive: ${type} }
    interface Users : org.springframework.data.repository.Repository<Any, Long> {
        @Query("select u.enabled as isActive from User u") fun status(): Status
    }
    fun main() {
        val alias = Users::class.java.getMethod("status").getAnnotation(Query::class.java).value.split(" ")[3]
        val factory = org.springframework.data.projection.SpelAwareProxyProjectionFactory()
        println(factory.createProjection(Status::class.java, mapOf(alias to true)).isActive)
    }`;

  it("looks for the alias without `is`", () =>
    prove.failure({
      libraries,
      project: projecting("Boolean"),
      throws: "Return value is null but must not be null",
      fixes: ["Change the alias"],
      thenPrints: "true",
    }));

  it("takes no `is` getter of another type", () =>
    prove.failure({ libraries, project: projecting("Boolean?"), throws: "is no accessor method" }));
});
