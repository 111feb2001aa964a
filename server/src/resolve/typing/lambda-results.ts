/** Calls that return what their lambda does, and so adapt to the type that is expected of them. */
import type { ExpressionOf } from "../../syntax/expressions";
import type { Environment } from "../environment";
import { typeOfSymbol } from ".";
import { resolveCall } from "./calls";
import { knownResultOf } from "./imported-calls";
import { returnsFrom, trailingLambdaOf } from "./lambdas";
import { lambdaResultParameterOf } from "./type-arguments";

/** Whether the call gives `Unit` where that is expected, whatever its lambda ends in. */
export function returnsLambdaResult(call: ExpressionOf<"call">, environment: Environment): boolean {
  const { callee, typeArguments } = call;
  const lambda = trailingLambdaOf(call);
  if (!lambda || typeArguments.length > 0 || returnsFrom(lambda, environment).length > 0) return false;
  if (callee.kind !== "name" && (callee.kind !== "member" || callee.safe)) return false;
  const resolved = resolveCall(call, environment);
  if (!resolved)
    return ["run", "with", "let", "use"].includes(callee.name) || knownResultOf(call, environment) === "lambda";
  const result = resolved.symbol.kind === "function" ? typeOfSymbol(resolved.symbol) : undefined;
  return (
    result?.kind === "parameter" && !result.nullable && result.parameter === lambdaResultParameterOf(call, resolved)
  );
}
