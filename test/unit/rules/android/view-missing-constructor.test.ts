import assert from "node:assert/strict";
import { projectOf } from "../../../support/project";
import { checkFindings, checkFix, checkNoFix, findingsOf } from "../../../support/rules";

const RULE = "view-missing-constructor";
const HEADER =
  "package shop\nimport android.content.Context\nimport android.util.AttributeSet\nimport android.widget.*";

const project = (code: string, layout = "<shop.Dial />", path = "res/layout-land/main.xml") =>
  `${HEADER}\n${code}\n//- ${path}\n${layout}`;
const dial = (base = "FrameLayout") =>
  `class Dial(context: Context, attrs: AttributeSet? = null, style: Int = 0) : ${base}(context, attrs, style)`;
const countIn = (fixture: string) => findingsOf(projectOf(fixture), { rules: new Set([RULE]) }).length;

describe(RULE, () => {
  it("flags the view, and points at the layout", () => {
    const [{ related }] = checkFindings(project(`${dial()}\n//    ^^^^ error ${RULE}`));
    assert.match(related[0].path, /main\.xml$/);
  });

  it("follows a `view` tag to a nested class", () =>
    assert.equal(countIn(project(`class Panel { ${dial()} }`, '<view a=">" class="shop.Panel$Dial"/>')), 1));

  it("flags defaults that `@JvmOverloads` drops in the wrong order", () =>
    assert.equal(
      countIn(
        project(
          "class Dial @JvmOverloads constructor(c: Context, on: Boolean = true, a: AttributeSet? = null) : FrameLayout(c, a)",
        ),
      ),
      1,
    ));

  for (const [where, fixture] of Object.entries({
    "the constructor is generated": project(dial().replace("Dial", "Dial @JvmOverloads constructor")),
    "the constructor is the full one": project("class Dial(c: Context, a: AttributeSet? = null) : FrameLayout(c, a)"),
    "the tag is in a comment": project(dial(), "<!-- <shop.Dial /> -->"),
    "the tag is of another package": project(dial(), "<other.Dial />"),
    "the file is no layout": project(dial(), "<shop.Dial />", "docs/views.xml"),
  })) {
    it(`is silent where ${where}`, () => assert.equal(countIn(fixture), 0));
  }

  const fixed = (base: string, style: string) =>
    project(
      `${dial(base)} {\n    constructor(context: Context, attrs: AttributeSet?) : this(context, attrs, ${style})\n}`,
    );

  it("adds the constructor", () => checkFix("constructor", project(dial()), fixed("FrameLayout", "0")));

  it("passes the base class's style, which is unsafe", () =>
    assert.equal(
      checkFix("constructor", project(dial("Button")), fixed("Button", "android.R.attr.buttonStyle")).safe,
      false,
    ));

  it("has no fix where a layout cannot supply an argument", () =>
    checkNoFix(
      "constructor",
      project("class Dial(c: Context, max: Int, a: AttributeSet? = null) : FrameLayout(c, a)"),
    ));
});
