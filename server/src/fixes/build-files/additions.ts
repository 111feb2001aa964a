/** What can be added to a build, under the names that Gradle and Maven have for it. */
import { BOOT_BOM } from "../../builds/boms";
import type { Module } from "../../builds/module";
import { versionsOfBoot } from "../../builds/spring-boot";
import { isBefore } from "../../builds/versions";

export const KOTLIN_GROUP = "org.jetbrains.kotlin";

/** A preset and the general plugin behind it share a `jar`: `kotlin-<jar>` in Gradle, `kotlin-maven-<jar>` in Maven. */
export const PLUGINS = {
  spring: { gradle: "spring", maven: "spring", jar: "allopen" },
  allOpen: { gradle: "allopen", maven: "all-open", jar: "allopen" },
  jpa: { gradle: "jpa", maven: "jpa", jar: "noarg" },
  noArg: { gradle: "noarg", maven: "no-arg", jar: "noarg" },
} as const;

export type PluginName = keyof typeof PLUGINS;

export interface Artifact {
  group: string;
  name: string;
  /** `kotlin`: the compiler's own. `managed`: a BOM gives it. Else that of a dependency which the module has. */
  version: "kotlin" | "managed" | { value: string; like: Module["dependencies"][number] };
}

export const KOTLIN_REFLECT: Artifact = { group: KOTLIN_GROUP, name: "kotlin-reflect", version: "kotlin" };

/** From each Jackson version, the Kotlin that its module is compiled with. An older compiler may not read it. */
const KOTLIN_OF_JACKSON = [
  ["2.21", "2.1"],
  ["2.20", "2.0"],
  ["2.19", "1.9"],
  ["2.18", "1.8"],
  ["2.17", "1.7"],
  ["2.16", "1.6"],
  ["2.13", "1.5"],
  ["2.12", "1.4"],
] as const;

/** The module must match the version of Jackson that is there. */
export function jacksonKotlinModule(module: Module, major: 2 | 3): Artifact | undefined {
  const family = major === 2 ? "com.fasterxml.jackson" : "tools.jackson";
  const artifact = { group: `${family}.module`, name: "jackson-module-kotlin" };
  const like = module.dependencies.find(
    ({ group, artifact }) => group === `${family}.core` && artifact === "jackson-databind",
  );
  const boot = module.boms.includes(BOOT_BOM) ? module.managedVersions["spring-boot"]?.value : undefined;
  const managed = module.managedVersions[`jackson${major}`]?.value ?? (boot && versionsOfBoot(boot)[`jackson${major}`]);
  const hasBom = module.boms.includes(`${family}:jackson-bom`) || (boot !== undefined && managed !== undefined);
  // Patches of databind alone have a fourth number.
  const value = /^\d+\.\d+\.\d+(?=\.\d+$|$)/.exec(like?.version ?? "")?.[0];

  const needed = KOTLIN_OF_JACKSON.find(([jackson]) => !isBefore(value ?? managed, jackson))?.[1];
  if (needed && isBefore(module.kotlinVersion?.value, needed)) return undefined;
  if (like && value) return { ...artifact, version: { value, like } };
  return hasBom ? { ...artifact, version: "managed" } : undefined;
}
