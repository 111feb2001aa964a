/** Turns a Kotlin type into the type that a generic signature holds. */
import type { Variance } from "../../resolve/libraries/library-types";
import type { ClassSymbol, DeclarationSymbol } from "../../store/symbols";
import {
  isNamed,
  libraryType,
  selfTypeOf,
  type ClassType,
  type FunctionType,
  type Type,
  type TypeArgument,
  type TypeParameterType,
} from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { isJavaInnerClass } from "../classes/java-members";
import { continuationType, eraseBoxed, NULLABLE_ANY } from "../types/erasure";
import { erasedType, type GenericArgument, type GenericType } from "./generic-types";
import { admitsOthers, agreed, possibleVariances, variancesOf, type Opened } from "./variance";
import { modeFor, type WildcardMode } from "./wildcard-modes";

export interface Mapping {
  /** The declaration in which the type stands. */
  site: DeclarationSymbol;
  /** Whether the compiler infers the type, so that it may have arguments that the model did not work out. */
  inferred?: boolean;
  opened?: Opened;
  /** The names of a static method's type parameters. Its class's, which it declares again, give way to them. */
  taken?: readonly string[];
}

/** These keep only the result among their type arguments. */
const RESULT_ONLY = /\/(FunctionN|KFunction);$/;

/** As an object. There are several `modes` within a class whose variance is not known. */
export function mapType(type: Type, modes: readonly WildcardMode[], mapping: Mapping): GenericType {
  if (type.kind === "parameter") return { kind: "variable", name: variableName(type, mapping) };
  const { descriptor } = eraseBoxed(type);
  if (type.kind === "class" && type.qualifiedName === "kotlin.Array") return mapArray(type, modes, mapping);
  const erased = erasedType(descriptor, type);
  if (type.kind === "unknown" || erased.kind !== "class") return erased;

  const named = type.kind === "function" ? functionInterfaceOf(type) : type;
  const outer = outerTypeOf(named, mapping.site);
  if (outer === null || lacksArguments(named, mapping)) return { kind: "unknown", erased: descriptor, source: type };
  if (isRaw(named)) return erased;
  const all = named.arguments.map((argument, i) => mapArgument(argument, possibleVariances(named, i), modes, mapping));
  return {
    ...erased,
    arguments: RESULT_ONLY.test(descriptor ?? "") ? all.slice(-1) : all,
    outer: outer && mapType(outer, modes, mapping),
  };
}

export function variableName({ parameter: { name }, owner }: TypeParameterType, { taken }: Mapping): string {
  return owner.kind === "class" && taken?.includes(name) ? `${name}_I1` : name;
}

function mapArray(array: ClassType, modes: readonly WildcardMode[], mapping: Mapping): GenericType {
  const [argument] = array.arguments;
  if (!argument) return erasedType(null, array);
  const element = (argument.variance !== "in" && argument.type) || NULLABLE_ANY;
  return { kind: "array", element: mapType(element, within(modes, [argument.variance ?? "invariant"]), mapping) };
}

function functionInterfaceOf({ parameters, returnType, suspend }: FunctionType): ClassType {
  const all = [...parameters, ...(suspend ? [continuationType(returnType), NULLABLE_ANY] : [returnType])];
  return libraryType(`kotlin.Function${all.length - 1}`, all);
}

function mapArgument(
  { variance, type }: TypeArgument,
  declared: readonly Variance[],
  outerModes: readonly WildcardMode[],
  mapping: Mapping,
): GenericArgument {
  if (!type) return { wildcard: "unbounded", implicit: false };
  if (isNamed(type, "kotlin.Nothing")) return { wildcard: agreed(declared) ? "unbounded" : "unknown", implicit: false };
  const modes = outerModes.map((mode) => modeFor(type, mode));
  const wildcards = declared.flatMap((each) =>
    each === "invariant"
      ? [WILDCARDS[variance ?? each]]
      : modes.map((mode) => declaredWildcard(each, type, mode, mapping)),
  );
  const wildcard = agreed(wildcards) ?? "unknown";
  const inner = within(modes, variance ? [variance] : declared);
  return { wildcard, implicit: wildcard !== "none" && !variance, type: mapType(type, inner, mapping), source: type };
}

const WILDCARDS = { in: "super", out: "extends", invariant: "none" } as const;

function declaredWildcard(
  variance: "in" | "out",
  type: Type,
  { wildcards }: WildcardMode,
  { opened }: Mapping,
): GenericArgument["wildcard"] {
  const answer = wildcards === "useful" ? admitsOthers(variance, type, opened) : wildcards === "always" ? "yes" : "no";
  return answer === "unknown" ? answer : WILDCARDS[answer === "yes" ? variance : "invariant"];
}

function within(modes: readonly WildcardMode[], variances: readonly Variance[]): WildcardMode[] {
  return [...new Set(modes.flatMap((mode) => variances.map((variance) => mode.within?.[variance] ?? mode)))];
}

/** Java cannot say `List<Nothing>`, so it gets a raw `List`. `Comparator<Nothing>` is `Comparator<?>`. */
function isRaw(type: ClassType): boolean {
  return type.arguments.some(
    ({ type: argument }, i) =>
      argument &&
      isNamed(argument, "kotlin.Nothing") &&
      (argument.nullable || !possibleVariances(type, i).includes("in")),
  );
}

/** Only Java has raw types. In Kotlin, other arguments than the class declares mean inference or a library's alias. */
function lacksArguments(type: ClassType, { site, inferred = false }: Mapping): boolean {
  if (site.file.language === "java") return false;
  const declared = variancesOf(type);
  const isAnonymous = /\$\d+$/.test(type.binaryName);
  return declared ? declared.length !== type.arguments.length : inferred && type.arguments.length === 0 && !isAnonymous;
}

/** An inner class takes along its outer one's arguments. Null where they are not that class's own parameters. */
function outerTypeOf({ symbol }: ClassType, site: DeclarationSymbol): ClassType | null | undefined {
  if (!symbol?.owner || !capturesTypeParameters(symbol)) return undefined;
  const isQualified = site.file.text.includes(`>.${symbol.name}`);
  return !isQualified && isWithin(site, symbol.owner) ? selfTypeOf(symbol.owner) : null;
}

function capturesTypeParameters(symbol: ClassSymbol): boolean {
  const { owner, file, declaration } = symbol;
  const isInner = file.language === "java" ? isJavaInnerClass(symbol) : hasModifier(declaration, "inner");
  return (
    owner !== undefined && isInner && (owner.declaration.typeParameters.length > 0 || capturesTypeParameters(owner))
  );
}

function isWithin(symbol: DeclarationSymbol | undefined, owner: ClassSymbol): boolean {
  return symbol !== undefined && (symbol === owner || isWithin(symbol.owner, owner));
}
