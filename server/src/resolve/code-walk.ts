/** Walks the code of a file, parsing only the stretches that the caller wants. */
import type { SourceFile } from "../store/files";
import { withNested, type DeclarationSymbol } from "../store/symbols";
import { childrenOf, type Expression } from "../syntax/expressions";
import type { CodeKind } from "../syntax/parser";
import type { Body, Declaration } from "../syntax/records";
import { touches, type Span } from "../syntax/span";
import { environmentOf, withLocal, withParameters, type Environment } from "./environment";
import { withLambdaScope } from "./lambda-scopes";
import { fileOf } from "./names";

/** An expression in its place. */
export interface Site {
  expression: Expression;
  environment: Environment;
  /** Absent for the root of a body, an initialiser, a default value or an argument list. */
  parent?: Site;
}

/** Decides from a stretch of code's text or span whether to parse it. */
export type CodeFilter = (text: string, span: Span) => boolean;

/** Every expression, outermost first, in those bodies, initialisers, defaults and constructor calls that pass the filter. */
export function* sitesIn(file: SourceFile, wanted: CodeFilter): Generator<Site> {
  for (const symbol of withNested(file.symbols)) yield* sitesOf(symbol, wanted);
}

/** The same for one declaration's own code; for a class, without its members'. */
export function* sitesOf(symbol: DeclarationSymbol, wanted: CodeFilter = () => true): Generator<Site> {
  // Most declarations are not wanted, and need no environment built.
  const { file, declaration } = symbol;
  if (!codeOf(declaration).some(({ span }) => span && wanted(file.slice(span), span))) return;
  yield* walkDeclaration(declaration, environmentOf(symbol), { scope: symbol }, wanted);
}

/** The expressions around an offset, innermost first. */
export function sitesAt(file: SourceFile, offset: number): Site[] {
  return withNested(file.symbols)
    .filter((symbol) => touches(symbol.declaration.span, offset))
    .flatMap((symbol) => [...sitesOf(symbol, (_, span) => touches(span, offset))])
    .filter((site) => touches(site.expression.span, offset))
    .reverse();
}

interface Code {
  span: Span | undefined;
  kind: CodeKind;
  /** What it sees of its declaration: the parameters, nothing, or what an accessor does. */
  sees: "parameters" | "nothing" | "getter" | "setter";
}

function code(span: Span | undefined, kind: CodeKind, sees: Code["sees"] = "parameters"): Code {
  return { span, kind, sees };
}

function body(written: Body | undefined, sees?: Code["sees"]): Code {
  return code(written?.span, written?.kind ?? "block", sees);
}

function codeOf(declaration: Declaration): Code[] {
  switch (declaration.kind) {
    case "typealias":
      return [];
    case "class":
      return [
        ...declaration.supertypes.flatMap((each) => [
          code(each.arguments, "arguments"),
          code(each.delegate, "expression"),
        ]),
        ...declaration.enumEntries.map((entry) => code(entry.arguments, "arguments", "nothing")),
        ...declaration.initializers.map((span) => code(span, "block")),
      ];
    case "property":
      return [
        code(declaration.initializer, "expression"),
        code(declaration.delegate, "expression"),
        code(declaration.explicitField?.initializer, "expression"),
        body(declaration.getter?.body, "getter"),
        body(declaration.setter?.body, "setter"),
      ];
    default:
      return [
        ...declaration.parameters.map((parameter) => code(parameter.defaultValue, "expression")),
        code(declaration.kind === "constructor" ? declaration.delegation?.arguments : undefined, "arguments"),
        body(declaration.body),
      ];
  }
}

/** `inner` has the declaration's parameters in it; `outer` has not. */
function environmentFor({ sees }: Code, declaration: Declaration, inner: Environment, outer: Environment): Environment {
  if (sees === "parameters") return inner;
  if (declaration.kind !== "property") return outer;
  const { type, setter } = declaration;
  const inAccessor = withLocal(outer, { name: "field", type, mutable: true });
  return sees === "setter" ? withLocal(inAccessor, { name: setter?.parameter?.name ?? "value", type }) : inAccessor;
}

function* walkDeclaration(
  declaration: Declaration,
  inner: Environment,
  outer: Environment,
  wanted: CodeFilter,
  parent?: Site,
): Generator<Site> {
  const file = fileOf(inner.scope);
  for (const each of codeOf(declaration)) {
    const { span, kind } = each;
    if (!span || !wanted(file.slice(span), span)) continue;
    const environment = environmentFor(each, declaration, inner, outer);
    yield* walk({ expression: file.code(span, kind), environment, parent }, wanted);
  }
}

/** Keeps its own stack, as a long chain of calls or `+` is a deep tree. */
function* walk(root: Site, wanted: CodeFilter): Generator<Site> {
  const pending = [root];
  for (let site = pending.pop(); site; site = pending.pop()) {
    yield site;
    const { expression } = site;
    let environment = entering(site);
    const children: Site[] = [];
    for (const child of childrenOf(expression)) {
      children.push({ expression: child, environment, parent: site });
      environment = following(child, environment);
    }
    for (const child of children.reverse()) pending.push(child);
    if (expression.kind === "declaration") yield* walkLocal(expression.declaration, environment, wanted, site);
    else if (expression.kind === "object" || expression.kind === "new") {
      yield* walkBody(expression, environment, wanted, site);
    }
  }
}

function* walkLocal(declaration: Declaration, outer: Environment, wanted: CodeFilter, parent: Site): Generator<Site> {
  const callable = declaration.kind === "class" ? declaration.primaryConstructor : declaration;
  const inner = callable && "parameters" in callable ? withParameters(outer, callable.parameters) : outer;
  yield* walkDeclaration(declaration, inner, outer, wanted, parent);
  if (declaration.kind === "class") yield* walkBody({ members: declaration.members }, inner, wanted, parent);
}

function* walkBody(
  { members = [], initializers = [] }: { members?: Declaration[]; initializers?: Span[] },
  outer: Environment,
  wanted: CodeFilter,
  parent: Site,
): Generator<Site> {
  const environment = members.reduce<Environment>(declaring, { ...outer, inLocalClass: true });
  for (const member of members) yield* walkLocal(member, environment, wanted, parent);
  const file = fileOf(outer.scope);
  for (const span of initializers.filter((each) => wanted(file.slice(each), each))) {
    yield* walk({ expression: file.code(span, "block"), environment, parent }, wanted);
  }
}

function entering({ expression, environment, parent }: Site): Environment {
  if (expression.kind !== "lambda") return environment;
  const inLambda = fileOf(environment.scope).language === "kotlin";
  return withLambdaScope(expression, inLambda ? parent?.expression : undefined, { ...environment, inLambda });
}

/** The environment of what comes after a statement. */
function following(statement: Expression, environment: Environment): Environment {
  if (statement.kind === "declaration") return declaring(environment, statement.declaration);
  if (statement.kind !== "variables") return environment;
  const { iterates, destructures } = statement;
  const initializer = destructures ? undefined : statement.initializer;
  return statement.variables.reduce(
    (outer, { name, type, mutable }) => withLocal(outer, { name, type, mutable, iterates, initializer }),
    environment,
  );
}

function declaring(environment: Environment, declaration: Declaration): Environment {
  const { name } = declaration;
  if (declaration.kind !== "property") return withLocal(environment, { name, callable: true });
  return withLocal(environment, { name, type: declaration.type, mutable: declaration.mutable });
}
