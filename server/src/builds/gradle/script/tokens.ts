/** The tokens of a Gradle script in Kotlin or Groovy, without comments, nested by their brackets. */
import { Malformed, MAX_NESTING, TOO_DEEP } from "../../../config/formats/format-problem";
import type { Span } from "../../../syntax/span";

export interface Token {
  kind: "name" | "number" | "symbol" | "string" | "group";
  /** A group's is its opening bracket, and a string's its quote. */
  text: string;
  span: Span;
  startsLine: boolean;
  /** What a group holds. */
  tokens?: Token[];
  /** A string's literal pieces, and the tokens of each template between them. */
  parts?: (string | Token[])[];
}

const SPACE = /(?:[^\S\r\n]|\\\r?\n|\/\/.*|^#!.*)+/y;
const NAME = /[\p{L}_$][\p{L}\d_$]*|`[^`\r\n]+`/uy;
const NUMBER = /\d\w*(?:\.\d\w*)*/y;
const SYMBOL = /[=!]==?~?|=~|[+\-*<>]=|&&|\|\||<<|->|\?[.:]|\*\.|::|!!|\.\.|[^]/y;
const QUOTE = /"""|'''|["']/y;
const SLASHY_STRING = /\$\/[^]*?\/\$|\/(?:\\.|[^/\\\r\n])+\//y;
const KOTLIN_TEMPLATE = /\$[\p{L}_][\p{L}\d_]*/uy;
const GROOVY_TEMPLATE = /\$[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*/uy;
const CLOSERS: Partial<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** Throws `Malformed` at a string, comment or bracket that is left open. */
export function tokenize(text: string, isGroovy: boolean): Token[] {
  return new Lexer(text, isGroovy).readGroup(undefined, 0);
}

class Lexer {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly isGroovy: boolean,
  ) {}

  /** Reads past the partner of the bracket at `opener`, or to the end where there is none. */
  readGroup(opener: number | undefined, depth: number): Token[] {
    if (depth > MAX_NESTING) throw new Malformed(TOO_DEEP, this.at);
    const bracket = opener === undefined ? "" : this.text.charAt(opener);
    const tokens: Token[] = [];
    for (;;) {
      const startsLine = this.skipSpace();
      const start = this.at;
      const next = this.text.charAt(start);
      if (")]}".includes(next)) {
        this.at++;
        if (next === (CLOSERS[bracket] ?? "")) return tokens;
        throw opener === undefined
          ? new Malformed(`this ${next} closes nothing`, start)
          : new Malformed(`this ${bracket} is never closed`, opener);
      }
      tokens.push({ ...this.readToken(tokens.at(-1), depth), span: { start, end: this.at }, startsLine });
    }
  }

  private readToken(previous: Token | undefined, depth: number): Omit<Token, "span" | "startsLine"> {
    const next = this.text.charAt(this.at);
    if (CLOSERS[next]) return { kind: "group", text: next, tokens: this.readGroup(this.at++, depth + 1) };
    const quote = this.take(QUOTE);
    if (quote) return { kind: "string", text: quote, parts: this.readString(quote, depth) };
    // After a value, a slash divides.
    const slashy = this.isGroovy && (!previous || previous.kind === "symbol") && this.take(SLASHY_STRING);
    if (slashy) return { kind: "string", text: "/", parts: [[]] };
    const name = this.take(NAME);
    if (name) return { kind: "name", text: name.replaceAll("`", "") };
    const number = this.take(NUMBER);
    return number ? { kind: "number", text: number } : { kind: "symbol", text: this.take(SYMBOL) };
  }

  private readString(quote: string, depth: number): (string | Token[])[] {
    const start = this.at - quote.length;
    const hasEscapes = this.isGroovy || quote.length === 1;
    const parts: (string | Token[])[] = [];
    let literal = "";
    while (!this.text.startsWith(quote, this.at) || (quote === '"""' && this.text.startsWith('""""', this.at))) {
      const next = this.text.charAt(this.at);
      if (next === "" || (quote.length === 1 && "\r\n".includes(next))) {
        throw new Malformed("this string is never closed", start);
      }
      const template = next === "$" && quote.startsWith('"') ? this.readTemplate(depth) : undefined;
      if (template) {
        parts.push(literal, template);
        literal = "";
      } else {
        if (next === "\\" && hasEscapes) this.at += this.text.startsWith("\r\n", this.at + 1) ? 2 : 1;
        literal += this.text.charAt(this.at++);
      }
    }
    this.at += quote.length;
    return [...parts, literal];
  }

  private readTemplate(depth: number): Token[] | undefined {
    const start = this.at;
    if (this.text.charAt(start + 1) === "{") {
      this.at += 2;
      return this.readGroup(start + 1, depth + 1);
    }
    const names = this.take(this.isGroovy ? GROOVY_TEMPLATE : KOTLIN_TEMPLATE);
    if (!names) return undefined;
    const span = { start, end: this.at };
    return names
      .slice(1)
      .split(/(\.)/)
      .map((text) => ({ kind: text === "." ? "symbol" : "name", text, span, startsLine: false }));
  }

  /** Whether a line ended. */
  private skipSpace(): boolean {
    let lineEnded = false;
    for (;;) {
      this.take(SPACE);
      const next = this.text.charAt(this.at);
      if (next === "\n" || next === "\r") {
        lineEnded = true;
        this.at++;
      } else if (this.text.startsWith("/*", this.at)) this.skipComment();
      else return lineEnded;
    }
  }

  /** Kotlin's comments nest, and Groovy's do not. */
  private skipComment(): void {
    const start = this.at;
    const marks = this.isGroovy ? /\*\//g : /\/\*|\*\//g;
    marks.lastIndex = start + 2;
    for (let open = 1; open > 0;) {
      const mark = marks.exec(this.text);
      if (!mark) throw new Malformed("this comment is never closed", start);
      open += mark[0] === "/*" ? 1 : -1;
    }
    this.at = marks.lastIndex;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.text)?.[0] ?? "";
    this.at += text.length;
    return text;
  }
}
