import assert from "node:assert/strict";
import { inlayHintsIn } from "../../../server/src/views/inlay-hints";
import { dedent } from "../../support/fixture";
import { projectOf, sourceIn } from "../../support/project";

const HINT = /«[^»]*»/g;

/** The text has each hint where it should stand, between « and ». */
function checkHints(annotated: string, settings: object = {}) {
  const expected = dedent(annotated);
  const text = expected.replace(HINT, "");
  const build = { kotlinVersion: "2.1.21", understood: true };
  const file = sourceIn(
    projectOf(Object.entries({ "Main.kt": text, ".ktlens.json": JSON.stringify({ build, ...settings }) })),
  );
  const actual = inlayHintsIn(file, { start: 0, end: text.length }).reduceRight(
    (shown, { offset, label }) => `${shown.slice(0, offset)}«${label}»${shown.slice(offset)}`,
    text,
  );
  assert.equal(actual, expected);
}

describe("inlay hints", () => {
  it("show where a bare annotation lands", () =>
    checkHints(`
      import jakarta.persistence.Column
      import jakarta.validation.constraints.NotBlank
      annotation class Mine
      class Form(@«param:»NotBlank val name: String, @«field:»Column val city: String, @field:NotBlank val zip: String) {
          @«field:»NotBlank var note = ""
          @«property:»Mine val kind = 1«+ getKind$annotations»
      }`));

  it("follow the compiler's default target", () =>
    checkHints("class Form(@«param+field:»jakarta.validation.constraints.NotBlank val name: String)", {
      build: { kotlinVersion: "2.2.0", annotationDefaultTarget: "param-property" },
    }));

  it("say nothing of an annotation whose targets are unknown, or that is for tools", () =>
    checkHints(`class Form(@com.acme.Masked val pin: String, @Suppress("unused") @JvmField val name: String)`));

  it("name what is generated for annotated declarations", () =>
    checkHints(`
      annotation class Audited
      class Catalog {
          @Audited fun search(text: String, limit: Int = 20) {«+ search$default»
          }
          @JvmOverloads fun list(from: Int = 0, size: Int = 20) = 1«+ list$default, 2 overloads»
          fun page(@Audited number: Int = 1) = 1«+ page$default»
          @Audited fun plain() = 1
          @Suppress("unused") fun quiet(limit: Int = 20) = 1
      }
      @Audited data class Row(val id: Int = 0)«+ synthetic constructor, Row(), copy»
      data class Pair(val id: Int = 0)`));

  it("name them for a class that a framework binds", () =>
    checkHints(`
      import org.apache.ibatis.annotations.Select
      interface Rows { @Select("select * from rows") fun all(): List<Row> }
      class Row(val id: Int, val note: String = "")«+ synthetic constructor»`));

  it("widen to all declarations, or are turned off", () => {
    checkHints("fun find(limit: Int = 1) = 1«+ find$default»\nval size by lazy { 1 }«+ size$delegate»", {
      inlayHints: "all",
    });
    checkHints("@JvmOverloads fun find(limit: Int = 1) = 1", { inlayHints: "off" });
  });
});
