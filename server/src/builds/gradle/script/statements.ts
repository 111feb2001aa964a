import { Cursor } from "./cursor";
import { readArgument, readBlock, readChain, readExpression, readLink } from "./expressions";
import type { Branch, Chain, Expression, Statement } from "./nodes";
import type { Token } from "./tokens";

const MODIFIERS = new Set(
  "abstract companion const data enum final inline internal lateinit open operator override private protected public sealed static".split(
    " ",
  ),
);

/** What cannot be read is passed over, and reading goes on with the next token. */
export function readStatements(tokens: readonly Token[] | undefined): Statement[] {
  const cursor = new Cursor(tokens);
  const statements: Statement[] = [];
  while (!cursor.done) {
    const statement = readStatement(cursor);
    if (statement) statements.push(statement);
  }
  return statements;
}

function readStatement(cursor: Cursor): Statement | undefined {
  while (MODIFIERS.has(cursor.peek()?.text ?? "") && cursor.peek(1)?.kind === "name") cursor.next();
  const first = cursor.peek();
  if (!first || cursor.take(";")) return undefined;
  if (cursor.take("@")) {
    readChain(cursor);
    return undefined;
  }
  if (cursor.take("import", "package")) {
    cursor.skipTo(";");
    return undefined;
  }
  if (cursor.take("return")) {
    if (cursor.takeOnLine("@")) cursor.next();
    if (cursor.onLine()) readExpression(cursor);
    return { kind: "return", span: first.span };
  }
  if (cursor.take("fun")) return readFunction(cursor, first);
  if (cursor.take("class", "object", "interface")) return readClass(cursor, first);
  if (cursor.take("val", "var")) return readVariable(cursor, first);
  if (startsGroovyDeclaration(cursor)) {
    cursor.next();
    return cursor.peek(1)?.text === "(" ? readFunction(cursor, first) : readVariable(cursor, first);
  }
  return readCallOrAssignment(cursor);
}

/** `def x`, `String x = …`, `void f() { … }`. */
function startsGroovyDeclaration(cursor: Cursor): boolean {
  const [type, name, third, fourth] = [0, 1, 2, 3].map((ahead) => cursor.peek(ahead));
  if (type?.kind !== "name" || name?.kind !== "name" || name.startsLine) return false;
  const isFunction = /^(void|boolean|[A-Z].*)$/.test(type.text) && third?.text === "(" && fourth?.text === "{";
  return type.text === "def" || third?.text === "=" || isFunction;
}

function readFunction(cursor: Cursor, first: Token): Statement {
  let name = "";
  while (cursor.onLine() && !cursor.at("(")) name = cursor.next()?.text ?? "";
  const parameters = parameterNames(cursor.take("(")?.tokens ?? []);
  cursor.skipTo("{", "=");
  const statements = cursor.take("=") ? [readExpression(cursor)] : readStatements(cursor.take("{")?.tokens);
  return { kind: "function", name, parameters, statements, span: cursor.spanFrom(first) };
}

/** In Kotlin a parameter's name stands before `:`; in Groovy it comes last, or before `=`. */
function parameterNames(tokens: Token[]): string[] {
  const followers = tokens.some(({ text }) => text === ":") ? [":"] : [",", "="];
  const isName = (token: Token, i: number) =>
    token.kind === "name" && followers.includes(tokens[i + 1]?.text ?? ",") && tokens[i - 1]?.text !== "=";
  return tokens.filter(isName).map(({ text }) => text);
}

function readClass(cursor: Cursor, first: Token): Statement {
  const name = cursor.peek()?.kind === "name" ? cursor.next()?.text : undefined;
  const header: string[] = [];
  while (cursor.onLine() && !cursor.at("{")) header.push(cursor.next()?.text ?? "");
  const supertypes = header.filter((_, i) => /^(:|,|extends|implements)$/.test(header[i - 1] ?? ""));
  const statements = readStatements(cursor.take("{")?.tokens);
  return { kind: "class", name: name ?? "", supertypes, statements, span: cursor.spanFrom(first) };
}

function readVariable(cursor: Cursor, first: Token): Statement | undefined {
  let name = cursor.next();
  while (cursor.takeOnLine(".")) name = cursor.next();
  cursor.skipTo("=", "by", ";");
  if (cursor.at("get") && cursor.peek(2)?.text === "=") cursor.next();
  cursor.takeOnLine("(");
  const operator = cursor.take("=", "by");
  if (!name || !operator) return undefined;
  const target: Chain = {
    kind: "chain",
    links: [{ name: name.text, typeNames: [], span: name.span }],
    span: name.span,
  };
  const value = readExpression(cursor);
  return { kind: "assignment", target, operator: operator.text, value, declares: true, span: cursor.spanFrom(first) };
}

