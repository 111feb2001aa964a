import { commands, EventEmitter, MarkdownString, Uri, type CancellationToken, type Diagnostic } from "vscode";
import { LanguageClient, State, TransportKind, type LanguageClientOptions } from "vscode-languageclient/node";
import { COMMANDS, PROJECT_CHANGED, type InitializationOptions, type Requests } from "../server/src/lsp/protocol";

const OPTIONS: LanguageClientOptions = {
  documentSelector: [
    { language: "kotlin" },
    { language: "java", scheme: "file" },
    { language: "java", scheme: "untitled" },
    // By name, because other extensions give these files languages of their own.
    { scheme: "file", pattern: "**/*.{kt,kts,groovy,gradle,xml,properties,yml,yaml,toml}" },
    { scheme: "file", pattern: "**/{.ktlens.json,.ktlens-baseline.json}" },
  ],
  initializationOptions: { notifyOfChanges: true } satisfies InitializationOptions,
  middleware: {
    // The server would open the page as a temporary file; here it can be a rendered preview.
    executeCommand: (command, args: unknown[], next): unknown =>
      command === COMMANDS.explainRule ? commands.executeCommand("ktlens.explainRule", ...args) : next(command, args),
    handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.map(linkToRulePage)),
    provideHover: async (document, position, token, next) => {
      const hover = await next(document, position, token);
      hover?.contents.forEach(highlightAsStubs);
      return hover;
    },
  },
};

/** The language server's process, and typed access to its own requests. */
export class Server {
  readonly client: LanguageClient;
  private readonly changes = new EventEmitter<void>();
  /** Fires when the server starts or stops, and when its answers may have changed. */
  readonly onDidChange = this.changes.event;
  private restarting: Promise<void> | undefined;

  constructor(module: string) {
    const run = { module, transport: TransportKind.ipc };
    const debug = { ...run, options: { execArgv: ["--nolazy", "--inspect=6009"] } };
    this.client = new LanguageClient("ktlens", "KtLens", { run, debug }, OPTIONS);
    this.client.onNotification(PROJECT_CHANGED, () => this.changes.fire());
    this.client.onDidChangeState(() => this.changes.fire());
  }

  get status(): "starting" | "running" | "stopped" {
    const { state } = this.client;
    return state === State.Running ? "running" : state === State.Starting ? "starting" : "stopped";
  }

  /** Also makes the first start. */
  restart(): Promise<void> {
    return (this.restarting ??= this.stopAndStart().finally(() => (this.restarting = undefined)));
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]["params"],
    token?: CancellationToken,
  ): Promise<Requests[Method]["result"]> {
    await this.restarting;
    if (this.status === "stopped") throw new Error('the server is not running. Run "KtLens: Restart".');
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  /** The parameters of a request about a document. */
  about(uri: Uri): { textDocument: { uri: string } } {
    return { textDocument: { uri: this.client.code2ProtocolConverter.asUri(uri) } };
  }

  async dispose(): Promise<void> {
    this.changes.dispose();
    if (this.client.isRunning()) await this.client.dispose();
  }

  private async stopAndStart(): Promise<void> {
    // A server that does not answer is ended by force, and is the very reason to restart.
    if (this.client.isRunning()) await this.client.stop().catch(() => undefined);
    await this.client.start();
  }
}

/** Java's grammar takes `copy$default` for a keyword, and leaves a member outside a class almost bare. */
function highlightAsStubs(content: unknown): void {
  if (content instanceof MarkdownString) content.value = content.value.replace(/^(`{3,})java$/gm, "$1ktlens-jvm");
}

/** The protocol can link a rule's id only to a web page, and KtLens's pages are offline. */
function linkToRulePage(diagnostic: Diagnostic): Diagnostic {
  const { code } = diagnostic;
  if (typeof code === "string") {
    const target = Uri.from({ scheme: "command", path: "ktlens.explainRule", query: JSON.stringify([code]) });
    diagnostic.code = { value: code, target };
  }
  return diagnostic;
}
