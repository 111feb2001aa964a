import { posix } from "node:path";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { setHostSettings } from "../config/settings/host";
import { readText } from "../host/disk";
import { isOfUse } from "../host/file-filter";
import { isWithin, toNativePath } from "../host/paths";
import { Workspace, type ProgressListener } from "../host/workspace";
import { fileKindOf, type FileKind, type ProjectFile } from "../store/files";
import { Project } from "../store/project";
import type { Parser } from "../syntax/parser";
import { pathOf, standInPathOf, uriOf } from "./uris";

/** Where a file's text is kept. `document` is there while the client has it open. */
export interface Place {
  workspace: Workspace;
  path: string;
  document?: TextDocument;
}

/** What another process needs to set up the same projects. */
export interface ProjectsState {
  folders: string[];
  settings: unknown;
  documents: { uri: string; languageId: string; text: string }[];
}

/**
 * Decides which project each document belongs to. A copy of a class must not change the findings on the
 * original, so the workspace's folders are one project, files opened from elsewhere a second, and each
 * document that is no file (`untitled:`, `git:`) a project of its own.
 */
export class Projects {
  readonly inside: Workspace;
  readonly outside: Workspace;
  private readonly folders = new Set<string>();
  /** By `keyOf` their URI. */
  private readonly open = new Map<string, Required<Place>>();
  private settings: unknown;
  private queue = Promise.resolve();

  constructor(
    private readonly parser: Parser,
    private readonly onError: (error: unknown) => void,
  ) {
    this.inside = this.createWorkspace();
    this.outside = this.createWorkspace();
  }

  get onDisk(): Workspace[] {
    return [this.inside, this.outside];
  }

  /** What "the workspace" means: the folders, or with none, the projects around the open files. */
  get primary(): Workspace {
    return this.folders.size > 0 ? this.inside : this.outside;
  }

  /**
   * Resolves when no project is half loaded. Whoever reads a project awaits this first, and again after any
   * other `await`.
   */
  async settled(): Promise<void> {
    for (let awaited; awaited !== this.queue;) await (awaited = this.queue);
  }

  /** Resolves when the changes that are queued now have been made. */
  queued(): Promise<void> {
    return this.queue;
  }

  /** Runs changes one after the other, in the order in which the client told of them. */
  enqueue(change: () => Promise<void>): void {
    this.queue = this.queue.then(change).catch(this.onError);
  }

  isInFolders(path: string): boolean {
    return this.folderOf(path) !== undefined;
  }

  folderOf(path: string): string | undefined {
    for (const folder of this.folders) if (isWithin(path, folder)) return folder;
    return undefined;
  }

  /** Relative to the folder that holds it, and led by that folder's name where there are several. */
  displayPath(path: string): string {
    const folder = this.folderOf(path);
    if (folder === undefined) return toNativePath(path);
    return posix.relative(this.folders.size > 1 ? posix.dirname(folder) : folder, path);
  }

  /** Of the documents, only those in the folders' project. */
  state(): ProjectsState {
    const documents = [...this.open.values()]
      .filter(({ workspace }) => workspace === this.inside)
      .map(({ document }) => ({ uri: document.uri, languageId: document.languageId, text: document.getText() }));
    return { folders: [...this.folders], settings: this.settings, documents };
  }

  openUris(): string[] {
    return [...this.open.values()].map(({ document }) => document.uri);
  }

  placeOf(uri: string): Place | undefined {
    const path = pathOf(uri);
    return path === undefined ? this.open.get(uri) : this.placeAt(path);
  }

  placeAt(path: string): Place {
    return this.open.get(path) ?? { workspace: this.workspaceFor(path), path };
  }

  fileAt(uri: string): ProjectFile | undefined {
    const place = this.placeOf(uri);
    return place?.workspace.project.file(place.path);
  }

  documentOf(project: Project, path: string): TextDocument | undefined {
    const isOnDisk = this.onDisk.some((workspace) => workspace.project === project);
    if (isOnDisk) return this.open.get(path)?.document;
    return [...this.open.values()].find((place) => place.workspace.project === project)?.document;
  }

  /** In the client's own spelling, where the file is open. */
  uriOf(project: Project, path: string): string {
    return this.documentOf(project, path)?.uri ?? uriOf(path);
  }

