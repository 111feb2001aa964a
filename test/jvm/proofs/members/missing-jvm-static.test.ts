import { proofsOf } from "../../support/proof";
import { JACKSON_WITH_KOTLIN } from "../programs/binding";
import { JUNIT, onJUnit4, onJupiter } from "../programs/junit";

const prove = proofsOf("missing-jvm-static", { libraries: JUNIT });

const STATIC = ["`@JvmStatic`"];

const withCompanion = (members: string, test = "@Test fun runs() {}") => `
    class CartTest {
        companion object { ${members} }
        ${test}
    }`;

describe("missing-jvm-static on JUnit", () => {
  for (const [on, annotation] of [
    [onJupiter, "@BeforeAll"],
    [onJUnit4, "@BeforeClass"],
  ] as const) {
    it(`never calls a companion's ${annotation}`, () =>
      prove.failure({
        project: on(withCompanion(`${annotation} fun start() = println("started")`)),
        printsWrongly: "passed 1",
        fixes: STATIC,
        thenPrints: "started\npassed 1",
      }));
  }

  const ON_INSTANCE = "class CartTest { @BeforeAll fun start() {}\n@Test fun runs() {} }";

  it("rejects @BeforeAll on the instance", () =>
    prove.failure({
      project: onJupiter(ON_INSTANCE),
      throws: "must be static unless",
      fixes: ["PER_CLASS"],
      thenPrints: "passed 1",
    }));

  it("takes it where the default lifecycle is changed", () =>
    prove.silence({
      project: `${onJupiter(ON_INSTANCE)}\n//- junit-platform.properties\njunit.jupiter.testinstance.lifecycle.default=per_class`,
      prints: "passed 1",
    }));

  it("takes it from a base class whose subclass shares its instance", () =>
    prove.silence({
      project: onJupiter(`
        abstract class Base { @BeforeAll fun start() {} }
        @TestInstance(TestInstance.Lifecycle.PER_CLASS) class CartTest : Base() { @Test fun runs() {} }`),
      prints: "passed 1",
    }));

  it("rejects @BeforeClass on the instance", () =>
    prove.failure({ project: onJUnit4(ON_INSTANCE.replace("All", "Class")), throws: "should be static" }));

  const EACH = '@ParameterizedTest @MethodSource("sizes") fun fits(size: Int) {}';
  const NO_FACTORY = { throws: "Could not find factory method", thenPrints: "passed 2" };

  it("finds no factory in a companion", () =>
    prove.failure({
      ...NO_FACTORY,
      project: onJupiter(withCompanion("internal fun sizes() = listOf(1, 2)", EACH)),
      fixes: STATIC,
    }));

  it("finds no factory that is internal", () =>
    prove.failure({
      ...NO_FACTORY,
      project: onJupiter(withCompanion("@JvmStatic internal fun sizes() = listOf(1, 2)", EACH)),
      fixes: ["`@JvmName`"],
    }));

  it("rejects another object's factory", () =>
    prove.failure({
      project: onJupiter(`object Sizes { fun sizes() = listOf(1, 2) }
        class CartTest { ${EACH.replace('"sizes', '"shop.Sizes#sizes')} }`),
      throws: "must be static",
      fixes: STATIC,
      thenPrints: "passed 2",
    }));

  it("finds no @Parameters in a companion", () =>
    prove.failure({
      project: onJUnit4(`
        import org.junit.runners.Parameterized
        @org.junit.runner.RunWith(Parameterized::class)
        class CartTest(val size: Int) {
            companion object { @Parameterized.Parameters fun sizes() = listOf(1, 2) }
            @Test fun fits() {}
        }`),
      throws: "No public static parameters method",
      fixes: STATIC,
      thenPrints: "passed 2",
    }));

  const RULE = '@get:ClassRule val server = org.junit.rules.TestRule { run, _ -> run.also { println("applied") } }';

  it("never applies a companion's @get:ClassRule", () =>
    prove.failure({
      project: onJUnit4(withCompanion(RULE)),
      printsWrongly: "passed 1",
      fixes: STATIC,
      thenPrints: "applied\npassed 1",
    }));

  it("rejects a @ClassRule of the instance", () =>
    prove.failure({ project: onJUnit4(`class CartTest { ${RULE}\n@Test fun runs() {} }`), throws: "must be static" }));
});

describe("missing-jvm-static on Jackson", () => {
  it("reads an enum by ordinal, and a class by its constructor", () =>
    prove.failure({
      libraries: JACKSON_WITH_KOTLIN,
      project: `
        import com.fasterxml.jackson.annotation.JsonCreator
        import com.fasterxml.jackson.module.kotlin.*
        enum class Size(val inches: Int) {
            SMALL(1), LARGE(2);
            companion object { @JsonCreator fun of(size: Int) = entries.first { it.inches == size } }
        }
        class Code(val text: String) {
            companion object { @JsonCreator(mode = JsonCreator.Mode.PROPERTIES) fun of(text: String) = Code(text.uppercase()) }
        }
        fun main() = with(jacksonObjectMapper()) {
            println(readValue<Size>("1").name + " " + readValue<Code>("""{"text": "a"}""").text)
        }`,
      printsWrongly: "LARGE a",
      fixes: STATIC,
      thenPrints: "SMALL A",
    }));
});

/** Android's own `Parcel` looks the creator up. Its strings come from a helper, in place of native memory. */
const parcelling = (creator: string) => `
    package shop
    import android.os.*
    open class Reader : Parcelable.Creator<Seat> {
        override fun createFromParcel(source: Parcel) = Seat()
        override fun newArray(size: Int) = arrayOfNulls<Seat>(size)
    }
    class Seat : Parcelable {
        override fun describeContents() = 0
        override fun writeToParcel(out: Parcel, flags: Int) {}
        ${creator}
    }
    fun main() {
        val parcel = Parcel::class.java.getDeclaredConstructor(Long::class.java).apply { isAccessible = true }.newInstance(1L)
        parcel.setReadWriteHelper(object : Parcel.ReadWriteHelper() {
            override fun readString16(from: Parcel) = "shop.Seat"
        })
        println(parcel.readParcelable<Seat>(Seat::class.java.classLoader)?.javaClass?.simpleName)
    }`;

describe("missing-jvm-static on Android", () => {
  const libraries = ["org.robolectric:android-all:14-robolectric-10818077"];
  for (const [creator, fix] of [
    ["companion object { val CREATOR = Reader() }", "`@JvmField`"],
    ["companion object { @JvmStatic val CREATOR = Reader() }", "`@JvmField`"],
    ["object CREATOR : Reader()", "companion object CREATOR"],
    ["companion object : Reader()", "companion object CREATOR"],
    ["@JvmField val CREATOR = Reader()", undefined],
  ]) {
    it(`cannot read a Parcelable with ${creator}`, () =>
      prove.failure({
        libraries,
        project: parcelling(creator),
        throws: "Parcelable protocol requires",
        fixes: fix ? [fix] : [],
        thenPrints: "Seat",
      }));
  }
});
