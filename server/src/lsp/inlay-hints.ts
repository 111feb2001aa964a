import { InlayHintKind, type InlayHint } from "vscode-languageserver/node";
import { SourceFile } from "../store/files";
import { Computation } from "../store/memo";
import { inlayHintsIn } from "../views/inlay-hints";
import { rangeOf, spanOf } from "./findings/diagnostics";
import type { Session } from "./session";

export function serveInlayHints(session: Session): void {
  const { connection, support } = session;
  /** What the last answer for each file read. A client asks again by itself only when that very file changes. */
  const answers = new WeakMap<SourceFile, Computation>();
  const disturbed = new Set<SourceFile>();

  session.onOpenFilesChecked(() => {
    const isStale = [...disturbed].some((file) => file.project.file(file.path)?.text === file.text);
    disturbed.clear();
    // A refusal costs only the update.
    if (isStale && support.inlayHintRefresh) connection.languages.inlayHint.refresh().catch(() => undefined);
  });

  connection.languages.inlayHint.on(async ({ textDocument, range }, token): Promise<InlayHint[]> => {
    const file = await session.fileAsAsked(textDocument.uri, token);
    if (!(file instanceof SourceFile)) return [];
    const computation =
      answers.get(file) ??
      new Computation(() => {
        answers.delete(file);
        disturbed.add(file);
      });
    answers.set(file, computation);
    const hints = computation.run(() => {
      file.lifetime.read();
      return inlayHintsIn(file, spanOf(file, range));
    });
    return hints.map(({ kind, offset, label, tooltip }) => ({
      position: rangeOf(file, { start: offset, end: offset }).start,
      label,
      tooltip,
      ...(kind === "target" ? { kind: InlayHintKind.Parameter } : { paddingLeft: true }),
    }));
  });
}
