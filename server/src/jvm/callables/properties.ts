/** A property's field, its `$delegate` and `$annotations`, and its accessors. */
import { findAnnotation } from "../../resolve/annotations";
import { environmentOf } from "../../resolve/environment";
import { resolveType } from "../../resolve/names";
import { namesakesOf } from "../../resolve/namesakes";
import { typeOf, typeOfSymbol } from "../../resolve/typing";
import { memoize } from "../../store/memo";
import { membersOf, type ClassSymbol, type PropertySymbol, type Visibility } from "../../store/symbols";
import { libraryType, type Type } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { retained } from "../annotations/annotation-classes";
import { annotationsAt } from "../annotations/annotation-sites";
import { facadeNamesOf } from "../classes/facade-names";
import { memberModeOf } from "../classes/interfaces";
import { compilerHas } from "../compiler";
import { getterNameOf } from "../declarations/accessor-names";
import { hasBackingField } from "../declarations/backing-fields";
import { isInterfaceLike } from "../declarations/class-kinds";
import { effectiveVisibilityOf } from "../declarations/modality";
import {
  isJvmField,
  leadingParametersOf,
  routinesOf,
  setterVisibilityOf,
  type Routine,
} from "../declarations/routines";
import { accessOf, field, flagIf, method, placeIn, VOID, withoutAnnotations, type Placed } from "../members";
import type { JvmMember } from "../model";
import { erase } from "../types/erasure";
import { delegateStorageOf } from "./delegated-properties";
import { methodNameOf } from "./method-names";
import { jvmParameterOf } from "./methods";
import { lowerRoutine } from "./routine-placement";

export function lowerProperty(property: PropertySymbol): Placed[] {
  return [
    ...[...backingFieldOf(property), ...delegateStorageOf(property)].flatMap((member) =>
      member.kind === "field" ? placeField(member, property) : placeIn("own", [member]),
    ),
    ...routinesOf(property).flatMap(lowerRoutine),
    ...annotationsHolderOf(property),
  ];
}

function backingFieldOf(property: PropertySymbol): JvmMember[] {
  const { declaration, name, owner } = property;
  const isStatic = flagIf(!owner || owner.declaration.classKind === "object", "static");
  if (!hasBackingField(property)) return [];
  const annotations = annotationsAt(property, "field");
  const isSynthetic = findAnnotation(annotations, ["kotlin.jvm.JvmSynthetic"]) !== undefined;
  return [
    field({
      name,
      type: erase(fieldTypeOf(property)),
      modifiers: [
        ...accessOf(fieldVisibilityOf(property)),
        ...isStatic,
        ...flagIf(!declaration.mutable, "final"),
        ...flagIf(isSynthetic, "synthetic"),
      ],
      annotations: retained(annotations),
      origin: "backing-field",
      symbol: property,
    }),
  ];
}

function fieldTypeOf(property: PropertySymbol): Type {
  const { type, initializer } = property.declaration.explicitField ?? {};
  if (type) return resolveType(type, property);
  if (initializer) return typeOf(property.file.code(initializer), environmentOf(property));
  return anonymousClassOf(property) ?? typeOfSymbol(property);
}

/** A private property keeps the type of its `object : …`, which is numbered among all that its namesakes declare. */
function anonymousClassOf(property: PropertySymbol): Type | undefined {
  const { declaration, file, owner, name } = property;
  const { type, initializer } = declaration;
  if (type || !initializer || !hasModifier(declaration, "private") || file.code(initializer).kind !== "object")
    return undefined;
  if (namesakesOf(property).length > 1) return undefined;
  const { part, facade } = facadeNamesOf(file);
  const binaryName = `${owner?.binaryName ?? part ?? facade}$${name}$1`;
  return { ...libraryType(binaryName), binaryName };
}

function fieldVisibilityOf(property: PropertySymbol): Visibility {
  if (hasModifier(property.declaration, "lateinit")) return setterVisibilityOf(property);
  return hasModifier(property.declaration, "const") || isJvmField(property)
    ? effectiveVisibilityOf(property)
    : "private";
}

/** A companion's fields live in the class around it. An interface can hold only public constants. */
function placeField(member: JvmMember, { owner, declaration }: PropertySymbol): Placed[] {
  if (!owner?.owner || !hasModifier(owner.declaration, "companion")) return placeIn("own", [member]);
  if (!isInterfaceLike(owner.owner) || keepsFieldsInInterface(owner)) return placeIn("outer", [member]);
  const isCopied = hasModifier(declaration, "const") && member.modifiers.includes("public");
  return [...placeIn("own", [member]), ...placeIn("outer", isCopied ? [member] : [])];
}

/** An interface's companion may have `@JvmField` on all of its properties or on none. */
export const keepsFieldsInInterface = memoize((companion: ClassSymbol) =>
  membersOf(companion, "property").some(isJvmField),
);

/** The JVM has no properties, so the annotations that stay on one are parked on an empty method. */
function annotationsHolderOf(property: PropertySymbol): Placed[] {
  const annotations = annotationsAt(property, "property");
  if (annotations.length === 0) return [];
  const { owner, file, name } = property;
  const visibility = effectiveVisibilityOf(property);
  const parameters = leadingParametersOf(property);
  const getter: Routine = {
    kind: "getter",
    symbol: property,
    owner,
    name: getterNameOf(property),
    parameters,
    returnType: typeOfSymbol(property),
    suspend: false,
    visibility,
    modality: "final",
    annotations: annotationsAt(property, "getter"),
  };
  const base = compilerHas(file, "getterNamedAnnotationHolders") ? methodNameOf(getter) : { name, nameKnown: true };
  const holder = method({
    ...base,
    name: `${base.name}$annotations`,
    parameters: withoutAnnotations(parameters.filter(({ role }) => role === "receiver").map(jvmParameterOf)),
    type: VOID,
    modifiers: [...accessOf(visibility), "static", "synthetic"],
    annotations: retained(annotations),
    origin: "annotations-holder",
    symbol: property,
  });
  if (!owner || !isInterfaceLike(owner)) return placeIn("own", [holder]);
  return placeIn(memberModeOf(property, owner) === "no-compatibility" ? "own" : "default-impls", [holder]);
}
