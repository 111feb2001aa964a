/** What `kotlin-maven-plugin` tells the compiler. A fact is certain where all the ways of running the build agree on it. */
import type { Fact } from "../facts";
import {
  addProcessor,
  plainVersion,
  type CompilerOption,
  type CompilerPlugin,
  type Module,
  type Trigger,
} from "../module";
import type { Lineage } from "./lineage";
import { childOf, configurationsOf, effectivePlugin, type Plugin, type Setting } from "./merge";

export const KOTLIN_PLUGIN = "kotlin-maven-plugin";

export type Code = "main" | "test";

const COMPILER_PLUGINS = new Map<string, { plugin: CompilerPlugin; preset?: string }>([
  ["spring", { plugin: "allOpen", preset: "spring" }],
  ["all-open", { plugin: "allOpen" }],
  ["jpa", { plugin: "noArg", preset: "jpa" }],
  ["no-arg", { plugin: "noArg" }],
]);

/** What `<extensions>true</extensions>` binds. */
const DEFAULT_EXECUTIONS = new Map(
  ["compile", "test-compile", "kapt", "test-kapt"].map((goal) => [`default-${goal}`, { goals: [goal] }]),
);

export function kotlinPluginOf(lineage: Lineage): Plugin | undefined {
  return effectivePlugin(lineage, KOTLIN_PLUGIN, lineage.knownParent?.kotlinPlugin);
}

/**
 * The configuration of each run of the compiler. Where no execution has the goal, the one named after it is taken to
 * have it from a parent that is not read, or else the goal is run from the command line.
 */
export function compilationsOf(lineage: Lineage, plugin: Plugin, code: Code): (Setting | undefined)[] {
  const goal = code === "main" ? "compile" : "test-compile";
  const found = executionsOf(lineage, plugin, goal);
  if (found.length > 0) return found;
  const id = [goal, `default-${goal}`].find((each) => plugin.executions.has(each)) ?? "default-cli";
  const assumed = configurationsOf(plugin, goal, lineage, new Map([[id, { goals: [goal] }]]));
  return assumed.length > 0 ? assumed : [plugin.configuration];
}

function executionsOf(lineage: Lineage, plugin: Plugin, goal: string): (Setting | undefined)[] {
  const isExtension = lineage.expand(plugin.extensions ?? "").value === "true";
  return configurationsOf(plugin, goal, lineage, isExtension ? DEFAULT_EXECUTIONS : undefined);
}

/** A list is elements of any name, or else a text with commas. */
export function itemsOf(
  lineage: Lineage,
  list: Setting | undefined,
): (Fact<string | undefined> & Pick<Setting, "evidence">)[] {
  if (!list) return [];
  const read = ({ text, evidence }: Setting) => ({ value: lineage.expand(text).value, evidence });
  if (list.children.length > 0) return list.children.map(read).filter(({ value }) => value !== "");
  const { value, evidence } = read(list);
  return (value?.split(",").filter(Boolean) ?? [undefined]).map((each) => ({ value: each, evidence }));
}

/** Returns whether the plugin is declared. */
export function readKotlinPlugin(whole: Lineage, module: Module): boolean {
  const builds = whole.variants().flatMap(({ lineage, isManual }) => {
    const plugin = kotlinPluginOf(lineage);
    return plugin ? [{ lineage, isManual, plugin }] : [];
  });
  const [usual] = builds;
  if (!usual) return false;

  // A profile that has to be asked for, as one that tries the next compiler, leaves the usual version standing.
  const [version, ...others] = builds
    .filter((build) => build === usual || !build.isManual)
    .map(({ lineage, plugin: { version } }) =>
      version ? lineage.expand(version.text, version.evidence) : lineage.property("kotlin.version"),
    );
  const value = plainVersion(version?.value);
  if (value && others.every((other) => other?.value === value))
    module.kotlinVersion = { value, evidence: version?.evidence };

  const runs = (goal: string) => executionsOf(usual.lineage, usual.plugin, goal);
  const isJs = runs("js").length > 0 && runs("compile").length === 0;
  module.platform = { value: isJs ? "js" : "jvm", evidence: usual.plugin.evidence };
  for (const path of runs("kapt").flatMap((each) => childOf(each, "annotationProcessorPaths")?.children ?? [])) {
    const artifact = usual.lineage.expand(childOf(path, "artifactId")?.text ?? "").value;
    addProcessor(module, artifact, { certain: true, evidence: path.evidence });
  }

  for (const only of ["main", "test"] as const) {
    const readings = builds.flatMap(({ lineage, plugin }) =>
      compilationsOf(lineage, plugin, only).map((configuration) => ({
        options: optionsIn(lineage, configuration, only),
        triggers: triggersIn(lineage, configuration, only),
      })),
    );
    module.options.push(
      ...agreed(
        readings.map(({ options }) => options),
        keyOfOption,
      ),
    );
    module.triggers.push(
      ...agreed(
        readings.map(({ triggers }) => triggers),
        ({ plugin, name }) => `${plugin} ${name ?? ""}`,
      ),
    );
  }
  return true;
}