function readCallOrAssignment(cursor: Cursor): Statement {
  const target = readExpression(cursor);
  if (target.kind !== "chain") return target;
  const operator = cursor.takeOnLine("=", "+=", "-=", "<<");
  if (!operator) return readCommand(cursor, target);
  const operands = [readExpression(cursor)];
  while (cursor.takeOnLine("<<")) operands.push(readExpression(cursor));
  const span = cursor.spanFrom(target);
  const value: Expression =
    operands.length === 1 && operands[0] ? operands[0] : { kind: "operation", operator: "+", operands, span };
  return { kind: "assignment", target, operator: operator.text, value, declares: false, span };
}

/** Groovy's calls without parentheses, and Kotlin's infix calls, which read the same: `id("a") version "b"`. */
function readCommand(cursor: Cursor, chain: Chain): Chain {
  for (let next; (next = cursor.onLine()) && next.kind !== "symbol" && next.kind !== "group" && !cursor.at("else");) {
    const last = chain.links.at(-1);
    if (!last || last.arguments || last.block || startsInfixCall(cursor)) {
      if (next.kind !== "name") break;
      chain.links.push(readLink(cursor));
      continue;
    }
    last.arguments = [readArgument(cursor)];
    while (cursor.takeOnLine(",")) {
      const braces = cursor.take("{");
      if (braces) last.block = readBlock(braces);
      else last.arguments.push(readArgument(cursor));
    }
    last.span = cursor.spanFrom(last);
  }
  return { ...chain, span: cursor.spanFrom(chain) };
}

/** Kotlin's `java apply false` would read as Groovy's `java(apply).false`. */
function startsInfixCall(cursor: Cursor): boolean {
  const operand = cursor.peek(1);
  return (
    cursor.at("apply", "version") && !operand?.startsLine && (operand?.kind === "name" || operand?.kind === "string")
  );
}

/** Reads a statement that runs some of its code only under a condition, if one starts here. */
export function readChoice(cursor: Cursor): Expression | undefined {
  const keyword = cursor.take("if", "when", "for", "while", "switch", "try", "catch", "finally");
  if (!keyword) return undefined;
  const branches: Branch[] = [];
  const subject = readCondition(cursor);
  if (keyword.text === "when") branches.push(...readWhenBranches(new Cursor(cursor.take("{")?.tokens), subject));
  else if (keyword.text === "if") {
    branches.push({ condition: subject, statements: readBody(cursor) });
    while (branches.at(-1)?.condition && cursor.take("else")) {
      branches.push({ condition: cursor.take("if") && readCondition(cursor), statements: readBody(cursor) });
    }
  } else {
    const condition = subject && { kind: "opaque" as const, span: subject.span };
    branches.push({ condition, loop: keyword.text === "for" ? subject : undefined, statements: readBody(cursor) });
  }
  return { kind: "choice", branches, span: cursor.spanFrom(keyword) };
}

function readCondition(cursor: Cursor): Expression | undefined {
  const group = cursor.take("(");
  if (!group) return undefined;
  const inner = new Cursor(group.tokens);
  const condition = readExpression(inner);
  return inner.done ? condition : { kind: "opaque", span: group.span };
}

function readBody(cursor: Cursor): Statement[] {
  const braces = cursor.take("{");
  return braces ? readStatements(braces.tokens) : [readStatement(cursor) ?? []].flat();
}

function readWhenBranches(cursor: Cursor, subject: Expression | undefined): Branch[] {
  const branches: Branch[] = [];
  for (let first; (first = cursor.peek()); cursor.take(";")) {
    const isElse = cursor.take("else");
    const cases: Expression[] = [];
    while (!cursor.done && !cursor.take("->")) if (!cursor.take(",")) cases.push(readExpression(cursor));
    const { span } = first;
    const operands = cases.map((each): Expression =>
      subject ? { kind: "operation", operator: "==", operands: [subject, each], span } : each,
    );
    branches.push({
      condition: isElse ? undefined : { kind: "operation", operator: "||", operands, span },
      statements: readBody(cursor),
    });
  }
  return branches;
}
