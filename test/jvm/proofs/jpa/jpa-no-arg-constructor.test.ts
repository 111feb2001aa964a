import { proofsOf } from "../../support/proof";
import { HIBERNATE_5, HIBERNATE_7, OLDER_KOTLIN, withHibernate } from "../programs/jpa";

const prove = proofsOf("jpa-no-arg-constructor", { libraries: HIBERNATE_7 });

const APPLY_JPA = "Apply the JPA compiler plugin";

const entity = (modifier = "") => `
  @Entity class Book(@Id val id: Long, ${modifier} val title: String)

  fun main() = withDatabase(Book::class) {
      save(Book(1, "Emma"))
      println(read { first<Book>().title })
  }`;

const EMBEDDABLE = `
  @Embeddable data class Address(val street: String)
  @Entity class Shop(@Id val id: Long = 1, val address: Address = Address("Elm"))

  fun main() = withDatabase(Shop::class) {
      save(Shop())
      println(read { first<Shop>().address.street })
  }`;

describe("jpa-no-arg-constructor on Hibernate", () => {
  const NO_CONSTRUCTOR = { severity: "error", throws: "No default constructor for entity" } as const;
  const NO_EMBEDDABLE = { severity: "error", throws: "Unable to locate constructor for embeddable" } as const;

  it("an entity cannot be loaded", () =>
    prove.failure({ ...NO_CONSTRUCTOR, project: withHibernate(entity()), fixes: [APPLY_JPA], thenPrints: "Emma" }));

  it("no-arg alone serves a class that cannot be opened", () =>
    prove.failure({
      ...NO_CONSTRUCTOR,
      project: withHibernate(entity("@JvmField")),
      fixes: ["Apply the no-arg compiler plugin"],
      thenPrints: "Emma",
    }));

  it("an embeddable cannot be created", () =>
    prove.failure({ ...NO_EMBEDDABLE, project: withHibernate(EMBEDDABLE), fixes: [APPLY_JPA], thenPrints: "Elm" }));

  it("Hibernate 5 calls an embeddable an entity", () =>
    prove.failure({
      ...NO_CONSTRUCTOR,
      kotlin: OLDER_KOTLIN,
      libraries: HIBERNATE_5,
      project: withHibernate(EMBEDDABLE, "javax"),
      fixes: [APPLY_JPA],
      thenPrints: "Elm",
    }));

  it("the JPA plugin does not reach a plain id class", () =>
    prove.failure({
      ...NO_EMBEDDABLE,
      plugins: ["jpa"],
      project: withHibernate(`
        data class LineKey(val sale: Int, val position: Int)
        @Entity @IdClass(LineKey::class) class Line(@Id val sale: Int, @Id val position: Int)

        fun main() = withDatabase(Line::class) {
            save(Line(1, 2))
            println(read { find(Line::class.java, LineKey(1, 2)).position })
        }`),
      fixes: ["Mark it `@Embeddable`"],
      thenPrints: "2",
    }));

  it("an abstract entity cannot be proxied", () =>
    prove.failure({
      project: withHibernate(`
        @Entity abstract class Pet(@Id open val id: Long)
        @Entity open class Cat : Pet(1)
        @Entity class Home(@Id val id: Long = 1, @ManyToOne(fetch = FetchType.LAZY) val pet: Pet? = null)

        fun main() = withDatabase(Pet::class, Cat::class, Home::class) {
            val cat = Cat()
            save(cat, Home(pet = cat))
            println(read { loading(first<Home>().pet) })
        }`),
      severity: "error",
      throws: "no public, protected or package-private default constructor was found for entity",
      fixes: [APPLY_JPA],
      thenPrints: "lazy",
    }));

  it("is silent for defaults, written constructors, superclasses, records and instantiators", () =>
    prove.silence({
      project: withHibernate(`
        @MappedSuperclass abstract class Base(@Id val id: Long)
        @Entity abstract class Item(id: Long) : Base(id)
        @Embeddable @JvmRecord data class Size(val height: Int)
        @Embeddable class Price @org.hibernate.annotations.Instantiator("cents") constructor(val cents: Int)
        @Entity class Book(val size: Size = Size(20), val price: Price = Price(5)) : Item(1)
        @Entity class Pen(id: Long) : Item(id) { private constructor() : this(0) }

        fun main() = withDatabase(Item::class, Book::class, Pen::class) {
            save(Book(), Pen(2))
            read { println(listOf(first<Book>().size.height, first<Book>().price.cents, first<Pen>().id)) }
        }`),
      prints: "[20, 5, 2]",
    }));
});
