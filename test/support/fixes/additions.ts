import { ADD, REPLACE, WRITE_OUT, type Awkward } from "./case";

export const ADDITIONS: Awkward[] = [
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
