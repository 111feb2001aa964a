/** What the JPA proofs share: Hibernate on an in-memory database. */
import { dedent } from "../../../support/fixture";
import { H2 } from "./mybatis";

export const HIBERNATE_7 = ["org.hibernate.orm:hibernate-core:7.4.17.Final", H2];
export const HIBERNATE_6 = ["org.hibernate.orm:hibernate-core:6.6.53.Final", H2];
export const HIBERNATE_5 = ["org.hibernate:hibernate-core:5.6.15.Final", H2];

/** The last compiler line whose JPA plugin leaves entities final, among those that other proofs use. */
export const OLDER_KOTLIN = "2.1.21";

/** Makes a program of code in the package `shop`, which can call `withDatabase(Entity::class) { save(…); read { … } }`. */
export function withHibernate(code: string, namespace: "jakarta" | "javax" = "jakarta") {
  const database = `
    //- Database.kt
    package shop

    import org.hibernate.Session
    import org.hibernate.SessionFactory

    fun withDatabase(vararg entities: kotlin.reflect.KClass<*>, work: SessionFactory.() -> Unit) {
        val configuration = org.hibernate.cfg.Configuration()
            // Programs share a JVM, whose DriverManager looks for drivers only once.
            .setProperty("hibernate.connection.driver_class", "org.h2.Driver")
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:" + java.util.UUID.randomUUID())
            .setProperty("hibernate.hbm2ddl.auto", "create")
        entities.forEach { configuration.addAnnotatedClass(it.java) }
        configuration.buildSessionFactory().use(work)
    }

    fun SessionFactory.save(vararg entities: Any) = openSession().use { session ->
        val transaction = session.beginTransaction()
        entities.forEach { session.persist(it) }
        transaction.commit()
    }

    /** What it returns has left its session. */
    fun <T> SessionFactory.read(query: Session.() -> T): T = openSession().use(query)

    inline fun <reified T : Any> Session.first(): T =
        createQuery("from " + T::class.java.name, T::class.java).resultList.first()

    fun loading(entity: Any?) = if (org.hibernate.Hibernate.isInitialized(entity)) "eager" else "lazy"`;
  return `package shop\n\nimport ${namespace}.persistence.*\n\n${dedent(code)}\n${dedent(database)}`;
}

const springData = (hibernate: string[], version: string) => [
  ...hibernate,
  `org.springframework.data:spring-data-jpa:${version}`,
  "kotlin-reflect",
];

/** By Hibernate's version, each with the Spring Data of its time. */
export const SPRING_DATA = {
  "7.4": springData(HIBERNATE_7, "4.2.0"),
  "6.6": springData(HIBERNATE_6, "3.5.5"),
  "6.5": springData(["org.hibernate.orm:hibernate-core:6.5.3.Final", H2], "3.3.13"),
  "5.6": springData(HIBERNATE_5, "2.7.18"),
};

/** Like `withHibernate`, for code that calls `withRepository<Book, Books> { … }`. It prints the result. */
export function withSpringData(code: string, namespace: "jakarta" | "javax" = "jakarta") {
  const repositories = `
    //- Repositories.kt
    package shop

    import org.springframework.data.jpa.repository.support.JpaRepositoryFactory

    inline fun <reified E : Any, reified R : Any> withRepository(crossinline work: R.() -> Any?) = withDatabase(E::class) {
        val manager = createEntityManager()
        manager.transaction.begin()
        println(JpaRepositoryFactory(manager).getRepository(R::class.java).work())
        manager.transaction.commit()
    }`;
  const imports = "import org.springframework.data.jpa.repository.JpaRepository";
  return `${withHibernate(`${imports}\n\n${dedent(code)}`, namespace)}\n${dedent(repositories)}`;
}

export const MICRONAUT_DATA_JDBC = [
  "io.micronaut.data:micronaut-data-jdbc:4.14.3",
  "io.micronaut.data:micronaut-data-processor:4.14.3",
  "io.micronaut:micronaut-inject-java:4.10.15",
  "io.micronaut.sql:micronaut-jdbc-hikari:6.3.3",
  "jakarta.persistence:jakarta.persistence-api:3.2.0",
  H2,
];

/**
 * Makes a program of code that declares the entity `Book`, and can call `withRepository { … }`. Micronaut writes a
 * repository in an annotation processor, so the program runs that, and then starts again with its output.
 */
export function withMicronautData(code: string) {
  const repository = `
    //- Repository.kt
    package shop

    import io.micronaut.context.ApplicationContext
    import io.micronaut.data.repository.CrudRepository
    import java.io.File
    import java.net.URLClassLoader

    private const val SOURCE = """
        package shop;
        @io.micronaut.core.annotation.Introspected(classes = Book.class)
        @io.micronaut.data.jdbc.annotation.JdbcRepository(dialect = io.micronaut.data.model.query.builder.sql.Dialect.H2)
        public interface Books extends io.micronaut.data.repository.CrudRepository<Book, Long> {}"""

    fun withRepository(work: (CrudRepository<Book, Long>) -> Unit) {
        val books = runCatching { Class.forName("shop.Books") }.getOrNull() ?: return restartWithRepository()
        val settings = mapOf("url" to "jdbc:h2:mem:micronaut", "dialect" to "H2", "schema-generate" to "CREATE")
        ApplicationContext.run(settings.mapKeys { "datasources.default." + it.key }).use { context ->
            work(context.getBean(books) as CrudRepository<Book, Long>)
        }
    }

    private fun restartWithRepository() {
        val folder = java.nio.file.Files.createTempDirectory("micronaut").toFile()
        val loaders = generateSequence(Book::class.java.classLoader) { it.parent }.filterIsInstance<URLClassLoader>()
        val entries = loaders.flatMap { it.getURLs().asList() }.map { File(it.toURI()) } + folder
        val classPath = entries.joinToString(File.pathSeparator)
        try {
            val source = folder.resolve("Books.java").apply { writeText(SOURCE) }
            runTool("javac", "-J-XX:TieredStopAtLevel=1", "-parameters", "-cp", classPath, "-d", folder.path, source.path)
            print(runTool("java", "-XX:TieredStopAtLevel=1", "-cp", classPath, "shop.MainKt").lines().filterNot { it.startsWith("SLF4J") }.joinToString("\\n"))
        } finally {
            folder.deleteRecursively()
        }
    }

    private fun runTool(name: String, vararg arguments: String): String {
        val tool = File(System.getProperty("java.home"), "bin/" + name).path
        val process = ProcessBuilder(tool, *arguments).redirectErrorStream(true).start()
        return process.inputStream.reader().readText().also { check(process.waitFor() == 0) { it } }
    }`;
  return `package shop\n\nimport jakarta.persistence.*\n\n${dedent(code)}\n${dedent(repository)}`;
}
