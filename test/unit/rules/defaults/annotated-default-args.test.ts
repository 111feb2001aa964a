import assert from "node:assert/strict";
import { applyEdits, groupByFile } from "../../../../server/src/fixes/edits/edit";
import { annotatedDefaultArgs } from "../../../../server/src/rules/defaults/annotated-default-args";
import { inMain, withBuild } from "../../../support/builds";
import { dedent } from "../../../support/fixture";
import { projectOf } from "../../../support/project";
import { checkFindings, checkFix, checkNoFix, findingsOf } from "../../../support/rules";

const RULE = "annotated-default-args";
const check = (fixture: string) => checkFindings(fixture, RULE);
const severitiesIn = (fixture: string) =>
  findingsOf(projectOf(fixture), { rules: new Set([RULE]) }).map(({ severity }) => severity);

const JVM_OVERLOADS = "Add `@JvmOverloads`";
const OVERLOADS = "Replace the defaults with explicit overloads";

const spring = (version: string) => ({ libraries: [`org.springframework:spring-webmvc:${version}`] });

describe(RULE, () => {
  it("notes an annotation that something may read, and does not say that it is copied", () => {
    const [{ message }] = check(`
      class Player {
          @OptionalAuth
          @PostMapping("/play")
          fun play(@PathVariable id: Int, origin: String? = null) = id
          //  ^^^^ info annotated-default-args
      }`);
    assert.match(message, /`play\$default`, which does not carry `@PostMapping`/);
  });

  it("gives a hint where Spring is known to cope, and speaks of releases only where they are in doubt", () => {
    const notes = (fixture: string) =>
      findingsOf(projectOf(fixture)).map(({ severity, isHint, message }) => [severity, isHint, /6\.1/.test(message)]);
    const handler = '@RestController class Books { @GetMapping("/") fun all(@RequestParam q: String? = null) = q }';
    assert.deepEqual(notes(withBuild(spring("6.1.0"), handler)), [["info", true, false]]);
    assert.deepEqual(notes(withBuild(spring("6.0.0"), handler)), [["info", false, false]]);
    assert.deepEqual(notes(handler), [["info", false, true]]);
    const others = `
      import org.springframework.data.jpa.repository.Query
      import org.springframework.transaction.annotation.Transactional
      interface Books {
          @Transactional fun a(n: Int = 1)
          @Transactional @Query("") fun b(n: Int = 1)
          @Transactional @Audited fun c(n: Int = 1)
      }`;
    assert.deepEqual(
      notes(others).map(([, isHint]) => isHint),
      [true, true, false],
    );
  });

  it("covers top-level, extension, private, interface and object functions", () =>
    check(`
      package shop
      annotation class Audited
      @Audited fun String.top(a: Int = 1) {}
      //                  ^^^ info annotated-default-args
      @Audited private fun hidden(a: Int = 1) {}
      //                   ^^^^^^ info annotated-default-args
      interface Shelf { @Audited fun count(a: Int = 1) }
      //                             ^^^^^ info annotated-default-args
      object Till { @shop.Audited fun open(a: Int = 1) {} }
      //                              ^^^^ info annotated-default-args`));

  describe("is silent", () => {
    it("without both an annotation and a default", () =>
      check(`
        @Audited fun a(x: Int) {}
        fun b(@Audited x: Int = 1) {}
        fun @receiver:Audited String.c(x: Int = 1) {}`));

    it("for annotations that speak to tools", () =>
      check(`
        package shop
        import androidx.annotation.WorkerThread as Background
        import androidx.compose.runtime.*
        import androidx.compose.ui.tooling.preview.Preview
        import androidx.room.*
        import com.acme.ExperimentalShopApi
        import javax.annotation.Nullable
        @Preview annotation class Phones
        @RequiresOptIn annotation class Shaky
        @Composable @Preview @Phones fun A(x: Int = 1) {}
        @Deprecated("") @JvmName("c") @Synchronized @kotlin.jvm.Throws fun b(x: Int = 1) {}
        @Background @Nullable @Shaky @ExperimentalShopApi @Transaction fun d(x: Int = 1) {}`));

    it("for Compose in a pasted snippet", () => check('@Composable @Preview fun Card(title: String = "") {}'));

    it("for source and binary retention, in Kotlin and Java", () =>
      check(`
        //- Main.kt
        package shop
        @Retention(AnnotationRetention.SOURCE) annotation class Draft
        @Retention(value = AnnotationRetention.BINARY) annotation class Kept
        typealias Sketch = Draft
        @Sketch @Kept @Plain fun a(x: Int = 1) {}
        //- Plain.java
        package shop;
        public @interface Plain {}`));

    it("for abstract MyBatis, Retrofit and Room functions", () =>
      check(`
        package shop
        import org.apache.ibatis.annotations.Select
        import retrofit2.http.*
        interface Books {
            @Select("…") fun a(x: Int = 1): String
            @GET("b") @com.acme.Cached fun b(x: Int = 1): String
            @androidx.room.Query("…") fun c(x: Int = 1): String
        }`));

    it("where Java has the short forms", () =>
      check(`
        @Audited @JvmOverloads fun a(x: Int = 1) {}
        @Audited fun b(x: Int, y: Int = 1) {}
        fun b(x: Int) = b(x, 1)`));

    it("for annotations that the settings call inert", () =>
      check(`
        //- .ktlens.json
        { "inertAnnotations": ["com.acme.Timed", "io.swagger.*"] }
        //- Main.kt
        import com.acme.Timed
        @Timed @io.swagger.v3.Operation fun a(x: Int = 1) {}`));
  });

  it("parses no file whose annotations are evidently inert", () => {
    const project = projectOf(`
      import androidx.annotation.MainThread
      import androidx.compose.runtime.*
      @Composable @MainThread @Suppress("a") fun a(x: Int = 1) {}`);
    assert.equal(annotatedDefaultArgs.concerns(project.sources()[0]), false);
  });

  it("is not misled by a well-known simple name", () =>
    check(`
      package shop
      import com.acme.Select
      import com.acme.Audited as Suppress
      annotation class Composable
      @Composable fun a(x: Int = 1) {}
      //              ^ info annotated-default-args
      @Suppress fun b(x: Int = 1) {}
      //            ^ info annotated-default-args
      interface Books { @Select fun c(x: Int = 1) }
      //                            ^ info annotated-default-args`));

  describe("before Kotlin 1.3.40", () => {
    const player = (kotlin: string, reflections?: string, annotation = "Audited") =>
      withBuild(
        { kotlin, libraries: reflections ? [`org.reflections:reflections:${reflections}`] : [] },
        `@${annotation} fun play(id: Int = 1) {}`,
      );

    for (const [kotlin, reflections, severity] of [
      ["1.3.31", "0.9.12", "error"],
      ["1.3.31", "0.10.2", "warning"],
      ["1.2.71", undefined, "warning"],
      ["1.3.40", "0.9.11", "info"],
    ] as const) {
      it(`is ${severity} with ${kotlin} and org.reflections ${reflections ?? "absent"}`, () =>
        assert.deepEqual(severitiesIn(player(kotlin, reflections)), [severity]));
    }

    it("puts the scanner's failure ahead of Spring's", () =>
      assert.deepEqual(severitiesIn(player("1.3.21", "0.9.11", "Scheduled")), ["error"]));

    it("is not cured by @JvmOverloads", () => {
      checkNoFix(JVM_OVERLOADS, player("1.3.31"));
      assert.deepEqual(severitiesIn(player("1.3.31", undefined, "JvmOverloads @Audited")), ["warning"]);
    });
  });

  describe("under JUnit", () => {
    it("warns of a plain value that nothing supplies", () =>
      check(`
        package shop
        import org.junit.jupiter.api.*
        class ShelfTest {
            @Test fun a(books: Int = 1) {}
            //        ^ warning annotated-default-args
            @BeforeEach fun b(info: TestInfo, title: String = "") {}
            //              ^ warning annotated-default-args
            @org.junit.Test fun c(books: Int = 1) {}
            //                  ^ warning annotated-default-args
            @Test fun d(info: TestInfo? = null) {}
            //        ^ info annotated-default-args
        }`));

    it("leaves a test that an extension or a runner may give arguments", () =>
      check(`
        package shop
        import org.junit.jupiter.api.Test
        @app.cash.burst.Burst abstract class Base
        class ShelfTest : Base() {
            @Test fun a(sorted: Boolean = true) {}
            //        ^ info annotated-default-args
        }
        class TillTest {
            @Test @com.acme.Seeded fun a(seed: Int = 1) {}
            //                         ^ info annotated-default-args
            @Test fun b(@com.acme.Random seed: Int = 1) {}
            //        ^ info annotated-default-args
        }`));
  });

  describe("under Spring", () => {
    it("warns of callbacks with too many parameters, through aliases and meta-annotations", () =>
      check(`
        package shop
        import org.springframework.context.event.*
        import org.springframework.scheduling.annotation.Scheduled as Every
        @Every(cron = "0 0 0 * * *") annotation class Nightly
        @org.springframework.stereotype.Component
        class Jobs {
            @Nightly fun a(days: Int = 1) {}
            //           ^ warning annotated-default-args
            @org.springframework.scheduling.annotation.Schedules(Every(cron = "-"))
            fun often(days: Int = 1) {}
            //  ^^^^^ warning annotated-default-args
            @EventListener fun b(event: Any, x: Int = 1) {}
            //                 ^ warning annotated-default-args
            @EventListener fun c(event: Any? = null) {}
            //                 ^ info annotated-default-args
            @jakarta.annotation.PostConstruct fun d(x: Int = 1) {}
            //                                    ^ warning annotated-default-args
        }`));

    it("does not speak for other containers", () =>
      check(`
        package shop
        import io.micronaut.scheduling.annotation.Scheduled
        class Jobs {
            @Scheduled fun a(days: Int = 1) {}
            //             ^ info annotated-default-args
            @jakarta.annotation.PostConstruct fun d(x: Int = 1) {}
            //                                    ^ info annotated-default-args
        }`));

    it("warns of a factory's default only where no bean is known to fit", () =>
      check(`
        package shop
        import java.time.Clock
        import org.springframework.context.annotation.Bean
        import org.springframework.stereotype.Component
        interface Rate
        @Component class FlatRate : Rate
        class Shop {
            @Bean fun clock(): Clock = Clock.systemUTC()
            @Bean fun a(size: Int = 1) = Any()
            //        ^ warning annotated-default-args
            @Bean fun b(clock: Clock = clock(), rates: List<Rate> = listOf(), name: String? = null) = Any()
            //        ^ info annotated-default-args
        }`));

    const handler = (version: string, parameter: string, paths = '"/a"') =>
      withBuild(
        spring(version),
        `
        import org.springframework.web.bind.annotation.*
        class Books { @GetMapping(${paths}) fun list(${parameter}) = "" }`,
      );

    for (const [parameter, severity] of [
      ["@RequestParam page: Int = 1", "warning"],
      ['@RequestHeader tag: String? = "a"', "warning"],
      ["@RequestBody(required = false) ids: List<Int> = listOf()", "warning"],
      ["@javax.validation.constraints.Min(1) page: Int = 1", "warning"],
      ["@RequestParam page: Int? = null", "info"],
      ["@RequestParam all: Boolean = false", "info"],
      ['@RequestParam(defaultValue = "1") page: Int = 1', "info"],
      ["@PathVariable id: Int = 1", "info"],
      ["@com.acme.CurrentUser id: Int = 1", "info"],
    ]) {
      it(`is ${severity} for ${parameter} before 6.1`, () =>
        assert.deepEqual(severitiesIn(handler("6.0.14", parameter)), [severity]));
    }

    it("warns of a path variable that one of the paths may lack", () =>
      assert.deepEqual(severitiesIn(handler("5.3.39", "@PathVariable id: Int = 1", '"/a", "/a/{id}"')), ["warning"]));

    it("goes by Spring Boot's version", () => {
      const build = handler("6.1.0", "@RequestParam page: Int = 1").replace(/dependencies \{[^}]*\}/, "");
      const plugin = 'plugins {\n    id("org.springframework.boot") version "2.7.18"';
      assert.deepEqual(severitiesIn(build.replace("plugins {", plugin)), ["warning"]);
    });

    it("is info from 6.1 on", () =>
      assert.deepEqual(severitiesIn(handler("6.1.0", "@RequestParam page: Int = 1")), ["info"]));

    it("tells a controller's interface from a client's", () =>
      check(
        withBuild(
          spring("5.3.39"),
          `
          import org.springframework.web.bind.annotation.*
          interface Api { @GetMapping fun list(@RequestParam page: Int = 1) }
          //                              ^^^^ warning annotated-default-args
          interface Client { @GetMapping fun list(@RequestParam page: Int = 1) }
          //                                 ^^^^ info annotated-default-args
          @RestController class Books : Api { override fun list(page: Int) {} }`,
        ),
      ));

    it("states a handler's defaults in its annotations", () =>
      checkFix(
        OVERLOADS,
        withBuild(
          spring("5.3.39"),
          `
          @GetMapping
          fun list(@RequestParam page: Int = 1, @RequestParam("by") sort: String = "title") = page`,
        ),
        inMain(`
          @GetMapping
          fun list(@RequestParam(defaultValue = "1") page: Int, @RequestParam("by", defaultValue = "title") sort: String) = page

          fun list(page: Int) = list(page, "title")

          fun list() = list(1, "title")`),
      ));

    it("keeps a handler's default that no annotation can hold", () =>
      checkNoFix(OVERLOADS, handler("5.3.39", "@RequestParam from: Long = System.nanoTime()")));

    it("moves @Scheduled to the overload that Spring can call", () =>
      checkFix(
        OVERLOADS,
        `
        class Jobs {
            @Scheduled(fixedRate = 1) @JvmOverloads
            @Transactional
            fun sweep(days: Int = 30) {}
        }`,
        `
        class Jobs {
            @Transactional
            fun sweep(days: Int) {}

            @Scheduled(fixedRate = 1)
            fun sweep() = sweep(30)
        }`,
      ));
  });

  describe("under JAX-RS", () => {
    it("warns of a default that differs from what a missing parameter yields", () =>
      check(`
        package shop
        import jakarta.ws.rs.*
        class Books {
            @GET fun a(@QueryParam("all") all: Boolean = true) {}
            //       ^ warning annotated-default-args
            @GET fun b(@QueryParam("all") all: Boolean = false, @QueryParam("n") @DefaultValue("1") n: Int = 1) {}
            //       ^ info annotated-default-args
            @GET fun d(@QueryParam("n") n: Int? = 1) {}
            //       ^ info annotated-default-args
        }
        interface Client { @GET fun c(@QueryParam("n") n: Int = 1) }
        //                          ^ info annotated-default-args`));

    it("states it with @DefaultValue", () =>
      checkFix(
        OVERLOADS,
        `
        import javax.ws.rs.GET
        import javax.ws.rs.QueryParam
        object Books {
            @GET fun list(@QueryParam("n") n: Long = 1L) {}
        }`,
        `
        import javax.ws.rs.DefaultValue
        import javax.ws.rs.GET
        import javax.ws.rs.QueryParam
        object Books {
            @GET fun list(@DefaultValue("1") @QueryParam("n") n: Long) {}

            fun list() = list(1L)
        }`,
      ));
  });

  describe(JVM_OVERLOADS, () => {
    it("is unsafe where it copies an annotation of unknown meaning", () => {
      const fix = checkFix(
        JVM_OVERLOADS,
        "@Audited fun a(x: Int = 1) {}",
        "@JvmOverloads\n@Audited fun a(x: Int = 1) {}",
      );
      assert.equal(fix.safe, false);
    });

    it("is safe with advice", () => {
      const fix = checkFix(
        JVM_OVERLOADS,
        "class A { @Transactional fun a(x: Int = 1) {} }",
        "class A { @JvmOverloads @Transactional fun a(x: Int = 1) {} }",
      );
      assert.equal(fix.safe, true);
    });

    for (const [what, code] of Object.entries({
      "in an interface": "interface A { @Audited fun a(x: Int = 1) {} }",
      "on an abstract function": "abstract class A { @Audited abstract fun a(x: Int = 1) }",
      "on a private function": "@Audited private fun a(x: Int = 1) {}",
      "with a value class": "@JvmInline value class Id(val n: Int)\n@Audited fun a(id: Id, x: Int = 1) {}",
      "where an overload would clash": "@Audited fun a(x: Int = 1, y: Int = 2) {}\nfun a() {}",
      "where a subclass has the short form":
        "open class A { @Audited fun a(x: Int = 1) {} }\nclass B : A() { fun a() {} }",
      "where an anonymous subclass has the short form":
        "open class A { @Audited fun a(x: Int = 1) {} }\nval b = object : A() { fun a() {} }",
      "where a local subclass has the short form":
        "open class A { @Audited fun a(x: Int = 1) {} }\nfun f() { class B : A() { fun a() {} } }",
      "where a library superclass may have the short form": "class A : Thread() { @Audited fun start(x: Int = 1) {} }",
      "where the outer class has a static one's short form":
        "class A { fun a() {}; companion object { @JvmStatic @Audited fun a(x: Int = 1) {} } }",
      "where every enum has the short form": 'enum class A { B; @Audited fun name(x: Int = 1) = "" }',
      "on a request mapping": "@PostMapping fun a(x: Int? = null) {}",
      "on a composed mapping": "@PostMapping annotation class Command\n@Command fun a(x: Int? = null) {}",
      "on a factory": "@Bean fun a(x: Int? = null) = 1",
      "on a scheduled function": "@Scheduled fun a(x: Int = 1) {}",
      "on a test": "@org.junit.jupiter.api.RepeatedTest(2) fun a(x: Int = 1) {}",
    })) {
      it(`is not offered ${what}`, () => checkNoFix(JVM_OVERLOADS, code));
    }
  });

  describe(OVERLOADS, () => {
    it("keeps modifiers, generics, the receiver and annotations for tools", () =>
      checkFix(
        OVERLOADS,
        `
        /** Docs. */
        @Audited @Deprecated("old")
        internal suspend fun <T> List<T>.\`top few\`(
            \`in\`: Int = 1, // at least
        ): List<T> where T : Any = take(\`in\`) // the first`,
        `
        /** Docs. */
        @Audited @Deprecated("old")
        internal suspend fun <T> List<T>.\`top few\`(
            \`in\`: Int, // at least
        ): List<T> where T : Any = take(\`in\`) // the first

        @Deprecated("old")
        internal suspend fun <T> List<T>.\`top few\`(): List<T> where T : Any = \`top few\`<T>(1)`,
      ));

    it("works out once a default that a later one reads", () =>
      checkFix(
        OVERLOADS,
        "@Audited fun a(x: Int = next(), y: Int = x + 1) = x + y",
        `
        @Audited fun a(x: Int, y: Int) = x + y

        fun a(x: Int) = a(x, x + 1)

        fun a() = run {
            val x: Int = next()
            a(x, x + 1)
        }`,
      ));

    it("adds an overload for a call that skips a parameter", () =>
      checkFix(
        OVERLOADS,
        `
        //- Main.kt
        @Audited fun a(x: Int = 1, then: () -> Unit = {}) {}
        //- Caller.kt
        fun main() = a { println() }`,
        `
        @Audited fun a(x: Int, then: () -> Unit) {}

        fun a(x: Int) = a(x, {})

        fun a(then: () -> Unit) = a(1, then)

        fun a() = a(1, {})`,
      ));

    it("adds one for a named argument in another file", () =>
      checkFix(
        OVERLOADS,
        '@Audited fun a(x: Int = 1, y: String = "") {}\n//- Caller.kt\nval v = a(\n  // why\n  y = "b")',
        '@Audited fun a(x: Int, y: String) {}\n\nfun a(x: Int) = a(x, "")\n\nfun a(y: String) = a(1, y)\n\nfun a() = a(1, "")',
      ));

    it("breaks a long overload into lines", () => {
      const [first, second] = ["first", "second"].map((name) => name.repeat(9));
      checkFix(
        OVERLOADS,
        `@Audited fun a(${first}: Int, ${second}: Int, x: Int = 1) {}`,
        `
        @Audited fun a(${first}: Int, ${second}: Int, x: Int) {}

        fun a(
            ${first}: Int,
            ${second}: Int
        ) =
            a(${first}, ${second}, 1)`,
      );
    });

    it("follows tabs and CRLF", () => {
      const text = "class A {\r\n\t@Audited\r\n\tfun a(x: Int = 1) {}\r\n}\r\n";
      const project = projectOf([["Main.kt", text]]);
      const fix = findingsOf(project)[0]
        .fixes()
        .find(({ title }) => title === OVERLOADS);
      const [edits] = groupByFile(fix?.edits ?? []).values();
      assert.match(
        applyEdits(text, edits),
        /^class A \{\r\n\t@Audited\r\n\tfun a\(x: Int\) \{\}\r\n\r\n\tfun a\(\) = a\(1\)\r\n\}\r\n$/,
      );
    });

    const stock = (annotation: string, more = "") =>
      withBuild(
        { kotlin: "1.9.25" },
        `${dedent(`
        annotation class Audited
        interface Stock {
            @${annotation} fun count(x: Int = 1): Int
        }`)}${more}`,
      );

    it("gives an interface a body, where only Kotlin implements it", () =>
      checkFix(
        OVERLOADS,
        stock("Audited"),
        inMain(`
        annotation class Audited
        interface Stock {
            @Audited fun count(x: Int): Int

            fun count(): Int = count(1)
        }`),
      ));

    for (const [what, code] of Object.entries({
      "where a library's proxy would reject the body": stock("com.acme.Query"),
      "where Java may implement the interface": stock(
        "Audited",
        "\n//- src/main/java/B.java\nabstract class B implements Stock {}",
      ),
      "where two overloads would be the same": "@Audited fun a(x: Int = 1, y: Int = 2) {}\nval v = a(y = 3)",
      "where null would fit two": "@Audited fun a(x: Int? = 1, y: String? = null) {}\nval v = a(y = null)",
      "where one would take a namesake's calls": "@Audited fun a(x: Int = 1, y: Int = 2) {}\nfun a(x: Any) {}",
      "where there is a reference": "@Audited fun a(x: Int = 1) {}\nval f = ::a",
      "where there would be dozens": `@Audited fun a(${Array.from({ length: 40 }, (_, i) => `p${i}: Int = 0`).join()}) {}`,
      "with a vararg": "@Audited fun a(vararg x: Int, y: Int = 1) {}",
      "on an operator": "class A { @Audited operator fun invoke(x: Int = 1) {} }",
      "where one would clash with a getter": 'class A { val name = ""; @Audited fun getName(x: Int = 1) = "" }',
      "where one would clash with a component": "data class A(val a: Int) { @Audited fun component1(x: Int = 1) = x }",
      "where one would meet a subclass's interface":
        'interface I { fun a(): Int }\nopen class A { @Audited fun a(x: Int = 1) = "" }\nabstract class B : A(), I',
      "where the outer class has a static one's overload":
        "class A { fun a() {}; companion object { @JvmStatic @Audited fun a(x: Int = 1) {} } }",
      "where the function cannot be called":
        '@Deprecated("", level = DeprecationLevel.ERROR) @Audited fun a(x: Int = 1) {}',
      "where an override is more visible":
        "open class A { @Audited protected open fun a(x: Int = 1) {} }\nclass B : A() { public override fun a(x: Int) {} }",
      "where one would hide a method of Any": 'class A { @Audited fun toString(x: Int = 1) = "" }',
    })) {
      it(`is not offered ${what}`, () => checkNoFix(OVERLOADS, code));
    }
  });
});
