/** Follows an expression back to where its mapper was made. */
import { environmentOf, findLocal } from "../../resolve/environment";
import { membersNamed, staticScopesOf, symbolsNamed } from "../../resolve/members";
import { fileOf, importsNamed, starImportsOf } from "../../resolve/names";
import { denotedClass, typeOf } from "../../resolve/typing";
import { classOf, matchName } from "../../store/types";
import { dottedName, type Expression } from "../../syntax/expressions";
import type { MapperCalls, Value } from "./mapper";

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
  /** The qualified name of the library's class, or of its function, with which the chain starts. */
  start: string;
  /** The whole chain, in the file that holds it. */
  chain: Value;
}

/** Where the mapper is made, if that is one chain of calls that starts at one of the library's classes or factories. */
export function constructionOf(value: Value, { classes, factories = [] }: MapperCalls): Construction | undefined {
  const chain = originOf(value);
  const { environment } = chain;
  for (let { expression } = chain; ;) {
    const link = expression.kind === "call" ? expression.callee : expression;
    const type = link.kind === "new" ? typeOf(link, environment) : denotedClass(link, environment);
    const start = type ? matchName(type, classes) : factoryNamedBy({ expression: link, environment }, factories);
    if (start !== undefined) return { start, chain };
    if (expression.kind !== "call" || link.kind !== "member") return undefined;
    expression = link.receiver;
  }
}

function factoryNamedBy({ expression, environment }: Value, factories: readonly string[]): string | undefined {
  const written = dottedName(expression)?.join(".");
  if (written === undefined || factories.length === 0) return undefined;
  const file = fileOf(environment.scope);
  const meanings = [
    written,
    ...importsNamed(file, written).map(({ path }) => path.join(".")),
    ...starImportsOf(file).map((qualifier) => `${qualifier}.${written}`),
  ];
  return meanings.find((name) => factories.includes(name));
}

export function isMapper(value: Value, method: string, calls: MapperCalls): boolean {
  const type = typeOf(value.expression, value.environment);
  if (matchName(type, calls.classes) !== undefined || constructionOf(value, calls)) return true;
  return !classOf(type) && calls.isEvident?.(value, method) === true;
}
