import { REPLACE, type Awkward } from "./case";
import { NEWER } from "./programs";

const sender = (rest: string) => `
annotation class Traced
interface Sender {
    @Traced fun post(to: String, urgent: Boolean = false): CharSequence
}
class Courier : Sender { override fun post(to: String, urgent: Boolean): CharSequence = "posted to $to" }
${rest}`;

export const OVERLOADS: Awkward[] = [
  {
    name: "a decorator that forwards with `by`",
    build: NEWER,
    program:
      sender(`class Muted(real: Sender) : Sender by real { override fun post(to: String, urgent: Boolean): CharSequence = "muted" }
fun probe() = println(Muted(Courier()).post("bo"))`),
    verdicts: { [REPLACE]: /`by` would forward the overloads past the override in Main.kt/ },
  },
  {
    name: "an anonymous decorator",
    build: NEWER,
    program:
      sender(`fun muted(real: Sender): Sender = object : Sender by real { override fun post(to: String, urgent: Boolean): CharSequence = "muted" }
fun probe() = println(muted(Courier()).post("bo"))`),
    verdicts: { [REPLACE]: /`by` would forward/ },
  },
  {
    name: "a delegate that overrides nothing",
    build: NEWER,
    program: sender('class Relay(real: Sender) : Sender by real\nfun probe() = println(Relay(Courier()).post("bo"))'),
    verdicts: { [REPLACE]: "unsafe" },
  },
  {
    name: "an override with a narrower, inferred result",
    build: NEWER,
    program: sender(`class Draft : Sender { override fun post(to: String, urgent: Boolean) = "to $to" }
fun probe() = println(Draft().post("bo").uppercase())`),
    verdicts: { [REPLACE]: /may need its narrower result/ },
  },
  {
    name: "an override that renames a parameter",
    build: NEWER,
    program: sender(`class Fax : Sender { override fun post(number: String, urgent: Boolean): CharSequence = number }
fun probe() = println(Fax().post(number = "1"))`),
    verdicts: { [REPLACE]: /renames parameters/ },
  },
  {
    name: "an extension whose full form a Java member would take",
    program: `
      annotation class Traced
      @Traced fun StringBuilder.insert(at: Int, text: String = "-"): StringBuilder = append("$at$text")
      fun probe() = println(StringBuilder("ab").insert(1))`,
    verdicts: { [REPLACE]: "unsafe" },
  },
  {
    name: "an extension whose full form a workspace member would take",
    program: `
      annotation class Traced
      class Tray { fun fill(cups: Int, size: Int) = "member" }
      @Traced fun Tray.fill(cups: Int, size: Int = 1) = "extension"
      fun probe() = println(Tray().fill(2))`,
    verdicts: { [REPLACE]: /a member `fill` of the receiver/ },
  },
  {
    name: "a function whose name the file also imports",
    program: `
      import kotlin.math.max
      annotation class Traced
      @Traced fun max(a: Int, b: Int = 9) = "own"
      fun probe() = println(max(1) + max(1, 2))`,
    verdicts: { [REPLACE]: /the imported `max`/ },
  },
  {
    name: "defaults whose order of evaluation shows",
    program: `
      annotation class Traced
      var ticket = 0
      @Traced fun draw(first: Int = ++ticket, second: Int = ++ticket, label: String = "#$second") = "$first $second $label"
      fun probe() = println(draw())`,
    verdicts: { [REPLACE]: "unsafe" },
  },
];
