import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import {
  annotationConstant,
  annotationsOf,
  findMetaAnnotation,
  hasAnnotation,
  type AnnotationUse,
} from "../../resolve/annotations";
import { withSuperclasses } from "../../resolve/families";
import { membersOf, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { isBeanMethod } from "./beans";
import { CONFIGURATIONS } from "./names";
import { springReleaseOf } from "./version";

/** The annotation for which Spring subclasses the class, so that its `@Bean` methods return singletons. */
export function fullConfigurationOn(symbol: ClassSymbol): AnnotationUse | undefined {
  const found = findMetaAnnotation(annotationsOf(symbol), CONFIGURATIONS);
  const isLite = found && [found.use, found.match].some((use) => annotationConstant(use, "proxyBeanMethods") === false);
  return isLite ? undefined : found?.use;
}

/** Before this release, Spring subclasses a configuration class even if it has no `@Bean` method to intercept. */
const SPRING_MAY_SPARE_EMPTY_CONFIGURATIONS = "6.2";

export function subclassedConfigurationOn(symbol: ClassSymbol): AnnotationUse | undefined {
  const annotation = fullConfigurationOn(symbol);
  if (!annotation || factsOf(symbol.file).libraries.quarkus.value === "yes") return undefined;
  const isSubclassed =
    beanMethodsOf(symbol).length > 0 ||
    isBefore(springReleaseOf(symbol.file).version, SPRING_MAY_SPARE_EMPTY_CONFIGURATIONS);
  return isSubclassed ? annotation : undefined;
}

/** Inherited ones included. Spring leaves the static ones alone. */
export function beanMethodsOf(symbol: ClassSymbol): FunctionSymbol[] {
  return withSuperclasses(symbol)
    .flatMap((owner) => membersOf(owner, "function"))
    .filter((each) => isBeanMethod(each) && !hasAnnotation(each, "kotlin.jvm.JvmStatic"));
}
