import { ASTERISK, detached, isLineEnd, isSpace, SLASH } from "../syntax/lexical/characters";
import { codeUnitsOf } from "../syntax/lexical/code-units";

/**
 * Sets of words, kept as hashes, to ask cheaply whether a file could concern a rule. A word is a run of ASCII
 * letters, digits and `_`, wherever it stands. A collision costs only a needless parse.
 */
const WORD_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));

/** Shared between calls: a table for dropping repeats, which stays a quarter full at most, and the hashes in it. */
const SCRATCH_SIZE = 4096;
let seen = new Int32Array(SCRATCH_SIZE);
let distinct = new Int32Array(SCRATCH_SIZE / 4);

export class WordSet {
  /** An open-addressing table, in which 0 is an empty slot. */
  private constructor(readonly slots: Int32Array) {}

  static of(text: string): WordSet {
    return WordSet.collected(collectDistinct(text, 0));
  }

  /** Of a whole Kotlin or Java file. It leaves out the block comments that can be told without a lexer. */
  static ofSource(text: string): WordSet {
    // Only in a raw string or a text block can a line start with a `/*` that opens no comment.
    const rawString = text.indexOf('"""');
    return WordSet.collected(collectDistinct(text, rawString < 0 ? text.length : rawString));
  }

  private static collected(count: number): WordSet {
    const slots = new Int32Array(2 ** Math.ceil(Math.log2(1 + count * 1.25)));
    for (let i = 0; i < count; i++) claimSlot(slots, distinct[i] ?? 0);
    if (seen.length > SCRATCH_SIZE) resizeScratch(SCRATCH_SIZE, 0);
    else seen.fill(0);
    return new WordSet(slots);
  }

  /** Whether each word of a name is in the set. Most names are one word; one with no ASCII in it has none. */
  hasWordsOf(name: string): boolean {
    const hashes = hashesOf(name);
    for (let i = 0; i < hashes.length; i++) if (!this.has(hashes[i] ?? 0)) return false;
    return true;
  }

  hasAny(other: WordSet): boolean {
    if (other.slots.length > this.slots.length) return other.hasAny(this);
    const { slots } = other;
    for (let i = 0; i < slots.length; i++) {
      const hash = slots[i] ?? 0;
      if (hash !== 0 && this.has(hash)) return true;
    }
    return false;
  }

  private has(hash: number): boolean {
    return this.slots[slotFor(this.slots, hash)] === hash;
  }
}

const hashesByName = new Map<string, readonly number[]>();
/** Typing asks for ever new names. */
const MAX_REMEMBERED_NAMES = 10_000;

/** Of each word in a name. They are remembered, as one name is put to many files. */
export function hashesOf(name: string): readonly number[] {
  let hashes = hashesByName.get(name);
  if (!hashes) {
    if (hashesByName.size >= MAX_REMEMBERED_NAMES) hashesByName.clear();
    hashes = (name.match(/\w+/g) ?? []).map(hashOfWord).filter((hash) => hash !== 0);
    hashesByName.set(detached(name), hashes);
  }
  return hashes;
}

function hashOfWord(word: string): number {
  let hash = 0;
  for (let i = 0; i < word.length; i++) hash = extendHash(hash, word.charCodeAt(i));
  return hash;
}

/** Fills `distinct`, and says how far. Block comments that start a line and end by `skipsCommentsUpTo` are left out. */
function collectDistinct(text: string, skipsCommentsUpTo: number): number {
  const { length } = text;
  const units = codeUnitsOf(text);
  const lastClose = text.lastIndexOf("*/", skipsCommentsUpTo);
  let count = 0;
  for (let i = 0; i < length; i++) {
    let code = units[i] ?? 0;
    if (!isWordCharacter(code)) {
      if (code === SLASH && units[i + 1] === ASTERISK && i < lastClose && startsLine(units, i)) {
        i = text.indexOf("*/", i + 1);
      }
      continue;
    }
    let hash = 0;
    do {
      hash = extendHash(hash, code);
      code = units[++i] ?? 0;
    } while (isWordCharacter(code));
    if (hash === 0 || !claimSlot(seen, hash)) continue;
    distinct[count++] = hash;
    if (count === distinct.length) resizeScratch(seen.length * 2, count);
  }
  return count;
}

function startsLine(units: Uint16Array, offset: number): boolean {
  for (let i = offset - 1; i >= 0 && !isLineEnd(units[i] ?? 0); i--) if (!isSpace(units[i] ?? 0)) return false;
  return true;
}

function resizeScratch(size: number, count: number): void {
  const kept = distinct.subarray(0, count);
  seen = new Int32Array(size);
  distinct = new Int32Array(size / 4);
  distinct.set(kept);
  for (const hash of kept) claimSlot(seen, hash);
}

function isWordCharacter(code: number): boolean {
  return code < 128 && WORD_CHARACTERS[code] === 1;
}

function extendHash(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/** The slot that holds the hash, or the empty one where it would go. */
function slotFor(slots: Int32Array, hash: number): number {
  const mask = slots.length - 1;
  let slot = (hash >>> 8) & mask;
  while (slots[slot] !== 0 && slots[slot] !== hash) slot = (slot + 1) & mask;
  return slot;
}

/** False where the hash is there already. */
function claimSlot(slots: Int32Array, hash: number): boolean {
  const slot = slotFor(slots, hash);
  if (slots[slot] === hash) return false;
  slots[slot] = hash;
  return true;
}
