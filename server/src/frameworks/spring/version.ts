import { factsOf } from "../../builds";
import type { LibraryFact } from "../../builds/facts";
import { versionsOfBoot } from "../../builds/spring-boot";
import type { SourceFile } from "../../store/files";

export function isBoot(file: SourceFile): boolean {
  return factsOf(file).libraries["spring-boot"].value === "yes";
}

/** The Spring release for code that is seen to use Spring. Boot's version decides it, whatever brings the jars. */
export function springReleaseOf(file: SourceFile): Pick<LibraryFact, "version" | "evidence"> {
  const { spring, "spring-boot": boot } = factsOf(file).libraries;
  if (spring.version !== undefined || boot.version === undefined) return spring;
  return { version: versionsOfBoot(boot.version).spring, evidence: boot.evidence };
}
