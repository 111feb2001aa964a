/** Real Maven builds a reactor that KtLens has edited. The class files judge the edits, and the facts read from them. */
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { factsOf } from "../../../server/src/builds";
import {
  addCompilerPlugin,
  addJacksonKotlinModule,
  addKotlinReflect,
  addPluginAnnotations,
  addTypeAnnotationsFlag,
} from "../../../server/src/fixes/build-files";
import type { TextEdit } from "../../../server/src/fixes/edits/edit";
import type { ProjectFile } from "../../../server/src/store/files";
import type { Project } from "../../../server/src/store/project";
import { projectOf, ROOT, sourceIn } from "../../support/project";
import { applyFix } from "../../support/rules";
import { dependency, identity, kotlinPlugin } from "../../unit/builds/support";
import { runMaven, runTool } from "../support/toolchain";

/** One in which the `jpa` plugin also opens entities. */
const KOTLIN = "2.3.21";

/** The plugins go by the annotations' names alone, so the fixture declares them itself. */
const ANNOTATIONS = {
  Entity: "jakarta.persistence.Entity",
  Component: "org.springframework.stereotype.Component",
  Own: "shop.Own",
};

const compilerPlugins = (name: string) =>
  `<configuration><compilerPlugins><plugin>${name}</plugin></compilerPlugins></configuration>`;
/** An early phase spares the download of Maven's other plugins. */
const execution = (content = "") =>
  `<executions><execution><id>compile</id><phase>process-sources</phase><goals><goal>compile</goal></goals>${content}</execution></executions>`;
const STDLIB = dependency("org.jetbrains.kotlin:kotlin-stdlib:${kotlin.version}");
const PROPERTIES = `<properties>
  <kotlin.version>${KOTLIN}</kotlin.version><kotlin.compiler.daemon>false</kotlin.compiler.daemon>
</properties>`;
const SOURCES = "<sourceDirectory>src/main/kotlin</sourceDirectory>";
const PARENT = `<parent>${identity("shop:parent:1")}</parent>`;

interface Module {
  pom: string;
  code?: string;
  edits: ((file: ProjectFile) => TextEdit[] | undefined)[];
  /** The annotations whose classes must come out open, and with a no-argument constructor. */
  open: string[];
  noArg: string[];
}

const MODULES: Record<string, Module> = {
  untouched: { pom: PARENT, edits: [], open: ["Component"], noArg: [] },
  inheriting: {
    pom: PARENT,
    code: "val type = kotlin.reflect.full.IllegalCallableAccessException::class",
    edits: [(file) => addCompilerPlugin(file, "jpa"), addKotlinReflect],
    open: ["Entity", "Component"],
    noArg: ["Entity"],
  },
  "with-execution": {
    pom: `${PARENT}<build>${kotlinPlugin(execution(compilerPlugins("all-open")))}</build>`,
    edits: [
      (file) => addPluginAnnotations(file, "noArg", [ANNOTATIONS.Own]),
      (file) => addPluginAnnotations(file, "allOpen", [ANNOTATIONS.Entity]),
    ],
    open: ["Entity"],
    noArg: ["Own"],
  },
  "with-text": {
    pom: `${PARENT}<build>${kotlinPlugin('<configuration><compilerPlugins combine.self="override">spring</compilerPlugins></configuration>')}</build>`,
    code: "@Target(AnnotationTarget.TYPE) annotation class Mark\nclass Marked(val names: List<@Mark String>)",
    edits: [(file) => addCompilerPlugin(file, "jpa"), addTypeAnnotationsFlag],
    open: ["Entity", "Component"],
    noArg: ["Entity"],
  },
  alone: {
    pom: `${PROPERTIES}
      <dependencies>${STDLIB}${dependency("com.fasterxml.jackson.core:jackson-databind:2.21.9")}</dependencies>
      <build>${SOURCES}${kotlinPlugin(`<version>\${kotlin.version}</version>${execution()}`)}</build>`,
    code: "val mapper = com.fasterxml.jackson.module.kotlin.jacksonObjectMapper()",
    edits: [
      (file) => addCompilerPlugin(file, "spring"),
      (file) => addPluginAnnotations(file, "allOpen", [ANNOTATIONS.Own]),
      (file) => addJacksonKotlinModule(file, 2),
    ],
    open: ["Component", "Own"],
    noArg: [],
  },
};

