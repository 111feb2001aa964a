import { proofsOf } from "../../support/proof";

const prove = proofsOf("reflect-call-skips-defaults", { libraries: ["kotlin-reflect"] });

const program = (statements: string) => `
  import kotlin.coroutines.*
  import kotlin.reflect.KClass
  import kotlin.reflect.full.*

  data class User(val name: String = "Ann", val age: Long = 30) {
      fun greet(greeting: String = "Hi") = "$greeting, $name"
  }
  fun pad(width: Int = 4, text: String) = text.padStart(width, '.')
  suspend fun load(page: Int = 1) = "page $page"
  fun start(block: suspend () -> Unit) = block.startCoroutine(Continuation(EmptyCoroutineContext) { it.getOrThrow() })
  fun main() {
      ${statements}
  }`;

describe("reflect-call-skips-defaults on kotlin-reflect", () => {
  it("fails with too few arguments, and works with callBy in each form", () =>
    prove.failure({
      project: program(`
        println(User::class.primaryConstructor?.call("Bob"))
        println(::User.call())
        val greet = User::class.memberFunctions.first { it.name == "greet" }
        println(greet.call(User()))
        println(User::copy.call(User(), "Cy"))
        println(::pad.call("x"))`),
      severity: "error",
      throws: "Callable expects 2 arguments, but 1 were provided",
      fixes: ["Use `callBy`"],
      thenPrints: `
        User(name=Bob, age=30)
        User(name=Ann, age=30)
        Hi, Ann
        User(name=Cy, age=30)
        ...x`,
    }));

  it("counts the continuation of callSuspend", () =>
    prove.failure({
      project: program("start { println(::load.callSuspend()) }"),
      throws: "Callable expects 2 arguments, but 1 were provided",
      fixes: ["Use `callSuspendBy`"],
      thenPrints: "page 1",
    }));

  it("fails on a callable that was chosen by isOptional", () =>
    prove.failure({
      project: program(`
        fun create(type: KClass<*>) = type.constructors.first { it.parameters.all { p -> p.isOptional } }.call()
        fun run(target: Any) = target::class.declaredFunctions
            .filter { it.name == "greet" }
            .first { it.parameters.count { p -> !p.isOptional } == 1 }
            .call(target)
        println(run(create(User::class)))`),
      severity: "warning",
      throws: "IllegalArgumentException: Callable expects",
      fixes: ["Use `callBy`"],
      thenPrints: "Hi, Ann",
    }));

  it("fails in Java", () =>
    prove.failure({
      project: `
        //- User.kt
        data class User(val name: String = "Ann")
        //- Caller.java
        import kotlin.jvm.JvmClassMappingKt;
        import kotlin.reflect.full.KClasses;

        public class Caller {
            public static void main(String[] arguments) {
                System.out.println(KClasses.getPrimaryConstructor(JvmClassMappingKt.getKotlinClass(User.class)).call());
            }
        }`,
      throws: "Callable expects 1 arguments, but 0 were provided",
      fixes: ["Use `callBy`"],
      thenPrints: "User(name=Ann)",
    }));

  it("is silent with every argument given", () =>
    prove.silence({
      project: program(`
        val user = ::User.call("Bob", 5L)
        println(user::greet.call("Yo") + User::greet.call(user, "; hey"))`),
      prints: "Yo, Bob; hey, Bob",
    }));
});

describe("reflect-call-skips-defaults on the calls that do fill in defaults", () => {
  it("createInstance fails with no constructor that fits, and with two", async () => {
    for (const constructors of ["(val name: String)", '(val name: String = "") { constructor() : this("cat") }']) {
      const project = `${program("Cat::class.createInstance()")}\n  class Cat${constructors}`;
      await prove.failure({ project, severity: "error", throws: "Class should have a single no-arg constructor" });
    }
  });

  it("callBy fails without the receiver", () =>
    prove.failure({
      project: program('val greet = User::greet; greet.callBy(greet.valueParameters.associateWith { "Yo" })'),
      throws: "No argument provided for a required parameter",
    }));

  it("both work where nothing is missing", () =>
    prove.silence({
      project: program("println(User::class.createInstance()::greet.callBy(emptyMap()))"),
      prints: "Hi, Ann",
    }));

  it("call fails for a class that arrives through a parameter", () =>
    prove.failure({
      project: `${program("println(make(User::class))")}\n  fun make(type: KClass<*>) = type.constructors.first().call()`,
      throws: "Callable expects 2 arguments, but 0 were provided",
      fixes: ["Use `callBy`"],
      thenPrints: "User(name=Ann, age=30)",
    }));
});
