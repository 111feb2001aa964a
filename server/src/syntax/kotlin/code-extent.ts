import type { Tokens } from "../lexical/tokens";
import { checkNesting } from "../limits";
import { MISSING, skipAnnotation, skipCallTypeArguments, skipSegments, skipType } from "./extents";
import { startsDeclaration } from "./prefix";

/** After `by` in a supertype list, a brace opens the class's body and not a trailing lambda. */
export type CodePlace = "anywhere" | "supertype";

/**
 * Finds the end of one expression or statement without parsing it. All it keeps track of is whether an operand
 * is still to come, which is what decides whether a line end ends the code.
 */
export function skipCode(tokens: Tokens, from: number, place: CodePlace = "anywhere", depth = 0): number {
  checkNesting(depth);
  let needsOperand = true;
  let openDoLoops = 0;
  let at = from;
  const skipTo = (end: number) => (at = end === MISSING ? at + 1 : end);
  while (!tokens.isCloser(at)) {
    const kind = tokens.kind(at);
    const endsDoLoop: boolean = kind === "while" && openDoLoops > 0 && !needsOperand;
    if (tokens.startsLine(at) && !endsDoLoop) {
      if (needsOperand ? !callsContext(tokens, at) && startsDeclaration(tokens, at) : !continuesOnNextLine(tokens, at))
        break;
    }
    if (place === "supertype" && !needsOperand && (kind === "{" || kind === "where")) break;
    switch (kind) {
      case ";":
        if (!isElseBranch(tokens, at + 1)) return at;
        at++;
        break;
      case ",":
      case "val":
      case "var":
      case "interface":
        return at;
      case "if":
      case "for":
      case "when":
      case "while":
        at = tokens.kind(at + 1) === "(" ? tokens.after(at + 1) : at + 1;
        if (endsDoLoop) openDoLoops--;
        needsOperand = !endsDoLoop;
        break;
      case "do":
        openDoLoops++;
        at++;
        break;
      case "return":
      case "break":
      case "continue":
      case "this":
      case "super":
        at = skipLabelUse(tokens, at + 1);
        needsOperand = kind === "return" && !tokens.startsLine(at);
        break;
      case "as":
      case "is":
        if (tokens.kind(at + 1) === "?") at++;
        skipTo(skipType(tokens, at + 1));
        needsOperand = false;
        break;
      case "object":
        at = skipObjectHeader(tokens, at, depth);
        if (tokens.kind(at) === "{") at = tokens.after(at);
        needsOperand = false;
        break;
      case "fun":
        skipTo(skipSegments(tokens, at + 1));
        if (tokens.kind(at) === ":") skipTo(skipType(tokens, at + 1));
        needsOperand = false;
        break;
      case "@":
        if (isLabelDefinition(tokens, at - 1)) at++;
        else while (tokens.kind(at) === "@") skipTo(skipAnnotation(tokens, at, "declaration"));
        needsOperand = true;
        break;
      case "<": {
        const end = skipCallTypeArguments(tokens, at);
        needsOperand = end === MISSING;
        skipTo(end);
        break;
      }
      case "!":
      case "?":
      case "++":
      case "--":
        at++;
        break;
      default:
        // A name after an operand is an infix function.
        needsOperand = tokens.isName(at) ? !needsOperand : !OPERANDS.has(kind);
        at = tokens.after(at);
    }
  }
  return at;
}

/** Where a value is due, `context(a, b)` is a call whatever follows it. Only `context(a: A)` cannot be one. */
function callsContext(tokens: Tokens, at: number): boolean {
  return tokens.kind(at) === "context" && tokens.kind(at + 3) !== ":";
}

const OPERANDS = new Set(["(", "[", "{", "string", "char", "number", "unknown", "true", "false", "null", "class"]);

/** Whether the token at the start of a line carries on a complete expression on the line before. */
export function continuesOnNextLine(tokens: Tokens, at: number): boolean {
  switch (tokens.kind(at)) {
    case ".":
    case "?":
    case "?:":
    case "&&":
    case "||":
    case "as":
    case "{":
      return true;
    case "else":
      return isElseBranch(tokens, at);
    case "catch":
      return tokens.kind(at + 1) === "(";
    case "finally":
      return tokens.kind(at + 1) === "{";
    default:
      return false;
  }
}

/** The `else` of an `if`, as opposed to that of a `when`. */
export function isElseBranch(tokens: Tokens, at: number): boolean {
  return tokens.kind(at) === "else" && tokens.kind(at + 1) !== "->";
}

/** `outer@`, before a loop or a lambda. */
export function isLabelDefinition(tokens: Tokens, name: number): boolean {
  return tokens.isName(name) && tokens.kind(name + 1) === "@" && tokens.touchesPrevious(name + 1);
}

/** Skips the `@outer` of `this@outer` or `return@outer`, if it is there. */
export function skipLabelUse(tokens: Tokens, at: number): number {
  return tokens.kind(at) === "@" && tokens.touchesPrevious(at) && tokens.isName(at + 1) ? at + 2 : at;
}

function skipObjectHeader(tokens: Tokens, keyword: number, depth: number): number {
  let at = keyword + 1;
  if (tokens.kind(at) !== ":") return at;
  do {
    const end = skipType(tokens, at + 1);
    if (end === MISSING) return at + 1;
    at = tokens.kind(end) === "(" ? tokens.after(end) : end;
    if (tokens.kind(at) === "by") at = skipCode(tokens, at + 1, "supertype", depth + 1);
  } while (tokens.kind(at) === ",");
  return at;
}
