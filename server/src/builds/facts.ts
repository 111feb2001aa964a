import type { Span } from "../syntax/span";

/** `no` is stated only where the whole build of the module was understood. */
export type Truth = "yes" | "no" | "unknown";

/** The line of a build or settings file that a fact was read from. */
export interface Evidence {
  path: string;
  span: Span;
}

export interface Fact<Value> {
  value: Value;
  evidence?: Evidence;
}

export interface Dependency {
  group: string;
  artifact: string;
  /** Absent where a BOM or an unreadable expression gives it. */
  version?: string;
  testOnly: boolean;
  evidence: Evidence;
}

/** The annotations that trigger the all-open or the no-arg compiler plugin, presets expanded. */
export interface PluginTriggers {
  annotations: ReadonlyMap<string, Evidence | undefined>;
  /** False where something unread may add more. */
  complete: boolean;
}

export type JvmDefaultMode = "disable" | "enable" | "no-compatibility";

export type AnnotationDefaultTarget = "first-only" | "param-property";

export const LIBRARIES = [
  "kotlin-reflect",
  "spring",
  "spring-boot",
  "spring-web",
  "spring-jdbc",
  "spring-jpa",
  "spring-data",
  "spring-redis",
  "r2dbc",
  "jdbi",
  "hibernate",
  "hibernate-enhancement",
  "micronaut-data",
  "quarkus",
  "mybatis",
  "mybatis-plus",
  // Either generation, and either generation's Kotlin module. A build can have both.
  "jackson",
  "jackson-kotlin",
  "jackson2",
  "jackson2-kotlin",
  "jackson3",
  "jackson3-kotlin",
  "jackson-parameter-names",
  "gson",
  "moshi",
  "moshi-kotlin",
  "moshi-codegen",
  "firestore",
  "retrofit",
  "modelmapper",
  "guice",
  "dagger",
  "bean-validation",
  "reflections",
  "junit4",
  "junit-jupiter",
  "testng",
  "mockito",
  "groovy",
  "compose",
  "android",
] as const;

export type Library = (typeof LIBRARIES)[number];

export interface LibraryFact extends Fact<Truth> {
  /** Stated directly, or implied by a starter or by Spring Boot's version. */
  version?: string;
}

/** What the build says about the code in one source set, with the settings' overrides applied. */
export interface BuildFacts {
  /** Absent where no build file governs the code. */
  buildFile?: { path: string; system: "gradle-kotlin" | "gradle-groovy" | "maven" };
  /** The module's folder, also where it has no build file of its own. */
  moduleDirectory?: string;
  /** The folders of the workspace modules that its main code depends on directly. */
  moduleDependencies: readonly string[];
  /** As Gradle names it: `main`, `test`, `jvmMain`. Absent for a file outside `src/`. */
  sourceSet?: string;
  /** Whether every plugin, parent and script that shapes the module was read. */
  understood: boolean;
  /** What was not read, and so may add to what was. */
  unread: readonly Fact<string>[];
  targetsJvm: Fact<Truth>;
  /** Undefined where unknown; the newest compiler is then assumed. */
  kotlinVersion: Fact<string | undefined>;
  /** Set only where the build pins `languageVersion`. */
  languageVersion: Fact<string | undefined>;
  /** The suffix of `internal` members' names. */
  moduleName: Fact<string | undefined>;
  javaParameters: Fact<Truth>;
  /** `default` where the build is known to leave it to the compiler. */
  jvmDefault: Fact<JvmDefaultMode | "default" | "unknown">;
  annotationDefaultTarget: Fact<AnnotationDefaultTarget | "default" | "unknown">;
  /** `-Xemit-jvm-type-annotations`. */
  typeAnnotations: Fact<Truth>;
  allOpen: PluginTriggers;
  noArg: PluginTriggers;
  /** Whether the no-arg plugin's constructors run the initialisers. */
  invokeInitializers: Fact<Truth>;
  /** Whether the compiler plugin of kotlinx.serialization is applied. */
  serializationPlugin: Fact<Truth>;
  parcelizePlugin: Fact<Truth>;
  libraries: Readonly<Record<Library, LibraryFact>>;
  dependencies: readonly Dependency[];
}
