import { proofsOf } from "../../support/proof";
import { OLDER_KOTLIN, SPRING_DATA, withSpringData } from "../programs/jpa";
import { H2, MYBATIS, withDatabase } from "../programs/mybatis";
import { SPRING } from "../programs/spring";

const prove = proofsOf("mangled-name-lookup", { libraries: [MYBATIS, H2] });

const mapper = (annotation: string) => `
  package shop

  @JvmInline value class BookId(val value: Long)

  interface BookMapper { ${annotation} fun title(id: BookId): String }

  fun main() = withMapper { title(BookId(1)) }`;

const SQL = "select title from book where id = #{id}";

describe("mangled-name-lookup on MyBatis", () => {
  it("an XML statement with the plain name is not found", () =>
    prove.failure({
      project: withDatabase(mapper(""), { xml: `<select id="title" resultType="string">${SQL}</select>` }),
      severity: "error",
      throws: "Invalid bound statement (not found): shop.BookMapper.title-",
      fixes: ["Rename the statement"],
      thenPrints: "Emma",
    }));

  it("is silent on an annotated statement", () =>
    prove.silence({
      project: withDatabase(mapper(`@org.apache.ibatis.annotations.Select("${SQL}")`)),
      prints: "Emma",
    }));
});

/** Every store derives queries with the same parser of Spring Data Commons. The key-value store needs no database. */
const repository = `
  package shop

  import org.springframework.data.annotation.Id
  import org.springframework.data.keyvalue.core.KeyValueTemplate
  import org.springframework.data.keyvalue.repository.support.KeyValueRepositoryFactory
  import org.springframework.data.map.MapKeyValueAdapter
  import org.springframework.data.repository.CrudRepository

  @JvmInline value class Isbn(val digits: String)

  data class Book(@field:Id val id: Long, val isbn: String)

  interface Books : CrudRepository<Book, Long> {
      fun findByIsbn(isbn: Isbn): List<Book>
  }

  fun main() {
      val books = KeyValueRepositoryFactory(KeyValueTemplate(MapKeyValueAdapter())).getRepository(Books::class.java)
      books.saveAll(listOf(Book(1, "978"), Book(2, "979")))
      println(books.findByIsbn(Isbn("978")))
  }`;

const springData = (version: string) => [
  `org.springframework.data:spring-data-commons:${version}`,
  `org.springframework.data:spring-data-keyvalue:${version}`,
  "kotlin-reflect",
];

describe("mangled-name-lookup on Spring Data", () => {
  it("the last 3.1 release cannot derive the query", () =>
    prove.failure({
      project: repository,
      libraries: springData("3.1.12"),
      severity: "error",
      throws: "found for type",
    }));

  it("JPA's store finds a setter with the same hash, and then no attribute", () =>
    prove.failure({
      project: withSpringData(
        `@JvmInline value class Isbn(val digits: String)
         @Entity class Book(@Id val id: Long, var isbn: Isbn)
         interface Books : JpaRepository<Book, Long> { fun findByIsbn(isbn: Isbn): List<Book> }
         fun main() = withRepository<Book, Books> { findByIsbn(Isbn("978")) }`.replace(/^ +/gm, ""),
        "javax",
      ),
      kotlin: OLDER_KOTLIN,
      plugins: ["jpa"],
      libraries: SPRING_DATA["5.6"],
      throws: "Unable to locate Attribute",
    }));

  it("is silent from 3.2", () =>
    prove.silence({ project: repository, libraries: springData("3.2.0"), prints: "[Book(id=1, isbn=978)]" }));
});

describe("mangled-name-lookup on JDBI", () => {
  it("the SQL file with the plain name is not found", () =>
    prove.failure({
      project: `
        package shop

        import org.jdbi.v3.sqlobject.statement.SqlQuery

        @JvmInline value class BookId(val value: Long)

        @org.jdbi.v3.sqlobject.locator.UseClasspathSqlLocator
        interface Books { @SqlQuery fun echo(id: BookId): Long }

        fun main() {
            val jdbi = org.jdbi.v3.core.Jdbi.create(org.h2.jdbcx.JdbcDataSource().apply { setURL("jdbc:h2:mem:") })
            println(jdbi.installPlugin(org.jdbi.v3.sqlobject.SqlObjectPlugin()).onDemand(Books::class.java).echo(BookId(3)))
        }
        //- shop/Books/echo.sql
        select cast(? as bigint)`,
      libraries: ["org.jdbi:jdbi3-sqlobject:3.55.0", H2],
      severity: "error",
      throws: "Cannot find classpath resource",
      fixes: ["State the name in `@SqlQuery`"],
      thenPrints: "3",
    }));
});

describe("mangled-name-lookup on Spring", () => {
  const asking = (parameter: string) => ({
    project: `
      package shop

      import org.springframework.context.annotation.*

      class Till(val name: String)

      @Configuration class Tills {
          @Bean internal fun front() = Till("front")
          @Bean internal fun back() = Till("back")
      }

      @org.springframework.stereotype.Service class Shop(${parameter}: Till) { val name = front.name }

      fun main() = AnnotationConfigApplicationContext(Tills::class.java, Shop::class.java).use {
          println(it.getBean(Shop::class.java).name)
      }`,
    plugins: ["spring" as const],
    libraries: SPRING,
    fixes: ["State the name in `@Bean`"],
    thenPrints: "front",
  });

  it("a qualifier does not find an internal function's bean", () =>
    prove.failure({
      ...asking('@org.springframework.beans.factory.annotation.Qualifier("front") front'),
      throws: "NoSuchBeanDefinitionException",
    }));

  it("nor does a parameter's name", () =>
    prove.failure({ ...asking("front"), throws: "NoUniqueBeanDefinitionException" }));
});

describe("mangled-name-lookup on org.reflections", () => {
  const scanning = (version: string) => ({
    project: `
      package shop

      annotation class Job

      class Jobs { @Job internal fun sweep() {} }

      fun main() {
          val scanner = org.reflections.Reflections("shop", org.reflections.scanners.MethodAnnotationsScanner())
          println(scanner.getMethodsAnnotatedWith(Job::class.java).map { it.name })
      }`,
    libraries: [`org.reflections:reflections:${version}`],
    fixes: ["Add `@JvmName`"],
    thenPrints: "[sweep]",
  });

  it("0.9 throws on an internal function", () =>
    prove.failure({ ...scanning("0.9.11"), severity: "error", throws: "Can't resolve member named" }));

  it("0.10 leaves it out", () => prove.failure({ ...scanning("0.10.2"), severity: "warning", printsWrongly: "[]" }));
});
