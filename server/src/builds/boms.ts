import type { Dependency, Fact, Library } from "./facts";
import { generationsOf } from "./jackson";
import { knownArtifact } from "./known-artifacts";
import { VERSION_PROPERTIES } from "./spring-boot";
import { plainVersion, type Declared, type Module } from "./module";

export const BOOT_BOM = "org.springframework.boot:spring-boot-dependencies";

/** The library whose version each BOM has, by artifact. */
const BOMS = new Map<string, Library>([
  ["spring-boot-dependencies", "spring-boot"],
  ["spring-framework-bom", "spring"],
  ["jackson-bom", "jackson"],
  ["junit-bom", "junit-jupiter"],
  ["mockito-bom", "mockito"],
  ["groovy-bom", "groovy"],
  ["jdbi3-bom", "jdbi"],
  ["retrofit-bom", "retrofit"],
  ["hibernate-platform", "hibernate"],
  ["mybatis-plus-bom", "mybatis-plus"],
  ["quarkus-bom", "quarkus"],
]);

export function importBom(module: Module, bom: Declared & { group: string; artifact: string; version?: string }): void {
  const [library, value] = [BOMS.get(bom.artifact), plainVersion(bom.version)];
  if (library && value)
    for (const each of generationsOf(library, value))
      module.managedVersions[each] ??= { value, evidence: bom.evidence };
  if (bom.certain) module.boms.push(`${bom.group}:${bom.artifact}`);
}

/** Takes in the properties with which a build replaces a version of Boot's. */
export function replaceBootVersions(
  module: Module,
  propertyNamed: (name: string) => Fact<string | undefined> | undefined,
): void {
  for (const [name, library] of VERSION_PROPERTIES) {
    const property = propertyNamed(name);
    const value = plainVersion(property?.value);
    if (value)
      for (const each of generationsOf(library, value))
        module.managedVersions[each] = { value, evidence: property?.evidence };
  }
}

/** Takes in a version that the build sets for an artifact, however that gets onto the classpath. It wins over a BOM's. */
export function pinVersion(module: Module, pin: Omit<Dependency, "testOnly">): void {
  const [library, value] = [knownArtifact(pin).is, plainVersion(pin.version)];
  // One starter's version says nothing of the others'.
  if (!library || !value || (library === "spring-boot" && module.managedVersions[library])) return;
  module.managedVersions[library] = { value, evidence: pin.evidence };
}
