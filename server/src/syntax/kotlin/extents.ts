/** Where types and annotations end, told from tokens alone. */
import type { Tokens } from "../lexical/tokens";
import { checkNesting } from "../limits";

/** What the `skip…` functions give where the tokens do not hold what they look for. */
export const MISSING = -1;

/** One annotation. `start` is its `@`, or its name within `@field:[A B]`. */
export interface AnnotationLayout {
  start: number;
  target?: number;
  nameStart: number;
  nameEnd: number;
  /** The opening parenthesis. */
  arguments?: number;
  end: number;
}

/** Skips what one `@` starts, and adds the annotations in it to `found`. */
export function skipAnnotation(
  tokens: Tokens,
  at: number,
  place: "declaration" | "type",
  found?: AnnotationLayout[],
  depth = 0,
): number {
  const hasTarget = tokens.isName(at + 1) && tokens.kind(at + 2) === ":";
  const target = hasTarget ? at + 1 : undefined;
  const first = hasTarget ? at + 3 : at + 1;
  const skipEntry = (start: number, nameStart: number): number => {
    if (!tokens.isName(nameStart) || (tokens.startsLine(nameStart) && nameStart === at + 1)) return MISSING;
    const nameEnd = skipDottedName(tokens, nameStart);
    const next = tokens.kind(nameEnd) === "<" ? skipAngles(tokens, nameEnd, depth) : nameEnd;
    if (next === MISSING) return MISSING;
    const hasArguments = opensArguments(tokens, next, place);
    const end = hasArguments ? tokens.after(next) : next;
    found?.push({ start, target, nameStart, nameEnd, arguments: hasArguments ? next : undefined, end });
    return end;
  };
  if (tokens.kind(first) !== "[") return skipEntry(at, first);
  for (let entry = first + 1; entry !== MISSING && !tokens.isCloser(entry);) {
    entry = tokens.kind(entry) === "," ? entry + 1 : skipEntry(entry, entry);
  }
  return tokens.after(first);
}

/** In `@Composable () -> Unit` the parentheses are the type's: arguments would have a type after them. */
function opensArguments(tokens: Tokens, at: number, place: "declaration" | "type"): boolean {
  if (tokens.kind(at) !== "(") return false;
  // Outside types, kotlinc takes the parentheses for arguments even on the next line.
  if (place === "declaration") return true;
  if (tokens.startsLine(at)) return false;
  const next = tokens.after(at);
  return startsType(tokens, next) && (tokens.touchesPrevious(at) || !tokens.startsLine(next));
}

export function skipAnnotations(
  tokens: Tokens,
  from: number,
  place: "declaration" | "type",
  found?: AnnotationLayout[],
): number {
  let at = from;
  while (tokens.kind(at) === "@") at = skipAnnotation(tokens, at, place, found);
  return at;
}

export function skipDottedName(tokens: Tokens, from: number): number {
  let at = from + 1;
  while (tokens.kind(at) === "." && tokens.isName(at + 1)) at += 2;
  return at;
}

function startsType(tokens: Tokens, at: number): boolean {
  return tokens.isName(at) || tokens.kind(at) === "(" || tokens.kind(at) === "@";
}

/** Skips one annotation, `suspend`, `context(…)` or variance before a type. Gives `at` back where there is none. */
export function skipTypeModifier(tokens: Tokens, at: number, depth = 0): number {
  switch (tokens.kind(at)) {
    case "@":
      return skipAnnotation(tokens, at, "type", undefined, depth);
    case "in":
    case "out":
    case "reified":
    case "suspend":
      return startsType(tokens, at + 1) || tokens.kind(at + 1) === "in" ? at + 1 : at;
    case "context":
      return tokens.kind(at + 1) === "(" && startsType(tokens, tokens.after(at + 1)) ? tokens.after(at + 1) : at;
    default:
      return at;
  }
}

export function skipType(tokens: Tokens, from: number, depth = 0): number {
  checkNesting(depth);
  let at = from;
  for (let next = skipTypeModifier(tokens, at, depth); next !== at; next = skipTypeModifier(tokens, at, depth)) {
    at = next;
  }
  // After `val x:` at the end of a line, the next declaration's `private` is not the type.
  if (tokens.startsLine(at) && tokens.isModifier(at) && tokens.isWord(at + 1)) return MISSING;
  at = skipSegments(tokens, at, depth);
  const kind = tokens.kind(at);
  const continues = kind === "&" || (kind === "->" && tokens.kind(at - 1) === ")");
  return continues ? skipType(tokens, at + 1, depth + 1) : at;
}

/** Skips `a.B<C>?.(D)`: names and parentheses joined by dots. A receiver with the name after it has this form too. */
export function skipSegments(tokens: Tokens, from: number, depth = 0): number {
  for (let at = from; ; at++) {
    if (tokens.kind(at) === "(") at = tokens.after(at);
    else if (!tokens.isName(at)) return MISSING;
    else if (tokens.kind(++at) === "<") {
      // In `x as Int < y` the angle is an operator.
      const end = skipAngles(tokens, at, depth);
      if (end !== MISSING) at = end;
    }
    while (tokens.kind(at) === "?") at++;
    if (tokens.kind(at) !== ".") return at;
  }
}

/** Skips type arguments or type parameters, from their `<`. */
export function skipAngles(tokens: Tokens, open: number, depth = 0): number {
  let at = open;
  do {
    if (tokens.kind(++at) === ">" && at > open + 1) break;
    at = tokens.kind(at) === "*" ? at + 1 : skipType(tokens, at, depth + 1);
    if (tokens.kind(at) === ":") at = skipType(tokens, at + 1, depth + 1);
  } while (tokens.kind(at) === ",");
  return tokens.kind(at) === ">" ? at + 1 : MISSING;
}

/** Skips a `where` clause. Gives `from` back where there is none, as before a statement that calls `where`. */
export function skipConstraints(tokens: Tokens, from: number): number {
  if (tokens.kind(from) !== "where") return from;
  let end = from;
  do {
    const name = skipAnnotations(tokens, end + 1, "declaration");
    const next = tokens.isName(name) && tokens.kind(name + 1) === ":" ? skipType(tokens, name + 2) : MISSING;
    if (next === MISSING) break;
    end = next;
  } while (tokens.kind(end) === ",");
  return end;
}

/** In code, skips `<…>` where it holds type arguments, and is `MISSING` where it compares: `f(a < b, c > d)`. */
export function skipCallTypeArguments(tokens: Tokens, open: number): number {
  const end = tokens.isName(open - 1) || tokens.kind(open - 1) === "super" ? skipAngles(tokens, open) : MISSING;
  if (end === MISSING || tokens.startsLine(end)) return end;
  if (tokens.isName(end)) return tokens.kind(end + 1) === "@" ? end : MISSING;
  return OPERAND_STARTS.has(tokens.kind(end)) ? MISSING : end;
}

const OPERAND_STARTS = new Set([
  "number",
  "string",
  "char",
  "this",
  "super",
  "if",
  "when",
  "-",
  "+",
  "!",
  "=",
  "++",
  "--",
]);
