/** What a module's build declares, in one form for Gradle and Maven. The facts of its source sets are drawn from this. */
import type { BuildFacts, Dependency, Evidence, Fact, Library } from "./facts";

export interface Declared {
  /** False under a condition that cannot be decided. */
  certain: boolean;
  evidence: Evidence;
}

/** What compiler plugins add to the options, each "true" or "false". */
export type PluginSwitch = "invokeInitializers" | "serializationPlugin" | "parcelizePlugin";

export interface CompilerOption extends Declared {
  /** `argument` is a free compiler argument. */
  name: "argument" | "javaParameters" | "jvmDefault" | "languageVersion" | "moduleName" | PluginSwitch;
  /** Undefined where it cannot be read. */
  value: string | undefined;
  /** Absent where it holds for all code. */
  only?: "main" | "test";
}

export type CompilerPlugin = "allOpen" | "noArg";

export interface Trigger extends Declared {
  plugin: CompilerPlugin;
  /** An annotation or a preset; undefined where it cannot be read. */
  name: string | undefined;
  only?: "main" | "test";
}

export interface DeclaredDependency extends Dependency, Declared {
  /** It does not reach the modules that depend on this one. */
  isPrivate: boolean;
}

export interface ModuleDependency extends Declared {
  directory: string;
  testOnly: boolean;
}

export interface Module {
  directory: string;
  buildFile?: BuildFacts["buildFile"];
  /** Plugins, parents and scripts that were not read, each as a clause. */
  unread: Fact<string>[];
  platform?: Fact<"jvm" | "android" | "multiplatform" | "js">;
  /** The targets of a multiplatform module: `jvm("desktop")` has the value `jvm` and the name `desktop`. */
  targets: (Fact<string> & { name: string })[];
  /** The folders that the build names as sources. They may lie outside the module. */
  sourceFolders: { folder: string; sourceSet: string }[];
  /** Where it names one that may lie outside it, and that cannot be worked out. */
  unreadSourceFolder?: Evidence;
  kotlinVersion?: Fact<string>;
  /** In the order in which they take effect. */
  options: CompilerOption[];
  /** Where the `jpa` preset stands for no-arg, it stands for all-open too from the version that made it so. */
  triggers: Trigger[];
  dependencies: DeclaredDependency[];
  /** Local jars, and dependencies whose coordinates cannot be read. */
  unreadDependencies: { testOnly: boolean; evidence: Evidence }[];
  moduleDependencies: ModuleDependency[];
  /** Either part may be empty, for any. */
  exclusions: { group: string; artifact: string }[];
  /** The BOMs that give its main dependencies their versions, each as `group:artifact`. */
  boms: string[];
  /** Libraries that a plugin stands for. */
  pluginLibraries: ({ library: Library } & Declared)[];
  /** Versions that a plugin, a parent, a BOM or a property sets for a library, should it be there. */
  managedVersions: Partial<Record<Library, Fact<string>>>;
  /** Versions that constraints ask for, and that a later one may replace. */
  leastVersions: Partial<Record<Library, string>>;
  /** The compiler's module name for a source set, where the build sets none. */
  defaultModuleName(sourceSet: string, kotlinVersion: string | undefined): Fact<string | undefined>;
}

export function emptyModule(directory: string): Module {
  return {
    directory,
    unread: [],
    targets: [],
    sourceFolders: [],
    options: [],
    triggers: [],
    dependencies: [],
    unreadDependencies: [],
    moduleDependencies: [],
    exclusions: [],
    boms: [],
    pluginLibraries: [],
    managedVersions: {},
    leastVersions: {},
    defaultModuleName: () => ({ value: undefined }),
  };
}

/** Notes an annotation processor by its artifact's name, which is undefined where it cannot be read. */
export function addProcessor(module: Module, artifact: string | undefined, { certain, evidence }: Declared): void {
  if (artifact === undefined || artifact === "moshi-kotlin-codegen")
    module.pluginLibraries.push({ library: "moshi-codegen", certain: certain && artifact !== undefined, evidence });
}

/** A plain version, not a range, a `+` or something left unresolved. */
export function plainVersion(text: string | undefined): string | undefined {
  return text !== undefined && /^\d+(\.\d+)+([.-][\w.-]+)?$/.test(text) ? text : undefined;
}
