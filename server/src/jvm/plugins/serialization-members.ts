/** What the serialization plugin adds to a class and to its companion. */
import { typeOfSymbol } from "../../resolve/typing";
import { companionOf, membersOf, type ClassSymbol } from "../../store/symbols";
import { libraryType, withNullability, type Type } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { retained } from "../annotations/annotation-classes";
import { annotationsAt } from "../annotations/annotation-sites";
import { PARAMETERS_PER_MASK } from "../callables/default-arguments";
import { manglesAsParameter } from "../callables/mangling";
import { compilerHas, moduleSuffixOf } from "../compiler";
import { modalityOf } from "../declarations/modality";
import {
  constructor,
  CONSTRUCTOR_MARKER,
  field,
  flagIf,
  INT,
  method,
  objectType,
  parameter,
  placeIn,
  VOID,
  withoutAnnotations,
  type Placed,
} from "../members";
import type { JvmMember, JvmModifier, JvmParameter } from "../model";
import { erase, isJvmPrimitive, NULLABLE_ANY } from "../types/erasure";
import { isValueClass } from "../types/value-classes";
import { hasChildSerializers } from "./child-serializers";
import { serializerKindOf, serialPropertiesOf, type SerializerKind, type SerialProperties } from "./serializable";
import { DESCRIPTOR, genericFormOf, serializationType, serializerOf } from "./serialization-types";

const ORIGIN = "serialization";
const CONSTANT: JvmModifier[] = ["private", "static", "final"];
const MARKER = parameter(
  "marker",
  "$serializationMarker",
  erase(serializationType("internal.SerializationConstructorMarker")),
);

/** Stands for the properties of a library's superclass. */
const UNSEEN = parameter("value", "inherited", { descriptor: null });

/** It takes a mask of the properties that the input had, then every property, then a marker. */
export function serializationConstructorsOf(symbol: ClassSymbol): JvmMember[] {
  const serial = isValueClass(symbol) ? undefined : serialPropertiesOf(symbol);
  if (!serial) return [];
  const { properties, complete } = serial;
  const length = Math.floor(properties.length / PARAMETERS_PER_MASK) + 1;
  const masks = Array.from({ length }, (_, i) => parameter("mask", `seen${i}`, INT));
  const isK2 = compilerHas(symbol.file, "k2");
  const parameters = [
    ...masks,
    ...(complete ? [] : [UNSEEN]),
    ...properties.map((each) => parameterFor(each, isK2)),
    MARKER,
  ];
  const visible = (all: JvmParameter[]) => constructor(symbol, ORIGIN, ["public", "synthetic"], all);
  if (!properties.some(({ type }) => manglesAsParameter(type))) return [visible(parameters)];
  const hidden = constructor(
    symbol,
    ORIGIN,
    ["private", ...flagIf(isK2 || hasModifier(symbol.declaration, "sealed"), "synthetic")],
    withoutAnnotations(parameters),
  );
  return [hidden, visible([...parameters, CONSTRUCTOR_MARKER])];
}

/** Null stands in for an absent object. The first front end took over a property's annotations and declared type. */
function parameterFor({ symbol, type }: SerialProperties["properties"][number], isK2: boolean): JvmParameter {
  const passed = isK2 ? type : typeOfSymbol(symbol);
  return {
    ...parameter("value", symbol.name, erase(isJvmPrimitive(passed) ? passed : withNullability(passed, true))),
    annotations: isK2 ? [] : retained(annotationsAt(symbol, "property")),
  };
}

export function serializationMembersOf(symbol: ClassSymbol): Placed[] {
  const kind = serializerKindOf(symbol);
  if (!kind) return [];
  const isObject = symbol.declaration.classKind === "object";
  const cache = cachesSerializer(symbol, kind) ? cacheOf(symbol) : undefined;
  return [
    ...placeIn("own", [
      ...companionFieldOf(symbol),
      ...staticFieldsOf(symbol, kind),
      ...(cache ? [cache.field] : []),
      ...writeSelfOf(symbol),
    ]),
    ...placeIn(isObject ? "own" : "companion", [
      ...serializerMethodOf(symbol),
      ...(cache && compilerHas(symbol.file, "settledSerializers") ? [cache.getter] : []),
    ]),
  ];
}

