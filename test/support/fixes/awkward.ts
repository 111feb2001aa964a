/** Programs in which an obvious fix would do harm, or that a careless one would be withheld from. */
import { NEWER, OLDER, type Build } from "./programs";

export interface Awkward {
  name: string;
  build?: Build;
  program: string;
  /** By a part of the fix's title: `safe`, `unsafe`, or the reason for which it is withheld. */
  verdicts: Record<string, "safe" | "unsafe" | RegExp>;
  /** After any fix, where that is not what the program prints as it stands. */
  prints?: string;
}

const ADD = "Add `@JvmOverloads`";
const REMOVE = "Remove `@JvmOverloads`";
const WRITE_OUT = "Write the overloads out";
const REPLACE = "Replace the defaults";
const ALL_OPEN = "Configure all-open";
const OPEN = "Add `open`";
const CONVERT = "Convert to a regular class";
const EQUALS = "Generate proxy-safe";
const NO_ARGUMENTS = "Add a constructor without parameters";
const FIELD = "`@field:`";
const WITH_JPA: Build = { ...OLDER, plugins: ["jpa"] };

const handler = (header: string, rest: string) => `
@RestController
open class Shelf {
    @JvmOverloads
    @GetMapping("/shelf")
    ${header}(@RequestParam row: Int = 2): String = "row $row"
}
${rest}`;

const lazyPublisher = (parameters: string, use: string) => `
@Embeddable class Seat(val city: String?, var floor: Int? = null)
@Entity class Publisher(@Id val id: Long?, ${parameters})
@Entity class Title(@Id var id: Long, @ManyToOne(fetch = FetchType.LAZY) var publisher: Publisher)
${use}`;

const validated = (declarations: string, value: string) => `
${declarations}
fun probe() = println(Validation.buildDefaultValidatorFactory().use { it.validator.validate(${value}).size })`;

const ADDITIONS: Awkward[] = [
  {
    name: "an overload that Jackson would take for a getter",
    program: `
      class Login(val user: String, private val pin: String) {
          fun getPin(hidden: Boolean = false) = if (hidden) "…" else pin
      }
      fun probe() = println(jacksonObjectMapper().writeValueAsString(Login("bo", "1234")))
      //- Till.java
      class Till { String pin(Login login) { return login.getPin(); } }`,
    verdicts: { [ADD]: /Jackson binds `Login`, and would take the new `getPin\(\)` for a getter/ },
  },
  {
    name: "a written overload that a subclass's JSON would show",
    program: `
      annotation class Traced
      open class Account { @Traced fun isAdmin(strict: Boolean = true) = strict }
      class Guest(val name: String) : Account()
      fun probe() = println(jacksonObjectMapper().writeValueAsString(Guest("bo")))`,
    verdicts: { [ADD]: /Jackson binds/, [REPLACE]: /Jackson binds/ },
  },
  {
    name: "a getter on a class that nothing is seen to bind",
    program: `
      class Login { fun getPin(length: Int = 4) = "1".repeat(length) }
      fun probe() = println(Till.pin())
      //- Till.java
      class Till { static String pin() { return new Login().getPin(); } }`,
    verdicts: { [ADD]: "unsafe" },
    prints: "1111",
  },
  {
    name: "a getter's name on a service",
    program: `
      @Service open class Stock { @Transactional open fun getAll(limit: Int = 3) = limit }
      fun probe() = println(Stock().getAll())`,
    verdicts: { [ADD]: "safe" },
  },
  {
    name: "a constructor that reflection picks as the only one",
    program: `
      class Parcel(val code: String, val kilos: Int = 2)
      fun probe() = println(Parcel::class.java.declaredConstructors.single { !it.isSynthetic }.parameterCount)
      //- Depot.java
      class Depot { Parcel make() { return new Parcel("x"); } }`,
    verdicts: { [ADD]: /`declaredConstructors` in Main.kt would meet a further constructor/ },
  },
  {
    name: "a constructor that a helper in another file picks",
    program: `
      class Parcel(val code: String, val kilos: Int = 2)
      fun probe() = println(arity(Parcel::class.java))
      //- Arity.kt
      fun arity(type: Class<*>) = type.constructors.first { !it.isSynthetic }.parameterCount
      //- Depot.java
      class Depot { Parcel make() { return new Parcel("x"); } }`,
    verdicts: { [ADD]: /`constructors` in Arity.kt could meet/ },
  },
  {
    name: "methods that reflection lists",
    program: `
      open class Stock { @Transactional open fun count(limit: Int = 3) = limit }
      fun probe() = println(Stock::class.java.declaredMethods.all { it.name.startsWith("count") })`,
    verdicts: { [ADD]: "unsafe" },
  },
  {
    name: "a twin that `createInstance` would meet",
    program: `
      @Service class Timer @Autowired constructor(val zone: java.time.ZoneId = java.time.ZoneOffset.UTC)
      fun probe() = println(Timer::class.createInstance().zone)`,
    verdicts: { [WRITE_OUT]: /`createInstance` in Main.kt would meet a further constructor/ },
  },
  {
    name: "a Java method reference that inference rests on",
    program: `
      open class Price { @Transactional open fun gross(net: Int, tax: Int = 7) = net + tax }
      fun probe() = println(Sums.total())
      //- Sums.java
      class Sums { static int total() { return java.util.stream.Stream.of(1, 2).reduce(0, new Price()::gross); } }`,
    verdicts: { [ADD]: /method reference to `gross` in Sums.java/ },
  },
  {
    name: "an overload with the signature of a JDK superclass's method",
    program: `
      annotation class Traced
      class Queue : ArrayList<String>() { @Traced fun ensureCapacity(size: Int, spare: Int = 1) = size + spare }
      fun probe() = println(Queue().ensureCapacity(1, 2))`,
    verdicts: { [ADD]: /`ArrayList` may have/, [REPLACE]: /`ArrayList` may have/ },
  },
];

