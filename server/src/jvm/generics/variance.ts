/** What wildcards depend on: a class's variance, and whether a type argument can have subtypes. */
import type { Truth } from "../../builds/facts";
import { isJavaLibraryClass, libraryTypeNamed, type Variance } from "../../resolve/libraries/library-types";
import type { ClassSymbol } from "../../store/symbols";
import { isNamed, type ClassType, type Type, type TypeArgument } from "../../store/types";
import { compilerHas } from "../compiler";
import { isFinal } from "../declarations/modality";

/** Classes to take for open, whatever they are now. */
export type Opened = (symbol: ClassSymbol) => boolean;

const ANY_VARIANCE: readonly Variance[] = ["invariant", "out", "in"];

/** Undefined for a library class that is in no table. */
export function variancesOf({ symbol, qualifiedName }: ClassType): Variance[] | undefined {
  if (!symbol) return libraryTypeNamed(qualifiedName)?.variances;
  return symbol.declaration.typeParameters.map(({ variance }) => variance ?? "invariant");
}

/** All that the type parameter at this position may be declared as. */
export function possibleVariances(type: ClassType, position: number): readonly Variance[] {
  const declared = variancesOf(type)?.[position] ?? (isJavaLibraryClass(type.qualifiedName) ? "invariant" : undefined);
  if (declared) return [declared];
  // The compiler refuses a projection that contradicts the declaration.
  const projection = type.arguments[position]?.variance;
  return projection ? ["invariant", projection] : ANY_VARIANCE;
}

/** Whether `? extends` or `? super` would admit any type but the argument itself. An enum counts as open. */
export function admitsOthers(variance: "in" | "out", type: Type, opened?: Opened): Truth {
  if (variance === "in")
    return type.kind === "unknown" && !type.written ? "unknown" : isNamed(type, "kotlin.Any") ? "no" : "yes";
  if (type.kind !== "class") return type.kind === "unknown" ? "unknown" : "yes";
  const answers = [isOpen(type, opened), ...type.arguments.map((each, i) => widens(type, each, i, opened))];
  return answers.includes("yes") ? "yes" : answers.includes("unknown") ? "unknown" : "no";
}

function isOpen({ symbol, qualifiedName }: ClassType, opened?: Opened): Truth {
  if (!symbol) {
    const kind = libraryTypeNamed(qualifiedName)?.kind;
    return kind === undefined ? "unknown" : kind === "final" ? "no" : "yes";
  }
  const { classKind } = symbol.declaration;
  if (classKind === "annotation") return compilerHas(symbol.file, "irBackend") ? "yes" : "no";
  if (classKind === "record") return "no";
  if (classKind === "enum" || opened?.(symbol)) return "yes";
  return ({ yes: "no", no: "yes", unknown: "unknown" } as const)[isFinal(symbol)];
}

/** A final class has subtypes through its arguments, as `Pair<Any, Any>` has. */
function widens(owner: ClassType, { variance, type }: TypeArgument, position: number, opened?: Opened): Truth {
  if (!type) return "yes";
  const answers = possibleVariances(owner, position)
    .map((declared) => variance ?? declared)
    .map((effective) => (effective === "invariant" ? "no" : admitsOthers(effective, type, opened)));
  return agreed(answers) ?? "unknown";
}

/** The one answer that all give. */
export function agreed<Answer>(answers: readonly Answer[]): Answer | undefined {
  return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
}
