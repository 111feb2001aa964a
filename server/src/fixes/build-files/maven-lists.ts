/** Adds to the lists in the Kotlin plugin's configuration, so that every compilation gains the items and loses none. */
import { compilationsOf, itemsOf, KOTLIN_PLUGIN, kotlinPluginOf } from "../../builds/maven/kotlin-plugin";
import { Lineage, pluginsNamed } from "../../builds/maven/lineage";
import { childOf, type Setting } from "../../builds/maven/merge";
import { childText, elementsAt, xmlOf, type XmlElement } from "../../config/formats/xml";
import { ProjectFile } from "../../store/files";
import { applyEdits, insert, type TextEdit } from "../edits/edit";
import { KOTLIN_GROUP } from "./additions";
import { addElements, container, element, type NewElement } from "./xml-layout";

export interface ListAddition {
  name: string;
  itemName: string;
  values: readonly string[];
}

/**
 * `more` goes into the plugin's declaration too. A list that is made may append to the inherited one or repeat it:
 * how Maven would merge the result decides which, if either, does no harm.
 */
export function extendLists(
  pom: ProjectFile,
  additions: readonly ListAddition[],
  more: NewElement[] = [],
): TextEdit[] | undefined {
  const { root } = xmlOf(pom);
  const lineage = root && new Lineage(pom, root);
  if (!root || !lineage || !pluginsNamed(lineage, KOTLIN_PLUGIN).every(({ certain }) => certain)) return undefined;
  const candidates = [true, false].map((appends) => {
    const lists = additions.map((addition) => extendList(pom, lineage, addition, appends));
    const configuration = container(
      "configuration",
      lists.flatMap(({ created }) => created),
    );
    return [...lists.flatMap(({ edits }) => edits), ...addToKotlinPlugin(pom, root, [...configuration, ...more])];
  });
  return candidates.find((edits) => {
    const edited = new ProjectFile(pom.project, pom.path, pom.kind, applyEdits(pom.text, edits));
    const editedRoot = xmlOf(edited).root;
    const after = editedRoot && new Lineage(edited, editedRoot);
    return (
      after && additions.every(({ name, values }) => contentsOf(after, name, []) === contentsOf(lineage, name, values))
    );
  });
}

function listsOf(lineage: Lineage, name: string): (Setting | undefined)[] {
  const plugin = kotlinPluginOf(lineage);
  const compilations = plugin
    ? (["main", "test"] as const).flatMap((code) => compilationsOf(lineage, plugin, code))
    : [];
  return compilations.map((configuration) => childOf(configuration, name));
}

/** The items of the list in each compilation of each way of running the build, as one text to compare. */
function contentsOf(whole: Lineage, name: string, added: readonly string[]): string {
  const contents = whole
    .variants()
    .flatMap(({ lineage }) =>
      listsOf(lineage, name).map((list) =>
        [...new Set([...itemsOf(lineage, list).map(({ value }) => value), ...added])].sort(),
      ),
    );
  return JSON.stringify(contents);
}

function extendList(pom: ProjectFile, lineage: Lineage, { name, itemName, values }: ListAddition, appends: boolean) {
  const extended = new Map<XmlElement, TextEdit[]>();
  let created: NewElement[] = [];
  for (const list of listsOf(lineage, name)) {
    const present = itemsOf(lineage, list).map(({ value }) => value);
    const missing = values.filter((value) => !present.includes(value));
    if (missing.length === 0) continue;
    const own = list?.file === pom ? list.element : undefined;
    if (own) extended.set(own, appendTo(pom, own, missing, itemName));
    else {
      const repeated = appends ? [] : (list?.children.map(({ text }) => text) ?? []);
      const items = [...repeated, ...missing].map((value) => element(list?.children[0]?.name ?? itemName, value));
      created = container(name, items, list && appends ? ' combine.children="append"' : "");
    }
  }
  return { edits: [...extended.values()].flat(), created };
}

/** Items of another tag than the list's own would displace those that it inherits under that tag. */
function appendTo(pom: ProjectFile, list: XmlElement, values: readonly string[], itemName: string): TextEdit[] {
  const text =
    list.children.length === 0
      ? list.content.findLast((part) => "value" in part && part.value.trim() !== "")
      : undefined;
  if (text) return [insert(pom, text.span.start + pom.slice(text.span).trimEnd().length, `,${values.join(",")}`)];
  return addElements(
    pom,
    list,
    values.map((value) => element(list.children.at(-1)?.name ?? itemName, value)),
  );
}

function addToKotlinPlugin(pom: ProjectFile, root: XmlElement, additions: NewElement[]): TextEdit[] {
  if (additions.length === 0) return [];
  const own = elementsAt(root, "build", "plugins", "plugin").find(
    (each) => childText(each, "artifactId") === KOTLIN_PLUGIN,
  );
  if (own) return addElements(pom, own, additions);
  const declaration = element("plugin", [
    element("groupId", KOTLIN_GROUP),
    element("artifactId", KOTLIN_PLUGIN),
    ...additions,
  ]);
  return addElements(pom, root, container("build", container("plugins", [declaration])));
}
