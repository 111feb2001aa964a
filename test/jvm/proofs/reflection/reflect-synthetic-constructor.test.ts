import { proofsOf } from "../../support/proof";

const prove = proofsOf("reflect-synthetic-constructor");

/**
 * HotSpot sorts a class's methods by the addresses of their names, with a sort that is not stable. With constructors
 * alone the outcome is the same in every run, and with this many the synthetic one comes before the one that is written.
 */
const USER = `
  //- User.kt
  class User(@JvmField val name: String, @JvmField val age: Int = 30) {
      ${["Byte", "Short", "Int", "Long"].map((type) => `private constructor(id: ${type}) : this("#")`).join("; ")}
  }`;

describe("reflect-synthetic-constructor on the JVM", () => {
  it("finds more than a single constructor", () =>
    prove.failure({
      project: `${USER}
  //- Main.kt
  fun main() = println((User::class.java.constructors.single().newInstance("Ann", 1) as User).name)`,
      severity: "error",
      throws: "IllegalArgumentException: Array has more than one element",
      fixes: ["Skip synthetic constructors"],
      thenPrints: "Ann",
    }));

  it("gets the synthetic one first, in Kotlin and Java", () =>
    prove.failure({
      project: `${USER}
  fun create() = User::class.java.constructors[0].newInstance("Ann", 1) as User
  //- Caller.java
  public class Caller {
      public static void main(String[] arguments) throws Exception {
          User user = (User) User.class.getConstructors()[0].newInstance("Bob", 2);
          System.out.println(UserKt.create().name + user.name);
      }
  }`,
      severity: "warning",
      throws: "IllegalArgumentException: wrong number of arguments",
      fixes: ["Skip synthetic constructors"],
      thenPrints: "AnnBob",
    }));

  it("gets nothing else where a parameter is a value class", () =>
    prove.failure({
      project: `
        @JvmInline value class Id(val value: Long)
        class Order(val id: Id)
        fun main() = println(Order::class.java.constructors.first().newInstance(1L))`,
      throws: "IllegalArgumentException: wrong number of arguments",
    }));

  it("is silent where no synthetic constructor is listed", () =>
    prove.silence({
      project: `
        data class Plain(val name: String)
        class Hidden private constructor(val size: Int = 1) { constructor(text: String) : this(text.length) }
        fun main() {
            println(Plain::class.java.constructors[0].newInstance("Ann"))
            println((Hidden::class.java.constructors.single().newInstance("four") as Hidden).size)
        }`,
      prints: "Plain(name=Ann)\n4",
    }));
});
