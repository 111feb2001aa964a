/** Kotlin and Java code, in one small tree. Only what rules and hovers tell apart has a kind of its own. */
import type { Declaration, TypeArgumentReference, TypeReference } from "./records";
import type { Span } from "./span";

export type Expression = { span: Span } & (
  | { kind: "name"; name: string }
  | { kind: "this" | "super"; label?: string }
  /** `value` is a string's or character's content with its escapes read, or else the text as written. */
  | { kind: "literal"; type: LiteralType; value: string }
  /** A string with interpolation. Its plain stretches are string literals. */
  | { kind: "template"; parts: Expression[] }
  | { kind: "member"; receiver: Expression; name: string; nameSpan: Span; safe: boolean }
  /** Also an infix call, whose callee is a member. A trailing lambda is the last argument. */
  | { kind: "call"; callee: Expression; typeArguments: readonly TypeArgumentReference[]; arguments: Argument[] }
  /** Java's `new`. `members` and `initializers` are the body of an anonymous class. */
  | { kind: "new"; type: TypeReference; arguments: Argument[]; members?: Declaration[]; initializers?: Span[] }
  /** Kotlin's `X::class` or `x::class`, and Java's `X.class`. The operand is a name, a member chain or a `type`. */
  | { kind: "classLiteral"; operand: Expression }
  /** A type in an expression's place that no name could spell: `Array<String>::class`, `int[].class`. */
  | { kind: "type"; type: TypeReference }
  | { kind: "reference"; receiver?: Expression; name: string }
  | { kind: "index"; receiver: Expression; indices: Expression[] }
  /** `[a, b]` in Kotlin; `{a, b}` and `new T[] {a, b}` in Java. */
  | { kind: "array"; elements: Expression[] }
  | { kind: "unary"; operator: string; operand: Expression }
  | { kind: "binary" | "assignment"; operator: string; left: Expression; right: Expression }
  /** `as`, `as?` and Java's casts; `is`, `!is` and `instanceof`. */
  | { kind: "cast" | "typeTest"; operator: string; operand: Expression; type: TypeReference }
  /** `if`, and Java's `?:`. */
  | { kind: "conditional"; condition: Expression; whenTrue?: Expression; whenFalse?: Expression }
  /** Also an anonymous function. `parameters` is absent where a Kotlin lambda has no `->`. */
  | { kind: "lambda"; parameters?: Variable[]; statements: Expression[] }
  | { kind: "block"; statements: Expression[] }
  /**
   * Declares its variables for the statements or children that follow it: a local, a destructuring,
   * the variable of a `for`, `catch`, `when` subject or resource. With `iterates`, they are the initializer's elements.
   */
  | { kind: "variables"; variables: Variable[]; destructures: boolean; iterates: boolean; initializer?: Expression }
  /** A local function or class. Its own code is not parsed with it. */
  | { kind: "declaration"; declaration: Declaration }
  /** Kotlin's `object : T { … }`. `initializers` are the braces of its `init` blocks, which are not parsed with it. */
  | {
      kind: "object";
      supertypes: TypeReference[];
      arguments: Expression[];
      members: Declaration[];
      initializers?: Span[];
    }
  | { kind: "jump"; keyword: "return" | "throw" | "break" | "continue"; value?: Expression }
  /**
   * Anything else (`when`, loops, `try`), with its parts in source order. It is a scope of its own. `results` are the
   * children that give Kotlin's `when` or `try` its value: each entry's body; the `try` block and each `catch` clause.
   */
  | { kind: "other"; children: Expression[]; results?: Expression[] }
  /** Code that was not understood, with the parts of it that were. */
  | { kind: "unread"; children: Expression[] }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };

export type LiteralType =
  "string" | "char" | "boolean" | "null" | "int" | "long" | "uint" | "ulong" | "float" | "double";

export interface Argument {
  name?: string;
  value: Expression;
  spread?: boolean;
  trailing?: boolean;
  /** The name included. */
  span: Span;
}

export interface Variable {
  name: string;
  /** Absent for Java's `var`. */
  type?: TypeReference;
  mutable: boolean;
  /** One of the names in `(a, b)`. */
  destructured?: boolean;
  span: Span;
}

/** The direct parts of an expression, in source order. */
export function childrenOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "name":
    case "this":
    case "super":
    case "literal":
    case "type":
    case "declaration":
      return [];
    case "template":
      return expression.parts;
    case "member":
    case "reference":
      return present(expression.receiver);
    case "call":
      return [expression.callee, ...expression.arguments.map((argument) => argument.value)];
    case "new":
      return expression.arguments.map((argument) => argument.value);
    case "index":
      return [expression.receiver, ...expression.indices];
    case "array":
      return expression.elements;
    case "classLiteral":
    case "unary":
    case "cast":
    case "typeTest":
      return [expression.operand];
    case "binary":
    case "assignment":
      return [expression.left, expression.right];
    case "conditional":
      return present(expression.condition, expression.whenTrue, expression.whenFalse);
    case "lambda":
    case "block":
      return expression.statements;
    case "variables":
      return present(expression.initializer);
    case "object":
      return expression.arguments;
    case "jump":
      return present(expression.value);
    case "other":
    case "unread":
      return expression.children;
  }
}

/** The expression and all that it contains, outermost first. */
export function* descendantsOf(root: Expression): Generator<Expression> {
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    pending.push(...childrenOf(next).toReversed());
  }
}

/** The segments of `a.b.c`; undefined for anything that is not a plain chain of names. */
export function dottedName(expression: Expression): string[] | undefined {
  if (expression.kind === "name") return [expression.name];
  if (expression.kind !== "member" || expression.safe) return undefined;
  const qualifier = dottedName(expression.receiver);
  return qualifier && [...qualifier, expression.name];
}

function present(...expressions: (Expression | undefined)[]): Expression[] {
  return expressions.filter((expression) => expression !== undefined);
}
