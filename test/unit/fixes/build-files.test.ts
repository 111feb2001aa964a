import assert from "node:assert/strict";
import {
  addCompilerPlugin,
  addJacksonKotlinModule,
  addKotlinReflect,
  addPluginAnnotations,
  addTypeAnnotationsFlag,
} from "../../../server/src/fixes/build-files";
import { applyEdits, groupByFile, type TextEdit } from "../../../server/src/fixes/edits/edit";
import type { ProjectFile } from "../../../server/src/store/files";
import { parseFixture } from "../../support/fixture";
import { projectOf, ROOT } from "../../support/project";
import { dependency, identity, kotlinPlugin, sourceOf } from "../builds/support";

type Builder = (file: ProjectFile) => TextEdit[] | undefined;

const jpa: Builder = (file) => addCompilerPlugin(file, "jpa");
const spring: Builder = (file) => addCompilerPlugin(file, "spring");
const allOpen: Builder = (file) => addPluginAnnotations(file, "allOpen", ["a.A"]);
const jackson: Builder = (file) => addJacksonKotlinModule(file, 2);

/** The texts after the edit, or undefined where it is declined. The source lies in `app` if there is such a folder. */
function edited(builder: Builder, files: Map<string, string>, sourceSet = "main") {
  const project = projectOf(files);
  const module = [...files.keys()].some((path) => path.startsWith("app/")) ? "app" : "";
  const file = sourceOf(project, module, sourceSet);
  const edits = builder(file);
  if (!edits) return undefined;
  for (const [path, group] of groupByFile(edits))
    project.setFile(path, applyEdits(project.file(path)?.text ?? "", group));
  assert.equal(builder(file), undefined, "the edited build still lacks the addition");
  return new Map([...files.keys()].map((path) => [path, project.file(ROOT + path)?.text]));
}

/** What the builder must add stands between « and ». It must do the same with CRLF and with tabs. */
function checkAddition(builder: Builder, fixture: string, sourceSet?: string) {
  const layouts = [(text: string) => text, (text: string) => text.replaceAll("\n", "\r\n")];
  if (/^ +\S.*\n/m.test([...parseFixture(fixture).files.values()].join("").replace(/«[^»]*»/g, ""))) {
    layouts.push((text) => text.replace(/^«?(?: {2})+/gm, (indent) => indent.replaceAll("  ", "\t")));
  }
  for (const layOut of layouts) {
    const without = (marks: RegExp) =>
      new Map([...parseFixture(fixture).files].map(([path, text]) => [path, layOut(text).replace(marks, "")]));
    assert.deepEqual(edited(builder, without(/«[^»]*»/g), sourceSet), without(/[«»]/g));
  }
}

function checkDeclined(builder: Builder, files: Record<string, string>, sourceSet?: string) {
  assert.equal(edited(builder, new Map(Object.entries(files)), sourceSet), undefined);
}

const KOTLIN = 'plugins { kotlin("jvm") version "2.1.20" }';

