/** Supertypes, subclasses and overrides. */
import type { SourceFile } from "../store/files";
import { memoize } from "../store/memo";
import { MultiMap } from "../store/multi-map";
import { nameIndex } from "../store/name-index";
import { parseAll } from "../store/parse-all";
import { symbolsIn, type ClassSymbol, type FunctionSymbol, type PropertySymbol } from "../store/symbols";
import { bind, classOf, isNamed, substitute, withNullability, type Substitution, type Type } from "../store/types";
import { aliasesOf } from "../store/vocabulary";
import { LimitExceeded } from "../syntax/limits";
import { hasModifier } from "../syntax/records";
import { resolveType } from "./names";
import { declaredNamed } from "./namesakes";

/** As written, in order. */
export const supertypesOf = memoize(
  (symbol: ClassSymbol): Type[] =>
    symbol.declaration.supertypes.map(({ type }) =>
      withNullability(resolveType(type, { kind: "header", of: symbol }), false),
    ),
  () => [],
);

/** The direct superclass; undefined where that is `Any`. */
export function superclassOf(symbol: ClassSymbol): Type | undefined {
  const { supertypes, members, classKind } = symbol.declaration;
  if (classKind === "interface") return undefined;
  const types = supertypesOf(symbol);
  const evident = types.find((type, i) => {
    const written = supertypes[i];
    return (
      written?.arguments !== undefined || written?.isSuperclass || classOf(type)?.declaration.classKind === "class"
    );
  });
  if (evident) return isNamed(evident, "kotlin.Any") ? undefined : evident;
  // With no primary constructor, a library superclass is written like an interface. By custom it comes first.
  const constructsSuper = members.some((each) => each.kind === "constructor" && each.delegation?.target === "super");
  return constructsSuper && symbol.file.language === "kotlin" ? types.find((type) => !classOf(type)) : undefined;
}

/** The chain of superclasses, nearest first, in terms of this class's type parameters. It ends at a library class. */
export const superclassesOf = memoize(
  (symbol: ClassSymbol): Type[] => {
    const chain: Type[] = [];
    const seen = new Set<ClassSymbol>();
    let substitution: Substitution = new Map();
    for (let current: ClassSymbol | undefined = symbol; current && !seen.has(current);) {
      seen.add(current);
      const superclass = superclassOf(current);
      if (!superclass) break;
      const type = substitute(superclass, substitution);
      checkDepth(symbol, chain.push(type));
      substitution = substitutionOf(type);
      current = classOf(type);
    }
    return chain;
  },
  () => [],
);

/** Every supertype at any depth, nearest first, in terms of this class's type parameters. */
export const ancestorsOf = memoize(
  (symbol: ClassSymbol): Type[] => {
    const ancestors = [...supertypesOf(symbol)];
    const seen = new Set([symbol, ...ancestors.map(classOf)]);
    const depths = ancestors.map(() => 1);
    for (const [i, ancestor] of ancestors.entries()) {
      const depth = depths[i] ?? 1;
      checkDepth(symbol, depth);
      const ancestorClass = classOf(ancestor);
      for (const next of ancestorClass ? supertypesOf(ancestorClass) : []) {
        if (classOf(next) && seen.has(classOf(next))) continue;
        seen.add(classOf(next));
        ancestors.push(substitute(next, substitutionOf(ancestor)));
        depths.push(depth + 1);
      }
    }
    return ancestors;
  },
  () => [],
);

/** Each class costs as much as all that it inherits. Deep hierarchies in real code have a dozen levels. */
const MAX_DEPTH = 64;

function checkDepth({ name }: ClassSymbol, depth: number): void {
  if (depth > MAX_DEPTH) throw new LimitExceeded(`\`${name}\` inherits through more than ${MAX_DEPTH} levels`);
}

/** What a workspace class's type parameters stand for in this use of it. */
export function substitutionOf(type: Type): Substitution {
  return type.kind === "class" && type.symbol
    ? bind(type.symbol.declaration.typeParameters, type.arguments)
    : new Map();
}

export function isSubclass(symbol: ClassSymbol, base: ClassSymbol): boolean {
  return symbol === base || ancestorsOf(symbol).some((ancestor) => classOf(ancestor) === base);
}

