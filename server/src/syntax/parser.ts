import type { Expression } from "./expressions";
import type { FileSyntax, Language } from "./records";

export interface Source {
  language: Language;
  text: string;
  /** A `.kts` file, which may hold statements at the top level. */
  script?: boolean;
}

/** What a span of code holds. `arguments` is a list in parentheses, and comes back as a call of a nameless callee. */
export type CodeKind = "expression" | "block" | "arguments";

export interface CodeSource {
  language: Language;
  kind: CodeKind;
  /** The code alone. */
  text: string;
  /** Where the code starts in its file. Spans in the result are offsets into the file. */
  offset: number;
}

/** Why a text could not be parsed at all: a limit, a hang or an abort. */
export interface ParseFailure {
  failure: string;
  /** The parser itself broke, as on a WebAssembly abort, and should be replaced. */
  fatal?: boolean;
}

/** Work that may be going on in another thread. */
export interface Pending<Result> {
  /** Blocks until it is done. */
  wait(): Result;
}

/** Nothing here throws, whatever the text. */
export interface Parser {
  startFile(source: Source): Pending<FileSyntax | ParseFailure>;
  parseCode(source: CodeSource): Expression | ParseFailure;
  /** Set once a text has failed because the grammars could not be loaded at all. Then no result is worth reporting. */
  startFailure?(): string | undefined;
}
