/** What a lambda's body can see: its parameters, and what the standard library's best-known functions pass to it. */
import type { Expression, ExpressionOf, Variable } from "../syntax/expressions";
import { withLocal, type Environment, type Local } from "./environment";

/** The local that stands for the receiver of the nearest `apply`, `run` or `with`. No variable can have this name. */
export const SCOPE_RECEIVER = "<this>";

const PASS_RECEIVER = ["let", "also", "takeIf", "takeUnless"];
const PASS_ELEMENT = (
  "all any associateBy count filter filterNot find first firstOrNull flatMap forEach groupBy map mapNotNull none " +
  "onEach sortedBy sumOf"
).split(" ");

/** `parent` is the expression that holds the lambda. */
export function withLambdaScope(
  lambda: ExpressionOf<"lambda">,
  parent: Expression | undefined,
  environment: Environment,
): Environment {
  const call = parent?.kind === "call" && parent.arguments.at(-1)?.value === lambda ? parent : undefined;
  const receiver = call && scopeReceiverOf(call);
  if (receiver) return withLocal(environment, { name: SCOPE_RECEIVER, initializer: receiver });
  const variables: Omit<Variable, "mutable" | "span">[] = lambda.parameters ?? [{ name: "it" }];
  const isSole = variables.length === 1 && !variables[0]?.destructured;
  const passed = call && isSole ? passedBy(call) : {};
  return variables.reduce((outer, { name, type }) => withLocal(outer, { name, type, ...passed }), environment);
}

function scopeReceiverOf({ callee, arguments: given }: ExpressionOf<"call">): Expression | undefined {
  if (callee.kind === "name") return callee.name === "with" && given.length === 2 ? given[0]?.value : undefined;
  const isScoping = callee.kind === "member" && ["apply", "run"].includes(callee.name) && given.length === 1;
  return isScoping ? presentReceiverOf(callee) : undefined;
}

function passedBy({ callee, arguments: given }: ExpressionOf<"call">): Pick<Local, "initializer" | "iterates"> {
  if (callee.kind !== "member" || given.length > 1) return {};
  const iterates = PASS_ELEMENT.includes(callee.name);
  return iterates || PASS_RECEIVER.includes(callee.name) ? { initializer: presentReceiverOf(callee), iterates } : {};
}

/** After `?.`, it is not null. */
function presentReceiverOf({ receiver, safe, span }: ExpressionOf<"member">): Expression {
  return safe ? { kind: "unary", operator: "!!", operand: receiver, span } : receiver;
}
