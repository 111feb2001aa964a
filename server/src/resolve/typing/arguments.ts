/** Pairs a call's arguments with a callee's parameters, and judges whether their types fit. */
import type { CallableSymbol } from "../../store/symbols";
import { isNamed, type ClassType, type Type } from "../../store/types";
import type { Argument, Expression } from "../../syntax/expressions";
import { hasModifier, type Parameter } from "../../syntax/records";
import type { Environment } from "../environment";
import { hasLibraryAncestor, isSubclass } from "../hierarchy";
import { resolveType } from "../names";
import { typeOf } from ".";

export interface Binding {
  /** For each parameter, the arguments that it takes: none where it is left out, several for a `vararg`. */
  bound: Argument[][];
  /** The parameters that fall back on their defaults, by position. */
  defaulted: number[];
}

/** `exact` is a fit that no other parameter type could better. */
export type Fit = "no" | "maybe" | "yes" | "exact";

const FROM_WORST: Fit[] = ["no", "maybe", "yes", "exact"];
const FINAL_LIBRARY_TYPE = /^kotlin\.(String|Boolean|Char|U?Byte|U?Short|U?Int|U?Long|Float|Double|\w*Array)$/;
const INTEGER = /^kotlin\.U?(Byte|Short|Int|Long)$/;

/** `withDefaults` are the same parameters in the declaration that carries their defaults. */
export function bindArguments(
  withDefaults: readonly Parameter[],
  { declaration: { parameters } }: CallableSymbol,
  callArguments: readonly Argument[],
): Binding | undefined {
  const bound = parameters.map((): Argument[] => []);
  let next = 0;
  for (const argument of callArguments) {
    let position = argument.trailing ? parameters.length - 1 : next;
    if (argument.name !== undefined) position = parameters.findIndex(({ name }) => name === argument.name);
    const [parameter, taken] = [parameters[position], bound[position]];
    if (!parameter || !taken) return undefined;
    const takesMore = hasModifier(parameter, "vararg") && argument.name === undefined;
    if (taken.length > 0 && !takesMore) return undefined;
    taken.push(argument);
    if (position === next && !takesMore) next++;
  }
  const omitted = withDefaults.map((parameter, i) => ({ parameter, i })).filter(({ i }) => bound[i]?.length === 0);
  if (omitted.some(({ parameter }) => !parameter.defaultValue && !hasModifier(parameter, "vararg"))) return undefined;
  return { bound, defaulted: omitted.filter(({ parameter }) => parameter.defaultValue).map(({ i }) => i) };
}

/** The worst fit among the arguments. */
export function fitOf(symbol: CallableSymbol, { bound }: Binding, environment: Environment): Fit {
  const fits = symbol.declaration.parameters.flatMap((parameter, i) =>
    (bound[i] ?? []).map(({ value, spread, name }): Fit => {
      const isVararg = hasModifier(parameter, "vararg");
      if (spread) return isVararg ? "maybe" : "no";
      if (isVararg && name !== undefined) return "maybe";
      return fitOfValue(value, resolveType(parameter.type, symbol), environment);
    }),
  );
  return FROM_WORST.find((fit) => fits.includes(fit)) ?? "exact";
}

function fitOfValue(value: Expression, expected: Type, environment: Environment): Fit {
  if (value.kind === "lambda") return fitOfLambda(expected);
  const actual = typeOf(value, environment);
  if (actual.kind !== "class" || expected.kind === "unknown" || expected.kind === "parameter") return "maybe";
  if (isNamed(actual, "kotlin.Nothing")) return !actual.nullable || expected.nullable ? "yes" : "no";
  const isVariable = value.kind === "name" || value.kind === "member" || value.kind === "this";
  if (expected.kind === "function") return mayBeFunction(actual, isVariable) ? "maybe" : "no";
  if (!isSubtype(actual, expected)) return cannotBe(actual, expected, isVariable) ? "no" : "maybe";
  if (actual.nullable && !expected.nullable) return "maybe";
  if (expected.arguments.length > 0) return "maybe";
  const mayNarrow = isVariable && !FINAL_LIBRARY_TYPE.test(actual.qualifiedName);
  return actual.qualifiedName === expected.qualifiedName && !expected.nullable && !mayNarrow ? "exact" : "yes";
}

function fitOfLambda(expected: Type): Fit {
  if (expected.kind !== "class") return "maybe";
  const isClass = expected.symbol && expected.symbol.declaration.classKind !== "interface";
  return (isClass ?? FINAL_LIBRARY_TYPE.test(expected.qualifiedName)) ? "no" : "maybe";
}

function mayBeFunction({ symbol, qualifiedName }: ClassType, isVariable: boolean): boolean {
  if (!symbol) return !FINAL_LIBRARY_TYPE.test(qualifiedName);
  return hasLibraryAncestor(symbol) || isVariable;
}

function isSubtype(actual: ClassType, expected: ClassType): boolean {
  if (actual.qualifiedName === expected.qualifiedName || isNamed(expected, "kotlin.Any")) return true;
  return actual.symbol !== undefined && expected.symbol !== undefined && isSubclass(actual.symbol, expected.symbol);
}

/** A variable may have been smart-cast to a subtype, and an integer constant takes on any integer type. */
function cannotBe(actual: ClassType, expected: ClassType, isVariable: boolean): boolean {
  const isFinal = FINAL_LIBRARY_TYPE.test(actual.qualifiedName);
  if (FINAL_LIBRARY_TYPE.test(expected.qualifiedName)) {
    if (!isVariable && isNamed(actual, "kotlin.Int", "kotlin.UInt")) return !INTEGER.test(expected.qualifiedName);
    return isFinal || actual.symbol !== undefined;
  }
  if (!expected.symbol) return false;
  if (!actual.symbol) return isFinal;
  const eitherIsInterface = [actual, expected].some(({ symbol }) => symbol?.declaration.classKind === "interface");
  const mayBeCast = isSubclass(expected.symbol, actual.symbol) || (isVariable && eitherIsInterface);
  return !mayBeCast && !hasLibraryAncestor(actual.symbol);
}
