/** The ways to silence a finding, and the edits that write them. */
import { insert } from "../fixes/edits/edit";
import { startOfCode } from "../fixes/edits/imports";
import { indentAt, lineAround, lineEndOf } from "../fixes/edits/layout";
import type { Fix } from "../fixes/fix";
import { annotationElements, resolveAnnotations } from "../resolve/annotations";
import { constantOf } from "../resolve/constants";
import type { Scope } from "../resolve/names";
import { SourceFile, type ProjectFile } from "../store/files";
import { memoize } from "../store/memo";
import { symbolsAround, type DeclarationSymbol } from "../store/symbols";
import { isNamed } from "../store/types";
import type { Annotation } from "../syntax/records";
import { encloses, type Span } from "../syntax/span";

const IGNORE_LINE = /^\s*\/\/\s*ktlens-ignore[ \t]+(.*)/;
const IGNORE_FILE = /^[ \t]*\/\/[ \t]*ktlens-ignore-file[ \t]+(.*)/gm;
/** Annotations inside bodies are not in the declaration records, so one on a line of its own is read as text. */
const SUPPRESS_LINE = /^\s*@Suppress(?:Warnings)?\((.*)\)\s*$/;

export function isSuppressed(file: ProjectFile, rule: string, span: Span): boolean {
  return suppressorsOf(file, rule, span).length > 0;
}

/** The comments and the annotations' arguments that silence the rule at this place. */
export function suppressorsOf(file: ProjectFile, rule: string, span: Span): Span[] {
  if (!mayAnnotate(file) && !file.mentions("ktlens")) return [];
  const inComments = [
    ...fileCommentsIn(file)
      .filter(({ ids }) => lists(ids, rule))
      .map((comment) => comment.span),
    ...ignoredAbove(file, rule, span.start),
  ];
  if (!(file instanceof SourceFile)) return inComments;
  const around = symbolsAround(file, span);
  return [
    ...inComments,
    ...around.flatMap((symbol) =>
      isInHeader(symbol, span) ? ignoredAbove(file, rule, symbol.declaration.span.start) : [],
    ),
    ...suppressingArguments(file.syntax.annotations, file, rule),
    ...around.flatMap((symbol) => suppressingArguments(annotationsAround(symbol, span), symbol, rule)),
  ];
}

export function mayAnnotate(file: ProjectFile): boolean {
  return file.mentions("Suppress") || file.mentions("SuppressWarnings");
}

const fileCommentsIn = memoize((file: ProjectFile) =>
  [...file.text.matchAll(IGNORE_FILE)].map(({ index, 0: line, 1: ids = "" }) => ({
    ids,
    span: { start: index, end: index + line.length },
  })),
);

/** Looks through the comment lines right above, so that several may be stacked. */
function ignoredAbove(file: ProjectFile, rule: string, offset: number): Span[] {
  const found: Span[] = [];
  for (let line = file.lines.positionAt(offset).line - 1; line >= 0; line--) {
    const span = file.lines.lineSpan(line);
    const text = file.slice(span);
    const ids = (IGNORE_LINE.exec(text) ?? SUPPRESS_LINE.exec(text))?.[1];
    if (ids !== undefined && lists(ids, rule)) found.push(span);
    if (ids === undefined && !/^\s*\/\//.test(text)) break;
  }
  return found;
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

function suppressingArguments(annotations: readonly Annotation[], scope: Scope, rule: string): Span[] {
  return resolveAnnotations(annotations, scope)
    .filter((use) => isNamed(use.type, "kotlin.Suppress", "java.lang.SuppressWarnings"))
    .flatMap((use) => [...annotationElements(use, "value"), ...annotationElements(use, "names")])
    .filter((element) => constantOf(element, scope) === rule)
    .map(({ span }) => span);
}

/** "Suppress here" and "suppress in this file". */
export function suppressionFixes(finding: { file: ProjectFile; rule: string; span: Span }): Fix[] {
  const { file, rule, span } = finding;
  const inFile = { title: `Suppress ${rule} in this file`, safe: true, edits: [suppressInFile(file, rule)] };
  const declaration = (file instanceof SourceFile ? symbolsAround(file, span) : []).find((symbol) =>
    isInHeader(symbol, span),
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
