import { proofsOf } from "../../support/proof";
import { GSON } from "../programs/binding";
import { H2, MYBATIS, withDatabase } from "../programs/mybatis";
import { SPRING, SPRING_5, withContext, withRequests, withTransactions } from "../programs/spring";

const prove = proofsOf("annotated-default-args", { plugins: ["spring"], libraries: SPRING });

const JUNIT = [
  "junit:junit:4.13.2",
  "org.junit.jupiter:junit-jupiter-engine:6.1.3",
  "org.junit.platform:junit-platform-launcher:6.1.3",
];

const OVERLOADS = "Replace the defaults with explicit overloads";

describe("annotated-default-args on org.reflections", () => {
  const PLAYER = `
    package shop

    @Target(AnnotationTarget.FUNCTION)
    annotation class OptionalAuth

    class Player {
        @OptionalAuth
        fun play(id: Int, origin: String = "web"): String = "$id from $origin"
    }`;
  const scanned = {
    plugins: [],
    libraries: ["org.reflections:reflections:0.9.11"],
    project: `${PLAYER}
    fun main() {
        val scanner = org.reflections.Reflections("shop", org.reflections.scanners.MethodAnnotationsScanner())
        println(scanner.getMethodsAnnotatedWith(OptionalAuth::class.java).map { it.name } + Player().play(1))
    }`,
  };

  it("throws on what Kotlin 1.3.31 compiles", () =>
    prove.failure({
      ...scanned,
      kotlin: "1.3.31",
      severity: "error",
      throws: "Can't resolve member named default",
      fixes: [OVERLOADS],
      thenPrints: "[play, 1 from web]",
    }));

  it("does not throw on what the current compiler compiles", () =>
    prove.harmless({ ...scanned, prints: "[play, 1 from web]" }));

  it("has any other scanner find two methods with Kotlin 1.3.31", () =>
    prove.failure({
      kotlin: "1.3.31",
      plugins: [],
      libraries: [],
      project: `${PLAYER}
    fun main() {
        println(Player::class.java.methods.filter { it.isAnnotationPresent(OptionalAuth::class.java) }.map { it.name }.sorted())
    }`,
      severity: "warning",
      printsWrongly: "[play, play$default]",
      fixes: [OVERLOADS],
      thenPrints: "[play]",
    }));
});

describe("annotated-default-args on JUnit", () => {
  const testing = (annotation: string, run: string) => ({
    plugins: [],
    libraries: JUNIT,
    project: `
      package shop

      import org.junit.platform.engine.discovery.DiscoverySelectors.selectClass
      import org.junit.platform.launcher.core.*
      import org.junit.platform.launcher.listeners.SummaryGeneratingListener

      class ShelfTest {
          @${annotation}
          fun fills(books: Int = 3) = print(books)
      }
      fun main() {
          ${run}
      }`,
    severity: "warning" as const,
    fixes: [OVERLOADS],
    thenPrints: "3",
  });

  it("rejects a JUnit 4 test", () =>
    prove.failure({
      ...testing(
        "org.junit.Test",
        "org.junit.runner.JUnitCore().run(ShelfTest::class.java).failures.forEach { throw it.exception }",
      ),
      throws: "should have no parameters",
    }));

  it("rejects a Jupiter test", () =>
    prove.failure({
      ...testing(
        "org.junit.jupiter.api.Test",
        `val request = LauncherDiscoveryRequestBuilder.request().selectors(selectClass(ShelfTest::class.java))
          val listener = SummaryGeneratingListener()
          LauncherFactory.create().execute(request.build(), listener)
          listener.summary.failures.forEach { throw it.exception }`,
      ),
      throws: "No ParameterResolver registered for parameter",
    }));
});

