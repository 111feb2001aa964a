/** Makes programs from a seed: a declaration of some shape that has a finding, and a few kinds of use of it. */
import { NEWER, OLDER, WITH_JPA, type Build } from "../../support/fixes/programs";

export interface Generated {
  build: Build;
  program: string;
  /** The same program with the trap avoided by hand, where the trap keeps it from compiling or running. */
  reference: string;
}

/** The parts of a program. Where a part differs in the reference, it is written `«trap¦cure»`. */
class Parts {
  readonly kotlin: string[] = [];
  readonly java: string[] = [];
  readonly printed: string[] = [];

  constructor(private state: number) {}

  /** Mulberry32. */
  private next() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  pick<Item>(...items: Item[]): Item {
    return items[Math.floor(this.next() * items.length)];
  }

  /** Up to three of the uses that apply. */
  use(...uses: (false | (() => unknown))[]) {
    const possible = uses.filter((use) => use !== false);
    const count = this.pick(1, 2, 2, 3);
    for (const use of new Set(Array.from({ length: count }, () => this.pick(...possible)))) use();
  }

  print(expression: string, declaration?: string) {
    if (declaration) this.kotlin.push(declaration);
    this.printed.push(`    println(${expression})`);
  }

  printFromJava(expression: string) {
    const name = `use${this.java.length}`;
    this.java.push(`    public static Object ${name}() { return ${expression}; }`);
    this.print(`Uses.${name}()`);
  }

  finish(build: Build): Generated {
    const java = this.java.length > 0 ? ["//- Uses.java", "public class Uses {", ...this.java, "}"] : [];
    const text = [...this.kotlin, "fun probe() {", ...this.printed, "}", ...java].join("\n");
    const [program, reference] = ["$1", "$2"].map((side) => text.replace(/«(.*?)¦(.*?)»/g, side));
    return { build, program, reference };
  }
}

export function generate(seed: number): Generated {
  const parts = new Parts(seed);
  return parts.finish(parts.pick(functions, functions, functions, constructors, entities, reflection)(parts));
}

