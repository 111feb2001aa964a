/** Declarations by name, so that a look-up does not cost as much as its class or file is long. */
import { groupBy } from "../group-by";
import { SourceFile } from "../store/files";
import { memoize } from "../store/memo";
import type { ClassSymbol, DeclarationSymbol } from "../store/symbols";

const byName = memoize((holder: ClassSymbol | SourceFile) =>
  groupBy(holder instanceof SourceFile ? holder.symbols : holder.members, ({ name }) => name),
);

/** Those that the class, or the file at its top level, declares itself. */
export function declaredNamed(holder: ClassSymbol | SourceFile, name: string): readonly DeclarationSymbol[] {
  return byName(holder).get(name) ?? [];
}

/** The declaration, and those of its name beside it. */
export function namesakesOf({ owner, file, name }: DeclarationSymbol): readonly DeclarationSymbol[] {
  return declaredNamed(owner ?? file, name);
}
