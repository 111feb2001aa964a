import { checksOf } from "./fixtures";

const { check, fixes } = checksOf("reflect-missing-dependency", `//- settings.gradle.kts\nrootProject.name = "shop"`);

const build = (dependencies = "", plugins = "") =>
  `//- build.gradle.kts\nplugins {\n    kotlin("jvm") version "2.2.0"\n${plugins}}\ndependencies {\n${dependencies}}`;
const source = (imports: string, path = "src/main/kotlin/Use.kt") => `//- ${path}\npackage shop\n${imports}`;

const FULL = "import kotlin.reflect.full.memberProperties";

describe("reflect-missing-dependency", () => {
  it("flags the first such import of a file", () =>
    check(`${build()}\n${source(`import kotlin.reflect.KClass\n«${FULL}»\nimport kotlin.reflect.full.functions`)}`));

  it("flags a star import, an alias and kotlin.reflect.jvm", () => {
    for (const name of ["full.*", "full.functions as all", "jvm.isAccessible"])
      check(`${build()}\n${source(`«import kotlin.reflect.${name}»`)}`);
  });

  for (const use of [
    "String::class.«members»",
    "::listOf.«callBy»(emptyMap())",
    "javaClass.kotlin.«isData»",
    "type.«objectInstance»",
  ]) {
    it(`warns of ${use}, which needs no import`, () =>
      check(`${build()}\n${source(`class A(val type: kotlin.reflect.KClass<*>) {\nfun f() = ${use}\n}`)}`, "warning"));
  }

  it("is silent on Java's reflection, and on members of the same names", () =>
    check(
      `${build()}\n${source("class A(val members: Int)\nfun f(a: A) = listOf(A::class.java.constructors, a.members, A::members.name)")}`,
    ));

  it("is silent on a use where a module that depends on this one has the library", () =>
    check(
      [
        '//- settings.gradle.kts\ninclude("core", "app")',
        build().replace("build.", "core/build."),
        build('implementation(project(":core"))\nimplementation(kotlin("reflect"))\n').replace("build.", "app/build."),
        source("fun f() = String::class.members", "core/src/main/kotlin/Use.kt"),
      ].join("\n"),
    ));

  it("flags a Java import", () =>
    check(`${build()}\n//- src/main/java/Use.java\n«import kotlin.reflect.full.KClasses;»\nclass Use {}`));

  it("flags main code where only tests have the library", () =>
    check(
      `${build('testImplementation(kotlin("reflect"))\n')}\n${source(`«${FULL}»`)}\n${source(FULL, "src/test/kotlin/T.kt")}`,
    ));

  const SILENT_BUILDS = {
    "the library": build('implementation(kotlin("reflect"))\n'),
    "a library that brings it": build('implementation("com.fasterxml.jackson.module:jackson-module-kotlin:2.19.0")\n'),
    "a library that may bring it": build('implementation("com.acme:toolkit:1.0")\n'),
    "a plugin that was not read": build("", 'id("com.acme.conventions")\n'),
    "the kotlin-dsl plugin": "//- build.gradle.kts\nplugins { `kotlin-dsl` }",
    "no build": "",
  };
  for (const [name, script] of Object.entries(SILENT_BUILDS))
    it(`is silent with ${name}`, () => void check(`${script}\n${source(FULL)}`));

  it("is silent on what the standard library has", () =>
    check(`${build()}\n${source("import kotlin.reflect.*\nimport kotlin.reflect.KClass // not kotlin.reflect.full")}`));

  it("is silent on scripts, and outside the source sets", () =>
    check(`${build()}\n${source(FULL, "src/main/kotlin/tool.main.kts")}\n${source(FULL, "docs/Sample.kt")}`));

  it("adds the dependency", () =>
    fixes(
      "Add kotlin-reflect",
      `${build('    testImplementation(kotlin("test"))\n')}\n${source(FULL)}`,
      build('    testImplementation(kotlin("test"))\n    implementation(kotlin("reflect"))\n'),
    ));
});
