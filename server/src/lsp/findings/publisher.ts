import { setImmediate as nextTurn } from "node:timers/promises";
import type { Connection, Diagnostic } from "vscode-languageserver/node";
import type { ClientSupport } from "../capabilities";
import { keyOf, type Place, type Projects } from "../projects";
import { isUntitled, pathOf, uriOf } from "../uris";
import { diagnosticsAt } from "./diagnostics";

interface Publication {
  uri: string;
  version: number | undefined;
  json: string;
}

/**
 * Sends the diagnostics that changed, and decides when the open files are checked. It checks one file per turn of
 * the event loop, the edited one first, so that a request or the next edit never waits for more than one.
 */
export class Publisher {
  /** By `keyOf` the URI, for every open file and each closed one that has diagnostics. */
  private readonly published = new Map<string, Publication>();
  private readonly edited = new Set<string>();
  private readonly open = new Set<string>();
  private debounce: NodeJS.Timeout | undefined;
  private isRunning = false;
  private isRoundDue = false;

  constructor(
    private readonly connection: Connection,
    private readonly projects: Projects,
    private readonly support: ClientSupport,
    private readonly hooks: { onOpenFilesChecked(): void; onError(error: unknown): void },
  ) {}

  /** A document that is opened again starts its versions afresh, and must hear of its diagnostics all the same. */
  afterOpen(uri: string): void {
    const before = this.published.get(keyOf(uri));
    if (before) before.version = undefined;
    this.afterEdit(uri, 0);
  }

  /** Checks this document, and then the other open ones. */
  afterEdit(uri: string, delayMs: number): void {
    this.edited.add(uri);
    clearTimeout(this.debounce);
    this.debounce = delayMs > 0 ? setTimeout(() => this.startRound(), delayMs) : undefined;
    if (!this.debounce) this.startRound();
  }

  /** A document that is no file has nothing to show once it is closed. */
  afterClose(uri: string): void {
    if (pathOf(uri) === undefined) this.send(uri, undefined, []);
  }

  /** Checks every open file. */
  afterChange(): void {
    if (!this.debounce) this.startRound();
  }

  /** Whether open files are waiting for their turn. */
  get isChecking(): boolean {
    return this.isRunning;
  }

  showClosed(path: string, diagnostics: Diagnostic[]): void {
    if (diagnostics.length > 0 || this.published.has(path)) this.send(uriOf(path), undefined, diagnostics);
  }

  /** Whether the file's last diagnostics were for a version of its document. */
  showsAsOpen(path: string): boolean {
    return this.published.get(path)?.version !== undefined;
  }

  /** Shows an open file's findings in a project that stands in for the workspace, while that is still being read. */
  async showEarly(place: Required<Place>): Promise<void> {
    if (!place.workspace.project.source(place.path)) return;
    this.showOpen(place);
    // The protocol's library writes a message a turn later.
    await nextTurn();
  }

  private startRound(): void {
    this.debounce = undefined;
    this.isRoundDue = true;
    if (this.isRunning) return;
    this.isRunning = true;
    void this.run().catch((error: unknown) => this.hooks.onError(error));
  }

  private async run(): Promise<void> {
    try {
      for (;;) {
        // Edits that have already arrived are taken in first, as their findings are the ones that count.
        await nextTurn();
        await this.projects.settled();
        if (this.debounce) return;
        if (this.isRoundDue) for (const uri of this.projects.openUris()) this.open.add(uri);
        this.isRoundDue = false;
        const uri = takeFirst(this.edited) ?? takeFirst(this.open);
        if (uri === undefined) return;
        this.open.delete(uri);
        this.check(uri);
        if (this.edited.size + this.open.size === 0) this.hooks.onOpenFilesChecked();
      }
    } finally {
      this.isRunning = false;
    }
  }

  private check(uri: string): void {
    if (pathOf(uri) === undefined && !isUntitled(uri)) return;
    try {
      const place = this.projects.placeOf(uri);
      if (place?.document) this.showOpen({ ...place, document: place.document });
    } catch (error) {
      this.hooks.onError(error);
    }
  }

  private showOpen(place: Required<Place>): void {
    this.send(place.document.uri, place.document.version, diagnosticsAt(place, this.projects, this.support));
  }

  /** A closed file has no version, and keeps the spelling of its URI that the client last used. */
  private send(anyUri: string, version: number | undefined, diagnostics: Diagnostic[]): void {
    const key = keyOf(anyUri);
    const before = this.published.get(key);
    const uri = version === undefined ? (before?.uri ?? anyUri) : anyUri;
    const json = JSON.stringify(diagnostics);
    if (version === undefined && diagnostics.length === 0) {
      if (!this.published.delete(key)) return;
    } else {
      this.published.set(key, { uri, version, json });
      if (before?.uri === uri && before.json === json && before.version === version) return;
    }
    // A client that compares URIs as text would otherwise show both lists.
    if (before && before.uri !== uri) void this.connection.sendDiagnostics({ uri: before.uri, diagnostics: [] });
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}

function takeFirst(uris: Set<string>): string | undefined {
  const [first] = uris;
  if (first !== undefined) uris.delete(first);
  return first;
}
