/** A small client that drives the built server over stdio, for the tests and the benchmark. */
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type CancellationToken,
  type ClientCapabilities,
  type CodeAction,
  type Diagnostic,
  type Hover,
  type InitializeParams,
  type InitializeResult,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type Range,
  type TextDocumentEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";

const SERVER = join(__dirname, "../../dist/ktlens.js");
const TIMEOUT_MS = 45_000;

/** What a client like VS Code declares. */
const FULL_CAPABILITIES: ClientCapabilities = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
    hover: { contentFormat: ["markdown", "plaintext"] },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "source"] } },
      isPreferredSupport: true,
      disabledSupport: true,
    },
    inlayHint: {},
  },
  workspace: {
    applyEdit: true,
    workspaceEdit: { documentChanges: true },
    configuration: true,
    inlayHint: { refreshSupport: true },
    didChangeConfiguration: { dynamicRegistration: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceFolders: true,
  },
  window: { workDoneProgress: true, showDocument: { support: true } },
};

export interface ClientOptions extends Partial<InitializeParams> {
  /** The one workspace folder, and what relative paths are resolved against. */
  root?: string;
  /** The answer to `workspace/configuration`. */
  settings?: unknown;
  /** Leaves it to the caller to send `initialized`. */
  withholdsInitialized?: boolean;
}

/** Wherever a method takes a `file`, that is a URI, or a path that may be relative to the root. */
export class LspClient {
  readonly process: ChildProcessWithoutNullStreams;
  readonly exitCode: Promise<number | null>;
  /** Every request and notification from the server, in order. Empty it in a long run. */
  readonly received: { method: string; params: unknown }[] = [];
  initializeResult?: InitializeResult;
  settings: unknown;
  private readonly connection: MessageConnection;
  private readonly documents = new Map<string, TextDocument>();
  private readonly published = new Map<string, PublishDiagnosticsParams>();
  private readonly events = new EventEmitter().setMaxListeners(0);
  private stderr = "";

