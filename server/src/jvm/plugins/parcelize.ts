/** What the Parcelize plugin adds to a class. */
import { factsOf } from "../../builds";
import type { Truth } from "../../builds/facts";
import { hasAnnotation } from "../../resolve/annotations";
import { superclassesOf, supertypesOf } from "../../resolve/hierarchy";
import { membersOf, type ClassSymbol } from "../../store/symbols";
import { classOf, classType, libraryType } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { withInstance } from "../callables/methods";
import { compilerHas } from "../compiler";
import { modalityOf } from "../declarations/modality";
import { derive, field, flagIf, INT, method, objectType, parameter, VOID } from "../members";
import type { JvmMember } from "../model";
import { erase } from "../types/erasure";
import { isValueClass } from "../types/value-classes";

/** The annotation on a sealed type reaches its direct subclasses. Unknown where the build does not show the plugin. */
export function parcelizeApplies(symbol: ClassSymbol): Truth {
  if (symbol.file.language !== "kotlin" || symbol.declaration.supertypes.length === 0) return "no";
  const sealed = supertypesOf(symbol)
    .flatMap((type) => classOf(type) ?? [])
    .filter(({ declaration }) => hasModifier(declaration, "sealed"));
  const isMarked = [symbol, ...sealed].some((each) => hasAnnotation(each, "kotlinx.parcelize.Parcelize"));
  return isMarked && modalityOf(symbol) !== "abstract" ? factsOf(symbol.file).parcelizePlugin.value : "no";
}

export function parcelizeMembersOf(symbol: ClassSymbol): JvmMember[] {
  if (parcelizeApplies(symbol) === "no") return [];
  const shared = { origin: "parcelize", symbol } as const;
  const isFinal = compilerHas(symbol.file, "k2") && modalityOf(symbol) === "final";
  const override = { ...shared, modifiers: ["public" as const, ...flagIf(isFinal, "final")] };
  const parameters = [parameter("value", "parcel", objectType("android.os.Parcel")), parameter("value", "flags", INT)];
  const methods = [
    ...(describesContents(symbol) ? [] : [method({ ...override, name: "describeContents", type: INT })]),
    method({ ...override, name: "writeToParcel", parameters, type: VOID }),
  ];
  const unboxed = isValueClass(symbol)
    ? methods.map((each) => derive(withInstance(each, symbol), { name: `${each.name}-impl` }))
    : [];
  const created = classType(
    symbol,
    symbol.declaration.typeParameters.map(() => ({})),
  );
  const type = erase(libraryType("android.os.Parcelable.Creator", [created]));
  return [
    field({ ...shared, name: "CREATOR", type, modifiers: ["public", "static", "final"] }),
    ...methods,
    ...unboxed,
  ];
}

/** The first front end also counted the method that it had generated for a superclass. */
function describesContents(symbol: ClassSymbol): boolean {
  const superclasses = superclassesOf(symbol).flatMap((type) => classOf(type) ?? []);
  const isWritten = [symbol, ...superclasses].some((each) =>
    membersOf(each, "function").some(({ name }) => name === "describeContents"),
  );
  return isWritten || (!compilerHas(symbol.file, "k2") && superclasses.some((each) => parcelizeApplies(each) !== "no"));
}
