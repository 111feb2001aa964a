import { checksOf, eachLine, kotlin } from "./fixtures";

const { check } = checksOf(
  "reflect-call-skips-defaults",
  `
  //- Animals.kt
  package shop
  class Cat(val name: String) { fun hail(who: String = "you") = who }
  class Dog(val name: String = "")
  class Twin(val name: String = "") { constructor() : this("twin") }
  fun feed(grams: Int, twice: Boolean = false) {}
  fun pet(vararg cats: Cat) {}`,
);

const HEADER = "import kotlin.reflect.*\nimport kotlin.reflect.full.*";

describe("reflect-call-skips-defaults, on createInstance and callBy", () => {
  eachLine(
    `
    Cat::class.«createInstance»()
    Twin::class.«createInstance»()
    Dog::class.createInstance()
    runCatching { Cat::class.createInstance() }
    Cat::hail.«callBy»(emptyMap())
    ::feed.«callBy»(mapOf())
    ::pet.callBy(mapOf())
    Cat("")::hail.callBy(emptyMap())
    val f = Cat::hail; f.«callBy»(mapOf(f.parameters[1] to "", f.findParameterByName("who")!! to ""))
    val f = Cat::hail; f.«callBy»(f.valueParameters.zip(listOf("")).toMap())
    val f = Cat::hail; f.callBy(mapOf(f.parameters[0] to Cat("")))
    val f = Cat::hail; f.callBy(f.valueParameters.associateWith { "" } + (f.instanceParameter!! to Cat("")))
    val f = Cat::hail; val map = mutableMapOf<KParameter, Any>(); f.callBy(map)`,
    (line) => check(kotlin(line, HEADER)),
  );
});

describe("reflect-call-skips-defaults, through a parameter", () => {
  eachLine(
    `
    fun make(type: KClass<*>) = type.constructors.elementAt(0).«call»(); val made = make(Dog::class)
    fun make(n: Int, type: Class<*>) = type.kotlin.«createInstance»(); val made = make(type = Cat::class.java, n = 1)
    inline fun <reified T : Any> make() = T::class.«createInstance»(); val made = listOf(make<Dog>(), make<Cat>())
    fun make(type: KClass<*>) = type.createInstance(); val made = make(Dog::class)
    fun make(type: KClass<*>) = if (type == Cat::class) null else type.createInstance(); val made = make(Cat::class)
    fun make(type: KClass<*>) = type.createInstance(); val made = runCatching { make(Cat::class) }
    fun make(type: KClass<*>) = listOf(Dog::class).map { type -> type.createInstance() }; val made = make(Cat::class)`,
    (line) => check(`//- Use.kt\npackage shop\n${HEADER}\n${line}`),
  );
});
