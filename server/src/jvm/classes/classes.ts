/** The JVM classes of a declared class: itself, and an interface's `DefaultImpls`. */
import { annotationsOf, hasAnnotation } from "../../resolve/annotations";
import { hasLibraryAncestor, superclassOf, supertypesOf } from "../../resolve/hierarchy";
import { memoize } from "../../store/memo";
import { companionOf, visibilityOf, type ClassSymbol } from "../../store/symbols";
import { classType, isNamed, libraryType, typeVariablesOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { retained } from "../annotations/annotation-classes";
import { compilerHas } from "../compiler";
import { isInterfaceLike, isJvmRecord } from "../declarations/class-kinds";
import { modalityOf } from "../declarations/modality";
import { accessOf, arrayType, flagIf, hostedBy, inOrder, method, OBJECT, objectType } from "../members";
import type { JvmClass, JvmMember, JvmModifier, JvmType } from "../model";
import { serializationMembersOf } from "../plugins/serialization-members";
import { eraseBoxed } from "../types/erasure";
import { withDistinctFieldNames } from "./field-clashes";
import { leavesMembersAbstract } from "./inherited-members";
import { isJavaInnerClass, javaMembersOf } from "./java-members";
import { lowerClass } from "./kotlin-members";
import { omissionsOf } from "./omissions";
import { markerInterfacesOf } from "./standard-supertypes";

export const jvmClassOf = memoize((symbol: ClassSymbol): JvmClass => {
  const kind = kindOf(symbol);
  return {
    name: symbol.binaryName,
    kind,
    role: "declared",
    modifiers: modifiersOf(symbol),
    file: symbol.file,
    symbol,
    typeParameters: typeVariablesOf(symbol),
    ...supertypesIn(symbol, kind),
    annotations: retained(annotationsOf(symbol)),
    get members() {
      return symbol.file.language === "java" ? javaMembersOf(symbol) : kotlinMembersOf(symbol);
    },
    get omissions() {
      return omissionsOf(symbol);
    },
  };
});

/** Undefined where the interface has nothing to put in it. */
export const defaultImplsOf = memoize((symbol: ClassSymbol): JvmClass | undefined => {
  if (symbol.file.language === "java" || !isInterfaceLike(symbol)) return undefined;
  const members = hostedBy("default-impls", lowerClass(symbol));
  if (members.length === 0) return undefined;
  return {
    name: `${symbol.binaryName}$DefaultImpls`,
    kind: "class",
    role: "default-impls",
    modifiers: ["public", "static", "final"],
    file: symbol.file,
    symbol,
    superclass: OBJECT,
    interfaces: [],
    annotations: [],
    members,
    omissions: omissionsOf(symbol),
  };
});

/** The annotation that holds several uses of a `@Repeatable` one, unless Java's `@Repeatable` names another. */
export const repeatableContainerOf = memoize((symbol: ClassSymbol): JvmClass | undefined => {
  if (symbol.declaration.classKind !== "annotation" || !compilerHas(symbol.file, "repeatableContainers"))
    return undefined;
  if (
    !hasAnnotation(symbol, "kotlin.annotation.Repeatable") ||
    hasAnnotation(symbol, "java.lang.annotation.Repeatable")
  )
    return undefined;
  const { kind, superclass, interfaces, annotations } = jvmClassOf(symbol);
  const type = arrayType(objectType(symbol.binaryName));
  return {
    name: `${symbol.binaryName}$Container`,
    kind,
    role: "repeatable-container",
    modifiers: ["public", "static", "abstract"],
    file: symbol.file,
    symbol,
    superclass,
    interfaces,
    annotations: annotations.filter(({ type }) =>
      isNamed(type, "kotlin.annotation.Target", "kotlin.annotation.Retention"),
    ),
    members: [method({ name: "value", type, modifiers: ["public", "abstract"], origin: "support", symbol })],
    omissions: [],
  };
});

const kotlinMembersOf = memoize((symbol: ClassSymbol): JvmMember[] => {
  const companion = companionOf(symbol);
  const { owner, declaration } = symbol;
  const fromOwner = owner && hasModifier(declaration, "companion") ? serializationMembersOf(owner) : [];
  const own = [...hostedBy("own", lowerClass(symbol)), ...hostedBy("companion", fromOwner)];
  return companion ? withDistinctFieldNames([...own, ...hostedBy("outer", lowerClass(companion))]) : own;
});

function kindOf(symbol: ClassSymbol): JvmClass["kind"] {
  const { classKind } = symbol.declaration;
  if (isJvmRecord(symbol)) return "record";
  return classKind === "object" ? "class" : classKind;
}

/** As `Class.getModifiers()` gives them, which for a nested class is more than its own class file says. */
function modifiersOf(symbol: ClassSymbol): JvmModifier[] {
  const { owner, declaration, file } = symbol;
  const visibility = visibilityOf(symbol);
  const isInner = file.language === "java" ? isJavaInnerClass(symbol) : hasModifier(declaration, "inner");
  return inOrder([
    ...accessOf(visibility === "private" && !owner ? "package" : visibility),
    ...flagIf(owner !== undefined && !isInner, "static"),
    ...inheritanceFlagsOf(symbol),
  ]);
}

function inheritanceFlagsOf(symbol: ClassSymbol): JvmModifier[] {
  const { declaration, file } = symbol;
  if (declaration.classKind === "enum") return enumFlagsOf(symbol);
  const modality = modalityOf(symbol);
  const isFinal =
    file.language === "kotlin"
      ? modality === "final"
      : hasModifier(declaration, "final") || declaration.classKind === "record";
  const isAbstract =
    file.language === "kotlin"
      ? modality === "abstract"
      : hasModifier(declaration, "abstract") || isInterfaceLike(symbol);
  return [...flagIf(isFinal, "final"), ...flagIf(isAbstract, "abstract")];
}

function enumFlagsOf(symbol: ClassSymbol): JvmModifier[] {
  const { declaration, members, file } = symbol;
  const has = (keyword: string) => members.some((member) => hasModifier(member.declaration, keyword));
  if (!declaration.enumEntries.some((entry) => entry.body)) {
    return flagIf(compilerHas(file, "irBackend") || modalityOf(symbol) === "final", "final");
  }
  const implementsInEntriesOnly =
    hasLibraryAncestor(symbol) && !has("override") && declaration.enumEntries.every((entry) => entry.body);
  return flagIf(has("abstract") || leavesMembersAbstract(symbol) || implementsInEntriesOnly, "abstract");
}

function supertypesIn(symbol: ClassSymbol, kind: JvmClass["kind"]): { superclass: JvmType; interfaces: JvmType[] } {
  if (kind === "annotation") return { superclass: OBJECT, interfaces: [objectType("java.lang.annotation.Annotation")] };
  const superclass = superclassOf(symbol);
  const interfaces = supertypesOf(symbol).filter((type) => type !== superclass && !isNamed(type, "kotlin.Any"));
  const markers = symbol.file.language === "kotlin" ? markerInterfacesOf(symbol) : [];
  const implied =
    kind === "enum"
      ? eraseBoxed(libraryType("kotlin.Enum", [classType(symbol)]))
      : kind === "record"
        ? objectType("java.lang.Record")
        : OBJECT;
  return {
    superclass: superclass ? eraseBoxed(superclass) : implied,
    interfaces: [...interfaces.map(eraseBoxed), ...markers],
  };
}
