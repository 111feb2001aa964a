import type { TextDocumentEdit, WorkspaceEdit } from "vscode-languageserver/node";
import { groupByFile, type TextEdit } from "../../fixes/edits/edit";
import type { Project } from "../../store/project";
import type { ClientSupport } from "../capabilities";
import { failure } from "../failure";
import { rangeOf } from "../findings/diagnostics";
import type { Projects } from "../projects";
import type { Session } from "../session";

/** Each with the version of the open document that it was worked out on, or null for a file on disk. */
export function documentEdits(project: Project, edits: readonly TextEdit[], projects: Projects): TextDocumentEdit[] {
  return [...groupByFile(edits)].map(([path, group]) => {
    const file = project.file(path);
    if (!file) throw new Error(`A fix edits ${path}, which is not in the project`);
    return {
      textDocument: {
        uri: projects.uriOf(project, path),
        version: projects.documentOf(project, path)?.version ?? null,
      },
      edits: group.map(({ span, text }) => ({ range: rangeOf(file, span), newText: text })),
    };
  });
}

export function workspaceEdit(documentChanges: TextDocumentEdit[], support: ClientSupport): WorkspaceEdit {
  if (support.versionedEdits) return { documentChanges };
  const entries = documentChanges.map(({ textDocument, edits }) => {
    return [textDocument.uri, edits.filter((edit) => "newText" in edit)] as const;
  });
  return { changes: Object.fromEntries(entries) };
}

export async function applyChanges({ connection, support }: Session, changes: TextDocumentEdit[]): Promise<void> {
  const { applied, failureReason } = await connection.workspace.applyEdit(workspaceEdit(changes, support));
  if (!applied) throw failure(`the editor did not apply the edit${failureReason ? `: ${failureReason}` : ""}`);
}
