import type { SourceFile } from "./files";
import { memoize } from "./memo";
import { WordSet } from "./words";

/**
 * The seeds, the files that may use a declaration of theirs, the files that may use one of those, and so on. Code in
 * any other file can get hold of nothing that the seeds declare. It parses nothing, and errs on the side of too many.
 */
export function withDependents(seeds: readonly SourceFile[], all: readonly SourceFile[]): SourceFile[] {
  const found = new Set(seeds);
  for (let latest = seeds; latest.length > 0;) {
    const names = latest.flatMap((file) => file.outline.topLevelNames);
    const words = WordSet.of(names.join(" "));
    const hasWordlessName = names.some((name) => !/\w/.test(name));
    const packages = new Set(latest.map((file) => file.packageName));
    latest = all.filter(
      (file) => !found.has(file) && (hasWordlessName || file.words.hasAny(words)) && maySeeAny(packages, file),
    );
    for (const file of latest) found.add(file);
  }
  return [...found];
}

function maySeeAny(packages: ReadonlySet<string>, file: SourceFile): boolean {
  // Kotlin can import from the default package by a bare name.
  if (packages.has(file.packageName) || packages.has("")) return true;
  return qualifiersIn(file).some((qualifier) => packages.has(qualifier));
}

/** Whatever stands before a dot, and so could be a package: `a` and `a.b` for `a.b.C`. */
const qualifiersIn = memoize((file: SourceFile): string[] => {
  const qualifiers = new Set<string>();
  for (const chain of new Set(
    file.text.replaceAll("`", "").match(/(?<![\w\u0080-\uffff])(?:[\w\u0080-\uffff]+\.)+/g),
  )) {
    for (let dot = chain.indexOf("."); dot >= 0; dot = chain.indexOf(".", dot + 1)) qualifiers.add(chain.slice(0, dot));
  }
  return [...qualifiers];
});