const REMOVALS: Awkward[] = [
  {
    name: "a short constructor that is looked up",
    program: `
      @Service class Bell @Autowired @JvmOverloads constructor(val tone: String, val rings: Int = 3)
      fun probe() = println(Bell::class.java.getDeclaredConstructor(String::class.java).newInstance("a").rings)`,
    verdicts: { [REMOVE]: /`getDeclaredConstructor` in Main.kt would miss a constructor/, [WRITE_OUT]: "safe" },
  },
  {
    name: "a short method that is looked up on a class that is not plain to see",
    program: handler(
      "fun show",
      'fun on(any: Any) = any.javaClass.getMethod("show").invoke(any)\nfun probe() = println(on(Shelf()))',
    ),
    verdicts: { [REMOVE]: /`getMethod` in Main.kt could miss a method/, [WRITE_OUT]: "safe" },
  },
  {
    name: "a Java caller of a suspend function",
    program: handler(
      "suspend fun show",
      "fun probe() = println(Aisle.walk(null))\n//- Aisle.java\nclass Aisle { static Object walk(kotlin.coroutines.Continuation<String> next) { return new Shelf().show(next); } }",
    ),
    verdicts: { [REMOVE]: /Java uses `show` in Aisle.java/ },
  },
  {
    name: "a Java caller by the `@JvmName`",
    program: handler(
      '@JvmName("display") fun show',
      "fun probe() = println(Aisle.walk())\n//- Aisle.java\nclass Aisle { static String walk() { return new Shelf().display(); } }",
    ),
    verdicts: { [REMOVE]: /Java uses `show` in Aisle.java/ },
  },
  {
    name: "a Java class that implements an interface with an inherited overload",
    program: handler(
      "fun get",
      "fun probe() = println(Rack().get(1))\n//- Rack.java\npublic class Rack extends Shelf implements java.util.function.Supplier<String> {}",
    ),
    verdicts: { [REMOVE]: /the Java class `Rack` rests on/ },
  },
  {
    name: "a Groovy caller",
    program: handler(
      "fun show",
      "fun probe() = println(Shelf().show())\n//- ShelfSpec.groovy\nassert new Shelf().show()",
    ),
    verdicts: { [REMOVE]: /Groovy may call `show` in ShelfSpec.groovy/ },
  },
  {
    name: "a Java call of another class's method of that name",
    program: handler(
      "fun show",
      'fun probe() = println(Aisle.walk())\n//- Aisle.java\nclass Aisle { String show() { return "a"; } static String walk() { return new Aisle().show() + new Shelf().show(1); } }',
    ),
    verdicts: { [REMOVE]: "safe" },
  },
  ...[
    ["an anonymous object", "fun fake() = object : Loans { override fun open() = 0; override fun any() = true }"],
    [
      "a local class",
      "fun fake(): Loans { class Fake : Loans { override fun open() = 0; override fun any() = true }; return Fake() }",
    ],
    [
      "an enum entry",
      "enum class Fakes : Loans { ONE { override fun open() = 0; override fun any() = true } }\nfun fake() = Fakes.ONE",
    ],
  ].map(([where, fake]) => ({
    name: `a mapper's function that ${where} overrides`,
    program: `
@Mapper interface Loans {
    @Select("select count(*) from loans") fun open(): Int
    fun any(): Boolean = open() > 0
}
fun probe() = println(fake().any())
//- Fake.kt
${fake}`,
    verdicts: { "Make it an extension": /`any` is overridden in Fake.kt/ },
  })),
  ...["entries", "split()"].map((member) => ({
    name: `an entity that is destructured from a member called ${member}`,
    build: WITH_JPA,
    program: `
      //- Fine.kt
      @Entity data class Fine(@Id @GeneratedValue var id: Long? = null, var cents: Int = 5)
      //- Use.kt
      class Bill(val entries: List<Fine>) { fun split() = entries.first() }
      fun sum(bill: Bill): Int { ${member === "entries" ? "return bill.entries.sumOf { (_, cents) -> cents }" : "val (_, cents) = bill.split(); return cents"} }
      //- Main.kt
      fun probe() = println(sum(Bill(listOf(Fine()))))`,
    verdicts: { [CONVERT]: /Use.kt may copy or destructure `Fine`/, [EQUALS]: "unsafe" as const },
  })),
];

