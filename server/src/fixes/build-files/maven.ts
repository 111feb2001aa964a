/** Adds to a module's own POM, in such a way that what it inherits is kept. */
import { KOTLIN_PLUGIN } from "../../builds/maven/kotlin-plugin";
import { Lineage, pluginsNamed, within, type Section } from "../../builds/maven/lineage";
import { childText, elementAt, textOf, xmlOf } from "../../config/formats/xml";
import type { ProjectFile } from "../../store/files";
import type { TextEdit } from "../edits/edit";
import { KOTLIN_GROUP, PLUGINS, type Artifact, type PluginName } from "./additions";
import { extendLists } from "./maven-lists";
import { addElements, container, element, type NewElement } from "./xml-layout";

export function addMavenPlugin(
  pom: ProjectFile,
  plugin: PluginName,
  annotations: readonly string[],
): TextEdit[] | undefined {
  const { root } = xmlOf(pom);
  if (!root) return undefined;
  const lineage = new Lineage(pom, root);
  const version = kotlinVersionText(lineage);
  if (!version) return undefined;

  const { maven: name, jar } = PLUGINS[plugin];
  const artifact = `kotlin-maven-${jar}`;
  const hasJar = within(declarationsOf(lineage), "dependencies", "dependency").some(
    (each) => each.certain && childText(each.element, "artifactId") === artifact,
  );
  const lists = [
    { name: "compilerPlugins", itemName: "plugin", values: [name] },
    { name: "pluginOptions", itemName: "option", values: annotations.map((each) => `${name}:annotation=${each}`) },
  ];
  return extendLists(
    pom,
    lists,
    container("dependencies", hasJar ? [] : [element("dependency", coordinates(KOTLIN_GROUP, artifact, version))]),
  );
}

export function addMavenArgument(pom: ProjectFile, argument: string): TextEdit[] | undefined {
  return extendLists(pom, [{ name: "args", itemName: "arg", values: [argument] }]);
}

export function addMavenDependency(pom: ProjectFile, artifact: Artifact, isTest: boolean): TextEdit[] | undefined {
  const { root } = xmlOf(pom);
  if (!root) return undefined;
  const lineage = new Lineage(pom, root);
  const version = versionText(lineage, artifact);
  if (version === undefined) return undefined;
  const scope = isTest ? [element("scope", "test")] : [];
  const dependency = element("dependency", [...coordinates(artifact.group, artifact.name, version), ...scope]);
  return addElements(pom, root, container("dependencies", [dependency]), elementAt(root, "build"));
}

/** Empty where the version is managed. */
function versionText(lineage: Lineage, { group, name, version }: Artifact): string | undefined {
  const sections = lineage.sections.filter(({ certain }) => certain);
  const managed = within(sections, "dependencyManagement", "dependencies", "dependency");
  const is =
    (artifact: string, of?: string) =>
    ({ element }: Section) =>
      childText(element, "artifactId") === artifact && (of === undefined || childText(element, "groupId") === of);
  if (version === "managed" || managed.some(is(name, group))) return "";
  if (version === "kotlin")
    return inheritsFromBoot(lineage) || managed.some(is("kotlin-bom")) ? "" : kotlinVersionText(lineage);
  const { like, value } = version;
  const entries = [...managed, ...within(sections, "dependencies", "dependency")].filter(is(like.artifact, like.group));
  const written = within(entries, "version").at(-1);
  return written && like.version === value ? textOf(written.element) : value;
}

/** As written. A plugin with no version has it from Spring Boot's parent, which goes by the property. */
function kotlinVersionText(lineage: Lineage): string | undefined {
  const written = within(declarationsOf(lineage), "version").at(-1);
  if (!written) return inheritsFromBoot(lineage) ? "${kotlin.version}" : undefined;
  const text = textOf(written.element);
  return written.certain && /^[\w.${}-]+$/.test(text) ? text : undefined;
}

/** Those of the Kotlin plugin, weakest first. */
function declarationsOf(lineage: Lineage): Section[] {
  return [...pluginsNamed(lineage, KOTLIN_PLUGIN, "pluginManagement"), ...pluginsNamed(lineage, KOTLIN_PLUGIN)];
}

function inheritsFromBoot({ knownParent }: Lineage): boolean {
  return knownParent?.isBoot === true;
}

function coordinates(group: string, artifact: string, version = ""): NewElement[] {
  return [
    element("groupId", group),
    element("artifactId", artifact),
    ...(version ? [element("version", version)] : []),
  ];
}
