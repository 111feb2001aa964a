import assert from "node:assert/strict";
import { withBuild } from "../../../support/builds";
import { checkFindings, checkFix, checkNoFix } from "../../../support/rules";

const RULE = "overloads-duplicate-annotation";
const check = (fixture: string) => checkFindings(fixture, RULE);
const using = (library: string, sources: string) => withBuild({ libraries: [library] }, sources);
const jackson = (version: string) => `com.fasterxml.jackson.core:jackson-databind:${version}`;

const REMOVE = "Remove `@JvmOverloads`";
const WRITE_OUT = "Write the overloads out";

describe(RULE, () => {
  it("flags mappings and exception handlers, however they are named", () => {
    const [{ message }] = check(`
      package shop
      import kotlin.jvm.JvmOverloads as Short
      import org.springframework.web.bind.annotation.*
      @PostMapping annotation class Command
      class Books {
          @Short @GetMapping fun a(x: Int = 1, y: Int = 2) {}
      //  ^^^^^^ error overloads-duplicate-annotation
          @Command @Short fun b(x: Int = 1) {}
          //       ^^^^^^ error overloads-duplicate-annotation
          @ExceptionHandler @Short fun c(e: Error, x: Int = 1) {}
          //                ^^^^^^ error overloads-duplicate-annotation
          @GetMapping fun d(x: Int = 1) {}
          @GetMapping @Short fun e(x: Int) {}
          @com.acme.GetMapping @Short fun f(x: Int = 1) {}
      }`);
    assert.match(message, /^`a` fails at run time, as `@GetMapping` lands on 3 methods\..*Ambiguous mapping/);
  });

  it("gives one finding for one cause", () =>
    assert.equal(
      checkFindings(`
        class Shop { @Bean @JvmOverloads fun sign(text: String = "") = text }
        //                 ^^^^^^^^^^^^^ warning overloads-duplicate-annotation`).length,
      1,
    ));

  it("follows Spring's rules for overloaded factories", () =>
    check(`
      @Configuration open class A { @Bean @JvmOverloads open fun a(x: Int = 1) = x }
      //                                  ^^^^^^^^^^^^^ error overloads-duplicate-annotation
      @Configuration(proxyBeanMethods = false) class B { @Bean @JvmOverloads fun a(x: Int = 1) = x }
      //                                                       ^^^^^^^^^^^^^ error overloads-duplicate-annotation
      @Configuration(proxyBeanMethods = false, enforceUniqueMethods = false)
      class C { @Bean @JvmOverloads fun a(x: Int = 1) = x }
      @Component class D { @Bean @JvmOverloads fun a(x: Int = 1) = x }`));

  it("flags the twin of a constructor only where the compiler generates one", () =>
    check(`
      class A @Autowired constructor(x: Int = 1)
      //      ^^^^^^^^^^ error overloads-duplicate-annotation
      class B @Autowired constructor(x: Int, y: Int = 1)
      class C @Autowired private constructor(x: Int = 1)
      class D { @Autowired constructor(x: Int = 1) }
      class E @Autowired constructor(x: Int = 1) { constructor() : this(2) }
      class F { inner class G @Autowired constructor(x: Int = 1) }
      class H @Autowired(required = false) constructor(x: Int = 1)`));

  describe("judges @Inject by the container", () => {
    const till = "import javax.inject.Inject\nclass Till @Inject constructor(x: Int = 1)";
    const marked = (severity: string) => `${till}\n//         ^^^^^^^ ${severity} ${RULE}`;

    it("unknown", () => check(marked("warning")));
    it("Guice", () => check(using("com.google.inject:guice:7.0.0", marked("error"))));
    it("Dagger", () => check(using("com.google.dagger:dagger:2.50", till)));
    it("Micronaut", () => check(using("io.micronaut:micronaut-inject:4.0.0", till)));
    it("none that is known", () => check(till.replace("javax", "me.tatarka")));
  });

  describe("under Jackson", () => {
    it("flags creators that take properties", () =>
      check(`
        class A @JsonCreator @JvmOverloads constructor(@JsonProperty("x") x: Int, @JsonProperty("y") y: Int = 1)
        //                   ^^^^^^^^^^^^^ error overloads-duplicate-annotation
        class B @JsonCreator(mode = JsonCreator.Mode.DISABLED) @JvmOverloads constructor(x: Int, y: Int, z: Int = 1)
        class C { companion object { @JvmStatic @JsonCreator @JvmOverloads fun of(x: Int, y: Int, z: Int = 1) = C() } }
        //                                                   ^^^^^^^^^^^^^ error overloads-duplicate-annotation`));

    const allDefaults = "class A @JsonCreator constructor(x: Int = 1, y: Int = 2)";
    it("flags the twin in the releases that count it", () =>
      check(using(jackson("2.21.0"), `${allDefaults}\n//      ^^^^^^^^^^^^ error ${RULE}`)));
    it("and in no other", () => check(using(jackson("2.20.1"), allDefaults)));

    const named = 'class A @JvmOverloads constructor(@JsonProperty("x") x: Int, @JsonProperty("y") y: Int = 1)';
    it("flags named parameters without the Kotlin module", () =>
      check(using(jackson("2.20.1"), `${named}\n//      ^^^^^^^^^^^^^ warning ${RULE}`)));
    it("but not with it", () => check(using("com.fasterxml.jackson.module:jackson-module-kotlin:2.20.1", named)));
    it("nor where the build is unknown", () => check(named));
  });

  describe("fixes", () => {
    const TILL = "class Till @Autowired @JvmOverloads constructor(val clock: Clock, val float: Int = 50)";

    it("removes the annotation", () => {
      const fix = checkFix(REMOVE, TILL, TILL.replace("@JvmOverloads ", ""));
      assert.equal(fix.safe, true);
    });

    it("keeps it where Java calls a short form", () =>
      checkNoFix(REMOVE, `${TILL}\n//- Shop.java\nclass Shop { Object till = new Till(null); }`));

    it("keeps it where the twin would remain", () =>
      checkNoFix(REMOVE, "class Till @Autowired @JvmOverloads constructor(val float: Int = 50)"));

    it("writes no constructor beside a factory function of its shape", () =>
      checkNoFix(WRITE_OUT, "class Till @Autowired constructor(val size: Int = 1)\nfun Till() = Till(2)"));

    it("writes the constructors out", () =>
      checkFix(
        WRITE_OUT,
        "class Till @Autowired @JvmOverloads internal constructor(val `in`: Int = 1, val out: Int = `in`)",
        `
        class Till @Autowired internal constructor(val \`in\`: Int = 1, val out: Int = \`in\`) {
            internal constructor(\`in\`: Int) : this(\`in\` = \`in\`, out = \`in\`)

            internal constructor() : this(\`in\` = 1)
        }`,
      ));

    it("writes a function's overloads out, and leaves nothing to report", () =>
      checkFix(
        WRITE_OUT,
        `
        object Books {
          @JvmOverloads
          @GetMapping
          fun list(@RequestParam page: Int = 1): String = ""
        }`,
        `
        object Books {
          @GetMapping
          fun list(@RequestParam page: Int = 1): String = ""

          fun list(): String = list(1)
        }`,
      ));

    it("offers neither where Spring would then lose the default", () => {
      const books = using(
        "org.springframework:spring-webmvc:5.3.39",
        "class Books { @GetMapping @JvmOverloads fun list(@RequestParam page: Int = 1) = page }",
      );
      checkNoFix(REMOVE, books);
      checkNoFix(WRITE_OUT, books);
    });
  });
});
