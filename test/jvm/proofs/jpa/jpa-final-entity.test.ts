import { dedent } from "../../../support/fixture";
import { gradleScript } from "../../support/build-file";
import { proofsOf } from "../../support/proof";
import { HIBERNATE_7, OLDER_KOTLIN, withHibernate } from "../programs/jpa";

const OLDER = { kotlin: OLDER_KOTLIN, plugins: ["jpa" as const], libraries: HIBERNATE_7 };
const prove = proofsOf("jpa-final-entity", OLDER);

const CONFIGURE = "Configure all-open";
const ADD_OPEN = "Add `open`";

/** `author` declares an entity `Author` with a no-argument constructor, and `name()`. */
const library = (author: string, entry = "main") =>
  `
  ${author}
  @Entity class Book(@Id var id: Long, @ManyToOne(fetch = FetchType.LAZY) var author: Author)

  fun ${entry}() = withDatabase(Author::class, Book::class) {
      val author = Author()
      save(author, Book(1, author))
      read { first<Book>().author.let { println(loading(it) + " " + it.name()) } }
  }`.replace(/^ {2}/gm, "");

const FINAL_AUTHOR = `
  @Entity class Author(@Id val id: Long = 1, private val surname: String = "Austen") {
      var initial = "J"
          private set
      fun name() = "$initial $surname"
  }`;

const EAGER = { severity: "warning", printsWrongly: "eager J Austen", thenPrints: "lazy J Austen" } as const;

describe("jpa-final-entity on Hibernate", () => {
  it("a final entity loads eagerly", () =>
    prove.failure({ ...EAGER, project: withHibernate(library(FINAL_AUTHOR)), fixes: [CONFIGURE, ADD_OPEN] }));

  it("so does an open one that inherits a final getter", () =>
    prove.failure({
      ...EAGER,
      project: withHibernate(
        library(`
          @MappedSuperclass abstract class Base { @Id var id = 1L }
          @Entity open class Author(open var fullName: String = "J Austen") : Base() { fun name() = fullName }`),
      ),
      logs: "Getter methods of lazy classes cannot be final",
      fixes: [CONFIGURE, ADD_OPEN],
    }));

  it("and one with a final setter, even where the JPA plugin opens entities", () =>
    prove.failure({
      ...EAGER,
      kotlin: undefined,
      project: withHibernate(
        library(`
          @Entity class Author(@Id var id: Long = 1, private var fullName: String = "J Austen") {
              final fun setFullName(name: String) { fullName = name }
              fun name() = fullName
          }`),
      ),
      logs: "Setter methods of lazy classes cannot be final",
      fixes: ["Remove `final`"],
    }));

  it("an open entity with a final getter is logged at start-up, with no lazy association", () =>
    prove.failure({
      project: withHibernate(`
        @Entity open class Author(@Id var id: Long = 1)

        fun main() = withDatabase(Author::class) {
            save(Author())
            read { println(loading(getReference(Author::class.java, 1L))) }
        }`),
      logs: "HHH000305",
      printsWrongly: "eager",
      fixes: [ADD_OPEN],
      thenPrints: "lazy",
    }));

  it("is silent where the JPA plugin opens entities", () =>
    prove.silence({
      kotlin: undefined,
      project: withHibernate(library(FINAL_AUTHOR.replace("private set", "protected set"))),
      prints: "lazy J Austen",
    }));

  it("is silent for final members that are no attribute's accessors", () =>
    prove.silence({
      project: withHibernate(
        library(`
          abstract class Unmapped { var note = "" }
          @Entity open class Author(@Id open var id: Long = 1, private val fullName: String = "J Austen") : Unmapped() {
              internal var visits = 0
              var isLiving = false
              @Transient var cached = 0
              val short get() = name().take(3)
              open fun name() = fullName
          }`),
      ),
      prints: "lazy J Austen",
    }));

  it("is silent for a final entity that the build enhances", () => {
    // Does at load time what Hibernate's Gradle plugin does to the class files.
    const enhancing = `
      //- Enhancing.kt
      package enhancing

      import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext
      import org.hibernate.bytecode.internal.BytecodeProviderInitiator

      class EnhancingLoader(private val plain: ClassLoader) : ClassLoader(plain) {
          private val enhancer = BytecodeProviderInitiator.buildDefaultBytecodeProvider().getEnhancer(
              object : DefaultEnhancementContext() { override fun getLoadingClassLoader() = plain })

          override fun loadClass(name: String, resolve: Boolean): Class<*> {
              if (!name.startsWith("shop.")) return super.loadClass(name, resolve)
              return findLoadedClass(name) ?: run {
                  val file = plain.getResource(name.replace('.', '/') + ".class") ?: throw ClassNotFoundException(name)
                  val bytes = file.readBytes().let { enhancer!!.enhance(name, it) ?: it }
                  defineClass(name, bytes, 0, bytes.size)
              }
          }
      }

      fun main() {
          val loader = EnhancingLoader(Thread.currentThread().contextClassLoader)
          Thread.currentThread().contextClassLoader = loader
          loader.loadClass("shop.MainKt").getMethod("start").invoke(null)
      }`;
    const author =
      '@Entity class Author(@Id var id: Long = 1, var fullName: String = "J Austen") { fun name() = fullName }';
    const script = `//- build.gradle.kts\n${gradleScript(OLDER)}hibernate { enhancement { } }`;
    return prove.silence({
      project: [withHibernate(library(author, "start")), dedent(enhancing), script].join("\n"),
      prints: "lazy J Austen",
    });
  });
});
