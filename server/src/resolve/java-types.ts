/** Restates Java's types in Kotlin's terms, so that one set of names serves both languages. */
import { libraryType, withNullability, type Type } from "../store/types";

const PRIMITIVES = new Map([
  ["boolean", "Boolean"],
  ["char", "Char"],
  ["byte", "Byte"],
  ["short", "Short"],
  ["int", "Int"],
  ["long", "Long"],
  ["float", "Float"],
  ["double", "Double"],
]);

const MAPPED_CLASSES = new Map([
  ["java.lang.Object", "kotlin.Any"],
  ["java.lang.Integer", "kotlin.Int"],
  ["java.lang.Character", "kotlin.Char"],
  ...["String", "CharSequence", "Number", "Throwable", "Boolean", "Byte", "Short", "Long", "Float", "Double"].map(
    (name) => [`java.lang.${name}`, `kotlin.${name}`] as const,
  ),
]);

export function javaPrimitive(keyword: string): Type | undefined {
  const name = keyword === "void" ? "Unit" : PRIMITIVES.get(keyword);
  return name === undefined ? undefined : libraryType(`kotlin.${name}`);
}

export function javaReference(type: Type): Type {
  const mapped = type.kind === "class" ? MAPPED_CLASSES.get(type.qualifiedName) : undefined;
  return withNullability(mapped ? libraryType(mapped) : type, true);
}

export function javaArray(element: Type): Type {
  const isPrimitive = element.kind === "class" && !element.nullable;
  return withNullability(
    isPrimitive ? libraryType(`${element.qualifiedName}Array`) : libraryType("kotlin.Array", [element]),
    true,
  );
}
