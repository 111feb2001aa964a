import { NONE } from "../syntax/none";
import { MultiMap } from "./multi-map";
import { byPath, type Project } from "./project";

/** What one file puts into an index. */
export interface Entry<Value> {
  path: string;
  key: string;
  value: Value;
}

/** An index's entries by key. The values come in path order, which is worked out once for each change to a key. */
export class EntryTable<Value> {
  private readonly entries = new MultiMap<string, Entry<Value>>();
  private readonly sorted = new Map<string, readonly Value[]>();

  add(entry: Entry<Value>): void {
    this.entries.add(entry.key, entry);
    this.sorted.delete(entry.key);
  }

  delete(entry: Entry<Value>): void {
    this.entries.delete(entry.key, entry);
    this.sorted.delete(entry.key);
  }

  valuesOf(key: string): readonly Value[] {
    const entries = this.entries.get(key);
    if (entries.size === 0) return NONE;
    const values = this.sorted.get(key) ?? [...entries].sort(byPath).map(({ value }) => value);
    if (entries.size > 1) this.sorted.set(key, values);
    return values;
  }
}

/** The values under a key, in the path order of the files that gave them. */
export type FactIndex<Value> = (project: Project, key: string) => readonly Value[];