const pom = (name: string, content: string) =>
  `<project>\n<modelVersion>4.0.0</modelVersion>${identity(`shop:${name}:1`)}\n${content}\n</project>\n`;
const mainOf = (module: string) => `${module}/src/main/kotlin/Main.kt`;

function* reactor(): Iterable<[string, string]> {
  const allOpen = `<dependencies>${dependency("org.jetbrains.kotlin:kotlin-maven-allopen:${kotlin.version}")}</dependencies>`;
  const plugin = kotlinPlugin(
    `<version>\${kotlin.version}</version>${execution()}${compilerPlugins("spring")}${allOpen}`,
  );
  const modules = Object.keys(MODULES).map((name) => `<module>${name}</module>`);
  const content = `<packaging>pom</packaging><modules>${modules.join("")}</modules>${PROPERTIES}`;
  yield [
    "pom.xml",
    pom("parent", `${content}<dependencies>${STDLIB}</dependencies><build>${SOURCES}${plugin}</build>`),
  ];
  for (const [module, { pom: own, code = "" }] of Object.entries(MODULES)) {
    yield [`${module}/pom.xml`, pom(module, own)];
    const classes = Object.entries(ANNOTATIONS).map(
      ([name, annotation]) => `@${annotation} class With${name}(val id: Int)`,
    );
    yield [mainOf(module), [...classes, code].join("\n")];
    for (const [name, annotation] of Object.entries(ANNOTATIONS)) {
      yield [
        `${module}/src/main/kotlin/${name}.kt`,
        `package ${annotation.slice(0, -name.length - 1)}\nannotation class ${name}`,
      ];
    }
  }
}

describe("Maven, on builds that KtLens has edited", () => {
  let project: Project;
  let folder: string;

  before(async () => {
    project = projectOf(reactor());
    for (const [module, { edits }] of Object.entries(MODULES)) {
      for (const build of edits) {
        const made = build(sourceIn(project, mainOf(module)));
        assert.ok(made, `an edit of ${module} was declined`);
        applyFix(project, { title: "", safe: false, edits: made });
      }
    }
    folder = mkdtempSync(join(tmpdir(), "ktlens-maven-"));
    for (const { path, text } of project.filesOfKind("pom", "kotlin")) {
      const target = join(folder, path.slice(ROOT.length));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    }
    await runMaven(["process-sources"], folder);
  });

  after(() => rmSync(folder, { recursive: true, force: true }));

  it("writes type annotations where the flag was added", async () => {
    const listing = await runTool("javap", ["-v", "Marked.class"], join(folder, "with-text/target/classes"));
    assert.match(listing, /RuntimeVisibleTypeAnnotations/);
  });

  for (const [module, { open, noArg }] of Object.entries(MODULES)) {
    it(`compiles the module ${module} as the facts say`, async () => {
      const names = Object.keys(ANNOTATIONS) as (keyof typeof ANNOTATIONS)[];
      const listing = await runTool(
        "javap",
        names.map((name) => `With${name}.class`),
        join(folder, module, "target/classes"),
      );
      const compiled = {
        open: names.filter((name) => listing.includes(`public class With${name} `)),
        noArg: names.filter((name) => listing.includes(`With${name}()`)),
      };
      assert.deepEqual(compiled, { open, noArg });

      const facts = factsOf(sourceIn(project, mainOf(module)));
      const among = (plugin: "allOpen" | "noArg") =>
        names.filter((name) => facts[plugin].annotations.has(ANNOTATIONS[name]));
      assert.deepEqual({ open: among("allOpen"), noArg: among("noArg") }, compiled);
    });
  }
});
