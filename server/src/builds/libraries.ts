/** Which libraries a source set has, through its own dependencies and those of the modules that it depends on. */
import { LIBRARIES, type BuildFacts, type Fact, type Library, type LibraryFact } from "./facts";
import { EXCLUSION_WORDS, knownArtifact } from "./known-artifacts";
import type { DeclaredDependency, Module } from "./module";
import { myBatisOfStarter, versionsOfBoot } from "./spring-boot";

/** These come with a plugin of the module's own, and no dependency brings them unseen. */
const PLUGIN_BORNE: readonly Library[] = ["android", "quarkus", "hibernate-enhancement"];

export interface Classpath {
  module: Module;
  /** The module's own first. */
  dependencies: DeclaredDependency[];
  exclusions: Module["exclusions"];
  /** Whether there is more on it than `dependencies`. */
  isOpen: boolean;
}

export function classpathOf(
  module: Module,
  isTest: boolean,
  moduleAt: (folder: string) => Module | undefined,
): Classpath {
  const classpath: Classpath = { module, dependencies: [], exclusions: [], isOpen: false };
  const reached = new Map([[module, true]]);
  for (const [each, certain] of reached) {
    const counts = ({ testOnly }: { testOnly: boolean }) => !testOnly || (isTest && each === module);
    for (const dependency of each.dependencies.filter(counts)) {
      if (each === module || !dependency.isPrivate)
        classpath.dependencies.push(certain ? dependency : { ...dependency, certain });
    }
    classpath.exclusions.push(...each.exclusions);
    // A module of Java alone has no Kotlin plugin, and no evidence for that: its dependencies are still all there.
    if (each.unreadDependencies.some(counts) || (each !== module && each.unread.some(({ evidence }) => evidence)))
      classpath.isOpen = true;
    for (const dependency of each.moduleDependencies.filter(counts)) {
      const next = moduleAt(dependency.directory);
      if (!next) classpath.isOpen = true;
      else if (!reached.has(next)) reached.set(next, certain && dependency.certain);
    }
  }
  return classpath;
}

export function librariesOn(classpath: Classpath, understood: boolean): BuildFacts["libraries"] {
  const { module, dependencies } = classpath;
  const found = new Map<Library, LibraryFact>();
  const possible = new Set<Library>();
  const note = (library: Library, certain: boolean, fact: Omit<LibraryFact, "value">) => {
    const known = found.get(library);
    if (!certain) possible.add(library);
    else if (!known || (fact.version && !known.version)) found.set(library, { value: "yes", ...fact });
  };
  let mayHoldAnything = classpath.isOpen;
  for (const { certain, evidence, version, ...coordinates } of dependencies) {
    const { is, mayBring = [] } = knownArtifact(coordinates);
    if (is) note(is, certain, { evidence, version });
    if (mayBring === "anything") mayHoldAnything = true;
    else for (const library of mayBring) possible.add(library);
  }
  for (const { library, certain, evidence } of module.pluginLibraries) note(library, certain, { evidence });
  for (const { certain, evidence, version, ...coordinates } of dependencies) {
    const isStarter = coordinates.artifact === "mybatis-spring-boot-starter";
    for (const library of knownArtifact(coordinates).brings ?? []) {
      const isExcluded = classpath.exclusions.some(
        ({ group, artifact }) => group + artifact === "" || EXCLUSION_WORDS[library]?.test(`${group}:${artifact}`),
      );
      note(library, certain && !isExcluded, {
        evidence,
        version: library === "mybatis" && isStarter && version ? myBatisOfStarter(version) : undefined,
      });
    }
  }

  const boot: Fact<string | undefined> | undefined = module.managedVersions["spring-boot"];
  const bootVersion = boot?.value ?? found.get("spring-boot")?.version;
  const implied = bootVersion === undefined ? {} : versionsOfBoot(bootVersion);
  const factOf = (library: Library): LibraryFact => {
    const fact = found.get(library);
    const mayBeThere = !understood || possible.has(library) || (mayHoldAnything && !PLUGIN_BORNE.includes(library));
    if (!fact && !mayBeThere) return { value: "no" };
    const managed = module.managedVersions[library === "jackson-kotlin" ? "jackson" : library];
    const version = fact?.version ?? managed?.value ?? implied[library];
    return { value: "unknown", ...fact, ...(version && { version }) };
  };
  return Object.fromEntries(LIBRARIES.map((library) => [library, factOf(library)])) as BuildFacts["libraries"];
}
