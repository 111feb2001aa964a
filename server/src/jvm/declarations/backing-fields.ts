import type { PropertySymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";

/** A property has a field unless it is abstract or delegated, or its written accessors never name `field`. */
export function hasBackingField({ declaration, owner }: PropertySymbol): boolean {
  const { getter, setter, mutable, delegate, receiver, explicitField } = declaration;
  const ownerKind = owner?.declaration.classKind;
  if (ownerKind === "interface" || ownerKind === "annotation") return false;
  if (delegate || receiver || hasModifier(declaration, "abstract")) return false;
  // With neither a type nor a value there is no field, so a `field` in the getter is some other property.
  if (!declaration.type && !declaration.initializer && !explicitField) return false;
  const accessors = mutable ? [getter, setter] : [getter];
  const isExternal = accessors.some((accessor) => accessor && hasModifier(accessor, "external"));
  if (isExternal || hasModifier(declaration, "external")) return false;
  return explicitField !== undefined || accessors.some((accessor) => !accessor?.body || accessor.usesField);
}
