/** The fix "Add `@JvmOverloads`", and where it does not compile or does harm. */
import { liveAnnotationsOf, mayBeIn } from "../../frameworks/common/inert-annotations";
import { JSON_PROPERTY } from "../../frameworks/jackson/names";
import { ENTRY_POINT_PACKAGES, ENTRY_POINTS } from "../../frameworks/questions/entry-points";
import { isComponent } from "../../frameworks/spring/beans";
import { ADVICE_ANNOTATIONS, CONFIGURATION_PROPERTIES } from "../../frameworks/spring/names";
import { isValueClass } from "../../jvm";
import { JVM_OVERLOADS, jvmOverloadsOn, standardShapesOf } from "../../jvm/declarations/short-forms";
import {
  annotationsOf,
  findAnnotation,
  findMetaAnnotation,
  hasAnnotation,
  resolveAnnotations,
  type AnnotationUse,
} from "../../resolve/annotations";
import { visibilityOf, type CallableSymbol, type ConstructorSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { Imports } from "../edits/imports";
import { addAnnotation } from "../edits/modifiers";
import type { Fix } from "../fix";
import { declaredMember, mayClash } from "./clashes";

/** Their frameworks choose a constructor by there being only one. */
const SINGLE_CONSTRUCTOR_CLASSES = [CONFIGURATION_PROPERTIES, "androidx.room.Entity", "androidx.room3.Entity"];

/** Undefined where it would not compile or would do harm. Safe unless it copies an annotation of unknown meaning. */
export function addJvmOverloads(symbol: CallableSymbol): Fix | undefined {
  if (jvmOverloadsOn(symbol) || !isAllowedOn(symbol) || doesHarm(symbol)) return undefined;
  // The no-arg plugin leaves out its constructor where there is one.
  if (mayClash(symbol, standardShapesOf(symbol), ({ origin }) => origin !== "no-arg-plugin")) return undefined;
  const imports = new Imports(symbol);
  const annotation = addAnnotation(symbol, `@${imports.nameFor(JVM_OVERLOADS)}`);
  return {
    title: "Add `@JvmOverloads`",
    safe: liveAnnotationsOf(symbol).every((use) => findMetaAnnotation([use], ADVICE_ANNOTATIONS)),
    edits: [annotation, ...imports.edits()],
  };
}

function isAllowedOn(symbol: CallableSymbol): boolean {
  const { declaration, owner, file } = symbol;
  const ownerKind = owner?.declaration.classKind;
  if (file.language !== "kotlin" || !declaration.parameters.some(({ defaultValue }) => defaultValue)) return false;
  if (ownerKind === "interface" || ownerKind === "annotation" || visibilityOf(symbol) === "private") return false;
  if (["abstract", "external", "expect"].some((keyword) => hasModifier(declaration, keyword))) return false;
  if (owner && (isValueClass(owner) || (symbol.kind === "constructor" && ownerKind === "enum"))) return false;
  // The compiler refuses it where a value class mangles the name or hides the constructor.
  const declared = declaredMember(symbol)?.member;
  if (!declared?.nameKnown || declared.name.includes("-")) return false;
  return symbol.kind === "function" || !declared.modifiers.includes("private");
}

function doesHarm(symbol: CallableSymbol): boolean {
  const uses = annotationsOf(symbol);
  if (findMetaAnnotation(uses, ENTRY_POINTS)) return true;
  const isEntryPoint = (use: AnnotationUse) =>
    mayBeIn(use.type, ENTRY_POINT_PACKAGES) && !findMetaAnnotation([use], ADVICE_ANNOTATIONS);
  return liveAnnotationsOf(symbol).some(isEntryPoint) || (symbol.kind === "constructor" && mustStayAlone(symbol));
}

function mustStayAlone(symbol: ConstructorSymbol): boolean {
  const { owner, declaration } = symbol;
  const onParameters = declaration.parameters.flatMap(({ annotations }) => resolveAnnotations(annotations, symbol));
  return (
    isComponent(owner) ||
    hasAnnotation(owner, ...SINGLE_CONSTRUCTOR_CLASSES) ||
    findAnnotation(onParameters, [JSON_PROPERTY]) !== undefined
  );
}
