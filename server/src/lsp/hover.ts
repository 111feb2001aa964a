import { MarkupKind, type Hover, type Position } from "vscode-languageserver/node";
import { settingsFor } from "../config/settings";
import { SourceFile, type ProjectFile } from "../store/files";
import { touches } from "../syntax/span";
import { hoverAt } from "../views/hover";
import { isIrrelevantAt } from "../views/relevance";
import { rangeOf, spanOf } from "./findings/diagnostics";
import { findingsIn } from "./findings/shown";
import type { Session } from "./session";

const EARLY_HOVER_NOTE = "KtLens is still reading the workspace, so what other files declare may be missing.";

export function serveHover(session: Session): void {
  session.connection.onHover(async ({ textDocument: { uri }, position }, token): Promise<Hover | null> => {
    const early = await session.earlySourceAsAsked(uri);
    const hover =
      hoverIn(early, position, "early") ?? hoverIn(await session.fileAsAsked(uri, token), position, "complete");
    if (!hover) return null;
    const contents = session.support.markdownHover
      ? { kind: MarkupKind.Markdown, value: hover.markdown }
      : { kind: MarkupKind.PlainText, value: hover.plain };
    return { contents, range: hover.range };
  });
}

function hoverIn(file: ProjectFile | undefined, position: Position, project: "early" | "complete") {
  // Java files are served for their findings alone: their hovers are a Java extension's business.
  if (!(file instanceof SourceFile) || file.language !== "kotlin") return undefined;
  const { hovers } = settingsFor(file.project, file.path);
  if (hovers === "off") return undefined;
  const offset = spanOf(file, { start: position, end: position }).start;
  const isFlagged = project === "complete" && findingsIn(file).shown.some(({ span }) => touches(span, offset));
  if (hovers === "relevant" && !isFlagged && isIrrelevantAt(file, offset)) return undefined;
  // A finding's message shares the window.
  const hover = hoverAt(file, offset, { brief: isFlagged });
  const note = project === "early" ? `\n\n${EARLY_HOVER_NOTE}` : "";
  return hover && { markdown: hover.markdown + note, plain: hover.plain + note, range: rangeOf(file, hover.span) };
}
