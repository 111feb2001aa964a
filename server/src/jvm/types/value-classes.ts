/** What a value class wraps. */
import { libraryValueClass } from "../../resolve/libraries/library-classes";
import { resolveType } from "../../resolve/names";
import { memoize } from "../../store/memo";
import { primaryConstructorOf, type ClassSymbol } from "../../store/symbols";
import { classOf, UNKNOWN_TYPE, type Type } from "../../store/types";
import { hasModifier } from "../../syntax/records";

export function isValueClass({ declaration }: ClassSymbol): boolean {
  return (
    declaration.classKind === "class" &&
    (hasModifier(declaration, "value") || hasModifier(declaration, "inline")) &&
    declaration.primaryConstructor?.parameters.length === 1
  );
}

/** The type of a value class's one property; undefined for any other type. */
export function wrappedTypeOf(type: Type): Type | undefined {
  if (type.kind !== "class") return undefined;
  return type.symbol ? wrappedByClass(type.symbol) : libraryValueClass(type.qualifiedName);
}

const wrappedByClass = memoize(
  (symbol: ClassSymbol): Type | undefined => {
    const primary = isValueClass(symbol) ? primaryConstructorOf(symbol) : undefined;
    const written = primary?.declaration.parameters[0]?.type;
    const wrapped = primary && written && resolveType(written, primary);
    const inner = classOf(wrapped);
    // A class that wraps itself, at whatever depth, does not compile. Its unwrapping must still end.
    return inner && wrappedByClass(inner) === UNKNOWN_TYPE ? UNKNOWN_TYPE : wrapped;
  },
  () => UNKNOWN_TYPE,
);
