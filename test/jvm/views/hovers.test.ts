/** What a hover says of a call is what kotlinc emits, and what it says of Java is what javac accepts. */
import assert from "node:assert/strict";
import { withNested } from "../../../server/src/store/symbols";
import { hoverAt } from "../../../server/src/views/hover";
import { projectOf, sourceIn } from "../../support/project";
import { compileAndRun } from "../support/program";
import { filesOf } from "../support/proof";

const WIDE_PARAMETERS = Array.from({ length: 34 }, (_, i) => `p${i}: Int = 0`).join(", ");

const DECLARATIONS = `
data class Book(val title: String, var year: Int = 2000) {
    lateinit var owner: String
    @JvmField val pages = 1
    var isLent = false
    fun search(text: String, minPrice: Float = 1f, page: Int = 0) {}
    fun tag(vararg tags: String, force: Boolean = true) {}
    suspend fun load(id: Id, retries: Long = 3) {}
    internal fun audit(ratio: Double = 1.0, limit: Int? = 1) {}
    @JvmName("renamed") fun original(mark: Char = '*') {}
    inner class Page(val number: Int = 1)
    companion object {
        const val LIMIT = 1
        val shared = ""
        fun sample(size: Byte = 1) {}
        @JvmStatic @JvmOverloads fun of(text: String, size: Byte = 1) {}
    }
}
@JvmInline value class Id(val raw: Long) { fun next(step: Int = 1) {} }
interface Shelf { fun find(text: String, deep: Boolean = true) }
open class Base(val number: Int = 1) : Shelf { override fun find(text: String, deep: Boolean) {} }
object Registry { fun register(page: Int = 1, done: () -> Unit) {} }
enum class Colour { RED }
fun String.pad(page: Int = 1, mark: Char = ' ') {}
context(book: Book) fun Id.note(text: String = "", page: Int = 1) {}
fun wide(${WIDE_PARAMETERS}) {}
`;

/** `‸` stands before the name to hover over. Given arguments are variables, so each constant is the compiler's. */
const CALLS = [
  "book.‸search(text)",
  "book.‸search(text, page = page)",
  "book.‸copy(year = page)",
  "book.‸copy()",
  "book.‸load(id)",
  "book.‸audit()",
  "book.‸original()",
  "‸Book(text)",
  "‸Base()",
  "Book.‸sample()",
  "Book.‸of(text)",
  "id.‸next()",
  "base.‸find(text)",
  "Registry.‸register {}",
  "text.‸pad(page)",
  "id.‸note(text)",
  "‸wide(page, p32 = page)",
];

const MAIN = "src/main/kotlin/Main.kt";

const CONSTANTS: [RegExp, (operand: string) => string][] = [
  [/^aconst_null$/, () => "null"],
  [/^[ilfd]const_(m?\d)$/, (digit) => digit.replace("m", "-")],
  [/^[bs]ipush +(-?\d+)$/, String],
  [/^ldc.*\/\/ int (-?\d+)$/, String],
];

/** `Book.search$default 0 0 6 null`: the callee, then each constant that is passed. */
function callInBytecode(method: string) {
  const instructions = [...method.matchAll(/^ +\d+: (.*)/gm)].map(([, text]) => text);
  const end = instructions.findLastIndex((text) => /\$default|DefaultConstructorMarker/.test(text));
  const constants = instructions.slice(0, end).flatMap((text) =>
    CONSTANTS.flatMap(([pattern, spell]) => {
      const match = pattern.exec(text);
      return match ? spell(match[1]) : [];
    }),
  );
  const callee = /Method (.*?):/.exec(instructions[end])?.[1].replaceAll('"', "");
  return [callee?.replace("$Companion", ".Companion"), ...constants].join(" ");
}

function callInHover(plain = "") {
  const [, isNew, callee, list] = /^(new )?(.*?)\((.*)\)$/m.exec(plain) ?? assert.fail("there is no hover");
  const values = list.split(", ").map((value) => value.replace(/^(false|0L|0f|0\.0|'\\0')$/, "0"));
  return [isNew ? `${callee}.<init>` : callee, ...values.filter((value) => /^(null|-?\d+)$/.test(value))].join(" ");
}

async function outputOf(project: string) {
  const { ok, stdout, stderr, trace } = await compileAndRun(filesOf({ project }));
  assert.ok(ok, stderr + trace);
  return stdout;
}

describe("hovers", () => {
  it("give the callee, the placeholders and the masks of the compiled call", async () => {
    const callers = CALLS.map(
      (call, i) =>
        `context(_: Book) suspend fun call${i}(book: Book, base: Base, id: Id, text: String, page: Int) = ${call}`,
    );
    const marked = `${DECLARATIONS}
class Calls {
${callers.join("\n")}
}
fun main() {
    val location = Calls::class.java.getResource("Calls.class").toString()
    java.util.spi.ToolProvider.findFirst("javap").get().run(System.out, System.err, "-c", location)
}`;
    const project = marked.trimStart().replaceAll("‸", "");
    const offsets = [...marked.trimStart().matchAll(/‸/g)].map(({ index }, i) => index - i);
    const file = sourceIn(projectOf(filesOf({ project })), MAIN);
    const methods = (await outputOf(project)).split("\n\n").filter((method) => / call\d+\b/.test(method));
    assert.deepEqual(
      offsets.map((offset) => callInHover(hoverAt(file, offset)?.plain)),
      methods.map(callInBytecode),
    );
  });

  it("give Java expressions that compile", async () => {
    const file = sourceIn(projectOf(filesOf({ project: DECLARATIONS })), MAIN);
    const uses = withNested(file.symbols).flatMap(({ declaration }) => {
      const sentence = /\*\*From Java:\*\* (`.*?`)\./.exec(
        hoverAt(file, declaration.nameSpan.start)?.markdown ?? "",
      )?.[1];
      return sentence?.match(/(?<=`)[^`]+(?=`(,| and|$))/g) ?? [];
    });
    const statements = uses
      .filter((use) => !use.includes("more */"))
      .map((use) => {
        const value = use.includes("Year") ? "year" : use.includes("Lent") ? "deep" : "text";
        const expression = use.replace("(value)", `(${value})`).replace(/^page\./, "inner.");
        return use.endsWith(")") ? `${expression};` : `{ Object field = ${expression}; }`;
      });
    assert.ok(statements.length > 30, uses.join("\n"));
    const java = `class Uses {
      Book book; Book.Page inner; Base base; Shelf shelf; Id id; kotlin.jvm.functions.Function0<kotlin.Unit> done;
      String text, title, name, receiver, tags[]; int year, page, number; float minPrice; double ratio; Integer limit;
      boolean force, deep; char mark; byte size;
      void all() { ${statements.join("\n")} }
    }`;
    assert.equal(await outputOf(`${DECLARATIONS}\nfun main() = print("compiled")\n//- Uses.java\n${java}`), "compiled");
  });
});
