import type { ProjectFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Span } from "../../syntax/span";
import { asClause, Malformed, MAX_NESTING, type FormatProblem } from "./format-problem";
import { loadToml } from "./libraries";

/** A malformed file has no table. */
export interface TomlDocument {
  table?: Record<string, unknown>;
  problem?: FormatProblem;
}

export const tomlOf = memoize((file: ProjectFile): TomlDocument => {
  const { parse, TomlError } = loadToml();
  try {
    return { table: parse(file.text.replace(/\r(?!\n)/g, "\n"), { maxDepth: MAX_NESTING }) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const offset = file.lines.offsetAt({ line: error.line - 1, column: error.column - 1 });
    const cause = asClause(error.message.replace("Invalid TOML document: ", ""));
    return { problem: new Malformed(cause, offset).toProblem("TOML", file.text) };
  }
});

/** The line that starts a key of a top-level table, or else the start of the file. */
export function spanOfTomlKey(file: ProjectFile, table: string, key: string): Span {
  return keyLinesOf(file).get(`${table}.${key}`) ?? { start: 0, end: 0 };
}

/** The parser keeps no positions. */
const keyLinesOf = memoize((file: ProjectFile) => {
  const lines = new Map<string, Span>();
  let table = "";
  for (const { 0: line, 1: bracket, 2: name = "", index } of file.text.matchAll(/^[ \t]*(\[?)["']?([\w-]+).*/gm)) {
    if (bracket) table = name;
    else if (!lines.has(`${table}.${name}`)) lines.set(`${table}.${name}`, { start: index, end: index + line.length });
  }
  return lines;
});
