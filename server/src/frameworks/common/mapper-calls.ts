/** The calls by which code hands a class or an object to a library, and the types that they hand over. */
import { sitesIn } from "../../resolve/code-walk";
import { classLiteralType } from "../../resolve/constants";
import type { Environment } from "../../resolve/environment";
import { resolveType, resolveTypeArguments } from "../../resolve/names";
import { typeOf } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { matchName, typeArgumentsOf, type Type } from "../../store/types";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import type { Span } from "../../syntax/span";
import type { Value } from "./mapper";
import { originOf } from "./mapper-values";

export interface NamedCall {
  call: ExpressionOf<"call">;
  environment: Environment;
  name: string;
  /** Of the name. */
  span: Span;
  /** `this` where none is written, as in an extension of the mapper. */
  receiver: Value;
}

/** It parses only the code in which one of the names stands before a bracket. */
export function callsNamed(file: SourceFile, names: readonly string[]): NamedCall[] {
  const present = names.filter((name) => file.mentions(name));
  if (present.length === 0) return [];
  const pattern = new RegExp(`\\b(${present.join("|")})\\s*[(<]`);
  return [...sitesIn(file, (code) => pattern.test(code))].flatMap(({ expression: call, environment }) => {
    if (call.kind !== "call") return [];
    const { callee } = call;
    if ((callee.kind !== "member" && callee.kind !== "name") || !present.includes(callee.name)) return [];
    const expression: Expression = callee.kind === "member" ? callee.receiver : { kind: "this", span: callee.span };
    const span = callee.kind === "member" ? callee.nameSpan : callee.span;
    return [{ call, environment, name: callee.name, span, receiver: { expression, environment } }];
  });
}

/** The type that an argument denotes; else the call's type argument. */
export function requestedType({ call, environment }: NamedCall, typeTokens: readonly string[]): Type | undefined {
  const denoted = call.arguments
    .map(({ value }) => typeDenotedBy(originOf({ expression: value, environment }), typeTokens))
    .findLast((type) => type !== undefined);
  return denoted ?? resolveTypeArguments(call.typeArguments, environment.scope)[0]?.type;
}

export function argumentType({ call, environment }: NamedCall, position: number): Type | undefined {
  const argument = call.arguments.at(position);
  return argument && typeOf(argument.value, environment);
}

/** `X::class.java`, `X.class`, or a type token, with or without its `.type`. */
function typeDenotedBy({ expression, environment }: Value, typeTokens: readonly string[]): Type | undefined {
  const literal = classLiteralType(expression, environment.scope);
  if (literal.kind === "class" || literal.kind === "parameter") return literal;
  const token = withoutGetType(expression);
  const written = token.kind === "object" ? token.supertypes[0] : token.kind === "new" ? token.type : undefined;
  const type = written && resolveType(written, environment.scope);
  return type && matchName(type, typeTokens) ? typeArgumentsOf(type)[0]?.type : undefined;
}

function withoutGetType(expression: Expression): Expression {
  const access = expression.kind === "call" ? expression.callee : expression;
  return access.kind === "member" && /^(type|getType)$/.test(access.name) ? access.receiver : expression;
}

/** The methods along a chain of calls, last first, followed through the variables that hold its parts. */
export function methodsLeadingTo(value: Value): string[] {
  const names: string[] = [];
  const seen = new Set<Expression>();
  for (let link = originOf(value); link.expression.kind === "call" && !seen.has(link.expression);) {
    seen.add(link.expression);
    const { callee } = link.expression;
    if (callee.kind === "member" || callee.kind === "name") names.push(callee.name);
    if (callee.kind === "member") link = originOf({ expression: callee.receiver, environment: link.environment });
  }
  return names;
}
