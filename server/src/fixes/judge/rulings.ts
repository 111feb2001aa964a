import { posix } from "node:path";
import type { ProjectFile } from "../../store/files";
import type { DeclarationSymbol } from "../../store/symbols";
import type { TextEdit } from "../edits/edit";

/** The fix is withheld, it is unsafe, or it needs further edits to do no harm. */
export type Ruling = { reason: string } | { mayChange: string } | { edits: TextEdit[] };

/** Read only up to the first refusal, so a generator should give the cheap ones first. */
export type Rulings = Iterable<Ruling>;

export function fileName({ path }: ProjectFile): string {
  return posix.basename(path);
}

/** In backticks. A constructor goes by its class's name. */
export function quoted(symbol: DeclarationSymbol): string {
  return `\`${symbol.kind === "constructor" ? symbol.owner.name : symbol.name}\``;
}
