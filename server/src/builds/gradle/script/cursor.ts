import type { Span } from "../../../syntax/span";
import type { Token } from "./tokens";

/** A position among the tokens of one group. */
export class Cursor {
  private index = 0;

  constructor(private readonly tokens: readonly Token[] = []) {}

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** The next token, unless it starts a line. */
  onLine(): Token | undefined {
    const token = this.peek();
    return token?.startsLine ? undefined : token;
  }

  next(): Token | undefined {
    return this.done ? undefined : this.tokens[this.index++];
  }

  /** Whether the next token is one of these names, symbols or opening brackets. */
  at(...texts: string[]): boolean {
    const token = this.peek();
    return token !== undefined && token.kind !== "string" && texts.includes(token.text);
  }

  take(...texts: string[]): Token | undefined {
    return this.at(...texts) ? this.next() : undefined;
  }

  takeOnLine(...texts: string[]): Token | undefined {
    return this.onLine() && this.take(...texts);
  }

  /** Stops before one of these on this line, or at the line's end. */
  skipTo(...texts: string[]): void {
    while (this.onLine() && !this.at(...texts)) this.next();
  }

  /** From there to the end of the last token taken. */
  spanFrom({ span: { start } }: { span: Span }): Span {
    return { start, end: Math.max(start, this.tokens[this.index - 1]?.span.end ?? start) };
  }
}
