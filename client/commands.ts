import { randomUUID } from "node:crypto";
import { commands, env, ProgressLocation, Uri, window, workspace } from "vscode";
import { WorkDoneProgress } from "vscode-languageclient/node";
import { COMMANDS } from "../server/src/lsp/protocol";
import { sourceOf, type JvmViews } from "./jvm-views";
import type { Pages } from "./pages";
import { openSample } from "./sample";
import type { Server } from "./server";

type Command = (argument: unknown) => Promise<void> | void;

/** By the ids in the manifest. A menu passes the URI of its file as the argument. */
export function createCommands(server: Server, jvmViews: JvmViews, pages: Pages): Record<string, Command> {
  return {
    "ktlens.showJvmView": (target) => showJvmView(jvmViews, fileFor(target)),
    "ktlens.checkWorkspace": () => checkWorkspace(server),
    "ktlens.showBuildFacts": (target) => showBuildFacts(server, pages, fileFor(target)),
    "ktlens.explainStackTrace": () => explainStackTrace(server, pages),
    "ktlens.explainRule": (rule) => explainRule(server, pages, rule),
    "ktlens.showHeldBack": () => showHeldBack(server),
    "ktlens.openSample": openSample,
    "ktlens.restart": () => server.restart(),
    "ktlens.showLog": () => server.client.outputChannel.show(true),
  };
}

function fileFor(target: unknown): Uri {
  const uri = target instanceof Uri ? target : window.activeTextEditor?.document.uri;
  if (!uri) throw new Error("open a Kotlin file first.");
  return sourceOf(uri);
}

async function showJvmView(jvmViews: JvmViews, source: Uri): Promise<void> {
  const { languageId, fileName } = await workspace.openTextDocument(source);
  if (languageId !== "kotlin" && !/\.kts?$/.test(fileName)) throw new Error("the JVM view is for Kotlin files.");
  await jvmViews.show(source);
}

async function showBuildFacts(server: Server, pages: Pages, source: Uri): Promise<void> {
  const { text, sources } = await server.request("ktlens/buildFacts", server.about(source));
  const links = sources.map(({ label, location }) => {
    const { uri, range } = server.client.protocol2CodeConverter.asLocation(location);
    return { label, target: uri.with({ fragment: `L${range.start.line + 1}` }) };
  });
  await pages.showText("Build facts", text, links);
}

async function checkWorkspace(server: Server): Promise<void> {
  const options = { location: ProgressLocation.Notification, title: "KtLens: checking", cancellable: true };
  const summary = await window.withProgress(options, async (progress, token) => {
    const workDoneToken = randomUUID();
    let shown = 0;
    const listener = server.client.onProgress(WorkDoneProgress.type, workDoneToken, (report) => {
      if (report.kind !== "report") return;
      const { message, percentage = shown } = report;
      progress.report({ message, increment: percentage - shown });
      shown = percentage;
    });
    try {
      return await server.request("ktlens/checkWorkspace", { workDoneToken }, token);
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  });
  if (!summary) return;
  void window.showInformationMessage(summary.message);
  if (summary.errors + summary.warnings + summary.infos + summary.skipped > 0) {
    await commands.executeCommand("workbench.panel.markers.view.focus");
  }
}

async function showHeldBack(server: Server): Promise<void> {
  const { heldBack } = await server.request("ktlens/status", {});
  if (!heldBack) {
    void window.showInformationMessage("KtLens holds no findings back.");
    return;
  }
  // The message quotes the build, and a notification would make a link of `[text](command:…)`.
  const message = heldBack.message.replaceAll("](", "] (");
  if (!(await window.showWarningMessage(message, "Write the Setting"))) return;
  const written = await commands.executeCommand<string[]>(COMMANDS.releaseHeldBack);
  for (const uri of written) await window.showTextDocument(server.client.protocol2CodeConverter.asUri(uri));
}

async function explainRule(server: Server, pages: Pages, given: unknown): Promise<void> {
  const rule = typeof given === "string" ? given : await pickRule(server);
  if (rule !== undefined) await pages.showMarkdown(rule, (await server.request("ktlens/rulePage", { rule })).markdown);
}

async function pickRule(server: Server): Promise<string | undefined> {
  const rules = await server.request("ktlens/rules", {});
  const items = rules.map(({ id, summary }) => ({ label: id, detail: summary }));
  return (await window.showQuickPick(items, { placeHolder: "Choose a rule", matchOnDetail: true }))?.label;
}

async function explainStackTrace(server: Server, pages: Pages): Promise<void> {
  const { text, origin } = await traceText();
  if (text.trim() === "") throw new Error("select a stack trace, or copy one, and run the command again.");
  const { recognised, markdown, locations } = await server.request("ktlens/explainTrace", { text });
  if (!recognised) {
    void window.showInformationMessage(`KtLens read ${origin}. ${markdown.trim()}`);
    return;
  }
  const [first] = locations;
  if (first) {
    const { uri, range } = server.client.protocol2CodeConverter.asLocation(first);
    await window.showTextDocument(uri, { selection: range });
  }
  await pages.showMarkdown("Stack trace", markdown);
}

/** The selection; else a scratch buffer or a log that holds a trace; else the clipboard. */
async function traceText(): Promise<{ text: string; origin: string }> {
  const editor = window.activeTextEditor;
  if (editor && !editor.selection.isEmpty) {
    return { text: editor.document.getText(editor.selection), origin: "the selection" };
  }
  const isLog = editor && (editor.document.isUntitled || ["log", "plaintext"].includes(editor.document.languageId));
  const text = isLog ? editor.document.getText() : "";
  if (/\w(Exception|Error)\b/.test(text)) return { text, origin: "this document" };
  return { text: await env.clipboard.readText(), origin: "the clipboard" };
}
