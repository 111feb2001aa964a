/** A plugin's declarations, merged in the order and by the rules of Maven's model builder. */
import { childText, elementAt, elementsAt, textOf, type XmlElement } from "../../config/formats/xml";
import type { ProjectFile } from "../../store/files";
import type { Evidence } from "../facts";
import { evidenceOf, type Lineage, type Section } from "./lineage";

/** An element of a plugin's configuration. Its properties are not filled in. */
export interface Setting {
  name: string;
  text: string;
  attributes: ReadonlyMap<string, string>;
  children: readonly Setting[];
  evidence: Evidence;
  /** The strongest of the elements that were merged into it. Absent where a parent outside the workspace has it. */
  element?: XmlElement;
  file?: ProjectFile;
}

interface Configured {
  inherited?: string;
  configuration?: Setting;
}

export interface Execution extends Configured {
  goals: readonly string[];
  phase?: string;
}

export interface Plugin extends Configured {
  version?: Setting;
  extensions?: string;
  executions: ReadonlyMap<string, Execution>;
  evidence: Evidence;
}

/** Undefined where it is at most managed. `outside` is what a parent outside the workspace manages. */
export function effectivePlugin(lineage: Lineage, artifact: string, outside?: Plugin): Plugin | undefined {
  const inherit = (first: Plugin | undefined, ...path: string[]) =>
    lineage.poms.reduce((parents, sections) => {
      const declared = sections.flatMap((section) => pluginsIn(section, artifact, path));
      const own = declared.reduce<Plugin | undefined>((weaker, each) => mergePlugins(each, weaker), undefined);
      return mergePlugins(own, parents && inheritedPart(parents));
    }, first);
  const used = inherit(undefined);
  return used && mergePlugins(used, inherit(outside, "pluginManagement"));
}

/** The configuration of each execution of a goal. `bound` are the executions that the packaging adds. */
export function configurationsOf(
  plugin: Plugin,
  goal: string,
  lineage: Lineage,
  bound: Plugin["executions"] = new Map(),
): (Setting | undefined)[] {
  const runs = ({ goals, phase }: Execution) =>
    goals.includes(goal) && (phase === undefined || !/^(none|never)?$/.test(lineage.expand(phase).value ?? phase));
  return [...mergeExecutions(plugin.executions, bound).values()]
    .filter(runs)
    .map(({ configuration }) => mergeSettings(configuration, plugin.configuration));
}

export function childOf(setting: Setting | undefined, name: string): Setting | undefined {
  return setting?.children.findLast((child) => child.name === name);
}

function pluginsIn({ file, element: section }: Section, artifact: string, path: string[]): Plugin[] {
  const settingOf = (element: XmlElement): Setting => ({
    name: element.name,
    text: textOf(element),
    attributes: new Map([...element.attributes].map(([name, { value }]) => [name, value])),
    children: element.children.map(settingOf),
    evidence: evidenceOf(file, element),
    element,
    file,
  });
  const child = (element: XmlElement, name: string) => elementsAt(element, name).map(settingOf)[0];
  const configured = (element: XmlElement) => ({
    inherited: childText(element, "inherited"),
    configuration: child(element, "configuration"),
  });
  const executionOf = (element: XmlElement): [string, Execution] => [
    childText(element, "id") ?? "default",
    {
      ...configured(element),
      goals: elementsAt(element, "goals", "goal").map(textOf),
      phase: childText(element, "phase"),
    },
  ];
  return elementsAt(elementAt(section, "build", ...path), "plugins", "plugin")
    .filter((element) => childText(element, "artifactId") === artifact)
    .map((element) => ({
      ...configured(element),
      version: child(element, "version"),
      extensions: childText(element, "extensions"),
      executions: new Map(elementsAt(element, "executions", "execution").map(executionOf)),
      evidence: evidenceOf(file, element),
    }));
}

/** A plugin that is not inherited still hands down its version, and the executions that ask for it. */
function inheritedPart(plugin: Plugin): Plugin | undefined {
  const isInherited = plugin.inherited !== "false";
  if (!isInherited && plugin.executions.size === 0) return undefined;
  const executions = [...plugin.executions].filter(([, { inherited = plugin.inherited }]) => inherited !== "false");
  const kept = { ...plugin, executions: new Map(executions) };
  return isInherited ? kept : { ...kept, inherited: undefined, configuration: undefined };
}

function mergePlugins(strong: Plugin | undefined, weak: Plugin | undefined): Plugin | undefined {
  if (!strong || !weak) return strong ?? weak;
  return {
    ...mergeConfigured(strong, weak),
    version: strong.version ?? weak.version,
    extensions: strong.extensions ?? weak.extensions,
    executions: mergeExecutions(strong.executions, weak.executions),
    evidence: strong.evidence,
  };
}

function mergeExecutions(strong: Plugin["executions"], weak: Plugin["executions"]): Plugin["executions"] {
  const merged = new Map(weak);
  for (const [id, execution] of strong) {
    const other = weak.get(id) ?? { goals: [] };
    const goals = [...execution.goals, ...other.goals];
    merged.set(id, { ...mergeConfigured(execution, other), goals, phase: execution.phase ?? other.phase });
  }
  return merged;
}

function mergeConfigured(strong: Configured, weak: Configured): Configured {
  return {
    inherited: strong.inherited ?? weak.inherited,
    configuration: mergeSettings(strong.configuration, weak.configuration),
  };
}

/** Children are paired by their tags, in order. Those of a tag that the stronger side has decide how many there are. */
function mergeSettings(strong: Setting | undefined, weak: Setting | undefined): Setting | undefined {
  if (!strong || !weak || strong.attributes.get("combine.self") === "override") return strong ?? weak;
  const attributes = new Map([
    ...[...weak.attributes].filter(([name]) => name !== "combine.self"),
    ...strong.attributes,
  ]);
  const { text, evidence } = strong.text === "" && weak.text !== "" ? weak : strong;
  const merged = { ...strong, attributes, text, evidence };
  if (attributes.get("combine.children") === "append")
    return { ...merged, children: [...weak.children, ...strong.children] };

  const unpaired = new Map<string, Setting[]>(strong.children.map(({ name }) => [name, []]));
  for (const child of weak.children.toReversed()) unpaired.get(child.name)?.push(child);
  const children = strong.children.flatMap((child) => {
    const partner = unpaired.get(child.name)?.pop();
    return partner && child.attributes.get("combine.self") === "remove" ? [] : (mergeSettings(child, partner) ?? []);
  });
  return { ...merged, children: [...children, ...weak.children.filter(({ name }) => !unpaired.has(name))] };
}
