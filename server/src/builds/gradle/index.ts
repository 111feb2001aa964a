/** The Gradle project that lies in a folder, as a module. */
import { posix } from "node:path";
import type { ProjectFile } from "../../store/files";
import { memoizeByFolder, parentFolder } from "../../store/folder-memo";
import type { Project } from "../../store/project";
import { BOOT_BOM, replaceBootVersions } from "../boms";
import type { Fact } from "../facts";
import { emptyModule, plainVersion, type DeclaredDependency, type Module } from "../module";
import { isBefore } from "../versions";
import { buildLogicAt } from "./build-logic";
import { knownPlugin } from "./known-plugins";
import { ProjectReader } from "./project-reader";
import { isGroovy } from "./script";
import {
  declareProperties,
  gradleBuildAt,
  managedPluginVersion,
  parentPathOf,
  scriptNamed,
  type GradleBuild,
  type GradleProject,
} from "./settings";
import { exactText, type Text } from "./values";

/** From this version the default module name starts with the project's group. */
const GROUP_IN_MODULE_NAME = "2.4.0";

export const KOTLIN_PLUGINS = ["jvm", "android", "multiplatform", "js"].map((name) => `org.jetbrains.kotlin.${name}`);
const KOTLIN_COORDINATES = /^org\.jetbrains\.kotlin(:kotlin-gradle-plugin$|\.[\w.]+(:|$))/;
const ANDROID_PLUGINS = ["application", "library"].map((name) => `com.android.${name}`);
const ANDROID_COORDINATES =
  /^com\.android\.(tools\.build:gradle$|(application|library|test|dynamic-feature|kotlin\.[\w.]+)(:|$))/;
const BOOT_PLUGIN = "org.springframework.boot";
const BOOT_COORDINATES =
  /^org\.springframework\.boot(:spring-boot-gradle-plugin|:org\.springframework\.boot\.gradle\.plugin)?$/;

/** A module with what it takes to edit its scripts: where its plugins come from. */
export interface GradleModule extends Module, Pick<ProjectReader, "plugins" | "requests" | "classpath"> {
  build: GradleBuild;
  /** What buildSrc and the included builds of plugins depend on. */
  logicClasspath: readonly DeclaredDependency[];
}

/** Undefined where the folder is no project's, and where builds that include each other lead back to it. */
export const gradleModuleAt: (project: Project, folder: string) => GradleModule | undefined = memoizeByFolder(
  (project, folder) => {
    const found = findProject(project, folder);
    return found && readModule(project, found);
  },
  () => undefined,
);

interface EnclosingBuild {
  build: GradleBuild;
  byFolder: Map<string, GradleProject>;
}

/** The builds of the settings scripts at or above a folder, outermost first. */
const enclosingBuilds = memoizeByFolder((project, folder): readonly EnclosingBuild[] => {
  const parent = parentFolder(folder);
  const outer = parent === undefined ? [] : enclosingBuilds(project, parent);
  if (!scriptNamed(project, folder, "settings")) return outer;
  const build = gradleBuildAt(project, folder);
  return [...outer, { build, byFolder: new Map([...build.projects.values()].map((each) => [each.directory, each])) }];
});

interface FoundProject {
  build: GradleBuild;
  subject: GradleProject;
  /** It has no settings script, and the one above does not list it. */
  isLeftOut?: boolean;
}

/** A build ignores the settings scripts in the folders of its projects. */
function findProject(project: Project, folder: string): FoundProject | undefined {
  const enclosing = enclosingBuilds(project, folder);
  for (const { build, byFolder } of enclosing) {
    const subject = byFolder.get(folder);
    if (subject) return { build, subject };
  }
  const nearest = enclosing.at(-1)?.build;
  const isBuildSrc = posix.basename(folder) === "buildSrc";
  if (nearest?.hasUnreadProjects && !isBuildSrc && buildScriptIn(project, folder)) {
    const path = `:${posix.relative(nearest.directory, folder).replaceAll("/", ":")}`;
    return { build: nearest, subject: { path, directory: folder, name: { value: undefined } } };
  }
  if (!scriptNamed(project, folder, "build")) return undefined;
  const build = gradleBuildAt(project, folder);
  const root = build.projects.get(":");
  return root && { build, subject: root, isLeftOut: nearest !== undefined && !isBuildSrc };
}

