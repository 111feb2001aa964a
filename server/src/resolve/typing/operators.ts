/** The types of operators. */
import { isNamed, libraryType, UNKNOWN_TYPE, withNullability, type Type } from "../../store/types";
import type { ExpressionOf } from "../../syntax/expressions";
import type { Environment } from "../environment";
import { typeOf } from ".";
import { commonType } from "./branches";
import { typeOfOperatorCall } from "./call-types";

/** From the narrowest. Arithmetic on `Byte` and `Short` gives an `Int`. */
const NUMBERS = ["kotlin.Byte", "kotlin.Short", "kotlin.Int", "kotlin.Long", "kotlin.Float", "kotlin.Double"];
const INT_RANK = NUMBERS.indexOf("kotlin.Int");
const BOOLEAN_OPERATORS = new Set(["==", "!=", "===", "!==", "<", ">", "<=", ">=", "&&", "||", "in", "!in"]);
const ARITHMETIC = new Map(Object.entries({ "+": "plus", "-": "minus", "*": "times", "/": "div", "%": "rem" }));

export function typeOfUnary({ operator, operand }: ExpressionOf<"unary">, environment: Environment): Type {
  // Without its sign, the smallest `Int` would be a `Long`.
  if (operator === "-" && operand.kind === "literal" && operand.value.replaceAll("_", "") === String(2 ** 31)) {
    return libraryType("kotlin.Int");
  }
  const type = typeOf(operand, environment);
  if (operator === "!!") return withNullability(type, false);
  if (operator === "!") return isNamed(type, "kotlin.Boolean") ? withNullability(type, false) : UNKNOWN_TYPE;
  if (rankOf(type) < 0) return UNKNOWN_TYPE;
  return rankOf(type) < INT_RANK && operator.length === 1 ? libraryType("kotlin.Int") : type;
}

export function typeOfBinary(
  { operator, left, right }: ExpressionOf<"binary" | "assignment">,
  environment: Environment,
): Type {
  if (BOOLEAN_OPERATORS.has(operator)) return libraryType("kotlin.Boolean");
  const leftType = typeOf(left, environment);
  if (operator === "+" && isNamed(leftType, "kotlin.String")) return libraryType("kotlin.String");
  if (operator === "?:") return commonType(withNullability(leftType, false), typeOf(right, environment));
  const name = ARITHMETIC.get(operator);
  if (name && rankOf(leftType) < 0) return typeOfOperatorCall(left, name, [right], environment);
  if (!name && operator !== ".." && operator !== "..<") return UNKNOWN_TYPE;
  const ranks = [leftType, typeOf(right, environment)].map(rankOf);
  const widest = ranks.includes(-1) ? undefined : NUMBERS[Math.max(INT_RANK, ...ranks)];
  if (widest === undefined) return UNKNOWN_TYPE;
  if (name) return libraryType(widest);
  const element = /Int|Long/.exec(widest)?.[0];
  return element ? libraryType(`kotlin.ranges.${element}Range`) : UNKNOWN_TYPE;
}

function rankOf(type: Type): number {
  return type.kind === "class" && !type.nullable ? NUMBERS.indexOf(type.qualifiedName) : -1;
}
