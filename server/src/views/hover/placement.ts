/** Remarks on a declaration as a whole: where its members land, and which ones a reader might expect in vain. */
import {
  allOpenApplies,
  annotationClassOf,
  annotationsAt,
  erase,
  isValueClass,
  wrappedTypeOf,
  type JvmClass,
  type OwnedMember,
} from "../../jvm";
import { listed } from "../../prose";
import { defaultsSourceOf } from "../../resolve/typing/calls";
import type { ClassSymbol, DeclarationSymbol, PropertySymbol } from "../../store/symbols";
import { classType } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { annotationStub, sourceName, typeName } from "../java-stubs";
import { code } from "../markdown";

export function classNotes(symbol: ClassSymbol, owner: JvmClass): string[] {
  const { declaration } = symbol;
  const wrapped = isValueClass(symbol) ? wrappedTypeOf(classType(symbol)) : undefined;
  const isOpened =
    !owner.modifiers.includes("final") &&
    !["open", "abstract", "sealed"].some((each) => hasModifier(declaration, each));
  return [
    wrapped && `In signatures it is a plain ${code(typeName(erase(wrapped)))}, unless it has to be boxed.`,
    isOpened &&
      declaration.classKind === "class" &&
      allOpenApplies(symbol) === "yes" &&
      "The all-open plugin makes the class and its members non-final.",
    owner.kind === "annotation" && "Each property becomes a method of the same name, with no `get`.",
    owner.kind === "record" && "`@JvmRecord` makes it a Java record, whose accessors have no `get`.",
    hasModifier(declaration, "companion") &&
      "Its functions are instance methods of this class; only `@JvmStatic` makes one static.",
  ].filter((note) => typeof note === "string");
}

export function memberNotes(symbol: DeclarationSymbol, members: readonly OwnedMember[]): string[] {
  const facade = members.find(({ owner }) => owner.role === "file-facade")?.owner;
  return [
    facade && `A top-level declaration is a static member of the file's class, ${code(sourceName(facade))}.`,
    inheritedDefaultsNote(symbol),
    interfaceBodyNote(members),
    symbol.kind === "property" && propertyNote(members),
    symbol.kind === "property" && parameterOnlyNote(symbol, members),
    members.length === 0 && "It has no member of its own in the class file.",
  ].filter((note) => typeof note === "string");
}

function inheritedDefaultsNote(symbol: DeclarationSymbol): string | undefined {
  const source = symbol.kind === "function" ? defaultsSourceOf(symbol) : symbol;
  if (source === symbol || !source.owner) return undefined;
  return `It inherits its defaults, so it has no \`$default\` of its own: calls go through that of ${code(source.owner.name)}.`;
}

function interfaceBodyNote(members: readonly OwnedMember[]): string | undefined {
  const declared = members.find(
    ({ owner, member }) => owner.kind === "interface" && !member.modifiers.includes("static"),
  );
  const hasStaticBody = members.some(
    ({ owner, member }) => owner.role === "default-impls" && member.name === declared?.member.name,
  );
  if (!declared || !hasStaticBody) return undefined;
  return declared.member.modifiers.includes("abstract")
    ? "The method is abstract despite its body, so a Java class or a proxy has to implement it."
    : "The body is a JVM default method. `DefaultImpls` is kept for code that was compiled against it.";
}

/** The signatures show the annotations of every other site. */
function parameterOnlyNote(property: PropertySymbol, members: readonly OwnedMember[]): string | undefined {
  const shown = members.flatMap(({ member }) => member.annotations.map(({ syntax }) => syntax));
  const names = annotationsAt(property, "parameter")
    .filter((use) => !shown.includes(use.syntax) && annotationClassOf(use.type)?.retention !== "source")
    .map((use) => code(annotationStub(use)));
  if (names.length === 0) return undefined;
  return `${listed(names, 3)} ${names.length > 1 ? "land" : "lands"} on the constructor's parameter, not on the field or the getter.`;
}

function propertyNote(members: readonly OwnedMember[]): string | undefined {
  const origins = members.map(({ member }) => member.origin);
  const isAbstract = members.some(({ member }) => member.modifiers.includes("abstract"));
  if (origins.includes("getter")) {
    const isStored = origins.includes("backing-field") || origins.includes("delegate-field");
    return isStored || isAbstract ? undefined : "It has no backing field, so what reads fields does not see it.";
  }
  const isPrivateField = members.some(
    ({ member }) => member.origin === "backing-field" && member.modifiers.includes("private"),
  );
  return isPrivateField ? "A private property gets no accessors: Kotlin uses the field directly." : undefined;
}