  constructor(private readonly options: ClientOptions = {}) {
    this.settings = options.settings;
    this.process = spawn(process.execPath, [SERVER, "--stdio"]);
    this.process.stderr.on("data", (chunk) => (this.stderr += chunk));
    this.connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout),
      new StreamMessageWriter(this.process.stdin),
    );
    this.exitCode = once(this.process, "close").then(([code]) => {
      this.connection.dispose();
      return code;
    });
    this.connection.onNotification((method, params) => void this.receive(method, params));
    this.connection.onUnhandledProgress((params) => this.receive("$/progress", params));
    this.connection.onRequest((method, params) => this.receive(method, params));
    this.connection.listen();
  }

  static async start(options: ClientOptions = {}): Promise<LspClient> {
    const client = new LspClient(options);
    await client.initialize();
    return client;
  }

  async initialize(): Promise<void> {
    const { root, withholdsInitialized, ...params } = this.options;
    const rootUri = root === undefined ? null : this.uri(root);
    this.initializeResult = await this.request("initialize", {
      processId: process.pid,
      capabilities: FULL_CAPABILITIES,
      rootUri,
      workspaceFolders: root === undefined ? null : [{ uri: rootUri, name: basename(root) }],
      ...params,
    });
    if (!withholdsInitialized) await this.notify("initialized", {});
  }

  /** Ends the server in the protocol's way, and gives its exit code. */
  async stop(): Promise<number | null> {
    if (this.process.exitCode === null && this.process.signalCode === null) {
      await this.connection.sendRequest("shutdown");
      await this.connection.sendNotification("exit");
    }
    return this.exitCode;
  }

  request<Result>(method: string, params: object, token?: CancellationToken): Promise<Result> {
    return token ? this.connection.sendRequest(method, params, token) : this.connection.sendRequest(method, params);
  }

  notify(method: string, params: object): Promise<void> {
    return this.connection.sendNotification(method, params);
  }

  uri(file: string): string {
    return /^[a-z]{2,}:/.test(file) ? file : pathToFileURL(resolve(this.options.root ?? "", file)).href;
  }

  /** The buffer's text if the file is open, or else the disk's. */
  text(file: string): string {
    return this.document(file).getText();
  }

  open(file: string, text = this.text(file), languageId = languageOf(file)): Promise<void> {
    const uri = this.uri(file);
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    this.published.delete(uri);
    return this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  /** Replaces the range, or else the whole text. */
  change(file: string, text: string, range?: Range): Promise<void> {
    const document = this.document(file);
    const contentChanges = [range ? { range, text } : { text }];
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    this.published.delete(uri);
    return this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
  }

  close(file: string): Promise<void> {
    this.documents.delete(this.uri(file));
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uri(file) } });
  }

  /** Where `needle` first stands in the file. */
  rangeOf(file: string, needle: string): Range {
    const document = this.document(file);
    const start = document.getText().indexOf(needle);
    if (start < 0) throw new Error(`${file} does not contain ${needle}`);
    return { start: document.positionAt(start), end: document.positionAt(start + needle.length) };
  }

  hover(file: string, needle: string): Promise<Hover | null> {
    const position = this.rangeOf(file, needle).start;
    return this.request("textDocument/hover", { textDocument: { uri: this.uri(file) }, position });
  }

  codeActions<Action = CodeAction>(file: string, range: Range, only?: string[]): Promise<Action[]> {
    const textDocument = { uri: this.uri(file) };
    return this.request("textDocument/codeAction", { textDocument, range, context: { diagnostics: [], only } });
  }

  /** Edits buffers as an editor does: it opens a closed file first, and refuses an edit for another version. */
  async applyEdit(edit: WorkspaceEdit | undefined): Promise<void> {
    const unversioned = Object.entries(edit?.changes ?? {}).map(([uri, edits]) => ({
      textDocument: { uri, version: null },
      edits,
    }));
    const changes = (edit?.documentChanges as TextDocumentEdit[] | undefined) ?? unversioned;
    if (changes.length === 0) throw new Error("The edit changes nothing");
    for (const { textDocument, edits } of changes) {
      const { uri, version } = textDocument;
      if (version !== null && version !== this.document(uri).version) throw new Error(`Stale edit for ${uri}`);
      if (!this.documents.has(uri)) await this.open(uri);
      await this.change(uri, TextDocument.applyEdits(this.document(uri), edits as never));
    }
  }

  /** The diagnostics of the file's present version, as soon as there are any that `accept` takes. */
  diagnostics(file: string, accept: (diagnostics: Diagnostic[]) => boolean = () => true): Promise<Diagnostic[]> {
    const uri = this.uri(file);
    return this.until(`diagnostics of ${file}`, () => {
      const latest = this.published.get(uri);
      const isCurrent = latest?.version === undefined || latest.version === this.documents.get(uri)?.version;
      return latest && isCurrent && accept(latest.diagnostics) ? latest.diagnostics : undefined;
    });
  }

  /** The parameters of each message of this method so far. */
  messages<Params>(method: string): Params[] {
    return this.received.filter((message) => message.method === method).map(({ params }) => params as Params);
  }

  /** Asks `find` now and after each message from the server, until it has an answer. */
  async until<Value>(what: string, find: () => Value | undefined): Promise<Value> {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    for (;;) {
      const value = find();
      if (value !== undefined) return value;
      await once(this.events, "message", { signal }).catch(() => {
        throw new Error(`No ${what}. The server last sent ${JSON.stringify(this.received.slice(-3))} ${this.stderr}`);
      });
    }
  }

  private document(file: string): TextDocument {
    const uri = this.uri(file);
    return this.documents.get(uri) ?? TextDocument.create(uri, "", 0, readFileSync(fileURLToPath(uri), "utf8"));
  }

  private receive(method: string, params: unknown): unknown {
    this.received.push({ method, params });
    if (method === "textDocument/publishDiagnostics") {
      const published = params as PublishDiagnosticsParams;
      this.published.set(published.uri, published);
    }
    this.events.emit("message");
    switch (method) {
      case "workspace/configuration":
        return Promise.resolve(this.settings).then((settings) => [settings ?? null]);
      case "workspace/applyEdit":
        return this.applyEdit((params as { edit: WorkspaceEdit }).edit).then(() => ({ applied: true }));
      case "window/showDocument":
        return { success: true };
      default:
        return null;
    }
  }
}

function languageOf(file: string): string {
  return /\.kts?$/.test(file) ? "kotlin" : (file.split(".").at(-1) ?? "");
}
