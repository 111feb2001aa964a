/** What was read from a file's build, and from which line. */
import { posix } from "node:path";
import { factsOf } from "../builds";
import {
  LIBRARIES,
  type BuildFacts,
  type Evidence,
  type Fact,
  type Library,
  type PluginTriggers,
  type Truth,
} from "../builds/facts";
import { isSaidByGeneration } from "../builds/jackson";
import { foldPresets } from "../builds/presets";
import type { ProjectFile } from "../store/files";
import { printable } from "./printable";

export interface FactRow {
  label: string;
  value: string;
  /** The line counts from 1. */
  source?: { path: string; line: number };
}

export interface FactsView {
  title: string;
  rows: FactRow[];
}

const SYSTEM_NAMES = { "gradle-kotlin": "Gradle", "gradle-groovy": "Gradle", maven: "Maven" };

/** The frameworks that a one-line summary names. One is left out where the library after it is there too. */
const HEADLINE_LIBRARIES: readonly [Library, string, Library?][] = [
  ["spring-boot", "Spring Boot"],
  ["spring", "Spring", "spring-boot"],
  ["quarkus", "Quarkus"],
  ["micronaut-data", "Micronaut Data"],
  ["hibernate", "Hibernate"],
  ["mybatis-plus", "MyBatis-Plus"],
  ["mybatis", "MyBatis", "mybatis-plus"],
  ["android", "Android"],
  ["compose", "Compose"],
];

export function factsView(file: ProjectFile): FactsView {
  const facts = factsOf(file);
  const row = (label: string, { value = "unknown", evidence }: Fact<string | undefined>): FactRow => {
    const source = evidence && sourceOf(evidence, file);
    return { label, value, ...(source && { source }) };
  };
  const setting = (fact: Fact<string>) => (fact.value === "default" ? { value: "the compiler's default" } : fact);
  const unlessOff = (label: string, fact: Fact<Truth>) =>
    fact.evidence || fact.value === "yes" ? [row(label, fact)] : [];
  const libraries = (value: string) =>
    LIBRARIES.filter(
      (library) => facts.libraries[library].value === value && !isSaidByGeneration(library, facts.libraries),
    );
  const rows = [
    row("Build understood", { value: facts.understood ? "yes" : "no, so rules that rest on an absence are silent" }),
    ...facts.unread.map((reason) => row("Not read", reason)),
    row("Targets the JVM", facts.targetsJvm),
    row("Kotlin", { ...facts.kotlinVersion, value: facts.kotlinVersion.value ?? "unknown, so the newest is assumed" }),
    ...(facts.languageVersion.value === undefined ? [] : [row("Language version", facts.languageVersion)]),
    row("Module name", facts.moduleName),
    row("-java-parameters", facts.javaParameters),
    row("-jvm-default", setting(facts.jvmDefault)),
    row("Annotation target", setting(facts.annotationDefaultTarget)),
    ...unlessOff("Type annotations", facts.typeAnnotations),
    ...triggerFacts(facts.allOpen).map((fact) => row("all-open", fact)),
    ...triggerFacts(facts.noArg).map((fact) => row("no-arg", fact)),
    ...unlessOff("invokeInitializers", facts.invokeInitializers),
    ...unlessOff("Serialization", facts.serializationPlugin),
    ...unlessOff("Parcelize", facts.parcelizePlugin),
    ...libraries("yes").map((library) =>
      row("Library", { ...facts.libraries[library], value: withVersion(library, facts, library) }),
    ),
    row("Other libraries", { value: otherLibraries(libraries("no"), libraries("unknown")) }),
  ];
  return { title: titleOf(facts), rows };
}

/** Aligned columns of plain text, with a final newline. */
export function factsText(file: ProjectFile, displayPath: (path: string) => string = (path) => path): string {
  const { title, rows } = factsView(file);
  const labelWidth = Math.max(...rows.map(({ label }) => label.length));
  const valueWidth = Math.max(0, ...rows.map(({ value, source }) => (source ? value.length : 0)));
  const lines = rows.map(({ label, value, source }) => {
    const place = source ? `${displayPath(source.path)}:${source.line}` : "";
    return `  ${label.padEnd(labelWidth)}  ${value.padEnd(valueWidth)}  ${place}`.trimEnd();
  });
  return [title, ...lines].map((line) => `${printable(line)}\n`).join("");
}

/** One line, for a status item: `Kotlin 2.1.20, Spring Boot 3.5.0, Hibernate 6.6`. */
export function factsSummary(file: ProjectFile): string {
  const facts = factsOf(file);
  const has = (library?: Library) => library !== undefined && facts.libraries[library].value === "yes";
  const frameworks = HEADLINE_LIBRARIES.filter(([library, , wider]) => has(library) && !has(wider));
  const summary = [
    `Kotlin ${facts.kotlinVersion.value ?? "version unknown"}`,
    ...frameworks.map(([library, name]) => withVersion(name, facts, library)),
  ].join(", ");
  if (facts.targetsJvm.value === "no") return `${summary} (not compiled for the JVM)`;
  if (facts.understood) return summary;
  return `${summary} (${facts.buildFile ? "build partly read" : "no build found"})`;
}

function titleOf({ buildFile, moduleDirectory, sourceSet }: BuildFacts): string {
  if (moduleDirectory === undefined) return "No build";
  const module = `${buildFile ? SYSTEM_NAMES[buildFile.system] : "Gradle"} module ${posix.basename(moduleDirectory)}`;
  return sourceSet === undefined ? module : `${module}, source set ${sourceSet}`;
}

function withVersion(name: string, facts: BuildFacts, library: Library): string {
  return [name, facts.libraries[library].version].filter(Boolean).join(" ");
}

function triggerFacts({ annotations, complete }: PluginTriggers): Fact<string>[] {
  if (annotations.size === 0) return [{ value: complete ? "no" : "unknown" }];
  const { presets, others } = foldPresets(annotations.keys());
  return [
    ...[...presets].map(([preset, annotation]) => ({
      value: `preset ${preset}`,
      evidence: annotations.get(annotation),
    })),
    ...others.map((annotation) => ({ value: `@${annotation}`, evidence: annotations.get(annotation) })),
    ...(complete ? [] : [{ value: "perhaps more" }]),
  ];
}

/** Names the shorter list. */
function otherLibraries(absent: Library[], unknown: Library[]): string {
  if (unknown.length === 0) return "no";
  if (absent.length === 0) return "unknown";
  return unknown.length < absent.length
    ? `no, but unknown: ${unknown.join(", ")}`
    : `unknown, but no: ${absent.join(", ")}`;
}

function sourceOf({ path, span }: Evidence, { project }: ProjectFile): FactRow["source"] {
  const file = project.file(path);
  return file && { path, line: file.lines.positionAt(span.start).line + 1 };
}
