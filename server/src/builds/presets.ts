/** The annotations behind each preset of the all-open and no-arg compiler plugins. */
import type { Evidence, PluginTriggers } from "./facts";
import type { CompilerOption, CompilerPlugin } from "./module";
import { isBefore } from "./versions";

/** From this version the `jpa` compiler plugin applies all-open as well as no-arg. */
export const JPA_PLUGIN_OPENS = "2.3.20";

/** The `jpa` preset lacks the jakarta names in the first of these versions and has them in the second. */
const JAKARTA_ABSENT_IN = "1.7.0";
const JAKARTA_PRESENT_IN = "1.7.22";

export function jpaAnnotationsIn(namespace: string): string[] {
  return ["Entity", "MappedSuperclass", "Embeddable"].map((name) => `${namespace}.persistence.${name}`);
}

const PRESETS = new Map([
  [
    "spring",
    [
      "org.springframework.stereotype.Component",
      "org.springframework.transaction.annotation.Transactional",
      "org.springframework.scheduling.annotation.Async",
      "org.springframework.cache.annotation.Cacheable",
      "org.springframework.boot.test.context.SpringBootTest",
      "org.springframework.validation.annotation.Validated",
    ],
  ],
  ["jpa", jpaAnnotationsIn("javax")],
  ["quarkus", ["javax.enterprise.context.ApplicationScoped", "javax.enterprise.context.RequestScoped"]],
  [
    "micronaut",
    ["Around", "Introduction", "InterceptorBinding", "InterceptorBindingDefinitions"].map(
      (name) => `io.micronaut.aop.${name}`,
    ),
  ],
]);

export interface NamedTrigger {
  plugin: CompilerPlugin;
  name: string | undefined;
  certain: boolean;
  evidence?: Evidence;
}

/** A plugin that is loaded or configured by free arguments, such as `-Xplugin=…`, may act on any annotation. */
export function triggersInArguments(options: readonly CompilerOption[]): NamedTrigger[] {
  const mentions = (pattern: RegExp) =>
    options.some(({ name, value = "" }) => name === "argument" && pattern.test(value));
  const plugins = [
    ["allOpen", /all-?open/],
    ["noArg", /no-?arg/],
  ] as const;
  return plugins
    .filter(([, pattern]) => mentions(pattern))
    .map(([plugin]) => ({ plugin, name: undefined, certain: false }));
}

export function triggersOf(
  plugin: CompilerPlugin,
  all: readonly NamedTrigger[],
  kotlinVersion: string | undefined,
  understood: boolean,
): PluginTriggers {
  const annotations = new Map<string, Evidence | undefined>();
  let complete = understood;
  for (const { name, certain, evidence, ...trigger } of all) {
    const isImplied =
      plugin === "allOpen" &&
      trigger.plugin === "noArg" &&
      name === "jpa" &&
      !isBefore(kotlinVersion, JPA_PLUGIN_OPENS);
    if (trigger.plugin !== plugin && !isImplied) continue;
    if (name === undefined || !certain || (isImplied && kotlinVersion === undefined)) {
      complete = false;
      continue;
    }
    const names = [...(PRESETS.get(name) ?? [name])];
    if (name === "jpa" && !isBefore(kotlinVersion, JAKARTA_PRESENT_IN)) names.push(...jpaAnnotationsIn("jakarta"));
    else if (name === "jpa" && isBefore(JAKARTA_ABSENT_IN, kotlinVersion ?? "")) complete = false;
    for (const each of names) if (!annotations.has(each)) annotations.set(each, evidence);
  }
  return { annotations, complete };
}

/** The presets whose annotations are all among these, and the annotations that are left. */
export function foldPresets(annotations: Iterable<string>): { presets: Map<string, string>; others: string[] } {
  const left = new Set(annotations);
  const presets = new Map<string, string>();
  for (const [preset, names] of PRESETS) {
    const all = preset === "jpa" ? [...names, ...jpaAnnotationsIn("jakarta")] : names;
    if (!all.every((name) => left.has(name))) continue;
    presets.set(preset, all[0] ?? "");
    for (const name of all) left.delete(name);
  }
  return { presets, others: [...left] };
}
