/** What the kotlinx.serialization plugin makes of a class: its kind of serializer, and the properties that it writes. */
import { factsOf } from "../../builds";
import type { Truth } from "../../builds/facts";
import {
  annotationArgument,
  annotationsOf,
  findAnnotation,
  hasAnnotation,
  type AnnotationUse,
} from "../../resolve/annotations";
import { classLiteralType } from "../../resolve/constants";
import { substitutionOf, superclassOf } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import { memoize } from "../../store/memo";
import { membersOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf, substitute, type Type } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { isStandardName } from "../annotations/library-annotations";
import { compilerHas } from "../compiler";
import { hasBackingField } from "../declarations/backing-fields";

export const SERIALIZABLE = "kotlinx.serialization.Serializable";

/** `generated` is a `$serializer` class; `polymorphic` is of an abstract or sealed class; `custom` is named by `with`. */
export type SerializerKind = "generated" | "polymorphic" | "sealed-interface" | "enum" | "object" | "custom";

/** Unknown where the class is `@Serializable` and the build does not show the plugin. The model then assumes it. */
export function serializationApplies(symbol: ClassSymbol): Truth {
  const isMarked = symbol.file.language === "kotlin" && hasAnnotation(symbol, SERIALIZABLE);
  return isMarked ? factsOf(symbol.file).serializationPlugin.value : "no";
}

/** Undefined where the plugin leaves the class alone, or is older than the model covers. */
export function serializerKindOf(symbol: ClassSymbol): SerializerKind | undefined {
  if (serializationApplies(symbol) === "no" || !compilerHas(symbol.file, "irBackend")) return undefined;
  if (customSerializerIn(annotationsOf(symbol))) return "custom";
  const { declaration } = symbol;
  const isSealed = hasModifier(declaration, "sealed");
  if (declaration.classKind === "enum" || declaration.classKind === "object") return declaration.classKind;
  if (declaration.classKind !== "class") return isSealed ? "sealed-interface" : undefined;
  return isSealed || hasModifier(declaration, "abstract") ? "polymorphic" : "generated";
}

/** The class that `@Serializable(with = …)` names. */
export function customSerializerIn(uses: readonly AnnotationUse[]): Type | undefined {
  const use = findAnnotation(uses, [SERIALIZABLE]);
  const argument = use && annotationArgument(use, "with", 0);
  return argument && classLiteralType(argument, use.scope);
}

export interface SerialProperties {
  /** Those of serializable superclasses first, with their types as this class sees them. */
  properties: { symbol: PropertySymbol; type: Type }[];
  /** False where a library's superclass may add some. */
  complete: boolean;
}

/** Undefined for a class that the plugin does not read and write property by property. */
export const serialPropertiesOf = memoize(
  (owner: ClassSymbol): SerialProperties | undefined => {
    const kind = serializerKindOf(owner);
    if (kind !== "generated" && kind !== "polymorphic") return undefined;
    const own = membersOf(owner, "property")
      .filter((symbol) => hasBackingField(symbol) && !hasAnnotation(symbol, "kotlinx.serialization.Transient"))
      .map((symbol) => ({ symbol, type: typeOfSymbol(symbol) }));
    const superclass = superclassOf(owner);
    const base = classOf(superclass);
    if (!superclass || !base) return { properties: own, complete: !superclass || isStandardName(superclass) };
    const { properties = [], complete = true } = serialPropertiesOf(base) ?? {};
    const substitution = substitutionOf(superclass);
    const inherited = properties.map(({ symbol, type }) => ({ symbol, type: substitute(type, substitution) }));
    return { properties: [...inherited, ...own], complete };
  },
  () => undefined,
);
