/** The requests again as commands that show their own result, for editors with no KtLens extension. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import {
  ErrorCodes,
  MessageType,
  ResponseError,
  TextDocumentEdit,
  type CancellationToken,
  type WorkDoneProgressReporter,
} from "vscode-languageserver/node";
import { toProjectPath } from "../host/paths";
import { ruleFixChanges } from "./actions/code-actions";
import { releaseHeldBack } from "./actions/release-held-back";
import { applyChanges } from "./actions/workspace-edits";
import { failure } from "./failure";
import { checkWorkspace } from "./findings/workspace-check";
import { COMMANDS } from "./protocol";
import { answerBuildFacts, answerJvmView, answerRulePage, answerTrace } from "./requests";
import type { Session } from "./session";
import { standInPathOf, uriOf } from "./uris";

export function serveCommands(session: Session): void {
  session.connection.onExecuteCommand(({ command, arguments: args }, token, progress) =>
    execute(session, command, args ?? [], token, progress),
  );
}

async function execute(
  session: Session,
  command: string,
  [argument]: unknown[],
  token: CancellationToken,
  progress: WorkDoneProgressReporter,
): Promise<unknown> {
  const text = (what: string, fallback?: string) => {
    const value = argument ?? fallback;
    if (typeof value === "string") return value;
    throw new ResponseError(ErrorCodes.InvalidParams, `${command} takes ${what}`);
  };
  const documentUri = () => text("the URI of a Kotlin file", session.lastKotlinUri);
  switch (command) {
    case COMMANDS.applyFix:
      return applyFix(session, argument);
    case COMMANDS.checkWorkspace: {
      const summary = await checkWorkspace(session, token, progress);
      session.show(MessageType.Info, summary.message);
      return summary;
    }
    case COMMANDS.explainRule: {
      const rule = text("a rule's id");
      return showPage(session, `${rule}.md`, answerRulePage(rule).markdown);
    }
    case COMMANDS.explainTrace:
      return showPage(session, "stack-trace.md", (await answerTrace(session, text("a stack trace"), token)).markdown);
    case COMMANDS.fixRule:
      await applyChanges(session, await ruleFixChanges(session, argument, token));
      return null;
    case COMMANDS.releaseHeldBack:
      await session.ready(token);
      return releaseHeldBack(session);
    case COMMANDS.showBuildFacts:
      return showPage(session, "build-facts.txt", (await answerBuildFacts(session, documentUri(), token)).text);
    case COMMANDS.showJvmView: {
      const uri = documentUri();
      const { name } = posix.parse(standInPathOf(uri));
      return showPage(session, `${name}.kt.jvm`, (await answerJvmView(session, uri, token)).text);
    }
    default:
      throw new ResponseError(ErrorCodes.InvalidParams, `unknown command ${JSON.stringify(command)}`);
  }
}

/** The client may not know versioned edits, so the versions are compared here. */
async function applyFix(session: Session, changes: unknown): Promise<null> {
  if (!Array.isArray(changes) || !changes.every((change) => TextDocumentEdit.is(change))) {
    throw new ResponseError(ErrorCodes.InvalidParams, `${COMMANDS.applyFix} takes the argument of a code action`);
  }
  await session.projects.settled();
  for (const { textDocument } of changes) {
    if ((session.projects.placeOf(textDocument.uri)?.document?.version ?? null) !== textDocument.version) {
      throw failure("the file has changed since this fix was offered; ask for it again");
    }
  }
  await applyChanges(session, changes);
  return null;
}

/** Opens the text as a temporary file where the client can be asked to, and otherwise sends it as a message. */
async function showPage(session: Session, name: string, text: string): Promise<string> {
  const isShown = session.support.showDocument && (await showAsFile(session, name, text).catch(() => false));
  if (!isShown) session.show(MessageType.Info, text);
  return text;
}

let pagesFolder: string | undefined;

async function showAsFile({ connection }: Session, name: string, text: string): Promise<boolean> {
  if (pagesFolder === undefined) {
    const folder = (pagesFolder = mkdtempSync(join(tmpdir(), "ktlens-")));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  }
  const path = join(pagesFolder, name.replace(/[^\p{L}\p{N}.-]/gu, "_"));
  writeFileSync(path, text);
  return (await connection.window.showDocument({ uri: uriOf(toProjectPath(path)), takeFocus: true })).success;
}
