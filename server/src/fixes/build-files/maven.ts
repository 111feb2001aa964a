/** Adds to a module's own POM, in such a way that what it inherits is kept. */
import { configurationsOf, declarationsOf, KOTLIN_PLUGIN, listItemsOf, within } from "../../builds/maven/kotlin-plugin";
import { childText, Lineage, type Section } from "../../builds/maven/lineage";
import { elementAt, elementsAt, textOf, xmlOf, type XmlElement } from "../../config/formats/xml";
import type { ProjectFile } from "../../store/files";
import type { TextEdit } from "../edits/edit";
import { KOTLIN_GROUP, PLUGINS, type Artifact, type PluginName } from "./additions";
import { addElements, container, element, type NewElement } from "./xml-layout";

export function addMavenPlugin(
  pom: ProjectFile,
  plugin: PluginName,
  annotations: readonly string[],
): TextEdit[] | undefined {
  const { root } = xmlOf(pom);
  if (!root) return undefined;
  const lineage = new Lineage(pom, root);
  const declarations = declarationsOf(lineage, KOTLIN_PLUGIN);
  const version = kotlinVersionText(lineage);
  if (!version || !declarations.every(({ certain }) => certain)) return undefined;

  const { maven: name, jar } = PLUGINS[plugin];
  const lists = [
    extendList(pom, declarations, "compilerPlugins", "plugin", [name]),
    extendList(
      pom,
      declarations,
      "pluginOptions",
      "option",
      annotations.map((each) => `${name}:annotation=${each}`),
    ),
  ];
  if (!lists.every((list) => list !== undefined)) return undefined;
  const artifact = `kotlin-maven-${jar}`;
  const hasJar = within(declarations, "dependencies", "dependency").some(
    (each) => childText(each.element, "artifactId") === artifact,
  );
  const additions = [
    ...container(
      "configuration",
      lists.flatMap(({ created }) => created),
    ),
    ...container("dependencies", hasJar ? [] : [element("dependency", coordinates(KOTLIN_GROUP, artifact, version))]),
  ];
  return [...lists.flatMap((list) => list.edits), ...addToKotlinPlugin(pom, root, additions)];
}

export function addMavenArgument(pom: ProjectFile, argument: string): TextEdit[] | undefined {
  const { root } = xmlOf(pom);
  const declarations = root ? declarationsOf(new Lineage(pom, root), KOTLIN_PLUGIN) : [];
  if (!root || !declarations.every(({ certain }) => certain)) return undefined;
  const list = extendList(pom, declarations, "args", "arg", [argument]);
  return list && [...list.edits, ...addToKotlinPlugin(pom, root, container("configuration", list.created))];
}

function addToKotlinPlugin(pom: ProjectFile, root: XmlElement, additions: NewElement[]): TextEdit[] {
  if (additions.length === 0) return [];
  const own = elementsAt(root, "build", "plugins", "plugin").find(
    (each) => childText(each, "artifactId") === KOTLIN_PLUGIN,
  );
  if (own) return addElements(pom, own, additions);
  const declaration = element("plugin", [...coordinates(KOTLIN_GROUP, KOTLIN_PLUGIN), ...additions]);
  return addElements(pom, root, container("build", container("plugins", [declaration])));
}

/** Appends to the lists in force where this POM has them, and else makes one that appends to the inherited. */
function extendList(
  pom: ProjectFile,
  declarations: readonly Section[],
  name: string,
  itemName: string,
  values: readonly string[],
): { edits: TextEdit[]; created: NewElement[] } | undefined {
  const extended = new Map<XmlElement, TextEdit[]>();
  let created: NewElement[] = [];
  for (const only of ["main", "test"] as const) {
    const configurations = configurationsOf(declarations, only);
    const present = listItemsOf(configurations, name).map((item) => textOf(item.element));
    const items = values.filter((value) => !present.includes(value)).map((value) => element(itemName, value));
    if (items.length === 0) continue;
    const strongest = within(configurations, name).at(-1);
    const isGeneral = within(declarations, "configuration", name).some((each) => each.element === strongest?.element);
    if (strongest?.file === pom) {
      // An empty list takes the inherited items, and would lose them by gaining one.
      if (strongest.element.children.length === 0 && present.length > 0) return undefined;
      extended.set(strongest.element, addElements(pom, strongest.element, items));
    } else if (strongest && !isGeneral) return undefined;
    else if (!strongest || within(declarations, "executions", "execution", "configuration", name).length === 0) {
      created = container(name, items, strongest && ' combine.children="append"');
    } else {
      // An execution's own list would inherit `combine.children`, and so gain items that it now replaces.
      if (present.some((value) => /[<&]/.test(value))) return undefined;
      created = container(name, [...present.map((value) => element(itemName, value)), ...items]);
    }
  }
  return { edits: [...extended.values()].flat(), created };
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
  const written = within(declarationsOf(lineage, KOTLIN_PLUGIN), "version").at(-1);
  if (!written) return inheritsFromBoot(lineage) ? "${kotlin.version}" : undefined;
  const text = textOf(written.element);
  return written.certain && /^[\w.${}-]+$/.test(text) ? text : undefined;
}

function inheritsFromBoot({ outsideParent }: Lineage): boolean {
  return childText(outsideParent?.element, "groupId") === "org.springframework.boot";
}

function coordinates(group: string, artifact: string, version = ""): NewElement[] {
  return [
    element("groupId", group),
    element("artifactId", artifact),
    ...(version ? [element("version", version)] : []),
  ];
}
