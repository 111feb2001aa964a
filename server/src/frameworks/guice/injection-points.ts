/** What Guice injects, and the qualifiers that tell its bindings apart. */
import { factsOf } from "../../builds";
import { annotationsOf, findAnnotation, hasAnnotation, type AnnotationUse } from "../../resolve/annotations";
import type { DeclarationSymbol } from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import { STANDARD_INJECT } from "../injection/names";
import { GUICE_INJECT, NAMED, QUALIFIER_MARKS } from "./names";

/** The standard annotation is Guice's only where the build has Guice, and not Dagger, which reads the source. */
export function guiceInjectOn(symbol: DeclarationSymbol): AnnotationUse | undefined {
  const uses = annotationsOf(symbol);
  const standard = findAnnotation(uses, STANDARD_INJECT);
  if (!standard) return findAnnotation(uses, [GUICE_INJECT]);
  const { guice, dagger } = factsOf(symbol.file).libraries;
  return guice.value === "yes" && dagger.value !== "yes" ? standard : undefined;
}

export function isQualifier({ type }: AnnotationUse): boolean {
  const symbol = classOf(type);
  return symbol ? hasAnnotation(symbol, ...QUALIFIER_MARKS) : isNamed(type, ...NAMED);
}
