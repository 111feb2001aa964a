/** How a delegated property keeps its delegate. */
import { environmentOf, findLocal } from "../../resolve/environment";
import { substitutionOf } from "../../resolve/hierarchy";
import { membersNamed, symbolsNamed } from "../../resolve/members";
import { denotedClass, typeOf, typeOfSymbol } from "../../resolve/typing";
import { ofKind, type DeclarationSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf, classType, isNamed, libraryType, substitute, UNKNOWN_TYPE, type Type } from "../../store/types";
import type { Expression } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { retained } from "../annotations/annotation-classes";
import { annotationsAt } from "../annotations/annotation-sites";
import { compilerHas } from "../compiler";
import { getterName } from "../declarations/accessor-names";
import { modalityOf } from "../declarations/modality";
import { leadingParametersOf } from "../declarations/routines";
import { field, flagIf, method, OBJECT, parameter } from "../members";
import type { JvmMember } from "../model";
import { erase, NULLABLE_ANY } from "../types/erasure";
import { jvmParameterOf } from "./methods";

/** The field `x$delegate`; or, where the delegate can be had again at no cost, the method `getX$delegate`. */
export function delegateStorageOf(property: PropertySymbol): JvmMember[] {
  const { name, owner, file } = property;
  const delegate = delegateOf(property);
  if (!delegate) return [];
  if (!isRecomputed(delegate, property)) {
    return [
      field({
        name: `${name}$delegate`,
        type: erase(storedTypeOf(delegate, property)),
        modifiers: ["private", ...flagIf(!owner || owner.declaration.classKind === "object", "static"), "final"],
        annotations: retained(annotationsAt(property, "delegate")),
        origin: "delegate-field",
        symbol: property,
      }),
    ];
  }
  const instance = owner ? [parameter("instance", "$this", erase(classType(owner)))] : [];
  return [
    method({
      name: `${getterName(name)}$delegate`,
      parameters: [...instance, ...leadingParametersOf(property).map(jvmParameterOf)],
      type: OBJECT,
      modifiers: [compilerHas(file, "privateDelegateMethods") ? "private" : "public", "static"],
      origin: "support",
      symbol: property,
    }),
  ];
}

/** `$$delegatedProperties`, the array of `KProperty` objects that delegates are handed. It goes by the first that needs it. */
export function propertyArrayOf(siblings: readonly DeclarationSymbol[]): JvmMember[] {
  const symbol = ofKind(siblings, "property").find(needsPropertyObject);
  const type = erase(libraryType("kotlin.Array", [libraryType("kotlin.reflect.KProperty", [NULLABLE_ANY])]));
  const name = "$$delegatedProperties";
  return symbol ? [field({ name, type, modifiers: ["static", "final", "synthetic"], origin: "support", symbol })] : [];
}

/** An inline `getValue`, such as that of `Lazy`, may never look at it. So may that of a delegate of unknown type. */
function needsPropertyObject(property: PropertySymbol): boolean {
  const delegate = delegateOf(property);
  if (!delegate) return false;
  if (!compilerHas(property.file, "unusedPropertyObjectsDropped")) return true;
  const type = storedTypeOf(delegate, property);
  const owner = classOf(type);
  if (!owner)
    return type.kind === "class" && /^kotlin\.(properties|collections)\.|^java\.util\./.test(type.qualifiedName);
  const getters = membersNamed(owner, "getValue");
  return getters.length > 0 && !getters.some(({ symbol }) => hasModifier(symbol.declaration, "inline"));
}

function delegateOf({ declaration, file }: PropertySymbol): Expression | undefined {
  return declaration.delegate && file.code(declaration.delegate);
}

function storedTypeOf(delegate: Expression, property: PropertySymbol): Type {
  const type = typeOf(delegate, environmentOf(property));
  const [provider, ...others] = providersOf(type, property);
  if (!provider) return type;
  if (others.length > 0 || provider.symbol.declaration.receiver) return UNKNOWN_TYPE;
  const provided = [provider.substitution, substitutionOf(type)].reduce(substitute, typeOfSymbol(provider.symbol));
  return provided.kind === "parameter" ? UNKNOWN_TYPE : provided;
}

function providersOf(delegate: Type, property: PropertySymbol) {
  if (isNamed(delegate, "kotlin.Lazy")) return [];
  const owner = classOf(delegate);
  const own = owner ? membersNamed(owner, "provideDelegate") : [];
  return own.length > 0 ? own.slice(0, 1) : symbolsNamed("provideDelegate", property).flat();
}

function isRecomputed(delegate: Expression, property: PropertySymbol): boolean {
  const { file } = property;
  if (delegate.kind === "reference") return compilerHas(file, "referenceDelegatesWithoutField");
  if (!compilerHas(file, "stableDelegatesWithoutField") || !isStable(delegate, property)) return false;
  return providersOf(typeOf(delegate, environmentOf(property)), property).length === 0;
}

/** A literal, `this`, an object, or a final `val` of the same file with no getter of its own. */
function isStable(delegate: Expression, property: PropertySymbol): boolean {
  if (delegate.kind === "literal" || delegate.kind === "this") return true;
  const environment = environmentOf(property);
  if (classOf(denotedClass(delegate, environment))) return true;
  if (delegate.kind !== "name") return false;
  const source = symbolsNamed(delegate.name, property).flat()[0]?.symbol;
  if (source?.kind !== "property" || (findLocal(environment, delegate.name) && !source.parameter)) return false;
  const { mutable, getter, delegate: ownDelegate } = source.declaration;
  return source.file === property.file && !mutable && !getter?.body && !ownDelegate && modalityOf(source) === "final";
}
