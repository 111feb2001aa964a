/**
 * Resolved types, in Kotlin's terms for both languages: Java's `int` is `kotlin.Int`, its `Integer` is
 * `kotlin.Int?`, `int[]` is `kotlin.IntArray?` and `void` is `kotlin.Unit`. Type aliases are expanded.
 */
import type { Annotation, TypeParameter } from "../syntax/records";
import type { ClassSymbol, DeclarationSymbol } from "./symbols";

export type Type = ClassType | TypeParameterType | FunctionType | UnknownType;

interface TypeBase {
  nullable: boolean;
  /** The annotations on this use of the type, as in `List<@JvmWildcard Step>`. */
  marks?: readonly TypeMark[];
}

export interface TypeMark {
  type: Type;
  /** As written. */
  arguments: string[];
}

export interface ClassType extends TypeBase {
  kind: "class";
  /** `shop.Order.Line`, `kotlin.collections.List`: not yet mapped to a JVM class. */
  qualifiedName: string;
  /** `shop.Order$Line` */
  binaryName: string;
  /** Absent for a class outside the workspace. */
  symbol?: ClassSymbol;
  arguments: TypeArgument[];
}

export interface TypeParameterType extends TypeBase {
  kind: "parameter";
  parameter: TypeParameter;
  /** The declaration that introduces it, in whose scope its bounds resolve. */
  owner: DeclarationSymbol;
  definitelyNonNull?: boolean;
  /** Set where they are not those written, as in a subclass that inherits `fun <R : T>`. */
  bounds?: Type[];
}

export interface FunctionType extends TypeBase {
  kind: "function";
  suspend: boolean;
  annotations: readonly Annotation[];
  /** Context types and the receiver come first. */
  parameters: Type[];
  returnType: Type;
}

/** A name that only a library could explain, or a type that the source does not give. */
export interface UnknownType extends TypeBase {
  kind: "unknown";
  /** As written; empty where nothing is. */
  written: string;
  /** The qualified names that the file's star imports could give it. */
  candidates: string[];
  /** In a pasted snippet, a well-known simple name is taken at its word. */
  snippet: boolean;
  arguments: TypeArgument[];
}

/** A star projection has no type. */
export interface TypeArgument {
  variance?: "in" | "out";
  type?: Type;
}

export const UNKNOWN_TYPE: UnknownType = {
  kind: "unknown",
  written: "",
  candidates: [],
  snippet: false,
  arguments: [],
  nullable: false,
};

/** A class outside the workspace. Its package ends before the first capitalised segment. */
export function libraryType(qualifiedName: string, typeArguments: Type[] = []): ClassType {
  const classStart = qualifiedName.search(/(?<=^|\.)\p{Lu}/u);
  const binaryName =
    classStart < 0
      ? qualifiedName
      : qualifiedName.slice(0, classStart) + qualifiedName.slice(classStart).replaceAll(".", "$");
  return {
    kind: "class",
    qualifiedName,
    binaryName,
    arguments: typeArguments.map((type) => ({ type })),
    nullable: false,
  };
}

export function classType(symbol: ClassSymbol, typeArguments: TypeArgument[] = []): ClassType {
  const { qualifiedName, binaryName } = symbol;
  return { kind: "class", qualifiedName, binaryName, symbol, arguments: typeArguments, nullable: false };
}

/** The type parameters that a declaration introduces, as types. */
export function typeVariablesOf(owner: DeclarationSymbol): TypeParameterType[] {
  const parameters = owner.kind === "constructor" ? [] : owner.declaration.typeParameters;
  return parameters.map((parameter) => ({ kind: "parameter", parameter, owner, nullable: false }));
}

/** One with no bounds that the compiler makes up. */
export function typeVariable(name: string, owner: DeclarationSymbol): TypeParameterType {
  const parameter = { name, bounds: [], reified: false, span: owner.declaration.nameSpan };
  return { kind: "parameter", parameter, owner, nullable: false };
}

/** The class with its own type parameters for arguments, as `this` has it. */
export function selfTypeOf(owner: ClassSymbol): ClassType {
  return classType(
    owner,
    typeVariablesOf(owner).map((type) => ({ type })),
  );
}

export function withNullability<T extends Type>(type: T, nullable: boolean): T {
  return type.nullable === nullable ? type : { ...type, nullable };
}

export function withMarks(type: Type, marks: readonly TypeMark[] = []): Type {
  return marks.length === 0 ? type : { ...type, marks: [...marks, ...(type.marks ?? [])] };
}

/** The workspace class behind a type, if there is one. */
export function classOf(type: Type | undefined): ClassSymbol | undefined {
  return type?.kind === "class" ? type.symbol : undefined;
}

export function typeArgumentsOf(type: Type): TypeArgument[] {
  return type.kind === "class" || type.kind === "unknown" ? type.arguments : [];
}

/**
 * Which of these qualified names the type has. Only ask about classes that exist: that is what lets
 * a star import of their package, or their simple name in a pasted snippet, count as a match.
 */
export function matchName<Name extends string>(type: Type, names: Iterable<Name>): Name | undefined {
  for (const name of names) {
    if (type.kind === "class" && type.qualifiedName === name) return name;
    if (type.kind !== "unknown") continue;
    if (type.candidates.includes(name) || (type.snippet && name.endsWith(`.${type.written}`))) return name;
  }
  return undefined;
}

export function isNamed(type: Type, ...names: string[]): boolean {
  return matchName(type, names) !== undefined;
}

export type Substitution = ReadonlyMap<TypeParameter, Type>;

/** Pairs type parameters with their arguments. A star projection or a missing argument gives the unknown type. */
export function bind(parameters: readonly TypeParameter[], typeArguments: readonly TypeArgument[]): Substitution {
  return new Map(parameters.map((parameter, i) => [parameter, typeArguments[i]?.type ?? UNKNOWN_TYPE]));
}

export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  switch (type.kind) {
    case "parameter": {
      const argument = substitution.get(type.parameter);
      if (!argument) return type;
      const nullable = type.nullable || (argument.nullable && !type.definitelyNonNull);
      return withMarks(withNullability(argument, nullable), type.marks);
    }
    case "function":
      return {
        ...type,
        parameters: type.parameters.map((parameter) => substitute(parameter, substitution)),
        returnType: substitute(type.returnType, substitution),
      };
    default:
      return {
        ...type,
        arguments: type.arguments.map((argument) =>
          argument.type ? { ...argument, type: substitute(argument.type, substitution) } : argument,
        ),
      };
  }
}
