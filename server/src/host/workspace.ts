import { posix } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { isExcluded } from "../config/settings";
import { fileKindOf, SETTINGS_FILE_NAME, type FileKind, type ProjectFile } from "../store/files";
import { byPath, type Project } from "../store/project";
import { isBuildFileName, possibleOutputAround } from "./build-output";
import { Discovery } from "./discovery";
import { readText, sizeLimitOf, tooLarge, typeOfPath } from "./disk";
import { isOfUse, shapesBuild } from "./file-filter";
import { isWithin, parentOf, PathSet, toProjectPath } from "./paths";
import { rootsAround } from "./project-root";

export interface SkippedPath {
  path: string;
  reason: string;
}

export type ProgressListener = (done: number, total: number) => void;

/** How long loading may keep a request waiting. */
const SLICE_MS = 10;

/**
 * Keeps a `Project` equal to what is on disk, with unsaved buffers laid over it. The asynchronous methods
 * work in slices, run one after the other, and turn a bad file into an entry of `skipped`.
 */
export class Workspace {
  /** For each path that was added, what is loaded for its sake. */
  private readonly rootsByPath = new Map<string, string[]>();
  /** What discovery found, whether or not it could be read. */
  private readonly found = new Set<string>();
  private readonly buffers = new Set<string>();
  private readonly skipReasons = new Map<string, string>();
  private queue = Promise.resolve();

  constructor(
    readonly project: Project,
    private readonly workingFolder = toProjectPath("."),
  ) {}

  /** In path order. */
  get skipped(): SkippedPath[] {
    return [...this.skipReasons].map(([path, reason]) => ({ path, reason })).sort(byPath);
  }

  skipReason(path: string): string | undefined {
    return this.skipReasons.get(path);
  }

  /** What was found on disk, whether or not it was kept. */
  paths(): string[] {
    return [...this.found];
  }

  covers(path: string): boolean {
    for (const roots of this.rootsByPath.values()) if (roots.some((root) => isWithin(path, root))) return true;
    return false;
  }

  /** Loads files and folders, and the project around each. */
  add(paths: readonly string[], onProgress?: ProgressListener): Promise<void> {
    return this.enqueue(() => this.addRoots(rootsAround(paths, this.workingFolder), onProgress));
  }

  /** Loads files and folders, and nothing around them. */
  addAlone(paths: readonly string[]): Promise<void> {
    return this.enqueue(() => this.addRoots(new Map(paths.map((path) => [path, [path]]))));
  }

  remove(paths: readonly string[]): Promise<void> {
    return this.enqueue(() => {
      const before = this.roots();
      for (const path of paths) this.rootsByPath.delete(path);
      const after = new Set(this.roots());
      return this.synchronise(before.filter((root) => !after.has(root)));
    });
  }

  /** Catches up with files and folders that were created, changed or deleted. A rename is two paths. */
  refresh(paths: readonly string[], onProgress?: ProgressListener): Promise<void> {
    return this.enqueue(() => {
      const roots = this.roots();
      return this.synchronise(
        paths.map((path) => this.reachOfChange(path, roots)),
        onProgress,
      );
    });
  }

  reload(onProgress?: ProgressListener): Promise<void> {
    return this.enqueue(() => this.synchronise(this.roots(), onProgress));
  }

  /** From now until `closeBuffer`, this text stands for the file. `kind` is for a path that does not tell. */
  setBuffer(path: string, text: string, kind: FileKind | undefined = fileKindOf(path)): ProjectFile | undefined {
    this.buffers.add(path);
    if (!isOfUse(path, text, kind)) this.drop(path);
    else if (text.length > sizeLimitOf(path)) this.drop(path, tooLarge(sizeLimitOf(path)));
    else return this.keep(path, text, kind);
    return undefined;
  }

  closeBuffer(path: string): void {
    if (!this.buffers.delete(path)) return;
    if (this.found.has(path)) this.read(path);
    else this.drop(path);
  }

