/** The Maven project that lies in a folder, as a module. */
import { posix } from "node:path";
import { elementAt, elementsAt, xmlOf, type XmlElement } from "../../config/formats/xml";
import type { ProjectFile } from "../../store/files";
import { memoizeByFolder } from "../../store/folder-memo";
import { BOOT_BOM, importBom, replaceBootVersions } from "../boms";
import { emptyModule, plainVersion, type Module } from "../module";
import { versionsOfBoot } from "../spring-boot";
import { isBefore } from "../versions";
import { declarationsOf, KOTLIN_PLUGIN, readKotlinPlugin } from "./kotlin-plugin";
import { evidenceOf, Lineage, pomNamed, type Section } from "./lineage";

/** Boot's parent sets `javaParameters` for the Kotlin plugin from this version. */
const BOOT_SETS_JAVA_PARAMETERS = "2.1";

/** Parents that say nothing about Kotlin and add no dependency. */
const EMPTY_PARENTS = ["org.sonatype.oss:oss-parent", "org.apache:apache"];

/** Plugins that merge other POMs into this one. */
const MIXIN_PLUGINS = ["tiles-maven-plugin", "mixin-maven-plugin"];

const ENHANCING_PLUGINS = ["hibernate-enhance-maven-plugin", "hibernate-maven-plugin"];

export const mavenModuleAt = memoizeByFolder((project, folder): Module | undefined => {
  const file = project.file(posix.join(folder, "pom.xml"));
  if (!file) return undefined;
  const module: Module = { ...emptyModule(folder), buildFile: { path: file.path, system: "maven" } };
  const { root, problem } = xmlOf(file);
  if (root) readPom(file, root, module);
  else
    module.unread.push({
      value: "pom.xml is malformed",
      evidence: problem?.span && { path: file.path, span: problem.span },
    });
  return module;
});

function readPom(file: ProjectFile, root: XmlElement, module: Module): void {
  const lineage = new Lineage(file, root);
  if (lineage.outsideParent) readOutsideParent(lineage, lineage.outsideParent, module);
  const declarations = declarationsOf(lineage, KOTLIN_PLUGIN);
  readKotlinPlugin(lineage, declarations, module);
  readDependencies(lineage, file, module);
  const declared = (artifacts: string[]) =>
    artifacts.flatMap((artifact) => declarationsOf(lineage, artifact).slice(-1));
  for (const plugin of declared(MIXIN_PLUGINS)) {
    module.unread.push({
      value: "a plugin merges other POMs into this one",
      evidence: evidenceOf(plugin.file, plugin.element),
    });
  }
  for (const { certain, ...plugin } of declared(ENHANCING_PLUGINS)) {
    module.pluginLibraries.push({
      library: "hibernate-enhancement",
      certain,
      evidence: evidenceOf(plugin.file, plugin.element),
    });
  }
  if (declarations.length === 0 && module.unread.length === 0)
    module.unread.push({ value: `${KOTLIN_PLUGIN} is not declared` });

  const artifact = elementAt(root, "artifactId");
  module.defaultModuleName = (sourceSet) => {
    const { value, evidence } = artifact ? lineage.valueOf(file, artifact) : { value: undefined, evidence: undefined };
    return { value: value && (sourceSet === "main" ? value : `${value}-test`), evidence };
  };
}

function readOutsideParent(lineage: Lineage, { file, element }: Section, module: Module): void {
  const part = (name: string) => lineage.childValue(file, element, name);
  const name = `${part("groupId") ?? "?"}:${part("artifactId") ?? "?"}`;
  const evidence = evidenceOf(file, element);
  if (!/^org\.springframework\.boot:spring-boot-(starter-parent|dependencies)$/.test(name)) {
    if (!EMPTY_PARENTS.includes(name))
      module.unread.push({ value: `the parent ${name} is outside the workspace`, evidence });
    return;
  }
  module.boms.push(BOOT_BOM);
  const version = plainVersion(part("version"));
  if (version) {
    module.managedVersions["spring-boot"] = { value: version, evidence };
    lineage.inherit("kotlin.version", { value: versionsOfBoot(version).kotlin, evidence });
  }
  replaceBootVersions(module, (property) => lineage.property(property));
  if (name.endsWith("parent") && !isBefore(version, "2.0")) {
    // The first releases of 2.0 lack it, and the last have it.
    const value = isBefore(version, BOOT_SETS_JAVA_PARAMETERS) ? undefined : "true";
    module.options.push({ name: "javaParameters", value, certain: true, evidence });
  }
}

function readDependencies(lineage: Lineage, own: ProjectFile, module: Module): void {
  const entriesAt = (...path: string[]) =>
    lineage.sections.flatMap(({ file, element: section, certain }) =>
      elementsAt(section, ...path, "dependencies", "dependency").map((element) => {
        const part = (name: string, of = element) => lineage.childValue(file, of, name);
        const exclusions = elementsAt(element, "exclusions", "exclusion").map((each) => ({
          group: part("groupId", each)?.replace("*", "") ?? "",
          artifact: part("artifactId", each)?.replace("*", "") ?? "",
        }));
        const [group, artifact, version, scope] = ["groupId", "artifactId", "version", "scope"].map((name) =>
          part(name),
        );
        return {
          group,
          artifact,
          version: plainVersion(version),
          scope,
          isOptional: part("optional") === "true",
          exclusions,
          certain,
          evidence: evidenceOf(file, element),
        };
      }),
    );
  const managed = new Map(
    entriesAt("dependencyManagement").map((entry) => [`${entry.group ?? ""}:${entry.artifact ?? ""}`, entry]),
  );
  for (const { group = "", artifact = "", ...entry } of managed.values()) {
    if (entry.scope === "import") importBom(module, { group, artifact, ...entry });
  }

  for (const { group, artifact, version, scope, isOptional, exclusions, certain, evidence } of entriesAt()) {
    const defaults = managed.get(`${group ?? ""}:${artifact ?? ""}`);
    const testOnly = (scope ?? defaults?.scope) === "test";
    const isPrivate = (scope ?? defaults?.scope) === "provided" || isOptional;
    const sibling = pomNamed(own, group, artifact);
    module.exclusions.push(...exclusions, ...(defaults?.exclusions ?? []));
    if (sibling)
      module.moduleDependencies.push({ directory: posix.dirname(sibling.path), testOnly, certain, evidence });
    else if (!group || !artifact) module.unreadDependencies.push({ testOnly, evidence });
    else
      module.dependencies.push({
        group,
        artifact,
        version: version ?? defaults?.version,
        testOnly,
        isPrivate,
        certain,
        evidence,
      });
  }
}