const OPENINGS: Awkward[] = [
  ...[
    ["a chain", "if (p.seat.city != null) p.seat.city.length else 0", "seat"],
    ["a comparison", "if (p.id == 7L) p.id.toInt() else 0", "id"],
    ["a comparison the other way round", "if (wanted == p.id) p.id + 1 else 0", "id"],
    ["a local copy", "run { val id = p.id; if (id != null) p.id + 1 else 0 }", "id"],
  ].map(([how, code, name]) => ({
    name: `a smart cast through ${how}`,
    build: WITH_JPA,
    program: lazyPublisher(
      "@Embedded val seat: Seat",
      `fun read(p: Publisher, wanted: Long) = ${code}\nfun probe() = println(read(Publisher(7, Seat("Ulm")), 7))`,
    ),
    verdicts: { [ALL_OPEN]: RegExp(`Main.kt may smart-cast \`${name}\``), [OPEN]: /may smart-cast/ },
  })),
  {
    name: "tests of properties that no cast rests on",
    build: WITH_JPA,
    program: lazyPublisher(
      "@Embedded val seat: Seat",
      `fun show(id: Long?) = "$id"
fun read(p: Publisher) = if (p.id == 7L && p.seat.floor != null) show(p.id) + listOf(p.seat.floor) else "none"
fun probe() = println(read(Publisher(7, Seat("Ulm", 1))))`,
    ),
    verdicts: { [ALL_OPEN]: "unsafe", [OPEN]: "unsafe" },
  },
  {
    name: "a smart cast that the JPA plugin would undo",
    build: NEWER,
    program: `
      @Entity class Club(@Id val id: Long?, val name: String)
      fun twice(club: Club, id: Long) = if (club.id == id) club.id * 2 else 0
      fun probe() = println(twice(Club(4, "a"), 4))`,
    verdicts: { "Apply the no-arg compiler plugin": "unsafe" },
  },
  {
    name: "a smart cast of an override, which is final only through its class",
    build: WITH_JPA,
    program: `
      interface Named { val name: String? }
      @Entity class Club(@Id var id: Long, override val name: String?) : Named
      @Entity class Fan(@Id var id: Long, @ManyToOne(fetch = FetchType.LAZY) var club: Club)
      fun size(club: Club) = if (club.name != null) club.name.length else 0
      fun probe() = println(size(Club(1, "a")))`,
    verdicts: { [ALL_OPEN]: /may smart-cast `name`/, [OPEN]: /may smart-cast `name`/ },
  },
  {
    name: "a generated constructor that reflection would meet",
    program: `
      @Entity class Club(@Id val id: Long, val name: String)
      fun probe() = println(Club::class.java.constructors.single().parameterCount)`,
    verdicts: { "compiler plugin": /`constructors` in Main.kt would meet a further constructor/ },
  },
  {
    name: "collections and Java overrides that would gain a wildcard",
    build: WITH_JPA,
    program: `
      @Entity class Series(@Id var id: Long, @OneToMany var parts: List<Part>, @OneToMany var byCode: Map<String, Part>)
      @Entity class Part(@Id var id: Long)
      @Entity class Loan(@Id var id: Long, @ManyToOne(fetch = FetchType.LAZY) var part: Part)
      interface Binder { fun bind(parts: List<Part>): Int }
      fun probe() = println(Series::class.java.declaredFields.map { "?" in it.genericType.typeName } + Glue().bind(listOf()))
      //- Glue.java
      public class Glue implements Binder { @Override public int bind(java.util.List<Part> parts) { return 1; } }`,
    verdicts: { [ALL_OPEN]: "unsafe", [OPEN]: "unsafe" },
  },
  {
    name: "a collection whose alias would gain a wildcard",
    build: WITH_JPA,
    program: `
      typealias Parts = List<Part>
      @Entity class Series(@Id var id: Long, @OneToMany var parts: Parts)
      @Entity class Part(@Id var id: Long)
      @Entity class Loan(@Id var id: Long, @ManyToOne(fetch = FetchType.LAZY) var part: Part)
      fun probe() = println(Series(1, listOf()).parts)`,
    verdicts: { [ALL_OPEN]: /`parts` in Main.kt would gain a wildcard/ },
  },
];

