/** A POM's dependencies, with what it inherits and what dependency management says of them. */
import { posix } from "node:path";
import { elementsAt, xmlOf } from "../../config/formats/xml";
import type { ProjectFile } from "../../store/files";
import { importBom, pinVersion } from "../boms";
import { plainVersion, type Declared, type Module } from "../module";
import { evidenceOf, Lineage, pomNamed } from "./lineage";

interface Entry extends Declared {
  /** What Maven tells two entries apart by. */
  key: string;
  group?: string;
  artifact?: string;
  version?: string;
  /** Whether it states a version, which may be one that cannot be read. */
  hasVersion: boolean;
  scope?: string;
  isOptional: boolean;
  exclusions: Module["exclusions"];
}

export function readDependencies(lineage: Lineage, own: ProjectFile, module: Module): void {
  const managed = managedEntries(lineage, own, module, new Set([own]));
  for (const { group = "", artifact = "", version, evidence } of managed.values())
    pinVersion(module, { group, artifact, version, evidence });

  for (const entry of entriesAt(lineage)) {
    const { group, artifact, exclusions, certain, evidence } = entry;
    const defaults = managed.get(entry.key);
    const scope = entry.scope ?? defaults?.scope;
    const testOnly = scope === "test";
    const isPrivate = scope === "provided" || entry.isOptional;
    const version = entry.hasVersion ? entry.version : defaults?.version;
    const sibling = pomNamed(own, group, artifact);
    module.exclusions.push(...exclusions, ...(defaults?.exclusions ?? []));
    if (sibling)
      module.moduleDependencies.push({ directory: posix.dirname(sibling.path), testOnly, certain, evidence });
    else if (!group || !artifact) module.unreadDependencies.push({ testOnly, evidence });
    else module.dependencies.push({ group, artifact, version, testOnly, isPrivate, certain, evidence });
  }
}

/** The POM's own entries win over those of the BOMs that it imports, and an earlier BOM over a later one. */
function managedEntries(
  lineage: Lineage,
  own: ProjectFile,
  module: Module,
  seen: Set<ProjectFile>,
): Map<string, Entry> {
  const entries = entriesAt(lineage, "dependencyManagement");
  const managed = new Map<string, Entry>();
  for (const entry of entries.filter(({ scope }) => scope !== "import")) {
    const isUnsure = !entry.certain && managed.get(entry.key)?.version !== entry.version;
    managed.set(entry.key, isUnsure ? { ...entry, version: undefined } : entry);
  }
  for (const { group = "", artifact = "", ...entry } of entries.filter(({ scope }) => scope === "import")) {
    importBom(module, { group, artifact, ...entry });
    const bom = pomNamed(own, group, artifact);
    const root = bom && !seen.has(bom) && xmlOf(bom).root;
    if (!bom || !root) continue;
    for (const [key, imported] of managedEntries(new Lineage(bom, root), bom, module, seen.add(bom)))
      if (!managed.has(key)) managed.set(key, imported);
  }
  return managed;
}

/** An entry replaces the one of the same key that it inherits. */
function entriesAt(lineage: Lineage, ...path: string[]): Entry[] {
  const entries = new Map<string, Entry[]>();
  for (const { file, element: section, certain } of lineage.sections) {
    for (const element of elementsAt(section, ...path, "dependencies", "dependency")) {
      const part = (name: string, of = element) => lineage.childValue(of, name);
      const [group, artifact, evidence] = [part("groupId"), part("artifactId"), evidenceOf(file, element)];
      const key =
        group && artifact
          ? [group, artifact, part("type") ?? "jar", part("classifier")].join()
          : `${file.path} ${element.span.start}`;
      const entry: Entry = {
        key,
        group,
        artifact,
        version: plainVersion(part("version")),
        hasVersion: elementsAt(element, "version").length > 0,
        scope: part("scope"),
        isOptional: part("optional") === "true",
        exclusions: elementsAt(element, "exclusions", "exclusion").map((each) => ({
          group: part("groupId", each)?.replace("*", "") ?? "",
          artifact: part("artifactId", each)?.replace("*", "") ?? "",
        })),
        certain,
        evidence,
      };
      entries.set(key, [...(certain ? [] : (entries.get(key) ?? [])), entry]);
    }
  }
  return [...entries.values()].flat();
}
