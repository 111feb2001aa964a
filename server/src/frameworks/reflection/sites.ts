/** The code that the reflection rules look at, with every expression in its place. */
import { sitesOf, type Site } from "../../resolve/code-walk";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { withNested, type DeclarationSymbol } from "../../store/symbols";
import type { Expression } from "../../syntax/expressions";

const sitesByExpression = memoize(
  (symbol: DeclarationSymbol) => new Map([...sitesOf(symbol)].map((site) => [site.expression, site])),
);

/** Outermost first. An expression keeps its one `Site`, so that two places can be compared. */
export function sitesWithin(symbol: DeclarationSymbol): Site[] {
  return [...sitesByExpression(symbol).values()];
}

/** The declarations whose own code passes the test. No other's is parsed. */
export function declarationsWith(file: SourceFile, wanted: (code: string) => boolean): DeclarationSymbol[] {
  return withNested(file.symbols).filter((symbol) => sitesOf(symbol, wanted).next().done !== true);
}

export function sitesMatching(file: SourceFile, pattern: RegExp): Site[] {
  return declarationsWith(file, (code) => pattern.test(code)).flatMap(sitesWithin);
}

export function siteIn(symbol: DeclarationSymbol, expression: Expression): Site {
  const site = sitesByExpression(symbol).get(expression);
  if (!site) throw new Error(`The code at offset ${expression.span.start} is not part of ${symbol.name}`);
  return site;
}

/** The place of another expression in the same declaration. */
export function partOf(site: Site, expression: Expression): Site {
  return siteIn(holderOf(site), expression);
}

/** The member or top-level declaration that holds the code. */
export function holderOf({ environment: { scope } }: Site): DeclarationSymbol {
  if ("declaration" in scope) return scope;
  throw new Error(`Code outside any declaration in ${scope.path}`);
}

export function fileAt(site: Site): SourceFile {
  return holderOf(site).file;
}

export function textAt(site: Site): string {
  return fileAt(site).slice(site.expression.span);
}

/** The places around one, innermost first, each with the part of it that leads there. */
export function* surroundingsOf(site: Site): Generator<{ outer: Site; inner: Site }> {
  for (let inner = site; inner.parent; inner = inner.parent) yield { outer: inner.parent, inner };
}

/** The name after the last dot of a call or a member access, or a bare name. */
export function nameOf(expression: Expression): string | undefined {
  const named = expression.kind === "call" ? expression.callee : expression;
  return named.kind === "name" || named.kind === "member" ? named.name : undefined;
}

/** `concerns` for code that must have one of these words, and then match the pattern. */
export function mentionsAny(file: SourceFile, words: readonly string[], pattern?: RegExp): boolean {
  return words.some((word) => file.mentions(word)) && (pattern?.test(file.text) ?? true);
}

export function anyOf(words: readonly string[], followedBy = ""): RegExp {
  return new RegExp(`\\b(${words.join("|")})\\b${followedBy}`);
}
