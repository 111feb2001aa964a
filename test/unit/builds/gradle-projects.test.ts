import assert from "node:assert/strict";
import { checkFile } from "../../../server/src/analysis/check";
import { factsOf } from "../../../server/src/builds";
import { memoize } from "../../../server/src/store/memo";
import type { Project } from "../../../server/src/store/project";
import { projectOf, ROOT, sourceIn } from "../../support/project";
import { checkFacts, factsIn, sourceOf } from "./support";

/** Projects `:app`, `:lib` and `:lib:core`, all with the Kotlin plugin. */
function build(root: string, others: Record<string, string> = {}) {
  return projectOf(
    Object.entries({
      "settings.gradle.kts": `rootProject.name = "shop"\ninclude(":app", "lib:core")`,
      "build.gradle.kts": `plugins { kotlin("jvm") version "2.1.20" apply false }
        allprojects { apply(plugin = "org.jetbrains.kotlin.jvm") }
        ${root}`,
      ...others,
    }),
  );
}

const JPA = 'apply(plugin = "kotlin-jpa")';

/** The projects that surely have the plugin, and with a `?` those that may. */
function withJpa(project: Project) {
  return ["", "app", "lib", "lib/core"].flatMap((module) => {
    const { annotations, complete } = factsIn(project, module).noArg;
    return annotations.size > 0 ? [module || "root"] : complete ? [] : [`${module || "root"}?`];
  });
}

