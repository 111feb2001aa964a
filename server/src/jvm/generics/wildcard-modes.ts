/** Where the compiler turns a class's declared variance into a wildcard. */
import { annotationConstant, annotationsOf, findAnnotation } from "../../resolve/annotations";
import type { Variance } from "../../resolve/libraries/library-types";
import type { DeclarationSymbol } from "../../store/symbols";
import { isNamed, type Type } from "../../store/types";
import type { JvmMember } from "../model";

export interface WildcardMode {
  /** `useful`: only where the wildcard admits a type that the argument alone does not. */
  wildcards: "never" | "useful" | "always";
  /** The mode within an argument of each variance. Where none is given, this one goes on. */
  within?: Partial<Record<Variance, WildcardMode>>;
}

export const NEVER: WildcardMode = { wildcards: "never" };
export const ALWAYS: WildcardMode = { wildcards: "always" };

/** Of a result and of a `val`'s field. What a result consumes, as a function does its parameters, is passed in again. */
export const RESULT: WildcardMode = { wildcards: "never", within: { in: { wildcards: "useful" } } };

/** Of a parameter and of a `var`'s field. */
export const PARAMETER: WildcardMode = { wildcards: "useful", within: { invariant: RESULT } };

export const SUPERTYPE: WildcardMode = { wildcards: "never", within: { in: ALWAYS, out: ALWAYS, invariant: ALWAYS } };

const SUPPRESS = "kotlin.jvm.JvmSuppressWildcards";

/** What the nearest `@JvmSuppressWildcards` on or around a member asks for. With `false` it asks for all wildcards. */
export function suppressionAround({ kind, basis, symbol }: JvmMember): WildcardMode | undefined {
  const uses = [...(basis?.annotations ?? [])];
  // One on a property reaches its field, and not its accessors.
  const nearest = symbol.kind === "property" && kind !== "field" ? symbol.owner : symbol;
  for (let each: DeclarationSymbol | undefined = nearest; each; each = each.owner) {
    uses.push(...annotationsOf(each));
  }
  const use = findAnnotation(uses, [SUPPRESS]);
  return use && (annotationConstant(use, "suppress", 0) === false ? ALWAYS : NEVER);
}

/** The same, of one on the type itself. It holds at every depth. */
export function suppressionOn({ marks }: Type): WildcardMode | undefined {
  const mark = marks?.find(({ type }) => isNamed(type, SUPPRESS));
  return mark && (mark.arguments.includes("false") ? ALWAYS : NEVER);
}

/** The mode for one type argument, which its own annotations may change. `@JvmWildcard` reaches no deeper. */
export function modeFor(argument: Type, mode: WildcardMode): WildcardMode {
  const isForced = argument.marks?.some(({ type }) => isNamed(type, "kotlin.jvm.JvmWildcard"));
  return suppressionOn(argument) ?? (isForced ? { ...ALWAYS, within: { in: mode, out: mode, invariant: mode } } : mode);
}
