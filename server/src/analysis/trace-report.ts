/** The words in which a stack trace's explanation is given, on the command line and in the editor. */
import type { Span } from "../syntax/span";
import { code, fenced, markdownOf } from "../views/markdown";
import type { TraceExplanation, TraceSite } from "./trace";

export const NOT_RECOGNISED = "Stack trace not recognised: it holds no failure that KtLens's rules describe.";

/** How far the workspace bears the explanation out. Nothing needs saying where it does. */
export function verdictOf({ evidence, rule = "" }: TraceExplanation): string | undefined {
  switch (evidence) {
    case "found":
    case "plain":
      return undefined;
    case "candidates":
      return "The trace does not name the declaration. These can fail in that way:";
    case "unconfirmed":
      return `The trace points here, but ${code(rule)} reports nothing there. It may be mended or suppressed already, or the exception may have another cause.`;
    case "absent":
      return "This workspace has no declaration that fits, so this cause is possible and not confirmed. The rule's page has the fixes.";
  }
}

/** Only what the workspace bears out is stated as the cause. */
export function causeLabelOf({ evidence }: TraceExplanation): string {
  return evidence === "found" || evidence === "plain" ? "Cause:" : "Possibly:";
}

export function traceMarkdown(
  explanations: readonly TraceExplanation[],
  placeOf: (path: string, span: Span) => string,
): string {
  const siteBlocks = ({ file, span, name, finding }: TraceSite) => {
    const place = markdownOf(placeOf(file.path, span));
    const fixes = finding?.fixes().map(({ title, safe }) => `- Fix: ${markdownOf(title)}${safe ? "" : " (unsafe)"}`);
    return [`### ${code(name)} in ${place}`, finding && markdownOf(finding.message), fixes?.join("\n")];
  };
  const blocks = explanations.flatMap((explanation) => [
    `## ${explanation.rule ?? "No rule reports this"}`,
    fenced("text", [explanation.exception]),
    markdownOf(`${causeLabelOf(explanation)} ${explanation.cause}`),
    markdownOf(verdictOf(explanation) ?? ""),
    ...explanation.sites.flatMap(siteBlocks),
  ]);
  return `${blocks.filter(Boolean).join("\n\n") || NOT_RECOGNISED}\n`;
}
