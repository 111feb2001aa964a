/** Which of `equals`, `hashCode` and `toString` the compiler writes for a data class, and where they lead. */
import { jvmMembersOf } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import { memoize } from "../../store/memo";
import { membersOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { associationOf, type Association } from "./mapping";
import { EMBEDDABLE } from "./names";

const OBJECT_METHODS = ["equals", "hashCode", "toString"] as const;

export type ObjectMethod = (typeof OBJECT_METHODS)[number];

export const generatedMethodsOf = memoize((symbol: ClassSymbol): ObjectMethod[] => {
  if (!hasModifier(symbol.declaration, "data")) return [];
  const generated = jvmMembersOf(symbol).filter(({ member }) => member.origin === "data-class");
  return OBJECT_METHODS.filter((name) => generated.some(({ member }) => member.name === name));
});

export function constructorPropertiesOf(symbol: ClassSymbol): PropertySymbol[] {
  return membersOf(symbol, "property").filter(({ parameter }) => parameter);
}

/** The associations that a generated method reads, itself or through embedded data classes. */
export function associationsReadBy(symbol: ClassSymbol, method: ObjectMethod): Association[] {
  const associations: Association[] = [];
  const readers = new Set([symbol]);
  for (const reader of readers) {
    if (!generatedMethodsOf(reader).includes(method)) continue;
    for (const property of constructorPropertiesOf(reader)) {
      const association = associationOf(property);
      const embedded = association ? undefined : classOf(typeOfSymbol(property));
      if (association) associations.push(association);
      else if (embedded && hasAnnotation(embedded, ...EMBEDDABLE)) readers.add(embedded);
    }
  }
  return associations;
}

/** The shortest chain of associations along which the generated method comes back to the entity. */
export function cycleThrough(entity: ClassSymbol, method: ObjectMethod): Association[] | undefined {
  const paths = new Map<ClassSymbol, Association[]>([[entity, []]]);
  for (const [current, path] of paths) {
    for (const association of associationsReadBy(current, method)) {
      const { target } = association;
      if (target === entity && current !== entity) return [...path, association];
      if (target && !paths.has(target)) paths.set(target, [...path, association]);
    }
  }
  return bothSidesWithin(entity, method);
}

/** A lone `parent` ends at the root of its tree. It takes `children` as well to come back to the same object. */
function bothSidesWithin(entity: ClassSymbol, method: ObjectMethod): Association[] | undefined {
  const own = associationsReadBy(entity, method).filter(({ target }) => target === entity);
  for (const inverse of own) {
    const owning = own.find(({ attribute }) => attribute.name === inverse.mappedBy);
    if (owning) return [inverse, owning];
  }
  return undefined;
}
