/** Which of `equals`, `hashCode` and `toString` the compiler writes for a data class, and where they lead. */
import { jvmMembersOf } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import { superclassesOf } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import { memoize } from "../../store/memo";
import { membersOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { LIBRARY_BASES } from "./ids";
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
export function associationsReadBy(symbol: ClassSymbol, method: ObjectMethod): readonly Association[] {
  return READERS[method](symbol);
}

const READERS = { equals: readerOf("equals"), hashCode: readerOf("hashCode"), toString: readerOf("toString") };

function readerOf(method: ObjectMethod): (symbol: ClassSymbol) => readonly Association[] {
  return memoize((symbol: ClassSymbol) => {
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
  });
}

/** The name of a library superclass, in which the methods could be final. */
export function unseenSuperclassOf(entity: ClassSymbol): string | undefined {
  const last = superclassesOf(entity).at(-1);
  if (!last || classOf(last) || isNamed(last, ...LIBRARY_BASES)) return undefined;
  if (last.kind === "class") return last.qualifiedName.split(".").at(-1);
  return last.kind === "unknown" ? last.written : undefined;
}
