import { checksOf, eachLine, java, kotlin } from "./fixtures";

const { check, says, fixes, offersNo } = checksOf(
  "reflect-call-skips-defaults",
  `
  //- Callables.kt
  package shop

  data class User(val name: String, val role: String = "user") {
      fun greet(greeting: String = "Hi") = greeting
      class Address(val city: String = "")
      companion object { fun guest(name: String = "guest") = User(name) }
  }
  class Options(val verbose: Boolean = false)
  class Twice(val a: Int, val b: Int = 0) { constructor(text: String) : this(text.length) }
  interface Greeter { fun greet(greeting: String = "Hi") }
  object Polite : Greeter { override fun greet(greeting: String) {} }
  fun pad(width: Int = 0, text: String) = text
  fun plain(a: Int, b: Int) = a
  fun over(a: Int, b: Int = 0) = a
  fun over(text: String) = text
  fun User.rename(name: String = "") = this
  suspend fun load(page: Int = 1) = page
  val user = User("Ann")`,
);

const ALL_OPTIONAL = "type.constructors.first { it.parameters.all(KParameter::isOptional) }";
const generic = (code: string) => kotlin(`fun create(type: KClass<*>, target: Any) {\n${code}\n}`);

describe("reflect-call-skips-defaults", () => {
  describe("flags", () =>
    eachLine(
      `
      ::User.«call»("Ann")
      ::pad.«call»("text")
      User::greet.«call»(user)
      user::greet.«call»()
      User::guest.«call»()
      User::Address.«call»()
      User::rename.«call»(user)
      User::copy.«call»(user)
      Polite::greet.«call»()
      Options::class.primaryConstructor!!.«call»()
      Options::class.constructors.first().«call»()
      val create = User::class.primaryConstructor ?: error("none"); create.«call»("Ann")
      user::class.primaryConstructor?.let { it.«call»("Ann") }
      User::class.memberFunctions.first { it.name == "greet" }.«call»(user)
      User::class.members.find { it.name == "copy" }?.run { «call»(user) }
      suspend { ::load.«callSuspend»() }`,
      (line) => check(kotlin(line)),
    ));

  describe("is silent on", () =>
    eachLine(
      `
      ::User.call("Ann", "admin")
      ::User.call(*arguments())
      ::User.callBy(mapOf(::User.parameters[0] to "Ann"))
      ::plain.call(1)
      user::greet.call("Hello")
      User::greet.call(user, "Hello")
      User::name.call(user)
      val one: KFunction1<String, String> = ::over; one.call("text")
      Twice::class.constructors.first().call("text")
      fun pad(text: String) = text; ::pad.call("text")
      fun of(task: Callable<Int>) = task.call() + ::plain.name.length
      assertThrows<IllegalArgumentException> { ::User.call("Ann") }`,
      (line) => check(kotlin(line)),
    ));

  describe("on a callable chosen by isOptional", () =>
    eachLine(
      `
      ${ALL_OPTIONAL}.«call»()
      type.constructors.singleOrNull { c -> c.parameters.all { it.isOptional || it.isVararg } }?.«call»()
      val found = type.constructors.find { it.parameters.isEmpty() || it.parameters.none { p -> !p.isOptional } }; found!!.«call»()
      type.constructors.filter { !it.parameters.any { p -> !p.isOptional } }.first().«call»()
      type.primaryConstructor?.takeIf { it.parameters.all { p -> p.isOptional } }?.«call»()
      type.functions.filter { it.parameters.count { p -> !p.isOptional } == 1 }.forEach { it.«call»(target) }
      for (c in type.constructors) if (c.parameters.all { it.isOptional }) c.«call»()
      val c = type.primaryConstructor!!; c.«call»(*c.parameters.filterNot { it.isOptional }.map(::valueFor).toTypedArray())
      type.functions.first { it.valueParameters.all(KParameter::isOptional) }.«call»(target)
      val c = type.primaryConstructor!!; require(c.parameters.all { it.isOptional }); c.«call»()
      for (c in type.constructors) { if (c.parameters.any { !it.isOptional }) continue; c.«call»() }
      type.constructors.minByOrNull { c -> c.parameters.count { !it.isOptional } }?.«call»()
      val c = type.primaryConstructor!!; if (c.parameters.all { it.isOptional }) return; c.call()
      ${ALL_OPTIONAL}.call("perhaps all of them")
      ${ALL_OPTIONAL}.callBy(emptyMap())
      ${ALL_OPTIONAL}.call(*values())
      type.constructors.first { it.parameters.isEmpty() }.call()
      type.constructors.first { it.parameters.none { p -> p.isOptional } }.call()
      type.constructors.first { it.parameters.size == 1 && it.parameters.all { p -> p.isOptional } }.call(1)
      for (c in type.constructors) if (c.parameters.all { it.isOptional }) c.callBy(emptyMap()) else c.call(1)
      for (c in type.constructors) if (c.parameters.all { it.isOptional }) { if (c.parameters.isEmpty()) c.call() }`,
      (line) => check(generic(line), "warning"),
    ));

  describe("in Java", () => {
    const PRIMARY = "KClasses.getPrimaryConstructor(JvmClassMappingKt.getKotlinClass(User.class))";
    eachLine(
      `
      ${PRIMARY}.«call»("Ann");
      ${PRIMARY}.call("Ann", "admin");
      Object[] all = values(); ${PRIMARY}.call(all);`,
      (line) => check(java(line, "import kotlin.jvm.JvmClassMappingKt; import kotlin.reflect.full.KClasses;")),
    );
  });

  it("counts defaults where there are too many to name", () =>
    says(
      "//- Many.kt\nfun many(a: Int = 0, b: Int = 0, c: Int = 0, d: Int = 0, e: Int = 0) = ::many.«call»()",
      "the 5 defaults.",
    ));

  it("counts the receiver", () =>
    says(kotlin("User::greet.«call»(user)"), "Callable expects 2 arguments, but 1 were provided"));

  describe("fix", () => {
    const cases = [
      ["user::greet.call( )", "user::greet.callBy(emptyMap())"],
      ['val f = ::User; f.call("Ann")', 'val f = ::User; f.callBy(mapOf(f.parameters[0] to "Ann"))'],
      ['val f = ::User; f.call(null ?: "Ann")', 'val f = ::User; f.callBy(mapOf(f.parameters[0] to (null ?: "Ann")))'],
      [
        'User::class.primaryConstructor?.call("Ann")',
        'User::class.primaryConstructor?.let { callable ->\n    callable.callBy(mapOf(callable.parameters[0] to "Ann"))\n}',
      ],
      [
        '::pad.call("x")',
        "::pad.let { callable ->\n    val required = callable.parameters.filterNot { it.isOptional }\n" +
          '    callable.callBy(mapOf(required[0] to "x"))\n}',
      ],
    ];
    for (const [before, after] of cases) it(before, () => void fixes("Use `callBy`", kotlin(before), kotlin(after)));

    it("serves a chosen callable", () =>
      fixes("Use `callBy`", generic(`${ALL_OPTIONAL}.call()`), generic(`${ALL_OPTIONAL}.callBy(emptyMap())`)));

    it("is not offered where a required argument is missing too", () => {
      offersNo("callBy", kotlin("::User.call()"));
      offersNo("callBy", kotlin('User::greet.call("Hello")'));
    });
  });
});