describe("adding a compiler plugin in Gradle", () => {
  it("copies the Kotlin plugin's version, after the last of Kotlin's plugins", () =>
    checkAddition(
      jpa,
      `
      //- build.gradle.kts
      plugins {
        val kotlinVersion = "2.1.20"
        kotlin("jvm") version kotlinVersion
        kotlin("kapt") version kotlinVersion // for the mappers«
        kotlin("plugin.jpa") version kotlinVersion»
        jacoco
      }`,
    ));

  it("writes Groovy, and keeps a block on one line", () =>
    checkAddition(
      spring,
      `
      //- build.gradle
      plugins { id 'org.jetbrains.kotlin.jvm' version '1.9.25'«; id 'org.jetbrains.kotlin.plugin.spring' version '1.9.25'» }`,
    ));

  it("declares the version in the root, where the Kotlin plugin has its own", () =>
    checkAddition(
      jpa,
      `
      //- settings.gradle.kts
      include("app")
      //- build.gradle.kts
      plugins {
        kotlin("jvm") version "2.1.20"«
        kotlin("plugin.jpa") version "2.1.20" apply false»
      }
      subprojects { apply(plugin = "kotlin") }
      //- app/build.gradle.kts
      import java.time.Instant

      «plugins {
        kotlin("plugin.jpa")
      }

      »// What the app needs.
      dependencies {
        api("junit:junit:4.13")
      }`,
    ));

  it("declares the version in the settings, where the Kotlin plugin has its own", () =>
    checkAddition(
      jpa,
      `
      //- settings.gradle.kts
      pluginManagement {
        plugins {
          id("org.jetbrains.kotlin.jvm") version "2.1.20"«
          id("org.jetbrains.kotlin.plugin.jpa") version "2.1.20"»
        }
      }
      //- build.gradle.kts
      plugins {
        id("org.jetbrains.kotlin.jvm")«
        id("org.jetbrains.kotlin.plugin.jpa")»
      }`,
    ));

  it("gives no version where the root has loaded the plugin's jar under another id", () =>
    checkAddition(
      allOpen,
      `
      //- settings.gradle.kts
      include("app")
      //- build.gradle.kts
      plugins { kotlin("plugin.spring") version "2.1.20" apply false }
      //- app/build.gradle.kts
      plugins {
        kotlin("jvm") version "2.1.20"«
        kotlin("plugin.allopen")»
      }«

      allOpen {
        annotation("a.A")
      }»`,
    ));

  it("leaves the root alone where another project asks for the plugin with a version", () =>
    checkAddition(
      jpa,
      `
      //- settings.gradle.kts
      include("app", "db")
      //- build.gradle.kts
      ${KOTLIN}
      //- db/build.gradle.kts
      plugins { kotlin("plugin.noarg") version "2.1.20" }
      //- app/build.gradle.kts
      plugins {
        kotlin("jvm")«
        kotlin("plugin.jpa") version "2.1.20"»
      }`,
    ));

  it("uses the catalog's entry, or adds one", () => {
    const fixture = (entry: string, accessor: string) => `
      //- gradle/libs.versions.toml
      [versions]
      kotlin = "2.1.20"
      [plugins]
      kotlin-jvm = { id = "org.jetbrains.kotlin.jvm", version.ref = "kotlin" } # the compiler${entry}
      //- build.gradle.kts
      plugins {
        alias(libs.plugins.kotlin.jvm)«
        alias(libs.plugins.${accessor})»
      }`;
    const value = '{ id = "org.jetbrains.kotlin.plugin.jpa", version.ref = "kotlin" }';
    checkAddition(jpa, fixture(`\n      entities = ${value}`, "entities"));
    checkAddition(jpa, fixture(`«\n      kotlin-jpa = ${value}»`, "kotlin.jpa"));
  });

  it("uses the alias with which the root has declared the plugin", () =>
    checkAddition(
      jpa,
      `
      //- gradle/libs.versions.toml
      [plugins]
      jpa = "org.jetbrains.kotlin.plugin.jpa:2.1.20"
      //- settings.gradle.kts
      include("app")
      //- build.gradle.kts
      plugins { alias(libs.plugins.jpa) apply false }
      //- app/build.gradle.kts
      plugins { kotlin("jvm")«; alias(libs.plugins.jpa)» }`,
    ));

  it("stays in the block that has the version's variable, and out of a condition", () =>
    checkAddition(
      jpa,
      `
      //- build.gradle.kts
      plugins {
        run {
          val version = "2.1.20"
          kotlin("jvm") version version«
          kotlin("plugin.jpa") version version»
        }
        if (isCi) { kotlin("kapt") }
      }`,
    ));

  it("does not turn the accessor `kotlin` into a group", () =>
    checkAddition(
      jpa,
      `
      //- gradle/libs.versions.toml
      [plugins]
      kotlin = "org.jetbrains.kotlin.jvm:2.1.20"«
      jpa = "org.jetbrains.kotlin.plugin.jpa:2.1.20"»
      //- build.gradle.kts
      plugins { alias(libs.plugins.kotlin)«; alias(libs.plugins.jpa)» }`,
    ));

  it("follows `buildscript` and `apply plugin`", () =>
    checkAddition(
      jpa,
      `
      //- build.gradle
      buildscript {
        ext.kotlin_version = '1.3.31'
        dependencies {
          classpath "org.jetbrains.kotlin:kotlin-gradle-plugin:$kotlin_version"«
          classpath "org.jetbrains.kotlin:kotlin-noarg:$kotlin_version"»
        }
      }
      apply plugin: 'kotlin'«
      apply plugin: 'kotlin-jpa'»`,
    ));

  it("configures the extension by its class where the Kotlin DSL has no accessor", () =>
    checkAddition(
      allOpen,
      `
      //- build.gradle.kts
      buildscript {
        dependencies.classpath(kotlin("gradle-plugin", "1.9.25"))«
        dependencies.classpath(kotlin("allopen", "1.9.25"))»
      }
      apply(plugin = "kotlin")«
      apply(plugin = "kotlin-allopen")

      configure<org.jetbrains.kotlin.allopen.gradle.AllOpenExtension> {
        annotation("a.A")
      }»`,
    ));

  it("adds only the missing annotations to a block, and no plugin where a preset applies it", () =>
    checkAddition(
      (file) => addPluginAnnotations(file, "allOpen", ["a.A", "a.B"]),
      `
      //- build.gradle
      plugins {
        id 'org.jetbrains.kotlin.jvm' version '2.1.20'
        id 'org.jetbrains.kotlin.plugin.spring' version '2.1.20'
      }
      allOpen {
        annotation('a.A')«
        annotation('a.B')»
      }`,
    ));

  it("states the version that a convention plugin has", () =>
    checkAddition(
      jpa,
      `
      //- buildSrc/build.gradle.kts
      plugins { \`kotlin-dsl\` }
      dependencies { implementation("org.jetbrains.kotlin:kotlin-gradle-plugin:2.2.0") }
      //- buildSrc/src/main/kotlin/base-module.gradle.kts
      plugins { kotlin("jvm") }
      //- build.gradle.kts
      plugins {
        id("base-module")«
        kotlin("plugin.jpa") version "2.2.0"»
      }`,
    ));

  for (const [reason, files] of Object.entries<Record<string, string>>({
    "there is no build": {},
    "the module has no script of its own": {
      "settings.gradle.kts": 'include("app")',
      "build.gradle.kts": `${KOTLIN}\nsubprojects { apply(plugin = "kotlin") }`,
      "app/gradle.properties": "",
    },
    "a plugin is unknown": { "build.gradle.kts": `${KOTLIN}\napply(plugin = "com.acme.magic")` },
    "the version is unknown": { "build.gradle.kts": 'plugins { kotlin("jvm") }' },
    "the plugin is applied under a condition": {
      "build.gradle.kts": `${KOTLIN}\nif (isCi) apply(plugin = "kotlin-jpa")`,
    },
    "the script has it with `apply false`": {
      "build.gradle.kts": KOTLIN.replace("}", '; kotlin("plugin.jpa") version "2.1.20" apply false }'),
    },
    "the classpath has an entry that cannot be read": {
      "build.gradle.kts": `buildscript { dependencies { classpath(tools()) } }\n${KOTLIN}`,
    },
  })) {
    it(`declines where ${reason}`, () => checkDeclined(jpa, files));
  }

  it("declines a name that a string would have to escape", () =>
    checkDeclined((file) => addPluginAnnotations(file, "noArg", ["a.Outer$Inner"]), { "build.gradle.kts": KOTLIN }));
});

