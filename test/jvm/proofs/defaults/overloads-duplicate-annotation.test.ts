import { proofsOf } from "../../support/proof";
import { BOOT, configuring, GSON, JACKSON, JACKSON_WITH_KOTLIN } from "../programs/binding";
import { SPRING, withContext, withRequests } from "../programs/spring";

const prove = proofsOf("overloads-duplicate-annotation", { plugins: ["spring"], libraries: SPRING });

const REMOVE = "Remove `@JvmOverloads`";
const WRITE_OUT = "Write the overloads out";

/** Without `@JvmOverloads`, an annotated function with a default gets that rule's info. */
const withoutInfo = (project: string) =>
  `${project}\n//- .ktlens.json\n{ "rules": { "annotated-default-args": "off" } }`;

describe("overloads-duplicate-annotation on Spring", () => {
  it("maps a path twice", () =>
    prove.failure({
      project: withoutInfo(
        withRequests(`
          @RestController
          class Books {
              @JvmOverloads
              @GetMapping("/books")
              fun list(@RequestParam("page") page: Int = 1): String = "page $page"
          }
          fun main() = println(get(Books(), "/books"))`),
      ),
      severity: "error",
      throws: "Ambiguous mapping. Cannot map",
      fixes: [REMOVE, WRITE_OUT],
      thenPrints: "page 1",
    }));

  it("maps an exception twice", () =>
    prove.failure({
      project: withRequests(`
        @RestController
        class Books {
            @GetMapping("/books")
            fun list(): String = error("closed")

            @ExceptionHandler @JvmOverloads
            fun sorry(cause: IllegalStateException, locale: java.util.Locale? = null) = "sorry, \${cause.message}"
        }
        fun main() = println(get(Books(), "/books"))`),
      throws: "Ambiguous @ExceptionHandler method mapped for",
      fixes: [WRITE_OUT],
      thenPrints: "sorry, closed",
    }));

  const factory = (configuration: string) =>
    withContext(`
      class Sign(val text: String)
      ${configuration}
      class Shop {
          @Bean @JvmOverloads
          fun sign(text: String = "open") = Sign(text)
      }
      fun main() = start(Shop::class) { getBean<Sign>().text }`);

  it("cannot override the copies of a @Bean function", () =>
    prove.failure({
      project: factory("@Configuration"),
      throws: "must not be private or final",
      fixes: ["Replace the defaults with explicit overloads"],
      thenPrints: "open",
    }));

  it("rejects overloaded @Bean functions", () =>
    prove.failure({
      project: factory("@Configuration(proxyBeanMethods = false)"),
      throws: "contains overloaded @Bean methods",
    }));

  const till = (header: string) =>
    withContext(`
      @Component class Clock
      @Component class Till ${header}
      fun main() = start(Clock::class, Till::class) { getBean<Till>().float }`);

  it("finds two @Autowired constructors", () =>
    prove.failure({
      project: till("@Autowired @JvmOverloads constructor(val clock: Clock, val float: Int = 50)"),
      throws: "Invalid autowire-marked constructor",
      fixes: [REMOVE, WRITE_OUT],
      thenPrints: "50",
    }));

  it("finds two @Inject constructors where every parameter has a default", () =>
    prove.failure({
      project: till("@jakarta.inject.Inject constructor(val clock: Clock = Clock(), val float: Int = 50)"),
      severity: "error",
      throws: "Invalid autowire-marked constructor",
      fixes: [WRITE_OUT],
      thenPrints: "50",
    }));

  it("accepts constructors that are not required", () =>
    prove.silence({
      project: till("@Autowired(required = false) constructor(val clock: Clock = Clock(), val float: Int = 50)"),
      prints: "50",
    }));

  it("accepts a constructor with some defaults", () =>
    prove.silence({ project: till("@Autowired constructor(val clock: Clock, val float: Int = 50)"), prints: "50" }));
});

describe("overloads-duplicate-annotation on Guice", () => {
  it("finds two @Inject constructors", () =>
    prove.failure({
      plugins: [],
      libraries: GSON,
      project: `
        import jakarta.inject.Inject

        class Clock(val hour: Int = 9)
        class Till @Inject constructor(val clock: Clock = Clock(0))
        fun main() = println(com.google.inject.Guice.createInjector().getInstance(Till::class.java).clock.hour)`,
      severity: "error",
      throws: "has more than one constructor annotated with @Inject",
      fixes: [WRITE_OUT],
      thenPrints: "9",
    }));
});

describe("overloads-duplicate-annotation on Jackson", () => {
  const book = (header: string, stock = '@JsonProperty("stock") val stock: Int = 0') => ({
    plugins: [],
    libraries: JACKSON,
    project: `
      import com.fasterxml.jackson.annotation.*

      class Book ${header}, ${stock})
      fun main() {
          val mapper = com.fasterxml.jackson.databind.ObjectMapper().findAndRegisterModules()
          println(mapper.readValue("""{"title": "Emma", "stock": 7}""", Book::class.java).stock)
      }`,
  });
  const overloaded = book('@JsonCreator @JvmOverloads constructor(@JsonProperty("title") val title: String');
  const allDefaults = book('@JsonCreator constructor(@JsonProperty("title") val title: String = ""');
  const unmarked = book('@JvmOverloads constructor(@JsonProperty("title") val title: String');
  const conflict = { throws: "Conflicting property-based creators", thenPrints: "7" };

  it("finds two creators", () => prove.failure({ ...overloaded, ...conflict, fixes: [REMOVE, WRITE_OUT] }));

  it("finds them with the Kotlin module too", () =>
    prove.failure({ ...overloaded, ...conflict, libraries: JACKSON_WITH_KOTLIN }));

  it("counts the no-argument twin in 2.21.0", () =>
    prove.failure({
      ...allDefaults,
      ...conflict,
      libraries: ["com.fasterxml.jackson.core:jackson-databind:2.21.0"],
      fixes: [WRITE_OUT],
    }));

  it("ignores the twin in the current release", () => prove.silence({ ...allDefaults, prints: "7" }));

  it("takes named parameters for creators", () => prove.failure({ ...unmarked, ...conflict, fixes: [WRITE_OUT] }));

  it("prefers the primary constructor with the Kotlin module", () =>
    prove.silence({ ...unmarked, libraries: JACKSON_WITH_KOTLIN, prints: "7" }));

  it("does not where the mapper leaves the module unregistered", () =>
    prove.failure({
      ...unmarked,
      ...conflict,
      project: unmarked.project.replace(".findAndRegisterModules()", ""),
      libraries: JACKSON_WITH_KOTLIN,
      severity: "error",
    }));
});

describe("overloads-duplicate-annotation on Spring Boot", () => {
  const mail = (constructor: string) => ({
    plugins: [],
    libraries: BOOT,
    flags: ["-java-parameters"],
    project: configuring(`@ConfigurationProperties("mail") class Mail ${constructor}`, "mail.port=2", "mail.port"),
    thenPrints: "2",
  });

  it("finds `@ConstructorBinding` on the no-argument twin", () =>
    prove.failure({
      ...mail("@ConstructorBinding constructor(val port: Int = 1)"),
      throws: "declares @ConstructorBinding on a no-args constructor",
      fixes: ["Remove `@ConstructorBinding`", WRITE_OUT],
    }));

  it("finds it on two overloads", () =>
    prove.failure({
      ...mail('@ConstructorBinding @JvmOverloads constructor(val port: Int, val host: String = "")'),
      throws: "has more than one @ConstructorBinding constructor",
      fixes: [REMOVE],
    }));
});
