import { projectOf } from "../../support/project";
import { checkFacts } from "./support";

function build(boot: string | undefined, coordinates: string[], libraries?: object) {
  const entries = coordinates.map(
    (each) => `implementation("${each.replace(/^starter/, "org.springframework.boot:spring-boot-starter")}")`,
  );
  const script = `plugins { kotlin("jvm") version "2.2.21"; ${boot ? `id("org.springframework.boot") version "${boot}"` : ""} }
    dependencies { ${entries.join("; ")} }`;
  return projectOf(
    Object.entries({ "build.gradle.kts": script, ".ktlens.json": JSON.stringify({ build: { libraries } }) }),
  );
}

const MODULE_2 = "com.fasterxml.jackson.module:jackson-module-kotlin";

describe("build facts: libraries", () => {
  describe("Jackson's generations", () => {
    it("follow Boot's version", () => {
      checkFacts(build("3.5.7", ["starter-web"]), { jackson: "2.19", jackson2: "2.19", jackson3: "no" });
      checkFacts(build("4.1.0", ["starter-webmvc"]), { jackson: "3.1", jackson2: "no", jackson3: "3.1" });
      checkFacts(build(undefined, ["starter-web"]), { jackson: "yes", jackson2: "unknown", jackson3: "unknown" });
    });

    it("each have their own Kotlin module", () =>
      checkFacts(build("4.1.0", ["starter-webmvc", MODULE_2]), {
        jackson2: "2.21",
        "jackson2-kotlin": "2.21",
        "jackson3-kotlin": "no",
        "jackson-kotlin": "2.21",
      }));

    it("obey settings that name neither", () => {
      const stating = (libraries: object) => build("3.5.7", ["starter-web"], libraries);
      checkFacts(stating({ "jackson-kotlin": true }), { "jackson2-kotlin": "yes", "jackson3-kotlin": "no" });
      checkFacts(stating({ jackson: false }), { jackson: "no", jackson2: "no" });
      checkFacts(stating({ jackson: "3.0.1" }), { jackson: "3.0.1", jackson2: "no", jackson3: "3.0.1" });
      checkFacts(stating({ jackson: "2.12.0" }), { jackson: "2.12.0", jackson2: "2.12.0" });
      checkFacts(build(undefined, [], { jackson: true }), { jackson: "yes", jackson2: "unknown", jackson3: "unknown" });
    });

    it("obey settings that name one", () => {
      checkFacts(build("3.5.7", ["starter-web"], { jackson2: false }), { jackson: "no" });
      checkFacts(build(undefined, [], { "jackson3-kotlin": true }), {
        "jackson-kotlin": "yes",
        "jackson2-kotlin": "no",
      });
    });
  });

  it("takes Boot's version from its plugin, whatever one artifact says", () =>
    checkFacts(build("2.7.13", ["starter-web", "org.springframework.boot:spring-boot-devtools:3.1.4"]), {
      "spring-boot": "2.7.13",
    }));

  it("tells the ways of reaching a database apart", () => {
    checkFacts(build("3.5.7", ["starter-data-jpa"]), { "spring-jpa": "6.2", "spring-jdbc": "6.2", r2dbc: "no" });
    checkFacts(build("4.0.0", ["starter-data-r2dbc"]), { "spring-jpa": "no", r2dbc: "yes" });
  });

  it("has Jupiter in Boot's test starter from 2.2", () => {
    checkFacts(build("2.1.9", ["starter-test"]), { "junit-jupiter": "unknown", mockito: "2.23" });
    checkFacts(build("4.1.0", ["starter-test"]), { "junit-jupiter": "6.0" });
  });

  it("finds Moshi's generator among the annotation processors", () => {
    const script = (processor: string) => `//- build.gradle.kts
      plugins { kotlin("jvm") }
      dependencies { implementation("com.squareup.moshi:moshi:1.15.2"); ksp(${processor}) }`;
    checkFacts(script('"com.squareup.moshi:moshi-kotlin-codegen:1.15.2"'), {
      "moshi-codegen": "1.15.2",
      "moshi-kotlin": "no",
    });
    checkFacts(script('"androidx.room:room-compiler:2.6.1"'), { "moshi-codegen": "no" });
    checkFacts(script("chosen()"), { "moshi-codegen": "unknown" });
  });
});
