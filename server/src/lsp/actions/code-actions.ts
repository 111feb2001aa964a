import {
  CodeActionKind,
  CodeActionTriggerKind,
  Command,
  ErrorCodes,
  ResponseError,
  type CancellationToken,
  type CodeAction,
  type CodeActionParams,
  type TextDocumentEdit,
} from "vscode-languageserver/node";
import type { TextEdit } from "../../fixes/edits/edit";
import { readText } from "../../host/disk";
import type { ProjectFile } from "../../store/files";
import { FIX_ALL_KIND } from "../capabilities";
import { failure } from "../failure";
import { spanOf } from "../findings/diagnostics";
import { findingsIn } from "../findings/shown";
import { COMMANDS } from "../protocol";
import type { Session } from "../session";
import { isUntitled, pathOf } from "../uris";
import { editsForRule, fixAllIn } from "./fix-all";
import type { Offer } from "./offer";
import { quickFixesFor } from "./quick-fixes";
import { documentEdits, workspaceEdit } from "./workspace-edits";

export function serveCodeActions(session: Session): void {
  session.connection.onCodeAction(async (params, token) => {
    const { uri } = params.textDocument;
    if (pathOf(uri) === undefined && !isUntitled(uri)) return [];
    const actions = await onCurrentFiles(session, uri, token, (file) => {
      const offers = offersFor(file, params, session);
      return {
        edits: offers.flatMap((offer) => ("edits" in offer ? offer.edits : [])),
        result: offers.flatMap((offer) => present(offer, file, session) ?? []),
      };
    });
    return actions ?? [];
  });
}

/** The edits of "Fix all of this rule in this file", from the argument that its action gave the command. */
export async function ruleFixChanges(
  session: Session,
  argument: unknown,
  token: CancellationToken,
): Promise<TextDocumentEdit[]> {
  const { uri, rule, unsafe } = (argument ?? {}) as Partial<Record<string, unknown>>;
  if (typeof uri !== "string" || typeof rule !== "string") {
    throw new ResponseError(ErrorCodes.InvalidParams, `${COMMANDS.fixRule} takes { uri, rule, unsafe }`);
  }
  const changes = await onCurrentFiles(session, uri, token, (file) => {
    const edits = editsForRule(file, { rule, unsafe: unsafe === true });
    return { edits, result: documentEdits(file.project, edits, session.projects) };
  });
  if (!changes?.length) throw failure(`no ${rule} finding in this file has a fix that clears it`);
  return changes;
}

/** An edit to a closed file carries no version, so nothing else would notice that the disk has moved on. */
async function onCurrentFiles<Result>(
  session: Session,
  uri: string,
  token: CancellationToken,
  work: (file: ProjectFile) => { edits: readonly TextEdit[]; result: Result },
): Promise<Result | undefined> {
  for (let isRetry = false; ; isRetry = true) {
    const file = await session.fileAsAsked(uri, token);
    if (!file) return undefined;
    const { project } = file;
    const { edits, result } = work(file);
    const outdated = [...new Set(edits.map(({ path }) => path))].filter(
      (path) => !session.projects.documentOf(project, path) && readText(path) !== project.file(path)?.text,
    );
    if (outdated.length === 0) return result;
    if (isRetry) return undefined;
    session.afterDiskChange(outdated);
  }
}

function offersFor(file: ProjectFile, { range, context }: CodeActionParams, session: Session): Offer[] {
  const isWanted = (kind: string) => context.only?.some((only) => `${kind}.`.startsWith(only && `${only}.`)) ?? true;
  const { start, end } = spanOf(file, range);
  const { shown } = findingsIn(file);
  const findings = shown.filter(({ span }) => span.start <= end && start <= span.end);
  const quickFixes = isWanted(CodeActionKind.QuickFix) ? quickFixesFor(findings, shown, session) : [];
  // Clients ask at every move of the cursor, which is too often to try out every fix in the file.
  const mayFixAll = context.only ?? (findings.length > 0 && context.triggerKind !== CodeActionTriggerKind.Automatic);
  return [...quickFixes, ...(mayFixAll && isWanted(FIX_ALL_KIND) ? fixAllIn(file) : [])];
}

function present(offer: Offer, file: ProjectFile, { projects, support }: Session): CodeAction | Command | undefined {
  const { title, kind, diagnostics } = offer;
  if ("disabled" in offer) {
    return support.disabledActions ? { title, kind, diagnostics, disabled: { reason: offer.disabled } } : undefined;
  }
  if ("edits" in offer) {
    const changes = documentEdits(file.project, offer.edits, projects);
    if (!support.codeActionLiterals) return Command.create(title, COMMANDS.applyFix, changes);
    const isPreferred = support.preferredActions ? offer.isPreferred : undefined;
    return { title, kind, diagnostics, isPreferred, edit: workspaceEdit(changes, support) };
  }
  const command =
    "explains" in offer
      ? Command.create(title, COMMANDS.explainRule, offer.explains)
      : Command.create(title, COMMANDS.fixRule, { uri: projects.uriOf(file.project, file.path), ...offer.fixesRule });
  return support.codeActionLiterals ? { title, kind, diagnostics, command } : command;
}
