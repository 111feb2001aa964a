/** Judges the model on a released library: its sources jar against its binary jar. */
import { basename } from "node:path";
import type { JvmDefaultMode } from "../../../server/src/builds/facts";
import { jvmClassesOf, type JvmClass } from "../../../server/src/jvm";
import { hasLibraryAncestor } from "../../../server/src/resolve/hierarchy";
import { projectOf } from "../../support/project";
import { artifactsOf } from "../support/toolchain";
import { classFilesInJar, moduleNameInJar, sourcesInJar } from "./archives";
import { compare, type Comparison } from "./comparison";
import { listClassFiles, listModel } from "./listing";

export interface Library {
  coordinate: string;
  /** What its build would have told KtLens, which a jar does not. The module's name is in the jar. */
  build: {
    kotlinVersion: string;
    languageVersion?: string;
    jvmDefault?: JvmDefaultMode;
    allOpen?: string[];
    noArg?: string[];
  };
}

export const LIBRARIES: Library[] = [
  { coordinate: "com.squareup.okhttp3:okhttp:4.12.0", build: { kotlinVersion: "1.8.21" } },
  {
    coordinate: "com.squareup.okhttp3:okhttp-jvm:5.5.1",
    build: { kotlinVersion: "2.2.21", languageVersion: "2.1", jvmDefault: "no-compatibility" },
  },
  {
    coordinate: "com.squareup:kotlinpoet-jvm:2.4.0",
    build: { kotlinVersion: "2.4.20", jvmDefault: "no-compatibility" },
  },
  { coordinate: "org.jetbrains.exposed:exposed-core:1.6.1", build: { kotlinVersion: "2.3.20" } },
  { coordinate: "io.ktor:ktor-client-core-jvm:3.6.1", build: { kotlinVersion: "2.3.21" } },
  { coordinate: "io.arrow-kt:arrow-core-jvm:2.1.2", build: { kotlinVersion: "2.1.21", languageVersion: "2.0" } },
  { coordinate: "com.squareup.okio:okio-jvm:3.10.2", build: { kotlinVersion: "2.1.0" } },
  { coordinate: "org.ktorm:ktorm-core:3.4.1", build: { kotlinVersion: "1.4.21" } },
  { coordinate: "io.modelcontextprotocol:kotlin-sdk-core-jvm:0.8.3", build: { kotlinVersion: "2.2.21" } },
  { coordinate: "com.aallam.openai:openai-core-jvm:3.8.2", build: { kotlinVersion: "1.9.0" } },
  {
    coordinate: "com.adobe.testing:s3mock:5.2.3",
    build: { kotlinVersion: "2.4.10", languageVersion: "2.2", allOpen: ["spring"] },
  },
  { coordinate: "com.netflix.graphql.dgs:graphql-dgs:5.5.1", build: { kotlinVersion: "1.7.20", jvmDefault: "enable" } },
];

export interface Verdict extends Comparison {
  /** Files that were not read to the end. */
  unread: string[];
  /** Missing classes, and missing methods that no library supertype or plugin explains. */
  lost: string[];
}

/** One Maven run for them all. */
export function jarsOf(libraries: Library[]) {
  return artifactsOf(libraries.flatMap(({ coordinate }) => [coordinate, `${coordinate}:sources`]));
}

export function judge({ coordinate, build }: Library, jars: string[]): Verdict {
  const stem = coordinate.split(":").slice(1).join("-");
  const [binary, sources] = [".jar", "-sources.jar"].map((end) => jars.find((jar) => basename(jar) === stem + end));
  const settings = JSON.stringify({ build: { allOpen: [], noArg: [], ...build, moduleName: moduleNameInJar(binary) } });
  const project = projectOf([...sourcesInJar(sources), [".ktlens.json", settings]]);
  const files = project.sources().filter((file) => file.language === "kotlin");
  const kotlinClasses = classFilesInJar(binary).filter(({ annotations }) =>
    annotations.some(({ name }) => name === "kotlin.Metadata"),
  );
  const classes = files.flatMap(jvmClassesOf);
  const comparison = compare(listModel(classes), listClassFiles(kotlinClasses));
  const unread = files.filter((file) => file.failure ?? file.syntax.gaps.length > 0).map(({ path }) => path);
  return { ...comparison, unread, lost: lostAmong(comparison, classes) };
}

type Tally = Pick<Comparison, "total" | "exact" | "wrong">;

/** Exact, of those in the class files; and wrong, of those that the model states in full. */
export function sharesOf(tallies: Tally[]) {
  const sum = (count: (tally: Tally) => number) => tallies.reduce((total, each) => total + count(each), 0);
  const [exact, wrong] = [sum((each) => each.exact), sum((each) => each.wrong.length)];
  return { exact: exact / sum((each) => each.total), wrong: wrong / (exact + wrong) };
}

function lostAmong({ missingClasses, missing }: Comparison, classes: JvmClass[]): string[] {
  const selfContained = classes
    .filter(({ symbol, omissions }) => omissions.length === 0 && !(symbol && hasLibraryAncestor(symbol)))
    .map(({ name }) => name);
  const isLost = ([owner, , descriptor]: string[]) => descriptor.startsWith("(") && selfContained.includes(owner);
  return [
    ...missingClasses.filter((name) => !name.endsWith("$DefaultImpls")),
    ...missing.filter((line) => !line.includes(" synthetic") && isLost(line.split(" "))),
  ];
}

export function summaryOf(verdict: Verdict): string {
  const describe = (noun: string, tally: Tally & { unknown: string[] }) => {
    const [exact, wrong] = Object.values(sharesOf([tally])).map((share) => `${(100 * share).toFixed(2)}%`);
    return `${tally.total} ${noun}: ${exact} exact, ${tally.wrong.length} wrong (${wrong}), ${tally.unknown.length} unknown`;
  };
  return `${describe("members", verdict)}, ${verdict.missing.length} missing; ${describe("signatures", verdict.signatures)}`;
}
