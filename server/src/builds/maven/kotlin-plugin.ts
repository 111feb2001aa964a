/** The configuration of `kotlin-maven-plugin`, merged as Maven merges it. */
import { elementsAt, textOf } from "../../config/formats/xml";
import { addProcessor, plainVersion, type CompilerPlugin, type Module } from "../module";
import { childText, evidenceOf, type Lineage, type Section } from "./lineage";

export const KOTLIN_PLUGIN = "kotlin-maven-plugin";

const COMPILER_PLUGINS = new Map<string, { plugin: CompilerPlugin; preset?: string }>([
  ["spring", { plugin: "allOpen", preset: "spring" }],
  ["all-open", { plugin: "allOpen" }],
  ["jpa", { plugin: "noArg", preset: "jpa" }],
  ["no-arg", { plugin: "noArg" }],
]);

/** A plugin's declarations, weakest first: the managed ones, then the used ones. None where it is only managed. */
export function declarationsOf(lineage: Lineage, artifact: string): Section[] {
  const own = lineage.sections.at(-1)?.file;
  const at = (...path: string[]) =>
    lineage.sections.flatMap((section) =>
      elementsAt(section.element, "build", ...path, "plugins", "plugin")
        .filter((plugin) => childText(plugin, "artifactId") === artifact)
        .filter((plugin) => section.file === own || childText(plugin, "inherited") !== "false")
        .map((element) => ({ ...section, element })),
    );
  const used = at();
  return used.length > 0 ? [...at("pluginManagement"), ...used] : [];
}

/** The `configuration` elements that bear on the main or the test compilation, weakest first. */
export function configurationsOf(declarations: readonly Section[], only: "main" | "test"): Section[] {
  const goal = only === "main" ? "compile" : "test-compile";
  const executions = within(declarations, "executions", "execution");
  const idOf = ({ element }: Section) => childText(element, "id") ?? "default";
  const hasGoal = ({ element }: Section) => elementsAt(element, "goals", "goal").some((each) => textOf(each) === goal);
  // Spring Boot's parent names its two executions after their goals.
  const ids = new Set([goal, ...executions.filter(hasGoal).map(idOf)]);
  return within([...declarations, ...executions.filter((each) => ids.has(idOf(each)))], "configuration");
}

export function within(sections: readonly Section[], ...path: string[]): Section[] {
  return sections.flatMap((section) =>
    elementsAt(section.element, ...path).map((element) => ({ ...section, element })),
  );
}

/** A stronger list replaces a weaker one, unless it asks to be appended. */
export function listItemsOf(configurations: readonly Section[], name: string): Section[] {
  let items: Section[] = [];
  let appends = false;
  for (const list of within(configurations, name)) {
    const own = list.element.children.map((element) => ({ ...list, element }));
    const mode = list.element.attributes.get("combine.children")?.value;
    appends = mode === undefined ? appends : mode === "append";
    const overrides = list.element.attributes.get("combine.self")?.value === "override";
    const keeps = !overrides && (appends || own.length === 0);
    items = [...(keeps || !list.certain ? items : []), ...own];
  }
  return items;
}

export function readKotlinPlugin(lineage: Lineage, declarations: readonly Section[], module: Module): void {
  const version =
    within(declarations, "version").findLast(({ certain }) => certain) ?? within(declarations, "version").at(-1);
  const stated = version ? lineage.valueOf(version.file, version.element) : lineage.property("kotlin.version");
  const value = plainVersion(stated?.value);
  if (value) module.kotlinVersion = { value, evidence: stated?.evidence };

  const [last] = declarations.slice(-1);
  const goals = within(declarations, "executions", "execution", "goals", "goal").map(({ element }) => textOf(element));
  const isJs = goals.includes("js") && !goals.includes("compile");
  if (last) module.platform = { value: isJs ? "js" : "jvm", evidence: evidenceOf(last.file, last.element) };

  for (const name of ["javaParameters", "languageVersion"] as const) {
    const { value, evidence } = lineage.property(`kotlin.compiler.${name}`) ?? {};
    // A property is only the default of a parameter, and so yields even to a parent's configuration.
    if (evidence) module.options.unshift({ name, value, evidence, certain: true });
  }
  const everywhere = within([...declarations, ...within(declarations, "executions", "execution")], "configuration");
  for (const { file, element, certain } of within(everywhere, "annotationProcessorPaths", "annotationProcessorPath"))
    addProcessor(module, lineage.childValue(file, element, "artifactId"), {
      certain,
      evidence: evidenceOf(file, element),
    });
  for (const only of ["main", "test"] as const)
    readConfigurations(lineage, configurationsOf(declarations, only), only, module);
}

function readConfigurations(lineage: Lineage, configurations: Section[], only: "main" | "test", module: Module): void {
  const read = ({ file, element, certain }: Section) => ({
    value: lineage.valueOf(file, element).value,
    declared: { certain, only, evidence: evidenceOf(file, element) },
  });
  for (const name of ["javaParameters", "languageVersion", "moduleName"] as const) {
    const parameter = name === "moduleName" && only === "test" ? "testModuleName" : name;
    for (const { value, declared } of within(configurations, parameter).map(read))
      module.options.push({ name, value, ...declared });
  }
  for (const { value, declared } of listItemsOf(configurations, "args").map(read))
    module.options.push({ name: "argument", value, ...declared });

  const enabled = new Set<CompilerPlugin>();
  for (const { value, declared } of listItemsOf(configurations, "compilerPlugins").map(read)) {
    const known = COMPILER_PLUGINS.get(value ?? "");
    if (value === "kotlinx-serialization")
      module.options.push({ name: "serializationPlugin", value: "true", ...declared });
    if (known) enabled.add(known.plugin);
    if (known?.preset) module.triggers.push({ plugin: known.plugin, name: known.preset, ...declared });
    if (value === undefined)
      module.unread.push({ value: "a compiler plugin's name cannot be read", evidence: declared.evidence });
  }
  for (const { value, declared } of listItemsOf(configurations, "pluginOptions").map(read)) {
    const [, owner = "", name] = /^([\w-]+):(?:annotation|preset)=(.+)$/.exec(value ?? "") ?? [];
    const [, invokes] = /^(?:no-arg|jpa):invokeInitializers=(.+)$/.exec(value ?? "") ?? [];
    if (invokes !== undefined || value === undefined)
      module.options.push({ name: "invokeInitializers", value: invokes, ...declared });
    for (const plugin of invokes === undefined ? enabled : []) {
      if (value === undefined || COMPILER_PLUGINS.get(owner)?.plugin === plugin)
        module.triggers.push({ plugin, name, ...declared });
    }
  }
}
