/** What the code around a value does about its being null, or of a subtype. */
import { dottedName, type Expression, type ExpressionOf } from "../../syntax/expressions";
import type { Site } from "../code-walk";
import type { Environment } from "../environment";
import { typeOf } from "../typing";
import { resolveCall } from "../typing/calls";

/** A test may smart-cast the value. A `neutral` use compiles whether or not the value can be null. */
export type Role = "null test" | "type test" | "neutral" | "use";

/** Functions of the standard and test libraries whose contracts smart-cast their argument or receiver. */
const TESTS_NULL = /NotNull$|^isNullOr|^shouldNotBeNull$/;
const TESTS_TYPE = /^(assertIs|shouldBe(InstanceOf|TypeOf))$/;

/** These take any value, and give no result whose type would follow from it. */
const TAKES_ANY = /^(print(ln)?|assert(Not)?(Equals|Same|Null)|shouldBe)$/;

export function roleOf({ expression, parent, environment }: Site): Role {
  const around = parent?.expression;
  switch (around?.kind) {
    case "typeTest":
    case "cast":
      return "type test";
    // The subject of a `when`.
    case "other":
      return around.children[0] === expression ? "type test" : "use";
    case "template":
      return "neutral";
    case "unary":
      return around.operator === "!!" ? "null test" : "use";
    case "binary":
      if (around.operator === "?:") return around.left === expression ? "null test" : "use";
      if (!/^[!=]==?$/.test(around.operator)) return "use";
      return comparisonWith(around.left === expression ? around.right : around.left, environment);
    case "member":
      if (TESTS_TYPE.test(around.name)) return "type test";
      if (around.safe || TESTS_NULL.test(around.name)) return "null test";
      return /^(hashCode|toString|orEmpty|shouldBe)$/.test(around.name) ? "neutral" : "use";
    case "call":
      return roleAsArgument(expression, around, environment);
    default:
      return "use";
  }
}

/** Being equal to a value that cannot be null proves as much as being unequal to `null`. */
function comparisonWith(other: Expression, environment: Environment): Role {
  if (other.kind === "literal") return "null test";
  const type = typeOf(other, environment);
  // A variable may have been smart-cast itself.
  return type.nullable && other.kind !== "name" ? "neutral" : "null test";
}

function roleAsArgument(value: Expression, call: ExpressionOf<"call">, environment: Environment): Role {
  const name = call.callee.kind === "member" ? call.callee.name : (dottedName(call.callee)?.at(-1) ?? "");
  if (TESTS_TYPE.test(name)) return "type test";
  if (TESTS_NULL.test(name)) return "null test";
  const resolved = resolveCall(call, environment);
  if (!resolved) return TAKES_ANY.test(name) ? "neutral" : "use";
  const position = resolved.bound.findIndex((given) => given.some((each) => each.value === value));
  return resolved.symbol.declaration.parameters[position]?.type.nullable ? "neutral" : "use";
}
