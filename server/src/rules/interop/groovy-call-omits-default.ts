import { annotationFor } from "../../fixes/overloads/for-java-call";
import { shortCallsIn, type ShortCall } from "../../frameworks/groovy/dispatch";
import { simpleClassName } from "../../jvm";
import { quoteMember } from "../../jvm/types/signatures-in-prose";
import { listedNames } from "../../prose";
import type { Rule, RuleFinding } from "../rule";
import { declaredAt } from "../wording";

const CAUSE = "Groovy cannot use Kotlin's default arguments";

export const groovyCallOmitsDefault: Rule = {
  id: "groovy-call-omits-default",
  summary: "A Groovy or Spock call leaves out a Kotlin default argument, and fails or passes null",
  concerns: () => false,
  check: () => [],
  checkGroovy: (file) => shortCallsIn(file).map(report),
  traces: [
    ...[
      /No signature of method: (?<member>[\w$]+) for class: (?<class>[\w.$]+) is applicable/,
      /No signature of (?:static )?method: (?:static )?(?<class>[\w.$]+)\.(?<member>[\w$]+)\(\) is applicable/,
      /Could not find matching constructor for: (?<class>[\w.$]+)\(/,
    ].map((pattern) => ({ pattern, cause: `${CAUSE}: without \`@JvmOverloads\`, it sees only the full signature.` })),
    {
      pattern:
        /Parameter specified as non-null is null: method (?<class>[\w.$]+)\.(?<member>[^.,\s]+), parameter(?=[^]{0,2000}?\bat org\.codehaus\.groovy\.)/,
      cause: `${CAUSE}. Where a call gives no argument for a method's only parameter, it passes \`null\`.`,
    },
  ],
};

function report(short: ShortCall): RuleFinding {
  const { call, target, omission, outcome } = short;
  const omitted = listedNames(omission.omitted.map(({ name }) => name));
  const subject = `This call of \`${call.name ?? simpleClassName(target.owner)}\``;
  const harm =
    outcome === "no-match" ? `fails, as it leaves out ${omitted}` : `passes null for ${omitted}, not its default`;
  const overloads = omission.source && omission.isOverloadShape ? ", or add `@JvmOverloads` in the Kotlin file" : "";
  return {
    severity: outcome === "null-taken" ? "warning" : "error",
    span: call.span,
    message: `${subject} ${harm}. ${CAUSE}, and sees only ${quoteMember(target)}${failureOf(short)}. Pass every argument${overloads}.`,
    related: [declaredAt(omission.source ?? target.member.symbol)],
    fixes: () => [annotationFor(omission)],
  };
}

function failureOf({ call, outcome }: ShortCall): string {
  if (outcome === "null-taken") return "";
  if (outcome === "null-rejected") return ', which throws "Parameter specified as non-null is null"';
  return `, so it throws "${call.name === undefined ? "Could not find matching constructor" : "MissingMethodException"}"`;
}
