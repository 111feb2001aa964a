import { EntryTable, type Entry, type FactIndex } from "./entry-table";
import { SourceFile, type FileKind, type ProjectFile } from "./files";
import { internalError } from "./internal-error";
import { Computation, Signal } from "./memo";
import { parseAll } from "./parse-all";
import { perProject, type ChangeListener, type Project } from "./project";
import type { Vocabulary } from "./vocabulary";

export interface IndexSpec<File extends ProjectFile, Value> {
  /** Only files in which it occurs are collected from. */
  vocabulary?: Vocabulary;
  /** A further filter. It may look at the file alone: its text, words and outline. */
  concerns?(file: File): boolean;
  /** Set where `collect` reads only the outline, so that the files are not parsed ahead of it. */
  outlineOnly?: boolean;
  /** Key and value pairs. It may read anything in the project, other indexes included, but not its own index. */
  collect(file: File): Iterable<readonly [key: string, value: Value]>;
}

/**
 * An index of facts that Kotlin and Java files state about things elsewhere, such as "this mapper returns
 * that class". It is built on first use. After an edit, only the files whose `collect` read something that
 * changed are collected again.
 */
export function factIndex<Value>(spec: IndexSpec<SourceFile, Value>): FactIndex<Value> {
  return defineIndex(spec, (file) => file instanceof SourceFile);
}

/** The same over files of other kinds, such as mapper XML. */
export function resourceIndex<Value>(
  kinds: readonly FileKind[],
  spec: Omit<IndexSpec<ProjectFile, Value>, "vocabulary">,
): FactIndex<Value> {
  return defineIndex(spec, (file): file is ProjectFile => kinds.includes(file.kind));
}

function defineIndex<File extends ProjectFile, Value>(
  spec: IndexSpec<File, Value>,
  accepts: (file: ProjectFile) => file is File,
): FactIndex<Value> {
  const indexOf = perProject((project) => new Index(project, spec, accepts));
  return (project, key) => indexOf(project).lookUp(key);
}

class Index<File extends ProjectFile, Value> {
  private readonly entries = new EntryTable<Value>();
  /** The files that pass `concerns`, and in which the vocabulary occurs. */
  private readonly members = new Set<File>();
  private readonly collections = new Map<File, Computation>();
  private readonly pending = new Set<File>();
  private readonly signal = new Signal();
  private names: ReadonlySet<string> | undefined;

  constructor(
    private readonly project: Project,
    private readonly spec: IndexSpec<File, Value>,
    private readonly accepts: (file: ProjectFile) => file is File,
  ) {
    const follow: ChangeListener = (before, after) => {
      if (before && accepts(before)) this.withdraw(before);
      if (after && (spec.vocabulary?.occursIn(after) ?? true)) this.offer(after);
    };
    // With a vocabulary, `followVocabulary` finds the first members.
    if (spec.vocabulary) project.onChange(follow);
    else project.observe(follow);
  }

  lookUp(key: string): readonly Value[] {
    this.followVocabulary();
    this.collectPending();
    this.signal.read();
    return this.entries.valuesOf(key);
  }

  private offer(file: ProjectFile): void {
    if (!this.accepts(file) || this.members.has(file) || this.spec.concerns?.(file) === false) return;
    this.members.add(file);
    this.schedule(file);
  }

  private withdraw(file: File): void {
    if (!this.members.delete(file)) return;
    this.collections.get(file)?.drop();
    this.pending.delete(file);
  }

  private schedule(file: File): void {
    this.pending.add(file);
    this.signal.changed();
  }

  private followVocabulary(): void {
    const { project, spec } = this;
    const names = spec.vocabulary?.namesIn(project);
    if (!names || names === this.names) return;
    this.names = names;
    for (const file of this.members) if (!spec.vocabulary?.occursIn(file)) this.withdraw(file);
    for (const name of names) {
      for (const file of project.words.filesMentioning(name)) if (spec.vocabulary?.occursIn(file)) this.offer(file);
    }
  }

  private collectPending(): void {
    if (this.pending.size === 0) return;
    const files = [...this.pending];
    if (!this.spec.outlineOnly) parseAll(files.filter((file) => file instanceof SourceFile));
    for (const file of files) if (this.pending.delete(file)) this.collect(file);
  }

  private collect(file: File): void {
    const added: Entry<Value>[] = [];
    const collection = new Computation(() => {
      for (const entry of added) this.entries.delete(entry);
      this.collections.delete(file);
      this.schedule(file);
    });
    this.collections.set(file, collection);
    try {
      collection.run(() => {
        for (const [key, value] of this.spec.collect(file)) added.push({ path: file.path, key, value });
      });
    } catch (error) {
      // Else one file would fail the check of whichever other file happened to ask first.
      file.failure = internalError(error);
    }
    for (const entry of added) this.entries.add(entry);
    // It gave nothing, and nothing can change that.
    if (added.length === 0 && collection.inputs.length === 0) this.collections.delete(file);
  }
}
