import assert from "node:assert/strict";
import { checkFiles } from "../../../../server/src/analysis/check";
import { frameworkNamesOf } from "../../../../server/src/frameworks/questions/property-names";
import { symbolsIn } from "../../../../server/src/store/symbols";
import { inMain, withBuild } from "../../../support/builds";
import { dedent } from "../../../support/fixture";
import { projectOf } from "../../../support/project";
import { checkFindings, checkFix, checkWithheld } from "../../../support/rules";

const RULE = "bean-property-name";
const check = (fixture: string) => checkFindings(fixture, RULE);

describe(RULE, () => {
  describe("under Jackson", () => {
    const libraries = ["com.fasterxml.jackson.module:jackson-module-kotlin:2.20.1"];
    const HEADER = "import com.fasterxml.jackson.annotation.*\nimport com.fasterxml.jackson.databind.ObjectMapper\n";
    const written = (page: string) =>
      withBuild(
        { libraries },
        `${HEADER}${dedent(page)}\nfun send(m: ObjectMapper, p: Page) = m.writeValueAsString(p)`,
      );

    it("flags the properties whose key differs, inherited ones too", () =>
      check(
        written(`
          open class Base { val xAxis = 1 }
          //                    ^^^^^ warning bean-property-name
          class Page(val URL: String, val isOpen: Boolean, val myTag: String, private val eTag: String) : Base() {
          //             ^^^ warning bean-property-name
              internal val total = 1
          //               ^^^^^ warning bean-property-name
              companion object { val ALL = 1 }
          }
          class Unbound(val eTag: String)`),
      ));

    it("finds the binding of a class that many files lead to", () =>
      check(
        withBuild(
          { libraries },
          [
            "class Tag(val eTag: String)\n//            ^^^^ warning bean-property-name",
            ...Array.from(
              { length: 60 },
              (_, n) => `//- src/main/kotlin/Holder${n}.kt\nclass Holder${n}(val tag: Tag)`,
            ),
            `//- src/main/kotlin/Sender.kt\n${HEADER}fun send(m: ObjectMapper, h: Holder59) = m.writeValueAsString(h)`,
          ].join("\n"),
        ),
      ));

    it("parses no class that nothing binds, where little is bound", () => {
      const others = Array.from(
        { length: 20 },
        (_, n) => `//- src/main/kotlin/Other${n}.kt\nclass Other${n}(val eTag: String)`,
      );
      const project = projectOf(
        withBuild(
          { libraries },
          [
            `${HEADER}class Page(val eTag: String)\nfun send(m: ObjectMapper, p: Page) = m.writeValueAsString(p)`,
            ...others,
          ].join("\n"),
        ),
      );
      const { findings } = checkFiles(project.sources(), { rules: new Set([RULE]) });
      assert.equal(findings.length, 1);
      assert.deepEqual(
        project.sources().filter((file) => file.isParsed),
        [findings[0].file],
      );
    });

    for (const [what, page] of Object.entries({
      "the class is written as a map": "class Page(val eTag: String) : HashMap<String, String>()",
      "the getter is named": 'class Page(@get:JsonProperty("eTag") val eTag: String)',
      "the stated name is the derived one": 'class Page(@JsonProperty("etag") val eTag: String)',
      "it is ignored": "class Page(@JsonIgnore val eTag: String)",
      "it is a field": "class Page(@JvmField val eTag: String)",
      "its JVM name is chosen": 'class Page(@get:JvmName("geteTag") val eTag: String)',
      "the class goes by its fields": "@JsonAutoDetect(getterVisibility = NONE) class Page(val eTag: String)",
      "an interface names it":
        'interface A { @get:JsonProperty("e") val eTag: Int }\nclass Page(override val eTag: Int) : A',
      "a mapper names properties in its own way":
        "class Page(val eTag: String)\nval on = KotlinFeature.KotlinPropertyNameAsImplicitName",
    })) {
      it(`is silent where ${what}`, () => check(written(page)));
    }

    it("flags `is` for a mapper that is made without the module at hand", () =>
      check(
        written(`
          class Page(val isOpen: Boolean)
          //             ^^^^^^ warning bean-property-name
          val json = ObjectMapper().writeValueAsString(Page(true))`),
      ));

    it("keeps a name that is stated already", () =>
      checkFix(
        "`@get:JsonProperty`",
        written('class Page(@JsonProperty("e_tag") val eTag: String)'),
        inMain(
          `${HEADER}class Page(@get:JsonProperty("e_tag") @JsonProperty("e_tag") val eTag: String)\n` +
            "fun send(m: ObjectMapper, p: Page) = m.writeValueAsString(p)",
        ),
      ));

    it("tells a hover the name", () => {
      const [file] = projectOf(written("class Page(val eTag: String, val size: Int)")).sources();
      assert.deepEqual(symbolsIn(file, "property").map(frameworkNamesOf), [
        [{ framework: "Jackson", name: "etag" }],
        [],
      ]);
    });

    it("takes the generation from a converter where no build tells it", () =>
      check(`
        class Page(val eTag: String)
        //             ^^^^ warning bean-property-name
        val converter = MappingJackson2HttpMessageConverter()
        @RestController class Pages { @GetMapping fun one(): Page = TODO() }`));

    it("does not guess the generation behind a handler", () =>
      check("class Page(val eTag: String)\n@RestController class Pages { @GetMapping fun one(): Page = TODO() }"));
  });

  describe("under Firestore", () => {
    it("warns of a `var` that others write, or that a query names", () => {
      const note = "class Note(var isDone: Boolean = false)\n//             ^^^^^^ warning bean-property-name\n";
      const read = "fun read(db: FirebaseFirestore) = db.document().toObject<Note>()\n";
      check(note + read);
      check(`${note}${read}fun save(db: FirebaseFirestore) = db.whereEqualTo("isDone", true).document().set(Note())`);
    });
  });

  describe("under Spring Boot", () => {
    const configured = (yaml: string, more = "") => `
      //- build.gradle.kts
      plugins { kotlin("jvm") version "2.1.21"; id("org.springframework.boot") version "3.5.0" }
      dependencies { implementation("org.springframework.boot:spring-boot-starter") }
      //- src/main/resources/application.yml
      ${yaml}
      //- src/main/kotlin/Mail.kt
      import org.springframework.boot.context.properties.ConfigurationProperties
      @ConfigurationProperties(prefix = "shop.mail") class Mail(val servers: Map<String, Server>)
      class Server(val isSecure: Boolean = false)${more}`;
    const FLAGGED = "\n      //               ^^^^^^^^ warning bean-property-name";
    const WRONG = "shop.mail.servers.first: { secure: true }";

    it("follows the path to a nested class", () => check(configured(WRONG, FLAGGED)));

    it("is silent where the right key is there too, or the wrong one belongs elsewhere", () => {
      check(configured("shop.mail.servers: { a: { secure: true }, b: { isSecure: true } }"));
      check(configured("shop.mail.secure: true"));
    });

    it("takes Boot 2 to bind through setters", () =>
      check(configured(WRONG).replace("3.5.0", "2.7.0").replace("val isSecure", "var isSecure")));

    it("respells the key", () =>
      checkFix(
        "Spell the key `is-secure`",
        configured(WRONG),
        "//- src/main/resources/application.yml\nshop.mail.servers.first: { is-secure: true }",
      ));

    it("leaves a key that a placeholder reads", () =>
      checkWithheld(
        "Spell the key",
        /Mail\.kt may read the key/,
        configured(WRONG, '; class Job(@Value("\\${shop.mail.servers.first.secure}") val secure: Boolean)'),
      ));
  });

  describe("under Spring Data", () => {
    const projected = (query: string, more = "") => `
      interface Users : org.springframework.data.repository.Repository<User, Long> { @Query("${query}") fun all(): List<Row> }
      interface Row { val isActive: Boolean }${more}`;

    it("flags an alias with `is`", () =>
      check(projected("select a AS is_active", "\n      //                  ^^^^^^^^ error bean-property-name")));

    it("is silent for the right alias, and where the entity is the projection", () => {
      check(projected("select a as active"));
      check(projected("select a as isActive", "; class User(override val isActive: Boolean) : Row"));
    });

    it("leaves an alias that the query goes on to use", () =>
      checkWithheld("Change the alias", /rest of the query/, projected("select a as isActive order by isActive")));
  });
});
