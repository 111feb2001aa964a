/** Sets prose and source lines for a terminal. All text that passes through here is made printable. */
import type { ProjectFile } from "../store/files";
import type { Span } from "../syntax/span";
import { printable, printableLines } from "../views/printable";
import type { Style } from "./terminal";

const TAB = "    ";
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const ZERO_WIDTH = /[\p{Nonspacing_Mark}\p{Format}]/u;

/** How much of a long line is shown before the marked range, of the range, and after it. */
const CONTEXT = { before: 100, marked: 100, after: 100 };

/** In terminal cells. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += WIDE.test(character) ? 2 : ZERO_WIDTH.test(character) ? 0 : 1;
  return width;
}

/** Prose after a lead such as `  fix: `, wrapped and hung under its own first word, with code in backticks tinted. */
export function paragraph(
  lead: string,
  prose: string,
  { colors, width }: Style,
  paintLead = (text: string) => text,
): string {
  const hang = " ".repeat(widthOf(lead));
  const lines = printableLines(prose)
    .split("\n")
    .flatMap((line) => (width ? wrap(line, width - hang.length) : line));
  const tint = (code: string) => code.split("\n").map(colors.cyan).join("\n");
  return `${paintLead(lead)}${lines
    .join("\n")
    .replace(/`[^`]+`/g, tint)
    .replaceAll("\n", `\n${hang}`)}\n`;
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const word of text.split(" ")) {
    if (line === undefined) line = word;
    else if (widthOf(line) + 1 + widthOf(word) <= width) line += ` ${word}`;
    else {
      lines.push(line);
      line = word;
    }
  }
  return [...lines, line ?? ""];
}

/** The first line of the span, numbered, with carets under the span. */
export function excerpt(file: ProjectFile, span: Span, { colors }: Style, paint: (text: string) => string): string {
  const { line } = file.lines.positionAt(span.start);
  const whole = file.lines.lineSpan(line);
  const markEnd = Math.min(span.end, whole.end, span.start + CONTEXT.marked);
  const start = Math.max(whole.start, span.start - CONTEXT.before);
  const end = Math.min(whole.end, markEnd + CONTEXT.after);
  const show = (from: number, to: number) => printable(file.text.slice(from, to)).replaceAll("\t", TAB);
  const before = (start > whole.start ? "…" : "") + show(start, span.start);
  const marked = show(span.start, markEnd);
  const after = show(markEnd, end) + (end < whole.end ? "…" : "");
  const number = String(line + 1).padStart(4);
  const carets = " ".repeat(widthOf(before)) + paint("^".repeat(Math.max(1, widthOf(marked))));
  return `${colors.dim(`${number} |`)} ${before}${marked}${after}\n${colors.dim(`${" ".repeat(number.length)} |`)} ${carets}\n`;
}
