/**
 * Android's own views cannot be constructed without its native code. So stand-ins with their constructors record the
 * style that they get, and the styles that the real ones pass are read from their bytecode.
 */
import assert from "node:assert/strict";
import { VIEW_STYLES } from "../../../../server/src/frameworks/android/view-styles";
import { proofsOf } from "../../support/proof";
import { runTool } from "../../support/toolchain";
import { androidJar } from "../programs/android";

const prove = proofsOf("overloads-view-style");

const STAND_INS = `
  //- Context.java
  package android.content;
  public class Context {}
  //- AttributeSet.java
  package android.util;
  public interface AttributeSet {}
  //- R.java
  package android;
  public final class R { public static final class attr { public static final int editTextStyle = 42; } }
  //- FrameLayout.java
  ${standIn("FrameLayout", "0")}
  //- EditText.java
  ${standIn("EditText", "android.R.attr.editTextStyle")}`;

function standIn(name: string, attribute: string) {
  return `package android.widget;
  import android.content.Context;
  import android.util.AttributeSet;
  public class ${name} {
      public final int styleAttribute;
      private final Context context;
      public ${name}(Context c) { this(c, null); }
      public ${name}(Context c, AttributeSet a) { this(c, a, ${attribute}); }
      public ${name}(Context c, AttributeSet a, int attribute) { this(c, a, attribute, 0); }
      public ${name}(Context c, AttributeSet a, int attribute, int resource) { context = c; styleAttribute = attribute; }
      public final Context getContext() { return context; }
  }`;
}

/** Builds each view as a layout inflater does, and prints the attribute that reaches the stand-in. */
function inflating(views: string, names: string[]) {
  return `${STAND_INS}
  //- Main.kt
  package shop

  import android.content.Context
  import android.util.AttributeSet
  import android.widget.*
  ${views}

  inline fun <reified T> inflate(): T =
      T::class.java.getConstructor(Context::class.java, AttributeSet::class.java).newInstance(Context(), null)

  fun main() = print(listOf(${names.map((name) => `inflate<${name}>().styleAttribute`).join(", ")}))`;
}

describe("overloads-view-style on a stand-in base class", () => {
  it("passes 0 before each fix, and the style attribute after it", () =>
    prove.failure({
      project: inflating(
        `
      class Primary @JvmOverloads constructor(context: Context, attrs: AttributeSet? = null, defStyleAttr: Int = 0) :
          EditText(context, attrs, defStyleAttr) {
          val key = context.hashCode()
      }
      class Secondary : EditText {
          @JvmOverloads constructor(c: Context, a: AttributeSet?, style: Int = 0, resource: Int = 0) :
              super(c, a, style, resource)
      }`,
        ["EditText", "Primary", "Secondary"],
      ),
      severity: "warning",
      printsWrongly: "[42, 0, 0]",
      fixes: ["Use `editTextStyle`", "Write the constructors out"],
      thenPrints: "[42, 42, 42]",
    }));

  it("passes 0 through a base class in the workspace", () =>
    prove.failure({
      project: inflating(
        `
      abstract class Base(c: Context, a: AttributeSet?, style: Int) : EditText(c, a, style)
      class Price @JvmOverloads constructor(c: Context, a: AttributeSet? = null, style: Int = 0) : Base(c, a, style)`,
        ["Price"],
      ),
      printsWrongly: "[0]",
      fixes: ["Use `editTextStyle`"],
      thenPrints: "[42]",
    }));

  it("is silent where the base class passes 0 too, or the 0 does not arrive", () =>
    prove.silence({
      project: inflating(
        `
      class Frame @JvmOverloads constructor(c: Context, a: AttributeSet? = null, style: Int = 0) : FrameLayout(c, a, style)
      class Price @JvmOverloads constructor(c: Context, a: AttributeSet? = null, style: Int = 0) : EditText(c, a)`,
        ["FrameLayout", "Frame", "Price"],
      ),
      prints: "[0, 0, 42]",
    }));
});

describe("the styles of Android's own views", () => {
  it("are those that their `(Context, AttributeSet)` constructors pass", async () => {
    const rows = VIEW_STYLES.filter(({ view }) => view.startsWith("android."));
    const javap = async (...args: string[]) => runTool("javap", ["-cp", await androidJar(), ...args], ".");
    const [constants, code] = [
      await javap("-constants", "android.R$attr"),
      await javap("-c", ...rows.map(({ view }) => view)),
    ];
    const passedBy = (view: string) => {
      const [, rest] = code.split(`${view}(android.content.Context, android.util.AttributeSet);`);
      const id = /\/\/ int (\d+)/.exec(rest.slice(0, rest.indexOf("invokespecial")))?.[1];
      return `android.R.attr.${new RegExp(`(\\w+) = ${id};`).exec(constants)?.[1]}`;
    };
    assert.ok(rows.length > 30);
    assert.deepEqual(
      rows.map(({ view }) => `${view} ${passedBy(view)}`),
      rows.map(({ view, attribute }) => `${view} ${attribute}`),
    );
  });
});
