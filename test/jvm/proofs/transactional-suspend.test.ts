import { proofsOf } from "../support/proof";
import { jdbc, lending } from "./transaction-programs";

const prove = proofsOf("transactional-suspend", { plugins: ["spring"] });

const project = lending(
  `
  @Transactional suspend fun pausing() { insert(); delay(1); error("refused") }
  @Transactional suspend fun direct() { insert(); error("refused") }
  @Transactional fun plain() { insert(); error("refused") }`,
  ["pausing", "direct", "plain"],
);

describe("transactional-suspend", () => {
  for (const version of ["7.1.0", "6.1.21"]) {
    it(`rolls nothing back on Spring ${version}`, () =>
      prove.failure({ project, libraries: jdbc(version), severity: "warning", printsWrongly: "[1, 1, 0]" }));
  }

  it("rolls back only until the function suspends on Spring 6.0", () =>
    prove.failure({ project, libraries: jdbc("6.0.23"), printsWrongly: "[1, 0, 0]" }));

  it("rolls back under R2DBC", () =>
    prove.silence({
      libraries: [...jdbc("7.1.0"), "org.springframework:spring-r2dbc:7.1.0", "io.r2dbc:r2dbc-h2:1.1.0.RELEASE"],
      project: `
        package shop

        import kotlinx.coroutines.*
        import org.springframework.context.annotation.*
        import org.springframework.r2dbc.core.*
        import org.springframework.transaction.annotation.*

        @org.springframework.stereotype.Service
        class Desk(private val client: DatabaseClient) {
            @Transactional suspend fun lend() { client.sql("insert into loans values (1)").await(); delay(1); error("refused") }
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
      prints: "refused\n0",
    }));
});
