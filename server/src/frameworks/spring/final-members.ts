/** The members of a proxied class that the proxy cannot override, where that does harm. */
import { effectiveVisibilityOf, isFinal } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import { sitesIn, sitesOf } from "../../resolve/code-walk";
import { withAncestors, withSuperclasses } from "../../resolve/families";
import { isSubclass } from "../../resolve/hierarchy";
import { typeOf } from "../../resolve/typing";
import { factIndex } from "../../store/fact-index";
import type { Place, SourceFile } from "../../store/files";
import type { ClassSymbol, FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { dottedName } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { fieldBehind, ownMemberAt, type Member } from "./instance-state";
import { AUTOWIRED, BEAN } from "./names";
import { adviceOnMethod, type AdviceUse } from "./proxies";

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
  const family = withSuperclasses(bean);
  return finalMembersOf(bean).flatMap((member) => harmOf(member, bean, family) ?? []);
}

/** Those that other classes can call and a proxy cannot override, inherited ones included. */
export function finalMembersOf(bean: ClassSymbol): Member[] {
  return withSuperclasses(bean)
    .filter(({ file }) => file.language === "kotlin")
    .flatMap(({ members }) => members)
    .filter((member) => member.kind === "function" || member.kind === "property")
    .filter((member) => isFinal(member) === "yes" && ["public", "internal"].includes(effectiveVisibilityOf(member)));
}

function harmOf(member: Member, bean: ClassSymbol, family: readonly ClassSymbol[]): FinalMember | undefined {
  if (member.kind === "property") {
    const field = hasModifier(member.declaration, "const") ? undefined : fieldBehind(member);
    const use = field && useFromOutside(member, bean);
    return use && { member, field, use };
  }
  if (hasAnnotation(member, ...CALLED_ON_THE_BEAN)) return undefined;
  const field = fieldBehind(member);
  const advice = adviceOnMethod(member).find(({ on }) => on.kind === "function" || !onlyForwards(member));
  if (advice) return { member, advice, field };
  if (!field) return undefined;
  // A helper that only the bean itself calls never runs on the proxy.
  const use = useFromOutside(member, bean);
  return (use ?? !isUsedWithin(family, member)) ? { member, field, use } : undefined;
}

/** An overload or an inline shorthand that calls its namesake reaches the advice through that call. */
function onlyForwards({ declaration: { body }, file, name }: FunctionSymbol): boolean {
  const code = body && file.body(body);
  const statements = code?.kind === "block" ? code.statements.filter(({ kind }) => kind !== "variables") : [code];
  const [only] = statements;
  const call = only?.kind === "jump" ? only.value : only;
  return statements.length === 1 && call?.kind === "call" && dottedName(call.callee)?.join() === name;
}

function isUsedWithin(family: readonly ClassSymbol[], member: Member): boolean {
  return family
    .flatMap(({ members }) => members)
    .filter((each) => each.kind === "function" || each.kind === "property")
    .filter((each) => each !== member)
    .some((each) =>
      [...sitesOf(each, (code) => code.includes(member.name))].some((site) => ownMemberAt(site, each) === member),
    );
}

function useFromOutside(member: Member, bean: ClassSymbol): Place | undefined {
  const types = withAncestors(bean);
  const mayUse = (code: string) => code.includes(`.${member.name}`);
  for (const file of new Set(types.flatMap(({ name }) => springFilesNaming(bean.file.project, name)))) {
    if (!mayUse(file.text)) continue;
    for (const { expression, environment } of sitesIn(file, mayUse)) {
      if (expression.kind !== "member" || expression.name !== member.name) continue;
      // `this` is the real bean, and so is an instance that the code has just made.
      if (["this", "super", "call"].includes(expression.receiver.kind)) continue;
      const receiver = classOf(typeOf(expression.receiver, environment));
      if (receiver && isSubclass(bean, receiver) && member.owner && isSubclass(receiver, member.owner)) {
        return { file, span: expression.nameSpan };
      }
    }
  }
  return undefined;
}

/** Only code that Spring wires is handed a proxy. By each capitalised word of such a file. */
const springFilesNaming = factIndex<SourceFile>({
  outlineOnly: true,
  concerns: (file) => file.mentions("springframework") || file.packageName === "",
  collect: (file) => [...new Set(file.text.match(/\p{Lu}[\p{L}\p{N}_]*/gu))].map((word) => [word, file] as const),
});
