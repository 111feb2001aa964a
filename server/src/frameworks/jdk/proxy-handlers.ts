/** The checked exceptions that a proxy of `Proxy.newProxyInstance` wraps, as its interfaces do not declare them. */
import { sitesIn, type Site } from "../../resolve/code-walk";
import { classLiteralType } from "../../resolve/constants";
import { calledName, withOuterSites } from "../../resolve/control-flow";
import { withAncestors } from "../../resolve/families";
import { hasLibraryAncestor, subclassesOf } from "../../resolve/hierarchy";
import { fileOf } from "../../resolve/names";
import { denotedClass, typeOf } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { membersOf, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import { descendantsOf, type Expression } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import { isDeclaredBy, withOverridden } from "../common/exceptions/declared";
import { escapesOf, escapesOfLambda, type Escape } from "../common/exceptions/escapes";

export const NEW_PROXY = "newProxyInstance";

export interface WrappedByProxy {
  /** The name in the call that makes the proxy. */
  span: Span;
  /** The interface's functions that the exceptions may leave. */
  contracts: FunctionSymbol[];
  escapes: Escape[];
}

export function wrappedByProxiesIn(file: SourceFile): WrappedByProxy[] {
  const sites = file.mentions(NEW_PROXY) ? [...sitesIn(file, (code) => code.includes(NEW_PROXY))] : [];
  return sites.flatMap((site) => {
    const { expression, environment } = site;
    if (expression.kind !== "call" || expression.callee.kind !== "member" || expression.callee.name !== NEW_PROXY)
      return [];
    const qualifier = denotedClass(expression.callee.receiver, environment);
    const [, interfaces, handler] = expression.arguments.map(({ value }) => value);
    if (!qualifier || !isNamed(qualifier, "java.lang.reflect.Proxy") || !interfaces || !handler) return [];
    const literals = [...descendantsOf(interfaces)].filter(({ kind }) => kind === "classLiteral");
    const proxied = literals.map((each) => classOf(classLiteralType(each, environment.scope)));
    if (!proxied.every((each): each is ClassSymbol => each?.file.language === "kotlin" && !hasLibraryAncestor(each)))
      return [];
    const functions = proxied
      .flatMap(withAncestors)
      .flatMap((each) => membersOf(each, "function"))
      .filter(({ declaration }) => !hasModifier(declaration, "suspend"));
    const found = fromHandler(handler, site, sites, functions) ?? fromTargets(handler, site, functions);
    return found ? [{ span: expression.callee.nameSpan, ...found }] : [];
  });
}

type Wrapped = Omit<WrappedByProxy, "span">;

/** A handler may throw for some functions only, so one that declares the exception clears it. */
function fromHandler(
  handler: Expression,
  { environment }: Site,
  sites: readonly Site[],
  contracts: FunctionSymbol[],
): Wrapped | undefined {
  const lambda =
    handler.kind === "call" && calledName(handler) === "InvocationHandler" ? handler.arguments[0]?.value : handler;
  const owner = classOf(typeOf(handler, environment));
  const inside = sites.filter((each) => withOuterSites(each).some(({ expression }) => expression === lambda));
  const thrown =
    lambda?.kind === "lambda"
      ? escapesOfLambda(inside, lambda)
      : (owner ? membersOf(owner, "function") : []).filter(({ name }) => name === "invoke").flatMap(escapesOf);
  const escapes = thrown.filter(({ exception }) => !contracts.some((each) => isDeclaredBy(each, exception)));
  return escapes.length > 0 && contracts.length > 0 ? { contracts, escapes } : undefined;
}

/** A handler that calls a target by reflection, and throws what the target threw. */
function fromTargets(handler: Expression, { environment }: Site, functions: FunctionSymbol[]): Wrapped | undefined {
  const owner = classOf(typeOf(handler, environment));
  const text = owner ? owner.file.slice(owner.declaration.span) : fileOf(environment.scope).slice(handler.span);
  if (!text.includes(".invoke(") || !/\bthrow \w+\.(targetException|cause)\b/.test(text)) return undefined;
  const implementations = [...new Set(functions.flatMap((each) => each.owner ?? []))]
    .flatMap(subclassesOf)
    .flatMap((each) => membersOf(each, "function"));
  const found = implementations.flatMap((method) => {
    const contract = withOverridden(method).find((each) => functions.includes(each));
    const escapes = contract ? escapesOf(method).filter(({ exception }) => !isDeclaredBy(contract, exception)) : [];
    return contract && escapes.length > 0 ? [{ contract, escapes }] : [];
  });
  if (found.length === 0) return undefined;
  return {
    contracts: [...new Set(found.map(({ contract }) => contract))],
    escapes: found.flatMap(({ escapes }) => escapes),
  };
}
