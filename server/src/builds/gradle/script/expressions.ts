import { Cursor } from "./cursor";
import type { Argument, Block, Chain, Expression, Link } from "./nodes";
import { readChoice, readStatements } from "./statements";
import type { Token } from "./tokens";

/** Loosest first. */
const OPERATORS = [
  ["?"],
  ["||"],
  ["&&"],
  ["==", "!=", "=~", "==~", "<", ">", "<=", ">="],
  ["in", "is", "instanceof"],
  ["?:"],
  ["to", ".."],
  ["+", "-", "*", "/", "%"],
];

/** These go on with the line before. */
const LEADING_OPERATORS = ["||", "&&", "?:", "?"];

const NOWHERE = { start: 0, end: 0 };

export function readExpression(cursor: Cursor, level = 0): Expression {
  const operators = OPERATORS[level];
  if (!operators) return readPrefixed(cursor);
  const first = readExpression(cursor, level + 1);
  const operands = [first];
  const seen = new Set<string>();
  for (;;) {
    const negated = operators.includes("in") && cursor.peek(1)?.text === "in" && cursor.takeOnLine("!");
    const token = cursor.at(...LEADING_OPERATORS) ? cursor.take(...operators) : cursor.takeOnLine(...operators);
    if (!token) break;
    seen.add(negated ? "!in" : token.text);
    operands.push(readExpression(cursor, level + 1));
    if (token.text === "?" && cursor.take(":")) operands.push(readExpression(cursor, level + 1));
  }
  // A mix of operators makes one that nothing evaluates.
  return seen.size === 0
    ? first
    : { kind: "operation", operator: [...seen].join(" "), operands, span: cursor.spanFrom(first) };
}

function readPrefixed(cursor: Cursor): Expression {
  const prefixes: Token[] = [];
  for (let prefix; (prefix = cursor.take("!", "-", "~", "*", "new"));) prefixes.push(prefix);
  const operand = readChain(cursor);
  if (cursor.takeOnLine("as")) {
    cursor.takeOnLine("?");
    readChain(cursor);
    if (!cursor.peek(1) || cursor.peek(1)?.startsLine) cursor.takeOnLine("?");
  }
  const operator = prefixes
    .map(({ text }) => text)
    .filter((text) => text !== "*" && text !== "new")
    .join("");
  return operator
    ? { kind: "operation", operator, operands: [operand], span: cursor.spanFrom(prefixes[0] ?? operand) }
    : operand;
}

/** Takes at least one token, if there is one. */
export function readChain(cursor: Cursor): Expression {
  const first = cursor.peek();
  if (!first) return { kind: "opaque", span: NOWHERE };
  const chain: Chain = { kind: "chain", links: [], span: first.span };
  const choice = readChoice(cursor);
  if (choice) chain.head = choice;
  else if (first.kind === "name" || cursor.at("{") || isCalledString(cursor)) chain.links.push(readLink(cursor));
  else chain.head = readAtom(cursor, first);

  for (;;) {
    const index = cursor.takeOnLine("[");
    if (index) chain.links.push({ name: "get", typeNames: [], arguments: readArguments(index), span: index.span });
    else if (cursor.take(".", "?.", "*.", "::")) chain.links.push(readLink(cursor));
    else if (!cursor.takeOnLine("!!")) break;
  }
  return chain.head && chain.links.length === 0 ? chain.head : { ...chain, span: cursor.spanFrom(first) };
}

/** Kotlin build logic names a configuration so: `"implementation"(library)`. */
function isCalledString(cursor: Cursor): boolean {
  const next = cursor.peek(1);
  return cursor.peek()?.kind === "string" && next?.text === "(" && !next.startsLine;
}

function readAtom(cursor: Cursor, token: Token): Expression {
  cursor.next();
  const { span } = token;
  if (token.kind === "number") return { kind: "string", parts: [token.text], span };
  if (token.parts) {
    const parts = token.parts.map((part) => (typeof part === "string" ? part : readExpression(new Cursor(part))));
    return { kind: "string", parts, span };
  }
  if (token.kind !== "group") return { kind: "opaque", span };
  const items = readArguments(token);
  return token.text === "(" && items.length === 1 && items[0] ? items[0].value : { kind: "list", items, span };
}

export function readLink(cursor: Cursor): Link {
  const first = cursor.at("{") ? cursor.peek() : cursor.next();
  const name = first?.parts?.filter((part) => typeof part === "string").join("") ?? first?.text ?? "";
  const link: Link = { name, typeNames: readTypeNames(cursor), span: NOWHERE };
  const parentheses = cursor.takeOnLine("(");
  if (parentheses) link.arguments = readArguments(parentheses);
  link.span = cursor.spanFrom(first ?? link);
  const braces = cursor.take("{");
  link.block = braces ? readBlock(braces) : takeClosure(link.arguments);
  return link;
}

/** Groovy may put the block inside the parentheses. */
function takeClosure(all: Argument[] | undefined): Block | undefined {
  const last = all?.at(-1)?.value;
  const link = last?.kind === "chain" && last.links.length === 1 ? last.links[0] : undefined;
  if (link?.name !== "{") return undefined;
  all?.pop();
  return link.block;
}

function readTypeNames(cursor: Cursor): string[] {
  if (!cursor.at("<")) return [];
  const names: string[] = [];
  for (let length = 1, open = 1; length < 100; length++) {
    const token = cursor.peek(length);
    if (token?.kind === "name") names.push(token.text);
    else if (token?.text === "<") open++;
    else if (token?.text === ">") open--;
    else if (!token || ![".", ",", "*", "?"].includes(token.text)) break;
    if (open > 0) continue;
    while (length-- >= 0) cursor.next();
    return names;
  }
  return [];
}

export function readBlock(braces: Token): Block {
  const tokens = braces.tokens ?? [];
  const arrow = tokens.findIndex((token) => token.kind !== "name" && ![",", ":", ".", "("].includes(token.text));
  if (tokens[arrow]?.text !== "->") return { statements: readStatements(tokens), span: braces.span };
  const parameter = tokens[1]?.text === ":" ? tokens[0] : tokens[arrow - 1];
  return { parameter: parameter?.text, statements: readStatements(tokens.slice(arrow + 1)), span: braces.span };
}

function readArguments(group: Token): Argument[] {
  const cursor = new Cursor(group.tokens?.map((token) => ({ ...token, startsLine: false })));
  const all: Argument[] = [];
  while (!cursor.done) {
    const argument = readArgument(cursor);
    const isWhole = !cursor.peek() || cursor.at(",");
    cursor.skipTo(",");
    all.push(isWhole ? argument : { ...argument, value: { kind: "opaque", span: cursor.spanFrom(argument.value) } });
    cursor.next();
  }
  return all;
}

export function readArgument(cursor: Cursor): Argument {
  const [first, second] = [cursor.peek(), cursor.peek(1)];
  if (!first || second?.kind !== "symbol" || !(second.text === "=" || second.text === ":"))
    return { value: readExpression(cursor) };
  cursor.next();
  cursor.next();
  const [literal] = first.parts ?? [first.text];
  return { name: typeof literal === "string" ? literal : "", value: readExpression(cursor) };
}
