/** What the Spring proofs share: two releases, a context to start, and a transaction manager with no database. */
import { dedent } from "../../../support/fixture";
import { H2 } from "./mybatis";

const spring = (version: string) =>
  ["webmvc", "tx", "test"].map((module) => `org.springframework:spring-${module}:${version}`);

export const SPRING = [
  ...spring("7.1.0"),
  "jakarta.servlet:jakarta.servlet-api:6.1.0",
  "jakarta.annotation:jakarta.annotation-api:3.0.0",
  "jakarta.inject:jakarta.inject-api:2.0.1",
  "kotlin-reflect",
];

/** The last line before Spring applied Kotlin's defaults to handlers. */
export const SPRING_5 = [...spring("5.3.39"), "javax.servlet:javax.servlet-api:4.0.1", "kotlin-reflect"];

const HEADER = `
  //- Main.kt
  package shop

  import org.springframework.beans.factory.annotation.*
  import org.springframework.beans.factory.getBean
  import org.springframework.context.annotation.*
  import org.springframework.context.event.EventListener
  import org.springframework.scheduling.annotation.*
  import org.springframework.stereotype.*
  import org.springframework.transaction.annotation.*
  import org.springframework.web.bind.annotation.*`;

const START = `
  //- Start.kt
  package shop

  import org.springframework.context.annotation.AnnotationConfigApplicationContext
  import kotlin.reflect.KClass

  fun start(vararg classes: KClass<*>, work: AnnotationConfigApplicationContext.() -> Any?) =
      AnnotationConfigApplicationContext(*classes.map { it.java }.toTypedArray()).use { println(it.work()) }`;

const REQUESTS = `
  //- Requests.kt
  package shop

  import org.springframework.test.web.servlet.request.MockMvcRequestBuilders
  import org.springframework.test.web.servlet.setup.MockMvcBuilders

  fun get(controller: Any, path: String): String {
      val mvc = MockMvcBuilders.standaloneSetup(controller).build()
      return mvc.perform(MockMvcRequestBuilders.get(path)).andReturn().response.contentAsString
  }`;

const TRANSACTIONS = `
  //- Transactions.kt
  package shop

  import org.springframework.context.annotation.*
  import org.springframework.transaction.*
  import org.springframework.transaction.annotation.EnableTransactionManagement
  import org.springframework.transaction.support.*

  @Configuration(proxyBeanMethods = false)
  @EnableTransactionManagement
  class Transactions {
      @Bean
      fun manager(): PlatformTransactionManager = object : AbstractPlatformTransactionManager() {
          override fun doGetTransaction() = Any()
          override fun doBegin(transaction: Any, definition: TransactionDefinition) {}
          override fun doCommit(status: DefaultTransactionStatus) {}
          override fun doRollback(status: DefaultTransactionStatus) {}
      }
  }

  fun where() = if (TransactionSynchronizationManager.isActualTransactionActive()) "inside" else "outside"`;

const join = (...fixtures: string[]) => fixtures.map(dedent).join("\n");

/** Main.kt with Spring's annotations imported. Its code can call `start(A::class) { … }`, which prints the result. */
export const withContext = (code: string) => join(HEADER, code, START);

/** Its code can call `get(controller, path)`, which goes through Spring MVC with no server. */
export const withRequests = (code: string) => join(HEADER, code, REQUESTS);

/** As `withContext`, with the configuration `Transactions`, and `where()`: "inside" or "outside" a transaction. */
export const withTransactions = (code: string) => join(HEADER, code, START, TRANSACTIONS);

/** A Spring Boot application that prints `result`, worked out on its context. It ends in its properties file. */
export const booting = (version: string, code: string, result: string) => ({
  libraries: [`org.springframework.boot:spring-boot-starter-jdbc:${version}`, H2, "kotlin-reflect"],
  project: join(
    HEADER.replace(/.*\.web\..*/, ""),
    code,
    `
    @org.springframework.boot.autoconfigure.SpringBootApplication(proxyBeanMethods = false) @EnableAsync open class Shop
    fun main() = org.springframework.boot.runApplication<Shop>().use { println(with(it) { ${result} }) }
    //- application.properties
    spring.main.banner-mode=off
    logging.level.root=off`,
  ),
});
