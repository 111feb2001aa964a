import assert from "node:assert/strict";
import { factsSummary, factsText } from "../../../server/src/views/facts";
import { dedent } from "../../support/fixture";
import { projectOf, ROOT } from "../../support/project";
import { sourceOf } from "../builds/support";

const fileUnder = (script: string) => sourceOf(projectOf([["build.gradle.kts", dedent(script)]]));

const BOOT = `
  plugins {
    kotlin("jvm") version "2.1.20"
    kotlin("plugin.spring") version "2.1.20"
    id("org.springframework.boot") version "3.5.0"
  }
  allOpen { annotation("a.Open") }
  dependencies { implementation("org.springframework.boot:spring-boot-starter-data-jpa") }`;

describe("the view of build facts", () => {
  it("shows each fact with its line", () =>
    assert.equal(
      factsText(fileUnder(BOOT), (path) => path.slice(ROOT.length)).trimEnd(),
      dedent(`
        Gradle module project, source set main
          Build understood   yes
          Targets the JVM    yes                build.gradle.kts:2
          Kotlin             2.1.20             build.gradle.kts:2
          Module name        project
          -java-parameters   yes                build.gradle.kts:4
          -jvm-default       the compiler's default
          Annotation target  the compiler's default
          all-open           preset spring      build.gradle.kts:3
          all-open           @a.Open            build.gradle.kts:6
          no-arg             no
          Library            spring 6.2         build.gradle.kts:7
          Library            spring-boot 3.5.0  build.gradle.kts:7
          Library            spring-jdbc 6.2    build.gradle.kts:7
          Library            spring-jpa 6.2     build.gradle.kts:7
          Library            spring-data 3.5    build.gradle.kts:7
          Library            hibernate 6.6      build.gradle.kts:7
          Other libraries    no`),
    ));

  it("says what was not read, and lets no control character of the build through", () => {
    const text = factsText(fileUnder('plugins { id("com.acme\u001b[2J") }'));
    assert.match(text, /Not read +the plugin com\.acme.+ is not known +\/project\/build\.gradle\.kts:1/);
    assert.match(text, /no-arg +unknown/);
    assert.ok(!text.includes("\u001b"));
  });

  it("sums a build up in one line", () => {
    assert.equal(factsSummary(fileUnder(BOOT)), "Kotlin 2.1.20, Spring Boot 3.5.0, Hibernate 6.6");
    assert.equal(factsSummary(fileUnder('plugins { id("com.acme") }')), "Kotlin version unknown (build partly read)");
    assert.equal(factsSummary(sourceOf(projectOf([]))), "Kotlin version unknown (no build found)");
  });
});
