/** The constraints that are written inside a type. */
import { resolveAnnotations, type AnnotationUse } from "../../resolve/annotations";
import { resolveType, type Scope } from "../../resolve/names";
import { isNamed } from "../../store/types";
import type { TypeReference } from "../../syntax/records";
import { isConstraint } from "./constraints";

export interface TypeConstraint {
  use: AnnotationUse;
  /** The type that it stands on. */
  type: TypeReference;
  /** The validator reads those on a type argument, where the class file has them, and never the others. */
  position: "own-type" | "argument" | "array-element";
}

export function typeConstraintsIn(
  type: TypeReference | undefined,
  scope: Scope,
  position: TypeConstraint["position"] = "own-type",
): TypeConstraint[] {
  if (type?.kind !== "named") return [];
  const own = resolveAnnotations(type.annotations ?? [], scope).filter(isConstraint);
  const inner = type.arguments.flatMap((argument) => typeConstraintsIn(argument.type, scope, "argument"));
  const isArray = inner.length > 0 && isNamed(resolveType(type, scope), "kotlin.Array");
  return [
    ...own.map((use) => ({ use, type, position })),
    ...(isArray ? inner.map((each) => ({ ...each, position: "array-element" as const })) : inner),
  ];
}
