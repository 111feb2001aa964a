import assert from "node:assert/strict";
import { factsOf } from "../../../server/src/builds";
import type { BuildFacts, Evidence, PluginTriggers } from "../../../server/src/builds/facts";
import { foldPresets } from "../../../server/src/builds/presets";
import type { Project } from "../../../server/src/store/project";
import { projectOf, ROOT } from "../../support/project";

/** An empty source file in a module's source set. */
export function sourceOf(project: Project, module = "", sourceSet = "main") {
  const file = project.setFile(`${ROOT}${module && `${module}/`}src/${sourceSet}/kotlin/A.kt`, "");
  assert.ok(file);
  return file;
}

export function factsIn(fixture: string | Project, module = "", sourceSet = "main") {
  return factsOf(sourceOf(typeof fixture === "string" ? projectOf(fixture) : fixture, module, sourceSet));
}

/** The presets and annotations, and `…` where there may be more. */
function triggersText({ annotations, complete }: PluginTriggers) {
  const { presets, others } = foldPresets(annotations.keys());
  return [...presets.keys(), ...others, ...(complete ? [] : ["…"])].join(" ");
}

function summaryOf(facts: BuildFacts) {
  const libraries = Object.entries(facts.libraries).map(([name, { value, version }]) => [
    name,
    value === "yes" ? (version ?? value) : value,
  ]);
  return {
    unread: facts.unread.map(({ value }) => value).join("; "),
    jvm: facts.targetsJvm.value,
    kotlin: facts.kotlinVersion.value,
    language: facts.languageVersion.value,
    moduleName: facts.moduleName.value,
    javaParameters: facts.javaParameters.value,
    jvmDefault: facts.jvmDefault.value,
    annotationTarget: facts.annotationDefaultTarget.value,
    typeAnnotations: facts.typeAnnotations.value,
    invokeInitializers: facts.invokeInitializers.value,
    serialization: facts.serializationPlugin.value,
    parcelize: facts.parcelizePlugin.value,
    allOpen: triggersText(facts.allOpen),
    noArg: triggersText(facts.noArg),
    ...(Object.fromEntries(libraries) as Record<keyof BuildFacts["libraries"], string>),
  };
}

/** Asserts the named facts, and that all was read unless `unread` says otherwise. A library that is there shows its version. */
export function checkFacts(
  fixture: string | Project,
  expected: Partial<ReturnType<typeof summaryOf>>,
  module = "",
  sourceSet = "main",
) {
  const wanted = { unread: "", ...expected };
  const actual = Object.entries(summaryOf(factsIn(fixture, module, sourceSet))).filter(([key]) => key in wanted);
  assert.deepEqual(Object.fromEntries(actual), wanted);
}

/** As `path:line`. */
export function placeOf(project: Project, evidence: Evidence | undefined) {
  const file = evidence && project.file(evidence.path);
  assert.ok(evidence && file, "the fact has no evidence");
  return `${file.path.slice(ROOT.length)}:${file.lines.positionAt(evidence.span.start).line + 1}`;
}

export function dependency(coordinates: string, rest = "") {
  return `<dependency>${identity(coordinates)}${rest}</dependency>`;
}

export function identity(coordinates: string) {
  const names = ["groupId", "artifactId", "version"];
  return coordinates
    .split(":")
    .map((part, i) => `<${names[i]}>${part}</${names[i]}>`)
    .join("");
}

/** `<plugins>` with the Kotlin plugin alone. */
export function kotlinPlugin(content: string) {
  return `<plugins><plugin>${identity("org.jetbrains.kotlin:kotlin-maven-plugin")}${content}</plugin></plugins>`;
}