/** Some builds name each script after its folder, or after its project. */
function buildScriptIn(project: Project, folder: string, projectName = "build"): ProjectFile | undefined {
  const named = (name: string) => scriptNamed(project, folder, name);
  return named("build") ?? named(posix.basename(folder)) ?? named(projectName);
}

function readModule(project: Project, { build, subject, isLeftOut }: FoundProject): GradleModule {
  const module = emptyModule(subject.directory);
  module.unread.push(...build.unread);
  const logic = buildLogicAt(project, build.directory);
  const reader = new ProjectReader(module, subject, build, logic);
  const lineage = lineageOf(subject, build);
  for (const { directory } of lineage.slice(1)) declareProperties(project, directory, reader.properties);
  reader.readProjectRules();
  for (const owner of lineage) {
    const file = buildScriptIn(project, owner.directory, owner.name.value);
    if (!file && owner === subject && build.renamesScripts) {
      module.unread.push({
        value: "the project's script has a name that cannot be worked out",
        evidence: build.renamesScripts,
      });
    }
    if (!file) continue;
    reader.readScriptOf(owner, file);
    module.buildFile = { path: file.path, system: isGroovy(file) ? "gradle-groovy" : "gradle-kotlin" };
  }
  reader.finish();

  const logicClasspath = logic.moduleFolders.flatMap((folder) => gradleModuleAt(project, folder)?.dependencies ?? []);
  readVersions(reader, module, build, logicClasspath);
  if (isLeftOut && !module.kotlinVersion) module.unread.push({ value: "no settings script includes the project" });
  applyKnownPlugins(reader, module);
  module.defaultModuleName = moduleNamer(reader, module, build, subject);
  const { plugins, requests, classpath } = reader;
  return { ...module, build, plugins, requests, classpath, logicClasspath };
}

/** From the root project down to this one. */
function lineageOf(subject: GradleProject, build: GradleBuild): GradleProject[] {
  const lineage = [subject];
  for (let path = parentPathOf(subject.path); path; path = parentPathOf(path)) {
    const ancestor = build.projects.get(path);
    if (ancestor) lineage.unshift(ancestor);
  }
  return lineage;
}

/** A plugin on the classpath of the build logic wins over all that scripts ask for. */
function readVersions(
  reader: ProjectReader,
  module: Module,
  build: GradleBuild,
  logicClasspath: readonly DeclaredDependency[],
): void {
  const versionOf = (ids: string[], coordinates: RegExp): Fact<string> | undefined => {
    const stated: (Text | undefined)[] = [
      ...logicClasspath
        .filter((each) => coordinates.test(`${each.group}:${each.artifact}`))
        .map(({ version = "", evidence }) => ({ text: version, evidence })),
      ...ids.map((id) => reader.versions.get(id)),
      ...[...reader.versions].filter(([key]) => coordinates.test(key)).map(([, version]) => version),
    ];
    const isPlain = (each: Text | undefined) => plainVersion(each?.text);
    const found = stated.find(isPlain) ?? ids.map((id) => managedPluginVersion(build, id)).find(isPlain);
    return found && { value: found.text, evidence: found.evidence };
  };
  module.kotlinVersion ??= withBuiltInKotlin(
    versionOf(KOTLIN_PLUGINS, KOTLIN_COORDINATES),
    versionOf(ANDROID_PLUGINS, ANDROID_COORDINATES),
  );
  module.managedVersions["spring-boot"] ??= versionOf([BOOT_PLUGIN], BOOT_COORDINATES);
  replaceBootVersions(module, (name) => {
    const value = reader.properties.get(name);
    return { value: exactText(value), evidence: value?.[0]?.evidence };
  });
}

