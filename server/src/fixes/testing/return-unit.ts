/** The ways to make a function with an expression body return `Unit`. */
import { environmentOf } from "../../resolve/environment";
import { returnsLambdaResult } from "../../resolve/typing/lambda-results";
import type { FunctionSymbol } from "../../store/symbols";
import { libraryType } from "../../store/types";
import { descendantsOf, type Expression } from "../../syntax/expressions";
import type { Span } from "../../syntax/span";
import { insert, replace, type TextEdit } from "../edits/edit";
import { afterTrailingComment, indentAt, indentUnitOf, lineEndOf, startsLine } from "../edits/layout";
import { retypes } from "../effects";
import type { Fix, Offer } from "../fix";

export function returnUnit(symbol: FunctionSymbol): Offer[] {
  const { file, declaration } = symbol;
  const { body, parameterList, returnType } = declaration;
  if (body?.kind !== "expression") return [];
  const fix = (title: string, ...edits: TextEdit[]): Fix => ({
    title,
    safe: true,
    edits,
    effect: retypes(symbol, libraryType("kotlin.Unit")),
  });
  const value = file.body(body);
  const header = { start: parameterList.end, end: body.span.start };
  const obstacle = obstacleToBlock(symbol, value, header);
  if (value.kind === "lambda" && !value.parameters && file.text[body.span.start] === "{") {
    const title = "Remove the `=`";
    return [obstacle ? { title, reason: obstacle } : fix(title, replace(file, header, " "))];
  }
  const title = "Use a block body";
  const block = obstacle ? { title, reason: obstacle } : fix(title, ...blockEdits(symbol, header, body.span));
  if (returnType || value.kind !== "call" || !returnsLambdaResult(value, environmentOf(symbol))) return [block];
  const isRunBlocking = file.slice(value.callee.span) === "runBlocking" && file.text.includes("kotlinx.coroutines.");
  return [
    fix("Declare the return type `Unit`", insert(file, parameterList.end, ": Unit")),
    isRunBlocking ? fix("Call `runBlocking<Unit>`", insert(file, value.callee.span.end, "<Unit>")) : undefined,
    block,
  ];
}

function obstacleToBlock({ file, declaration }: FunctionSymbol, value: Expression, header: Span): string | undefined {
  if (/\/[/*]|\bwhere\b/.test(file.slice(header))) return "a comment or a `where` clause stands before the body";
  if (!declaration.returnType) return undefined;
  // With a stated type, the body may `return` a value, or leave a type argument to be inferred from it.
  const returns = [...descendantsOf(value)].some((each) => each.kind === "jump" && each.keyword === "return");
  return returns || value.kind === "call" ? "the body may depend on the stated return type" : undefined;
}

/** It edits the ends of the body and the starts of its lines alone, so that fixes within it still apply. */
function blockEdits({ file, declaration }: FunctionSymbol, header: Span, body: Span): TextEdit[] {
  const lineEnd = lineEndOf(file);
  const outer = indentAt(file, declaration.keywordSpan.start);
  const unit = indentUnitOf(file);
  const text = file.slice(body);
  const isOnOwnLine = startsLine(file, body.start);
  // Indenting would change what a raw string holds.
  const lineStarts = isOnOwnLine || text.includes('"""') ? [] : [...text.matchAll(/\n(?=[^\r\n])/g)];
  return [
    replace(file, header, ` {${lineEnd}${isOnOwnLine ? indentAt(file, body.start) : outer + unit}`),
    ...lineStarts.map(({ index }) => insert(file, body.start + index + 1, unit)),
    insert(file, afterTrailingComment(file, declaration.span.end), `${lineEnd}${outer}}`),
  ];
}
