import type { Parser } from "../syntax/parser";
import { fileKindOf, ProjectFile, SourceFile, type FileKind } from "./files";
import { isTracking, KeyedSignals, Signal } from "./memo";
import { PackageTable } from "./packages";
import { WordIndex } from "./word-index";
import { hashesOf } from "./words";

/** Told of each change: `before` is absent for a new file, and `after` for a removed one. */
export type ChangeListener = (before: ProjectFile | undefined, after: ProjectFile | undefined) => void;

/**
 * The files of a workspace. It does no I/O: a host, or a test, hands it each file's text.
 * What a `memoize`d computation reads from it is tracked, so that the computation is redone after a change.
 */
export class Project {
  /** Never fires. It lets the project be a key of `memoize`. */
  readonly lifetime = new Signal();
  readonly packages = new PackageTable();
  /** What is read from it is not tracked. Only an index that follows changes by itself should ask it. */
  readonly words = new WordIndex();
  private readonly files = new Map<string, ProjectFile>();
  private readonly filesByKind = new Map<FileKind, Map<string, ProjectFile>>();
  /** The answers of `filesOfKind` since the last change. */
  private readonly sorted = new Map<string, readonly ProjectFile[]>();
  private readonly pathSignals = new KeyedSignals();
  private readonly kindSignals = new KeyedSignals();
  private readonly wordSignals = new KeyedSignals();
  private readonly listeners: ChangeListener[] = [];

  constructor(readonly parser: Parser) {}

  /** Adds or replaces a file. `kind` is for a path that does not tell, such as an untitled buffer's. */
  setFile(path: string, text: string, kind = this.files.get(path)?.kind ?? fileKindOf(path)): ProjectFile | undefined {
    if (!kind) return undefined;
    const before = this.files.get(path);
    if (before?.text === text && before.kind === kind) return before;
    const isSource = kind === "kotlin" || kind === "java";
    const after = isSource ? new SourceFile(this, path, kind, text) : new ProjectFile(this, path, kind, text);
    this.change(path, before, after);
    return after;
  }

  removeFile(path: string): void {
    const before = this.files.get(path);
    if (before) this.change(path, before, undefined);
  }

  file(path: string): ProjectFile | undefined {
    this.pathSignals.read(path);
    return this.files.get(path);
  }

  source(path: string): SourceFile | undefined {
    const file = this.file(path);
    return file instanceof SourceFile ? file : undefined;
  }

  /** In path order. The caller comes to depend on every file of these kinds: for sources, prefer a `factIndex`. */
  filesOfKind(...kinds: FileKind[]): readonly ProjectFile[] {
    for (const kind of kinds) this.kindSignals.read(kind);
    const files =
      this.sorted.get(kinds.join()) ??
      kinds.flatMap((kind) => [...(this.filesByKind.get(kind)?.values() ?? [])]).sort(byPath);
    this.sorted.set(kinds.join(), files);
    return files;
  }

  /** Every Kotlin and Java file, in path order. */
  sources(): SourceFile[] {
    return this.filesOfKind("kotlin", "java").filter((file) => file instanceof SourceFile);
  }

  /** The Kotlin and Java files that mention any of the names, in path order. The caller depends on those that do or come to. */
  sourcesMentioning(...names: string[]): SourceFile[] {
    // A file that mentions a name has each of its words, so one of them will do.
    for (const name of names) this.wordSignals.read(String(hashesOf(name).at(-1) ?? ANY_WORD));
    return [...new Set(names.flatMap((name) => this.words.filesMentioning(name)))].sort(byPath);
  }

  /** A second project that keeps the same files, and shares their parses. Its settings and its results are its own. */
  createMirror(): Project {
    const mirror = new Project(this.parser);
    this.observe((before, after) => {
      const path = after?.path ?? before?.path ?? "";
      const twin =
        after instanceof SourceFile
          ? new SourceFile(mirror, path, after.language, after.text, after)
          : after && new ProjectFile(mirror, path, after.kind, after.text, after);
      mirror.exchange(path, mirror.files.get(path), twin);
    });
    return mirror;
  }

  /** The listener's reads are its own business to track. */
  onChange(listener: ChangeListener): void {
    this.listeners.push(listener);
  }

  /** Calls the listener for each file there is, and then for each change. */
  observe(listener: ChangeListener): void {
    this.onChange(listener);
    for (const file of this.files.values()) listener(undefined, file);
  }

  private change(path: string, before: ProjectFile | undefined, after: ProjectFile | undefined): void {
    if (!isTracking()) throw new Error(`${path} changed after tracking had stopped`);
    this.exchange(path, before, after);
  }

  private exchange(path: string, before: ProjectFile | undefined, after: ProjectFile | undefined): void {
    this.sorted.clear();
    if (before) {
      this.files.delete(path);
      this.filesByKind.get(before.kind)?.delete(path);
      if (before instanceof SourceFile) {
        this.packages.remove(before);
        this.words.remove(before);
      }
      before.lifetime.changed();
      this.kindSignals.changed(before.kind);
    }
    if (after) {
      this.files.set(path, after);
      const ofKind = this.filesByKind.get(after.kind) ?? new Map<string, ProjectFile>();
      this.filesByKind.set(after.kind, ofKind.set(path, after));
      if (after instanceof SourceFile) {
        this.packages.add(after);
        this.words.add(after);
      }
      this.kindSignals.changed(after.kind);
    }
    this.pathSignals.changed(path);
    for (const file of [before, after]) if (file instanceof SourceFile) this.signalWordsOf(file);
    for (const listener of this.listeners) listener(before, after);
  }

  private signalWordsOf(file: SourceFile): void {
    if (this.wordSignals.isUnread) return;
    this.wordSignals.changed(String(ANY_WORD));
    for (const hash of file.words.slots) if (hash !== 0) this.wordSignals.changed(String(hash));
  }
}

/** For a name with no ASCII word in it, which may stand in any file. No word has this hash. */
const ANY_WORD = 0;

/** Results are put in path order so that they do not depend on the order in which files arrived. */
export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

/** State that lasts as long as a project does, made on first use. */
export function perProject<State>(create: (project: Project) => State): (project: Project) => State {
  const states = new WeakMap<Project, State>();
  return (project) => {
    let state = states.get(project);
    if (state === undefined) states.set(project, (state = create(project)));
    return state;
  };
}
