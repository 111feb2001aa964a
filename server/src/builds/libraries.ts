/** Which libraries a source set has, through its own dependencies and those of the modules that it depends on. */
import { LIBRARIES, type BuildFacts, type Library, type LibraryFact } from "./facts";
import { generationsOf, withEitherJackson } from "./jackson";
import { EXCLUSION_WORDS, knownArtifact, RELEASED_WITH } from "./known-artifacts";
import type { DeclaredDependency, Module } from "./module";
import { myBatisOfStarter, versionsOfBoot } from "./spring-boot";
import { isBefore } from "./versions";

/** These come with a plugin of the module's own, and no dependency brings them unseen. */
const PLUGIN_BORNE: readonly Library[] = ["android", "quarkus", "hibernate-enhancement", "moshi-codegen"];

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
  const boot =
    module.managedVersions["spring-boot"]?.value ??
    dependencies.find((each) => each.certain && each.version && knownArtifact(each).is === "spring-boot")?.version;
  const implied = boot === undefined ? {} : versionsOfBoot(boot);
  const found = new Map<Library, LibraryFact>();
  const brought: Partial<Record<Library, string>> = {};
  const possible = new Set<Library>();
  const note = (library: Library, certain: boolean, fact: Omit<LibraryFact, "value">) => {
    const known = found.get(library);
    if (!certain) for (const each of [library, ...generationsOf(library)]) possible.add(each);
    else if (!known || (fact.version && !known.version)) found.set(library, { value: "yes", ...fact });
  };
  let mayHoldAnything = classpath.isOpen;
  for (const { certain, evidence, version, ...coordinates } of dependencies) {
    const { is, mayBring = [] } = knownArtifact(coordinates);
    if (is) note(is, certain, { evidence, version });
    if (mayBring === "anything") mayHoldAnything = true;
    else for (const library of mayBring) note(library, false, {});
  }
  for (const { library, certain, evidence } of module.pluginLibraries) note(library, certain, { evidence });
  for (const { certain, evidence, version, ...coordinates } of dependencies) {
    const { is, brings = [], fromBoot } = knownArtifact(coordinates);
    const later = fromBoot && boot !== undefined && !isBefore(boot, fromBoot.version) ? [fromBoot.brings] : [];
    for (const named of [...brings, ...later]) {
      // A starter brings the Jackson of its own line of Boot.
      const [only, other] = generationsOf(named, implied.jackson);
      if (other) note(named, false, {});
      const library = other || !only ? named : only;
      const isExcluded = classpath.exclusions.some(
        ({ group, artifact }) => group + artifact === "" || EXCLUSION_WORDS[library]?.test(`${group}:${artifact}`),
      );
      const isStarter = library === "mybatis" && coordinates.artifact === "mybatis-spring-boot-starter";
      const isKin = is !== undefined && RELEASED_WITH[is] === library;
      const itsVersion = isStarter && version ? myBatisOfStarter(version) : isKin ? version : undefined;
      if (itsVersion && certain) brought[library] ??= itsVersion;
      note(library, certain && !isExcluded, { evidence });
    }
  }

  const factOf = (library: Library): LibraryFact => {
    const fact = found.get(library);
    const mayBeThere = !understood || possible.has(library) || (mayHoldAnything && !PLUGIN_BORNE.includes(library));
    if (!fact && !mayBeThere) return { value: "no" };
    const lead = RELEASED_WITH[library] ?? library;
    const managed = module.managedVersions[library] ?? module.managedVersions[lead];
    // A version on one of Boot's artifacts, such as a tool, does not outweigh that of its parent or plugin.
    const own = library === "spring-boot" ? boot : fact?.version;
    const stated = own ?? managed?.value ?? implied[lead] ?? brought[lead] ?? found.get(lead)?.version;
    const least = module.leastVersions[library];
    const version = least && (stated === undefined || isBefore(stated, least)) ? least : stated;
    return { value: "unknown", ...fact, ...(version && { version }) };
  };
  return withEitherJackson(
    Object.fromEntries(LIBRARIES.map((library) => [library, factOf(library)])) as BuildFacts["libraries"],
  );
}
