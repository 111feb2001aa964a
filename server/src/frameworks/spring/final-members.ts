/** The members of a proxied class that the proxy cannot override, where that does harm. */
import { effectiveVisibilityOf, isFinal } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import { sitesIn, sitesOf, type Site } from "../../resolve/code-walk";
import { calledName } from "../../resolve/control-flow";
import { findLocal, type Environment } from "../../resolve/environment";
import { withAncestors, withSuperclasses } from "../../resolve/families";
import { isSubclass, superclassOf } from "../../resolve/hierarchy";
import { membersNamed, symbolsNamed } from "../../resolve/members";
import { typeOf } from "../../resolve/typing";
import { calleesOf, mostSpecific } from "../../resolve/typing/calls";
import { factIndex } from "../../store/fact-index";
import type { Place, SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { MultiMap } from "../../store/multi-map";
import type { ClassSymbol, FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { dottedName, type Expression } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import type { AdviceUse } from "./advice-use";
import { aspectAdviceOn } from "./aspects";
import { fieldBehind, ownMembersAt, type Member } from "./instance-state";
import { AUTOWIRED, BEAN } from "./names";
import { adviceOnMethod } from "./proxies";

export interface FinalMember {
  member: Member;
  /** The advice that it misses. */
  advice?: AdviceUse;
  /** The field that it finds empty. */
  field?: PropertySymbol;
  /** A use of it from another class. */
  use?: Place;
}

/** The containers call these on the real bean, before there is a proxy. */
const CALLED_ON_THE_BEAN = [
  AUTOWIRED,
  "org.springframework.beans.factory.annotation.Value",
  BEAN,
  ...["annotation.PostConstruct", "annotation.PreDestroy", "annotation.Resource", "inject.Inject"].flatMap((name) => [
    `jakarta.${name}`,
    `javax.${name}`,
  ]),
];

export function harmfulFinalMembersOf(bean: ClassSymbol): FinalMember[] {
  const suspects = finalMembersOf(bean)
    .filter((member) => member.kind === "property" || !hasAnnotation(member, ...CALLED_ON_THE_BEAN))
    .map((member) => ({ member, advice: missedAdviceOf(member), field: emptyFieldOf(member) }));
  const stateful = suspects.filter(({ advice, field }) => field && !advice).map(({ member }) => member);
  const uses = usesFromOutside(stateful, bean);
  const helpers = usedWithin(
    bean,
    stateful.filter((member) => member.kind === "function" && !uses.has(member)),
  );
  return suspects.flatMap((suspect) => {
    const { member, advice, field } = suspect;
    const use = uses.get(member);
    // A helper that only the bean itself calls never runs on the proxy, and no framework calls an inline function.
    const mayBeCalledUnseen = member.kind === "function" && !hasModifier(member.declaration, "inline");
    const isExposed = use !== undefined || (mayBeCalledUnseen && !helpers.has(member));
    return (advice ?? (field && isExposed)) ? [{ ...suspect, use }] : [];
  });
}

/** Those that other classes can call and a proxy cannot override, inherited ones included. */
export const finalMembersOf = memoize(
  (bean: ClassSymbol): readonly Member[] => {
    const own = (bean.file.language === "kotlin" ? membersWithCode(bean) : []).filter(
      (member) => isFinal(member) === "yes" && ["public", "internal"].includes(effectiveVisibilityOf(member)),
    );
    const superclass = classOf(superclassOf(bean));
    return superclass ? [...own, ...finalMembersOf(superclass)] : own;
  },
  () => [],
);

function membersWithCode({ members }: ClassSymbol): Member[] {
  return members.filter((member) => member.kind === "function" || member.kind === "property");
}

const missedAdviceOf = memoize((member: Member): AdviceUse | undefined => {
  const all = member.kind === "function" ? [...adviceOnMethod(member), ...aspectAdviceOn(member)] : [];
  return all.find(({ on }) => on.kind === "function" || (member.kind === "function" && !onlyForwards(member)));
});

const emptyFieldOf = memoize((member: Member) =>
  hasModifier(member.declaration, "const") ? undefined : fieldBehind(member),
);

/** An overload or an inline shorthand that calls its namesake reaches the advice through that call. */
function onlyForwards({ declaration: { body }, file, name }: FunctionSymbol): boolean {
  const code = body && file.body(body);
  const statements = code?.kind === "block" ? code.statements.filter(({ kind }) => kind !== "variables") : [code];
  const [only] = statements;
  const call = only?.kind === "jump" ? only.value : only;
  return statements.length === 1 && call?.kind === "call" && dottedName(call.callee)?.join() === name;
}

function usedWithin(bean: ClassSymbol, members: readonly Member[]): Set<Member> {
  const used = new Set<Member>();
  if (members.length === 0) return used;
  const mayUse = namesAnyOf(members, /`([^`\n]+)`|([\p{L}\p{N}_]+)/gu);
  for (const user of withSuperclasses(bean).flatMap(membersWithCode)) {
    for (const site of sitesOf(user, mayUse)) {
      for (const member of ownMembersAt(site, user)) if (member !== user) used.add(member);
    }
  }
  return used;
}

/** The first use of each. */
function usesFromOutside(members: readonly Member[], bean: ClassSymbol): Map<Member, Place> {
  const uses = new Map<Member, Place>();
  if (members.length === 0) return uses;
  const byName = new MultiMap<string, Member>();
  for (const member of members) byName.add(member.name, member);
  const mayUse = namesAnyOf(members, /\.(?:`([^`\n]+)`|([\p{L}\p{N}_]+))/gu);
  for (const file of new Set(withAncestors(bean).flatMap(({ name }) => springFilesNaming(bean.file.project, name)))) {
    for (const site of mayUse(file.text) ? sitesIn(file, mayUse) : []) {
      const { expression } = site;
      if (expression.kind !== "member") continue;
      for (const member of byName.get(expression.name)) {
        if (!uses.has(member) && isUseOnProxy(site, member, bean))
          uses.set(member, { file, span: expression.nameSpan });
      }
    }
  }
  return uses;
}

/** `word` captures a name with its backticks or without. */
function namesAnyOf(members: readonly Member[], word: RegExp): (code: string) => boolean {
  const names = new Set(members.map(({ name }) => name));
  return (code) => [...code.matchAll(word)].some(([, quoted, plain = ""]) => names.has(quoted ?? plain));
}

function isUseOnProxy({ expression, environment, parent }: Site, member: Member, bean: ClassSymbol): boolean {
  // `this` is the real bean, and so is an instance that the code has just made.
  if (expression.kind !== "member" || ["this", "super", "call"].includes(expression.receiver.kind)) return false;
  if (isMadeByHand(expression.receiver, environment)) return false;
  const receiver = classOf(typeOf(expression.receiver, environment));
  if (!receiver || !member.owner || !isSubclass(bean, receiver) || !isSubclass(receiver, member.owner)) return false;
  const call =
    parent?.expression.kind === "call" && parent.expression.callee === expression ? parent.expression : undefined;
  const callees = call ? calleesOf(call, environment) : [];
  if (member.kind === "property") return callees.length === 0;
  // Where overloads leave doubt, the call may mean an open one.
  return (mostSpecific(callees)?.symbol ?? soleNamesakeOf(member, receiver)) === member;
}

/** A unit test keeps such an instance in a variable. */
function isMadeByHand(value: Expression, environment: Environment): boolean {
  if (value.kind !== "name") return false;
  const local = findLocal(environment, value.name);
  const property = local ? undefined : symbolsNamed(value.name, environment.scope).flat()[0]?.symbol;
  const span = property?.kind === "property" ? property.declaration.initializer : undefined;
  const initializer = local?.initializer ?? (span && property?.file.code(span));
  return /^\p{Lu}/u.test(calledName(initializer) ?? "");
}

function soleNamesakeOf({ name }: Member, receiver: ClassSymbol): Member | undefined {
  const [first, second] = membersNamed(receiver, name).filter(({ symbol }) => symbol.kind === "function");
  return second ? undefined : first?.symbol;
}

/** Only code that Spring wires is handed a proxy. By each capitalised word of such a file. */
const springFilesNaming = factIndex<SourceFile>({
  outlineOnly: true,
  concerns: (file) => file.mentions("springframework") || file.packageName === "",
  collect: (file) => [...new Set(file.text.match(/\p{Lu}[\p{L}\p{N}_]*/gu))].map((word) => [word, file] as const),
});
