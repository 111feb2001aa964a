import { setTimeout as sleep } from "node:timers/promises";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  TextDocuments,
  type CancellationToken,
  type Connection,
  type InitializeParams,
} from "vscode-languageserver/node";
import { KNOWN_NAMES } from "../analysis/known-names";
import { editorSettingsProblems } from "../config/settings";
import type { ProgressListener } from "../host/workspace";
import type { ProjectFile, SourceFile } from "../store/files";
import type { Parser } from "../syntax/parser";
import { clientSupport, type ClientSupport } from "./capabilities";
import { DiskChanges } from "./disk-changes";
import { EarlyProject } from "./early-project";
import { EditorSettings } from "./editor-settings";
import { Background } from "./findings/background";
import { Publisher } from "./findings/publisher";
import { withProgress } from "./progress";
import { Projects, putDocument } from "./projects";
import { PROJECT_CHANGED, type InitializationOptions } from "./protocol";
import { foldersOf, pathOf, pathsOf } from "./uris";

/** Shorter than a pause in typing, longer than the gap between two keys of a burst. */
const DEFAULT_DEBOUNCE_MS = 100;

/** A client tells of its open documents right after `initialized`. */
const FIRST_OPEN_WAIT_MS = 10;

type Work = (onProgress: ProgressListener) => Promise<void>;