const sender = (rest: string) => `
annotation class Traced
interface Sender {
    @Traced fun post(to: String, urgent: Boolean = false): CharSequence
}
class Courier : Sender { override fun post(to: String, urgent: Boolean): CharSequence = "posted to $to" }
${rest}`;

const OVERLOADS: Awkward[] = [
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

const INSERTIONS: Awkward[] = [
  ...["{ companion object }", "{\n    object Empty\n}", "{\n    interface Marker\n    companion object\n}"].map(
    (body) => ({
      name: `a constructor beside ${body.replace(/\s+/g, " ")}`,
      program: `
data class Crate(val label: String?, val slots: Long = 6) ${body}
fun probe() = println(Gson().fromJson("{}", Crate::class.java))`,
      verdicts: { [NO_ARGUMENTS]: "unsafe" as const },
      prints: "Crate(label=null, slots=6)",
    }),
  ),
  {
    name: "a constructor whose `this(…)` another would take",
    program: `
      data class Crate(val label: String, val slots: Int = 6) {
          constructor(label: String) : this(label, 0)
      }
      fun probe() = println(Gson().fromJson("{label: a}", Crate::class.java))`,
    verdicts: { [NO_ARGUMENTS]: "unsafe" },
    prints: "Crate(label=a, slots=6)",
  },
  {
    name: "a twin whose `this(…)` another would take",
    program: `
      @Service class Bell @Autowired constructor(val rings: Int = 3, val loud: Boolean = true) {
          constructor(rings: Int) : this(rings, false)
      }
      fun probe() = println(Bell().loud)`,
    verdicts: { [WRITE_OUT]: "safe" },
  },
  {
    name: "a placeholder whose function the package redefines",
    program: `
      fun emptyList() = 0
      data class Crate(val items: List<String>, val slots: Int = 6)
      fun probe() = println(Gson().fromJson("{}", Crate::class.java))`,
    verdicts: { [NO_ARGUMENTS]: "unsafe" },
    prints: "Crate(items=[], slots=6)",
  },
  {
    name: "a local called `isAccessible`",
    program: `
      class Safe { private val code = 9 }
      fun probe() {
          var isAccessible = false
          println("\${Safe::class.java.getDeclaredField("code").get(Safe())} $isAccessible")
      }`,
    verdicts: { "Make it accessible": "safe" },
    prints: "9 false",
  },
  ...[
    ['@Id var id: String = ""', "", '@PrePersist fun name() { id = "x" }'],
    ["@Id var id: String", '"", ', '@PrePersist fun name() { id = "x" }'],
    ["@Id val id: Long = 0", "", ""],
    ["@EmbeddedId var id: MemoKey = MemoKey()", "", ""],
  ].map(([id, given, body]) => ({
    name: `unsaved entities with ${id}`,
    build: WITH_JPA,
    program: `
      @Embeddable data class MemoKey(var page: Int = 0) : java.io.Serializable
      @Entity data class Memo(${id}, var text: String = "") { ${body} }
      fun probe() = println(setOf(Memo(${given}text = "a"), Memo(${given}text = "b")).size)`,
    verdicts: { [EQUALS]: "unsafe" as const },
  })),
];

const CONSTRAINTS: Awkward[] = [
  ...[
    ["@NotEmpty val file: java.io.File", 'java.io.File("a")'],
    ["@NotBlank val note: java.util.Optional<String>", 'java.util.Optional.of("a")'],
    ["@Size(min = 1) val tags: Iterable<String>", 'listOf("a")'],
    ["@Past val wait: java.time.Duration", "java.time.Duration.ZERO"],
    ["@Positive val bytes: ULong", "ULong.MAX_VALUE"],
    ["@Max(9) val wait: kotlin.time.Duration", 'kotlin.time.Duration.parse("1s")'],
    ["@Positive val age: Age?", "Age(3)"],
    [
      "@NotEmpty val headers: org.springframework.core.io.Resource",
      'org.springframework.core.io.ClassPathResource("a")',
    ],
  ].map(([property, value]) => ({
    name: property,
    program: validated(`@JvmInline value class Age(val years: Int)\nclass Form(${property})`, `Form(${value})`),
    verdicts: { [FIELD]: /no validator/ },
  })),
  {
    name: "a custom constraint on a type that its validator does not take",
    program: validated(
      `@Constraint(validatedBy = [EvenCheck::class]) @Target(AnnotationTarget.FIELD, AnnotationTarget.VALUE_PARAMETER)
annotation class Even(val message: String = "", val groups: Array<KClass<*>> = [], val payload: Array<KClass<out Payload>> = [])
class EvenCheck : ConstraintValidator<Even, Int> { override fun isValid(value: Int, context: ConstraintValidatorContext) = true }
class Form(@Even val count: Long)`,
      "Form(2)",
    ),
    verdicts: { [FIELD]: /no validator checks `@Even`/ },
  },
  {
    name: "constraints on types that are checked",
    program: validated(
      "class Form(@Size(min = 1) val tags: ArrayList<String>, @Past val born: java.time.Year, @Max(9) val sum: java.math.BigDecimal)",
      'Form(arrayListOf("a"), java.time.Year.of(1990), java.math.BigDecimal.ONE)',
    ),
    verdicts: { [FIELD]: "safe" },
  },
  {
    name: "a constraint on a value class that stays unboxed",
    program: validated(
      "@JvmInline value class Age(val years: Int)\nclass Form(@Positive val age: Age)",
      "Form(Age(3))",
    ),
    verdicts: { [FIELD]: "unsafe" },
  },
];

export const AWKWARD = { ADDITIONS, REMOVALS, OPENINGS, OVERLOADS, INSERTIONS, CONSTRAINTS };