  async changeFolders(added: string[], removed: string[], onProgress: ProgressListener): Promise<void> {
    for (const folder of removed) this.folders.delete(folder);
    for (const folder of added) this.folders.add(folder);
    this.passOnSettings(this.inside);
    await this.inside.add(added, onProgress);
    await this.inside.remove(removed.filter((folder) => !this.folders.has(folder)));
    for (const { workspace, path, document } of [...this.open.values()]) {
      if (!this.onDisk.includes(workspace) || workspace === this.workspaceFor(path)) continue;
      await this.closeDocument(document.uri);
      await this.openDocument(document, onProgress);
    }
  }

  async changeSettings(settings: unknown, onProgress?: ProgressListener): Promise<void> {
    const excludesDiffer = excludesOf(settings) !== excludesOf(this.settings);
    this.settings = settings;
    const workspaces = new Set([...this.onDisk, ...[...this.open.values()].map((place) => place.workspace)]);
    for (const workspace of workspaces) this.passOnSettings(workspace);
    if (excludesDiffer) for (const workspace of this.onDisk) await workspace.reload(onProgress);
  }

  async refresh(paths: readonly string[], onProgress?: ProgressListener): Promise<void> {
    for (const workspace of this.onDisk) await workspace.refresh(paths, onProgress);
  }

  async openDocument(document: TextDocument, onProgress: ProgressListener): Promise<void> {
    const path = pathOf(document.uri);
    const workspace = path === undefined ? this.createWorkspace() : this.workspaceFor(path);
    const place = { workspace, path: path ?? standInPathOf(document.uri), document };
    const kind = kindOf(place);
    const isSource = kind === "kotlin" || kind === "java" || kind === "groovy";
    // A look at the stale copy of a mapper in the build's output must not change any finding.
    if (!isSource && (await isPassedOver(place))) return;
    this.open.set(keyOf(document.uri), place);
    this.updateDocument(document);
    // A look at some stray YAML file is no reason to load the project around it.
    if (workspace === this.outside && isSource) await workspace.add([place.path], onProgress);
  }

  /** Takes effect at once. A document that is still waiting to be opened will be opened with its latest text. */
  updateDocument(document: TextDocument): void {
    const place = this.open.get(keyOf(document.uri));
    if (place) putDocument({ ...place, document });
  }

  async closeDocument(uri: string): Promise<void> {
    const place = this.open.get(keyOf(uri));
    if (!place) return;
    this.open.delete(keyOf(uri));
    // The file may have been saved for the first time, with the watcher's word still to come.
    if (place.workspace === this.outside) await this.outside.remove([place.path]);
    if (this.onDisk.includes(place.workspace)) await place.workspace.refresh([place.path]);
    place.workspace.closeBuffer(place.path);
  }

  /** An empty one, under the editor's settings as they are now. */
  createWorkspace(folders?: readonly string[]): Workspace {
    const workspace = new Workspace(new Project(this.parser));
    setHostSettings(workspace.project, { editor: this.settings, folders });
    return workspace;
  }

  private workspaceFor(path: string): Workspace {
    return this.inside.covers(path) ? this.inside : this.outside;
  }

  private passOnSettings(workspace: Workspace): void {
    const folders = workspace === this.inside ? [...this.folders] : undefined;
    setHostSettings(workspace.project, { editor: this.settings, folders });
  }
}

export function putDocument(place: Required<Place>): void {
  // Some clients leave the byte-order mark in the text. A space keeps every position as the client counts it.
  place.workspace.setBuffer(place.path, place.document.getText().replace(/^\ufeff/, " "), kindOf(place));
}

/** The same for all spellings of a URI. */
export function keyOf(uri: string): string {
  return pathOf(uri) ?? uri;
}

/** The name decides where it can: a Gradle script is not a source file, whatever the editor calls its language. */
function kindOf({ path, document: { languageId } }: Required<Place>): FileKind | undefined {
  return fileKindOf(path) ?? (languageId === "kotlin" || languageId === "java" ? languageId : undefined);
}

/** Whether the workspace leaves the file out for where it lies: it is ignored, excluded or build output. */
async function isPassedOver({ workspace, path }: Place): Promise<boolean> {
  if (workspace.project.file(path) || !workspace.covers(path)) return false;
  const text = readText(path);
  if (typeof text !== "string" || !isOfUse(path, text)) return false;
  // It may only be new, with the watcher's word still to come.
  await workspace.refresh([path]);
  return !workspace.project.file(path);
}

function excludesOf(settings: unknown): string {
  return JSON.stringify(typeof settings === "object" && settings && "exclude" in settings ? settings.exclude : []);
}