/** `serializer()` needs a companion, so a class that has none is given one. */
export function gainsCompanion(symbol: ClassSymbol): boolean {
  return serializerKindOf(symbol) !== undefined && symbol.declaration.classKind !== "object" && !companionOf(symbol);
}

function companionFieldOf(symbol: ClassSymbol): JvmMember[] {
  if (!gainsCompanion(symbol)) return [];
  const type = objectType(`${symbol.binaryName}$Companion`);
  return [field({ name: "Companion", type, modifiers: ["public", "static", "final"], origin: ORIGIN, symbol })];
}

function serializerMethodOf(symbol: ClassSymbol): JvmMember[] {
  const isK2 = compilerHas(symbol.file, "k2");
  const { variables, self, serializers } = genericFormOf(symbol, (name, i) => (isK2 ? name : `T${i}`));
  const isWritten = membersOf(companionOf(symbol) ?? symbol, "function").some(
    ({ name, declaration }) => name === "serializer" && declaration.parameters.length === variables.length,
  );
  if (isWritten) return [];
  return [
    method({
      name: "serializer",
      parameters: serializers,
      type: erase(serializerOf(self)),
      modifiers: ["public", "final"],
      origin: ORIGIN,
      symbol,
      basis: { symbol, annotations: [], typeParameters: variables },
    }),
  ];
}

function cachesSerializer({ declaration, file }: ClassSymbol, kind: SerializerKind): boolean {
  if (kind === "polymorphic")
    return declaration.typeParameters.length === 0 || !compilerHas(file, "genericSerializersUncached");
  const isSingleton = declaration.classKind === "enum" || declaration.classKind === "object";
  return isSingleton && (kind !== "custom" || !compilerHas(file, "customSerializersUncached"));
}

const ANY_SERIALIZER = serializerOf(NULLABLE_ANY);
const LAZY_SERIALIZER = libraryType("kotlin.Lazy", [ANY_SERIALIZER]);

function cacheOf(symbol: ClassSymbol): { field: JvmMember; getter: JvmMember } {
  const shared = { origin: ORIGIN, symbol } as const;
  const modifiers = [...CONSTANT, ...flagIf(symbol.declaration.classKind === "object", "synthetic")];
  return {
    field: field({ ...shared, name: "$cachedSerializer$delegate", type: erase(LAZY_SERIALIZER), modifiers }),
    getter: method({
      ...shared,
      name: "get$cachedSerializer",
      type: erase(ANY_SERIALIZER),
      modifiers: ["private", "final", "synthetic"],
    }),
  };
}

function staticFieldsOf(symbol: ClassSymbol, kind: SerializerKind): JvmMember[] {
  const constant = (name: string, type: Type) =>
    field({ name, type: erase(type), modifiers: CONSTANT, origin: ORIGIN, symbol });
  const child = compilerHas(symbol.file, "lazyChildSerializers") ? LAZY_SERIALIZER : ANY_SERIALIZER;
  const sharesDescriptor =
    kind === "generated" && symbol.declaration.typeParameters.length > 0 && !isValueClass(symbol);
  return [
    ...(hasChildSerializers(symbol) === "yes"
      ? [constant("$childSerializers", libraryType("kotlin.Array", [child]))]
      : []),
    ...(sharesDescriptor ? [constant("$cachedDescriptor", DESCRIPTOR)] : []),
  ];
}

/** Only a subclass in another module needs to call it, so that of a final class is `internal`. */
function writeSelfOf(symbol: ClassSymbol): JvmMember[] {
  const { file } = symbol;
  if (isValueClass(symbol) || !serialPropertiesOf(symbol)) return [];
  const { self, serializers } = genericFormOf(symbol);
  const module =
    modalityOf(symbol) === "final" && compilerHas(file, "internalWriteSelf") ? moduleSuffixOf(file) : undefined;
  return [
    method({
      name: module ? `write$Self$${module.value}` : "write$Self",
      nameKnown: module?.certain,
      parameters: [
        parameter("value", "self", erase(self)),
        parameter("value", "output", erase(serializationType("encoding.CompositeEncoder"))),
        parameter("value", "descriptor", erase(DESCRIPTOR)),
        ...serializers,
      ],
      type: VOID,
      modifiers: ["public", "static", "final", ...flagIf(compilerHas(file, "syntheticWriteSelf"), "synthetic")],
      origin: ORIGIN,
      symbol,
    }),
  ];
}
