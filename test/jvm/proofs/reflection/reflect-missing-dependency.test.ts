import { OF_CLASSES, OF_REFERENCES } from "../../../../server/src/frameworks/reflection/implementation";
import { proofsOf } from "../../support/proof";

const prove = proofsOf("reflect-missing-dependency");

const project = `
  import kotlin.reflect.full.memberProperties

  class User(val name: String)
  fun main() = println(User::class.memberProperties.map { it.name })`;

describe("reflect-missing-dependency on kotlinc", () => {
  it("does not compile until the library is added", () =>
    prove.failure({
      project,
      severity: "error",
      kotlincSays: "unresolved reference 'full'",
      fixes: ["Add kotlin-reflect"],
      thenPrints: "[name]",
    }));

  it("lacks kotlin.reflect.jvm too", () =>
    prove.failure({
      project: `
        import kotlin.reflect.jvm.*
        fun main() {}`,
      kotlincSays: "unresolved reference 'jvm'",
    }));

  it("does not compile in Java either", () =>
    prove.failure({
      project: `
        //- User.kt
        class User(val name: String)
        //- Caller.java
        import kotlin.reflect.full.KClasses;

        public class Caller {
            public static void main(String[] arguments) {
                System.out.println(KClasses.getMemberProperties(kotlin.jvm.JvmClassMappingKt.getKotlinClass(User.class)).size());
            }
        }`,
      javacSays: "package kotlin.reflect.full does not exist",
      fixes: ["Add kotlin-reflect"],
      thenPrints: "1",
    }));

  it("compiles a use that needs no import, which then throws", () =>
    prove.failure({
      project: "class User(val name: String)\nfun main() = println(User::class.constructors.size)",
      severity: "warning",
      throws: "Kotlin reflection implementation is not found at runtime",
      fixes: ["Add kotlin-reflect"],
      thenPrints: "1",
    }));

  it("throws for every listed member, and is silent where the code expects that", () => {
    const given = { call: "()", callBy: "(emptyMap())" };
    const uses = [
      ...OF_CLASSES.map((name) => `User::class.${name}`),
      ...OF_REFERENCES.map((name) => `::User.${name}${given[name] ?? ""}`),
    ];
    const outcomes = uses.map((use) => `runCatching { ${use} }.exceptionOrNull()?.javaClass?.simpleName`);
    return prove.silence({
      project: `class User\nfun main() = println(setOf(${outcomes.join(", ")}))`,
      prints: "[KotlinReflectionNotSupportedError]",
    });
  });

  it("is silent on what the standard library has", () =>
    prove.silence({
      project: `
        import kotlin.reflect.KClass
        fun nameOf(type: KClass<*>) = type.simpleName
        fun main() = println(nameOf(String::class))`,
      prints: "String",
    }));
});
