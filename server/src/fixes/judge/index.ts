/**
 * The one judge of fixes. It decides from a fix's effect on the JVM model whether the rest of the workspace survives it.
 * See docs/development/fixes.md.
 */
import { groupByFile, type TextEdit } from "../edits/edit";
import type { Change, Fix, Offer, Withheld } from "../fix";
import { judgeAdded, judgeOverloaded } from "./additions";
import { judgeRetargeted } from "./constraints";
import { judgeInstantiable, judgeOpened } from "./opening";
import { judgeRemoved } from "./removals";
import type { Rulings } from "./rulings";
import { judgeComputed, judgeRetyped, judgeThrowing } from "./signatures";

export interface Judged {
  fixes: Fix[];
  withheld: Withheld[];
}

/** They share one line, and a plugin may have one for each class. */
const MAX_RISKS = 3;

/** Every fix passes through here before anyone sees it. */
export function judge(offers: readonly Offer[]): Judged {
  const verdicts = offers.filter((offer) => offer !== undefined).map(verdictOn);
  return {
    fixes: verdicts.filter((verdict) => "edits" in verdict),
    withheld: verdicts.filter((verdict) => "reason" in verdict),
  };
}

/** For advice in prose, and for a builder that has another way to fall back on. */
export function isAccepted(offer: Offer): boolean {
  return offer !== undefined && "edits" in verdictOn(offer);
}

function verdictOn(offer: Fix | Withheld): Fix | Withheld {
  if ("reason" in offer) return offer;
  const { title, effect = [] } = offer;
  const risks = new Set(offer.mayChange === undefined ? [] : [offer.mayChange]);
  const edits = [...offer.edits];
  for (const change of effect) {
    for (const ruling of rulingsOn(change)) {
      if ("reason" in ruling) return { title, reason: ruling.reason };
      if ("mayChange" in ruling) risks.add(ruling.mayChange);
      else edits.push(...ruling.edits);
    }
  }
  if (overlap(edits)) return { title, reason: "its edits would overlap in code that is laid out like this" };
  return risks.size === 0
    ? { ...offer, edits }
    : { ...offer, edits, safe: false, mayChange: [...risks].slice(0, MAX_RISKS).join("; ") };
}

function rulingsOn(change: Change): Rulings {
  switch (change.kind) {
    case "added":
      return judgeAdded(change);
    case "overloaded":
      return judgeOverloaded(change);
    case "removed":
      return judgeRemoved(change);
    case "retyped":
      return judgeRetyped(change);
    case "opened":
      return judgeOpened(change);
    case "instantiable":
      return judgeInstantiable(change);
    case "computed":
      return judgeComputed(change);
    case "throwing":
      return judgeThrowing(change);
    case "retargeted":
      return judgeRetargeted(change);
  }
}

function overlap(edits: readonly TextEdit[]): boolean {
  return [...groupByFile(edits).values()].some((group) =>
    group.some(({ span }, i) => span.start < (group[i - 1]?.span.end ?? 0)),
  );
}
