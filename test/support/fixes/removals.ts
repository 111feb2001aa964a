import { CONVERT, EQUALS, REMOVE, WRITE_OUT, type Awkward } from "./case";
import { WITH_JPA } from "./programs";

const handler = (header: string, rest: string) => `
@RestController
open class Shelf {
    @JvmOverloads
    @GetMapping("/shelf")
    ${header}(@RequestParam row: Int = 2): String = "row $row"
}
${rest}`;

export const REMOVALS: Awkward[] = [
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
