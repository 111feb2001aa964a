/** Reads a stack trace as people paste it: from a console, a test report, or a log with a prefix on every line. */
import { stripVTControlCharacters } from "node:util";
import type { Frame } from "../rules/trace-pattern";

/** Logs quote whole SQL statements and request bodies. What tells an exception apart stands near a line's start. */
const MAX_LINE_LENGTH = 4000;

/** The JVM prints at most 1,024 frames of one exception. */
const MAX_CHAIN_LINES = 2000;

const XML_ENTITIES: Partial<Record<string, string>> = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };

/** What a container runtime, a CI service, Maven or Gradle puts before each line of a program's output. */
const LINE_PREFIX =
  /^(?:[\w.-]+ *\| ?|\[?\d{4}-\d\d-\d\d[T ][\d:.,]+(?:Z|[+-]\d\d:?\d\d)?\]? (?:std(?:out|err) [FP] )?|\[(?:ERROR|WARN(?:ING)?|INFO)\] ?|> )+/;

const FRAME = /\bat (?:[\w.@-]*\/){0,2}([^\s(/]+)\.([^.(]+)\(/;

/** Undoes what the way here did to the text: colours, JSON and XML escapes, line prefixes. */
export function normaliseTrace(text: string): string {
  return stripVTControlCharacters(text)
    .split(/\r\n?|\n/)
    .flatMap((line) => (isJsonRecord(line) ? unescapeJson(line).split(/\r?\n/) : line))
    .map((line) => line.slice(0, MAX_LINE_LENGTH).replace(LINE_PREFIX, ""))
    .join("\n")
    .replace(/&(\w+);/g, (entity, name: string) => XML_ENTITIES[name] ?? entity);
}

function isJsonRecord(line: string): boolean {
  return line.includes("\\n\\t") || line.includes('{"');
}

function unescapeJson(line: string): string {
  return line.replace(/\\(?:["\\/nrt]|u[\da-fA-F]{4})/g, (escape) => JSON.parse(`"${escape}"`) as string);
}

/**
 * The frames of the exception whose text holds this offset, innermost first, then those of its causes, and then
 * those of the exceptions that wrap it: a cause's own list ends in "... 12 more", short of the application's code.
 */
export function framesAround(trace: string, offset: number): Frame[] {
  const lineStart = trace.lastIndexOf("\n", offset) + 1;
  const [own = "", ...below] = trace.slice(lineStart).split("\n", MAX_CHAIN_LINES);
  const above = own.includes("Caused by") ? trace.slice(0, lineStart).split("\n").slice(-MAX_CHAIN_LINES) : [];
  return [...firstChainIn(below), ...firstChainIn(above.toReversed()).toReversed()];
}

function firstChainIn(lines: readonly string[]): Frame[] {
  const frames: Frame[] = [];
  for (const line of lines) {
    const [, className, method] = FRAME.exec(line) ?? [];
    if (className && method) frames.push({ className, method });
    else if (frames.length > 0 && !/Caused by|Suppressed|\.\.\. \d+ /.test(line)) break;
  }
  return frames;
}

const QUOTED_METHOD = /(?<![\w.$])((?:[a-z_]\w*\.)+[A-Z][\w$]*)\.([\w$-]+)\(/g;

/** The methods that the line at this offset quotes in full, as Spring does the one for which it cannot make a query. */
export function methodsQuotedAt(trace: string, offset: number): Frame[] {
  const end = trace.indexOf("\n", offset);
  const line = trace.slice(trace.lastIndexOf("\n", offset) + 1, end < 0 ? undefined : end);
  return [...line.matchAll(QUOTED_METHOD)].map(([, className = "", method = ""]) => ({ className, method }));
}

/** The line around a match, from the name of its exception on. */
export function exceptionLine(trace: string, start: number, end: number): string {
  const before = trace.slice(trace.lastIndexOf("\n", start) + 1, start);
  const names = [...before.matchAll(/(?<![\w.$])[\w.$]+(?:Exception|Error)\b|(?<![\w.$])[\w.$]+$/g)];
  const rest = trace.indexOf("\n", end);
  return trace
    .slice(start - before.length + (names.at(-1)?.index ?? 0), rest < 0 ? undefined : rest)
    .replace(/\s+/g, " ")
    .trim();
}
