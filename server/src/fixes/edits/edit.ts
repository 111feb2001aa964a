import type { Span } from "../../syntax/span";

export interface TextEdit {
  path: string;
  span: Span;
  text: string;
}

export function replace(file: { path: string }, span: Span, text: string): TextEdit {
  return { path: file.path, span, text };
}

export function insert(file: { path: string }, offset: number, text: string): TextEdit {
  return replace(file, { start: offset, end: offset }, text);
}

/** By file, in text order. Insertions at one offset keep the order that they were given in. */
export function groupByFile(edits: readonly TextEdit[]): Map<string, TextEdit[]> {
  const groups = new Map<string, TextEdit[]>();
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
    const group = groups.get(edit.path);
    if (group) group.push(edit);
    else groups.set(edit.path, [edit]);
  }
  return groups;
}

/** Applies one group of `groupByFile`. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let position = 0;
  for (const edit of edits) {
    if (edit.span.start < position) throw new Error(`Two edits overlap in ${edit.path} at offset ${edit.span.start}`);
    result += text.slice(position, edit.span.start) + edit.text;
    position = edit.span.end;
  }
  return result + text.slice(position);
}
