import { proofsOf } from "../../support/proof";
import { HIBERNATE_7, MICRONAUT_DATA_JDBC, withHibernate, withMicronautData } from "../programs/jpa";

const prove = proofsOf("jpa-data-class", { plugins: ["jpa"], libraries: HIBERNATE_7 });

const GENERATE = "Generate proxy-safe";
const CONVERT = "Convert to a regular class";

describe("jpa-data-class on Hibernate", () => {
  it("the generated equals and hashCode lose entities, merge rows and split a row", () =>
    prove.failure({
      project: withHibernate(`
        @Entity data class Customer(@Id @GeneratedValue val id: Long = 0, val name: String)
        @Entity data class Shelf(@Id val code: String, var label: String)
        @Entity data class Visit(val room: Int) { @Id @GeneratedValue var id: Long? = null }
        @Entity data class Country(@Id val code: String, val capital: String)
        @Entity data class Coupon(@Id val code: String, val note: String) {
            override fun equals(other: Any?) = other is Coupon && code == other.code
        }

        fun main() = withDatabase(Customer::class, Shelf::class, Visit::class, Country::class) {
            val (ann, shelf, norway) = Triple(Customer(name = "Ann"), Shelf("A", "old"), Country("NO", "Bergen"))
            val visits = listOf(Visit(1), Visit(1))
            val kept = hashSetOf(ann, shelf)
            save(ann, shelf, norway, *visits.toTypedArray())
            shelf.label = "new"
            println("found after saving: \${ann in kept}")
            println("found after a change: \${shelf in kept}")
            println("distinct rows: \${visits.toSet().size}")
            inTransaction { it.merge(Country("NO", "Oslo")) }
            println("equal after an update: \${norway == read { first<Country>() }}")
            println("equal ones hash alike: \${Coupon("X", "a").hashCode() == Coupon("X", "b").hashCode()}")
        }`),
      severity: "warning",
      printsWrongly: `
        found after saving: false
        found after a change: false
        distinct rows: 1
        equal after an update: false
        equal ones hash alike: false`,
      fixes: [GENERATE, CONVERT],
      thenPrints: `
        found after saving: true
        found after a change: true
        distinct rows: 2
        equal after an update: true
        equal ones hash alike: true`,
    }));

  it("toString reads a lazy association, and the fixed methods work on a detached proxy", () =>
    prove.failure({
      project: withHibernate(`
        @Entity data class Author(@Id @GeneratedValue var id: Long? = null)
        @Entity data class Book(@Id val id: Long, @ManyToOne(fetch = FetchType.LAZY) val author: Author)

        fun main() = withDatabase(Author::class, Book::class) {
            val author = Author()
            save(author, Book(7, author))
            val book = read { first<Book>() }
            println(book)
            println("\${book.author} \${book.author == author} \${book.author in hashSetOf(author)} \${loading(book.author)}")
            println("unsaved ones equal: \${Author() == Author()}")
        }`),
      severity: "warning",
      throws: "LazyInitializationException",
      fixes: [GENERATE],
      thenPrints: `
        Book(id=7)
        Author(id=1) true true lazy
        unsaved ones equal: false`,
    }));

  for (const [method, call, prints] of [
    ["toString", "save(team, player); println(read { first<Team>().toString() })", "Team(id=1)"],
    ["hashCode", "println(team in hashSetOf(team))", "true"],
  ]) {
    it(`both sides of an association overflow the stack in ${method}`, () =>
      prove.failure({
        project: withHibernate(`
          @Entity data class Team(@Id val id: Long, @OneToMany(mappedBy = "team") val players: MutableList<Player>)
          @Entity data class Player(@Id val id: Long, @ManyToOne val team: Team)

          fun main() = withDatabase(Team::class, Player::class) {
              val team = Team(1, mutableListOf())
              val player = Player(2, team).also(team.players::add)
              ${call}
          }`),
        severity: "error",
        throws: "StackOverflowError",
        fixes: [GENERATE],
        thenPrints: prints,
      }));
  }

  it("equals loads a proxy, even where it compares only the id", () =>
    prove.failure({
      project: withHibernate(`
        @Entity data class Country(@Id val code: String)

        fun main() = withDatabase(Country::class) {
            save(Country("NO"))
            println(read { getReference(Country::class.java, "NO") } == Country("NO"))
        }`),
      severity: "warning",
      throws: "LazyInitializationException",
      fixes: [CONVERT],
      thenPrints: "true",
    }));

  it("the fix compares each kind of key with a proxy of the changed row", () =>
    prove.failure({
      project: withHibernate(`
        @Embeddable data class Place(val x: Int, val y: Int)
        @Entity data class Seat(@EmbeddedId val place: Place, var uses: Int = 0)
        @Entity @IdClass(Place::class) data class Box(@Id val x: Int, @Id val y: Int, var uses: Int = 0)
        @Entity data class Edition(@Id var id: Int, @org.hibernate.annotations.NaturalId val isbn: String, var uses: Int = 0)
        @Entity data class Pen(@Id @GeneratedValue val id: Short = 0, var uses: Int = 0)
        @Entity abstract class Animal { @Id @GeneratedValue var id: Int? = null }
        @Entity data class Cat(var uses: Int = 0) : Animal()

        fun main() = withDatabase(Seat::class, Box::class, Edition::class, Pen::class, Animal::class, Cat::class) {
            val all = listOf(Seat(Place(1, 2)), Box(1, 2), Edition(1, "978"), Pen(), Cat())
            save(*all.toTypedArray())
            inTransaction { session ->
                for (each in all) session.createMutationQuery("update \${each.javaClass.name} set uses = 1").executeUpdate()
            }
            val ids = mapOf(Seat::class to Place(1, 2), Box::class to Place(1, 2), Edition::class to 1, Pen::class to 1.toShort(), Animal::class to 1)
            read { println(ids.map { (type, id) -> getReference(type.java, id) }.zip(all) { proxy, entity -> entity == proxy }) }
        }`),
      printsWrongly: "[false, false, false, false, false]",
      fixes: [GENERATE],
      thenPrints: "[true, true, true, true, true]",
    }));

  it("is silent for embeddables, id classes, settled methods and meta-annotations", () =>
    prove.silence({
      project: withHibernate(`
        @Embeddable data class Address(val street: String)
        data class LineKey(val sale: Int = 0, val position: Int = 0)
        @Entity @IdClass(LineKey::class) class Line(@Id val sale: Int, @Id val position: Int, val address: Address)

        @MappedSuperclass abstract class Base {
            @Id @GeneratedValue var id: Long? = null
            final override fun equals(other: Any?) = this === other || (other is Base && id != null && id == other.id)
            final override fun hashCode() = 1
        }
        @Entity data class Card(var number: String) : Base()
        @Entity data class Tag(@Id @GeneratedValue var id: Long? = null) {
            @ElementCollection val names = mutableListOf("lazy")
            override fun equals(other: Any?) = this === other || (other is Tag && id != null && id == other.id)
            override fun hashCode() = 2
        }

        @Entity annotation class Stored
        @Stored data class Draft(@Id var id: Long)

        fun main() = withDatabase(Line::class, Card::class, Tag::class, Draft::class) {
            val (card, tag) = Card("4") to Tag()
            val kept = hashSetOf(card, tag)
            save(Line(1, 2, Address("Elm")), card, tag)
            println(read { find(Line::class.java, LineKey(1, 2)).address } == Address("Elm"))
            println(kept.containsAll(read { listOf(first<Card>(), first<Tag>()) }))
            println(read { first<Tag>() })
            println(metamodel.entities.map { it.name }.sorted())
        }`),
      prints: `
        true
        true
        Tag(id=1)
        [Card, Line, Tag]`,
    }));

  it("is silent for Micronaut Data JDBC, which builds an immutable data class through its constructor", () =>
    prove.silence({
      plugins: [],
      flags: ["-java-parameters"],
      libraries: MICRONAUT_DATA_JDBC,
      project: withMicronautData(`
        @Entity data class Book(@Id @GeneratedValue val id: Long?, val title: String)

        fun main() = withRepository { books ->
            val saved = books.save(Book(null, "Emma"))
            println(books.findAll())
            println(saved in books.findAll().toHashSet())
        }`),
      prints: `
        [Book(id=1, title=Emma)]
        true`,
    }));
});
