/** The versions that Spring Boot and the MyBatis starter bring. */
import type { Library } from "./facts";
import { isBefore } from "./versions";

/** From the BOM of each line's first release. Later releases of a line move patch versions, and at times Hibernate's minor one. */
const BOOT_LINES: Partial<
  Record<string, readonly [spring: string, hibernate: string, jackson: string, kotlin?: string]>
> = {
  "1.5": ["4.3", "5.0", "2.8"],
  "2.0": ["5.0", "5.2", "2.9", "1.2.21"],
  "2.1": ["5.1", "5.3", "2.9", "1.2.71"],
  "2.2": ["5.2", "5.4", "2.10", "1.3.50"],
  "2.3": ["5.2", "5.4", "2.11", "1.3.72"],
  "2.4": ["5.3", "5.4", "2.11", "1.4.10"],
  "2.5": ["5.3", "5.4", "2.12", "1.5.0"],
  "2.6": ["5.3", "5.6", "2.13", "1.6.0"],
  "2.7": ["5.3", "5.6", "2.13", "1.6.21"],
  "3.0": ["6.0", "6.1", "2.14", "1.7.21"],
  "3.1": ["6.0", "6.2", "2.15", "1.8.21"],
  "3.2": ["6.1", "6.3", "2.15", "1.9.20"],
  "3.3": ["6.1", "6.5", "2.17", "1.9.24"],
  "3.4": ["6.2", "6.6", "2.18", "1.9.25"],
  "3.5": ["6.2", "6.6", "2.19", "1.9.25"],
  "4.0": ["7.0", "7.1", "3.0", "2.2.21"],
  "4.1": ["7.0", "7.4", "3.1", "2.3.21"],
  "4.2": ["7.1", "7.4", "3.1", "2.4.21"],
};

/** Boot 4 manages both generations. */
const JACKSON_2_BESIDE_3: Partial<Record<string, string>> = { "4.0": "2.20", "4.1": "2.21", "4.2": "2.21" };

const TEST_LIBRARIES: Partial<Record<string, readonly [jupiter: string, mockito: string, groovy: string]>> = {
  "2.0": ["5.1", "2.15", "2.4"],
  "2.1": ["5.3", "2.23", "2.5"],
  "2.2": ["5.5", "3.1", "2.5"],
  "2.3": ["5.6", "3.3", "2.5"],
  "2.4": ["5.7", "3.6", "2.5"],
  "2.5": ["5.7", "3.9", "3.0"],
  "2.6": ["5.8", "4.0", "3.0"],
  "2.7": ["5.8", "4.5", "3.0"],
  "3.0": ["5.9", "4.8", "4.0"],
  "3.1": ["5.9", "5.3", "4.0"],
  "3.2": ["5.10", "5.7", "4.0"],
  "3.3": ["5.10", "5.11", "4.0"],
  "3.4": ["5.11", "5.14", "4.0"],
  "3.5": ["5.12", "5.17", "4.0"],
  "4.0": ["6.0", "5.20", "5.0"],
  "4.1": ["6.0", "5.23", "5.0"],
  "4.2": ["6.1", "5.24", "5.1"],
};

/** The properties with which a build replaces a version of Boot's. */
export const VERSION_PROPERTIES: readonly (readonly [string, Library])[] = [
  ["spring-framework.version", "spring"],
  ["hibernate.version", "hibernate"],
  ["jackson-bom.version", "jackson"],
  ["jackson-2-bom.version", "jackson2"],
  ["junit-jupiter.version", "junit-jupiter"],
  ["mockito.version", "mockito"],
  ["groovy.version", "groovy"],
];

export function versionsOfBoot(bootVersion: string): Partial<Record<Library | "kotlin", string>> {
  const line = bootVersion.split(".", 2).join(".");
  const [spring, hibernate, jackson, kotlin] = BOOT_LINES[line] ?? [];
  // Spring Data's modules have had Boot's own numbers since 2.0.
  const data = kotlin === undefined ? undefined : line;
  const [jackson2, jackson3] = isBefore(bootVersion, "4") ? [jackson] : [JACKSON_2_BESIDE_3[line], jackson];
  const [jupiter, mockito, groovy] = TEST_LIBRARIES[line] ?? [];
  return {
    spring,
    hibernate,
    jackson,
    jackson2,
    jackson3,
    "spring-data": data,
    "junit-jupiter": jupiter,
    mockito,
    groovy,
    kotlin,
  };
}

const MYBATIS_OF_STARTER: Partial<Record<string, string>> = {
  "1.1.1": "3.4.0",
  "1.2.0": "3.4.2",
  "1.3.0": "3.4.4",
  "1.3.1": "3.4.5",
  "1.3.2": "3.4.6",
  "2.0.0": "3.5.0",
  "2.0.1": "3.5.1",
  "2.1.0": "3.5.2",
  "2.1.1": "3.5.3",
  "2.1.2": "3.5.4",
  "2.1.3": "3.5.5",
  "2.1.4": "3.5.6",
  "2.2.0": "3.5.7",
  "2.2.1": "3.5.9",
  "2.2.2": "3.5.9",
  "2.3.0": "3.5.11",
  "2.3.1": "3.5.13",
  "2.3.2": "3.5.14",
  "3.0.0": "3.5.11",
  "3.0.1": "3.5.11",
  "3.0.2": "3.5.13",
  "3.0.3": "3.5.14",
  "3.0.4": "3.5.17",
  "3.0.5": "3.5.19",
  "4.0.0": "3.5.19",
  "4.0.1": "3.5.19",
  "4.1.0": "3.5.19",
};

export function myBatisOfStarter(starterVersion: string): string | undefined {
  return MYBATIS_OF_STARTER[starterVersion];
}
