import type { SourceFile } from "./files";
import { hashesOf } from "./words";

const BUCKETS = 1 << 16;
/** Files that came since the table was built are searched one by one, until they are this share of all. */
const MAX_CHANGED_SHARE = 1 / 16;
const MIN_CHANGES_TO_REBUILD = 256;

/** Which source files have a word, with no look at the others. It is built when first asked. */
export class WordIndex {
  /** The files at the last build. One that has gone since leaves a hole. */
  private listed: (SourceFile | undefined)[] = [];
  private readonly positions = new Map<SourceFile, number>();
  private readonly unlisted = new Set<SourceFile>();
  /** `postings` from `starts[b]` up to `starts[b + 1]` are the positions of the files with a word in bucket `b`. */
  private starts = new Int32Array(0);
  private postings = new Int32Array(0);

  get fileCount(): number {
    return this.positions.size + this.unlisted.size;
  }

  add(file: SourceFile): void {
    this.unlisted.add(file);
  }

  remove(file: SourceFile): void {
    const position = this.positions.get(file);
    if (position !== undefined) this.listed[position] = undefined;
    this.positions.delete(file);
    this.unlisted.delete(file);
  }

  /** Those for which `mentions(name)` holds, in no particular order. */
  filesMentioning(name: string): SourceFile[] {
    if (this.unlisted.size > Math.max(MIN_CHANGES_TO_REBUILD, this.positions.size * MAX_CHANGED_SHARE)) this.rebuild();
    const found = [...this.unlisted].filter((file) => file.mentions(name));
    for (const position of this.candidatesFor(name)) {
      const file = this.listed[position];
      if (file && file !== found.at(-1) && file.mentions(name)) found.push(file);
    }
    return found;
  }

  /** Ascending, and perhaps repeated. The name's rarest word decides; one with no word may stand in any file. */
  private candidatesFor(name: string): Iterable<number> {
    const lists = hashesOf(name).map((hash) =>
      this.postings.subarray(this.starts[bucketOf(hash)], this.starts[bucketOf(hash) + 1]),
    );
    return lists.sort((a, b) => a.length - b.length)[0] ?? this.listed.keys();
  }

  /** A counting sort of every file's words by bucket. */
  private rebuild(): void {
    const files = [...this.positions.keys(), ...this.unlisted];
    const starts = new Int32Array(BUCKETS + 1);
    for (const file of files) countWords(file.words.slots, starts);
    for (let bucket = 1; bucket <= BUCKETS; bucket++)
      starts[bucket] = (starts[bucket] ?? 0) + (starts[bucket - 1] ?? 0);
    const postings = new Int32Array(starts[BUCKETS] ?? 0);
    const next = starts.slice();
    files.forEach((file, position) => {
      this.positions.set(file, position);
      postWords(file.words.slots, position, next, postings);
    });
    this.unlisted.clear();
    this.listed = files;
    this.starts = starts;
    this.postings = postings;
  }
}

function countWords(slots: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < slots.length; i++) {
    const hash = slots[i] ?? 0;
    if (hash !== 0) counts[bucketOf(hash) + 1] = (counts[bucketOf(hash) + 1] ?? 0) + 1;
  }
}

function postWords(slots: Int32Array, position: number, next: Int32Array, postings: Int32Array): void {
  for (let i = 0; i < slots.length; i++) {
    const hash = slots[i] ?? 0;
    if (hash === 0) continue;
    const at = next[bucketOf(hash)] ?? 0;
    postings[at] = position;
    next[bucketOf(hash)] = at + 1;
  }
}

function bucketOf(hash: number): number {
  return (hash ^ (hash >>> 16)) & (BUCKETS - 1);
}
