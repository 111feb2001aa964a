import type { Expression, ExpressionOf } from "../../expressions";
import { isElseBranch, skipLabelUse } from "../code-extent";
import { readAll, readExpression } from "./operators";
import { readParenthesised } from "./primary";
import type { CodeReader } from "./reader";
import { readBlock, readBranch, readStatement } from "./statements";
import { readVariables, variablesNode } from "./variables";

export function readIf(reader: CodeReader): Expression {
  const { tokens } = reader;
  const start = reader.at++;
  const condition = readParenthesised(reader);
  const whenTrue = reader.sees("else") ? undefined : readOptionalBranch(reader)[0];
  if (reader.sees(";") && isElseBranch(tokens, reader.at + 1)) reader.at++;
  const hasElse = isElseBranch(tokens, reader.at) && reader.accept("else");
  const whenFalse = hasElse ? readOptionalBranch(reader)[0] : undefined;
  return { kind: "conditional", condition, whenTrue, whenFalse, span: reader.spanFrom(start) };
}

function readOptionalBranch(reader: CodeReader): Expression[] {
  return reader.sees(";") || reader.isAtCloser ? [] : [readBranch(reader)];
}

export function readLoop(reader: CodeReader): Expression {
  const start = reader.at;
  if (reader.accept("do")) {
    const body = reader.sees("while") ? [] : readOptionalBranch(reader);
    return reader.accept("while")
      ? other(reader, start, [...body, readParenthesised(reader)])
      : reader.unread(start, body);
  }
  const isFor = reader.tokens.kind(reader.at++) === "for";
  const head = isFor && reader.sees("(") ? reader.inside(() => readIteration(reader)) : readParenthesised(reader);
  return other(reader, start, [head, ...readOptionalBranch(reader)]);
}

function readIteration(reader: CodeReader): Expression {
  const start = reader.at;
  const variables = readVariables(reader, false);
  if (!reader.accept("in")) return reader.unread(start);
  return { ...variablesNode(reader, start, variables, readAll(reader)), iterates: true };
}

export function readTry(reader: CodeReader): Expression {
  const { tokens } = reader;
  const start = reader.at++;
  const children = [readBlock(reader)];
  while (reader.sees("catch") && tokens.kind(reader.at + 1) === "(") {
    const clause = reader.at++;
    const caught = reader.inside(() => variablesNode(reader, clause + 2, readVariables(reader, false)));
    children.push(other(reader, clause, [caught, readBlock(reader)]));
  }
  const results = [...children];
  if (reader.accept("finally")) children.push(readBlock(reader));
  return { ...other(reader, start, children), results };
}

export function readWhen(reader: CodeReader): Expression {
  const start = reader.at++;
  const children = reader.sees("(") ? [reader.inside(() => reader.whole(readStatement, () => false))] : [];
  if (!reader.sees("{")) return reader.unread(start, children);
  const results: Expression[] = [];
  reader.inside(() => {
    while (!reader.isAtCloser) {
      if (reader.accept(";")) continue;
      const entry = reader.whole(readWhenEntry, () => true);
      for (const part of entry.kind === "other" ? entry.children : [entry]) children.push(part);
      results.push(children.at(-1) ?? entry);
    }
  });
  return { ...other(reader, start, children), results };
}

/** The conditions, the guard and the body. */
function readWhenEntry(reader: CodeReader): Expression {
  const start = reader.at;
  const parts: Expression[] = [];
  reader.ignoringLineEnds(() => {
    if (!reader.accept("else")) {
      do parts.push(readWhenCondition(reader));
      while (reader.accept(",") && !reader.sees("->"));
    }
    if (reader.accept("if")) parts.push(readExpression(reader));
  });
  return reader.accept("->") ? other(reader, start, [...parts, readBranch(reader)]) : reader.unread(start, parts);
}

function readWhenCondition(reader: CodeReader): Expression {
  const { tokens } = reader;
  if (reader.sees("!") && ["in", "is"].includes(tokens.kind(reader.at + 1))) reader.at++;
  if (!reader.accept("is")) {
    reader.accept("in");
    return readExpression(reader);
  }
  const type = reader.typeReference();
  return { kind: "type", type, span: type.span };
}

const JUMPS = ["return", "throw", "break", "continue"] as const;
const AFTER_BARE_RETURN = new Set([";", ",", "else", "->", "?:"]);

export function readJump(reader: CodeReader): Expression {
  const { tokens, at: start } = reader;
  const keyword = JUMPS.find((jump) => reader.sees(jump)) ?? "return";
  reader.at = skipLabelUse(tokens, start + 1);
  const isBare = reader.isAtCloser || reader.isAtLineBreak || AFTER_BARE_RETURN.has(tokens.kind(reader.at));
  const value = keyword === "throw" || (keyword === "return" && !isBare) ? readExpression(reader) : undefined;
  return { kind: "jump", keyword, value, span: reader.spanFrom(start) };
}

function other(reader: CodeReader, start: number, children: Expression[]): ExpressionOf<"other"> {
  return { kind: "other", children, span: reader.spanFrom(start) };
}
