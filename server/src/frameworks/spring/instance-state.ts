/** Follows code that runs on a proxy, to where it touches a field instead of going through an overridable method. */
import { hasBackingField, isFinal } from "../../jvm";
import { sitesOf, type Site } from "../../resolve/code-walk";
import { findLocal } from "../../resolve/environment";
import { isSubclass } from "../../resolve/hierarchy";
import { membersNamed } from "../../resolve/members";
import { calleesOf, mostSpecific } from "../../resolve/typing/calls";
import { ofKind, visibilityOf, type FunctionSymbol, type PropertySymbol } from "../../store/symbols";
import { dottedName } from "../../syntax/expressions";
import type { Span } from "../../syntax/span";

export type Member = FunctionSymbol | PropertySymbol;

export interface StateUse {
  /** The expression, in the code that was asked about, that leads to the field. */
  span: Span;
  /** The member that it names: the property itself, or a helper. */
  through: Member;
  property: PropertySymbol;
}

/** The first use of a field by one stretch of a member's code: its body, or a default value. */
export function stateUsedBy(member: Member, code: Span | undefined, seen = new Set([member])): StateUse | undefined {
  for (const site of sitesOf(member, (_, span) => span === code)) {
    const [through, rival] = ownMembersAt(site, member);
    if (!through || rival || seen.has(through) || isForwarded(through)) continue;
    const property = fieldBehind(through, seen.add(through));
    if (property) return { span: site.expression.span, through, property };
  }
  return undefined;
}

/** The property whose field a member is, or uses. */
export function fieldBehind(member: Member, seen = new Set([member])): PropertySymbol | undefined {
  if (member.kind === "function") return stateUsedBy(member, member.declaration.body?.span, seen)?.property;
  if (hasBackingField(member) || member.declaration.delegate) return member;
  return stateUsedBy(member, member.declaration.getter?.body?.span, seen)?.property;
}

/** Whether the proxy overrides it, or may. */
function isForwarded(member: Member): boolean {
  return visibilityOf(member) !== "private" && isFinal(member) !== "yes";
}

/** The members of `this` that the expression may name: several, where overloads leave doubt. */
export function ownMembersAt(site: Site, { owner }: Member): Member[] {
  const { expression, environment, parent } = site;
  if (!owner || environment.inLocalClass || mayHaveOtherReceiver(site)) return [];
  const isBare = expression.kind === "name" && !findLocal(environment, expression.name);
  const isOnThis = expression.kind === "member" && expression.receiver.kind === "this";
  if (!isBare && !isOnThis) return [];
  if (parent?.expression.kind === "call" && parent.expression.callee === expression) {
    const callees = calleesOf(parent.expression, environment);
    const chosen = mostSpecific(callees);
    const called = (chosen ? [chosen] : callees).map(({ symbol }) => symbol);
    if (called.length > 0)
      return ofKind(called, "function").filter((each) => each.owner && isSubclass(owner, each.owner));
  }
  const named = membersNamed(owner, expression.name).map(({ symbol }) => symbol);
  return ofKind(named, "property").slice(0, 1);
}

const RECEIVER_FUNCTIONS = /^(apply|run|with|build\w+)$/;

/** In `Order().apply { status }`, the name may well be the order's. */
function mayHaveOtherReceiver(site: Site): boolean {
  for (let outer = site.parent; outer; outer = outer.parent) {
    const call = outer.expression.kind === "lambda" ? outer.parent?.expression : undefined;
    if (call?.kind !== "call") continue;
    const name = call.callee.kind === "member" ? call.callee.name : dottedName(call.callee)?.[0];
    if (RECEIVER_FUNCTIONS.test(name ?? "")) return true;
  }
  return false;
}