/** An argument's value may be the next argument. */
function keyOfOption({ name, value }: CompilerOption, i: number, all: readonly CompilerOption[]): string {
  const next = name === "argument" && all[i + 1]?.name === name ? all[i + 1]?.value : undefined;
  return [name, value, next?.startsWith("-") ? "" : next].join();
}

/** The items of each different list, certain where every list has them. */
function agreed<Item extends { certain: boolean }>(
  lists: readonly Item[][],
  keyOf: (item: Item, i: number, all: readonly Item[]) => string,
): Item[] {
  const different = [...new Map(lists.map((list) => [list.map(keyOf).join("\n"), list])).values()];
  const keys = different.map((list) => new Set(list.map(keyOf)));
  return different.flatMap((list) =>
    list.map((item, i) => ({ ...item, certain: keys.every((each) => each.has(keyOf(item, i, list))) })),
  );
}

function optionsIn(lineage: Lineage, configuration: Setting | undefined, only: Code): CompilerOption[] {
  const options: CompilerOption[] = [];
  const add = (name: CompilerOption["name"], { value, evidence }: Fact<string | undefined>) => {
    if (evidence) options.push({ name, value, evidence, only, certain: true });
  };
  for (const name of ["javaParameters", "languageVersion", "moduleName"] as const) {
    const setting = childOf(configuration, name === "moduleName" && only === "test" ? "testModuleName" : name);
    // A property is only the default of a parameter, and so yields even to a parent's configuration.
    const fallback = name === "moduleName" ? undefined : lineage.property(`kotlin.compiler.${name}`);
    const stated = setting?.text ? lineage.expand(setting.text, setting.evidence) : fallback;
    if (stated) add(name, name === "javaParameters" ? { ...stated, value: stated.value?.toLowerCase() } : stated);
  }
  const items = (name: string) => itemsOf(lineage, childOf(configuration, name));
  for (const item of items("args")) add("argument", item);
  for (const { value, evidence } of items("compilerPlugins")) {
    if (value === undefined || value === "kotlinx-serialization")
      add("serializationPlugin", { value: value && "true", evidence });
  }
  for (const { value, evidence } of items("pluginOptions")) {
    const [, invokes] = /^(?:no-arg|jpa):invokeInitializers=(.+)$/.exec(value ?? "") ?? [];
    if (value === undefined || invokes) add("invokeInitializers", { value: invokes, evidence });
  }
  return options;
}

function triggersIn(lineage: Lineage, configuration: Setting | undefined, only: Code): Trigger[] {
  const triggers: Trigger[] = [];
  const items = (name: string) => itemsOf(lineage, childOf(configuration, name));
  const enabled = new Set<CompilerPlugin>();
  for (const { value, evidence } of items("compilerPlugins")) {
    const known = COMPILER_PLUGINS.get(value ?? "");
    if (known) enabled.add(known.plugin);
    if (known?.preset) triggers.push({ plugin: known.plugin, name: known.preset, evidence, only, certain: true });
    for (const plugin of value === undefined ? (["allOpen", "noArg"] as const) : [])
      triggers.push({ plugin, name: undefined, evidence, only, certain: true });
  }
  for (const { value, evidence } of items("pluginOptions")) {
    const [, owner = "", name] = /^([\w-]+):(?:annotation|preset)=(.+)$/.exec(value ?? "") ?? [];
    for (const plugin of enabled) {
      if (value === undefined || COMPILER_PLUGINS.get(owner)?.plugin === plugin)
        triggers.push({ plugin, name, evidence, only, certain: true });
    }
  }
  return triggers;
}
