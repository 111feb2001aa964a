import assert from "node:assert/strict";
import { factsOf } from "../../../server/src/builds";
import { projectOf, ROOT } from "../../support/project";
import { checkFacts } from "./support";

const KOTLIN = 'plugins { kotlin("jvm") version "2.1.20" }';
const GROOVY = "plugins { id 'org.jetbrains.kotlin.jvm' version '2.1.20' }";
const GSON = '"com.google.code.gson:gson:2.11.0"';

const build = (files: Record<string, string>) => projectOf(Object.entries(files));
const kotlin = (script: string, others = {}) => build({ "build.gradle.kts": `${KOTLIN}\n${script}`, ...others });
const groovy = (script: string, others = {}) => build({ "build.gradle": `${GROOVY}\n${script}`, ...others });

describe("build facts: what a Gradle script says indirectly", () => {
  describe("configurations", () => {
    const filled = (rest: string) =>
      kotlin(`val packed by configurations.creating\ndependencies { packed(${GSON}) }\n${rest}`);

    it("leaves out one that no classpath extends", () => checkFacts(filled(""), { gson: "no" }));

    for (const extension of [
      "configurations.implementation { extendsFrom(packed) }",
      'configurations["runtimeClasspath"].extendsFrom(configurations["packed"])',
      'configurations.named("api") { extendsFrom(configurations.getByName("packed")) }',
      "configurations { compileOnly.get().extendsFrom(packed) }",
      "val middle by configurations.creating { extendsFrom(packed) }\nconfigurations.api.configure { extendsFrom(middle) }",
    ])
      it(`follows ${extension}`, () => checkFacts(filled(extension), { gson: "2.11.0" }));

    it("follows Groovy's, and a variable of another name", () => {
      checkFacts(
        groovy(`configurations { packed; implementation.extendsFrom packed }\ndependencies { packed ${GSON} }`),
        { gson: "2.11.0" },
      );
      const renamed = `val own = configurations.create("packed")\ndependencies { "packed"(${GSON}) }`;
      checkFacts(kotlin(`${renamed}\nconfigurations.api { extendsFrom(own) }`), { gson: "2.11.0" });
    });

    it("keeps to the tests what only they extend", () => {
      const project = filled("configurations.testImplementation { extendsFrom(packed) }");
      checkFacts(project, { gson: "no" });
      checkFacts(project, { gson: "2.11.0" }, "", "test");
    });

    for (const unclear of [
      "configurations.all { extendsFrom(packed) }",
      "configurations.api { extendsFrom(configurations[chosen()]) }",
      "if (isCi) configurations.api { extendsFrom(packed) }",
      "sourceSets.main { compileClasspath += packed }",
      "configurations.api.get().dependencies.add(made())",
      "dependencies { chosen().forEach { implementation(it) } }",
      'apply(plugin = "java-gradle-plugin")',
    ])
      it(`is unsure after ${unclear}`, () => checkFacts(filled(unclear), { gson: "unknown" }));

    it("sets a brought library's version by force, and only raises it by a constraint", () => {
      const starter = 'dependencies { implementation("org.mybatis.spring.boot:mybatis-spring-boot-starter:2.2.2") }\n';
      const constraint = (version: string) => `dependencies { constraints { api("org.mybatis:mybatis:${version}") } }`;
      checkFacts(kotlin(starter + constraint("3.5.16")), { mybatis: "3.5.16" });
      checkFacts(kotlin(starter + constraint("3.5.1")), { mybatis: "3.5.9" });
      checkFacts(kotlin(constraint("3.5.16")), { mybatis: "no" });
      checkFacts(kotlin(`${starter}configurations.all { resolutionStrategy.force("org.mybatis:mybatis:3.5.1") }`), {
        mybatis: "3.5.1",
      });
    });
  });

  describe("plugins", () => {
    it("knows a class by its package, written out or imported", () => {
      checkFacts(kotlin("apply<me.champeau.jmh.JMHPlugin>()"), { allOpen: "" });
      checkFacts(
        kotlin("import com.diffplug.gradle.spotless.SpotlessPlugin as Tidy\nplugins.apply(Tidy::class.java)"),
        { allOpen: "" },
      );
      checkFacts(groovy("apply plugin: org.jetbrains.kotlin.allopen.gradle.SpringGradleSubplugin"), {
        allOpen: "spring",
      });
    });

    it("does not take a stranger's class for the well-known one of that name", () =>
      checkFacts(kotlin("import com.acme.SpringBootPlugin\napply<SpringBootPlugin>()"), {
        unread: "the plugin com.acme.SpringBootPlugin is not known",
      }));

    it("reads a class that the script declares, and what it extends", () => {
      const base =
        'open class Base : Plugin<Project> {\n override fun apply(p: Project) { p.plugins.apply("kotlin-jpa") }\n}';
      checkFacts(kotlin(`apply<Own>()\nclass Own : Base()\n${base}`), { noArg: "jpa" });
      checkFacts(kotlin("apply<Own>()\nclass Own : Remote()"), { unread: "the plugin Remote is not known" });
      checkFacts(kotlin("apply<A>()\nclass A : B()\nclass B : A()"), { noArg: "" });
    });

    it("reads a Groovy class that a properties file registers", () =>
      checkFacts(
        groovy("apply plugin: 'acme.base'", {
          "buildSrc/build.gradle": "",
          "buildSrc/src/main/resources/META-INF/gradle-plugins/acme.base.properties": "implementation-class=acme.Base",
          "buildSrc/src/main/groovy/acme/Base.groovy":
            "class Base implements Plugin<Project> {\n void apply(Project project) {\n project.apply plugin: 'kotlin-spring'\n }\n}",
        }),
        { allOpen: "spring" },
      ));

    it("names Java code that is handed the project", () =>
      checkFacts(
        kotlin("Setup.configure(project)", { "buildSrc/build.gradle": "", "buildSrc/src/main/java/Setup.java": "" }),
        {
          unread: "the Java class Setup of the build logic is not read",
        },
      ));

    const catalog = { "gradle/libs.versions.toml": '[plugins]\njpa = { id = "org.jetbrains.kotlin.plugin.jpa" }' };
    for (const script of [
      "val all = rootProject.libs\nval ids = all.plugins\napply(plugin = ids.jpa.get().pluginId)",
      "val all = the<LibrariesForLibs>()\napply(plugin = all.plugins.jpa.get().pluginId)",
      'for (id in listOf("jacoco", "kotlin-jpa")) apply(plugin = id)',
      'fun setUp(block: PluginManager.() -> Unit) = pluginManager.apply(block)\nsetUp { apply("kotlin-jpa") }',
    ])
      it(`follows ${script.replaceAll("\n", "; ")}`, () => checkFacts(kotlin(script, catalog), { noArg: "jpa" }));

    it("takes nothing in the scope function's block for a plugin or a script", () =>
      checkFacts(kotlin('names.apply { add("a") }\ntasks.jar.get().apply { from(licences()) }'), { noArg: "" }));

    it("runs a closure that is passed by its name, and ends on one that passes itself", () =>
      checkFacts(groovy("def setUp = { apply plugin: 'kotlin-jpa'; afterEvaluate setUp }\nallprojects setUp"), {
        noArg: "jpa",
      }));

    it("ends on variables that stand for each other", () =>
      checkFacts(kotlin("val a = b\nval b = a.c\napply(plugin = a.d)"), {
        unread: "the plugin in apply(plugin = a.d) cannot be worked out",
      }));
  });

  describe("a script that is applied if it exists", () => {
    for (const script of [
      'if (file("own.gradle").exists()) apply(from = "own.gradle")',
      'rootProject.file("own.gradle").takeIf { it.isFile }?.let { apply(from = it) }',
    ])
      it(`counts only then, in ${script}`, () => {
        checkFacts(kotlin(script), { noArg: "" });
        checkFacts(kotlin(script, { "own.gradle": "apply plugin: 'kotlin-jpa'" }), { noArg: "jpa" });
      });

    it("leaves open whether any other file exists", () =>
      checkFacts(kotlin('if (file("key.json").exists()) apply(plugin = "kotlin-jpa")'), { noArg: "…" }));
  });

  describe("the compiler", () => {
    const given = (argument: string) => kotlin(`kotlin.compilerOptions.freeCompilerArgs.add("${argument}")`);
    const FEATURE = "PropertyParamAnnotationDefaultTargetMode";

    it("reads language features", () => {
      checkFacts(given(`-XXLanguage:+${FEATURE}`), { annotationTarget: "param-property" });
      checkFacts(given(`-XXLanguage:-${FEATURE}`), { annotationTarget: "first-only" });
      checkFacts(given("-XXLanguage:+WhenGuards"), { annotationTarget: "default" });
      checkFacts(kotlin(`kotlin.sourceSets.all { languageSettings.enableLanguageFeature("${FEATURE}") }`), {
        annotationTarget: "param-property",
      });
    });

    it("is unsure under a file of arguments, or a language version that it cannot read", () => {
      checkFacts(given("@arguments.txt"), { javaParameters: "unknown" });
      checkFacts(kotlin("kotlin.compilerOptions.languageVersion = chosen()"), {
        annotationTarget: "unknown",
        javaParameters: "no",
      });
    });

    it("sees through setters, scope functions and variables", () => {
      checkFacts(groovy("compileKotlin.kotlinOptions.setJavaParameters(true)"), { javaParameters: "yes" });
      checkFacts(kotlin('kotlin.compilerOptions.freeCompilerArgs.apply { add("-java-parameters") }'), {
        javaParameters: "yes",
      });
      checkFacts(kotlin('val open = the<AllOpenExtension>()\nopen.annotation("a.A")'), { allOpen: "a.A" });
    });

    it("reads the switches of compiler plugins", () => {
      const off = { typeAnnotations: "no", invokeInitializers: "no", serialization: "no", parcelize: "no" } as const;
      checkFacts(kotlin(""), off);
      checkFacts(given("-Xemit-jvm-type-annotations"), { ...off, typeAnnotations: "yes" });
      checkFacts(groovy("noArg { invokeInitializers = true }"), { ...off, invokeInitializers: "yes" });
      checkFacts(groovy("apply plugin: 'kotlinx-serialization'"), { ...off, serialization: "yes" });
      checkFacts(kotlin('plugins { id("kotlin-parcelize") }'), { ...off, parcelize: "yes" });
      checkFacts(given("plugin:org.jetbrains.kotlin.noarg:invokeInitializers=true"), { invokeInitializers: "unknown" });
    });

    it("takes the later of the Android plugin's Kotlin and the build's own", () => {
      const android = (version: string, rest = "") =>
        build({ "build.gradle.kts": `plugins { id("com.android.library") version "${version}"; ${rest} }` });
      checkFacts(android("9.1.0"), { kotlin: "2.2.10" });
      checkFacts(android("9.1.0", 'kotlin("plugin.compose") version "2.0.21"'), { kotlin: "2.2.10" });
      checkFacts(android("9.1.0", 'kotlin("plugin.compose") version "2.4.0"'), { kotlin: "2.4.0" });
      checkFacts(android("8.7.0", 'kotlin("android") version "2.0.21"'), { kotlin: "2.0.21" });
      checkFacts(android("11.0.0"), { kotlin: undefined });
    });
  });

  describe("a source folder outside its module", () => {
    const factsOfShared = (script: string, path = "common/code/a/A.kt") => {
      const project = kotlin("", {
        "settings.gradle.kts": 'include("app")',
        "app/build.gradle.kts": `plugins { kotlin("jvm") }\n${script}`,
        [path]: "",
      });
      const file = project.file(ROOT + path);
      assert.ok(file);
      const { moduleDirectory = "", sourceSet, understood } = factsOf(file);
      return [moduleDirectory.slice(ROOT.length), sourceSet, understood];
    };

    it("has the facts of the module that names it", () => {
      assert.deepEqual(factsOfShared('sourceSets["test"].java.srcDirs("$rootDir/common/code")'), ["app", "test", true]);
      assert.deepEqual(factsOfShared('kotlin.sourceSets.main { kotlin.srcDir("../common") }'), ["app", "main", true]);
    });

    it("is not taken from its own module, nor by resources", () => {
      assert.deepEqual(factsOfShared('sourceSets.main { kotlin.srcDir("../src") }', "src/main/kotlin/A.kt"), [
        "",
        "main",
        true,
      ]);
      assert.deepEqual(factsOfShared('sourceSets.main { resources.srcDir("../common") }'), ["", undefined, true]);
    });

    it("is not understood where the path cannot be worked out", () =>
      assert.deepEqual(factsOfShared('sourceSets.main { kotlin.srcDir("../${chosen()}") }'), ["", undefined, false]));
  });
});
