import type { CallableSymbol } from "../store/symbols";
import { matchName, type Type } from "../store/types";
import type { Parameter } from "../syntax/records";
import { resolveType } from "./names";
import { isPrimitive } from "./typing";

const PRIMITIVE_ZERO = /^(false|0[lLfF]?|0\.0+[fF]?)$/;

/** Whether the expression is what a field or an argument of this type holds when nothing supplies a value. */
export function isZeroValue(expression: string, type: Type): boolean {
  return expression === "null" || (PRIMITIVE_ZERO.test(expression) && isPrimitive(type));
}

/** No argument fits two of these. The numbers are one family, as an integer literal fits several. */
const FAMILIES = new Map([
  ["kotlin.String", "text"],
  ["kotlin.Boolean", "boolean"],
  ["kotlin.Char", "character"],
  ...["Byte", "Short", "Int", "Long", "Float", "Double"].map((name) => [`kotlin.${name}`, "number"] as const),
]);

/** Undefined for any type but `String` and the primitives. */
export function familyOf(parameter: Parameter, symbol: CallableSymbol): string | undefined {
  return FAMILIES.get(matchName(resolveType(parameter.type, symbol), FAMILIES.keys()) ?? "");
}

export function defaultText({ defaultValue }: Parameter, { file }: CallableSymbol): string {
  return defaultValue ? file.slice(defaultValue) : "";
}
