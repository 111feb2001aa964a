import { proofsOf } from "../../support/proof";

const prove = proofsOf("reflect-private-access", { libraries: ["kotlin-reflect"] });

const VAULT = `
  //- Vault.kt
  package shop

  open class Vault(val label: String = "gold") {
      private val secret = 1
      protected val shared = 2
      var count = 0
          private set
      @JvmField val tag = "tag"
      private fun wipe() = "wiped"
      fun own() = Vault::class.java.getDeclaredField("secret").getInt(this) + Vault::secret.get(this)
  }`;

const program = (statements: string) => `${VAULT}
  //- Main.kt
  package shop

  import kotlin.reflect.KMutableProperty
  import kotlin.reflect.full.*

  fun main() {
      val vault = Vault()
      ${statements}
  }`;

describe("reflect-private-access on the JVM", () => {
  it("cannot read even a public property's field", () =>
    prove.failure({
      project: program(`
        println(Vault::class.java.getDeclaredField("label").get(vault))
        println(Vault::class.java.getDeclaredMethod("wipe").invoke(vault))
        println(Vault::class.java.declaredFields.map { it.get(vault) }.size)`),
      severity: "error",
      throws: "cannot access a member of class shop.Vault",
      fixes: ["Make it accessible"],
      thenPrints: "gold\nwiped\n5",
    }));

  it("cannot reach a private or protected member through Kotlin's reflection", () =>
    prove.failure({
      project: program(`
        fun refused(use: () -> Any?) = println(runCatching(use).fold({ it }, { it.javaClass.simpleName }))
        refused { Vault::class.memberProperties.find { it.name == "shared" }?.getter?.call(vault) }
        refused { (Vault::class.members.first { it.name == "count" } as KMutableProperty<*>).setter.call(vault, 5) }
        refused { Vault::class.memberProperties.associateBy { it.name }["secret"]?.get(vault) }
        refused { Vault::class.declaredFunctions.single { it.name == "wipe" }.call(vault) }`),
      printsWrongly: Array(4).fill("IllegalCallableAccessException").join("\n"),
      fixes: ["Make it accessible"],
      thenPrints: "2\nkotlin.Unit\n1\nwiped",
    }));

  it("cannot read every property in a loop", () =>
    prove.failure({
      project: program(
        `for (property in Vault::class.memberProperties.sortedBy { it.name }) print(property.get(vault))`,
      ),
      throws: "cannot access a member of class",
      fixes: ["Make it accessible"],
      thenPrints: "0gold12tag",
    }));

  it("fails in Java", () =>
    prove.failure({
      project: `${VAULT}
  //- Caller.java
  package shop;

  public class Caller {
      public static void main(String[] arguments) throws Exception {
          var secret = Vault.class.getDeclaredField("secret");
          System.out.println(secret.getInt(new Vault()));
          System.out.println(Vault.class.getDeclaredField("label").get(new Vault()));
      }
  }`,
      throws: "cannot access a member of class shop.Vault",
      fixes: ["Make it accessible"],
      thenPrints: "1\ngold",
    }));

  it("is silent on the class's own code, on what is public, and on what was opened", () =>
    prove.silence({
      project: program(`
        val field = Vault::class.java.getDeclaredField("secret")
        field.isAccessible = true
        val label = Vault::class.memberProperties.first { it.name == "label" }.get(vault)
        println(listOf(vault.own(), field.get(vault), label, Vault::class.java.getDeclaredField("tag").get(vault)))`),
      prints: "[2, 1, gold, tag]",
    }));
});
