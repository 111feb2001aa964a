/** The calls in a Groovy source whose receiver is plainly of a workspace class. Only tokens are read. */
import { tokenize, type Token } from "../../builds/gradle/script/tokens";
import { Malformed } from "../../config/formats/format-problem";
import { type JvmClass } from "../../jvm";
import { escaped } from "../../prose";
import type { ProjectFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { companionOf } from "../../store/symbols";
import type { Span } from "../../syntax/span";
import { GroovyNames } from "./names";
import { isDot, pathEndingAt, variablesIn, type Variables } from "./variables";

export interface GroovyCall {
  /** Of the method's or the class's name. */
  span: Span;
  owner: JvmClass;
  /** Absent for `new`. */
  name?: string;
  isStatic: boolean;
  count: number;
}

type Target = Omit<GroovyCall, "span" | "count">;

const NO_ARGUMENT = new Set(["in", "as", "instanceof", "else"]);

/** None where the file cannot be read: Groovy has forms of string that the reader does not know. */
const tokensOf = memoize((file: ProjectFile): Token[] => {
  try {
    return tokenize(file.text, true);
  } catch (error) {
    if (error instanceof Malformed) return [];
    throw error;
  }
});

/** `wanted` spares the work on a method's or a class's name that is of no interest. */
export function groovyCallsIn(file: ProjectFile, wanted: (name: string) => boolean): GroovyCall[] {
  const all = tokensOf(file);
  const names = new GroovyNames(file, all);
  const isAssignedAgain = (name: string) =>
    new RegExp(`(?<![\\w$])(?<!\\b(def|var|final)\\s+)${escaped(name)}\\s*=(?![=~])`).test(file.text);
  const calls: GroovyCall[] = [];
  const visit = (tokens: readonly Token[], outer: readonly Variables[]) => {
    const scopes = [...outer, variablesIn(tokens, isAssignedAgain)];
    for (const [i, token] of tokens.entries()) {
      const inner = token.tokens ? [token.tokens] : (token.parts ?? []).filter((part) => typeof part !== "string");
      const parameters = token.text === "{" ? parametersBefore(tokens, i) : undefined;
      for (const each of inner) visit(each, parameters ? [...scopes, parameters] : scopes);
      const count = token.kind === "name" && wanted(token.text) ? argumentCountAfter(tokens, i) : undefined;
      const target = count === undefined ? undefined : targetAt(tokens, i, scopes, names);
      if (target && count !== undefined) calls.push({ ...target, span: token.span, count });
    }
  };
  visit(all, []);
  return calls;
}

/** Of a method, a `for` or a `catch`. A bare name among them hides an outer variable too. */
function parametersBefore(tokens: readonly Token[], block: number): Variables | undefined {
  const list = tokens[block - 1]?.text === "(" ? tokens[block - 1]?.tokens : undefined;
  if (!list || /^(if|while|switch)$/.test(tokens[block - 2]?.text ?? "")) return undefined;
  const bare = list.filter((_, i) => (list[i - 1]?.text ?? ",") === "," && /^[,=]$/.test(list[i + 1]?.text ?? ","));
  return new Map([...bare.map(({ text }) => [text, undefined] as const), ...variablesIn(list, () => true)]);
}

/** Undefined where it is no call, or Groovy may make more arguments of those written. */
function argumentCountAfter(tokens: readonly Token[], name: number): number | undefined {
  const next = tokens[name + 1];
  if (!next || next.startsLine) return undefined;
  const hasList = next.kind === "group" && next.text === "(";
  const given = hasList ? (next.tokens ?? []) : commandArguments(tokens, name + 1);
  let end = hasList ? name + 2 : name + 1 + given.length;
  let closures = 0;
  for (; tokens[end]?.text === "{" && tokens[end]?.kind === "group"; end++) closures++;
  if (!hasList && given.length + closures === 0) return undefined;
  // Spock's `mock.find() >> result` describes a call, and makes none.
  if (tokens[end]?.text === ">" && tokens[end + 1]?.text === ">") return undefined;
  const symbols = given.flatMap(({ kind, text }) => (kind === "symbol" ? text : []));
  const starts = given.filter((_, i) => i === 0 || (given[i - 1]?.kind === "symbol" && given[i - 1]?.text === ","));
  // A list that is the only argument is spread, named arguments make one map, and `<A, B>` has a comma of its own.
  const isSpread =
    starts.some(({ text }) => text === "*" || text === "_") || (starts.length === 1 && starts[0]?.text === "[");
  return isSpread || symbols.includes(":") || symbols.includes("<") ? undefined : starts.length + closures;
}

/** Those of `shelf.find "Emma", 2`, to the end of the line. */
function commandArguments(tokens: readonly Token[], start: number): Token[] {
  const first = tokens[start];
  if (!first || first.kind === "symbol" || first.kind === "group" || NO_ARGUMENT.has(first.text)) return [];
  const given: Token[] = [];
  for (let i = start, token; (token = tokens[i]) && token.text !== ";"; i++) {
    if (token.startsLine && given.at(-1)?.text !== ",") break;
    given.push(token);
  }
  return given;
}

function targetAt(
  tokens: readonly Token[],
  at: number,
  scopes: readonly Variables[],
  names: GroovyNames,
): Target | undefined {
  const path = pathEndingAt(tokens, at);
  const start = at - 2 * (path.length - 1);
  const before = tokens[start - 1];
  const name = path.at(-1) ?? "";
  if (before?.text === "new") {
    const owner = tokens[at + 2]?.text === "{" ? undefined : names.classNamed(path);
    return owner && { owner, isStatic: false };
  }
  // Spock's `1 * mock.find()` describes a call, and makes none.
  if (before?.text === "*" || before?.text === "&") return undefined;
  if (isDot(before)) {
    const made = path.length === 1 && tokens[start - 2]?.text === "(" ? pathEndingAt(tokens, start - 3) : [];
    const owner =
      tokens[start - 2 - 2 * made.length]?.text === "new" && made.length > 0 ? names.classNamed(made) : undefined;
    return owner && { owner, name, isStatic: false };
  }
  if (path.length === 1) {
    const imported = tokens[at + 1]?.text === "(" ? names.staticImportOf(name) : undefined;
    return imported && { ...imported, isStatic: true };
  }
  const receiver = receiverNamed(path.slice(0, -1), scopes, names);
  return receiver && { ...receiver, name };
}

function receiverNamed(path: string[], scopes: readonly Variables[], names: GroovyNames): Target | undefined {
  const [first = "", ...rest] = path;
  const scope = scopes.findLast((each) => each.has(first));
  const type = scope
    ? rest.length === 0
      ? scope.get(first)
      : undefined
    : path.at(-1) === "INSTANCE"
      ? path.slice(0, -1)
      : path;
  const owner = type && names.classNamed(type);
  if (!owner) return undefined;
  // `Shelf.Companion` is the field as much as the class.
  const outer = owner.symbol?.owner;
  const isCompanion = outer !== undefined && companionOf(outer) === owner.symbol;
  return { owner, isStatic: type === path && !isCompanion };
}
