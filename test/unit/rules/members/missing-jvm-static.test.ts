import assert from "node:assert/strict";
import { checkFindings, checkFix, checkWithheld } from "../../../support/rules";

const JUPITER = `package shop
      import org.junit.jupiter.api.*
      import org.junit.jupiter.params.ParameterizedTest
      import org.junit.jupiter.params.provider.MethodSource`;

describe("missing-jvm-static", () => {
  it("flags a factory once, and where it is named if it lies in another file", () =>
    checkFindings(`
      //- CartTest.kt
      ${JUPITER}
      class CartTest : Base() {
          @ParameterizedTest @MethodSource("sizes") fun fits(size: Int) {}
          @ParameterizedTest @MethodSource(value = ["sizes()"]) fun ships(size: Int) {}
          @ParameterizedTest @MethodSource fun weighs(grams: Int) {}
          @ParameterizedTest @MethodSource("prices") fun costs(cents: Int) {}
          //                 ^^^^^^^^^^^^^^^^^^^^^^^ error missing-jvm-static
          companion object { fun sizes() = listOf(1) }
          //                     ^^^^^ error missing-jvm-static
          fun weighs() = listOf(1)
          //  ^^^^^^ error missing-jvm-static
      }
      //- Base.kt
      package shop
      open class Base { companion object { fun prices() = listOf(1) } }`));

  it("takes instance methods wherever the lifecycle is or may be per class", () =>
    checkFindings(`
      ${JUPITER}
      @TestInstance(TestInstance.Lifecycle.PER_CLASS) annotation class Shared
      @Shared interface Suite
      class Inherits : Suite { @BeforeAll fun start() {} }
      class Extends : other.Base() { @BeforeAll fun start() {} }
      @other.Suite class Marked { @AfterAll fun stop() {} }
      abstract class Unused { @BeforeAll fun start() {} }
      @Shared class Outer {
          @Nested inner class Inner { @BeforeAll fun start() {} }
          //                                         ^^^^^ error missing-jvm-static
          companion object { @AfterAll fun stop() {} }
          //                               ^^^^ warning missing-jvm-static
      }`));

  it("reads the default lifecycle from the build", () =>
    checkFindings(`
      //- build.gradle.kts
      plugins { kotlin("jvm") version "2.1.21" }
      tasks.test { systemProperty("junit.jupiter.testinstance.lifecycle.default", "per_class") }
      //- src/test/kotlin/CartTest.kt
      ${JUPITER}
      class CartTest { @BeforeAll fun start() {} }`));

  it("passes over a disabled creator, and a CREATOR that is generated, right or no Parcelable's", () =>
    checkFindings(`
      package shop
      import android.os.Parcelable
      import com.fasterxml.jackson.annotation.JsonCreator
      class Code { companion object { @JsonCreator(mode = JsonCreator.Mode.DISABLED) fun of(text: String) = Code() } }
      @kotlinx.parcelize.Parcelize class Seat : Parcelable { companion object { val CREATOR = 1 } }
      class Row : Parcelable { companion object { @JvmField val CREATOR = make() } }
      class Role { companion object { val CREATOR = Role() } }`));

  it("makes the fix unsafe beside another creator", () => {
    const code = (annotation: string) => `
      import com.fasterxml.jackson.annotation.JsonCreator
      class Code @JsonCreator constructor(val text: String) {
          companion object { ${annotation}@JsonCreator fun of(text: String) = Code(text) }
      }`;
    assert.ok(!checkFix("@JvmStatic", code(""), code("@JvmStatic ")).safe);
  });

  it("withholds @JvmStatic from an enum's creator that Jackson would give an object", () =>
    checkWithheld(
      "@JvmStatic",
      /DELEGATING/,
      `import com.fasterxml.jackson.annotation.JsonCreator
      enum class Size(val inches: Int) { S(1); companion object { @JsonCreator fun of(inches: Int) = S } }`,
    ));

  it("withholds @JvmField from a delegated CREATOR", () =>
    checkWithheld(
      "@JvmField",
      /delegate/,
      "class Seat : android.os.Parcelable { companion object { val CREATOR by lazy { make() } } }",
    ));
});
