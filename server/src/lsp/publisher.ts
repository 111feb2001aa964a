import { setImmediate as nextTurn } from "node:timers/promises";
import type { Connection, Diagnostic } from "vscode-languageserver/node";
import { checkFile, problemsIn, type Finding } from "../analysis/check";
import { SourceFile } from "../store/files";
import type { ClientSupport } from "./capabilities";
import { findingDiagnostic, problemDiagnostic, skipDiagnostic } from "./diagnostics";
import { keyOf, type Place, type Projects } from "./projects";
import { isUntitled, pathOf, uriOf } from "./uris";

interface Publication {
  uri: string;
  version: number | undefined;
  json: string;
}

/**
 * Decides which files are checked when, and sends the diagnostics that changed. It checks one file per turn of
 * the event loop, the edited one first, so that a request or the next edit never waits for more than one.
 */
export class Publisher {
  /** By `keyOf` the URI, for every open file and each closed one that has diagnostics. */
  private readonly published = new Map<string, Publication>();
  /** Files that the last workspace check flagged. Their findings stay up while they are closed. */
  private readonly flagged = new Set<string>();
  private readonly edited = new Set<string>();
  private readonly open = new Set<string>();
  private readonly closed = new Set<string>();
  private debounce: NodeJS.Timeout | undefined;
  private isRunning = false;
  private isRoundDue = false;
  private areClosedFilesDue = false;

  constructor(
    private readonly connection: Connection,
    private readonly projects: Projects,
    private readonly support: ClientSupport,
    private readonly hooks: { onOpenFilesChecked(): void; onError(error: unknown): void },
  ) {
    // A malformed build or mapper changes the findings elsewhere, so it is shown even while closed.
    for (const { project } of projects.onDisk) {
      project.observe((_, after) => {
        if (after && !(after instanceof SourceFile)) this.closed.add(uriOf(after.path));
      });
    }
  }

  /** A document that is opened again starts its versions afresh, and must hear of its diagnostics all the same. */
  afterOpen(uri: string): void {
    const before = this.published.get(keyOf(uri));
    if (before) before.version = undefined;
    this.afterEdit(uri, 0);
  }

  /** Checks this document, and then the other open ones. Closed files wait for a save. */
  afterEdit(uri: string, delayMs: number): void {
    this.edited.add(uri);
    clearTimeout(this.debounce);
    this.debounce = delayMs > 0 ? setTimeout(() => this.startRound(), delayMs) : undefined;
    if (!this.debounce) this.startRound();
  }

  /** Checks every file that has diagnostics, or is open. */
  afterChange(): void {
    this.areClosedFilesDue = true;
    if (!this.debounce) this.startRound();
  }

  /** Shows what a workspace check found in a file. */
  showChecked(uri: string, findings: readonly Finding[]): void {
    const place = this.projects.placeOf(uri);
    if (!place) return;
    const diagnostics = this.diagnosticsOf(place, findings);
    if (diagnostics.length > 0) this.flagged.add(place.path);
    this.send(uri, place, diagnostics);
  }

  /** Shows an open file's findings in a project that stands in for the workspace, while that is still being read. */
  async showEarly(place: Required<Place>): Promise<void> {
    const file = place.workspace.project.source(place.path);
    if (!file) return;
    this.send(place.document.uri, place, this.diagnosticsOf(place, checkFile(file)));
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
        if (this.isRoundDue) this.listDueFiles();
        const uri = takeFirst(this.edited) ?? takeFirst(this.open);
        const next = uri ?? takeFirst(this.closed);
        if (next === undefined) return;
        this.open.delete(next);
        this.check(next);
        if (uri !== undefined && this.edited.size + this.open.size === 0) this.hooks.onOpenFilesChecked();
      }
    } finally {
      this.isRunning = false;
    }
  }

  private listDueFiles(): void {
    for (const uri of this.projects.openUris()) this.open.add(uri);
    if (this.areClosedFilesDue) {
      for (const { uri } of this.published.values()) if (!this.open.has(uri)) this.closed.add(uri);
    }
    this.isRoundDue = this.areClosedFilesDue = false;
  }

  private check(uri: string): void {
    if (pathOf(uri) === undefined && !isUntitled(uri)) return;
    try {
      const place = this.projects.placeOf(uri);
      const file = place?.workspace.project.file(place.path);
      const isSource = file instanceof SourceFile;
      const isShown = place && (place.document ?? (this.flagged.has(place.path) || (file && !isSource)));
      this.send(uri, place, isShown ? this.diagnosticsOf(place, isSource ? checkFile(file) : []) : []);
    } catch (error) {
      this.hooks.onError(error);
    }
  }

  private diagnosticsOf({ workspace, path }: Place, findings: readonly Finding[]): Diagnostic[] {
    const file = workspace.project.file(path);
    const skipReason = workspace.skipReason(path);
    return [
      ...findings.map((finding) => findingDiagnostic(finding, this.projects, this.support)),
      ...(file ? problemsIn(file).map(problemDiagnostic) : []),
      ...(skipReason === undefined ? [] : [skipDiagnostic(skipReason)]),
    ];
  }

  private send(anyUri: string, place: Place | undefined, diagnostics: Diagnostic[]): void {
    const key = keyOf(anyUri);
    const before = this.published.get(key);
    const { uri = before?.uri ?? anyUri, version } = place?.document ?? {};
    const json = JSON.stringify(diagnostics);
    if (version === undefined && diagnostics.length === 0) {
      this.flagged.delete(key);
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
