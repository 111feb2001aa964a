/** Resolves type names by the scoping rules of Kotlin and Java. */
import { SourceFile } from "../store/files";
import { memoize } from "../store/memo";
import { nameIndex } from "../store/name-index";
import { companionOf, qualify, type ClassSymbol, type DeclarationSymbol, type TypeAliasSymbol } from "../store/symbols";
import {
  bind,
  classOf,
  classType,
  libraryType,
  substitute,
  UNKNOWN_TYPE,
  withMarks,
  withNullability,
  type Type,
  type TypeArgument,
  type TypeParameterType,
} from "../store/types";
import type { Import, TypeArgumentReference, TypeParameter, TypeReference } from "../syntax/records";
import { ancestorsOf } from "./hierarchy";
import { javaArray, javaPrimitive, javaReference } from "./java-types";
import { kotlinDefaultImport, standardAliasTarget, standardPackageHas } from "./libraries/library-classes";
import { findClassifier, findTopLevel, findTopLevelClassifier, nestedClass, type Classifier } from "./top-level";

export { findClass, findClassByBinaryName } from "./top-level";

/** Where a name is written: within a declaration, in a class's supertype list, or at the top level of a file. */
export type Scope = DeclarationSymbol | ClassHeader | SourceFile;

/** A class's own type parameters are visible in its header, but not yet its members. */
export interface ClassHeader {
  kind: "header";
  of: ClassSymbol;
}

export function fileOf(scope: Scope): SourceFile {
  if (scope instanceof SourceFile) return scope;
  return scope.kind === "header" ? scope.of.file : scope.file;
}

export function resolveType(reference: TypeReference, scope: Scope): Type {
  const type = resolveUnmarked(reference, scope);
  const annotations = reference.kind === "named" || reference.kind === "function" ? reference.annotations : undefined;
  const marks = annotations?.map((each) => ({
    type: resolveTypeName(each.name, scope),
    arguments: each.arguments.map(({ value }) => fileOf(scope).slice(value)),
  }));
  return withMarks(type, marks);
}

function resolveUnmarked(reference: TypeReference, scope: Scope): Type {
  const { nullable } = reference;
  switch (reference.kind) {
    case "unread":
      return { ...UNKNOWN_TYPE, written: fileOf(scope).slice(reference.span), nullable };
    case "array":
      return javaArray(resolveType(reference.element, scope));
    case "function": {
      const { suspend, annotations, contextTypes, receiver } = reference;
      const written = [...contextTypes, ...(receiver ? [receiver] : []), ...reference.parameters];
      const parameters = written.map((parameter) => resolveType(parameter, scope));
      const returnType = resolveType(reference.returnType, scope);
      return { kind: "function", suspend, annotations, parameters, returnType, nullable };
    }
    case "named": {
      const isJava = fileOf(scope).language === "java";
      const primitive = isJava ? javaPrimitive(reference.name.join(".")) : undefined;
      if (primitive) return primitive;
      const type = resolveTypeName(reference.name, scope, resolveTypeArguments(reference.arguments, scope));
      if (isJava) return javaReference(type);
      if (reference.definitelyNonNull && type.kind === "parameter") return { ...type, definitelyNonNull: true };
      return withNullability(type, nullable || type.nullable);
    }
  }
}

export function resolveTypeArguments(references: readonly TypeArgumentReference[], scope: Scope): TypeArgument[] {
  return references.map(({ variance, type }) => ({ variance, type: type && resolveType(type, scope) }));
}

/** The type that a dotted name stands for, with type aliases expanded. */
export function resolveTypeName(path: readonly string[], scope: Scope, typeArguments: TypeArgument[] = []): Type {
  const [first = "", ...rest] = path;
  const file = fileOf(scope);
  const outermost = inEnclosingScopes(first, scope) ?? inFile(first, file);
  if (outermost) return instantiate(rest.reduce(descend, outermost), typeArguments);

  const qualified = rest.length > 0 ? findClassifier(path, file) : undefined;
  if (qualified) return instantiate(qualified, typeArguments);
  if (rest.length > 0 && /^\p{Ll}/u.test(first)) return instantiate(path.join("."), typeArguments);

  const written = path.join(".");
  const candidates = starImportsOf(file)
    .filter((qualifier) => standardPackageHas(qualifier, first) === undefined)
    .map((qualifier) => `${qualifier}.${written}`);
  const snippet = file.packageName === "" && candidates.length === 0 && typesNamed(file.project, first).length === 0;
  return { kind: "unknown", written, candidates, snippet, arguments: typeArguments, nullable: false };
}

/** What a name can denote. A string is the qualified name of a class outside the workspace. */
type Denotation =
  Classifier | { kind: "parameter"; parameter: TypeParameter; owner: DeclarationSymbol } | string | null;

