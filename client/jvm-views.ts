import { posix } from "node:path";
import {
  Disposable,
  EventEmitter,
  TabInputText,
  Uri,
  ViewColumn,
  window,
  workspace,
  type CancellationToken,
  type TextDocumentContentProvider,
  type TextEditor,
} from "vscode";
import type { Server } from "./server";

const SCHEME = "ktlens-jvm";

/** Read-only documents that show a Kotlin file's JVM classes, and follow its edits and the active editor. */
export class JvmViews implements TextDocumentContentProvider, Disposable {
  private readonly changes = new EventEmitter<Uri>();
  readonly onDidChange = this.changes.event;
  private readonly subscriptions: Disposable;
  private following = Promise.resolve();

  constructor(private readonly server: Server) {
    this.subscriptions = Disposable.from(
      this.changes,
      workspace.registerTextDocumentContentProvider(SCHEME, this),
      server.onDidChange(() => this.refreshVisible()),
      window.onDidChangeVisibleTextEditors(() => this.refreshVisible()),
      window.onDidChangeActiveTextEditor((editor) => {
        // One at a time, or each of two quick switches would leave a view open.
        this.following = this.following.then(() => this.follow(editor)).catch(() => undefined);
      }),
    );
  }

  async show(source: Uri): Promise<void> {
    const shown = visibleView();
    const uri = viewOf(source);
    const viewColumn = shown?.viewColumn ?? ViewColumn.Beside;
    await window.showTextDocument(uri, { viewColumn, preserveFocus: true, preview: false });
    const replaced = shown?.document.uri.toString();
    if (replaced === undefined || replaced === uri.toString()) return;
    const tabs = window.tabGroups.all
      .flatMap((group) => group.tabs)
      .filter(({ input }) => input instanceof TabInputText && input.uri.toString() === replaced);
    await window.tabGroups.close(tabs, true);
  }

  async provideTextDocumentContent(uri: Uri, token: CancellationToken): Promise<string> {
    try {
      return (await this.server.request("ktlens/jvmView", this.server.about(sourceOf(uri)), token)).text;
    } catch (error) {
      return `// No JVM view: ${error instanceof Error ? error.message : String(error)}\n`;
    }
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async follow(editor: TextEditor | undefined): Promise<void> {
    if (!editor || editor !== window.activeTextEditor) return;
    const { uri, languageId } = editor.document;
    const shown = visibleView();
    // The sides of a diff have no column.
    if (!shown || editor.viewColumn === undefined || editor.viewColumn === shown.viewColumn) return;
    if (languageId === "kotlin" && !uri.path.endsWith(".gradle.kts")) await this.show(uri);
  }

  private refreshVisible(): void {
    if (this.server.status !== "running") return;
    for (const { document } of window.visibleTextEditors) {
      if (document.uri.scheme === SCHEME) this.changes.fire(document.uri);
    }
  }
}

function visibleView(): TextEditor | undefined {
  return window.visibleTextEditors.find(({ document }) => document.uri.scheme === SCHEME);
}

/** The manifest ties the ending to the language that highlights the view. */
function viewOf(source: Uri): Uri {
  const name = `${posix.basename(source.path).replace(/\.kt$/, "")}.kt.jvm`;
  return Uri.from({ scheme: SCHEME, path: `/${name}`, query: source.toString() });
}

/** The Kotlin file that a JVM view shows; any other document stands for itself. */
export function sourceOf(uri: Uri): Uri {
  return uri.scheme === SCHEME ? Uri.parse(uri.query) : uri;
}
