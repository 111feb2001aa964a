/** Reads the annotations that MyBatis nests and repeats. */
import { annotationElements, elementsOf, type AnnotationUse } from "../../../resolve/annotations";
import { constantOf } from "../../../resolve/constants";
import type { Scope } from "../../../resolve/names";
import { isNamed } from "../../../store/types";
import type { Expression } from "../../../syntax/expressions";

/** An annotation's arguments, whether it stands on a declaration or within another annotation. */
export interface Entry {
  scope: Scope;
  /** The elements of an array; any other value, alone. */
  argument(name: string): Expression[];
  /** Undefined for the empty string, which these annotations use for "not set". */
  text(name: string): string | undefined;
}

function entry(scope: Scope, argument: Entry["argument"]): Entry {
  return { scope, argument, text: (name) => argument(name).map((value) => textOf(value, scope))[0] };
}

export function entryOf(use: AnnotationUse): Entry {
  return entry(use.scope, (name) => annotationElements(use, name));
}

export function nested(expressions: readonly Expression[], scope: Scope): Entry[] {
  return expressions
    .filter((expression) => expression.kind === "call")
    .map((call) =>
      entry(scope, (name) =>
        call.arguments.filter((each) => each.name === name).flatMap((each) => elementsOf(each.value)),
      ),
    );
}

/** The uses of a repeatable annotation, written one by one or in their container. */
export function repeated(uses: readonly AnnotationUse[], single: string, container: string): Entry[] {
  return uses.flatMap((use) => {
    if (isNamed(use.type, single)) return [entryOf(use)];
    return isNamed(use.type, container) ? nested(annotationElements(use, "value"), use.scope) : [];
  });
}

export function textOf(expression: Expression, scope: Scope): string | undefined {
  const value = constantOf(expression, scope);
  return typeof value === "string" && value !== "" ? value : undefined;
}
