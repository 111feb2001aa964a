/** What the transaction proofs share: a real database under Spring's JDBC manager. */
import { dedent } from "../../../support/fixture";
import { H2 } from "./mybatis";

export const jdbc = (version: string) => [
  `org.springframework:spring-jdbc:${version}`,
  `org.springframework:spring-context:${version}`,
  H2,
  "org.jetbrains.kotlinx:kotlinx-coroutines-reactor:1.11.0",
  "jakarta.transaction:jakarta.transaction-api:2.0.1",
  "kotlin-reflect",
];

/**
 * `members` go into the bean `Desk`, where `insert()` adds a row. The program makes each of the calls, and prints
 * how many rows each left behind.
 */
export const lending = (members: string, calls: string[], enabling = "") => `${dedent(`
  package shop

  import kotlinx.coroutines.*
  import org.springframework.context.annotation.*
  import org.springframework.jdbc.core.JdbcTemplate
  import org.springframework.stereotype.Service
  import org.springframework.transaction.annotation.*

  open class Refused : Exception()
  class Overdue : Refused()

  @Configuration @EnableTransactionManagement${enabling}
  class Setup {
      @Bean fun source() = org.h2.jdbcx.JdbcDataSource().apply { setURL("jdbc:h2:mem:desk" + System.nanoTime() + ";DB_CLOSE_DELAY=-1") }
      @Bean fun sql() = JdbcTemplate(source()).apply { execute("create table loans(id int)") }
      @Bean fun manager() = org.springframework.jdbc.datasource.DataSourceTransactionManager(source())
  }

  fun main() = AnnotationConfigApplicationContext(Setup::class.java, Desk::class.java).use { context ->
      val desk = context.getBean(Desk::class.java)
      println(listOf<suspend () -> Unit>(${calls.map((name) => `{ desk.${name}() }`).join(", ")}).map { call ->
          check(runCatching { runBlocking { call() } }.isFailure)
          context.getBean(JdbcTemplate::class.java).update("delete from loans")
      })
  }

  @Service
  class Desk(private val sql: JdbcTemplate) {
      private fun insert() = sql.update("insert into loans values (1)")`)}
${dedent(members)}
}`;

/** The same over R2DBC. It prints the failure's message, and then how many rows are left. */
export const lendingReactively = (failure: string) => ({
  // The first to ask for Reactor decides its version.
  libraries: ["org.springframework:spring-r2dbc:7.1.0", "io.r2dbc:r2dbc-h2:1.1.0.RELEASE", ...jdbc("7.1.0")],
  project: `
    package shop

    import kotlinx.coroutines.*
    import org.springframework.context.annotation.*
    import org.springframework.r2dbc.core.*
    import org.springframework.transaction.annotation.*

    @org.springframework.stereotype.Service
    class Desk(private val client: DatabaseClient) {
        @Transactional suspend fun lend() { client.sql("insert into loans values (1)").await(); delay(1); ${failure} }
    }
    @Configuration @EnableTransactionManagement
    class Setup {
        @Bean fun connections() = io.r2dbc.h2.H2ConnectionFactory.inMemory("reactive" + System.nanoTime())
        @Bean fun client() = DatabaseClient.create(connections())
        @Bean fun manager() = org.springframework.r2dbc.connection.R2dbcTransactionManager(connections())
    }
    fun main() = AnnotationConfigApplicationContext(Setup::class.java, Desk::class.java).use { context ->
        val client = context.getBean(DatabaseClient::class.java)
        runBlocking {
            client.sql("create table loans(id int)").await()
            println(runCatching { context.getBean(Desk::class.java).lend() }.exceptionOrNull()?.message)
            println(client.sql("delete from loans").fetch().awaitRowsUpdated())
        }
    }`,
});
