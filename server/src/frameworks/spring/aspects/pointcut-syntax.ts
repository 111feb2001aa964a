/** Reads AspectJ's pointcut expressions, as far as their operators. What a designator's argument means is not its job. */

export type PointcutSyntax =
  | { kind: "and" | "or"; operands: PointcutSyntax[] }
  | { kind: "not"; operand: PointcutSyntax }
  /** `within(shop..*)`, or a reference to a named pointcut. */
  | { kind: "designator"; name: string; argument: string };

/** Far beyond what people write, and well within the stack. */
const MAX_LENGTH = 2000;

/** Undefined for a text that is no pointcut. */
export function readPointcut(text: string): PointcutSyntax | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  let rest = text.trim();

  function accept(pattern: RegExp): string | undefined {
    const [token] = pattern.exec(rest) ?? [];
    if (token !== undefined) rest = rest.slice(token.length).trimStart();
    return token;
  }

  function readChain(kind: "and" | "or"): PointcutSyntax | undefined {
    const operands: PointcutSyntax[] = [];
    do {
      const operand = kind === "or" ? readChain("and") : readOperand();
      if (!operand) return undefined;
      operands.push(operand);
    } while (accept(kind === "or" ? /^(\|\||or\b)/i : /^(&&|and\b)/i));
    return operands.length === 1 ? operands[0] : { kind, operands };
  }

  function readOperand(): PointcutSyntax | undefined {
    if (accept(/^(!|not\b)/i)) {
      const operand = readOperand();
      return operand && { kind: "not", operand };
    }
    if (accept(/^\(/)) {
      const inner = readChain("or");
      return accept(/^\)/) ? inner : undefined;
    }
    const name = accept(/^@?[\p{L}\p{N}_.$]+/u);
    const length = bracketedLength(rest);
    if (name === undefined || length === undefined) return undefined;
    const argument = rest.slice(1, length - 1).trim();
    rest = rest.slice(length).trimStart();
    return { kind: "designator", name, argument };
  }

  const pointcut = readChain("or");
  return rest === "" ? pointcut : undefined;
}

function bracketedLength(text: string): number | undefined {
  if (!text.startsWith("(")) return undefined;
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth === 0) return index + 1;
  }
  return undefined;
}
