/** How a file is laid out, so that what a fix adds looks as if its author had written it. */
import type { ProjectFile, SourceFile } from "../../store/files";
import type { Language } from "../../syntax/records";
import type { Span } from "../../syntax/span";

export function lineEndOf(file: ProjectFile): string {
  return /\r\n?|\n/.exec(file.text)?.[0] ?? "\n";
}

/** One level of indentation: a tab, or the commonest step between successive lines. */
export function indentUnitOf(file: ProjectFile): string {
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
}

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
