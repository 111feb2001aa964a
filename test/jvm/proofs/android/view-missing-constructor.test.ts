/** Constructing a view takes Android's native code. So the proof stops where the inflater has found its constructor. */
import { proofsOf } from "../../support/proof";
import { ANDROID_ALL } from "../programs/android";

const prove = proofsOf("view-missing-constructor", { libraries: [ANDROID_ALL] });

const inflating = (view: string) => `
  //- Main.kt
  package shop

  import android.content.Context
  import android.util.AttributeSet
  import android.view.LayoutInflater
  import android.widget.*

  ${view}

  fun main() {
      val field = LayoutInflater::class.java.getDeclaredField("mConstructorSignature").apply { isAccessible = true }
      val signature = (field.get(null) as Array<*>).map { it as Class<*> }
      print(Dial::class.java.getConstructor(*signature.toTypedArray()).parameterCount)
  }
  //- src/main/res/layout/main.xml
  <shop.Dial />`;

describe("view-missing-constructor on Android's classes", () => {
  for (const view of [
    "class Dial(c: Context, a: AttributeSet? = null, style: Int = 0) : Button(c, a, style)",
    "class Dial(c: Context, val max: Int = 9, a: AttributeSet? = null, val min: Int = max - 1) : FrameLayout(c, a)",
  ]) {
    it(`finds no constructor in ${view}`, () =>
      prove.failure({
        project: inflating(view),
        throws: "NoSuchMethodException",
        fixes: ["constructor"],
        thenPrints: "2",
      }));
  }

  it("finds one whose only default is the attributes'", () =>
    prove.silence({
      project: inflating("class Dial(c: Context, a: AttributeSet? = null) : FrameLayout(c, a)"),
      prints: "2",
    }));
});
