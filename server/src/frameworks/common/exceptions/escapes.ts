/** The checked exceptions that code plainly lets out. What a library's method throws cannot be seen. */
import { sitesOf, type Site } from "../../../resolve/code-walk";
import { calledName, constructOf, runsInPlace } from "../../../resolve/control-flow";
import { fileOf, resolveType } from "../../../resolve/names";
import type { Place, SourceFile } from "../../../store/files";
import { memoize } from "../../../store/memo";
import { symbolsIn, type FunctionSymbol } from "../../../store/symbols";
import type { Expression } from "../../../syntax/expressions";
import { targetOf } from "../implementations";
import { checkedException, checkedValueOf, mayBeCoveredBy, type CheckedException } from "./checked";
import { declaredExceptionsOf } from "./declared";
import { isBesideThrow, mayLetOutChecked, mayThrowChecked, namesCalledIn } from "./throwing-files";

export interface Escape {
  exception: CheckedException;
  /** Where it is thrown, or declared to be. */
  origin: Place;
  /** The `throw` or the call in the function's own body. Absent where the function only declares the exception. */
  site?: Site;
  /** The function that `site` calls, and how the exception leaves that. */
  through?: { callee: FunctionSymbol; escape: Escape };
}

/** Of one body only the last are kept, so that to compare them with its other statements takes linear time. */
export const MAX_SOURCES = 50;

type Finder = (symbol: FunctionSymbol) => Escape[];

/** Each level follows calls one step further. A fixed depth needs no care for recursion. */
function following(inner?: Finder): Finder {
  return memoize((symbol: FunctionSymbol) => {
    const { body } = symbol.declaration;
    const isRead = body !== undefined && mayRaise(symbol.file.slice(body.span), symbol.file, inner);
    const thrown = isRead
      ? escapesAmong([...sitesOf(symbol, (_, span) => span === body.span)], inner).slice(-MAX_SOURCES)
      : [];
    const origin = { file: symbol.file, span: symbol.declaration.nameSpan };
    const declared = declaredExceptionsOf(symbol)
      .filter((type) => !thrown.some(({ exception }) => mayBeCoveredBy(exception, type)))
      .flatMap((type) => checkedException(type, false) ?? []);
    return [...thrown, ...declared.map((exception) => ({ exception, origin }))];
  });
}

/** From the text alone, to spare most bodies a parse. */
function mayRaise(code: string, file: SourceFile, inner: Finder | undefined): boolean {
  if (file.language !== "kotlin" || !mayLetOutChecked(file)) return false;
  if (/\bthrow\b|orElseThrow/.test(code) && mayThrowChecked(file)) return true;
  return inner !== undefined && namesCalledIn(code).some((name) => isFollowed(name, file));
}

function isFollowed(functionName: string, from: SourceFile): boolean {
  return functionNamesIn(from).has(functionName) || isBesideThrow(from.project, functionName);
}

const inCallees = following(following(following()));

/** From its own `throw`s and `@Throws`, and from the workspace functions that it calls, three calls deep. */
export const escapesOf = following(inCallees);

/** The same for the sites of one lambda. */
export function escapesOfLambda(sites: readonly Site[], lambda: Expression): Escape[] {
  return escapesAmong(sites, inCallees, lambda);
}

function escapesAmong(sites: readonly Site[], inner?: Finder, boundary?: Expression): Escape[] {
  return sites.flatMap((site) => {
    const raised = thrownAt(site) ?? (inner ? raisedByCall(site, inner) : []);
    return raised.filter(({ exception }) => getsOut(exception, site, boundary));
  });
}

function thrownAt(site: Site): Escape[] | undefined {
  const { expression, environment, parent } = site;
  const isThrown = parent?.expression.kind === "jump" && parent.expression.keyword === "throw";
  const supplier = parent?.expression.kind === "lambda" && parent.expression.statements.at(-1) === expression;
  const isSupplied = supplier && calledName(parent.parent?.expression) === "orElseThrow";
  if (!isThrown && !isSupplied) return undefined;
  const exception = checkedValueOf(expression, environment);
  const origin = { file: fileOf(environment.scope), span: isThrown ? parent.expression.span : expression.span };
  return exception ? [{ exception, origin, site }] : [];
}

function raisedByCall(site: Site, inner: Finder): Escape[] {
  const { expression, environment } = site;
  const name = calledName(expression);
  if (expression.kind !== "call" || name === undefined) return [];
  if (!isFollowed(name, fileOf(environment.scope))) return [];
  const callee = targetOf(site);
  if (callee?.kind !== "function" || mayBeIntercepted(callee)) return [];
  // One of each class keeps the list short, however often the callee throws it.
  const distinct = new Map(inner(callee).map((escape) => [escape.exception.type.qualifiedName, escape]));
  return [...distinct.values()].map((escape) => ({ ...escape, site, through: { callee, escape } }));
}

const functionNamesIn = memoize((file: SourceFile) => new Set(symbolsIn(file, "function").map(({ name }) => name)));

/** These hand the call to another thread, or answer its failure with a fallback. */
const INTERCEPTING = ["Async", "Retryable", "Retry", "CircuitBreaker", "Fallback"];

function mayBeIntercepted({ declaration, owner }: FunctionSymbol): boolean {
  const annotations = [...declaration.annotations, ...(owner?.declaration.annotations ?? [])];
  return annotations.some(({ name }) => INTERCEPTING.includes(name.at(-1) ?? ""));
}

function getsOut(exception: CheckedException, from: Site, boundary: Expression | undefined): boolean {
  for (let site = from; site.parent; site = site.parent) {
    const { expression } = site.parent;
    if (expression === boundary) return true;
    if (expression.kind === "declaration" || (expression.kind === "object" && !isArgumentOf(expression, site)))
      return false;
    if (expression.kind === "lambda" && !runsInPlace(site.parent)) return false;
    if (isCaughtBy(site.parent, site.expression, exception)) return false;
  }
  return boundary === undefined;
}

function isArgumentOf(object: { arguments: Expression[] }, { expression }: Site): boolean {
  return object.arguments.includes(expression);
}

/** A `catch` that ends by throwing what it caught does not stop it. */
function isCaughtBy(site: Site, child: Expression, exception: CheckedException): boolean {
  const { expression, environment } = site;
  if (expression.kind !== "other" || expression.children[0] !== child || constructOf(site) !== "try") return false;
  for (const clause of expression.children) {
    const [caught, block] = clause.kind === "other" ? clause.children : [];
    const [variable] = caught?.kind === "variables" ? caught.variables : [];
    if (!variable?.type || !mayBeCoveredBy(exception, resolveType(variable.type, environment.scope))) continue;
    const last = block?.kind === "block" ? block.statements.at(-1) : undefined;
    const thrown = last?.kind === "jump" && last.keyword === "throw" ? last.value : undefined;
    return thrown?.kind !== "name" || thrown.name !== variable.name;
  }
  return false;
}
