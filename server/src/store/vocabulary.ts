import type { TypeOutline } from "../syntax/outline";
import type { FactIndex } from "./entry-table";
import type { ProjectFile, SourceFile } from "./files";
import { memoize } from "./memo";
import { nameIndex } from "./name-index";
import type { Project } from "./project";
import { WordSet } from "./words";

/**
 * The simple names by which code in a workspace can refer to some well-known names: the names themselves,
 * import aliases and type aliases of them, and annotation classes that carry them. It decides what to parse;
 * only name resolution decides what a name means.
 */
export interface Vocabulary {
  /** Whether any of the names stands anywhere in the file's text. */
  occursIn(file: ProjectFile): boolean;
  /** For the names in an outline. */
  has(project: Project, simpleName: string): boolean;
  /** The same object for as long as the names stay the same. */
  namesIn(project: Project): ReadonlySet<string>;
}

export interface VocabularyOptions {
  /** Also the workspace's interfaces and extensible classes that extend or carry one of the names, at any depth. */
  subtypes?: boolean;
}

/** Names may be qualified; only their last segment counts. */
export function vocabulary(names: Iterable<string>, { subtypes = false }: VocabularyOptions = {}): Vocabulary {
  const roots = [...names].map((name) => name.slice(name.lastIndexOf(".") + 1));
  const latest = new WeakMap<Project, Closure>();
  const closureIn = memoize((project: Project): Closure => {
    const derived = closureOf(project, roots, subtypes ? [aliasesFor, subtypesFor] : [aliasesFor]);
    const previous = latest.get(project);
    if (previous?.names.size === derived.size && [...derived].every((name) => previous.names.has(name)))
      return previous;
    const closure = {
      names: derived,
      words: WordSet.of([...derived].join(" ")),
      wordless: [...derived].filter((name) => !/\w/.test(name)),
    };
    latest.set(project, closure);
    return closure;
  });
  return {
    occursIn(file) {
      const { words, wordless } = closureIn(file.project);
      return file.words.hasAny(words) || wordless.some((name) => file.text.includes(name));
    },
    has: (project, simpleName) => closureIn(project).names.has(simpleName),
    namesIn: (project) => closureIn(project).names,
  };
}

/** A workspace class's simple name, and the import aliases and type aliases that may stand for it. */
export function aliasesOf(project: Project, simpleName: string): ReadonlySet<string> {
  return closureOf(project, [simpleName], [aliasesFor]);
}

function closureOf(project: Project, roots: readonly string[], derivations: readonly FactIndex<string>[]): Set<string> {
  const names = new Set(roots);
  for (const name of names)
    for (const derivedFrom of derivations) for (const derived of derivedFrom(project, name)) names.add(derived);
  return names;
}

interface Closure {
  names: ReadonlySet<string>;
  words: WordSet;
  /** Names with no ASCII in them, which a word set cannot hold. */
  wordless: string[];
}

type Derivation = [base: string, derived: string];

/** It starts with `as` and looks back, which is many times faster to search for. */
const IMPORT_ALIAS =
  /[ \t]as[ \t](?<=\bimport\s[^\r\n;]*?([\w\u0080-\uffff]+)`?[ \t]+as[ \t])[ \t]*`?([\w\u0080-\uffff]+)/g;

function mayDeclareAnnotation(file: SourceFile): boolean {
  return file.language === "java"
    ? /@\s*interface\b/.test(file.text)
    : file.mentions("annotation") && /annotation[^.\w]/.test(file.text);
}

function importAliasesIn(file: SourceFile): Derivation[] {
  const imports = file.language === "kotlin" && file.mentions("as") ? [...file.text.matchAll(IMPORT_ALIAS)] : [];
  return imports.map(([, name = "", alias = ""]) => [name, alias]);
}

/** The simple names that some file imports under this alias. */
export const importedAs = nameIndex((file) => importAliasesIn(file).map(([name, alias]) => [alias, name] as const));

const aliasesFor = nameIndex((file) => {
  const mayDeclare = file.mentions("typealias") || mayDeclareAnnotation(file);
  return [...importAliasesIn(file), ...(mayDeclare ? typeDerivations(file, ["typealias", "annotation"]) : [])];
});

const subtypesFor = nameIndex((file) => typeDerivations(file, ["open", "interface"]));

function typeDerivations(file: SourceFile, kinds: TypeOutline["kind"][]): Derivation[] {
  return file.outline.types
    .filter((type) => kinds.includes(type.kind))
    .flatMap((type) => [...type.annotations, ...type.supertypes].map((base): Derivation => [base, type.name]));
}
