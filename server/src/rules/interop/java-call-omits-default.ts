import { annotationFor, suitsAnnotation } from "../../fixes/overloads/for-java-call";
import { mayApply } from "../../frameworks/javac/applicability";
import { isCall, operandsOf, overloadsAt, type Call } from "../../frameworks/javac/java-calls";
import { omissionFrom, type Omission } from "../../frameworks/javac/omitted-defaults";
import { suspectCallsIn } from "../../frameworks/javac/suspect-calls";
import { simpleClassName, type OwnedMember } from "../../jvm";
import { mayHaveNoArgumentConstructor } from "../../jvm/classes/inheritance";
import { quoteMember } from "../../jvm/types/signatures-in-prose";
import { listed, listedNames } from "../../prose";
import { sitesIn, type Site } from "../../resolve/code-walk";
import type { Span } from "../../syntax/span";
import type { Rule, RuleFinding } from "../rule";

const CAUSE = "Java cannot use Kotlin's default arguments: without `@JvmOverloads`, it sees only the full signature.";

export const javaCallOmitsDefault: Rule = {
  id: "java-call-omits-default",
  summary: "A Java call that leaves out a Kotlin default argument, for which there is no overload",
  concerns: (file) => file.language === "java" && suspectCallsIn(file).length > 0,
  *check(file) {
    const suspects = file.language === "java" ? suspectCallsIn(file) : [];
    const holdsSuspect = ({ start, end }: Span) => suspects.some((offset) => start <= offset && offset < end);
    for (const site of sitesIn(file, (_, span) => holdsSuspect(span))) {
      const { expression } = site;
      if (!isCall(expression)) continue;
      const opening = {
        start: calleeSpan(expression).end,
        end: expression.arguments[0]?.span.start ?? expression.span.end,
      };
      const finding = holdsSuspect(opening) ? checkCall(expression, site) : undefined;
      if (finding) yield finding;
    }
  },
  traces: [
    {
      pattern: /(?:method (?<member>\S+)|constructor \S+) in \w+ (?<class>[\w.$]+)\S* cannot be applied to given types/,
      cause: CAUSE,
    },
    {
      pattern:
        /no suitable \w+ found for [^]{0,2000}?(?:method|constructor) (?<class>[\w.$]+)\.(?:<[^>]*>)?(?<member>[\w$]+)\(/,
      cause: CAUSE,
    },
  ],
};

function checkCall(call: Call, site: Site): RuleFinding | undefined {
  const overloads = call.arguments.some(({ spread }) => spread) ? undefined : overloadsAt(call, site);
  if (!overloads?.complete) return undefined;
  const operands = operandsOf(call.arguments, site);
  if (overloads.members.some(({ member }) => mayApply(member.parameters, operands))) return undefined;

  const visible = overloads.members.filter(({ member }) => !member.modifiers.includes("private"));
  for (const target of visible) {
    const omission = omissionFrom(target.member, (parameters) => mayApply(parameters, operands));
    if (!omission) continue;
    const mayBeGenerated = target.member.kind === "constructor" && operands.length === 0;
    if (mayBeGenerated && mayHaveNoArgumentConstructor(target.owner)) return undefined;
    const { file, declaration } = omission.source ?? target.member.symbol;
    return {
      severity: "error",
      span: calleeSpan(call),
      message: explain(target, visible, omission, operands.length),
      related: [{ path: file.path, span: declaration.nameSpan, message: "Declared here" }],
      fixes: () => [annotationFor(omission)],
    };
  }
  return undefined;
}

function calleeSpan(call: Call): Span {
  if (call.kind === "new") return call.type.span;
  return call.callee.kind === "member" ? call.callee.nameSpan : call.callee.span;
}

function explain(target: OwnedMember, overloads: OwnedMember[], omission: Omission, given: number): string {
  const omitted = listedNames(omission.omitted.map(({ name }) => name));
  return (
    `This call does not compile, since Java cannot use the default of ${omitted}. It sees only ` +
    `${listed([...new Set(overloads.map(quoteMember))])}, so javac fails with "${javacError(target, overloads, given)}". ` +
    wayOut(omission)
  );
}

/** javac speaks of the arguments' types where just one overload takes that many. */
function javacError({ owner, member }: OwnedMember, overloads: OwnedMember[], given: number): string {
  const distinct = [...new Map(overloads.map((each) => [quoteMember(each), each.member.parameters])).values()];
  if (distinct.filter((parameters) => mayApply(parameters, Array<undefined>(given))).length === 1)
    return "incompatible types";
  if (distinct.length === 1) return "cannot be applied to given types";
  return `no suitable ${member.kind} found for ${member.kind === "constructor" ? simpleClassName(owner) : member.name}`;
}

function wayOut(omission: Omission): string {
  const pass = `Pass the argument${omission.omitted.length > 1 ? "s" : ""}`;
  if (!omission.source) return `${pass}.`;
  if (suitsAnnotation(omission)) return `${pass}, or add \`@JvmOverloads\` in the Kotlin file.`;
  const reason = omission.isOverloadShape ? "" : ": `@JvmOverloads` drops defaults only from the end";
  return `${pass}, or write this overload in Kotlin${reason}.`;
}
