/** What the model states of a member or a class without being able to see it. */
import { isLibraryInterface } from "../resolve/libraries/library-classes";
import { isJavaLibraryClass, libraryTypeNamed } from "../resolve/libraries/library-types";
import { typeArgumentsOf, type ClassType, type Type } from "../store/types";
import { annotationClassOf } from "./annotations/annotation-classes";
import { unplacedAnnotationsOf } from "./annotations/annotation-sites";
import { mayOverrideBoxedResult } from "./declarations/library-members";
import { isFinal } from "./declarations/modality";
import type { JvmClass, JvmMember } from "./model";
import { parcelizeApplies } from "./plugins/parcelize";
import { serializationApplies } from "./plugins/serializable";
import { isJvmPrimitive } from "./types/erasure";

export type Assumption =
  /** It is public, though the library's member that it overrides may be protected. */
  | "access"
  /** It is final, though all-open may reach it. */
  | "final"
  /** A library's name in it is a plain class, not an alias, a value class or a function that returns another class. */
  | "types"
  /** Its result is a primitive, though the library's member that it overrides may return an object. */
  | "result"
  /** An annotation of a library is kept in the class file, and none of unknown targets lands on it. */
  | "annotations"
  /** The plugin that adds it is applied, though the build does not show that. */
  | "plugin";

export function assumptionsAbout(member: JvmMember): Assumption[] {
  const { symbol, origin, modifiers, annotations, parameters, type } = member;
  const isMember = symbol.kind === "function" || symbol.kind === "property";
  const isWritten = isMember && (origin === "declared" || origin === "getter" || origin === "setter");
  const uses = [...annotations, ...parameters.flatMap((each) => each.annotations)];
  const plugin =
    origin === "serialization" ? serializationApplies : origin === "parcelize" ? parcelizeApplies : undefined;
  return holding({
    access: member.accessAssumed === true,
    final: isWritten && modifiers.includes("final") && isFinal(symbol) === "unknown",
    // A `suspend` function returns `Object`, but an inferred result that is a value class would add a hash to its name.
    types: unlistedClassesIn(member).length > 0 || (type.descriptor !== null && type.source?.kind === "unknown"),
    result:
      isWritten &&
      type.descriptor?.length === 1 &&
      type.source !== undefined &&
      isJvmPrimitive(type.source) &&
      mayOverrideBoxedResult(symbol),
    annotations:
      uses.some((use) => !annotationClassOf(use.type)) ||
      (symbol.kind === "property" && unplacedAnnotationsOf(symbol).length > 0),
    plugin: symbol.kind === "class" && plugin?.(symbol) === "unknown",
  });
}

export function assumptionsAboutClass({
  symbol,
  role,
  modifiers,
  annotations,
  superclass,
  interfaces,
}: JvmClass): Assumption[] {
  const isGenerated = role === "serializer" || role === "generated-companion";
  return holding({
    final: symbol !== undefined && role === "declared" && modifiers.includes("final") && isFinal(symbol) === "unknown",
    types: [superclass, ...interfaces].some(({ source }) => source && unlistedWithin(source).length > 0),
    annotations: annotations.some((use) => !annotationClassOf(use.type)),
    plugin: symbol !== undefined && isGenerated && serializationApplies(symbol) === "unknown",
  });
}

/** The library classes in a member's types that no table has, and that are not Java's. */
export function unlistedClassesIn({ type, parameters, symbol }: JvmMember): ClassType[] {
  if (symbol.file.language === "java") return [];
  return [type, ...parameters.map((each) => each.type)].flatMap(({ source }) => (source ? unlistedWithin(source) : []));
}

function unlistedWithin(type: Type): ClassType[] {
  const parts =
    type.kind === "function"
      ? [...type.parameters, type.returnType]
      : typeArgumentsOf(type).flatMap((each) => each.type ?? []);
  return [...(type.kind === "class" && isUnlisted(type) ? [type] : []), ...parts.flatMap(unlistedWithin)];
}

/** The compiler and its plugins name the first two kinds themselves. */
function isUnlisted({ symbol, qualifiedName }: ClassType): boolean {
  if (symbol ?? /\$\d+$|^kotlinx\.serialization\.internal\./.test(qualifiedName)) return false;
  return (
    !isJavaLibraryClass(qualifiedName) &&
    !libraryTypeNamed(qualifiedName) &&
    isLibraryInterface(qualifiedName) === undefined
  );
}

function holding(conditions: Partial<Record<Assumption, boolean>>): Assumption[] {
  return (Object.keys(conditions) as Assumption[]).filter((name) => conditions[name]);
}
