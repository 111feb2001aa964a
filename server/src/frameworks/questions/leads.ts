/**
 * Where to look for the places that bind a class. It works back from the class by simple names, and
 * parses no code, so it gives too much but is cheap: a large workspace is never read for the sake of one class.
 */
import { FRAMEWORKS } from "..";
import { withAncestors } from "../../resolve/families";
import { superclassOf } from "../../resolve/hierarchy";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { MultiMap } from "../../store/multi-map";
import { parseAll } from "../../store/parse-all";
import { byPath } from "../../store/project";
import { withNested, type ClassSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { aliasesOf } from "../../store/vocabulary";
import { hasModifier, type TypeReference } from "../../syntax/records";
import { mayStandForSubclasses } from "./bound-classes";

export interface Leads {
  /** The simple names of the class, and of those that may hold it, extend it or stand for it. */
  classes: ReadonlySet<string>;
  /** Those that mention one of these, or a function that yields one. */
  files: readonly SourceFile[];
}

/** Undefined once it would read more files than `isWorthReading` allows, as it does for a class amid an object graph. */
export function leadsTo(symbol: ClassSymbol, isWorthReading: (count: number) => boolean): Leads | undefined {
  const classes = new Set<string>();
  const files = new Set<SourceFile>();
  const holders = new Set([symbol]);
  for (const holder of holders) {
    for (const heir of usersOf(holder).heirs) holders.add(heir);
    // Such a supertype may stand for the class, but its other subclasses lead nowhere.
    for (const each of withAncestors(holder).filter((each) => each === holder || mayStandForSubclasses(each))) {
      if (classes.has(each.name)) continue;
      classes.add(each.name);
      for (const file of each.file.project.sourcesMentioning(each.name)) files.add(file);
      if (!isWorthReading(files.size)) return undefined;
      for (const next of usersOf(each).holders) holders.add(next);
      for (const file of usersOf(each).files) files.add(file);
    }
  }
  return { classes, files: [...files].sort(byPath) };
}

const usersOf = memoize(({ file: { project }, name }: ClassSymbol) => {
  const names = [...aliasesOf(project, name)];
  const uses = parseAll(project.sourcesMentioning(...names)).map(typeUsesIn);
  const all = <Value>(table: (each: (typeof uses)[number]) => MultiMap<string, Value>) =>
    uses.flatMap((each) => names.flatMap((alias) => [...table(each).get(alias)]));
  return {
    holders: [
      ...all((each) => each.holders),
      ...all((each) => each.instantiators).filter(extendsWorkspaceClass),
    ].filter((each) => !isCollaborator(each)),
    heirs: all((each) => each.heirs),
    files: project.sourcesMentioning(...new Set([...names, ...all((each) => each.yielders)])),
  };
});

/** A service or a test holds half of the workspace, and is itself handed to no mapper. */
const isCollaborator = memoize((symbol: ClassSymbol) => FRAMEWORKS.some((each) => each.isCollaborator?.(symbol)));

/** A library's supertype, such as `JpaRepository<Book, Long>`, would lead to all that use the subclass. */
function extendsWorkspaceClass(symbol: ClassSymbol): boolean {
  return classOf(superclassOf(symbol)) !== undefined;
}

/** Each by a simple name that the file writes in a type. */
const typeUsesIn = memoize((file: SourceFile) => {
  const holders = new MultiMap<string, ClassSymbol>();
  const instantiators = new MultiMap<string, ClassSymbol>();
  const heirs = new MultiMap<string, ClassSymbol>();
  const yielders = new MultiMap<string, string>();
  for (const symbol of withNested(file.symbols)) {
    if (symbol.kind === "class") {
      for (const { type } of symbol.declaration.supertypes) {
        const [own = "", ...given] = namesIn(type);
        heirs.add(own, symbol);
        for (const name of given) instantiators.add(name, symbol);
      }
    } else if (symbol.kind === "function" && !hasModifier(symbol.declaration, "private")) {
      const { returnType, body } = symbol.declaration;
      const made = body?.kind === "expression" ? file.slice(body.span) : "";
      for (const name of returnType ? namesIn(returnType) : namesOpening(made)) yielders.add(name, symbol.name);
    } else if (symbol.kind === "property" && symbol.owner) {
      const { type, initializer } = symbol.declaration;
      const made = initializer ? file.slice(initializer) : "";
      for (const name of type ? namesIn(type) : namesOpening(made)) holders.add(name, symbol.owner);
    }
  }
  return { holders, instantiators, heirs, yielders };
});

/** The type's own first. */
function namesIn(type: TypeReference): string[] {
  if (type.kind === "array") return namesIn(type.element);
  if (type.kind !== "named") return [];
  return [...type.name.slice(-1), ...type.arguments.flatMap((each) => (each.type ? namesIn(each.type) : []))];
}

/** Those with which an inferred value starts: `Line` in `mutableListOf<Line>()` and in `listOf(Line(…))`. */
function namesOpening(code: string): string[] {
  return /^[\w\s.<>,?(]*/.exec(code)?.[0].match(/\b[A-Z]\w*/g) ?? [];
}