  private addRoots(added: ReadonlyMap<string, string[]>, onProgress?: ProgressListener): Generator<void> {
    const known = new Set(this.roots());
    for (const [path, roots] of added) this.rootsByPath.set(path, roots);
    return this.synchronise(
      this.roots().filter((root) => !known.has(root)),
      onProgress,
    );
  }

  /** Outermost first, so that a root inside another is mostly found already walked. */
  private roots(): string[] {
    const depthOf = (root: string) => (posix.dirname(root) + (root.endsWith(SETTINGS_FILE_NAME) ? "" : "/")).length;
    return [...new Set([...this.rootsByPath.values()].flat())].sort((a, b) => depthOf(a) - depthOf(b));
  }

  /** A file that decides what is discovered changes its whole folder. A build file does so by coming or going. */
  private reachOfChange(path: string, roots: readonly string[]): string {
    const root = roots.find((each) => isWithin(path, each));
    const output = root === undefined ? undefined : possibleOutputAround(path, root);
    if (output !== undefined) return output;
    const name = posix.basename(path);
    const shapesDiscovery =
      name === ".gitignore" ||
      name === SETTINGS_FILE_NAME ||
      (isBuildFileName(name) && this.found.has(path) !== (typeOfPath(path) === "file"));
    return shapesDiscovery ? (parentOf(path) ?? path) : path;
  }

  private *synchronise(paths: readonly string[], onProgress?: ProgressListener): Generator<void> {
    const changed = new PathSet(paths);
    const stale = yield* this.knownWithin(paths, changed);
    for (const path of stale) {
      // An unreadable folder is judged anew, and the excludes of a deleted settings file must not shape the walk.
      if (!this.found.has(path) || (fileKindOf(path) === "settings" && !typeOfPath(path))) this.forget(path);
    }
    const discovery = new Discovery(changed, {
      onSettingsFile: (path) => this.read(path),
      onUnreadableFolder: (path, reason) => this.skipReasons.set(path, reason),
      isExcluded: (path) => isExcluded(this.project, path) && !shapesBuild(path),
    });
    for (const root of this.roots()) yield* discovery.walk(root);
    for (const path of stale) {
      if (this.found.has(path) && !discovery.files.has(path)) this.forget(path);
      yield;
    }
    let done = 0;
    for (const path of discovery.files) {
      this.found.add(path);
      this.read(path);
      onProgress?.(++done, discovery.files.size);
      yield;
    }
  }

  /** A saved file, the usual change, needs no look at the others. */
  private *knownWithin(paths: readonly string[], changed: PathSet): Generator<void, readonly string[]> {
    if (paths.every((path) => this.found.has(path))) return paths;
    const known: string[] = [];
    for (const path of [...this.found, ...this.skipReasons.keys()]) {
      if (changed.covers(path)) known.push(path);
      yield;
    }
    return known;
  }

  private read(path: string): void {
    if (this.buffers.has(path)) return;
    const result = readText(path);
    if (typeof result === "string") {
      if (isOfUse(path, result)) this.keep(path, result, fileKindOf(path));
      else this.drop(path);
    } else {
      const isWorthTelling = !result.missing && isOfUse(path, result.head ?? "");
      this.drop(path, isWorthTelling ? result.reason : undefined);
    }
  }

  private forget(path: string): void {
    this.found.delete(path);
    if (!this.buffers.has(path)) this.drop(path);
  }

  private keep(path: string, text: string, kind: FileKind | undefined): ProjectFile | undefined {
    this.skipReasons.delete(path);
    return this.project.setFile(path, text, kind);
  }

  private drop(path: string, reason?: string): void {
    this.project.removeFile(path);
    if (reason === undefined) this.skipReasons.delete(path);
    else this.skipReasons.set(path, reason);
  }

  private enqueue(start: () => Generator<void>): Promise<void> {
    const task = this.queue.then(() => runInSlices(start()));
    this.queue = task.catch(() => undefined);
    return task;
  }
}

async function runInSlices(steps: Generator<void>): Promise<void> {
  let deadline = performance.now() + SLICE_MS;
  while (!steps.next().done) {
    if (performance.now() < deadline) continue;
    await nextTurn();
    deadline = performance.now() + SLICE_MS;
  }
}
