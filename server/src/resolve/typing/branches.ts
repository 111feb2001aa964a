/** The types of `if`, `when` and `try`. */
import { isNamed, UNKNOWN_TYPE, withNullability, type ClassType, type Type } from "../../store/types";
import { dottedName, type Expression, type ExpressionOf } from "../../syntax/expressions";
import type { Environment } from "../environment";
import { isSubclass } from "../hierarchy";
import { isPrimitive, typeOf } from ".";
import { following, mayNarrow } from "./lambdas";
import { blurred, isValue, someValue } from "./values";

export function typeOfConditional(conditional: ExpressionOf<"conditional">, environment: Environment): Type {
  const { condition, whenTrue, whenFalse } = conditional;
  if (!whenTrue || !whenFalse || !givesResult(conditional)) return UNKNOWN_TYPE;
  const [a, b] = [whenTrue, whenFalse].map((branch) =>
    typeOfBranch(branch, environment, (name) => mayNarrow(condition, name)),
  );
  return commonType(a ?? UNKNOWN_TYPE, b ?? UNKNOWN_TYPE);
}

export function typeOfWhenOrTry({ children, results = [] }: ExpressionOf<"other">, environment: Environment): Type {
  if (!results.every(givesResult)) return UNKNOWN_TYPE;
  const [subject] = children;
  const inner = subject ? following(subject, environment) : environment;
  const [first = UNKNOWN_TYPE, ...rest] = results.map((result) => {
    const [caught, block] = isCatchClause(result) ? result.children : [];
    return typeOfBranch(block ?? result, caught ? following(caught, inner) : inner, () => true);
  });
  return rest.reduce(commonType, first);
}

function isCatchClause(expression: Expression): expression is ExpressionOf<"other"> {
  const [first] = expression.kind === "other" && !expression.results ? expression.children : [];
  return first?.kind === "variables" && !first.iterates;
}

/** As a lambda's last statement, an `if` with no final `else`, or with a bare assignment or loop, gives `Unit`. */
function givesResult(branch: Expression | undefined): boolean {
  if (!branch || branch.kind === "assignment") return false;
  if (branch.kind === "other") return branch.results !== undefined || isCatchClause(branch);
  return branch.kind !== "conditional" || (givesResult(branch.whenTrue) && givesResult(branch.whenFalse));
}

/** An `else` has no condition ahead of its body. Whether another `when` covers every case is not worked out. */
export function hasElse({ children, results = [] }: ExpressionOf<"other">): boolean {
  return results.length > 1 && results.at(-2) === children.at(-2);
}

function typeOfBranch(branch: Expression, environment: Environment, mayBeCast: (name: string) => boolean): Type {
  const type = typeOf(branch, environment);
  const result = branch.kind === "block" ? branch.statements.at(-1) : branch;
  const name = result?.kind === "this" ? "this" : result && dottedName(result)?.at(-1);
  const hasNoSubtype = isPrimitive(type) || isNamed(type, "kotlin.String", "kotlin.Unit");
  return name !== undefined && !hasNoSubtype && mayBeCast(name) ? blurred(type) : type;
}

/** The type of two branches, where they plainly agree or one is the other's supertype. */
export function commonType(a: Type, b: Type): Type {
  const nullable = a.nullable || b.nullable;
  if (isNamed(a, "kotlin.Nothing")) return withNullability(b, nullable);
  if (isNamed(b, "kotlin.Nothing")) return withNullability(a, nullable);
  if (a.kind === "parameter" && b.kind === "parameter" && a.parameter === b.parameter)
    return withNullability(a, nullable);
  const wider = a.kind === "class" && b.kind === "class" ? widerOf(a, b) : undefined;
  if (wider) return { ...wider, nullable, arguments: wider.arguments.map(() => ({ type: UNKNOWN_TYPE })) };
  // Whatever a value shares with another branch, it is not `Unit`.
  return isValue(a) || isValue(b) ? someValue() : UNKNOWN_TYPE;
}

function widerOf(a: ClassType, b: ClassType): ClassType | undefined {
  const covers = (wide: ClassType, narrow: ClassType) =>
    wide.qualifiedName === narrow.qualifiedName ||
    (wide.symbol && narrow.symbol && isSubclass(narrow.symbol, wide.symbol));
  return covers(a, b) ? a : covers(b, a) ? b : undefined;
}
