import { factsOf } from "../builds";
import type { SourceFile } from "../store/files";
import type { Span } from "../syntax/span";
import { callHover } from "./hover/call";
import { declarationHover } from "./hover/declaration";
import { toMarkdown, toPlainText } from "./markdown";

export interface Hover {
  span: Span;
  markdown: string;
  plain: string;
}

/** What the compiler makes of the declaration, or of the call with omitted arguments, whose name is at the offset. */
export function hoverAt(file: SourceFile, offset: number): Hover | undefined {
  if (file.language !== "kotlin" || factsOf(file).targetsJvm.value === "no") return undefined;
  const found = declarationHover(file, offset) ?? callHover(file, offset);
  return found && { span: found.span, markdown: toMarkdown(found.blocks), plain: toPlainText(found.blocks) };
}
