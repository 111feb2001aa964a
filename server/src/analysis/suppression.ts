/** The ways to silence a finding, and the edits that write them. */
import { insert } from "../fixes/edits/edit";
import { startOfCode } from "../fixes/edits/imports";
import { indentAt, lineAround, lineEndOf } from "../fixes/edits/layout";
import type { Fix } from "../fixes/fix";
import { annotationElements, resolveAnnotations } from "../resolve/annotations";
import { constantOf } from "../resolve/constants";
import type { Scope } from "../resolve/names";
import { SourceFile, type ProjectFile } from "../store/files";
import { withNested, type DeclarationSymbol } from "../store/symbols";
import { isNamed } from "../store/types";
import type { Annotation } from "../syntax/records";
import { encloses, type Span } from "../syntax/span";

const IGNORE_LINE = /^\s*\/\/\s*ktlens-ignore[ \t]+(.*)/;
const IGNORE_FILE = /^[ \t]*\/\/[ \t]*ktlens-ignore-file[ \t]+(.*)/gm;
/** Annotations inside bodies are not in the declaration records, so one on a line of its own is read as text. */
const SUPPRESS_LINE = /^\s*@Suppress(?:Warnings)?\((.*)\)\s*$/;

export function isSuppressed(file: ProjectFile, rule: string, span: Span): boolean {
  const mayAnnotate = file.mentions("Suppress") || file.mentions("SuppressWarnings");
  if (!mayAnnotate && !file.mentions("ktlens")) return false;
  const isIgnoredInFile = [...file.text.matchAll(IGNORE_FILE)].some(([, ids = ""]) => lists(ids, rule));
  if (isIgnoredInFile || isIgnoredAbove(file, rule, span.start)) return true;
  if (!(file instanceof SourceFile)) return false;
  const around = withNested(file.symbols).filter((symbol) => encloses(symbol.declaration.span, span));
  return (
    around.some((symbol) => isInHeader(symbol, span) && isIgnoredAbove(file, rule, symbol.declaration.span.start)) ||
    suppresses(file.syntax.annotations, file, rule) ||
    around.some((symbol) => suppresses(annotationsAround(symbol, span), symbol, rule))
  );
}

/** Looks through the comment lines right above, so that several may be stacked. */
function isIgnoredAbove(file: ProjectFile, rule: string, offset: number): boolean {
  for (let line = file.lines.positionAt(offset).line - 1; line >= 0; line--) {
    const text = file.slice(file.lines.lineSpan(line));
    const ids = (IGNORE_LINE.exec(text) ?? SUPPRESS_LINE.exec(text))?.[1];
    if (ids !== undefined && lists(ids, rule)) return true;
    if (ids === undefined && !/^\s*\/\//.test(text)) break;
  }
  return false;
}

/** A comment above a declaration's annotations counts for all up to the line of its name. */
function isInHeader({ file, declaration }: DeclarationSymbol, span: Span): boolean {
  return span.start <= lineAround(file, declaration.nameSpan.start).end;
}

/** What follows ` -- ` is the author's reason. */
function lists(ids: string, rule: string): boolean {
  return (ids.split(/\s--\s/)[0] ?? "").split(/[^\w-]+/).includes(rule);
}

function annotationsAround({ declaration }: DeclarationSymbol, span: Span): Annotation[] {
  const parts = declaration.kind === "property" ? [declaration.getter, declaration.setter] : [];
  const inner = [...parts, ...("parameters" in declaration ? declaration.parameters : [])];
  return [
    ...declaration.annotations,
    ...inner.flatMap((part) => (part && encloses(part.span, span) ? part.annotations : [])),
  ];
}

function suppresses(annotations: readonly Annotation[], scope: Scope, rule: string): boolean {
  return resolveAnnotations(annotations, scope)
    .filter((use) => isNamed(use.type, "kotlin.Suppress", "java.lang.SuppressWarnings"))
    .flatMap((use) => [...annotationElements(use, "value"), ...annotationElements(use, "names")])
    .some((element) => constantOf(element, scope) === rule);
}

/** "Suppress here" and "suppress in this file". */
export function suppressionFixes(finding: { file: ProjectFile; rule: string; span: Span }): Fix[] {
  const { file, rule, span } = finding;
  const inFile = { title: `Suppress ${rule} in this file`, safe: true, edits: [suppressInFile(file, rule)] };
  const declaration = withNested(file instanceof SourceFile ? file.symbols : []).find(
    (symbol) => encloses(symbol.declaration.span, span) && isInHeader(symbol, span),
  )?.declaration;
  const { start } = lineAround(file, (declaration?.span ?? span).start);
  const isInRawString = file.text.slice(0, start).split('"""').length % 2 === 0;
  if (isInRawString) return [inFile];
  const comment = `${indentAt(file, start)}// ktlens-ignore ${rule}${lineEndOf(file)}`;
  return [{ title: `Suppress ${rule} here`, safe: true, edits: [insert(file, start, comment)] }, inFile];
}

function suppressInFile(file: ProjectFile, rule: string) {
  const lineEnd = lineEndOf(file);
  const comment = insert(file, startOfCode(file), `// ktlens-ignore-file ${rule}${lineEnd}`);
  if (!(file instanceof SourceFile)) return comment;
  const { annotations, packageSpan, imports } = file.syntax;
  const start = (annotations[0]?.span ?? packageSpan ?? imports[0]?.span)?.start ?? startOfCode(file);
  // `Suppress` is not repeatable, so an existing one is extended.
  const existing = resolveAnnotations(annotations, file).find((use) => isNamed(use.type, "kotlin.Suppress"))?.syntax;
  const last = existing?.arguments.at(-1);
  if (last && last.name === undefined) return insert(file, last.value.end, `, "${rule}"`);
  if (existing ?? file.language === "java") return comment;
  const offset = annotations.length > 0 ? lineAround(file, start).start : start;
  return insert(file, offset, `@file:Suppress("${rule}")${lineEnd}${annotations.length > 0 ? "" : lineEnd}`);
}
