import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { explainTrace, type TraceExplanation, type TraceSite } from "../analysis/trace";
import { causeLabelOf, NOT_RECOGNISED, verdictOf } from "../analysis/trace-report";
import { describeError } from "../host/disk";
import { decode } from "../host/encodings";
import { rulePage } from "../host/rule-pages";
import { RULES } from "../rules";
import type { Parser } from "../syntax/parser";
import { printable } from "../views/printable";
import { findingBlock } from "./formats/text";
import { excerpt, paragraph } from "./layout";
import { ruleNamed } from "./rule-ids";
import { displayPlace, Session } from "./session";
import { EXIT, note, print, styleOf, UsageError, type Style } from "./terminal";

export interface ExplainFlags {
  trace?: string;
}

/** Returns the exit status. */
export async function explain(id: string | undefined, { trace }: ExplainFlags, parser: Parser): Promise<number> {
  const style = styleOf(process.stdout);
  if (trace === undefined) {
    print(id === undefined ? ruleList(style) : highlightedPage(rulePage(ruleNamed(id).id), style));
    return EXIT.clean;
  }
  if (id !== undefined) throw new UsageError("explain takes a rule or --trace, but not both");
  const text = await readTrace(trace);
  const session = await Session.aroundWorkingFolder(parser);
  const explanations = explainTrace(session.project, text);
  session.rejectFailedParser();
  print(explanations.map((each) => explanationBlock(each, style)).join("\n") || paragraph("", NOT_RECOGNISED, style));
  return EXIT.clean;
}

function ruleList(style: Style): string {
  const width = Math.max(...RULES.map(({ id }) => id.length)) + 2;
  const rows = RULES.map(({ id, summary }) => paragraph(id.padEnd(width), summary, style, style.colors.bold));
  return `${rows.join("")}\n${style.colors.dim("'ktlens explain RULE' prints a rule's page.")}\n`;
}

/** The page stays Markdown, which reads well enough as it is. */
function highlightedPage(page: string, { colors }: Style): string {
  return page.replace(
    /^(```.*\n)([^]*?)^```$|^(#+ .*)|`[^`\n]+`/gm,
    (match, fence?: string, code?: string, heading?: string) => {
      if (fence) return `${colors.dim(fence.trimEnd())}\n${code ?? ""}${colors.dim("```")}`;
      return heading ? colors.bold(match) : colors.cyan(match);
    },
  );
}

async function readTrace(source: string): Promise<string> {
  const name = source === "-" ? "standard input" : source;
  if (source === "-" && process.stdin.isTTY) note("paste the stack trace, then press Ctrl-D (on Windows, Ctrl-Z)");
  let text;
  try {
    text = decode(source === "-" ? await buffer(process.stdin) : readFileSync(source));
  } catch (error) {
    throw new UsageError(`cannot read ${name}: ${describeError(error)}`);
  }
  if (typeof text !== "string") throw new UsageError(`cannot read ${name}: ${text.reason}`);
  return text;
}

function explanationBlock(explanation: TraceExplanation, style: Style): string {
  const { rule, exception, cause, sites } = explanation;
  const row = (label: string, text: string) => paragraph(label.padEnd(11), text, style, style.colors.bold);
  const verdict = verdictOf(explanation);
  return [
    row("Exception:", exception) +
      row(causeLabelOf(explanation), cause) +
      (rule === undefined ? "" : row("Rule:", `${rule} (see \`ktlens explain ${rule}\`)`)),
    ...(verdict ? [paragraph("", verdict, style)] : []),
    ...sites.map((site) => siteBlock(site, style)),
  ].join("\n");
}

function siteBlock({ file, span, name, finding }: TraceSite, style: Style): string {
  if (finding) return findingBlock(finding, style);
  const { bold } = style.colors;
  return `${bold(printable(displayPlace(file, span)))}: ${printable(name)}\n${excerpt(file, span, style, bold)}`;
}