describe("build facts: Gradle builds of several projects", () => {
  describe("which projects a block reaches", () => {
    for (const [script, expected] of Object.entries({
      [JPA]: ["root"],
      [`allprojects { ${JPA} }`]: ["root", "app", "lib", "lib/core"],
      [`subprojects { ${JPA} }`]: ["app", "lib", "lib/core"],
      [`project(":lib:core") { ${JPA} }`]: ["lib/core"],
      [`configure(listOf(project(":app"), project(":lib"))) { ${JPA} }`]: ["app", "lib"],
      [`subprojects { if (name != "app") ${JPA} }`]: ["lib", "lib/core"],
      [`subprojects { each -> if (each.path.startsWith(":lib:")) ${JPA} }`]: ["lib/core"],
      [`subprojects { if (name in listOf("app", "core")) return@subprojects; ${JPA} }`]: ["lib"],
      [`subprojects.filter { it.name == "app" }.forEach { it.${JPA} }`]: ["app"],
      [`val libs = subprojects.filterNot { it.name == "app" }; configure(libs) { ${JPA} }`]: ["lib", "lib/core"],
      [`val libs = subprojects - project(":lib"); libs.forEach { it.${JPA} }`]: ["app", "lib/core"],
      [`subprojects { repositories.maven { name = "app" }; if (name == "app") ${JPA} }`]: ["app"],
      [`for (each in childProjects.values) { each.${JPA} }`]: ["root?", "app?", "lib?", "lib/core?"],
      [`configure(subprojects.filter { it != project(":lib") }) { ${JPA} }`]: ["app", "lib/core"],
      [`subprojects { if (file("db").exists()) ${JPA} }`]: ["app?", "lib?", "lib/core?"],
    })) {
      it(script, () => assert.deepEqual(withJpa(build(script)), expected));
    }

    it("keeps the `subprojects` of an inner project to those under it", () =>
      assert.deepEqual(withJpa(build("", { "lib/build.gradle.kts": `subprojects { ${JPA} }` })), ["lib/core"]));
  });

  it("gives a subproject the version of a plugin with `apply false`, and its own name", () =>
    checkFacts(build(""), { kotlin: "2.1.20", moduleName: "core" }, "lib/core"));

  it("doubts every project where the root has an unknown plugin, but not where a sibling has", () => {
    const unknown = 'apply(plugin = "com.acme.magic")';
    checkFacts(build(unknown), { unread: "the plugin com.acme.magic is not known" }, "app");
    checkFacts(build("", { "lib/build.gradle.kts": unknown }), { noArg: "" }, "app");
  });

  it("keeps what one project assigns from the others", () => {
    const project = build("", {
      "gradle.properties": "gsonVersion=2.8.9",
      "app/build.gradle": `gsonVersion = '2.11.0'\ndependencies { api "com.google.code.gson:gson:$gsonVersion" }`,
      "lib/build.gradle": `dependencies { api "com.google.code.gson:gson:$gsonVersion" }`,
    });
    checkFacts(project, { gson: "2.11.0" }, "app");
    checkFacts(project, { gson: "2.8.9" }, "lib");
  });

  it("follows an applied script", () =>
    checkFacts(
      build("", {
        "app/build.gradle": 'apply from: "$rootDir/gradle/db.gradle"',
        "gradle/db.gradle": "apply plugin: 'kotlin-jpa'",
      }),
      { noArg: "jpa" },
      "app",
    ));

  describe("dependencies between projects", () => {
    const layered = () =>
      build("", {
        "app/build.gradle.kts": "dependencies { implementation(projects.lib.core) }",
        "lib/core/build.gradle.kts": `dependencies {
          implementation("org.mybatis:mybatis:3.5.16")
          compileOnly("com.google.code.gson:gson:2.11.0")
          testImplementation(kotlin("reflect"))
        }`,
      });

    it("passes on libraries, but not those for compiling or testing alone", () =>
      checkFacts(layered(), { mybatis: "3.5.16", gson: "no", "kotlin-reflect": "no" }, "app"));

    it("reads the other project only when a library is asked for, and again when it changes", () => {
      const project = layered();
      const file = sourceOf(project, "app");
      let runs = 0;
      const versionOf = memoize((key: typeof file) => [++runs, factsOf(key).kotlinVersion.value]);
      const myBatisOf = memoize((key: typeof file) => factsOf(key).libraries.mybatis.value);
      assert.deepEqual([versionOf(file), myBatisOf(file)], [[1, "2.1.20"], "yes"]);
      project.setFile(`${ROOT}lib/core/build.gradle.kts`, "");
      assert.deepEqual([versionOf(file), myBatisOf(file)], [[1, "2.1.20"], "no"]);
    });
  });

  describe("settings", () => {
    const KOTLIN = 'plugins { kotlin("jvm") }';

    it("reads plugin versions, by way of gradle.properties", () =>
      checkFacts(
        `
        //- gradle.properties
        kotlinVersion = 1.9.24
        //- settings.gradle.kts
        pluginManagement { plugins {
          val kotlinVersion: String by settings
          kotlin("jvm") version kotlinVersion
          kotlin("plugin.jpa") version kotlinVersion
        } }
        //- build.gradle.kts
        ${KOTLIN}`,
        { kotlin: "1.9.24", noArg: "" },
      ));

    it("reads a rule that chooses plugin versions", () =>
      checkFacts(
        `
        //- settings.gradle.kts
        pluginManagement { resolutionStrategy { eachPlugin {
          when (requested.id.id) {
            "org.springframework.boot" -> useVersion("3.3.5")
            "org.jetbrains.kotlin.jvm" -> useVersion("1.8.22")
          }
        } } }
        //- build.gradle.kts
        ${KOTLIN}`,
        { kotlin: "1.8.22" },
      ));

    it("finds a project in another folder, and ignores a settings script that lies there", () => {
      const project = build(`project(":data") { ${JPA} }`, {
        "settings.gradle.kts": `include("data")\nproject(":data").projectDir = file("backend/db")`,
        "backend/db/settings.gradle": "rootProject.name = 'stray'",
        "backend/db/build.gradle": "",
      });
      checkFacts(project, { kotlin: "2.1.20", noArg: "jpa", moduleName: "data" }, "backend/db");
    });

    it("finds a script that is named after its project, and admits to missing one with another name", () => {
      const project = build("", {
        "settings.gradle.kts": `include("data", "web")
          project(":data").projectDir = file("db")
          rootProject.children.forEach { it.buildFileName = scriptOf(it) }`,
        "db/data.gradle.kts": JPA,
        "web/shop-web.gradle.kts": JPA,
      });
      checkFacts(project, { noArg: "jpa" }, "db");
      checkFacts(project, { unread: "the project's script has a name that cannot be worked out" }, "web");
    });

    it("counts any folder with a script where the settings list folders", () => {
      const project = build(`subprojects { ${JPA} }`, {
        "settings.gradle.kts": `fun File.folders() = listFiles()\nfile(".").folders().forEach { include(it.name) }`,
        "app/build.gradle.kts": "",
      });
      checkFacts(project, { noArg: "jpa", moduleName: undefined }, "app");
    });

    it("tells a build of its own from a project that was left out", () => {
      const project = build(`subprojects { ${JPA} }`, {
        "sample/build.gradle.kts": 'plugins { kotlin("jvm") version "2.0.0" }',
        "old/build.gradle.kts": KOTLIN,
      });
      checkFacts(project, { kotlin: "2.0.0", noArg: "" }, "sample");
      checkFacts(project, { unread: "no settings script includes the project" }, "old");
    });

    it("runs the blocks with which they configure projects", () => {
      const settings = (rule: string) => build("", { "settings.gradle.kts": `include("app", "lib:core")\n${rule}` });
      assert.deepEqual(withJpa(settings(`gradle.beforeProject { if (name == "lib") ${JPA} }`)), ["lib"]);
      assert.deepEqual(withJpa(settings(`gradle.rootProject { ${JPA} }`)), ["root"]);
    });

    it("doubts all where the settings have an unknown plugin", () =>
      checkFacts(build("", { "settings.gradle.kts": 'plugins { id("com.acme.setup") version "1" }' }), {
        unread: "the settings plugin com.acme.setup is not known",
      }));

    it("knows the entries of Micronaut's catalog that the rules ask about", () =>
      checkFacts(
        build("dependencies { implementation(mn.micronaut.data.jdbc) }", {
          "settings.gradle.kts": 'plugins { id("io.micronaut.platform.catalog") version "4.5.3" }',
        }),
        { "micronaut-data": "yes" },
      ));
  });

  describe("version catalogs", () => {
    it("reads plugins, libraries and bundles from libs.versions.toml", () =>
      checkFacts(
        `
        //- gradle/libs.versions.toml
        [versions]
        kotlin = "2.0.21"
        gson = { strictly = "2.11.0" }
        [plugins]
        kotlin-jvm = { id = "org.jetbrains.kotlin.jvm", version.ref = "kotlin" }
        kotlin_jpa = "org.jetbrains.kotlin.plugin.jpa:2.0.21"
        spring = { id = "org.jetbrains.kotlin.plugin.spring" }
        [libraries]
        gson = { group = "com.google.code.gson", name = "gson", version.ref = "gson" }
        db-mybatis = { module = "org.mybatis:mybatis", version = "3.5.16" }
        unused = "org.modelmapper:modelmapper:3.2.0"
        [bundles]
        db = ["db-mybatis"]
        //- build.gradle.kts
        plugins {
          alias(libs.plugins.kotlin.jvm)
          alias(libs.plugins.kotlin.jpa)
          id(libs.plugins.spring.get().pluginId)
        }
        dependencies { implementation(libs.gson); implementation(libs.bundles.db) }`,
        { kotlin: "2.0.21", noArg: "jpa", allOpen: "spring", gson: "2.11.0", mybatis: "3.5.16", modelmapper: "no" },
      ));

    it("reads a catalog that the settings declare", () =>
      checkFacts(
        `
        //- settings.gradle
        dependencyResolutionManagement { versionCatalogs { deps {
          version('kotlin', '1.9.10')
          plugin('jvm', 'org.jetbrains.kotlin.jvm').versionRef('kotlin')
          library('gson', 'com.google.code.gson', 'gson').version('2.9.0')
        } } }
        //- build.gradle
        plugins { alias deps.plugins.jvm }
        dependencies { implementation deps.gson }`,
        { kotlin: "1.9.10", gson: "2.9.0" },
      ));

    it("cannot name the plugins of a malformed catalog", () =>
      checkFacts(
        `
        //- gradle/libs.versions.toml
        [plugins
        //- build.gradle.kts
        plugins { alias(libs.plugins.kotlin.jvm) }`,
        { unread: "the plugin in alias(libs.plugins.kotlin.jvm) cannot be worked out" },
      ));
  });

  describe("convention plugins", () => {
    const LOGIC =
      'plugins { `kotlin-dsl` }\ndependencies { implementation("org.jetbrains.kotlin:kotlin-gradle-plugin:2.2.0") }';

    it("reads precompiled scripts and constants in buildSrc", () => {
      const project = projectOf(
        Object.entries({
          "buildSrc/build.gradle.kts": LOGIC,
          "buildSrc/src/main/kotlin/Versions.kt": 'object Versions { const val gson = "2.10.1" }',
          "buildSrc/src/main/kotlin/shop.base.gradle.kts": 'plugins { kotlin("jvm") }',
          "buildSrc/src/main/kotlin/shop/db.gradle.kts": `package shop
            plugins { id("shop.base"); kotlin("plugin.jpa") }
            dependencies { implementation("com.google.code.gson:gson:\${Versions.gson}") }`,
          "settings.gradle.kts": 'include("app", "lib")',
          "app/build.gradle.kts": "plugins { shop.db }",
          "lib/build.gradle.kts": 'plugins { id("shop.base") }',
        }),
      );
      checkFacts(project, { kotlin: "2.2.0", noArg: "jpa", gson: "2.10.1" }, "app");
      checkFacts(project, { kotlin: "2.2.0", noArg: "", gson: "no" }, "lib");
    });

    it("reads plugin classes and their functions in an included build, and again when they change", () => {
      const helper = "tools/src/main/kotlin/Compiler.kt";
      const project = projectOf(
        Object.entries({
          "settings.gradle.kts": 'pluginManagement { includeBuild("tools") }',
          "build.gradle.kts": 'plugins { id("shop.service") }',
          "tools/build.gradle.kts": `${LOGIC}
            gradlePlugin { plugins { register("service") { id = "shop.service"; implementationClass = "shop.ServicePlugin" } } }`,
          "tools/src/main/kotlin/ServicePlugin.kt": `import org.gradle.api.Plugin
            class ServicePlugin : Plugin<Project> {
              override fun apply(target: Project) = with(target) {
                pluginManager.apply(Ids.jvm)
                configureCompiler("-java-parameters")
              }
            }`,
          "tools/src/main/kotlin/Ids.kt": 'object Ids { const val jvm = "org.jetbrains.kotlin.jvm" }',
          [helper]: `import org.gradle.api.Project
            fun Project.configureCompiler(flag: String) {
              extensions.configure<KotlinJvmProjectExtension> { compilerOptions.freeCompilerArgs.add(flag) }
            }`,
        }),
      );
      checkFacts(project, { kotlin: "2.2.0", javaParameters: "yes" });
      project.setFile(ROOT + helper, "import org.gradle.api.Project\nfun Project.configureCompiler(flag: String) {}");
      checkFacts(project, { javaParameters: "no" });
    });
  });

  it("gives no findings to a source set that is not for the JVM", () => {
    const mapper = `import org.apache.ibatis.annotations.Select
      interface Users { @Select("select * from users") fun all(): List<User> }
      class User(val name: String, val role: String = "user")`;
    const findingsIn = (sourceSet: string) => {
      const path = `src/${sourceSet}/kotlin/Users.kt`;
      const script = 'plugins { kotlin("multiplatform") version "2.1.20" }\nkotlin { jvm(); js() }';
      return checkFile(sourceIn(projectOf(Object.entries({ "build.gradle.kts": script, [path]: mapper })), path));
    };
    assert.ok(findingsIn("jvmMain").some(({ rule }) => rule === "mybatis-default-args"));
    assert.deepEqual(findingsIn("jsMain"), []);
  });
});
