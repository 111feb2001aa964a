import { distance } from "fastest-levenshtein";

/** The name that the text is most likely a slip for: within an edit per three letters, or the only one that holds it. */
export function closestTo<Name extends string>(text: string, names: readonly Name[]): Name | undefined {
  const plain = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, "");
  const typed = plain(text.slice(0, 100));
  const [nearest] = names
    .map((name) => ({ name, edits: distance(typed, plain(name)) }))
    .filter(({ name, edits }) => edits <= Math.ceil(plain(name).length / 3))
    .sort((a, b) => a.edits - b.edits);
  const overlapping = names.filter((name) => plain(name).includes(typed) || typed.includes(plain(name)));
  return nearest?.name ?? (typed.length >= 3 && overlapping.length === 1 ? overlapping[0] : undefined);
}
