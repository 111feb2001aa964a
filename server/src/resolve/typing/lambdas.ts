/** The types of lambdas that have no expected type, and of their results. */
import { classOf, libraryType, UNKNOWN_TYPE, type Type } from "../../store/types";
import { descendantsOf, type Expression, type ExpressionOf } from "../../syntax/expressions";
import { withLocal, type Environment } from "../environment";
import { hasLibraryAncestor } from "../hierarchy";
import { withLambdaScope } from "../lambda-scopes";
import { fileOf, resolveType } from "../names";
import { typeOf } from ".";
import { hasElse } from "./branches";
import { blurred } from "./values";

/** With nothing expected of it, a lambda has exactly the parameters that it declares. */
export function typeOfLambda(lambda: ExpressionOf<"lambda">, environment: Environment): Type {
  const { scope } = environment;
  const isLiteral = fileOf(scope).language === "kotlin" && fileOf(scope).text[lambda.span.start] === "{";
  const parameters = (lambda.parameters ?? []).map(
    ({ type, destructured }) => !destructured && type && resolveType(type, scope),
  );
  if (!isLiteral || !parameters.every((each) => each !== false && each !== undefined)) return UNKNOWN_TYPE;
  const returnType = typeOfLambdaResult(lambda, withLambdaScope(lambda, undefined, environment));
  return { kind: "function", suspend: false, annotations: [], parameters, returnType, nullable: false };
}

/** The type of the last statement. `environment` must already hold the lambda's parameters. */
export function typeOfLambdaResult(lambda: ExpressionOf<"lambda">, environment: Environment): Type {
  const { statements } = lambda;
  const returns = returnsFrom(lambda, environment);
  if (returns.length === 0) return typeOfStatements(statements, environment);
  // A bare `return@label` makes the whole lambda's result `Unit`.
  if (returns.some(({ value }) => !value)) return UNKNOWN_TYPE;
  const last = statements.at(-1);
  const result = last?.kind === "jump" && last.keyword === "return" ? last.value : last;
  return result ? blurred(typeOfStatements([...statements.slice(0, -1), result], environment)) : UNKNOWN_TYPE;
}

/**
 * The result of the lambda that ends a call, whose `this` is of the type given, if it has one. A name in it may mean
 * a member of that receiver, so the result is exact only where the workspace declares all of those.
 */
export function typeOfTrailingLambda(call: ExpressionOf<"call">, environment: Environment, receiver?: Type): Type {
  const lambda = trailingLambdaOf(call);
  if (!lambda) return UNKNOWN_TYPE;
  const inner = withLambdaScope(lambda, call, receiver ? { ...environment, inLambda: true } : environment);
  const type = typeOfLambdaResult(lambda, inner);
  const owner = classOf(receiver);
  return !receiver || (owner && !hasLibraryAncestor(owner)) ? type : blurred(type);
}

export function trailingLambdaOf(call: ExpressionOf<"call">): ExpressionOf<"lambda"> | undefined {
  const last = call.arguments.at(-1)?.value;
  return last?.kind === "lambda" ? last : undefined;
}

/** The `return`s that may leave this lambda: all but those labelled with the name of a call within it. */
export function returnsFrom(lambda: ExpressionOf<"lambda">, { scope }: Environment): ExpressionOf<"jump">[] {
  const file = fileOf(scope);
  const parts = [...descendantsOf(lambda)];
  const returns = parts.filter(
    (each): each is ExpressionOf<"jump"> => each.kind === "jump" && each.keyword === "return",
  );
  if (returns.length === 0) return [];
  const calls = parts.filter((each) => each.kind === "call").filter(trailingLambdaOf);
  return returns.filter(({ span }) => {
    const label = /^return@(\w+)/.exec(file.slice(span))?.[1];
    return !calls.some(
      ({ callee, span: { end } }) =>
        "name" in callee && callee.name === label && callee.span.end <= span.start && span.end <= end,
    );
  });
}

export function typeOfStatements(statements: readonly Expression[], environment: Environment): Type {
  const last = statements.at(-1);
  if (!last || last.kind === "assignment" || last.kind === "variables") return libraryType("kotlin.Unit");
  const isWhen = last.kind === "other" && fileOf(environment.scope).text.startsWith("when", last.span.start);
  if (isWhen && !hasElse(last)) return UNKNOWN_TYPE;
  const earlier = statements.slice(0, -1);
  const inner = earlier.reduce((outer, statement) => following(statement, outer), environment);
  // An earlier check or assignment may have smart-cast a name.
  const mayBeCast =
    last.kind === "name" && earlier.some((each) => each.kind !== "variables" && mayNarrow(each, last.name));
  const type = typeOf(last, inner);
  return mayBeCast ? blurred(type) : type;
}

/** The environment of what comes after a statement. */
export function following(statement: Expression, environment: Environment): Environment {
  if (statement.kind === "declaration")
    return withLocal(environment, { name: statement.declaration.name, callable: true });
  if (statement.kind !== "variables") return environment;
  const initializer = statement.destructures ? undefined : statement.initializer;
  return statement.variables.reduce(
    (outer, { name, type }) => withLocal(outer, { name, type, initializer }),
    environment,
  );
}

/** Whether the code tests, casts, asserts or assigns this name. */
export function mayNarrow(code: Expression, name: string): boolean {
  const isName = (each: Expression) =>
    (each.kind === "name" || each.kind === "member" ? each.name : each.kind) === name;
  return [...descendantsOf(code)].some((each) => {
    if (each.kind === "typeTest" || each.kind === "cast" || each.kind === "unary") return isName(each.operand);
    if (each.kind === "call") return each.callee.kind === "name" && each.arguments.some(({ value }) => isName(value));
    return (each.kind === "binary" || each.kind === "assignment") && (isName(each.left) || isName(each.right));
  });
}
