/** Adds and removes the annotations and modifiers of Kotlin declarations. */
import type { ProjectFile } from "../../store/files";
import type { ConstructorSymbol, DeclarationSymbol } from "../../store/symbols";
import type { Annotated } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import { insert, replace, type TextEdit } from "./edit";
import { indentAt, lineAround, lineEndOf, startsLine } from "./layout";

/** `annotation` is the whole text, `@` included. A primary constructor gains the keyword `constructor` if it needs it. */
export function addAnnotation(symbol: DeclarationSymbol, annotation: string): TextEdit {
  const { file, declaration } = symbol;
  if (symbol.kind === "constructor" && symbol.declaration.primary)
    return annotatePrimaryConstructor(symbol, annotation);
  if (symbol.kind === "property" && symbol.parameter) return annotateInline(file, declaration, annotation);
  const { start } = declaration.span;
  const separator = startsLine(file, start) ? lineEndOf(file) + indentAt(file, start) : " ";
  return insert(file, start, annotation + separator);
}

/** For parameters, whose annotations share their line. */
export function annotateInline(file: ProjectFile, declaration: Annotated, annotation: string): TextEdit {
  return insert(file, declaration.span.start, `${annotation} `);
}

function annotatePrimaryConstructor({ file, declaration }: ConstructorSymbol, annotation: string): TextEdit {
  if (declaration.keywordSpan) return annotateInline(file, declaration, annotation);
  const { start } = declaration.parameterList;
  const space = /\s/.test(file.text.charAt(start - 1)) ? "" : " ";
  return insert(file, start, `${space}${annotation} constructor`);
}

/** Those that the official style puts before `open`, `final`, `abstract` and the rest. */
const LEADING_MODIFIERS = new Set(["public", "protected", "private", "internal", "expect", "actual"]);

/** Adds a modifier such as `open`, after any visibility. */
export function addModifier(symbol: DeclarationSymbol, keyword: string): TextEdit {
  const { file, declaration } = symbol;
  const follower = declaration.modifiers.find((modifier) => !LEADING_MODIFIERS.has(modifier.keyword));
  const keywordSpan = declaration.kind === "typealias" ? undefined : declaration.keywordSpan;
  return insert(file, (follower?.span ?? keywordSpan ?? declaration.span).start, `${keyword} `);
}

/** Removes an annotation or a modifier with the space after it, and its line where nothing else is on it. */
export function removeWord(file: ProjectFile, span: Span): TextEdit {
  const rest = { start: span.end, end: lineAround(file, span.end).end };
  const spaces = /^[ \t]*/.exec(file.slice(rest))?.[0].length ?? 0;
  if (rest.start + spaces < rest.end) return replace(file, { start: span.start, end: span.end + spaces }, "");
  const lineStart = lineAround(file, span.start).start;
  const start = lineStart + file.text.slice(lineStart, span.start).trimEnd().length;
  if (start > lineStart) return replace(file, { start, end: rest.end }, "");
  const nextLine = file.lines.lineSpan(file.lines.positionAt(span.end).line + 1);
  return replace(file, { start, end: nextLine.start }, "");
}
