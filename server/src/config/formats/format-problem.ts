import type { Span } from "../../syntax/span";

/** Why a file could not be read. The message is one line, and names the cause. */
export interface FormatProblem {
  message: string;
  span?: Span;
}

/** Far above what people write, and low enough for readers to recurse. */
export const MAX_NESTING = 200;

export const TOO_DEEP = `it nests more than ${MAX_NESTING} levels deep`;

/** Ends a reader's work from deep inside it. */
export class Malformed extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }

  toProblem(format: string, text: string): FormatProblem {
    const start = Math.max(0, Math.min(this.offset, text.length - 1));
    return { message: `malformed ${format}: ${this.message}`, span: { start, end: Math.min(start + 1, text.length) } };
  }
}

/** A library's message as a clause of ours. */
export function asClause(message: string): string {
  const [line = ""] = message.split(/[\r\n]/);
  return line.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()).replace(/[.:]$/, "");
}
