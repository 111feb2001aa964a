import { proofsOf } from "../../support/proof";
import { JACKSON, JACKSON_WITH_KOTLIN } from "../programs/binding";
import { GUICE, withGuice } from "../programs/injection";
import { HIBERNATE_5, HIBERNATE_7, OLDER_KOTLIN, withHibernate } from "../programs/jpa";
import { JUNIT, JUNIT_5, onJUnit4, onJupiter } from "../programs/junit";

const prove = proofsOf("annotation-misses-target");

describe("annotation-misses-target on JUnit", () => {
  const rule = (member: string) => onJUnit4(`class CartTest { ${member}\n@Test fun runs() {} }`);
  const NOT_PUBLIC = { libraries: JUNIT, throws: "must be public", thenPrints: "passed 1" };

  it("rejects a bare @Rule", () =>
    prove.failure({
      ...NOT_PUBLIC,
      project: rule("@Rule val name = org.junit.rules.TestName()"),
      fixes: ["`@get:`", "`@JvmField`"],
    }));

  it("rejects a bare @ClassRule", () =>
    prove.failure({
      ...NOT_PUBLIC,
      project: rule("companion object { @JvmStatic @ClassRule val name = org.junit.rules.TestName() }"),
      fixes: ["`@JvmField`"],
    }));

  const TEMP_DIR = onJupiter("class CartTest(@TempDir val folder: java.io.File) { @Test fun runs() {} }");

  it("rejects @TempDir on a constructor's val", () =>
    prove.failure({
      libraries: JUNIT,
      project: TEMP_DIR,
      throws: "must not be declared as final",
      fixes: ["`@param:`"],
      thenPrints: "passed 1",
    }));

  it("takes it before Kotlin 2.4, from JUnit 5.12", () =>
    prove.silence({ libraries: JUNIT_5, kotlin: OLDER_KOTLIN, project: TEMP_DIR, prints: "passed 1" }));
});

describe("annotation-misses-target on Guice", () => {
  const QUALIFIER = "@BindingAnnotation annotation class Spare";
  const PROVIDERS = `@Provides fun plain() = "plain"
        @Provides @Spare fun spare() = "qualified"
        @Provides @Named("spare") fun named() = "qualified"`;

  for (const [checkout, fix] of [
    ["{ @Inject @Spare lateinit var value: String }", "`@field:`"],
    ['{ @set:Inject @Named("spare") var value = "" }', "`@setparam:`"],
    ["@Inject constructor(@field:Spare val value: String)", "`@param:`"],
  ]) {
    it(`ignores the qualifier in ${checkout}`, () =>
      prove.failure({
        libraries: GUICE,
        project: withGuice(`${QUALIFIER}; class Checkout ${checkout}`, PROVIDERS),
        printsWrongly: "plain",
        fixes: [fix],
        thenPrints: "qualified",
      }));
  }
});

describe("annotation-misses-target on Firestore", () => {
  const storing = (properties: string) => `
    import com.google.cloud.firestore.annotation.*
    import com.google.cloud.firestore.encoding.CustomClassMapper
    data class Memo(val text: String = "", ${properties})
    fun main() {
        val stored = CustomClassMapper.convertToPlainJavaTypes(Memo("a", 1, 2)) as Map<String, *>
        println(stored.toSortedMap())
        println(CustomClassMapper.convertToCustomClass(stored, Memo::class.java, null))
    }`;
  const libraries = ["com.google.cloud:google-cloud-firestore:3.47.0"];

  it("stores an excluded property", () =>
    prove.failure({
      libraries,
      project: storing("@Exclude val pin: Int = 0, @Exclude @JvmField val tan: Int = 0"),
      printsWrongly: "{pin=1, text=a}\nMemo(text=a, pin=1, tan=0)",
      fixes: ["`@get:`"],
      thenPrints: "{text=a}\nMemo(text=a, pin=0, tan=0)",
    }));

  it("keeps a renamed property's own name", () =>
    prove.failure({
      libraries,
      project: storing('@PropertyName("p") val pin: Int = 0, @PropertyName("t") var tan: Int = 0'),
      printsWrongly: "{pin=1, tan=2, text=a}\nMemo(text=a, pin=0, tan=2)",
      fixes: ["`@get:`"],
      thenPrints: "{p=1, t=2, text=a}\nMemo(text=a, pin=1, tan=2)",
    }));
});

describe("annotation-misses-target on Hibernate", () => {
  const ENTITIES = `
    @Entity open class ByGetters { @get:Id open var id = 1; @Column(name = "RENAMED") open var size = 1 }
    @Entity open class ByFields { @Id open var id = 1; @get:Transient open var size = 1 }
    fun main() = withDatabase(ByGetters::class, ByFields::class) {
        val query = "select table_name || '.' || column_name from information_schema.columns where table_name like 'BY%' and column_name <> 'ID' order by 1"
        println(read { createNativeQuery(query).resultList })
    }`;

  for (const [libraries, namespace] of [
    [HIBERNATE_5, "javax"],
    [HIBERNATE_7, "jakarta"],
  ] as const) {
    it(`${libraries[0]} ignores a mapping on the other side`, () =>
      prove.failure({
        libraries,
        project: withHibernate(ENTITIES, namespace),
        printsWrongly: "[BYFIELDS.SIZE, BYGETTERS.SIZE]",
        fixes: ["Put it on"],
        thenPrints: "[BYGETTERS.RENAMED]",
      }));
  }
});

describe("annotation-misses-target on Jackson", () => {
  const writing = (mapper: string) => `
    import com.fasterxml.jackson.annotation.JsonProperty
    import com.fasterxml.jackson.databind.ObjectMapper
    class Memo(@JsonProperty("sent_by") val sender: String)
    fun main() {
        val mapper = ${mapper}
        val memo: Memo = mapper.readValue("""{"sent_by": "me"}""", Memo::class.java)
        println(mapper.writeValueAsString(memo))
    }`;
  const RENAMED = '{"sent_by":"me"}';

  it("writes the old name without its Kotlin module", () =>
    prove.failure({
      libraries: JACKSON,
      kotlin: OLDER_KOTLIN,
      project: writing("ObjectMapper()"),
      printsWrongly: '{"sender":"me"}',
      fixes: ["`@get:`"],
      thenPrints: RENAMED,
    }));

  it("writes the new one from Kotlin 2.4", () =>
    prove.silence({ libraries: JACKSON, project: writing("ObjectMapper()"), prints: RENAMED }));

  it("writes the new one with the module", () =>
    prove.silence({
      libraries: JACKSON_WITH_KOTLIN,
      flags: ["-Xannotation-default-target=first-only"],
      project: writing("com.fasterxml.jackson.module.kotlin.jacksonObjectMapper()"),
      prints: RENAMED,
    }));
});
