/** How a file is laid out, so that what a fix adds looks as if its author had written it. */
import type { ProjectFile, SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Language } from "../../syntax/records";
import type { Span } from "../../syntax/span";

export function lineEndOf(file: ProjectFile): string {
  return /\r\n?|\n/.exec(file.text)?.[0] ?? "\n";
}

/** One level of indentation: a tab, or the commonest step between successive lines. */
export const indentUnitOf = memoize((file: ProjectFile): string => {
  const steps = new Map<string, number>();
  let previous = "";
  for (const [, indent = ""] of file.text.matchAll(/^([ \t]*)[^\s*]/gm)) {
    if (indent.length > previous.length && indent.startsWith(previous)) {
      const step = indent.startsWith("\t") ? "\t" : indent.slice(previous.length);
      if (step === "\t" || step === "  " || step === "    ") steps.set(step, (steps.get(step) ?? 0) + 1);
    }
    previous = indent;
  }
  return [...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "    ";
});

/** The line that holds the offset, without its line end. */
export function lineAround(file: ProjectFile, offset: number): Span {
  return file.lines.lineSpan(file.lines.positionAt(offset).line);
}

/** The white space that starts the line of this offset. */
export function indentAt(file: ProjectFile, offset: number): string {
  return /^[ \t]*/.exec(file.slice(lineAround(file, offset)))?.[0] ?? "";
}

export function startsLine(file: ProjectFile, offset: number): boolean {
  return file.text.slice(lineAround(file, offset).start, offset).trim() === "";
}

/** The end of the line, where only white space, `;` or a line comment follows the offset; else the offset itself. */
export function afterTrailingComment(file: ProjectFile, offset: number): number {
  const { end } = lineAround(file, offset);
  return /^[\s;]*(\/\/.*)?$/.test(file.text.slice(offset, end)) ? end : offset;
}

/**
 * Joins lines in the file's style, each after `indent`. A leading tab in a line stands for one more level.
 * Line ends inside a line, as in text copied from the file, are left as they are.
 */
export function layOut(file: ProjectFile, lines: readonly string[], indent: string): string {
  const unit = indentUnitOf(file);
  return lines
    .map((line) => (line === "" ? "" : indent + line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length))))
    .join(lineEndOf(file));
}

/** A piece of code as lines for `layOut`, without the indentation of the place that it is copied from. */
export function linesOf(file: ProjectFile, span: Span): string[] {
  const text = file.slice(span);
  // The white space in a raw string is part of its value.
  if (text.includes('"""')) return [text];
  const indent = indentAt(file, span.start);
  return text.split(/\r\n?|\n/).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `\t${line}`);
}

/** The lines with text before the first and after the last. */
export function between(before: string, lines: readonly string[], after = ""): string[] {
  return lines.map((line, i) => (i === 0 ? before : "") + line + (i === lines.length - 1 ? after : ""));
}

/** What a fix adds is broken up where a line, less its indentation, would be longer. */
export const MAX_LINE = 100;

/** A call reads well for longer than a signature does. */
export const MAX_CALL = 110;

/** `head(a, b)tail` on one line where that fits, and else with each item on lines of its own. */
export function listLines(head: string, items: readonly (readonly string[])[], tail = "", limit = MAX_LINE): string[] {
  const line = `${head}(${items.map((item) => item.join("")).join(", ")})${tail}`;
  if (items.length === 0 || (line.length <= limit && items.every(({ length }) => length === 1))) return [line];
  // Kotlin before 1.4 takes no trailing comma.
  const lines = items.flatMap((item, i) => between("", item, i < items.length - 1 ? "," : ""));
  return [`${head}(`, ...indented(lines), `)${tail}`];
}

const HARD_KEYWORDS = new Set(
  `as break class continue do else false for fun if in interface is null object package return super this throw true
   try typealias typeof val var when while`.split(/\s+/),
);

/** A name as Kotlin source must spell it. */
export function kotlinIdentifier(name: string): string {
  return /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name) && !HARD_KEYWORDS.has(name) ? name : `\`${name}\``;
}

export function stringLiteral(value: string, language: Language): string {
  const literal = JSON.stringify(value);
  return language === "kotlin" ? literal.replaceAll("$", "\\$") : literal;
}

/** A name that the file does not use: `base`, `base2`, and so on, after passing over `skipped` of them. */
export function freshName(file: SourceFile, base: string, skipped = 0): string {
  for (let i = 1, left = skipped; ; i++) {
    const name = i === 1 ? base : `${base}${i}`;
    if (!file.mentions(name) && left-- === 0) return name;
  }
}
