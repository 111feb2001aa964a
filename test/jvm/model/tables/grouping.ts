/** The tables are JSON with few, long strings, which cost next to nothing until they are split. */
export function groupWords(pairs: Iterable<readonly [group: string, word: string]>): Record<string, string> {
  const groups = new Map<string, Set<string>>();
  for (const [group, word] of pairs) groups.set(group, (groups.get(group) ?? new Set()).add(word));
  return sortedObject([...groups].map(([group, words]) => [group, [...words].sort().join(" ")]));
}

export function sortedObject<Value>(entries: Iterable<readonly [string, Value]>): Record<string, Value> {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : Number(a > b))));
}

export function splitName(qualifiedName: string): [packageName: string, simpleName: string] {
  const dot = qualifiedName.lastIndexOf(".");
  return [qualifiedName.slice(0, dot), qualifiedName.slice(dot + 1)];
}
