import type { Library } from "./facts";
import { plainVersion, type Declared, type Module } from "./module";

export const BOOT_BOM = "org.springframework.boot:spring-boot-dependencies";

/** The library whose version each BOM has, by artifact. */
const BOMS = new Map<string, Library>([
  ["spring-boot-dependencies", "spring-boot"],
  ["spring-framework-bom", "spring"],
  ["jackson-bom", "jackson"],
  ["hibernate-platform", "hibernate"],
  ["mybatis-plus-bom", "mybatis-plus"],
  ["quarkus-bom", "quarkus"],
]);

export function importBom(module: Module, bom: Declared & { group: string; artifact: string; version?: string }): void {
  const [library, value] = [BOMS.get(bom.artifact), plainVersion(bom.version)];
  if (library && value) module.managedVersions[library] ??= { value, evidence: bom.evidence };
  if (bom.certain) module.boms.push(`${bom.group}:${bom.artifact}`);
}
