/** The code that names something, found without a pass over a whole large file for each name. */
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { MultiMap } from "../../store/multi-map";
import { withNested, type ClassSymbol, type DeclarationSymbol } from "../../store/symbols";
import { sitesOf, type Site } from "../code-walk";

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

/** Up to this length, a scan for each name costs less than an index of the file's words. */
const LONGEST_SCANNED = 20_000;

/** Every expression in those stretches of code that hold one of the names and pass the filter. */
export function* sitesNaming(
  file: SourceFile,
  names: readonly string[],
  filter: (code: string) => boolean = () => true,
): Generator<Site> {
  const wanted = (code: string) => names.some((name) => code.includes(name)) && filter(code);
  const words = names.flatMap((name) => name.match(WORD)?.[0] ?? []);
  const isIndexed = file.isParsed && file.text.length > LONGEST_SCANNED && words.length === names.length;
  if (!isIndexed && !wanted(file.text)) return;
  const holders = isIndexed
    ? new Set(words.flatMap((word) => [...holdersByWord(file).get(word)]))
    : withNested(file.symbols);
  for (const holder of holders) yield* sitesOf(holder, wanted);
}

const holdersByWord = memoize((file: SourceFile) => {
  const holders = new MultiMap<string, DeclarationSymbol>();
  for (const symbol of withNested(file.symbols)) {
    // The filter sees each stretch of code, and by refusing them all has none parsed.
    const note = (code: string) => {
      for (const word of code.match(WORD) ?? []) holders.add(word, symbol);
      return false;
    };
    sitesOf(symbol, note).next();
  }
  return holders;
});

/** The class's own members of this name. */
export function ownMembersNamed(owner: ClassSymbol, name: string): DeclarationSymbol[] {
  return [...membersByName(owner).get(name)];
}

const membersByName = memoize((owner: ClassSymbol) => {
  const members = new MultiMap<string, DeclarationSymbol>();
  for (const member of owner.members) members.add(member.name, member);
  return members;
});
