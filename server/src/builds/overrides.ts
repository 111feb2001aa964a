/** The build facts that settings state, each with the line of the settings file that states it. */
import type { BuildOverrides, SettingsLayer } from "../config/settings";
import {
  LIBRARIES,
  type BuildFacts,
  type Evidence,
  type Fact,
  type Library,
  type LibraryFact,
  type Truth,
} from "./facts";
import { withStatedJackson } from "./jackson";
import type { PluginSwitch } from "./module";
import { triggersOf } from "./presets";

export class Overrides {
  constructor(private readonly layers: readonly SettingsLayer[]) {}

  get<Key extends keyof BuildOverrides>(key: Key): Fact<NonNullable<BuildOverrides[Key]>> | undefined {
    return this.find(key, (build) => build[key]);
  }

  /** `understood` and `kotlinVersion` bear on how the rest is drawn, and so are asked for before. */
  applyTo(facts: Omit<BuildFacts, "libraries">): Omit<BuildFacts, "libraries"> {
    const triggers = (plugin: "allOpen" | "noArg") => {
      const { value, evidence } = this.get(plugin) ?? {};
      const named = value?.map((name) => ({ plugin, name, certain: true, evidence }));
      return named ? triggersOf(plugin, named, undefined, true) : facts[plugin];
    };
    const truth = (key: "targetsJvm" | "javaParameters" | "typeAnnotations" | PluginSwitch) =>
      asTruth(this.get(key)) ?? facts[key];
    return {
      ...facts,
      languageVersion: this.get("languageVersion") ?? facts.languageVersion,
      moduleName: this.get("moduleName") ?? facts.moduleName,
      targetsJvm: truth("targetsJvm"),
      javaParameters: truth("javaParameters"),
      typeAnnotations: truth("typeAnnotations"),
      invokeInitializers: truth("invokeInitializers"),
      serializationPlugin: truth("serializationPlugin"),
      parcelizePlugin: truth("parcelizePlugin"),
      jvmDefault: this.get("jvmDefault") ?? facts.jvmDefault,
      annotationDefaultTarget: this.get("annotationDefaultTarget") ?? facts.annotationDefaultTarget,
      allOpen: triggers("allOpen"),
      noArg: triggers("noArg"),
    };
  }

  applyToLibraries(read: BuildFacts["libraries"]): BuildFacts["libraries"] {
    const libraries: Partial<Record<Library, LibraryFact>> = {};
    for (const library of LIBRARIES) {
      const stated = this.find(library, (build) => build.libraries?.[library]);
      if (!stated) continue;
      const { value, evidence } = stated;
      const version = typeof value === "string" ? value : read[library].version;
      libraries[library] = value ? { value: "yes", evidence, version } : { value: "no", evidence };
    }
    return withStatedJackson(read, libraries);
  }

  private find<Value>(key: string, read: (build: BuildOverrides) => Value): Fact<NonNullable<Value>> | undefined {
    for (const layer of this.layers.toReversed()) {
      const value = read(layer.values.build ?? {});
      if (value !== undefined && value !== null) return { value, evidence: evidenceIn(layer, key) };
    }
    return undefined;
  }
}

function evidenceIn({ file }: SettingsLayer, key: string): Evidence | undefined {
  const start = file?.text.search(RegExp(`"${key}"\\s*:`)) ?? -1;
  return file && start >= 0 ? { path: file.path, span: { start, end: start + key.length + 2 } } : undefined;
}

function asTruth(fact: Fact<boolean> | undefined): Fact<Truth> | undefined {
  return fact && { ...fact, value: fact.value ? "yes" : "no" };
}
