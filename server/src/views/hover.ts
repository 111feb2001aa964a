import { factsOf } from "../builds";
import type { SourceFile } from "../store/files";
import type { Span } from "../syntax/span";
import { callHover } from "./hover/call";
import { declarationHover } from "./hover/declaration";
import { layOut, layOutBriefly } from "./hover/layout";
import { toMarkdown, toPlainText } from "./markdown";

export interface Hover {
  span: Span;
  markdown: string;
  plain: string;
}

/**
 * What the compiler makes of the declaration, or of the call with omitted arguments, whose name is at the offset.
 * A `brief` one leaves room for a finding's message.
 */
export function hoverAt(file: SourceFile, offset: number, { brief = false } = {}): Hover | undefined {
  if (file.language !== "kotlin" || factsOf(file).targetsJvm.value === "no") return undefined;
  const declared = declarationHover(file, offset);
  const found = declared
    ? { span: declared.span, blocks: (brief ? layOutBriefly : layOut)(declared.parts) }
    : callHover(file, offset);
  return found && { span: found.span, markdown: toMarkdown(found.blocks), plain: toPlainText(found.blocks) };
}
