import { proofsOf } from "../../support/proof";
import { HIBERNATE_5, HIBERNATE_7, withHibernate } from "../programs/jpa";

const prove = proofsOf("delegate-field");

const GETTER = "Compute it in a getter";
const TRANSIENT = "Add `@delegate:Transient`";
const CODE = 'val code by lazy { "B$id" }';

describe("delegate-field on Hibernate", () => {
  const loading = (member: string, namespace: "jakarta" | "javax" = "jakarta") =>
    withHibernate(
      `
      @Entity class Book(@Id var id: Long = 1) { ${member} }

      fun main() = withDatabase(Book::class) { save(Book()); read { println(first<Book>().code) } }`,
      namespace,
    );

  it("has no column type for the delegate", () =>
    prove.failure({
      project: loading(CODE),
      libraries: HIBERNATE_7,
      severity: "error",
      throws: "Could not determine recommended JdbcType",
      fixes: [TRANSIENT, GETTER],
      thenPrints: "B1",
    }));

  it("nor has Hibernate 5, with `@Transient` on the getter", () =>
    prove.failure({
      project: loading(`@get:Transient ${CODE}`, "javax"),
      libraries: HIBERNATE_5,
      throws: "Could not determine type for",
    }));

  it("is silent on a delegate that needs no field", () =>
    prove.silence({ project: loading("val code by ::id"), libraries: HIBERNATE_7, prints: "1" }));
});

describe("delegate-field on Gson", () => {
  const printing = (value: string) => ({
    project: `
      package shop

      class Book(val id: Long = 1) { ${CODE} }

      fun main() {
          val gson = com.google.gson.Gson()
          println(${value})
      }`,
    libraries: ["com.google.code.gson:gson:2.15.0"],
  });

  it("cannot read what it wrote", () =>
    prove.failure({
      ...printing("gson.fromJson(gson.toJson(Book(2)), Book::class.java).code"),
      throws: "Interfaces can't be instantiated!",
      fixes: [TRANSIENT, GETTER],
      thenPrints: "B2",
    }));

  it("writes the delegate", () =>
    prove.failure({
      ...printing("gson.toJsonTree(Book()).asJsonObject.keySet()"),
      printsWrongly: "[id, code$delegate]",
    }));

  it("is silent on JSON from elsewhere", () =>
    prove.silence({ ...printing('gson.fromJson("{id:2}", Book::class.java).code'), prints: "B2" }));
});

describe("delegate-field on Java serialization", () => {
  const copying = (delegate: string) => `
    package shop

    import java.io.*
    import kotlin.properties.Delegates

    class Book : Serializable { val stock: Int by ${delegate} }

    fun main() {
        val bytes = ByteArrayOutputStream().also { out -> ObjectOutputStream(out).use { it.writeObject(Book()) } }
        println((ObjectInputStream(bytes.toByteArray().inputStream()).readObject() as Book).stock)
    }`;

  for (const delegate of ["Delegates.observable(7) { _, _, _ -> }", "Delegates.notNull()"]) {
    it(`refuses ${delegate}`, () => prove.failure({ project: copying(delegate), throws: "NotSerializableException" }));
  }

  it("is silent on lazy", () => prove.silence({ project: copying("lazy { 7 }"), prints: "7" }));
});