describe("annotated-default-args on Spring's callbacks", () => {
  it("rejects a @Scheduled function", () =>
    prove.failure({
      project: withContext(`
        @Component @EnableScheduling
        class Sweeper {
            val swept = java.util.concurrent.CompletableFuture<Int>()

            @Scheduled(fixedDelay = 60_000)
            fun sweep(days: Int = 30) {
                swept.complete(days)
            }
        }
        fun main() = start(Sweeper::class) { getBean<Sweeper>().swept.get() }`),
      severity: "warning",
      throws: "Only no-arg methods may be annotated with @Scheduled",
      fixes: [OVERLOADS],
      thenPrints: "30",
    }));

  it("rejects an @EventListener function", () =>
    prove.failure({
      project: withContext(`
        class Sold
        @Component
        class Till {
            @EventListener
            fun on(event: Sold, sound: String = "ding") = print(sound)
        }
        fun main() = start(Till::class) { publishEvent(Sold()); "!" }`),
      throws: "Maximum one parameter is allowed for event listener method",
      fixes: [OVERLOADS],
      thenPrints: "ding!",
    }));

  it("rejects a @PostConstruct function", () =>
    prove.failure({
      project: withContext(`
        @Component
        class Shelf {
            @jakarta.annotation.PostConstruct
            fun fill(books: Int = 3) = print(books)
        }
        fun main() = start(Shelf::class) { " books" }`),
      throws: "requires a no-arg method",
      fixes: [OVERLOADS],
      thenPrints: "3 books",
    }));

  it("passes null to a @Bean function", () =>
    prove.failure({
      project: withContext(`
        class Sign(val text: String)
        @Configuration
        class Shop {
            @Bean
            fun sign(text: String = "open") = Sign(text)
        }
        fun main() = start(Shop::class) { getBean<Sign>().text }`),
      throws: "Parameter specified as non-null is null",
      fixes: [OVERLOADS],
      thenPrints: "open",
    }));

  it("passes null to an @Autowired function", () =>
    prove.failure({
      project: withContext(`
        @Component
        class Door {
            @Autowired
            fun label(text: String = "push") = print(text)
        }
        fun main() = start(Door::class) { "!" }`),
      throws: "Parameter specified as non-null is null",
      fixes: [OVERLOADS],
      thenPrints: "push!",
    }));

  it("keeps a transaction around every form of a function", () =>
    prove.harmless({
      project: withTransactions(`
        @Service
        class Orders {
            @Transactional
            fun place(count: Int = 1, note: String = "x$count", rush: Boolean = false) = "$count $note $rush \${where()}"
        }
        fun main() = start(Transactions::class, Orders::class) {
            getBean<Orders>().run { listOf(place(), place(2), place(3, "y"), place(rush = true)) }
        }`),
      fixes: ["Add `@JvmOverloads`", OVERLOADS],
      prints: "[1 x1 false inside, 2 x2 false inside, 3 y false inside, 1 x1 true inside]",
    }));
});

describe("annotated-default-args on Spring MVC", () => {
  const handler = (parameter: string) =>
    withRequests(`
      @RestController
      class Books {
          @GetMapping("/books")
          fun list(${parameter}): String = "got $value"
      }
      fun main() = println(get(Books(), "/books"))`);
  const old = { libraries: SPRING_5, flags: ["-java-parameters"], severity: "warning" as const, fixes: [OVERLOADS] };

  it("passes null for a string before 6.1", () =>
    prove.failure({
      ...old,
      project: handler('@RequestParam value: String = "title"'),
      throws: "Parameter specified as non-null is null",
      thenPrints: "got title",
    }));

  it("throws for a number before 6.1", () =>
    prove.failure({
      ...old,
      project: handler("@RequestParam(required = false) value: Int = 1"),
      throws: "is present but cannot be translated into a null value",
      thenPrints: "got 1",
    }));

  it("passes false for a Boolean before 6.1", () =>
    prove.failure({
      ...old,
      project: handler("@RequestHeader value: Boolean = true"),
      printsWrongly: "got false",
      thenPrints: "got true",
    }));

  it("passes null for a variable that one of the paths lacks before 6.1", () =>
    prove.failure({
      ...old,
      project: handler('@PathVariable value: String = "all"').replace('("/books")', '("/books", "/books/{value}")'),
      throws: "Parameter specified as non-null is null",
      fixes: [],
    }));

  it("loses nothing of a null default before 6.1", () =>
    prove.harmless({ ...old, project: handler("@RequestParam value: String? = null"), prints: "got null" }));

  it("applies the default from 6.1 on", () =>
    prove.harmless({
      project: handler('@RequestParam("page") value: Int = 1'),
      fixes: [OVERLOADS],
      prints: "got 1",
    }));
});

