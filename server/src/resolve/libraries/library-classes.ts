/**
 * The classes of the JDK, of Kotlin's standard library and of some popular libraries: what needs no import, and what a star import brings.
 * The table is generated; see docs/development/model.md.
 */
import type { Type } from "../../store/types";
import table from "./library-classes.json";
import { entryIn, hasWord, tableType } from "./tables";

/** In order of precedence. */
const DEFAULT_IMPORTS = [
  "kotlin",
  "kotlin.annotation",
  "kotlin.collections",
  "kotlin.comparisons",
  "kotlin.io",
  "kotlin.ranges",
  "kotlin.sequences",
  "kotlin.text",
  "kotlin.jvm",
  "java.lang",
];

/** The compiler makes these up, for any arity. */
const FUNCTION_INTERFACES = /^kotlin\.(Function|reflect\.K(Suspend)?Function)\d+$/;

const splitPackages = new Map<string, ReadonlySet<string>>();

/** A package's simple names, an interface's followed by `*`. Another release of a library may have further ones. */
function namesIn(packageName: string): ReadonlySet<string> | undefined {
  const known = splitPackages.get(packageName);
  if (known) return known;
  const words = entryIn(table.packages, packageName) ?? entryIn(table.libraryPackages, packageName);
  if (words !== undefined) splitPackages.set(packageName, new Set(words.split(" ")));
  return splitPackages.get(packageName);
}

/** The class that a simple name means in Kotlin with no import of its own, unless one of these star imports outranks it. */
export function kotlinDefaultImport(name: string, starImports: readonly string[] = []): string | undefined {
  const packageName = DEFAULT_IMPORTS.find((each) => standardPackageHas(each, name));
  if (!packageName) return undefined;
  // A rival is a package with a class of its own for the name, as `jakarta.persistence` has a `Transient`.
  const rival = starImports.find((each) => hasWord(entryIn(table.rivals, name), each));
  return `${rival ?? packageName}.${name}`;
}

/** Undefined where the package is not known in full and is not known to have the class. */
export function standardPackageHas(packageName: string, name: string): boolean | undefined {
  const names = namesIn(packageName);
  if (!names) return undefined;
  if (names.has(name) || names.has(`${name}*`)) return true;
  if (name.includes("Function") && FUNCTION_INTERFACES.test(`${packageName}.${name}`)) return true;
  return Object.hasOwn(table.packages, packageName) ? false : undefined;
}

/** What a library's type alias stands for, such as `java.util.ArrayList` for `kotlin.collections.ArrayList`. */
export function standardAliasTarget(qualifiedName: string): string | undefined {
  return entryIn(table.aliases, qualifiedName);
}

/** Undefined for a class that is not in the table. */
export function isLibraryInterface(qualifiedName: string): boolean | undefined {
  const dot = qualifiedName.lastIndexOf(".");
  const names = namesIn(qualifiedName.slice(0, dot));
  const name = qualifiedName.slice(dot + 1);
  if (names?.has(`${name}*`) || FUNCTION_INTERFACES.test(qualifiedName)) return true;
  return names?.has(name) ? false : undefined;
}

/** What a function that is named like a class returns, as `Job()` does a `CompletableJob`. Undefined for any other name. */
export function libraryFactoryResult(qualifiedName: string): Type | undefined {
  const result = entryIn(table.factories, qualifiedName);
  return result === undefined ? undefined : tableType(result);
}

/** What a library's value class wraps. */
export function libraryValueClass(qualifiedName: string): Type | undefined {
  const wrapped = entryIn(table.valueClasses, qualifiedName);
  return wrapped === undefined ? undefined : tableType(wrapped);
}
