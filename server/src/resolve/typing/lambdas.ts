/** The types of lambdas that have no expected type, and of their results. */
import { libraryType, UNKNOWN_TYPE, type Type } from "../../store/types";
import { descendantsOf, type Expression, type ExpressionOf } from "../../syntax/expressions";
import { withLocal, type Environment } from "../environment";
import { fileOf, resolveType } from "../names";
import { typeOf } from ".";

/** With nothing expected of it, a lambda has exactly the parameters that it declares. */
export function typeOfLambda(lambda: ExpressionOf<"lambda">, { scope }: Environment): Type {
  const isLiteral = fileOf(scope).language === "kotlin" && fileOf(scope).text[lambda.span.start] === "{";
  const parameters = (lambda.parameters ?? []).map(
    ({ type, destructured }) => !destructured && type && resolveType(type, scope),
  );
  if (!isLiteral || !parameters.every((each) => each !== false && each !== undefined)) return UNKNOWN_TYPE;
  return { kind: "function", suspend: false, annotations: [], parameters, returnType: UNKNOWN_TYPE, nullable: false };
}

/** The type of the last statement. `environment` must already hold the lambda's parameters. */
export function typeOfLambdaResult(lambda: ExpressionOf<"lambda">, environment: Environment): Type {
  const returnsEarly = [...descendantsOf(lambda)].some((each) => each.kind === "jump" && each.keyword === "return");
  return returnsEarly ? UNKNOWN_TYPE : typeOfStatements(lambda.statements, environment);
}

export function typeOfStatements(statements: readonly Expression[], environment: Environment): Type {
  const last = statements.at(-1);
  if (!last || last.kind === "assignment" || last.kind === "variables") return libraryType("kotlin.Unit");
  const earlier = statements.slice(0, -1);
  const inner = earlier.reduce((outer, statement) => following(statement, outer), environment);
  // An earlier check or assignment may have smart-cast a name.
  const mayBeCast =
    last.kind === "name" && earlier.some((each) => each.kind !== "variables" && mayNarrow(each, last.name));
  return mayBeCast ? UNKNOWN_TYPE : typeOf(last, inner);
}

function following(statement: Expression, environment: Environment): Environment {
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
