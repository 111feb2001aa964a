/** Orders dotted versions by their numbers alone: `2.2.0-RC` counts as `2.2.0`, and `2.2` as `2.2.0`. */
function compareVersions(left: string, right: string): number {
  const [a, b] = [numbersOf(left), numbersOf(right)];
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const difference = (a[i] ?? 0) - (b[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** An unknown version is taken to be the newest, and so is before nothing. */
export function isBefore(version: string | undefined, threshold: string): boolean {
  return version !== undefined && compareVersions(version, threshold) < 0;
}

/** The JVM model asks about the same few versions for every member. */
const parsedVersions = new Map<string, readonly number[]>();

function numbersOf(version: string): readonly number[] {
  const known = parsedVersions.get(version);
  if (known) return known;
  const numbers = (/^\d+(\.\d+)*/.exec(version)?.[0] ?? "").split(".").map(Number);
  parsedVersions.set(version, numbers);
  return numbers;
}
