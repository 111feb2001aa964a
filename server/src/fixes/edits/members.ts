/** Adds declarations to Kotlin files. Each is given as lines for `layOut`, and set off by an empty line. */
import type { ClassSymbol, DeclarationSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { insert, replace, type TextEdit } from "./edit";
import { afterTrailingComment, indentAt, indentUnitOf, layOut, lineAround, lineEndOf, startsLine } from "./layout";

type Lines = readonly string[];

/** At the end of the class's body, but ahead of a closing companion. It makes the body where there is none. Not for enums. */
export function appendMembers(owner: ClassSymbol, members: readonly Lines[]): TextEdit[] {
  const { file, declaration } = owner;
  const { body } = declaration;
  const lineEnd = lineEndOf(file);
  const outer = indentAt(file, declaration.span.start);
  const first = declaration.members[0];
  const inner =
    first && startsLine(file, first.span.start) ? indentAt(file, first.span.start) : outer + indentUnitOf(file);
  const text = layOut(file, separated(members), inner);
  if (!body) return [insert(file, declaration.span.end, ` {${lineEnd}${text}${lineEnd}${outer}}`)];

  const [beforeLast, last] = [declaration.members.at(-2), declaration.members.at(-1)];
  if (last && hasModifier(last, "companion") && startsLine(file, last.span.start)) {
    const gap = beforeLast ? lineEnd : "";
    const anchor = afterTrailingComment(file, beforeLast?.span.end ?? body.start + 1);
    if (anchor === lineAround(file, anchor).end) {
      const spaced = /^(\r\n?|\n)[ \t]*[\r\n]/.test(file.text.slice(anchor, anchor + 200));
      return [insert(file, anchor, gap + lineEnd + text + (spaced ? "" : lineEnd))];
    }
  }
  const close = body.end - 1;
  const contentEnd = file.text.slice(0, close).trimEnd().length;
  const gap = contentEnd > body.start + 1 ? lineEnd : "";
  return [replace(file, { start: contentEnd, end: close }, `${gap}${lineEnd}${text}${lineEnd}${outer}`)];
}

/** Right after a declaration, at its indentation. */
export function insertAfter(symbol: DeclarationSymbol, declarations: readonly Lines[]): TextEdit {
  const { file, declaration } = symbol;
  const lineEnd = lineEndOf(file);
  const ownLine = startsLine(file, declaration.span.start) || !symbol.owner;
  const indent = indentAt(file, declaration.span.start) + (ownLine ? "" : indentUnitOf(file));
  const offset = afterTrailingComment(file, declaration.span.end);
  const closing = offset === lineAround(file, offset).end ? "" : lineEnd;
  return insert(file, offset, lineEnd + lineEnd + layOut(file, separated(declarations), indent) + closing);
}

function separated(declarations: readonly Lines[]): string[] {
  return declarations.flatMap((lines, i) => (i === 0 ? lines : ["", ...lines]));
}
