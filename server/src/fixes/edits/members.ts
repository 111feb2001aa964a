/** Adds declarations to Kotlin files. Each is given as lines for `layOut`, and set off by an empty line. */
import type { SourceFile } from "../../store/files";
import type { ClassSymbol, DeclarationSymbol } from "../../store/symbols";
import { hasModifier, type Declaration } from "../../syntax/records";
import { insert, replace, type TextEdit } from "./edit";
import { afterTrailingComment, indentAt, indentUnitOf, layOut, lineAround, lineEndOf, startsLine } from "./layout";

type Lines = readonly string[];

/**
 * At the end of the class's body, but ahead of a closing companion, and of a closing class with no body, whose header
 * a constructor would continue. It makes the body where there is none. Not for enums.
 */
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

  const { members: present } = declaration;
  const kept = present.findLastIndex((each, i) => !isOpenEnded(each) && !isClosingCompanion(each, present[i + 1]));
  const [before, after] = [present[kept], present[kept + 1]];
  if (after) {
    const anchor = afterTrailingComment(file, before?.span.end ?? body.start + 1);
    const opening = (before ? lineEnd : "") + lineEnd + text;
    if (anchor === lineAround(file, anchor).end) {
      const spaced = /^(\r\n?|\n)[ \t]*[\r\n]/.test(file.text.slice(anchor, anchor + 200));
      return [insert(file, anchor, opening + (spaced ? "" : lineEnd))];
    }
    if (present.slice(kept + 1).some(isOpenEnded)) {
      const gap = { start: endOfContent(file, after.span.start), end: after.span.start };
      const last = present.at(-1) ?? after;
      const tail = { start: last.span.end, end: body.end - 1 };
      const closing = /^[ \t]*$/.test(file.slice(tail)) ? [replace(file, tail, lineEnd + outer)] : [];
      return [replace(file, gap, opening + lineEnd + lineEnd + inner), ...closing];
    }
  }
  const close = body.end - 1;
  const contentEnd = endOfContent(file, close);
  const gap = contentEnd > body.start + 1 ? lineEnd : "";
  return [replace(file, { start: contentEnd, end: close }, `${gap}${lineEnd}${text}${lineEnd}${outer}`)];
}

function isOpenEnded(member: Declaration): boolean {
  return member.kind === "class" && !member.body && !member.primaryConstructor;
}

function isClosingCompanion(member: Declaration, next: Declaration | undefined): boolean {
  return !next && hasModifier(member, "companion");
}

function endOfContent(file: SourceFile, offset: number): number {
  return file.text.slice(0, offset).trimEnd().length;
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
