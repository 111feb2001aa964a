/** Follows an expression back to where its mapper was made. */
import { environmentOf, findLocal } from "../../resolve/environment";
import { membersNamed, staticScopesOf, symbolsNamed } from "../../resolve/members";
import { denotedClass, typeOf } from "../../resolve/typing";
import { classOf, matchName } from "../../store/types";
import type { Expression } from "../../syntax/expressions";
import type { Mapper, Value } from "./mapper";

/** Enough for a local that copies a property that copies a constant; it also ends a cycle. */
const MAX_STEPS = 5;

/** The initialiser of the variable or property that the expression names; else the expression itself. */
export function originOf(value: Value, steps = MAX_STEPS): Value {
  const initializer = steps > 0 ? initializerOf(value) : undefined;
  return initializer ? originOf(initializer, steps - 1) : value;
}

function initializerOf({ expression, environment }: Value): Value | undefined {
  const local = expression.kind === "name" ? findLocal(environment, expression.name) : undefined;
  if (local)
    return local.initializer && !local.iterates
      ? { expression: local.initializer, environment: local.outer }
      : undefined;
  const property = candidatesFor({ expression, environment }).find(({ symbol }) => symbol.kind === "property")?.symbol;
  if (property?.kind !== "property") return undefined;
  const { file, declaration } = property;
  const code = declaration.initializer ?? declaration.delegate;
  const written = code && file.code(code);
  const initializer = written && declaration.delegate ? lazyResult(written) : written;
  return initializer && { expression: initializer, environment: environmentOf(property) };
}

function candidatesFor({ expression, environment }: Value) {
  if (expression.kind === "name") return symbolsNamed(expression.name, environment.scope).flat();
  if (expression.kind !== "member") return [];
  const qualifier = classOf(denotedClass(expression.receiver, environment));
  const owners = qualifier ? staticScopesOf(qualifier) : [classOf(typeOf(expression.receiver, environment))];
  return owners.flatMap((owner) => (owner ? membersNamed(owner, expression.name) : []));
}

/** The one expression in `lazy { … }`. */
function lazyResult(delegate: Expression): Expression | undefined {
  const isLazy = delegate.kind === "call" && delegate.callee.kind === "name" && delegate.callee.name === "lazy";
  const lambda = isLazy ? delegate.arguments.at(-1)?.value : undefined;
  return lambda?.kind === "lambda" && lambda.statements.length === 1 ? lambda.statements[0] : undefined;
}

export interface Construction {
  /** The qualified name of the library's class. */
  className: string;
  /** The whole chain, in the file that holds it. */
  chain: Value;
}

/** Where the mapper is made, if that is one chain of calls that starts at one of the library's classes. */
export function constructionOf(value: Value, mapper: Mapper): Construction | undefined {
  const chain = originOf(value);
  for (let { expression } = chain; ;) {
    const start = expression.kind === "call" ? expression.callee : expression;
    const type = start.kind === "new" ? typeOf(start, chain.environment) : denotedClass(start, chain.environment);
    const className = type && matchName(type, mapper.classes);
    if (className !== undefined) return { className, chain };
    if (expression.kind !== "call" || start.kind !== "member") return undefined;
    expression = start.receiver;
  }
}

export function isMapper(value: Value, mapper: Mapper): boolean {
  return (
    matchName(typeOf(value.expression, value.environment), mapper.classes) !== undefined ||
    constructionOf(value, mapper) !== undefined
  );
}
