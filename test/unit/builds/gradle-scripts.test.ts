import assert from "node:assert/strict";
import { projectOf } from "../../support/project";
import { checkFacts, factsIn, placeOf } from "./support";

const script = (text: string, name = "build.gradle.kts") => projectOf([[name, text]]);
const kotlin = (text: string, version = "2.1.20") => script(`plugins { kotlin("jvm") version "${version}" }\n${text}`);
const groovy = (text: string) =>
  script(`plugins { id 'org.jetbrains.kotlin.jvm' version '1.9.25' }\n${text}`, "build.gradle");

describe("build facts: one Gradle script", () => {
  it("states absences where the whole build was read", () =>
    checkFacts(kotlin(""), {
      jvm: "yes",
      kotlin: "2.1.20",
      language: undefined,
      moduleName: "project",
      javaParameters: "no",
      jvmDefault: "default",
      annotationTarget: "default",
      allOpen: "",
      noArg: "",
      "kotlin-reflect": "no",
    }));

  it("knows nothing where there is no build", () =>
    checkFacts("", {
      unread: "no build file was found",
      jvm: "unknown",
      kotlin: undefined,
      noArg: "…",
      gson: "unknown",
    }));

  it("gives the line of each fact", () => {
    const project = projectOf(`
      //- gradle.properties
      other=1
      kotlinVersion=2.0.21
      //- build.gradle
      plugins {
        id "org.jetbrains.kotlin.jvm" version "$kotlinVersion"
        id "org.jetbrains.kotlin.plugin.jpa" version "$kotlinVersion"
      }
      compileKotlin.kotlinOptions.javaParameters = true
      dependencies {
        implementation 'com.google.code.gson:gson:2.11.0'
      }`);
    const { kotlinVersion, noArg, javaParameters, libraries } = factsIn(project);
    const evidence = [kotlinVersion.evidence, noArg.annotations.get("jakarta.persistence.Entity")];
    assert.deepEqual(
      [...evidence, javaParameters.evidence, libraries.gson.evidence].map((each) => placeOf(project, each)),
      ["gradle.properties:2", "build.gradle:3", "build.gradle:5", "build.gradle:7"],
    );
  });

  describe("plugins", () => {
    for (const [form, request] of Object.entries({
      "kotlin()": 'kotlin("plugin.spring") version "2.1.20"',
      "id()": 'id("org.jetbrains.kotlin.plugin.spring").version("2.1.20")',
      "an old id": 'id("kotlin-spring")',
      "an accessor": "org.jetbrains.kotlin.plugin.spring",
      "an accessor with `apply true`": "`kotlin-spring` apply true",
      "a run block": 'run { val v = "2.1.20"; kotlin("plugin.spring") version v }',
    })) {
      it(`reads ${form}`, () =>
        checkFacts(script(`plugins {\nkotlin("jvm") version "2.1.20"\n${request}\n}`), { allOpen: "spring" }));
    }

    it("reads `buildscript` with `apply plugin`, wherever the block stands", () =>
      checkFacts(
        `
        //- build.gradle
        apply plugin: 'kotlin'
        apply plugin: "kotlin-jpa"
        buildscript {
          ext { kotlin_version = '1.3.31' }
          dependencies { classpath "org.jetbrains.kotlin:kotlin-gradle-plugin:$kotlin_version" }
        }`,
        {
          kotlin: "1.3.31",
          noArg: ["Entity", "MappedSuperclass", "Embeddable"].map((name) => `javax.persistence.${name}`).join(" "),
        },
      ));

    it("leaves out a plugin with `apply false`, or in a comment", () =>
      checkFacts(
        script(`plugins {
          kotlin("jvm") version "2.1.20"
          kotlin("plugin.jpa") version "2.1.20" apply false
          // kotlin("plugin.spring")
          /* id("com.acme.magic") /* nested */ */
        }`),
        { noArg: "", allOpen: "" },
      ));

    it("makes absences unknown after a plugin that it does not know, and keeps what it read", () =>
      checkFacts(kotlin(`apply(plugin = "com.acme.magic")\napply(plugin = "kotlin-jpa")`), {
        unread: "the plugin com.acme.magic is not known",
        kotlin: "2.1.20",
        noArg: "jpa …",
        allOpen: "…",
        javaParameters: "unknown",
        jvmDefault: "unknown",
        moduleName: undefined,
        "kotlin-reflect": "unknown",
      }));

    it("is not put off by plugins that only check or package", () =>
      checkFacts(kotlin(`apply(plugin = "com.diffplug.spotless")\napply<JacocoPlugin>()`), { noArg: "" }));

    it("gives up on a plugin or a script that it cannot name or find", () => {
      checkFacts(kotlin("pluginManager.apply(chosen())"), {
        unread: "the plugin in pluginManager.apply(chosen()) cannot be worked out",
      });
      const remote = groovy("apply from: 'https://example.com/common.gradle'");
      checkFacts(remote, { unread: "the script https://example.com/common.gradle is not in the workspace" });
    });

    it("does not take Kotlin's scope function for a plugin", () =>
      checkFacts(kotlin("val settings = Settings().apply(configuration)"), { noArg: "" }));

    it("is unsure of a plugin under a condition", () => {
      checkFacts(kotlin(`if (hasProperty("db")) apply(plugin = "kotlin-jpa")`), { noArg: "…" });
      checkFacts(script(`plugins { kotlin("jvm")\n if (isCi) kotlin("plugin.spring") }`), { allOpen: "…" });
    });

    it("opens entities with plugin.jpa only from 2.3.20", () => {
      checkFacts(kotlin(`apply(plugin = "kotlin-jpa")`, "2.3.10"), { noArg: "jpa", allOpen: "" });
      checkFacts(kotlin(`apply(plugin = "kotlin-jpa")`, "2.3.20"), { noArg: "jpa", allOpen: "jpa" });
      checkFacts(script(`plugins { kotlin("jvm"); kotlin("plugin.jpa") }`), { noArg: "jpa", allOpen: "…" });
    });

    it("reads the annotations of all-open and no-arg", () => {
      const blocks = `
        allOpen { annotation("a.A"); annotations("a.B", "a.C"); preset("micronaut") }
        configure<NoArgExtension> { listOf("D", "E").forEach { annotation("a.$it") } }`;
      checkFacts(kotlin(blocks), { allOpen: "micronaut a.A a.B a.C", noArg: "a.D a.E" });
      checkFacts(groovy("allOpen {\n annotation 'a.A'\n annotation chosen()\n}"), { allOpen: "a.A …" });
    });

    it("is unsure of a compiler plugin that free arguments configure", () => {
      const option = "plugin:org.jetbrains.kotlin.noarg:annotation=a.A";
      checkFacts(kotlin(`kotlin.compilerOptions.freeCompilerArgs.addAll("-P", "${option}")`), {
        noArg: "…",
        allOpen: "",
      });
    });

    it("runs a block that waits for a plugin only where the plugin is applied", () => {
      const waiting = (id: string) => `plugins.withId("${id}") { apply(plugin = "kotlin-spring") }`;
      checkFacts(kotlin(waiting("org.jetbrains.kotlin.jvm")), { allOpen: "spring" });
      checkFacts(kotlin(waiting("com.android.library")), { allOpen: "" });
    });
  });

  describe("compiler options", () => {
    for (const text of [
      "kotlin { compilerOptions { javaParameters = true } }",
      "kotlin.compilerOptions.javaParameters.set(true)",
      'kotlin { compilerOptions { freeCompilerArgs.addAll("-Xjsr305=strict", "-java-parameters") } }',
      'tasks.withType<KotlinCompile>().configureEach { kotlinOptions.freeCompilerArgs += listOf("-java-parameters") }',
      'tasks.withType<KotlinCompile> { kotlinOptions { freeCompilerArgs = freeCompilerArgs + "-java-parameters" } }',
    ]) {
      it(`reads ${text}`, () => checkFacts(kotlin(text), { javaParameters: "yes" }));
    }

    it("reads each spelling of the jvm-default mode", () => {
      const options = (text: string) => kotlin(`kotlin { compilerOptions { ${text} } }`);
      checkFacts(options('freeCompilerArgs.add("-Xjvm-default=all")'), { jvmDefault: "no-compatibility" });
      checkFacts(options('freeCompilerArgs.add("-Xjvm-default=all-compatibility")'), { jvmDefault: "enable" });
      checkFacts(options('freeCompilerArgs.add("-Xjvm-default=enable")'), { jvmDefault: "disable" });
      checkFacts(options('freeCompilerArgs.addAll("-jvm-default", "enable")'), { jvmDefault: "enable" });
      checkFacts(options("jvmDefault = JvmDefaultMode.NO_COMPATIBILITY"), { jvmDefault: "no-compatibility" });
    });

    it("reads the language version, the module name and the annotation target", () =>
      checkFacts(
        kotlin(`
          java { toolchain { languageVersion = JavaLanguageVersion.of(21) } }
          kotlin { compilerOptions {
            languageVersion.set(KotlinVersion.KOTLIN_1_9)
            moduleName = "shop"
            freeCompilerArgs.add("-Xannotation-default-target=param-property")
          } }`),
        { language: "1.9", moduleName: "shop", annotationTarget: "param-property" },
      ));

    it("takes the version of the compiler that the plugin is told to drive", () =>
      checkFacts(kotlin(`kotlin { compilerVersion.set("2.0.21") }`), { kotlin: "2.0.21" }));

    it("keeps the option of one task to its source set", () => {
      const project = groovy("compileTestKotlin { kotlinOptions { freeCompilerArgs = ['-java-parameters'] } }");
      checkFacts(project, { javaParameters: "no" });
      checkFacts(project, { javaParameters: "yes", moduleName: "project_test" }, "", "test");
    });

    it("is unsure after an argument that it cannot read, unless the flag's name is plain", () => {
      checkFacts(kotlin("kotlin.compilerOptions.freeCompilerArgs.addAll(flags())"), { javaParameters: "unknown" });
      const mapped = 'kotlin.compilerOptions.freeCompilerArgs.add(release.map { "-Xjdk-release=$it" })';
      checkFacts(kotlin(mapped), { javaParameters: "no" });
    });

    it("does not take a task's name for the project's", () =>
      checkFacts(
        kotlin(`tasks.withType<KotlinCompile>().configureEach {
          if (name.startsWith("compile")) kotlinOptions.javaParameters = true
        }`),
        { javaParameters: "unknown" },
      ));

    it("puts the group before the module name from Kotlin 2.4", () => {
      checkFacts(kotlin(`group = "com.acme"`, "2.3.20"), { moduleName: "project" });
      checkFacts(kotlin(`group = "com.acme"\nbase { archivesName = "shop" }`, "2.4.0"), {
        moduleName: "com.acme:shop",
      });
    });
  });

  describe("values", () => {
    const versioned = (prelude: string, version: string) =>
      script(
        `buildscript {\n${prelude}\ndependencies { classpath "org.jetbrains.kotlin:kotlin-gradle-plugin:${version}" }\n}\napply plugin: 'kotlin'`,
        "build.gradle",
      );

    it("reads Groovy maps, whether written out or filled key by key", () => {
      checkFacts(versioned("ext.versions = [kotlin: '1.6.21']", "$versions.kotlin"), { kotlin: "1.6.21" });
      const filled = "def v = [:]\nv.kotlin = '1.6.10'\ndef all = [:]\nall.compiler = v\next.versions = all";
      checkFacts(versioned(filled, "${versions.compiler.kotlin}"), { kotlin: "1.6.10" });
    });

    it("takes the default of a switch in the environment, but decides no condition by it", () => {
      checkFacts(versioned("def v = System.getenv('KOTLIN') ?: '1.9.22'", "$v"), { kotlin: "1.9.22" });
      const switched = `val db = findProperty("db") ?: "no"\nif (db == "yes") apply(plugin = "kotlin-jpa")`;
      checkFacts(kotlin(switched), { noArg: "…" });
    });

    it("gives no version for a range or for one that depends on a condition", () => {
      checkFacts(versioned("", "1.9.+"), { kotlin: undefined });
      checkFacts(versioned("def v = '1.8.0'\nif (isCi) v = '1.9.0'", "$v"), { kotlin: undefined });
    });
  });

  describe("libraries", () => {
    it("reads each notation", () =>
      checkFacts(
        groovy(`dependencies {
          implementation group: 'org.mybatis', name: 'mybatis', version: '3.5.9'
          api('com.google.code.gson:gson:2.11.0') { transitive = false }
          compile "org.reflections:reflections:0.9.12", 'org.modelmapper:modelmapper:3.2.0'
          kapt 'com.google.dagger:dagger-compiler:2.50'
        }`),
        { mybatis: "3.5.9", gson: "2.11.0", reflections: "0.9.12", modelmapper: "3.2.0", dagger: "no" },
      ));

    it("keeps a test's library from the main code", () => {
      const project = kotlin(`dependencies { testImplementation(kotlin("reflect")) }`);
      checkFacts(project, { "kotlin-reflect": "no" });
      checkFacts(project, { "kotlin-reflect": "yes" }, "", "test");
    });

    it("knows what a library brings, unless that is excluded", () => {
      const jackson = 'implementation("com.fasterxml.jackson.module:jackson-module-kotlin:2.17.0")';
      checkFacts(kotlin(`dependencies { ${jackson} }`), { "kotlin-reflect": "yes", jackson: "2.17.0" });
      const excluding = `dependencies { ${jackson} { exclude(module = "kotlin-reflect") } }`;
      checkFacts(kotlin(excluding), { "kotlin-reflect": "unknown" });
    });

    it("allows that an unknown library or a local jar brings anything", () => {
      checkFacts(kotlin(`dependencies { implementation("com.acme:commons:1.0") }`), { gson: "unknown", noArg: "" });
      checkFacts(kotlin(`dependencies { implementation(fileTree("libs")) }`), { gson: "unknown" });
    });

    it("takes a version from a BOM", () =>
      checkFacts(
        kotlin(`dependencies {
          implementation(platform("com.fasterxml.jackson:jackson-bom:2.16.1"))
          implementation("com.fasterxml.jackson.module:jackson-module-kotlin")
        }`),
        { jackson: "2.16.1", "jackson-kotlin": "2.16.1" },
      ));
  });

  describe("Spring Boot", () => {
    const starters = `dependencies {
      implementation("org.springframework.boot:spring-boot-starter-data-jpa")
      implementation("org.mybatis.spring.boot:mybatis-spring-boot-starter:3.0.3")
    }`;
    const boot = (rest: string) =>
      script(`plugins { kotlin("jvm") version "1.9.25"; id("org.springframework.boot") version "3.3.5" ${rest}`);

    it("has its plugin switch on -java-parameters and set the versions, and no compiler plugin", () =>
      checkFacts(boot(`}\n${starters}`), {
        javaParameters: "yes",
        allOpen: "",
        noArg: "",
        "spring-boot": "3.3.5",
        spring: "6.1",
        hibernate: "6.5",
        mybatis: "3.5.14",
      }));

    it("switches nothing on with the BOM alone", () => {
      checkFacts(boot(`apply false }\n${starters}`), { javaParameters: "no", spring: "6.1" });
      const bom = `dependencyManagement { imports { mavenBom("org.springframework.boot:spring-boot-dependencies:2.7.18") } }`;
      checkFacts(kotlin(`${bom}\n${starters}`), { javaParameters: "no", spring: "5.3" });
    });

    it("lets a property replace a version of Boot's", () =>
      checkFacts(boot(`}\nextra["hibernate.version"] = "6.6.1.Final"\n${starters}`), { hibernate: "6.6.1.Final" }));
  });

  describe("platforms", () => {
    const multiplatform = (targets: string) =>
      script(`plugins { kotlin("multiplatform") version "2.1.20" }\nkotlin { ${targets} }`);

    it("tells the source sets of a multiplatform module apart", () => {
      const project = multiplatform("jvm(); js { browser() }; iosArm64()");
      const expected = {
        commonMain: "yes",
        jvmTest: "yes",
        jsMain: "no",
        iosMain: "no",
        nonJvmMain: "no",
        desktopMain: "unknown",
      } as const;
      for (const [sourceSet, jvm] of Object.entries(expected)) checkFacts(project, { jvm }, "", sourceSet);
    });

    it("goes by the names that targets are given", () => {
      const project = multiplatform('jvm("web"); js("frontend", IR)');
      checkFacts(project, { jvm: "yes" }, "", "webMain");
      checkFacts(project, { jvm: "no" }, "", "frontendTest");
    });

    it("sees that common code with no JVM target is not for the JVM", () =>
      checkFacts(multiplatform("js(); linuxX64()"), { jvm: "no" }, "", "commonMain"));

    it("gives Android code no module name, as each variant has its own", () =>
      checkFacts(script(`plugins { id("com.android.library"); kotlin("android") version "2.1.20" }`), {
        jvm: "yes",
        android: "yes",
        moduleName: undefined,
      }));
  });

  describe("scripts that fight back", () => {
    it("names a malformed script", () =>
      checkFacts(kotlin("dependencies {"), { unread: "build.gradle.kts is malformed", noArg: "…" }));

    it("ends on a function that calls itself from a block that runs later", () =>
      checkFacts(
        kotlin(
          `fun again() { plugins.withId("org.jetbrains.kotlin.jvm") { again(); apply(plugin = "kotlin-jpa") } }\nagain()`,
        ),
        { noArg: "jpa" },
      ));

    it("ends on functions that multiply their calls", () => {
      const functions = Array.from({ length: 18 }, (_, i) => `fun f${i}() { f${i + 1}(); f${i + 1}(); f${i + 1}() }`);
      checkFacts(kotlin(`${functions.join("\n")}\nf0()`), { unread: "the build scripts are too intricate to follow" });
    });

    it("ends on values that double", () => {
      const doubling = "text = text + text\nmap.a = map\nmap.b = map\n".repeat(60);
      checkFacts(groovy(`def text = 'ab'\ndef map = [key: 'value']\n${doubling}`), { kotlin: "1.9.25" });
    });
  });
});