function functions(p: Parts): Build {
  const place = p.pick("class", "open class", "open class", "interface", "object", "companion", "top", "extension");
  const isClass = place.endsWith("class");
  const isOpen = place === "open class" || place === "interface";
  const cause = p.pick(
    "custom",
    "custom",
    place === "open class" ? "advice" : "custom",
    isClass ? "handler" : "custom",
    "java",
  );
  const name = p.pick("render", "render", "getLabel", "setLabel", "append", "placeOrder");
  const jvmName = !isOpen && p.pick(0, 0, 0, 1) ? `${name}Jvm` : name;
  const hasLead = p.pick(true, false);
  const [first, second] = p.pick(
    ["2", '"x"'],
    ["2", '"#$size"'],
    ["++calls", '"$size/${++calls}"'],
    ["2", 'listOf("a", "b").joinToString {\n        it.uppercase()\n    }'],
  );
  const mark = cause === "handler" ? "@RequestParam " : "";
  const lead = hasLead ? "text: String, " : "";
  const parameters = `${hasLead ? mark : ""}${lead}${mark}size: Int = ${first}, ${mark}tag: String = ${second}`;
  const result = p.pick(": String", ": CharSequence", ": Any", isOpen ? ": String?" : "");
  const annotations = [
    { custom: "@Traced", advice: "@Transactional", handler: '@JvmOverloads @GetMapping("/a")', java: "" }[cause],
    jvmName === name ? "" : `@JvmName("${jvmName}")`,
    place === "companion" ? "@JvmStatic" : "",
    place === "open class" ? "open" : "",
  ];
  const receiver = place === "extension" ? "StringBuilder." : "";
  const declaration = `${annotations.filter(Boolean).join(" ")} fun ${receiver}${name}(${parameters})${result} = "${hasLead ? "$text " : ""}$size $tag"`;
  const namesake = p.pick(
    "",
    "",
    "",
    `fun ${receiver}${name}(flag: Boolean) = "flag"`,
    `fun ${receiver}${name}(any: Any?, n: Long) = "any"`,
  );
  const members = `    ${declaration.trim()}\n    ${namesake}`;
  const header =
    place === "companion"
      ? "class Subject { companion object"
      : `${cause === "handler" ? "@RestController " : ""}${place} Subject`;
  p.kotlin.push("annotation class Traced", "var calls = 0");
  p.kotlin.push(
    ["top", "extension"].includes(place) ? members : `${header} {\n${members}\n}${place === "companion" ? " }" : ""}`,
  );
  if (place === "interface") p.kotlin.push("class Plain : Subject");

  const instance =
    { interface: "Plain()", object: "Subject", companion: "Subject", top: "", extension: "StringBuilder()" }[place] ??
    "Subject()";
  const on = instance && `${instance}.`;
  const inJava =
    { object: "Subject.INSTANCE", companion: "Subject", top: "MainKt", extension: "MainKt" }[place] ??
    `new ${instance}`;
  const given = hasLead ? ['"t"'] : [];
  const list = (...values: string[]) => [...given, ...values].join(", ");
  const javaCall = (values: string) =>
    `${inJava}.${jvmName}(${[receiver && "new StringBuilder()", values].filter(Boolean).join(", ")})`;
  const override = (size = "size", type = result) =>
    `override fun ${name}(${lead}${size}: Int, tag: String)${type} = "own $tag"`;
  const base = place === "interface" ? "Subject" : "Subject()";
  const hasInstance = isClass || place === "interface";
  const isConstant = second === '"x"';
  if (cause === "java") p.printFromJava(javaCall(list("5")).replace(/\)$/, isConstant ? '«¦, "x"»)' : ', "y")'));
  p.print(`${on}${name}(${list()})`);
  p.use(
    () => p.print(`${on}${name}(${list('tag = "n"')})`),
    () => p.print(`${on}${name}(${list("7")})`),
    namesake.includes("flag") && (() => p.print(`${on}${name}(true)`)),
    !namesake && place !== "extension" && (() => p.print("reference.name", `val reference = ${instance}::${name}`)),
    () => p.printFromJava(javaCall(list("1", '"j"'))),
    cause === "handler" && (() => p.printFromJava(javaCall(list("1")))),
    cause === "handler" && !hasLead && (() => p.print(`Subject::class.java.getMethod("${jvmName}").invoke(Subject())`)),
    isOpen && (() => p.print(`Heir().${name}(${list()})`, `class Heir : ${base} { ${override()} }`)),
    isOpen &&
      (() => p.print(`Narrow().${name}(${list()}).length`, `class Narrow : ${base} { ${override("size", "")} }`)),
    isOpen &&
      (() => p.print(`Renamed().${name}(${list("count = 1")})`, `class Renamed : ${base} { ${override("count")} }`)),
    isOpen && (() => p.print(`object : ${base} { ${override("size", ": String")} }.${name}(${list()}).length`)),
    place === "interface" &&
      (() => p.print(`Wrapper().${name}(${list()})`, `class Wrapper : Subject by Plain() { ${override()} }`)),
    hasInstance && (() => p.print(`${instance}.javaClass.methods.count { it.name == "${jvmName}" }`)),
    isClass && (() => p.print("Subject::class.members.size")),
    isClass &&
      (() =>
        p.print(
          "jacksonObjectMapper().writeValueAsString(Shown())",
          "class Shown(val id: Int = 1, val subject: List<Subject> = listOf())",
        )),
    isOpen &&
      (() => p.print("jacksonObjectMapper().writeValueAsString(Sent())", `class Sent(val id: Int = 1) : ${base}`)),
  );
  return place === "interface" ? NEWER : p.pick(OLDER, NEWER);
}

