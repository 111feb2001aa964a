/** Finds the functions and properties that a name can mean. Choosing among overloads is `calls.ts`'s job. */
import { SourceFile } from "../store/files";
import {
  companionOf,
  type ClassSymbol,
  type DeclarationSymbol,
  type FunctionSymbol,
  type PropertySymbol,
} from "../store/symbols";
import { classOf } from "../store/types";
import { hasModifier } from "../syntax/records";
import { ancestorsOf, substitutionOf, type Inherited } from "./hierarchy";
import { fileOf, importsNamed, starImportsOf, type Scope } from "./names";
import { declaredNamed } from "./namesakes";
import { findClass, findTopLevel } from "./top-level";

export type Candidate = Inherited<FunctionSymbol | PropertySymbol>;

/** The class's own members of this name, then those of its workspace ancestors. Overridden ones are among them. */
export function membersNamed(owner: ClassSymbol, name: string): Candidate[] {
  const inherited = ancestorsOf(owner).flatMap((ancestor) => {
    const symbol = classOf(ancestor);
    const members = symbol ? declaredNamed(symbol, name) : [];
    const visible = members.filter((member) => !hasModifier(member.declaration, "private"));
    return visible.length > 0 ? candidates(visible, substitutionOf(ancestor)) : [];
  });
  return [...candidates(declaredNamed(owner, name)), ...inherited];
}

/** Where `Owner.name` looks: the class itself, for an object or Java's statics, and its companion. */
export function staticScopesOf(owner: ClassSymbol): ClassSymbol[] {
  if (owner.declaration.classKind === "object" || owner.file.language === "java") return [owner];
  const companion = companionOf(owner);
  return companion ? [companion] : [];
}

/** The classes around a place, innermost first. */
export function enclosingClassesOf(scope: Scope): ClassSymbol[] {
  if (scope instanceof SourceFile) return [];
  const classes: ClassSymbol[] = [];
  let current = scope.kind === "class" ? scope : scope.kind === "header" ? scope.of.owner : scope.owner;
  for (; current; current = current.owner) classes.push(current);
  return classes;
}

/**
 * What an unqualified name can mean, as one group per level of precedence: each enclosing class and its
 * companion, named imports, the package, star imports. Local variables and lambdas' receivers are not considered.
 */
export function symbolsNamed(name: string, scope: Scope): Candidate[][] {
  const inClasses = enclosingClassesOf(scope).flatMap((owner) => {
    const companions = [owner, ...ancestorsOf(owner).map(classOf)].map((each) => each && companionOf(each));
    return [owner, ...companions].map((each) => (each ? membersNamed(each, name) : []));
  });
  return [...inClasses, ...importedSymbolsNamed(name, fileOf(scope))].filter((group) => group.length > 0);
}

/** The file-level groups of `symbolsNamed`. */
export function importedSymbolsNamed(name: string, file: SourceFile): Candidate[][] {
  const inQualifier = (qualifier: string, member: string): Candidate[] => {
    const topLevel = file.language === "kotlin" ? findTopLevel(qualifier, member, file) : [];
    const owner = topLevel.length === 0 && qualifier !== file.packageName ? findClass(qualifier, file) : undefined;
    return owner ? membersNamed(owner, member) : candidates(topLevel);
  };
  return [
    importsNamed(file, name).flatMap(({ path }) => inQualifier(path.slice(0, -1).join("."), path.at(-1) ?? "")),
    inQualifier(file.packageName, name),
    starImportsOf(file).flatMap((qualifier) => inQualifier(qualifier, name)),
  ];
}

function candidates(
  symbols: readonly DeclarationSymbol[],
  substitution: Candidate["substitution"] = new Map(),
): Candidate[] {
  return symbols
    .filter((symbol) => symbol.kind === "function" || symbol.kind === "property")
    .map((symbol) => ({ symbol, substitution }));
}