/** The Android plugin depends on this Kotlin plugin in these versions. What later ones have is not known. */
const BUILT_IN_KOTLIN = { from: "9.0", before: "9.5", version: "2.2.10" };

/** Gradle takes the later of the two Kotlin plugins on the build's classpath. */
function withBuiltInKotlin(
  stated: Fact<string> | undefined,
  android: Fact<string> | undefined,
): Fact<string> | undefined {
  const { from, before, version } = BUILT_IN_KOTLIN;
  if (!android || isBefore(android.value, from) || (stated && !isBefore(stated.value, version))) return stated;
  return isBefore(android.value, before) ? { value: version, evidence: android.evidence } : undefined;
}

const PLATFORM_PRECEDENCE = ["js", "jvm", "android", "multiplatform"];

function applyKnownPlugins({ plugins }: ProjectReader, module: Module): void {
  for (const [id, { certain, evidence }] of plugins) {
    const { platform, compilerPlugin, preset, switches, library, addsDependencies, addsArguments, configuresCompiler } =
      knownPlugin(id) ?? {};
    if (
      platform &&
      (certain || platform !== "js") &&
      PLATFORM_PRECEDENCE.indexOf(platform) > PLATFORM_PRECEDENCE.indexOf(module.platform?.value ?? "")
    ) {
      module.platform = { value: platform, evidence };
    }
    if (compilerPlugin && preset) module.triggers.unshift({ plugin: compilerPlugin, name: preset, certain, evidence });
    if (switches) module.options.push({ ...switches, certain, evidence });
    if (library) module.pluginLibraries.push({ library, certain, evidence });
    if (addsDependencies) module.unreadDependencies.push({ testOnly: false, evidence });
    if (addsArguments) module.options.push({ name: "argument", value: undefined, certain, evidence });
    if (configuresCompiler) {
      module.options.unshift({ name: "javaParameters", value: undefined, certain, evidence });
      module.triggers.push({ plugin: "allOpen", name: undefined, certain, evidence });
    }
    if (library === "spring-boot" && !isBefore(module.managedVersions["spring-boot"]?.value, "2.0")) {
      module.options.unshift({ name: "javaParameters", value: "true", certain, evidence });
    }
  }
  if (plugins.get(BOOT_PLUGIN)?.certain && plugins.get("io.spring.dependency-management")?.certain)
    module.boms.push(BOOT_BOM);
  if (!module.platform && module.unread.length === 0) module.unread.push({ value: "no Kotlin plugin is applied" });
}

/** The Kotlin plugin takes `archivesName`, or else the project's name, and adds the compilation's unless that is `main`. */
function moduleNamer(
  { naming, properties }: ProjectReader,
  module: Module,
  build: GradleBuild,
  subject: GradleProject,
): Module["defaultModuleName"] {
  const archives = naming.get("archivesName");
  const base = archives ? { value: archives.text, evidence: archives.evidence } : subject.name;
  const rootName = build.projects.get(":")?.name.value;
  const parent = parentPathOf(subject.path);
  const defaultGroup =
    parent === undefined ? "" : rootName && rootName + parent.replace(/^:$/, "").replaceAll(":", ".");
  const group = naming.has("group") ? naming.get("group")?.text : (exactText(properties.get("group")) ?? defaultGroup);
  const platform = module.platform?.value;
  const hasJvmTarget = module.targets.some(({ value }) => value === "jvm");

  return (sourceSet, kotlinVersion) => {
    // An Android compilation is named after its variant, so the same source has several names.
    const isAndroid =
      platform === "android" || (platform === "multiplatform" && (!hasJvmTarget || sourceSet.startsWith("android")));
    const compilation = platform !== "multiplatform" ? sourceSet : sourceSet.endsWith("Test") ? "test" : "main";
    const prefix = isBefore(kotlinVersion, GROUP_IN_MODULE_NAME) || group === "" ? "" : group && `${group}:`;
    if (isAndroid || base.value === undefined || prefix === undefined) return { value: undefined };
    return { value: prefix + base.value + (compilation === "main" ? "" : `_${compilation}`), evidence: base.evidence };
  };
}