describe("adding a dependency in Gradle", () => {
  it("goes after the last of its configuration", () => {
    const fixture = (main: string, test: string) => `
      //- build.gradle.kts
      ${KOTLIN}
      dependencies {
        implementation("org.slf4j:slf4j-api:2.0.16") {
          isTransitive = false
        }${main}
        testImplementation(kotlin("test"))${test}
      }`;
    checkAddition(addKotlinReflect, fixture('«\n        implementation(kotlin("reflect"))»', ""));
    checkAddition(addKotlinReflect, fixture("", '«\n        testImplementation(kotlin("reflect"))»'), "test");
  });

  it("keeps to `compile` in an old build", () =>
    checkAddition(
      addKotlinReflect,
      `
      //- build.gradle
      plugins { id "org.jetbrains.kotlin.jvm" version "1.3.31" }
      dependencies {
        compile "org.jetbrains.kotlin:kotlin-stdlib"«
        compile "org.jetbrains.kotlin:kotlin-reflect"»
      }`,
    ));

  it("fills an empty block, or makes one", () => {
    checkAddition(
      addKotlinReflect,
      `//- build.gradle.kts\n${KOTLIN}\ndependencies {«\n    implementation(kotlin("reflect"))\n»}`,
    );
    checkAddition(
      addKotlinReflect,
      `//- build.gradle.kts\n${KOTLIN}«\n\ndependencies {\n    implementation(kotlin("reflect"))\n}»`,
    );
  });

  it("uses the catalog's entry", () =>
    checkAddition(
      addKotlinReflect,
      `
      //- gradle/libs.versions.toml
      [libraries]
      kotlin-reflect = { module = "org.jetbrains.kotlin:kotlin-reflect" }
      //- build.gradle.kts
      ${KOTLIN}
      dependencies { api("junit:junit:4.13")«; implementation(libs.kotlin.reflect)» }`,
    ));

  it("gives Jackson's module the version of databind", () => {
    const fixture = (databind: string, module: string) => `
      //- build.gradle.kts
      ${KOTLIN}
      val jackson = "2.17.2"
      dependencies {
        implementation("com.fasterxml.jackson.core:jackson-databind:${databind}")«
        implementation("com.fasterxml.jackson.module:jackson-module-kotlin:${module}")»
      }`;
    checkAddition(jackson, fixture("$jackson", "$jackson"));
    checkAddition(jackson, fixture("2.13.4.2", "2.13.4"));
  });

  it("leaves the version to Spring Boot only where that manages it", () => {
    const boot = (version: string, management: string) =>
      `plugins { kotlin("jvm") version "2.2.20"; id("org.springframework.boot") version "${version}"; ${management} }`;
    const managed = 'id("io.spring.dependency-management") version "1.1.7"';
    const block = (group: string) =>
      `«\n\ndependencies {\n    implementation("${group}.jackson.module:jackson-module-kotlin")\n}»`;
    checkAddition(jackson, `//- build.gradle.kts\n${boot("3.5.0", managed)}${block("com.fasterxml")}`);
    checkAddition(
      (file) => addJacksonKotlinModule(file, 3),
      `//- build.gradle.kts\n${boot("4.0.0", managed)}${block("tools")}`,
    );
    checkDeclined(jackson, { "build.gradle.kts": boot("3.5.0", "") });
    checkDeclined((file) => addJacksonKotlinModule(file, 3), { "build.gradle.kts": boot("3.5.0", managed) });
  });

  it("declines a Jackson module that the compiler is too old to read", () =>
    checkDeclined(jackson, {
      "build.gradle.kts": `${KOTLIN.replace("2.1.20", "1.6.21")}
        dependencies { implementation("com.fasterxml.jackson.core:jackson-databind:2.19.0") }`,
    }));

  it("declines in a multiplatform module, and in a source set with configurations of its own", () => {
    checkDeclined(addKotlinReflect, { "build.gradle.kts": KOTLIN.replace("jvm", "multiplatform") });
    checkDeclined(addKotlinReflect, { "build.gradle.kts": KOTLIN }, "integrationTest");
  });
});

