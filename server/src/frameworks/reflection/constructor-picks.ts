import type { JvmMember } from "../../jvm";
import { isSynthetic } from "../../jvm/classes/inheritance";
import type { Site } from "../../resolve/code-walk";
import type { Expression } from "../../syntax/expressions";
import type { Span } from "../../syntax/span";
import { accessAt, originOf } from "./origins";
import { fileAt, holderOf, partOf, sitesWithin } from "./sites";

export const PICKS = ["first", "firstOrNull", "single", "singleOrNull"];

/** `[0]`, `get(0)`, or one of `PICKS` with no predicate. */
export interface Pick {
  site: Site;
  list: Site;
  /** `first` for an index. */
  name: string;
  /** From the method's name or the bracket on. */
  span: Span;
}

export function pickAt(site: Site): Pick | undefined {
  const { expression } = site;
  const { end } = expression.span;
  if (expression.kind === "index") {
    const start = fileAt(site).text.lastIndexOf("[", expression.indices[0]?.span.start);
    const list = partOf(site, expression.receiver);
    return isZero(expression.indices) ? { site, list, name: "first", span: { start, end } } : undefined;
  }
  const { name = "", nameSpan, receiver: list, arguments: given } = accessAt(site) ?? {};
  if (!list || !given || !nameSpan) return undefined;
  const span = { start: nameSpan.start, end };
  if (name === "get" && isZero(given.map(({ value }) => value))) return { site, list, name: "first", span };
  return PICKS.includes(name) && given.length === 0 ? { site, list, name, span } : undefined;
}

function isZero([only, ...others]: Expression[]): boolean {
  return only?.kind === "literal" && only.value === "0" && others.length === 0;
}

/** The code asks it `isSynthetic`, sorts the array in place, or passes the marker to the only kind that there is. */
export function isMeantForSynthetic({ site, list }: Pick, listed: JvmMember[]): boolean {
  const isList = (other: Site | undefined) => other !== undefined && originOf(other) === originOf(list);
  return sitesWithin(holderOf(site)).some((each) => {
    const { name = "", receiver, arguments: given = [] } = accessAt(each) ?? {};
    if (!receiver) return false;
    if (name === "isSynthetic") return isList(pickAt(originOf(receiver))?.list);
    if (/^sort(?!ed)/.test(name)) return [receiver, ...given.map(({ value }) => partOf(each, value))].some(isList);
    const fits = listed.every(isSynthetic) && listed.some(({ parameters }) => parameters.length === given.length);
    return name === "newInstance" && fits && originOf(receiver) === site;
  });
}
