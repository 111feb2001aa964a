/** The variables that a stretch of Groovy declares, with the class of each where that is plain to see. */
import type { Token } from "../../builds/gradle/script/tokens";

/** The class's name as written, by the variable's. Undefined for one of another or an unknown class. */
export type Variables = ReadonlyMap<string, readonly string[] | undefined>;

const UNTYPED = new Set(["def", "var", "final"]);

/** Spock's. A mock has the methods of its class, and no others. */
const MOCK_MAKERS = new Set(["Mock", "Stub", "Spy"]);

/** Of one bracket's own tokens: a block's locals, a class's fields, or a parameter list. */
export function variablesIn(tokens: readonly Token[], isAssignedAgain: (name: string) => boolean): Variables {
  const variables = new Map<string, string[] | undefined>();
  const arrow = tokens.findIndex(({ text }) => text === "->");
  const isParameterList =
    arrow > 0 && tokens.slice(0, arrow).every(({ kind, text }) => kind === "name" || ",.<>".includes(text));
  for (const [i, token] of tokens.entries()) {
    const next = tokens[i + 1];
    const isEnd = !next || next.startsLine || (next.kind !== "string" && /^([=,;:|]|\|\||->|in|<<)$/.test(next.text));
    if (token.kind !== "name" || !isEnd || tokens[i - 1]?.text === ".") continue;
    const type = token.startsLine ? undefined : typeEndingAt(tokens, i - 1);
    const isUntyped = !token.startsLine && UNTYPED.has(tokens[i - 1]?.text ?? "");
    const isBound = (isParameterList && i < arrow) || next?.text === "in";
    if (!type && !isUntyped && !isBound) continue;
    const made =
      isUntyped && next?.text === "=" && !isAssignedAgain(token.text) ? classMadeAt(tokens, i + 2) : undefined;
    variables.set(token.text, variables.has(token.text) ? undefined : (type ?? made));
  }
  return variables;
}

/** `a.b.C` and `C<D>`, from the last token. An array has a name that no class has. */
function typeEndingAt(tokens: readonly Token[], last: number): string[] | undefined {
  let end = last;
  if (tokens[end]?.text === "[") return tokens[end]?.tokens?.length === 0 ? ["[]"] : undefined;
  for (let open = 0; tokens[end]?.text === ">" || open > 0; end--) {
    const token = tokens[end];
    if (!token || (token.kind !== "name" && !"<>,.?".includes(token.text))) return undefined;
    open += Number(token.text === ">") - Number(token.text === "<");
  }
  const path = pathEndingAt(tokens, end);
  return /^(\p{Lu}|(int|long|boolean|double|float|char|byte|short)$)/u.test(path.at(-1) ?? "") ? path : undefined;
}

/** The names of `a.b.c`, given the place of `c`. Empty where there is no name. */
export function pathEndingAt(tokens: readonly Token[], last: number): string[] {
  const path: string[] = [];
  for (let i = last, token; (token = tokens[i]) && token.kind === "name"; i -= 2) {
    path.unshift(token.text);
    if (!isDot(tokens[i - 1])) break;
  }
  return path;
}

export function isDot(token: Token | undefined): boolean {
  return token?.kind === "symbol" && (token.text === "." || token.text === "?.");
}

/** Where the whole value is `new C(…)` or `Mock(C)`. */
function classMadeAt(tokens: readonly Token[], start: number): string[] | undefined {
  let call = start;
  while (tokens[call] && tokens[call]?.kind !== "group" && !tokens[call + 1]?.startsLine) call++;
  const after = tokens[call + 1];
  if (tokens[call]?.text !== "(" || (after && after.text !== ";" && (!after.startsLine || isDot(after))))
    return undefined;
  if (tokens[start]?.text === "new") return typeEndingAt(tokens, call - 1);
  const given = tokens[call]?.tokens ?? [];
  const isMock = call === start + 1 && MOCK_MAKERS.has(tokens[start]?.text ?? "");
  return isMock ? typeEndingAt(given, given.length - (given.at(-1)?.text === "class" ? 3 : 1)) : undefined;
}