/** One client's state: turns what it tells of documents, folders, settings and the disk into changes and checks. */
export class Session {
  readonly support: ClientSupport;
  readonly projects: Projects;
  readonly background: Background;
  /** The Kotlin file that a command without arguments is about. */
  lastKotlinUri: string | undefined;
  private readonly documents = new TextDocuments(TextDocument);
  private readonly publisher: Publisher;
  private readonly roundListeners: (() => void)[] = [];
  private readonly options: InitializationOptions;
  private readonly diskChanges: DiskChanges;
  private readonly changedOnDisk = new Set<string>();
  /** Set until the workspace is first read. It waits for the settings. */
  private early: Promise<EarlyProject> | undefined;
  private loggedSkips = new Set<string>();
  private isShutDown = false;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
    parser: Parser,
  ) {
    const onError = (error: unknown) => this.logError(error);
    this.options = (params.initializationOptions ?? {}) as InitializationOptions;
    this.support = clientSupport(params.capabilities);
    this.projects = new Projects(parser, onError);
    this.diskChanges = new DiskChanges(connection, this.projects, (paths) => this.afterDiskChange(paths));
    const notify = () => {
      if (this.options.notifyOfChanges) void connection.sendNotification(PROJECT_CHANGED, {});
    };
    this.onOpenFilesChecked(notify);
    const onOpenFilesChecked = () => this.roundListeners.forEach((listener) => listener());
    this.publisher = new Publisher(connection, this.projects, this.support, { onOpenFilesChecked, onError });
    const hooks = {
      withProgress: (work: Work) => withProgress(connection, "checking", "if-long", work),
      onHiddenChanged: notify,
      onError,
    };
    this.background = new Background(
      this.projects,
      this.publisher,
      this.support,
      hooks,
      this.options.maxFollowedSources,
    );
    connection.onShutdown(() => void (this.isShutDown = true));
    this.followDocuments();
    this.start(foldersOf(params));
  }

  /** Waits until the projects can be read. Throws the protocol's error if the request is cancelled first. */
  async ready(token: CancellationToken): Promise<void> {
    if (this.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "KtLens has been shut down");
    await new Promise<void>((resolve) => {
      // The token of a request that was cancelled in the queue fires no event.
      if (token.isCancellationRequested) resolve();
      const listener = token.onCancellationRequested(() => resolve());
      void this.projects.settled().then(() => {
        listener.dispose();
        resolve();
      });
    });
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled");
  }

  /** For a request that names a position, which means nothing once the document has changed. */
  async fileAsAsked(uri: string, token: CancellationToken): Promise<ProjectFile | undefined> {
    await this.unlessEdited(uri, this.ready(token));
    const file = this.projects.fileAt(uri);
    if (file?.kind === "kotlin") this.lastKotlinUri = uri;
    return file;
  }

  /** The same in a project of the files near it, while a large workspace is being read. Undefined at any other time. */
  async earlySourceAsAsked(uri: string): Promise<SourceFile | undefined> {
    const document = this.documents.get(uri);
    if (!this.early || !document) return undefined;
    const loading = this.early.then((early) => early.sourceOf(document));
    return this.unlessEdited(uri, loading);
  }

  onOpenFilesChecked(listener: () => void): void {
    this.roundListeners.push(listener);
  }

  /** Paths that arrive while others are being read are read together afterwards, as in a branch switch. */
  afterDiskChange(paths: readonly string[]): void {
    const isQueued = this.changedOnDisk.size > 0;
    for (const path of paths) this.changedOnDisk.add(path);
    if (isQueued) return;
    this.change("if-long", (onProgress) => {
      const batch = [...this.changedOnDisk];
      this.changedOnDisk.clear();
      return this.projects.refresh(batch, onProgress);
    });
  }

  /** A notification, since the library's own `showMessage` is a request, which not every client answers. */
  show(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }

  private async unlessEdited<Result>(uri: string, work: Promise<Result>): Promise<Result> {
    const version = this.documents.get(uri)?.version;
    const result = await work;
    if (this.documents.get(uri)?.version === version) return result;
    throw new ResponseError(LSPErrorCodes.ContentModified, "The document changed meanwhile");
  }

  private start(folders: string[]): void {
    const settings = new EditorSettings(this.connection, this.support, this.options.settings, (next) =>
      this.change("if-long", (onProgress) => this.applySettings(next, onProgress), "all"),
    );
    // Queued now, so that whatever the client sends first still comes after the first load.
    const initialized = new Promise((resolve) => this.connection.onInitialized(resolve));
    const opened = new Promise((resolve) => this.documents.onDidOpen(resolve));
    this.projects.enqueue(async () => {
      // The oldest clients never send `initialized`.
      await Promise.race([initialized, opened]);
      if (this.support.fileWatching)
        this.diskChanges.askClientToWatch().catch((error: unknown) => this.logError(error));
      await this.applySettings(await settings.first());
    });
    const early = this.projects.queued().then(() => new EarlyProject(this.projects.createWorkspace(folders), folders));
    this.early = early;
    this.projects.enqueue(async () => {
      await Promise.race([opened, sleep(FIRST_OPEN_WAIT_MS)]);
      await this.checkEarly(await early);
    });
    this.changeFolders(folders, []);
    void this.projects.queued().then(() => (this.early = undefined));
    this.diskChanges.pollForever().catch((error: unknown) => this.logError(error));
    this.connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) =>
      this.changeFolders(pathsOf(event.added), pathsOf(event.removed)),
    );
  }

  private async checkEarly(early: EarlyProject): Promise<void> {
    for (const place of await early.loadBuildsOf(this.documents.all())) {
      // It may have been edited or closed meanwhile.
      if (this.documents.get(place.document.uri) !== place.document) continue;
      putDocument(place);
      await this.publisher.showEarly(place);
    }
  }

  private async applySettings(settings: unknown, onProgress?: ProgressListener): Promise<void> {
    const { project } = this.projects.inside;
    const known = editorSettingsProblems(project, KNOWN_NAMES);
    await this.projects.changeSettings(settings, onProgress);
    for (const problem of editorSettingsProblems(project, KNOWN_NAMES)) {
      if (!known.includes(problem)) this.show(MessageType.Warning, `KtLens settings: ${problem}`);
    }
  }

  private changeFolders(added: string[], removed: string[]): void {
    for (const folder of added) this.diskChanges.addFolder(folder);
    const work = async (onProgress: ProgressListener) => {
      const start = performance.now();
      await this.projects.changeFolders(added, removed, onProgress);
      const elapsedMs = Math.round(performance.now() - start);
      if (added.length > 0) this.connection.console.info(`Read ${added.join(", ")} in ${elapsedMs} ms`);
    };
    this.change(added.length > 0 ? "always" : "if-long", work, "all");
  }

  private followDocuments(): void {
    const { documents, projects, publisher, background } = this;
    // The event fires for a document that was just opened too.
    const opened = new WeakSet<TextDocument>();
    documents.onDidChangeContent(({ document }) => {
      if (document.languageId === "kotlin") this.lastKotlinUri = document.uri;
      if (opened.has(document)) {
        // The wait starts first, so that dropping what the edit disturbs is part of it.
        publisher.afterEdit(document.uri, this.options.debounceMs ?? DEFAULT_DEBOUNCE_MS);
        projects.updateDocument(document);
      } else {
        opened.add(document);
        this.load("if-long", (onProgress) => projects.openDocument(document, onProgress));
        publisher.afterOpen(document.uri);
      }
      background.afterDocument(pathOf(document.uri));
    });
    documents.onDidSave(({ document }) => {
      const path = pathOf(document.uri);
      if (path !== undefined) this.afterDiskChange([path]);
    });
    documents.onDidClose(({ document }) => {
      this.change("if-long", async () => {
        await projects.closeDocument(document.uri);
        publisher.afterClose(document.uri);
        background.afterDocument(pathOf(document.uri));
      });
    });
    documents.listen(this.connection);
  }

  private change(shown: "always" | "if-long", work: Work, reach: "changed" | "all" = "changed"): void {
    this.load(shown, work);
    this.publisher.afterChange();
    this.background.afterChange(reach);
  }

  private load(shown: "always" | "if-long", work: Work): void {
    this.projects.enqueue(async () => {
      await withProgress(this.connection, "indexing", shown, work);
      this.logNewSkips();
    });
  }

  private logNewSkips(): void {
    const skipped = this.projects.onDisk.flatMap((workspace) => workspace.skipped);
    const lines = new Set(skipped.map(({ path, reason }) => `Skipped ${path}: ${reason}`));
    for (const line of lines) if (!this.loggedSkips.has(line)) this.connection.console.warn(line);
    this.loggedSkips = lines;
  }

  private logError(error: unknown): void {
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  }
}
