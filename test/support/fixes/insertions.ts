import { EQUALS, NO_ARGUMENTS, WRITE_OUT, type Awkward } from "./case";
import { WITH_JPA } from "./programs";

export const INSERTIONS: Awkward[] = [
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
