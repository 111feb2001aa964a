/** Settles each compiler setting from the options and free arguments that a build gives one source set. */
import type { BuildFacts, Fact, Truth } from "./facts";
import type { CompilerOption, PluginSwitch } from "./module";

type Setting = Exclude<CompilerOption["name"], "argument"> | "annotationDefaultTarget" | "typeAnnotations";

export const EMIT_TYPE_ANNOTATIONS = "-Xemit-jvm-type-annotations";

const ARGUMENTS = new Map<string, Setting>([
  ["-java-parameters", "javaParameters"],
  ["-jvm-default", "jvmDefault"],
  ["-Xjvm-default", "jvmDefault"],
  ["-Xannotation-default-target", "annotationDefaultTarget"],
  ["-language-version", "languageVersion"],
  ["-module-name", "moduleName"],
  [EMIT_TYPE_ANNOTATIONS, "typeAnnotations"],
]);

/** The language features behind the settings. With `-XXLanguage` each has a value for `+` and for `-`, where that is known. */
const FEATURES = new Map<string, { name: Setting; "+"?: string; "-"?: string }>([
  [
    "PropertyParamAnnotationDefaultTargetMode",
    { name: "annotationDefaultTarget", "+": "param-property", "-": "first-only" },
  ],
  ["JvmDefaultEnableByDefault", { name: "jvmDefault" }],
]);

/** Their defaults follow the language version. */
const BY_LANGUAGE_VERSION: readonly Setting[] = ["jvmDefault", "annotationDefaultTarget"];

/** The arguments that take no value, or only an attached one. */
const FLAGS: readonly Setting[] = ["javaParameters", "typeAnnotations"];

/** A free argument with this word loads or configures the plugin, in a way that is not followed. */
const PLUGIN_WORDS: readonly [PluginSwitch, RegExp][] = [
  ["invokeInitializers", /invokeInitializers/],
  ["serializationPlugin", /^-X(compiler-)?plugin=.*serialization/],
  ["parcelizePlugin", /^-X(compiler-)?plugin=.*parcelize/],
];

/** The modes of `-jvm-default` and of Gradle's `JvmDefaultMode`. */
const JVM_DEFAULT_MODES = new Map<string, BuildFacts["jvmDefault"]["value"]>([
  ["disable", "disable"],
  ["enable", "enable"],
  ["no-compatibility", "no-compatibility"],
]);

/** The older `-Xjvm-default`. Its `enable` and `compatibility` reach only members marked `@JvmDefault`. */
const EXPERIMENTAL_MODES = new Map([
  ["all", "no-compatibility"],
  ["all-compatibility", "enable"],
  ["enable", "disable"],
  ["compatibility", "disable"],
]);

const TRUTHS = new Map<string, Truth>([
  ["true", "yes"],
  ["false", "no"],
]);

type CompilerFacts = Pick<BuildFacts, Setting>;

export function compilerFactsOf(
  options: readonly CompilerOption[],
  understood: boolean,
  defaultName: Fact<string | undefined>,
): CompilerFacts {
  const settled = settle(options);
  // An argument that starts with `@` is a file of further ones.
  const isComplete =
    understood && !options.some(({ name, value }) => name === "argument" && (value?.startsWith("@") ?? true));
  const language = settled.get("languageVersion");
  const isLanguageUnread = language !== undefined && language.value === undefined;
  /** `absent` is the value where the whole build is known not to set it. */
  const fact = <Value>(
    name: Setting,
    read: (text: string) => Value | undefined,
    absent: Value,
    unknown: Value,
  ): Fact<Value> => {
    const stated = settled.get(name);
    if (!stated)
      return { value: isComplete && !(isLanguageUnread && BY_LANGUAGE_VERSION.includes(name)) ? absent : unknown };
    return {
      value: (stated.value === undefined ? undefined : read(stated.value)) ?? unknown,
      evidence: stated.evidence,
    };
  };
  const flag = (name: Setting) => fact<Truth>(name, (text) => TRUTHS.get(text), "no", "unknown");
  // Plugins are applied and set up by the build's own means, so an argument that cannot be read says nothing of them.
  const pluginSwitch = (name: PluginSwitch): Fact<Truth> =>
    understood && !settled.has(name) ? { value: "no" } : flag(name);
  return {
    javaParameters: flag("javaParameters"),
    typeAnnotations: flag("typeAnnotations"),
    invokeInitializers: pluginSwitch("invokeInitializers"),
    serializationPlugin: pluginSwitch("serializationPlugin"),
    parcelizePlugin: pluginSwitch("parcelizePlugin"),
    jvmDefault: fact(
      "jvmDefault",
      (text) => JVM_DEFAULT_MODES.get(text.toLowerCase().replace("_", "-")),
      "default",
      "unknown",
    ),
    annotationDefaultTarget: fact(
      "annotationDefaultTarget",
      (text) => (text === "param-property" ? text : text.startsWith("first-only") ? "first-only" : undefined),
      "default",
      "unknown",
    ),
    languageVersion: fact<string | undefined>(
      "languageVersion",
      (text) => /^\d+\.\d+$/.exec(text)?.[0],
      undefined,
      undefined,
    ),
    moduleName: settled.get("moduleName") ?? (understood ? defaultName : { value: undefined }),
  };
}

/** The last word counts, and a free argument comes after every option. An undefined value is unknown. */
function settle(options: readonly CompilerOption[]): Map<Setting, Fact<string | undefined>> {
  const settled = new Map<Setting, Fact<string | undefined>>();
  const state = (name: Setting, value: string | undefined, { certain, evidence }: CompilerOption) => {
    if (certain) settled.set(name, { value, evidence });
    else if (!settled.has(name) || settled.get(name)?.value !== value)
      settled.set(name, { value: undefined, evidence });
  };
  for (const option of options) if (option.name !== "argument") state(option.name, option.value, option);
  const free = options.filter(({ name }) => name === "argument");
  free.forEach((option, i) => {
    const [flag = "", attached] = option.value?.split("=") ?? [];
    const name = ARGUMENTS.get(flag);
    const value = attached ?? (name && FLAGS.includes(name) ? "true" : free[i + 1]?.value);
    const mode = flag === "-Xjvm-default" ? EXPERIMENTAL_MODES.get(value ?? "") : undefined;
    if (name) state(name, mode ?? value, option);
    const [, sign, feature = ""] = /^-XXLanguage:([+-])(\w+)$/.exec(flag) ?? [];
    const effect = FEATURES.get(feature);
    if (effect) state(effect.name, effect[sign === "+" ? "+" : "-"], option);
    for (const [plugin, word] of PLUGIN_WORDS)
      if (word.test(option.value ?? "")) state(plugin, "true", { ...option, certain: false });
  });
  return settled;
}
