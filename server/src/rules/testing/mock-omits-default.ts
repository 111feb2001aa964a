import { addMatchers } from "../../fixes/testing/add-matchers";
import { callsOmittingMatchers, suspectNamesIn, type MatchedCall } from "../../frameworks/mockito/matched-calls";
import { listed } from "../../prose";
import { hasModifier } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";
import { declaredAt, shownName } from "../wording";

export const mockOmitsDefault: Rule = {
  id: "mock-omits-default",
  summary: "A Mockito stub or verification uses matchers, and leaves an argument to its default",
  concerns: (file) => suspectNamesIn(file).length > 0,
  check: (file) => callsOmittingMatchers(file).map(finding),
  traces: [
    {
      pattern: /\d+ matchers expected, \d+ recorded/,
      cause:
        "Mockito wants a matcher for every argument or for none. Where a Kotlin call leaves an argument out, the " +
        "compiler passes its default as a plain value.",
    },
  ],
};

function finding(matched: MatchedCall): RuleFinding {
  const { call, callee } = matched;
  const { parameters } = callee.symbol.declaration;
  const omitted = listed(
    callee.defaulted.map((position) => `\`${parameters[position]?.name}\``),
    3,
  );
  const isCounted = !parameters.some((each) => hasModifier(each, "vararg"));
  const thrown = isCounted
    ? `${parameters.length} matchers expected, ${call.arguments.length} recorded`
    : "Invalid use of argument matchers";
  return {
    severity: "error",
    span: call.callee.kind === "member" ? call.callee.nameSpan : call.callee.span,
    message:
      `Mockito rejects this call of ${shownName(callee.symbol)}, as it has no matcher for ${omitted}. Kotlin passes ` +
      `a default as a plain value, and Mockito fails with "${thrown}". Give every parameter a matcher.`,
    related: [declaredAt(callee.symbol)],
    fixes: () => [addMatchers(matched)],
  };
}
