/**
 * What is known of the members of the JDK's and the standard library's most used classes.
 * The table is generated; see docs/development/model.md.
 */
import type { Truth } from "../../builds/facts";
import { UNKNOWN_TYPE, type Type } from "../../store/types";
import table from "./library-members.json";
import { entryIn, hasWord, tableType } from "./tables";

export interface MemberUse {
  /** A qualified name; absent for a top-level function. */
  receiver?: string;
  name: string;
  isCall: boolean;
  /** Reached through the class's name: a Java static, or a member of an object or a companion. */
  isStatic?: boolean;
}

/** The class that all overloads of a member or a standard extension return, without type arguments. */
export function libraryResultOf({ receiver = "", name, isCall, isStatic }: MemberUse): Type {
  const keys = [`${isStatic ? "::" : ""}${name}${isCall ? "()" : ""}`];
  // Kotlin reads a Java getter as a property.
  if (!isCall && !isStatic && receiver.startsWith("java.")) {
    keys.push(/^is[A-Z]/.test(name) ? `${name}()` : `get${name.charAt(0).toUpperCase()}${name.slice(1)}()`);
  }
  const receivers = new Set([receiver]);
  for (const each of receivers)
    for (const supertype of entryIn(table.supertypes, each)?.split(" ") ?? []) receivers.add(supertype);
  // The results are by receiver, then by result. The empty receiver holds the functions that need no import.
  const [nearest] = [...receivers].flatMap((each) =>
    Object.entries(entryIn<Record<string, string>>(table.results, each) ?? {}).filter(([, members]) =>
      keys.some((key) => hasWord(members, key)),
    ),
  );
  return nearest ? tableType(nearest[0]) : UNKNOWN_TYPE;
}

/**
 * `method` is a name and a number of parameters: `loadClass/2`. The answer is unknown where such overloads differ,
 * and undefined for a class whose methods are not in the table.
 */
export function isProtectedInLibrary(className: string, method: string): Truth | undefined {
  if (hasWord(entryIn(table.partlyProtectedMethods, className), method)) return "unknown";
  const methods = entryIn(table.protectedMethods, className);
  if (methods === undefined) return undefined;
  return hasWord(methods, method) ? "yes" : "no";
}

/** Whether the table speaks of all that can be overridden in the class. */
export function hasMethodsListed(className: string): boolean {
  return entryIn(table.protectedMethods, className) !== undefined;
}

/** Whether the method is declared to return one of the class's type parameters. */
export function hasGenericResultInLibrary(className: string, method: string): boolean {
  return hasWord(entryIn(table.genericResults, className), method);
}

/** Whether the method is declared to return `Integer` or another box. */
export function hasBoxedResultInLibrary(className: string, method: string): boolean {
  return hasWord(entryIn(table.boxedResults, className), method);
}