describe("adding to a POM", () => {
  const pom = (...content: string[]) => `<project>${identity("shop:app:1")}${content.join("")}</project>`;
  const configuration = "<configuration><compilerPlugins><plugin>spring</plugin></compilerPlugins></configuration>";
  const top = (content: string) =>
    `<project>${identity("shop:top:1")}<build>${kotlinPlugin(`<version>2.1.20</version>${content}`)}</build></project>`;
  const PARENT = `<parent>${identity("shop:top:1")}</parent>`;

  it("extends the lists of the Kotlin plugin, with the version of Spring Boot's parent", () =>
    checkAddition(
      allOpen,
      `
      //- pom.xml
      <project>
        <parent>${identity("org.springframework.boot:spring-boot-starter-parent:3.4.1")}</parent>
        <build>
          <plugins>
            <plugin>
              <artifactId>kotlin-maven-plugin</artifactId>
              <configuration>
                <compilerPlugins>
                  <plugin>jpa</plugin> <!-- entities -->«
                  <plugin>all-open</plugin>»
                </compilerPlugins>«
                <pluginOptions>
                  <option>all-open:annotation=a.A</option>
                </pluginOptions>»
              </configuration>
              <dependencies>«
                <dependency>
                  <groupId>org.jetbrains.kotlin</groupId>
                  <artifactId>kotlin-maven-allopen</artifactId>
                  <version>\${kotlin.version}</version>
                </dependency>»
              </dependencies>
            </plugin>
          </plugins>
        </build>
      </project>`,
    ));

  it("appends to a parent's list from the module's own POM", () =>
    checkAddition(
      jpa,
      `
      //- pom.xml
      ${top(configuration)}
      //- app/pom.xml
      <project>
        ${PARENT}«
        <build>
          <plugins>
            <plugin>
              <groupId>org.jetbrains.kotlin</groupId>
              <artifactId>kotlin-maven-plugin</artifactId>
              <configuration>
                <compilerPlugins combine.children="append">
                  <plugin>jpa</plugin>
                </compilerPlugins>
              </configuration>
              <dependencies>
                <dependency>
                  <groupId>org.jetbrains.kotlin</groupId>
                  <artifactId>kotlin-maven-noarg</artifactId>
                  <version>2.1.20</version>
                </dependency>
              </dependencies>
            </plugin>
          </plugins>
        </build>»
      </project>`,
    ));

  it("does not make an execution's list append to those that it replaces", () => {
    const list = (names: string) => `<compilerPlugins>${names}</compilerPlugins>`;
    const execution = `<execution><id>compile</id><configuration>${list("<plugin>lombok</plugin>«<plugin>jpa</plugin>»")}</configuration></execution>`;
    const general = `<configuration>${list("<plugin>spring</plugin><plugin>jpa</plugin>")}</configuration>`;
    const jar = `<dependencies>${dependency("org.jetbrains.kotlin:kotlin-maven-noarg:2.1.20")}</dependencies>`;
    const own = pom(
      PARENT,
      `<build>${kotlinPlugin(`<executions>${execution}</executions>«${general}${jar}»`)}</build>`,
    );
    checkAddition(jpa, `//- pom.xml\n${top(configuration)}\n//- app/pom.xml\n${own}`);
  });

  it("writes a dependency with its scope, on one line in a POM of one line", () => {
    const reflect = dependency("org.jetbrains.kotlin:kotlin-reflect:2.1.20", "<scope>test</scope>");
    const own = pom(PARENT, `«<dependencies>${reflect}</dependencies>»`, "<build/>");
    checkAddition(addKotlinReflect, `//- pom.xml\n${top("")}\n//- app/pom.xml\n${own}`, "test");
  });

  it("opens an element that closes itself", () => {
    const files = new Map(Object.entries({ "pom.xml": top(""), "app/pom.xml": pom(PARENT, "\n  <dependencies />\n") }));
    assert.match(
      edited(addKotlinReflect, files)?.get("app/pom.xml") ?? "",
      /\n {2}<dependencies>\n {4}<dependency>\n[^]+\n {2}<\/dependencies>\n/,
    );
  });

  it("gives Jackson's module the property that databind has", () => {
    const databind = dependency("com.fasterxml.jackson.core:jackson-databind:${jackson}");
    const module = dependency("com.fasterxml.jackson.module:jackson-module-kotlin:${jackson}");
    const own = pom(
      PARENT,
      `<properties><jackson>2.17.2</jackson></properties><dependencies>${databind}«${module}»</dependencies>`,
    );
    checkAddition(jackson, `//- pom.xml\n${top("")}\n//- app/pom.xml\n${own}`);
  });

  it("declines where a parent's execution has the list, or a profile configures the plugin", () => {
    const execution = `<executions><execution><id>compile</id>${configuration}</execution></executions>`;
    checkDeclined(jpa, { "pom.xml": top(execution), "app/pom.xml": pom(PARENT) });
    const profile = `<profiles><profile><build>${kotlinPlugin(configuration)}</build></profile></profiles>`;
    checkDeclined(jpa, { "pom.xml": top(""), "app/pom.xml": pom(PARENT, profile) });
  });

  it("declines a second entry for an artifact that only the tests have", () => {
    const reflect = dependency("org.jetbrains.kotlin:kotlin-reflect:2.1.20", "<scope>test</scope>");
    checkDeclined(addKotlinReflect, {
      "pom.xml": top(""),
      "app/pom.xml": pom(PARENT, `<dependencies>${reflect}</dependencies>`),
    });
  });
});