describe("annotated-default-args on Jersey", () => {
  it("passes zero and null for what a request lacks", () =>
    prove.failure({
      plugins: [],
      libraries: ["org.glassfish.jersey.core:jersey-server:4.0.2", "org.glassfish.jersey.inject:jersey-hk2:4.0.2"],
      project: `
        import jakarta.ws.rs.GET
        import jakarta.ws.rs.Path
        import jakarta.ws.rs.QueryParam
        import org.glassfish.jersey.internal.MapPropertiesDelegate
        import org.glassfish.jersey.server.*
        import java.net.URI

        @Path("books")
        class Books {
            @GET
            fun list(@QueryParam("page") page: Int = 1, @QueryParam("all") all: Boolean? = false) = "$page $all"
        }
        fun main() {
            val application = ApplicationHandler(ResourceConfig(Books::class.java))
            val request = ContainerRequest(URI("/"), URI("/books"), "GET", null, MapPropertiesDelegate(), application.configuration)
            println(application.apply(request).get().entity)
        }`,
      severity: "warning",
      printsWrongly: "0 null",
      fixes: [OVERLOADS],
      thenPrints: "1 false",
    }));
});

describe("annotated-default-args with no framework", () => {
  const plain = { plugins: [], libraries: [] };

  it("keeps every call compiling, whatever the function's shape", () =>
    prove.harmless({
      ...plain,
      project: `
        package shop

        import kotlin.coroutines.*

        annotation class Audited

        @Audited fun <T : Comparable<T>> List<T>.top(count: Int = size / 2) = sorted().takeLast(count)
        @Audited inline fun <reified T> named(prefix: String = "a ", make: () -> String = { "" }): String =
            prefix + T::class.simpleName + make()
        @Audited suspend fun later(delay: Long = 5) = delay

        open class Shelf(private val width: Int) {
            @Audited protected open fun room(used: Int = 0, total: Int = width) = total - used
            @Audited internal fun \`is full\`(\`in\`: Int = width) = room(\`in\`) == 0
            companion object {
                @Audited @JvmStatic fun of(width: Int = 4): Shelf = object : Shelf(width) {
                    override fun room(used: Int, total: Int) = super.room(used, total)
                }
            }
        }

        interface Stock {
            @Audited fun count(shelf: String = "B2"): Int
        }

        fun main() = suspend {
            val stock = object : Stock { override fun count(shelf: String) = shelf.length }
            println(listOf(listOf(3, 1).top(), named<Int>(), named<Int> { "!" }, later(), Shelf.of().\`is full\`(), stock.count()))
        }.startCoroutine(Continuation(EmptyCoroutineContext) { it.getOrThrow() })`,
      fixes: [OVERLOADS],
      prints: "[[3], a Int, a Int!, 5, true, 2]",
    }));

  it("finds no annotation of source or binary retention", () =>
    prove.silence({
      ...plain,
      project: `
        @Retention(AnnotationRetention.SOURCE) annotation class Draft
        @Retention(AnnotationRetention.BINARY) annotation class Kept

        class Player {
            @Draft @Kept @Suppress("unused") @Throws(Exception::class)
            fun play(id: Int = 1) = id
        }
        fun main() = println(Player::class.java.declaredMethods.flatMap { it.annotations.toList() })`,
      prints: "[]",
    }));
});

describe("annotated-default-args on client interfaces", () => {
  it("has MyBatis receive the default", () =>
    prove.silence({
      plugins: [],
      libraries: [MYBATIS, H2],
      project: withDatabase(`
        //- Main.kt
        package shop

        interface BookMapper {
            @org.apache.ibatis.annotations.Select("select title from book where id = #{id}")
            fun title(id: Long = 1): String
        }
        fun main() = withMapper { title() }`),
      prints: "Emma",
    }));

  it("has Retrofit receive the default", () =>
    prove.silence({
      plugins: [],
      libraries: GSON,
      project: `
        import retrofit2.http.*

        interface Books {
            @GET("books")
            fun list(@Query("page") page: Int = 1): retrofit2.Call<okhttp3.ResponseBody>
        }
        fun main() {
            val books = retrofit2.Retrofit.Builder().baseUrl("http://shop.invalid/").build().create(Books::class.java)
            // The request is built and never sent.
            println(books.list().request().url.query)
        }`,
      prints: "page=1",
    }));
});
