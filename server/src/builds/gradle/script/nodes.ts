/** As much of Kotlin and Groovy as builds are written in: calls, blocks and assignments. The rest is `opaque`. */
import type { Span } from "../../../syntax/span";

export interface Argument {
  name?: string;
  value: Expression;
}

export interface Block {
  parameter?: string;
  statements: Statement[];
  /** With the braces. */
  span: Span;
}

/** One step of `a.b(c).d { }`, or of `id "a" version "b"`. An index is a call of `get`. */
export interface Link {
  name: string;
  /** The names between `<` and `>`. */
  typeNames: string[];
  arguments?: Argument[];
  block?: Block;
  /** Without the block. */
  span: Span;
}

export interface Chain {
  kind: "chain";
  /** What the first link is called on, where that is no name. */
  head?: Expression;
  links: Link[];
  span: Span;
}

/** A branch with no condition is an `else`. Loops and `catch` are branches whose condition is opaque. */
export interface Branch {
  condition?: Expression;
  /** The `a in b` of a `for`. */
  loop?: Expression;
  statements: Statement[];
}

export type Expression =
  | Chain
  | { kind: "string"; parts: (string | Expression)[]; span: Span }
  | { kind: "list"; items: Argument[]; span: Span }
  | { kind: "operation"; operator: string; operands: Expression[]; span: Span }
  | { kind: "choice"; branches: Branch[]; span: Span }
  | { kind: "opaque"; span: Span };

export interface Assignment {
  kind: "assignment";
  target: Chain;
  /** `=`, `+=`, `-=`, `<<` or `by`. */
  operator: string;
  value: Expression;
  declares: boolean;
  span: Span;
}

export interface FunctionNode {
  kind: "function";
  name: string;
  parameters: string[];
  statements: Statement[];
  span: Span;
}

export interface ClassNode {
  kind: "class";
  name: string;
  /** The first name of each that stands on the line of the class's own name. */
  supertypes: string[];
  statements: Statement[];
  span: Span;
}

export type Statement = Expression | Assignment | FunctionNode | ClassNode | { kind: "return"; span: Span };