/** Whether a supertype lies outside the workspace, so that the class may inherit any member. */
export function hasLibraryAncestor(symbol: ClassSymbol): boolean {
  return ancestorsOf(symbol).some((type) => !classOf(type) && !isNamed(type, "kotlin.Any", "java.io.Serializable"));
}

/** The files with a type whose supertype list holds this simple name. */
export const filesExtending = nameIndex((file) =>
  [...new Set(file.outline.types.flatMap((type) => type.supertypes))].map((name) => [name, file]),
);

/** The workspace's classes and interfaces that name this one as a supertype. Local and anonymous ones are not seen. */
export function directSubclassesOf(base: ClassSymbol): ClassSymbol[] {
  const { project } = base.file;
  const files = new Set([...aliasesOf(project, base.name)].flatMap((name) => filesExtending(project, name)));
  return parseAll([...files]).flatMap((file) => [...classesBySupertypeIn(file).get(base)]);
}

const classesBySupertypeIn = memoize((file: SourceFile) => {
  const classes = new MultiMap<ClassSymbol | undefined, ClassSymbol>();
  for (const symbol of symbolsIn(file, "class"))
    for (const type of supertypesOf(symbol)) classes.add(classOf(type), symbol);
  return classes;
});

export function subclassesOf(base: ClassSymbol): ClassSymbol[] {
  const found = new Set([base]);
  for (const symbol of found) for (const subclass of directSubclassesOf(symbol)) found.add(subclass);
  return [...found].slice(1);
}

export interface Inherited<Member> {
  symbol: Member;
  /** Restates the member's types in terms of the inheriting class. */
  substitution: Substitution;
}

/** The workspace members that this one overrides, nearest first. */
export function overriddenBy<Member extends FunctionSymbol | PropertySymbol>(member: Member): Inherited<Member>[] {
  const mayOverride = member.file.language === "java" || hasModifier(member.declaration, "override");
  if (!member.owner || !mayOverride) return [];
  return ancestorsOf(member.owner).flatMap((ancestor) => {
    const substitution = substitutionOf(ancestor);
    const owner = classOf(ancestor);
    return (owner ? declaredNamed(owner, member.name) : [])
      .filter((each): each is Member => each.kind === member.kind)
      .filter((each) => !hasModifier(each.declaration, "private") && haveSameSignature(member, each, substitution))
      .map((symbol) => ({ symbol, substitution }));
  });
}

/** Whether `member` takes the same receiver and parameters as `inherited` does once its types are substituted. */
export function haveSameSignature(
  member: FunctionSymbol | PropertySymbol,
  inherited: FunctionSymbol | PropertySymbol,
  substitution: Substitution,
): boolean {
  const own = signatureOf(member);
  const other = signatureOf(inherited).map((type) => substitute(type, substitution));
  return own.length === other.length && own.every((type, i) => other[i] && mayBeSame(type, other[i]));
}

function signatureOf(member: FunctionSymbol | PropertySymbol): Type[] {
  const { receiver } = member.declaration;
  const parameters = member.kind === "function" ? member.declaration.parameters.map(({ type }) => type) : [];
  return [...(receiver ? [receiver] : []), ...parameters].map((type) => resolveType(type, member));
}

/** Compares erased types. A Java collection and its Kotlin counterparts count as one. */
function mayBeSame(a: Type, b: Type): boolean {
  if (a.kind === "unknown" || b.kind === "unknown") {
    const [nameA, nameB] = [simpleNameOf(a), simpleNameOf(b)];
    return nameA === "" || nameB === "" || nameA === nameB;
  }
  if (a.kind === "class" && b.kind === "class")
    return collectionNeutral(a.qualifiedName) === collectionNeutral(b.qualifiedName);
  if (a.kind === "function" && b.kind === "function") {
    return a.parameters.length === b.parameters.length && a.suspend === b.suspend;
  }
  return a.kind === b.kind;
}

function simpleNameOf(type: Type): string {
  const name = type.kind === "unknown" ? type.written : type.kind === "class" ? type.qualifiedName : type.kind;
  return name.slice(name.lastIndexOf(".") + 1);
}

function collectionNeutral(qualifiedName: string): string {
  return qualifiedName.replace(/^(kotlin\.collections\.(Mutable)?|java\.util\.|java\.lang\.|kotlin\.)/, "");
}
