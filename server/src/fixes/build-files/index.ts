/**
 * Edits to the build that compiles a file, in Gradle's Kotlin DSL, in Groovy and in Maven. Each builder gives undefined
 * where the result would not surely work, and where there is nothing to add.
 */
import { posix } from "node:path";
import { factsOf, moduleOf } from "../../builds";
import { EMIT_TYPE_ANNOTATIONS } from "../../builds/compiler-options";
import { gradleModuleAt } from "../../builds/gradle";
import type { CompilerPlugin, Module } from "../../builds/module";
import { isTestSourceSet } from "../../builds/source-sets";
import { isBefore } from "../../builds/versions";
import type { ProjectFile } from "../../store/files";
import type { TextEdit } from "../edits/edit";
import { jacksonKotlinModule, KOTLIN_REFLECT, type Artifact, type PluginName } from "./additions";
import { addGradleArgument } from "./gradle-argument";
import { addGradleDependency } from "./gradle-dependency";
import { addGradlePlugin } from "./gradle-plugin";
import { addMavenArgument, addMavenDependency, addMavenPlugin } from "./maven";

/** The flag came with 1.3.70, and needs class files for Java 8, which are the default from this version. */
const EMITS_TYPE_ANNOTATIONS_FROM = "1.5";

/** Applies `plugin.jpa` or `plugin.spring`. */
export function addCompilerPlugin(file: ProjectFile, preset: "jpa" | "spring"): TextEdit[] | undefined {
  return addPlugin(file, preset, []);
}

/** Makes all-open or no-arg act on these annotations, given by qualified name. It applies the plugin if need be. */
export function addPluginAnnotations(
  file: ProjectFile,
  plugin: CompilerPlugin,
  annotations: readonly string[],
): TextEdit[] | undefined {
  const missing = annotations.filter((name) => !factsOf(file)[plugin].annotations.has(name));
  const arePlain = missing.every((name) => /^[\p{L}\d_.]+$/u.test(name));
  return missing.length > 0 && arePlain ? addPlugin(file, plugin, missing) : undefined;
}

/** Gives the compiler `-Xemit-jvm-type-annotations`. */
export function addTypeAnnotationsFlag(file: ProjectFile): TextEdit[] | undefined {
  const build = editableBuildOf(file);
  const { typeAnnotations, kotlinVersion } = factsOf(file);
  if (!build || typeAnnotations.value !== "no" || typeAnnotations.evidence) return undefined;
  if (isBefore(kotlinVersion.value, EMITS_TYPE_ANNOTATIONS_FROM)) return undefined;
  return build.gradle
    ? addGradleArgument(build.buildFile, build.gradle, EMIT_TYPE_ANNOTATIONS)
    : addMavenArgument(build.buildFile, EMIT_TYPE_ANNOTATIONS);
}

export function addKotlinReflect(file: ProjectFile): TextEdit[] | undefined {
  return addDependency(file, () => KOTLIN_REFLECT);
}

/** `major` is 2 for `com.fasterxml.jackson`, and 3 for `tools.jackson`. */
export function addJacksonKotlinModule(file: ProjectFile, major: 2 | 3): TextEdit[] | undefined {
  return addDependency(file, (module) => jacksonKotlinModule(module, major));
}

function addPlugin(file: ProjectFile, plugin: PluginName, annotations: readonly string[]): TextEdit[] | undefined {
  const build = editableBuildOf(file);
  if (!build) return undefined;
  const { buildFile, gradle } = build;
  const edits = gradle
    ? addGradlePlugin(buildFile, gradle, plugin, annotations)
    : addMavenPlugin(buildFile, plugin, annotations);
  return edits?.length === 0 ? undefined : edits;
}

function addDependency(file: ProjectFile, choose: (module: Module) => Artifact | undefined): TextEdit[] | undefined {
  const build = editableBuildOf(file);
  const artifact = build && choose(build.module);
  if (!build || !artifact) return undefined;
  const { buildFile, module, gradle } = build;
  const sourceSet = factsOf(file).sourceSet ?? "main";
  // Any other source set has configurations of its own.
  if (sourceSet !== "main" && sourceSet !== "test") return undefined;
  const isTest = isTestSourceSet(sourceSet);
  const declared = module.dependencies.filter(
    (each) => each.artifact === artifact.name && each.group === artifact.group,
  );
  // Maven allows one entry for an artifact, whatever its scope.
  if (declared.some(({ testOnly }) => !gradle || isTest || !testOnly)) return undefined;
  return gradle
    ? addGradleDependency(buildFile, gradle, artifact, isTest)
    : addMavenDependency(buildFile, artifact, isTest);
}

/** The module must have a build file of its own, and nothing unread, which could clash with an addition. */
function editableBuildOf(file: ProjectFile) {
  const module = moduleOf(file);
  const buildFile = module?.buildFile && file.project.file(module.buildFile.path);
  if (!module || !buildFile || posix.dirname(buildFile.path) !== module.directory || module.unread.length > 0)
    return undefined;
  return { module, buildFile, gradle: gradleModuleAt(file.project, module.directory) };
}
