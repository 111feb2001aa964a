/** Gathers the members that each Kotlin declaration gives rise to. */
import { annotationsOf } from "../../resolve/annotations";
import { memoize } from "../../store/memo";
import { visibilityOf, type ClassSymbol, type DeclarationSymbol, type TypeAliasSymbol } from "../../store/symbols";
import { selfTypeOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { retained } from "../annotations/annotation-classes";
import { kotlinConstructorsOf } from "../callables/constructors";
import { propertyArrayOf } from "../callables/delegated-properties";
import { entryPointOf } from "../callables/entry-points";
import { lowerProperty } from "../callables/properties";
import { lowerRoutine } from "../callables/routine-placement";
import { compilerHas } from "../compiler";
import { isInterfaceLike } from "../declarations/class-kinds";
import { isRewrittenByAtomicfu } from "../declarations/plugins";
import { routinesOf } from "../declarations/routines";
import { accessOf, field, method, objectType, placeIn, VOID, type Placed } from "../members";
import type { JvmMember } from "../model";
import { parcelizeMembersOf } from "../plugins/parcelize";
import { serializationMembersOf } from "../plugins/serialization-members";
import { eraseBoxed } from "../types/erasure";
import { isValueClass } from "../types/value-classes";
import { dataClassMembersOf, valueClassMembersOf } from "./data-classes";
import { enumMembersOf } from "./enums";
import { inheritedMembersOf } from "./inherited-members";

/** For a class, what the class itself causes: not its constructors, and not its members' members. */
export const lowerDeclaration = memoize((symbol: DeclarationSymbol): Placed[] => {
  switch (symbol.kind) {
    case "function":
      return [...routinesOf(symbol).flatMap(lowerRoutine), ...placeIn("own", entryPointOf(symbol))];
    case "property":
      return isRewrittenByAtomicfu(symbol) ? [] : lowerProperty(symbol);
    case "class":
      return [
        ...instanceFieldsOf(symbol),
        ...placeIn("own", generatedMembersOf(symbol)),
        ...inheritedMembersOf(symbol),
        ...serializationMembersOf(symbol),
        ...placeIn("own", parcelizeMembersOf(symbol)),
      ];
    case "typealias":
      return placeIn("own", aliasAnnotationsHolderOf(symbol));
    case "constructor":
      return [];
  }
});

/** All that a class and its members give rise to, wherever it lands. Nested classes are left to themselves. */
export function lowerClass(symbol: ClassSymbol): Placed[] {
  const declared = symbol.members.filter((member) => member.kind !== "class").flatMap(lowerDeclaration);
  return [
    ...placeIn("own", kotlinConstructorsOf(symbol)),
    ...declared,
    ...lowerDeclaration(symbol),
    ...placeIn("own", propertyArrayOf(symbol.members)),
  ];
}

function generatedMembersOf(symbol: ClassSymbol) {
  const { declaration } = symbol;
  if (declaration.classKind === "enum") return enumMembersOf(symbol);
  if (isValueClass(symbol)) return valueClassMembersOf(symbol);
  return hasModifier(declaration, "data") ? dataClassMembersOf(symbol) : [];
}

function aliasAnnotationsHolderOf(symbol: TypeAliasSymbol): JvmMember[] {
  const annotations = annotationsOf(symbol);
  if (annotations.length === 0) return [];
  return [
    method({
      name: `${symbol.name}$annotations`,
      type: VOID,
      modifiers: [...accessOf(visibilityOf(symbol)), "static", "synthetic"],
      annotations: retained(annotations),
      origin: "annotations-holder",
      symbol,
    }),
  ];
}

/** The fields that hold an object's one instance, and an inner class's outer one. */
function instanceFieldsOf(symbol: ClassSymbol): Placed[] {
  const { declaration, owner } = symbol;
  if (owner && hasModifier(declaration, "inner")) {
    const type = eraseBoxed(selfTypeOf(owner));
    return placeIn("own", [
      field({ name: "this$0", type, modifiers: ["final", "synthetic"], origin: "support", symbol }),
    ]);
  }
  if (declaration.classKind !== "object") return [];
  const shared = { type: objectType(symbol.binaryName), origin: "object-instance", symbol } as const;
  if (!owner || !hasModifier(declaration, "companion")) {
    return placeIn("own", [field({ ...shared, name: "INSTANCE", modifiers: ["public", "static", "final"] })]);
  }
  const inInterface = isInterfaceLike(owner);
  const access = accessOf(
    !inInterface && compilerHas(symbol.file, "restrictedCompanionFields") ? visibilityOf(symbol) : "public",
  );
  const reference = field({ ...shared, name: symbol.name, modifiers: [...access, "static", "final"] });
  const instance = field({ ...shared, name: "$$INSTANCE", modifiers: ["static", "final", "synthetic"] });
  return [...placeIn("outer", [reference]), ...placeIn("own", inInterface ? [instance] : [])];
}
