/** Reads the generated tables where they lie, so that loading one builds nothing. */
import { libraryType, UNKNOWN_TYPE, withNullability, type Type } from "../../store/types";

/** The key may be any name from a user's source, such as `constructor`. */
export function entryIn<Value>(table: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export function hasWord(words: string | undefined, word: string): boolean {
  return words !== undefined && words.includes(word) && ` ${words} `.includes(` ${word} `);
}

/** A type as the tables spell it: a qualified name, and `?` where it is nullable. `?` alone is one that varies. */
export function tableType(spelling: string): Type {
  if (spelling === "?") return UNKNOWN_TYPE;
  return withNullability(libraryType(spelling.replace(/\?$/, "")), spelling.endsWith("?"));
}