function inEnclosingScopes(name: string, scope: Scope): Denotation | undefined {
  if (scope instanceof SourceFile) return undefined;
  const symbol = scope.kind === "header" ? scope.of : scope;
  const parameter =
    symbol.kind === "constructor" ? undefined : symbol.declaration.typeParameters.find((each) => each.name === name);
  if (parameter) return { kind: "parameter", parameter, owner: symbol };
  const member = scope.kind === "class" ? visibleMemberType(scope, name) : undefined;
  return member ?? (symbol.owner && inEnclosingScopes(name, symbol.owner));
}

/** Kotlin sees the nested classes of superclasses and of companions; Java those of all supertypes. */
function visibleMemberType(owner: ClassSymbol, name: string): Classifier | undefined {
  const own = memberTypesOf(owner).get(name);
  if (own) return own;
  for (const ancestor of ancestorsOf(owner)) {
    const symbol = classOf(ancestor);
    if (!symbol || (symbol.declaration.classKind === "interface" && owner.file.language === "kotlin")) continue;
    const inherited = memberTypesOf(symbol).get(name);
    if (inherited) return inherited;
  }
  return undefined;
}

const memberTypesOf = memoize((owner: ClassSymbol) => {
  const members = [...(companionOf(owner)?.members ?? []), ...owner.members];
  const types = members.filter((member) => member.kind === "class" || member.kind === "typealias");
  return new Map(types.map((type) => [type.name, type]));
});

function inFile(name: string, file: SourceFile): Denotation | undefined {
  for (const { path } of importsNamed(file, name)) {
    const found = findClassifier(path, file);
    if (found) return found;
    // An import may bring only a function or a property, and leave the class of that name to a later step.
    if (findTopLevel(path.slice(0, -1).join("."), path.at(-1) ?? "", file).length === 0) return path.join(".");
  }
  const inPackage = findTopLevelClassifier(file.packageName, name, file);
  if (inPackage) return inPackage;
  for (const qualifier of starImportsOf(file)) {
    const found = findClassifier([...qualifier.split("."), name], file);
    if (found) return found;
  }
  const byDefault = file.language === "kotlin" ? kotlinDefaultImport(name, starImportsOf(file)) : undefined;
  if (byDefault) return byDefault;
  const standard = [...starImportsOf(file), "java.lang"].find((qualifier) => standardPackageHas(qualifier, name));
  return standard && qualify(standard, name);
}

const importTableOf = memoize((file: SourceFile) => {
  const named = new Map<string, Import[]>();
  const stars = new Set<string>();
  for (const each of file.syntax.imports) {
    const name = each.alias ?? each.path.at(-1) ?? "";
    if (each.star) stars.add(each.path.join("."));
    else named.set(name, [...(named.get(name) ?? []), each]);
  }
  return { named, stars: [...stars] };
});

/** The imports that bring this simple name, by its own name or as an alias. */
export function importsNamed(file: SourceFile, name: string): readonly Import[] {
  return importTableOf(file).named.get(name) ?? [];
}

/** The packages and classes that the file imports with `.*`. */
export function starImportsOf(file: SourceFile): readonly string[] {
  return importTableOf(file).stars;
}

/** Null where the outer name is known and has no such member. */
function descend(outer: Denotation, name: string): Denotation {
  if (outer === null || typeof outer === "string") return outer && `${standardAliasTarget(outer) ?? outer}.${name}`;
  if (outer.kind !== "class") return null;
  return nestedClass(outer, name) ?? visibleMemberType(outer, name) ?? null;
}

function instantiate(denotation: Denotation, typeArguments: TypeArgument[]): Type {
  if (denotation === null) return UNKNOWN_TYPE;
  if (typeof denotation === "string") {
    return { ...libraryType(standardAliasTarget(denotation) ?? denotation), arguments: typeArguments };
  }
  if (denotation.kind === "class") return classType(denotation, typeArguments);
  if (denotation.kind === "parameter") return { ...denotation, nullable: false };
  return substitute(aliasTargetOf(denotation), bind(denotation.declaration.typeParameters, typeArguments));
}

const aliasTargetOf = memoize(
  (alias: TypeAliasSymbol): Type => resolveType(alias.declaration.target, alias),
  () => UNKNOWN_TYPE,
);

/** The files that declare a type of this simple name, in any package. */
const typesNamed = nameIndex((file) => file.outline.types.map((type) => [type.name, file] as const));

/** The bounds of a type parameter; none where it has only the implicit `Any?`. */
export function boundsOf({
  parameter,
  owner,
  bounds,
}: Pick<TypeParameterType, "parameter" | "owner" | "bounds">): Type[] {
  return bounds ?? parameter.bounds.map((bound) => resolveType(bound, owner));
}