function constructors(p: Parts): Build {
  const cause = p.pick("java", "overloads", "twin", "gson");
  const code = `val code: String${cause === "twin" ? ' = "c"' : ""}`;
  const marks = { overloads: " @Autowired @JvmOverloads constructor", twin: " @Autowired constructor" }[cause] ?? "";
  const hasFactory = p.pick(true, false);
  const extra = p.pick('"x"', 'buildString {\n        append("y")\n    }');
  const body = p.pick(
    "",
    " // the end",
    " { companion object }",
    " {\n    class Nested\n}",
    ' {\n    constructor(code: String, size: Int, unused: Long, more: Long) : this(code, size, "own")\n}',
    ' {\n    companion object {\n        operator fun invoke(flag: Boolean) = Subject("f")\n    }\n}',
  );
  p.kotlin.push(
    `${marks ? "@Service " : ""}open class Subject${marks}(${code}, val size: Int = 2, val tag: String = ${extra})${body}`,
  );
  p.kotlin.push('fun Subject.show() = "$code $size $tag"');
  if (cause === "java") p.printFromJava('new Subject("j", 4«¦, "?"»).getSize()');
  if (cause === "gson") p.print('Gson().fromJson("{code: a, size: 3, tag: b}", Subject::class.java).show()');
  p.print('Subject("k").show()');
  p.use(
    () => p.print('Subject("k", tag = "n").show()'),
    () => p.print("Heir().show()", 'class Heir : Subject("h", 9)'),
    () => p.print("Subject::class.constructors.size"),
    () =>
      p.print(
        "widest(Subject::class.java)",
        "fun widest(type: Class<*>) = type.constructors.count { !it.isSynthetic }",
      ),
    !hasFactory && !body.includes("constructor") && (() => p.print("maker.parameters.size", "val maker = ::Subject")),
    cause === "twin" && (() => p.print("Subject::class.createInstance().show()")),
    cause === "overloads" &&
      (() => p.print('Subject::class.java.getConstructor(String::class.java).newInstance("r").show()')),
    cause === "overloads" && (() => p.printFromJava('new Subject("j") {}.getSize()')),
    hasFactory && (() => p.print("Subject(1.5).show()", 'fun Subject(ratio: Double) = Subject("$ratio")')),
    () => p.print('jacksonObjectMapper().let { it.readValue(it.writeValueAsString(Subject("r")), Map::class.java) }'),
  );
  return OLDER;
}

function entities(p: Parts): Build {
  const isData = p.pick(true, false);
  const id = p.pick("@GeneratedValue val id: Long? = null", "@GeneratedValue var id: Long = 0", "val id: Long? = 0");
  p.kotlin.push(
    "@Embeddable class Place(val city: String? = null)",
    `@Entity ${isData ? "data " : ""}class Subject(@Id ${id}, val note: String? = "n", @Embedded val place: Place = Place("c"), val kind: CharSequence = "k")`,
    "@Entity class Holder(@Id var id: Long = 0, @ManyToOne(fetch = FetchType.LAZY) var subject: Subject? = null,",
    `    @OneToMany ${p.pick("var all: List<Subject> = listOf()", "val all: Set<Subject> = setOf()", "var all: MutableList<Subject> = mutableListOf()")})`,
  );
  const reader = (name: string, code: string) => () =>
    p.print(`${name}(Subject())`, `fun ${name}(s: Subject) = ${code}`);
  p.use(
    reader("tested", "if (s.note != null) s.note.length else 0"),
    reader("compared", 'if (s.note == "n") s.note.length else 0'),
    reader("chained", "if (s.place.city.isNullOrEmpty()) 0 else s.place.city.length"),
    reader("required", "run { requireNotNull(s.note); s.note.length }"),
    reader("typed", "when (s.kind) { is String -> s.kind.uppercase() else -> 0 }"),
    reader("guarded", "s.note?.length ?: 0"),
    reader("plain", "s.place.city"),
    () => p.print('"?" in Holder::class.java.getDeclaredField("all").genericType.typeName'),
    () => p.print('setOf(Subject(note = "a"), Subject(note = "b")).size'),
    () => p.printFromJava("new Subject().getNote()"),
    isData && reader("copied", 's.copy(note = "m").note'),
    isData && reader("spread", "listOf(s).map { (_, note) -> note }"),
    isData && reader("paired", "mapOf(1 to s).entries.map { (key, _) -> key }"),
    isData && (() => p.printFromJava("new Subject().component2()")),
  );
  return WITH_JPA;
}

function reflection(p: Parts): Build {
  p.kotlin.push("class Subject(val code: String, val size: Int = 2) { private val secret = 5 }");
  const local = p.pick("", "val isAccessible = 1", "fun mapOf(n: Int) = n", "val callable = 2");
  const value = p.pick(
    '"a"',
    '"a" + 1',
    'null ?: "b"',
    'if (1 > 0) "c" else "d"',
    'listOf(1).joinToString {\n        "e"\n    }',
  );
  const uses = [
    `Subject::class.java.getDeclaredField("secret")«¦.also { it.isAccessible = true }».get(Subject("a"))`,
    `Subject::class.java.«getField("secret")¦getDeclaredField("secret").also { it.isAccessible = true }».get(Subject("a"))`,
    `Subject::class.java.declaredConstructors.«single()¦single { !it.isSynthetic }».parameterCount`,
    `${p.pick("::Subject", "Subject::class.primaryConstructor!!")}.call(${value}«¦, 2»).let { it.code + it.size }`,
  ];
  p.print("reflect()", `fun reflect(): Any? {\n    ${local}\n    return ${p.pick(...uses)}\n}`);
  return OLDER;
}
