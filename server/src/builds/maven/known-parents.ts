/** What the well-known parents, which no workspace has, hand down. Each entry is from the parent's own POM. */
import type { Evidence } from "../facts";
import { versionsOfBoot } from "../spring-boot";
import { isBefore } from "../versions";
import type { Plugin, Setting } from "./merge";

export interface KnownParent {
  /** It is Spring Boot's BOM, or extends it. */
  isBoot?: boolean;
  /** Its `kotlin.version`. */
  kotlinVersion?: string;
  /** What it manages of the Kotlin plugin. */
  kotlinPlugin?: Plugin;
}

/** They say nothing about Kotlin, and add nothing to the main code's classpath. */
const INERT =
  /^(org\.sonatype\.oss:oss-parent|org\.apache:apache|com\.fasterxml:oss-parent|com\.fasterxml\.jackson:jackson-(parent|bom|base))$/;

/** Boot's parent sets `javaParameters` from this version. The first releases of 2.0 lack it, and the last have it. */
const BOOT_SETS_JAVA_PARAMETERS = "2.1";

/** From each version of Micronaut, its `kotlin.version`. Its parent does not manage the Kotlin plugin. */
const KOTLIN_OF_MICRONAUT = [
  ["5.0", undefined],
  ["4.6", "1.9.25"],
  ["4.2", "1.9.20"],
  ["4.0", "1.8.21"],
  ["3.5", "1.6.21"],
  ["3.2", "1.6.0"],
] as const;

export function knownParent(name: string, version: string | undefined, evidence: Evidence): KnownParent | undefined {
  switch (name) {
    case "org.springframework.boot:spring-boot-dependencies":
    case "org.springframework.boot:spring-boot-starter-parent": {
      const kotlinPlugin = bootsKotlinPlugin(name.endsWith("parent"), version, evidence);
      return { isBoot: true, kotlinVersion: version && versionsOfBoot(version).kotlin, kotlinPlugin };
    }
    case "io.micronaut:micronaut-parent":
    case "io.micronaut.platform:micronaut-parent":
      return { kotlinVersion: KOTLIN_OF_MICRONAUT.find(([from]) => !isBefore(version, from))?.[1] };
    default:
      return INERT.test(name) ? {} : undefined;
  }
}

function bootsKotlinPlugin(isStarter: boolean, version: string | undefined, evidence: Evidence): Plugin | undefined {
  if (isBefore(version, "2.0")) return undefined;
  const setting = (name: string, text: string, ...children: Setting[]): Setting => ({
    name,
    text,
    children,
    evidence,
    attributes: new Map(),
  });
  const plugin = { version: setting("version", "${kotlin.version}"), evidence };
  if (!isStarter) return { ...plugin, executions: new Map() };
  const javaParameters = setting("javaParameters", isBefore(version, BOOT_SETS_JAVA_PARAMETERS) ? "unknown" : "true");
  return {
    ...plugin,
    configuration: setting("configuration", "", javaParameters),
    executions: new Map(["compile", "test-compile"].map((goal) => [goal, { goals: [goal], phase: goal }])),
  };
}
