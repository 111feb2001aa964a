import assert from "node:assert/strict";
import { dedent } from "../../../support/fixture";
import { projectOf, ROOT } from "../../../support/project";
import { applyFix, checkFindings, checkFix, checkNoFix, findingsOf } from "../../../support/rules";

const RULE = "overloads-view-style";
const HEADER =
  "package shop\nimport android.content.Context\nimport android.util.AttributeSet\nimport android.widget.*";
const PARAMETERS = "c: Context, a: AttributeSet? = null, style: Int = 0";

const file = (code: string) => `${HEADER}\n${dedent(code)}`;
const view = (supertype: string, parameters = PARAMETERS) =>
  `class Badge @JvmOverloads constructor(${parameters}) : ${supertype}`;

/** Each finding's severity, and the attribute that it recommends. */
function verdictsOn(fixture: string) {
  const findings = findingsOf(projectOf(fixture), { rules: new Set([RULE]) });
  return findings.map(({ severity, message }) => `${severity} ${/Default to `(.+)`/.exec(message)?.[1]}`);
}

const BUTTON = ["warning android.R.attr.buttonStyle"];

describe(RULE, () => {
  it("flags the default, and says what is lost", () => {
    const [{ message }] = checkFindings(
      file(`
        class Field @JvmOverloads constructor(
            context: Context,
            attrs: AttributeSet? = null,
            defStyleAttr: Int = 0,
        //  ^^^^^^^^^^^^^^^^^^^^^ warning overloads-view-style
        ) : EditText(context, attrs, defStyleAttr)`),
    );
    assert.equal(
      message,
      "`Field` loses the style that the theme gives every `EditText`. `@JvmOverloads` generates the `(Context, AttributeSet)` " +
        "constructor that layouts call, and it passes 0 where `EditText`'s own passes `editTextStyle`. " +
        "Default to `android.R.attr.editTextStyle`, or write the constructors out.",
    );
  });

  it("is quiet where every layout gives the view a style", () => {
    const inLayouts = (...tags: string[]) =>
      verdictsOn(
        [file(view("Button(c, a, style)")), ...tags.map((tag, i) => `//- res/layout/l${i}.xml\n${tag}`)].join("\n"),
      );
    const styled = '<shop.Badge style="@style/Flat" />';
    assert.deepEqual(inLayouts(styled, styled), []);
    assert.deepEqual(inLayouts(styled, '<shop.Badge android:textStyle="bold" />'), BUTTON);
    assert.deepEqual(inLayouts(`<!-- ${styled} -->`), BUTTON);
  });

  describe("names the attribute in the `R` class that declares it", () => {
    for (const [base, verdict] of [
      ["android.webkit.WebView", "warning android.R.attr.webViewStyle"],
      ["androidx.appcompat.widget.AppCompatTextView", "warning android.R.attr.textViewStyle"],
      ["androidx.appcompat.widget.AppCompatEditText", "warning androidx.appcompat.R.attr.editTextStyle"],
      ["androidx.preference.ListPreference", "warning androidx.preference.R.attr.dialogPreferenceStyle"],
      ["com.google.android.material.textfield.TextInputEditText", "warning androidx.appcompat.R.attr.editTextStyle"],
      ["com.google.android.material.chip.Chip", "warning com.google.android.material.R.attr.chipStyle"],
      ["androidx.cardview.widget.CardView", "info androidx.cardview.R.attr.cardViewStyle"],
    ]) {
      it(base, () => assert.deepEqual(verdictsOn(file(view(`${base}(c, a, style)`))), [verdict]));
    }
  });

  describe("follows", () => {
    const flags = (code: string) => assert.deepEqual(verdictsOn(file(code)), BUTTON);

    it("import aliases and type aliases", () => {
      flags(`import android.widget.Button as Key\n${view("Key(c, a, style)")}`);
      flags(`typealias Key = Button\n${view("Key(c, a, style)")}`);
      flags(`import kotlin.jvm.JvmOverloads as All\nclass Badge @All constructor(${PARAMETERS}) : Button(c, a, style)`);
    });

    it("secondary constructors", () => {
      flags(`class Badge : Button { @JvmOverloads constructor(${PARAMETERS}) : super(c, a, style) }`);
      flags(`
        class Badge private constructor(c: Context, a: AttributeSet?, s: Int, label: String) : Button(c, a, s) {
            @JvmOverloads constructor(${PARAMETERS}) : this(c, a, style, "")
        }`);
    });

    it("a constant 0, a required attribute set and a style resource of 0", () => {
      flags(`const val NONE = 0\n${view("Button(c, a, style)", PARAMETERS.replace("0", "NONE"))}`);
      flags(view("Button(c, a, style)", "c: Context, a: AttributeSet, style: Int = 0"));
      flags(view("Button(c, a, style, resource)", `${PARAMETERS}, resource: Int = 0`));
    });

    it("Kotlin and Java base classes up to the library's", () =>
      flags(
        [
          view("Middle(attribute = style, c = c, a = a)"),
          "abstract class Middle(attribute: Int, c: Context, a: AttributeSet?) : Base(c, a, attribute)",
          "//- Base.java",
          "package shop;",
          "public class Base extends android.widget.Button {",
          "  Base(android.content.Context c, android.util.AttributeSet a, int s) { this(c, a, s, 0); }",
          "  Base(android.content.Context c, android.util.AttributeSet a, int s, int r) { super(c, a, s, r); }",
          "}",
        ].join("\n"),
      ));

    it("a pasted snippet", () => assert.deepEqual(verdictsOn(view("Button(c, a, style)")), BUTTON));
  });

  it("flags an abstract class as a warning only while a subclass may use the default", () => {
    const withSubclass = (call: string) =>
      verdictsOn(
        file(`abstract ${view("Button(c, a, style)")}\nclass Star(c: Context, a: AttributeSet?) : Badge(${call})`),
      );
    assert.deepEqual(withSubclass("c, a"), BUTTON);
    assert.deepEqual(withSubclass("c, a, R.attr.star"), ["info android.R.attr.buttonStyle"]);
  });

  describe("is silent", () => {
    const ignores = (code: string) => checkFindings(file(code), RULE);

    it("where the base class passes 0 itself, or is not known", () => {
      for (const base of ["FrameLayout", "ImageView", "CompoundButton", "android.view.View", "other.Button"]) {
        ignores(view(`${base}(c, a, style)`));
      }
    });

    it("on a workspace class with a library view's name", () =>
      ignores(`
        ${view("Button(c, a, style)")}
        open class Button(c: Context, a: AttributeSet?, s: Int) : FrameLayout(c, a, s)`));

    it("where the default is a style", () =>
      ignores(view("Button(c, a, style)", PARAMETERS.replace("0", "R.attr.badgeStyle"))));

    it("where the 0 does not arrive", () => {
      ignores(view("Button(c, a)"));
      ignores(view("Button(c, a, if (style == 0) R.attr.badgeStyle else style)"));
      ignores(`${view("Base(c, a, style)")}\nopen class Base(c: Context, a: AttributeSet?, s: Int) : Button(c, a)`);
    });

    it("where a style resource takes the attribute's place", () => {
      ignores(view("Button(c, a, style, R.style.Badge)"));
      ignores(view("Button(c, a, style, resource)", `${PARAMETERS}, resource: Int = R.style.Badge`));
    });

    it("where no two-argument constructor is generated", () => {
      ignores(`class Badge(${PARAMETERS}) : Button(c, a, style)`);
      ignores(view("Button(c, a, style)", `${PARAMETERS}, label: String`));
    });

    it("on base classes that extend each other", () =>
      ignores(
        `open ${view("Base(c, a, style)")}\nopen class Base(c: Context, a: AttributeSet?, s: Int) : Badge(c, a, s)`,
      ));
  });

  describe("using the attribute", () => {
    it("replaces the 0, unsafely", () => {
      const after = view("Button(c, a, style)", PARAMETERS.replace("0", "android.R.attr.buttonStyle"));
      assert.equal(checkFix("Use `buttonStyle`", file(view("Button(c, a, style)")), file(after)).safe, false);
    });

    it("is not offered where a snippet's base class could be either of two", () =>
      checkNoFix("Use", view("Toolbar(c, a, style)")));
  });

  describe("writing the constructors out", () => {
    const TITLE = "Write the constructors out";
    const writes = (before: string, after: string) => checkFix(TITLE, file(before), file(after));
    const declines = (code: string) => checkNoFix(TITLE, file(code));

    it("makes a body where there is none", () =>
      writes(
        view("Button(c, a, style), Checkable"),
        `
        class Badge : Button, Checkable {
            constructor(c: Context) : super(c)
            constructor(c: Context, a: AttributeSet?) : super(c, a)
            constructor(c: Context, a: AttributeSet?, style: Int) : super(c, a, style)
        }`,
      ));

    it("puts them first, and keeps visibility, annotations and indentation", () =>
      writes(
        `
        class Badge<T>
        @JvmOverloads
        internal constructor(
          context: Context,
          \`in\`: AttributeSet,
          @AttrRes style: Int = 0,
          resource: Int = 0,
        ) : Button(context, \`in\`, style, resource) {
          /** In pixels. */
          val gap = context.resources.getDimension(R.dimen.gap)
        }`,
        `
        class Badge<T> : Button {
          internal constructor(context: Context, \`in\`: AttributeSet) : super(context, \`in\`)
          internal constructor(context: Context, \`in\`: AttributeSet, @AttrRes style: Int) : super(context, \`in\`, style)
          internal constructor(context: Context, \`in\`: AttributeSet, @AttrRes style: Int, resource: Int) : super(context, \`in\`, style, resource)

          /** In pixels. */
          val gap = context.resources.getDimension(R.dimen.gap)
        }`,
      ));

    it("replaces a secondary constructor", () =>
      writes(
        `
        class Badge : Button {
        \t@JvmOverloads
        \tconstructor(${PARAMETERS}) : super(c, a, style)
        }`,
        `
        class Badge : Button {
        \tconstructor(c: Context) : super(c)
        \tconstructor(c: Context, a: AttributeSet?) : super(c, a)
        \tconstructor(c: Context, a: AttributeSet?, style: Int) : super(c, a, style)
        }`,
      ));

    it("keeps CRLF in a one-line class", () => {
      const text = `${file(view("Button(c, a, style) { val n = 1 }"))}\n`.replaceAll("\n", "\r\n");
      const project = projectOf([["Badge.kt", text]]);
      applyFix(project, findingsOf(project)[0].fixes()[1]);
      assert.deepEqual(findingsOf(project), []);
      const fixed = project.file(`${ROOT}Badge.kt`)?.text ?? "";
      assert.match(fixed, /val n = 1\r\n\r\n {4}constructor\(c: Context\) : super\(c\)\r\n/);
      assert.doesNotMatch(fixed, /[^\r]\n/);
    });

    it("is not offered where an initialiser reads a parameter", () => {
      declines(view("Button(c, a, style) { init { read(a) } }"));
      declines(view('Button(c, a, style) { val label by lazy { "$style" } }'));
      declines(view("Button(c, a, style) { val reader = object { init { read(c) } } }"));
    });

    it("is not offered where the constructor does more than forward", () => {
      declines(view("Button(wrap(c), a, style)"));
      declines(view("Button(c, a, style)", `val ${PARAMETERS}`));
      declines(view("Button(c, a, style)", `${PARAMETERS}, label: String = ""`));
      declines(view("Button(c, a, style)", `${PARAMETERS} /* none */`));
      declines(view("Button(c, a, style), Checkable by Flag(c)"));
      declines(view("Button(c, a, style) { constructor(c: Context, label: String) : this(c) }"));
    });

    it("is not offered where a caller names the style", () =>
      declines(`${view("Button(c, a, style)")}\nfun make(c: Context) = Badge(c, style = 1)`));

    it("is not offered below a workspace class, whose constructors may differ", () =>
      declines(
        `${view("Base(c, a, style)")}\nopen class Base(c: Context, a: AttributeSet?, s: Int) : Button(c, a, s)`,
      ));
  });
});
