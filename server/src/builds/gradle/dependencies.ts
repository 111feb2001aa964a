/** Reads the entries of `dependencies` blocks. */
import { importBom } from "../boms";
import { addProcessor, plainVersion, type Module } from "../module";
import type { Argument } from "./script/nodes";
import type { GradleBuild } from "./settings";
import { evaluate, exactText, joined, PLATFORM, UNKNOWN, type Value } from "./values";
import type { Directive } from "./walk";

/** The configurations that reach a compilation or its run. Annotation processors and tools have others. */
const CLASSPATH =
  /(^i|I)mplementation$|(^a|A)pi$|(^c|C)ompile(Only)?$|(^r|R)untime(Only)?$|^(developmentOnly|optional|provided|shadow)$/;

const PROCESSORS = /^(kapt|ksp)|^annotationProcessor$/;

export function readExclusion(directive: Directive, module: Module): void {
  if (directive.name !== "exclude") return;
  const part = (name: string, position: number) => {
    const argument = directive.arguments.find((each, i) => (each.name ? each.name === name : i === position));
    return exactText(evaluate(argument?.value, directive)) ?? "";
  };
  const inDependencies = directive.path.some((step) => step === "dependencies" || step === "configurations");
  if (inDependencies) module.exclusions.push({ group: part("group", 0), artifact: part("module", 1) });
}

/** The libraries or projects that a directive names, with their configuration. */
export function notationsOf(directive: Directive): { configuration: string; notations: Value } {
  const isAdd = directive.name === "add";
  const configuration = isAdd
    ? (exactText(evaluate(directive.arguments[0]?.value, directive)) ?? UNKNOWN)
    : directive.name;
  const all = directive.arguments.slice(isAdd ? 1 : 0);
  const values = all.map(({ value }) => evaluate(value, directive));
  const named = (name: string) => values[all.findIndex((each: Argument) => each.name === name)] ?? [{ text: UNKNOWN }];
  if (all.some(({ name }) => name === "group"))
    return { configuration, notations: joined(["group", "name", "version"].map(named), ":") };
  const areParts = values.length > 1 && exactText(values[0])?.includes(":") === false;
  return { configuration, notations: areParts ? joined(values, ":") : values.flat() };
}

export function readDependency(directive: Directive, module: Module, build: GradleBuild): void {
  const { path, certain, evidence } = directive;
  if (directive.operator || !(path.at(-1) === "dependencies" || directive.name === "mavenBom")) return;
  const { configuration, notations } = notationsOf(directive);
  if (PROCESSORS.test(configuration)) {
    for (const { text } of notations)
      addProcessor(module, exactText([{ text: text.split(":")[1] ?? text }]), directive);
    return;
  }
  const isBom = configuration === "mavenBom";
  if (!isBom && configuration !== UNKNOWN && (!CLASSPATH.test(configuration) || path.includes("dependencyManagement")))
    return;
  const testOnly = [configuration, ...path].some((name) => /^test|[a-z]Test/.test(name));
  const isPrivate = /^(compileOnly|developmentOnly|optional|provided)$/.test(configuration);
  for (const notation of notations) {
    const [group = "", artifact = UNKNOWN, version] = notation.text
      .replace(PLATFORM, "")
      .replace(/@\w+$/, "")
      .split(":");
    const directory = group === "" ? directoryOfProject(notation.text, build) : undefined;
    if (isBom || notation.text.startsWith(PLATFORM)) {
      importBom(module, { group, artifact, version, certain: certain && !testOnly, evidence });
    } else if (directory !== undefined) module.moduleDependencies.push({ directory, testOnly, certain, evidence });
    else if (group === "" || (group + artifact).includes(UNKNOWN))
      module.unreadDependencies.push({ testOnly, evidence });
    else
      module.dependencies.push({
        group,
        artifact,
        version: plainVersion(version),
        testOnly,
        isPrivate,
        certain,
        evidence,
      });
  }
}

/** Finds `:core:data-test` by that path, or by its accessor's, `:core:dataTest`. */
function directoryOfProject(path: string, { projects }: GradleBuild): string | undefined {
  const plain = (text: string) => text.replace(/[-_]/g, "").toLowerCase();
  const sought = plain(path);
  return (projects.get(path) ?? [...projects.values()].find((each) => plain(each.path) === sought))?.directory;
}
