/** What syntax/ refuses to read. Each limit is far above what people write; docs/development/parsing.md has the figures. */

/** In UTF-16 units. Only generated files come near it. */
export const MAX_FILE_LENGTH = 4_000_000;

/** Brackets, type arguments and string templates inside one another. Readers recurse once per level. */
export const MAX_NESTING = 200;

/** Levels of an expression tree, where each link of `a.b().c()`, `a + b + c` or `else if` adds one or two. */
export const MAX_EXPRESSION_DEPTH = 500;

/** Thrown inside syntax/ and turned into a `ParseFailure` at its border. */
export class LimitExceeded extends Error {}

export function checkLength(text: string): void {
  if (text.length > MAX_FILE_LENGTH) {
    throw new LimitExceeded(`it has ${text.length} characters, and the limit is ${MAX_FILE_LENGTH}`);
  }
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw new LimitExceeded(`it nests more than ${MAX_NESTING} levels deep`);
}

export function checkExpressionDepth(depth: number): void {
  if (depth > MAX_EXPRESSION_DEPTH) {
    throw new LimitExceeded(`it has an expression more than ${MAX_EXPRESSION_DEPTH} levels deep`);
  }
}
