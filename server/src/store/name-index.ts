import { NONE } from "../syntax/none";
import { EntryTable, type Entry, type FactIndex } from "./entry-table";
import { SourceFile } from "./files";
import { internalError } from "./internal-error";
import { isTracking, KeyedSignals } from "./memo";
import { perProject, type Project } from "./project";

type Collect<Value> = (file: SourceFile) => (readonly [name: string, value: Value])[];

/**
 * An index of what files say about names that stand in their own text, such as "this class extends `Base`". `collect`
 * may look at its file alone. So a look-up reads only the files that mention the name, and an edit disturbs only
 * those who looked up a name whose values it changes.
 */
export function nameIndex<Value>(collect: Collect<Value>): FactIndex<Value> {
  const indexOf = perProject((project) => new NameIndex(project, collect));
  return (project, name) => indexOf(project).lookUp(name);
}

/** Typing asks for ever new names. */
const MAX_REMEMBERED_NAMES = 20_000;
const SHARE_WORTH_READING_ALL = 1 / 8;

class NameIndex<Value> {
  private readonly byName = new EntryTable<Value>();
  private readonly byFile = new Map<SourceFile, readonly Entry<Value>[]>();
  /** The names for which every file that mentions them has been read. */
  private readonly complete = new Set<string>();
  private hasReadAll = false;
  private readonly signals = new KeyedSignals();

  constructor(
    private readonly project: Project,
    private readonly collect: Collect<Value>,
  ) {
    project.onChange((before, after) => {
      const removed = before instanceof SourceFile ? this.remove(before) : [];
      // An earlier listener may have looked a name up, and so read the new file already.
      const added = after instanceof SourceFile ? (this.byFile.get(after) ?? this.add(after)) : [];
      const isSame = (entry: Entry<Value>, i: number) => entry.key === added[i]?.key && entry.value === added[i].value;
      if (removed.length === added.length && removed.every(isSame)) return;
      for (const { key } of [...removed, ...added]) this.signals.changed(key);
    });
  }

  lookUp(name: string): readonly Value[] {
    if (!this.hasReadAll && !this.complete.has(name)) this.readFilesFor(name);
    this.signals.read(name);
    return this.byName.valuesOf(name);
  }

  private readFilesFor(name: string): void {
    if (this.complete.size >= MAX_REMEMBERED_NAMES) this.complete.clear();
    this.complete.add(name);
    const { words } = this.project;
    // No editor waits for a run that tracks nothing, and one that has come this far will ask about every file.
    this.hasReadAll = !isTracking() && this.byFile.size > words.fileCount * SHARE_WORTH_READING_ALL;
    for (const file of this.hasReadAll ? this.project.sources() : words.filesMentioning(name)) {
      if (!this.byFile.has(file)) this.add(file);
    }
  }

  private add(file: SourceFile): readonly Entry<Value>[] {
    let entries: readonly Entry<Value>[] = NONE;
    try {
      const pairs = this.collect(file);
      if (pairs.length > 0) entries = pairs.map(([key, value]) => ({ path: file.path, key, value }));
    } catch (error) {
      file.failure = internalError(error);
    }
    this.byFile.set(file, entries);
    for (const entry of entries) this.byName.add(entry);
    return entries;
  }

  private remove(file: SourceFile): readonly Entry<Value>[] {
    const entries = this.byFile.get(file) ?? [];
    this.byFile.delete(file);
    for (const entry of entries) this.byName.delete(entry);
    return entries;
  }
}