describe("adding -Xemit-jvm-type-annotations", () => {
  const FLAG = "-Xemit-jvm-type-annotations";
  const check = (fixture: string) => checkAddition(addTypeAnnotationsFlag, fixture);

  it("makes a kotlin block, or fills the one that is there", () => {
    check(`
      //- build.gradle.kts
      ${KOTLIN}«

      kotlin {
          compilerOptions {
              freeCompilerArgs.add("${FLAG}")
          }
      }»`);
    check(`
      //- build.gradle.kts
      ${KOTLIN}
      kotlin {
        jvmToolchain(21)«
        compilerOptions {
          freeCompilerArgs.add("${FLAG}")
        }»
      }`);
  });

  it("goes after the arguments that are there, in their spelling", () => {
    check(`
      //- build.gradle.kts
      ${KOTLIN}
      kotlin {
        compilerOptions.freeCompilerArgs.addAll("-Xjsr305=strict")«
        compilerOptions.freeCompilerArgs.add("${FLAG}")»
      }`);
    check(`
      //- build.gradle
      plugins { id 'org.jetbrains.kotlin.jvm' version '1.6.21' }
      tasks.withType(KotlinCompile) {
        kotlinOptions {
          freeCompilerArgs = ['-Xjsr305=strict']«
          freeCompilerArgs += ['${FLAG}']»
        }
      }`);
  });

  it("configures the tasks where a project above assigns their arguments", () => {
    const files = {
      "settings.gradle.kts": 'include("app")',
      "build.gradle.kts": `${KOTLIN}\nallprojects { tasks.withType<KotlinCompile> { kotlinOptions.freeCompilerArgs = listOf("-a") } }`,
      "app/build.gradle.kts": 'plugins { kotlin("jvm") }\n',
    };
    const script = edited(addTypeAnnotationsFlag, new Map(Object.entries(files)))?.get("app/build.gradle.kts");
    assert.match(
      script ?? "",
      /KotlinCompile>\(\)\.configureEach \{\s+compilerOptions\.freeCompilerArgs\.add\("-Xemit/,
    );
  });

  it("extends a POM's arguments, as elements or as a text", () => {
    const pom = (args: string) =>
      `//- pom.xml\n<project><build>${kotlinPlugin(`<version>2.1.20</version><configuration><args>${args}</args></configuration>`)}</build></project>`;
    check(pom(`<flag>-a</flag>«<flag>${FLAG}</flag>»`));
    check(pom(`-a«,${FLAG}»`));
  });

  it("declines where the arguments are not all known, or the compiler is too old", () => {
    checkDeclined(addTypeAnnotationsFlag, {
      "build.gradle.kts": `${KOTLIN}\nkotlin.compilerOptions.freeCompilerArgs.add(chosen())`,
    });
    checkDeclined(addTypeAnnotationsFlag, { "build.gradle.kts": 'plugins { kotlin("jvm") version "1.3.31" }' });
  });
});
