/** What is lost where a mapper runs no constructor, or passes one an argument for a key that the data lacks. */
import { isZeroValue } from "../../resolve/plain-values";
import { isPrimitive, typeOfSymbol } from "../../resolve/typing";
import type { PropertySymbol } from "../../store/symbols";
import { isNamed, type Type } from "../../store/types";
import { descendantsOf } from "../../syntax/expressions";

/** Whether the constructor gives it a value that differs from an untouched field's. */
export function isSetByConstructor(property: PropertySymbol): boolean {
  const { file, parameter, declaration } = property;
  const value = parameter?.defaultValue ?? declaration.initializer;
  if (!value) return declaration.delegate !== undefined;
  // `val tags = tags.toMutableList()` is as required as a constructor property, and has no default to lose.
  const isGiven = (name: string) => name === property.name && !parameter;
  if ([...descendantsOf(file.code(value))].some((each) => each.kind === "name" && isGiven(each.name))) return false;
  return !isZeroValue(file.slice(value), typeOfSymbol(property));
}

export function emptyValueOf(type: Type): string {
  if (!isPrimitive(type)) return "null";
  return isNamed(type, "kotlin.Boolean") ? "false" : "zero";
}
