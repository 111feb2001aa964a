import type { TextEdit } from "./edit";

/**
 * One list of edits on the original text that does what `first` and then `second` do. Both are in text
 * order, for one file; `between` is the text after `first`, which the spans of `second` refer to.
 */
export function composeEdits(first: readonly TextEdit[], second: readonly TextEdit[], between: string): TextEdit[] {
  let growth = 0;
  const stretches = [
    ...first.map((edit) => {
      const start = edit.span.start + growth;
      const grown = edit.text.length - (edit.span.end - edit.span.start);
      growth += grown;
      return { start, end: start + edit.text.length, grown, later: undefined, path: edit.path };
    }),
    ...second.map((edit) => ({ ...edit.span, grown: 0, later: edit, path: edit.path })),
  ].sort((a, b) => a.start - b.start);

  // Stretches of `between` that touch become one edit, whose span is found by taking back the growth before it.
  const composed: TextEdit[] = [];
  growth = 0;
  for (let i = 0, head = stretches[0]; head; head = stretches[i]) {
    const start = head.start - growth;
    let [position, end, text] = [head.start, head.end, ""];
    for (let next = stretches[i]; next && next.start <= end; next = stretches[++i]) {
      end = Math.max(end, next.end);
      growth += next.grown;
      if (!next.later) continue;
      text += between.slice(position, next.start) + next.later.text;
      position = next.end;
    }
    composed.push({ path: head.path, span: { start, end: end - growth }, text: text + between.slice(position, end) });
  }
  return composed;
}
