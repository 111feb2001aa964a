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
  build: { kotlinVersion: string; languageVersion?: string; jvmDefault?: JvmDefaultMode };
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
];

export interface Verdict extends Comparison {
  /** Of the members in the class files. */
  exactShare: number;
  /** Of the members that the model states in full. */
  wrongShare: number;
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
  const settings = JSON.stringify({ build: { ...build, moduleName: moduleNameInJar(binary), allOpen: [], noArg: [] } });
  const project = projectOf([...sourcesInJar(sources), [".ktlens.json", settings]]);
  const files = project.sources().filter((file) => file.language === "kotlin");
  const kotlinClasses = classFilesInJar(binary).filter(({ annotations }) =>
    annotations.some(({ name }) => name === "kotlin.Metadata"),
  );
  const classes = files.flatMap(jvmClassesOf);
  const comparison = compare(listModel(classes), listClassFiles(kotlinClasses));
  const { exact, total, wrong } = comparison;
  const unread = files.filter((file) => file.failure ?? file.syntax.gaps.length > 0).map(({ path }) => path);
  const shares = { exactShare: exact / total, wrongShare: wrong.length / (exact + wrong.length) };
  return { ...comparison, ...shares, unread, lost: lostAmong(comparison, classes) };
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

export function summaryOf({ total, exactShare, wrongShare, wrong, unknown, missing }: Verdict): string {
  const percent = (share: number) => `${(100 * share).toFixed(2)}%`;
  const counts = `${unknown.length} unknown, ${missing.length} missing`;
  return `${total} members: ${percent(exactShare)} exact, ${wrong.length} wrong (${percent(wrongShare)}), ${counts}`;
}
