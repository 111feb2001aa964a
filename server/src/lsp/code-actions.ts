import {
  CodeActionKind,
  CodeActionTriggerKind,
  Command,
  type CodeAction,
  type CodeActionParams,
  type Diagnostic,
} from "vscode-languageserver/node";
import { checkFile, type Finding } from "../analysis/check";
import { fixAll } from "../analysis/fix-all";
import { suppressionFixes } from "../analysis/suppression";
import type { TextEdit } from "../fixes/edits/edit";
import { readText } from "../host/disk";
import type { SourceFile } from "../store/files";
import { FIX_ALL_KIND } from "./capabilities";
import { findingDiagnostic } from "./diagnostics";
import { COMMANDS } from "./protocol";
import type { Session } from "./session";
import { isUntitled, pathOf } from "./uris";
import { documentEdits, workspaceEdit } from "./workspace-edits";

/** An action before it is put in the form that the client takes. */
type Offer = { title: string; kind: string; diagnostics?: Diagnostic[]; isPreferred?: boolean } & (
  { edits: TextEdit[] } | { explains: string }
);

export function serveCodeActions(session: Session): void {
  session.connection.onCodeAction(async (params, token) => {
    const { uri } = params.textDocument;
    if (pathOf(uri) === undefined && !isUntitled(uri)) return [];
    for (let isRetry = false; ; isRetry = true) {
      const file = await session.sourceAsAsked(uri, token);
      if (!file) return [];
      const offers = offersFor(file, params, session);
      const outdated = outdatedFiles(file, offers, session);
      if (outdated.length === 0) return offers.map((offer) => present(offer, file, session));
      if (isRetry) return [];
      session.afterDiskChange(outdated);
    }
  });
}

function offersFor(file: SourceFile, { range, context }: CodeActionParams, session: Session): Offer[] {
  const isWanted = (kind: string) => context.only?.some((only) => `${kind}.`.startsWith(only && `${only}.`)) ?? true;
  const start = file.lines.offsetAt({ line: range.start.line, column: range.start.character });
  const end = file.lines.offsetAt({ line: range.end.line, column: range.end.character });
  const findings = checkFile(file).filter((finding) => finding.span.start <= end && start <= finding.span.end);
  const quickFixes = isWanted(CodeActionKind.QuickFix) ? quickFixesFor(findings, session) : [];
  // Clients ask at every move of the cursor, which is too often to try out every fix in the file.
  const mayFixAll = context.only ?? (findings.length > 0 && context.triggerKind !== CodeActionTriggerKind.Automatic);
  return [...quickFixes, ...(mayFixAll && isWanted(FIX_ALL_KIND) ? fixAllIn(file) : [])];
}

/** The fixes of all the findings come before the ways to silence or to read about any. */
function quickFixesFor(findings: readonly Finding[], { projects, support }: Session): Offer[] {
  const fixes: Offer[] = [];
  const others = new Map<string, Offer>();
  for (const finding of findings) {
    const common = { kind: CodeActionKind.QuickFix, diagnostics: [findingDiagnostic(finding, projects, support)] };
    for (const [i, { title, edits, safe }] of finding.fixes().entries()) {
      fixes.push({ ...common, title, edits, isPreferred: i === 0 && safe });
    }
    for (const { title, edits } of suppressionFixes(finding)) {
      others.set(JSON.stringify(edits), { ...common, title, edits });
    }
    others.set(finding.rule, { ...common, title: `Explain ${finding.rule}`, explains: finding.rule });
  }
  return [...fixes, ...others.values()];
}

/** It runs on save, where an edit to any other file would come as a surprise. */
function fixAllIn({ project, path }: SourceFile): Offer[] {
  const edits = fixAll(project, [path], { mayEdit: (other) => other === path }).files.flatMap((fixed) => fixed.edits);
  return edits.length === 0 ? [] : [{ title: "Apply all safe KtLens fixes in this file", kind: FIX_ALL_KIND, edits }];
}

/** An edit to a closed file carries no version, so nothing else would notice that the disk has moved on. */
function outdatedFiles({ project }: SourceFile, offers: readonly Offer[], { projects }: Session): string[] {
  const paths = new Set(offers.flatMap((offer) => ("edits" in offer ? offer.edits.map((edit) => edit.path) : [])));
  return [...paths].filter(
    (path) => !projects.documentOf(project, path) && readText(path) !== project.file(path)?.text,
  );
}

function present(offer: Offer, { project }: SourceFile, { projects, support }: Session): CodeAction | Command {
  const { title, kind, diagnostics } = offer;
  if ("explains" in offer) {
    const command = Command.create(title, COMMANDS.explainRule, offer.explains);
    return support.codeActionLiterals ? { title, kind, diagnostics, command } : command;
  }
  const changes = documentEdits(project, offer.edits, projects);
  if (!support.codeActionLiterals) return Command.create(title, COMMANDS.applyFix, changes);
  const isPreferred = support.preferredActions ? offer.isPreferred : undefined;
  return { title, kind, diagnostics, isPreferred, edit: workspaceEdit(changes, support) };
}
