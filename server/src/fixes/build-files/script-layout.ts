/** Where a statement goes in a Gradle script, and how it is spelled there. */
import type { Evidence } from "../../builds/facts";
import { isGroovy, scriptOf } from "../../builds/gradle/script";
import type { Block, Chain, Statement } from "../../builds/gradle/script/nodes";
import type { ProjectFile } from "../../store/files";
import type { Span } from "../../syntax/span";
import { insert, replace, type TextEdit } from "../edits/edit";
import { afterTrailingComment, indentAt, layOut, lineEndOf, startsLine } from "../edits/layout";

/** A statement of some script of the build. */
export interface Anchor {
  file: ProjectFile;
  span: Span;
}

export function anchorAt(near: ProjectFile, evidence: Evidence | undefined): Anchor | undefined {
  const file = evidence && near.project.file(evidence.path);
  return file && { file, span: evidence.span };
}

/** The top-level `name { }`. */
export function blockNamed(script: ProjectFile, name: string): Block | undefined {
  const calls = scriptOf(script).statements.filter((statement) => isCallOf(statement, name));
  return calls.find(({ links }) => links.length === 1 && links[0]?.block)?.links[0]?.block;
}

export function isCallOf(statement: Statement, name: string): statement is Chain {
  return statement.kind === "chain" && !statement.head && statement.links[0]?.name === name;
}

/** A string literal. Groovy's take the quotes that the script uses most. */
export function quoted(script: ProjectFile, text: string): string {
  const count = (quote: string) => script.text.split(quote).length;
  return isGroovy(script) && count("'") >= count('"') ? `'${text}'` : `"${text}"`;
}

export function addAfter({ file, span }: Anchor, statements: readonly string[]): TextEdit {
  const end = afterTrailingComment(file, span.end);
  const isAlone = startsLine(file, span.start) && /^([\r\n]|$)/.test(file.text.charAt(end));
  if (!isAlone) return insert(file, span.end, statements.map((statement) => `; ${statement}`).join(""));
  return insert(file, end, lineEndOf(file) + layOut(file, statements, indentAt(file, span.start)));
}

/** As the last statements of a top-level block. */
export function addToBlock(file: ProjectFile, block: Block, statements: readonly string[]): TextEdit {
  const last = block.statements.at(-1);
  if (last) return addAfter({ file, span: last.span }, statements);
  const inside = { start: block.span.start + 1, end: block.span.end - 1 };
  const [lineEnd, indent] = [lineEndOf(file), indentAt(file, block.span.start)];
  const comments = file.slice(inside).trimEnd();
  return replace(file, inside, comments + lineEnd + layOut(file, indented(statements), indent) + lineEnd + indent);
}

export function blockLines(file: ProjectFile, head: string, statements: readonly string[]): string {
  return layOut(file, [`${head} {`, ...indented(statements), "}"], "");
}

export function addBlockAtEnd(file: ProjectFile, head: string, statements: readonly string[]): TextEdit {
  const lineEnd = lineEndOf(file);
  const gap = file.text.trim() === "" ? "" : lineEnd.repeat(/[\r\n]$/.test(file.text) ? 1 : 2);
  return insert(file, file.text.length, gap + blockLines(file, head, statements) + lineEnd);
}

function indented(statements: readonly string[]): string[] {
  return statements.map((statement) => `\t${statement}`);
}
