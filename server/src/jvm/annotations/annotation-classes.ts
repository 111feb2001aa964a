/** Where an annotation may stand and how long it is kept, from its declaration or from the library table. */
import {
  annotationElements,
  annotationsOf,
  enumEntryName,
  findAnnotation,
  type AnnotationUse,
} from "../../resolve/annotations";
import { memoize } from "../../store/memo";
import type { ClassSymbol } from "../../store/symbols";
import { classOf, type Type } from "../../store/types";
import { libraryAnnotation, type AnnotationClass, type AnnotationTarget } from "./library-annotations";

const KOTLIN_TARGETS: Record<string, AnnotationTarget[] | undefined> = {
  VALUE_PARAMETER: ["parameter"],
  PROPERTY: ["property"],
  FIELD: ["field"],
  PROPERTY_GETTER: ["getter"],
  PROPERTY_SETTER: ["setter"],
};

const JAVA_TARGETS: Record<string, AnnotationTarget[] | undefined> = {
  PARAMETER: ["parameter"],
  FIELD: ["field"],
  METHOD: ["getter", "setter"],
};

const ALL_TARGETS: AnnotationTarget[] = ["parameter", "property", "field", "getter", "setter"];

const RETENTIONS: Record<string, AnnotationClass["retention"] | undefined> = {
  SOURCE: "source",
  BINARY: "binary",
  CLASS: "binary",
  RUNTIME: "runtime",
};

/** Undefined for a library annotation that is not in the table. */
export function annotationClassOf(type: Type): AnnotationClass | undefined {
  const symbol = classOf(type);
  return symbol ? declaredAnnotationClass(symbol) : libraryAnnotation(type);
}

/** Those that reach the class file. One of unknown retention is taken to, as nearly all do. */
export function retained(uses: readonly AnnotationUse[]): AnnotationUse[] {
  return uses.filter(({ type }) => annotationClassOf(type)?.retention !== "source");
}

const declaredAnnotationClass = memoize((symbol: ClassSymbol): AnnotationClass => {
  const isJava = symbol.file.language === "java";
  const entriesOf = (name: string, kotlinArgument: string) => {
    const use = findAnnotation(annotationsOf(symbol), [`kotlin.annotation.${name}`, `java.lang.annotation.${name}`]);
    const elements = use && [...new Set(["value", kotlinArgument])].flatMap((each) => annotationElements(use, each));
    return elements?.map((element) => enumEntryName(element) ?? "");
  };
  const stated = entriesOf("Target", "allowedTargets");
  const targets = stated?.flatMap((entry) => (isJava ? JAVA_TARGETS : KOTLIN_TARGETS)[entry] ?? []) ?? ALL_TARGETS;
  const retention = RETENTIONS[entriesOf("Retention", "value")?.[0] ?? ""];
  return { targets, retention: retention ?? (isJava ? "binary" : "runtime") };
});
