import { proofsOf } from "../../support/proof";
import { GUICE, withGuice } from "../programs/injection";
import { HIBERNATE_5, withHibernate } from "../programs/jpa";
import { H2 } from "../programs/mybatis";

const prove = proofsOf("wildcard-type");

const SUPPRESS = "`@JvmSuppressWildcards`";

describe("wildcard-type on Hibernate", () => {
  const hibernate = (version: string) => [`org.hibernate.orm:hibernate-core:${version}.Final`, H2];
  const mapping = (members: string, namespace?: "javax") =>
    withHibernate(
      `
      enum class Genre { CRIME }
      @Entity open class Book { @Id open var id = 1 }
      @Entity open class Shelf { ${members} }
      fun main() = withDatabase(Book::class, Shelf::class) { println("mapped") }`,
      namespace,
    );
  const BOOKS = "@Id open var id = 1; @OneToMany open var books: List<Book> = mutableListOf()";
  const RAW = { libraries: hibernate("6.6.53"), throws: "is declared with a raw type", thenPrints: "mapped" };

  it("5.6 cannot map a var", () =>
    prove.failure({
      libraries: HIBERNATE_5,
      project: mapping(BOOKS, "javax"),
      throws: "Collection has neither generic type or OneToMany.targetEntity() defined",
      fixes: [SUPPRESS],
      thenPrints: "mapped",
    }));

  it("6.6 cannot either", () => prove.failure({ ...RAW, project: mapping(BOOKS), fixes: [SUPPRESS, "`MutableList`"] }));

  it("6.6 cannot map enums, a map's values or an inferred type", () =>
    prove.failure({
      ...RAW,
      project: mapping(`@Id open var id = 1
        @ElementCollection open var genres: Set<Genre> = setOf()
        @ManyToMany @JoinTable(name = "titles") open var titled: Map<String, Book> = mapOf()
        @OneToMany open var books = listOf<Book>()`),
      fixes: [SUPPRESS],
    }));

  it("6.6 maps a val, a stated target and a final element", () =>
    prove.silence({
      libraries: RAW.libraries,
      project: mapping(`@Id open var id = 1
        @OneToMany open val books: List<Book> = listOf()
        @ManyToMany(targetEntity = Book::class) @JoinTable(name = "lent") open var lent: List<Book> = listOf()
        @ElementCollection open var tags: Set<String> = setOf()`),
      prints: "mapped",
    }));

  it("6.6 maps a var by its getter", () =>
    prove.silence({ libraries: RAW.libraries, project: mapping(BOOKS.replaceAll("@", "@get:")), prints: "mapped" }));

  it("7.0 maps a var", () =>
    prove.silence({ libraries: hibernate("7.0.10"), project: mapping(BOOKS), prints: "mapped" }));
});

describe("wildcard-type on Retrofit", () => {
  const validating = (parameters: string) => `
    import retrofit2.*
    import retrofit2.http.*
    typealias Fields = Map<String, Any>
    interface Memos { @POST("memos") fun send(${parameters}): Call<Void> }
    fun main() {
        Retrofit.Builder().baseUrl("http://localhost/").validateEagerly(true).build().create(Memos::class.java)
        println("valid")
    }`;
  const libraries = ["com.squareup.retrofit2:retrofit:3.0.0"];

  it("refuses a parameter, at any depth and through an alias", () =>
    prove.failure({
      libraries,
      project: validating('@Query("a") a: List<Any>, @QueryMap b: Map<String, List<Number>>, @HeaderMap c: Fields'),
      throws: "must not include a type variable or wildcard",
      fixes: [SUPPRESS],
      thenPrints: "valid",
    }));

  it("takes final and invariant arguments", () =>
    prove.silence({
      libraries,
      project: validating('@Query("a") a: List<String>, @QueryMap b: MutableMap<String, Any>'),
      prints: "valid",
    }));
});

describe("wildcard-type on Guice", () => {
  const injecting = (checkout: string, providers: string) =>
    withGuice(`enum class Fee { POSTAGE }; class Checkout ${checkout}`, providers);
  const PROVIDER = "@Provides fun fees(): List<Fee> = listOf(Fee.POSTAGE)";
  const BY_CONSTRUCTOR = "@Inject constructor(val value: List<Fee>)";

  for (const checkout of [BY_CONSTRUCTOR, "{ @Inject lateinit var value: List<Fee> }"]) {
    it(`finds no binding for ${checkout}`, () =>
      prove.failure({
        libraries: GUICE,
        project: injecting(checkout, PROVIDER),
        throws: "No implementation for",
        fixes: [SUPPRESS],
        thenPrints: "[POSTAGE]",
      }));
  }

  it("finds one within a Provider, where Kotlin writes no wildcard", () =>
    prove.silence({
      libraries: GUICE,
      project: injecting("@Inject constructor(fees: Provider<List<Fee>>) { val value = fees.get() }", PROVIDER),
      prints: "[POSTAGE]",
    }));

  it("finds one that a TypeLiteral binds", () =>
    prove.silence({
      libraries: GUICE,
      project: injecting(
        BY_CONSTRUCTOR,
        `${PROVIDER}
        override fun configure() { bind(object : TypeLiteral<List<Fee>>() {}).toInstance(listOf()) }`,
      ),
      prints: "[]",
    }));

  it("finds a multibound set", () =>
    prove.silence({
      libraries: GUICE,
      project: injecting(
        BY_CONSTRUCTOR.replace("List", "Set"),
        "@com.google.inject.multibindings.ProvidesIntoSet fun fee() = Fee.POSTAGE",
      ),
      prints: "[POSTAGE]",
    }));
});

describe("wildcard-type on Quarkus", () => {
  /** Runs the bean processor that a Quarkus build does. */
  const processing = (bean: string) => `
    package shop
    import io.quarkus.arc.All
    import io.quarkus.arc.processor.*
    import jakarta.inject.*
    interface Fee
    @Singleton class Checkout ${bean}
    fun main() {
        val index = BeanArchives.buildImmutableBeanArchiveIndex(org.jboss.jandex.Index.of(Checkout::class.java, Fee::class.java))
        val computing = BeanArchives.buildComputingBeanArchiveIndex(Fee::class.java.classLoader, java.util.concurrent.ConcurrentHashMap(), index)
        BeanProcessor.builder().setImmutableBeanArchiveIndex(index).setComputingBeanArchiveIndex(computing).setOutput {}.build().process()
        println("processed")
    }`;

  for (const bean of ["{ @Inject @All lateinit var fees: List<Fee> }", "(@All val fees: List<Fee>)"]) {
    it(`refuses ${bean}`, () =>
      prove.failure({
        libraries: ["io.quarkus.arc:arc-processor:3.33.2"],
        project: processing(bean),
        throws: "cannot be used together with the @All qualifier",
        fixes: bean.includes("lateinit") ? [SUPPRESS, "`MutableList`"] : [SUPPRESS],
        thenPrints: "processed",
      }));
  }
});
