/** Reads what a script tells the Kotlin compiler and its plugins, in any of the spellings that the Kotlin plugin has had. */
import { plainVersion, type CompilerOption, type CompilerPlugin, type Module } from "../module";
import { evaluate, evaluateAll, exactText, UNKNOWN } from "./values";
import type { Directive } from "./walk";

const OPTION_BLOCK = /^(kotlinOptions|compilerOptions|languageSettings)$/;
const OTHER_PLATFORM =
  /^(js|wasm\w*|(ios|macos|linux|mingw|tvos|watchos)\w*|\w*Kotlin(2?Js|Native)\w*|compile\w*Kotlin(2?Js|Wasm\w*|Ios\w*)|\w*KaptGenerateStubs\w*)$/;
const TARGET =
  /^(jvm|android|androidTarget|androidLibrary|js|wasmJs|wasmWasi|(ios|macos|linux|mingw|tvos|watchos|androidNative)\w*(32|64|86))$/;

const PLUGIN_BLOCKS = new Map<string, CompilerPlugin>([
  ["allOpen", "allOpen"],
  ["AllOpenExtension", "allOpen"],
  ["noArg", "noArg"],
  ["NoArgExtension", "noArg"],
]);

const ARGUMENT_LIST = "freeCompilerArgs";
const LIST_CHANGES = new Map([
  ...["add", "addAll", "append", "appendAll", "plusAssign"].map((name) => [name, "+="] as const),
  ...["remove", "removeAll", "removeIf", "minusAssign"].map((name) => [name, "-="] as const),
]);

export function readCompilerSetting(written: Directive, module: Module): void {
  const directive = plainly(written);
  const { name, path, certain, evidence } = directive;
  const plugin = path.map((step) => PLUGIN_BLOCKS.get(step)).find(Boolean);
  if (plugin && /^(annotations?|preset)$/.test(name)) {
    for (const each of evaluateAll(directive.arguments, directive)) {
      module.triggers.push({ plugin, name: exactText([each]), certain, evidence });
    }
  } else if (plugin === "noArg" && name === "invokeInitializers") {
    const value = exactText(evaluateAll(directive.arguments, directive));
    module.options.push({ name: "invokeInitializers", value, certain, evidence });
  } else if (plugin && /^my(Annotations|Presets)$/.test(name)) {
    module.triggers.push({ plugin, name: undefined, certain, evidence });
  } else if (name === "enableLanguageFeature") {
    const feature = exactText(evaluateAll(directive.arguments, directive));
    module.options.push({ name: "argument", value: feature && `-XXLanguage:+${feature}`, certain, evidence });
  } else if (TARGET.test(name) && path.some((step) => step === "kotlin" || step === "KotlinMultiplatformExtension")) {
    const ownName = exactText(evaluate(directive.arguments[0]?.value, directive));
    module.targets.push({ value: name, name: ownName ?? name, evidence });
  } else if (directive.arguments.length > 0 && !path.some((step) => OTHER_PLATFORM.test(step))) {
    if (name === "compilerVersion") readCompilerVersion(directive, module);
    else if (name === ARGUMENT_LIST) readArguments(directive, module);
    else readOption(directive, module);
  }
}

/** With accessors read as properties, variables as what they hold, and each call on the arguments as their change. */
function plainly(directive: Directive): Directive {
  const { name, scope } = directive;
  const path = directive.path.flatMap((step) => {
    const held = scope.definitionOf(step);
    const steps = held?.kind === "chain" ? held.links.flatMap((link) => [link.name, ...link.typeNames]) : [];
    return [step, ...steps].map((each) => propertyBehind("get", each));
  });
  const list = path.lastIndexOf(ARGUMENT_LIST);
  const changed = list >= 0 ? (directive.operator ?? LIST_CHANGES.get(name)) : undefined;
  if (changed) return { ...directive, name: ARGUMENT_LIST, path: path.slice(0, list), operator: changed };
  const property = propertyBehind("get", propertyBehind("set", name));
  const operator = directive.operator ?? (name.startsWith("set") ? "=" : undefined);
  return { ...directive, name: property, path, operator };
}

function propertyBehind(accessor: "get" | "set", name: string): string {
  const isAccessor = name.startsWith(accessor) && /^[A-Z]/.test(name.slice(3));
  return isAccessor ? name.charAt(3).toLowerCase() + name.slice(4) : name;
}

/** The Kotlin plugin can drive a compiler of another version than its own. */
function readCompilerVersion(directive: Directive, module: Module): void {
  const [stated] = evaluateAll(directive.arguments, directive);
  const value = plainVersion(stated?.text);
  const isKotlins = directive.path.some((step) => /^(kotlin|Kotlin\w+Extension)$/.test(step));
  if (value && isKotlins && directive.certain) module.kotlinVersion = { value, evidence: stated?.evidence };
}

function readOption(directive: Directive, module: Module): void {
  const { name, path } = directive;
  // Java toolchains have a `languageVersion` too, and other plugins a `moduleName`.
  const isKotlins = path.some((step) => OPTION_BLOCK.test(step));
  if (
    name === "javaParameters" ||
    name === "jvmDefault" ||
    (isKotlins && (name === "languageVersion" || name === "moduleName"))
  ) {
    const text = exactText(evaluateAll(directive.arguments, directive));
    const value = name === "languageVersion" ? text?.replace(/^KOTLIN_(\d+)_/, "$1.") : text;
    module.options.push({ name, value, ...reachOf(directive) });
  }
}

function readArguments(directive: Directive, module: Module): void {
  const [first] = directive.arguments;
  const sum = first?.value.kind === "operation" && first.value.operator === "+" ? first.value.operands : undefined;
  const terms = sum?.map((value) => ({ value })) ?? directive.arguments;
  const added = terms.filter(
    ({ value }) => value.kind !== "chain" || !value.links.some(({ name }) => name === ARGUMENT_LIST),
  );
  const reach = reachOf(directive);
  if (directive.operator === "-=" || (directive.operator === "=" && added.length === terms.length)) {
    // Which of two assignments comes last depends on when Gradle configures the task.
    for (const option of module.options) {
      if (option.name === "argument" && (!reach.only || option.only === reach.only)) option.certain = false;
    }
  }
  if (directive.operator === "-=") return;
  for (const { text } of evaluateAll(added, directive)) {
    const value = text.split("=")[0]?.includes(UNKNOWN) ? undefined : text;
    module.options.push({ name: "argument", value, ...reach });
  }
}

/** Settings on one compile task hold only for its source set. */
function reachOf({ path, certain, evidence }: Directive): Omit<CompilerOption, "name" | "value"> {
  const task = path.find((step) => /^compile\w*Kotlin(Jvm)?$/.test(step));
  if (task === undefined) return { certain, evidence };
  const isStandard = /^compile(Test)?Kotlin(Jvm)?$/.test(task);
  return { certain: certain && isStandard, evidence, only: task.includes("Test") ? "test" : "main" };
}
