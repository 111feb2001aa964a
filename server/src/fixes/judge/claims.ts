import { relativesOf } from "../../resolve/uses/overrides";
import type { ClassSymbol, DeclarationSymbol } from "../../store/symbols";
import type { Change, Fix } from "../fix";

/**
 * The names that the verdict on a fix rests on. Each fix is judged alone, so two that share a claim, as do two
 * namesakes that would get the same overload, must not be applied together.
 */
export function claimsOf({ effect = [] }: Fix): string[] {
  return effect.flatMap(claimsOfChange);
}

function claimsOfChange(change: Change): string[] {
  if (change.kind === "retargeted" || change.kind === "instantiable") return [];
  if (change.kind === "opened") return change.symbols.flatMap((symbol) => claimsOn(symbol, symbol.name));
  return claimsOn(change.symbol, change.kind === "added" && change.isWritten ? change.name : change.symbol.name);
}

function claimsOn(symbol: DeclarationSymbol, name: string): string[] {
  const home = symbol.kind === "class" ? symbol : symbol.owner;
  if (!home) return [`${symbol.file.packageName} ${name}`];
  const isInherited = symbol.kind === "function" || symbol.kind === "property";
  // A companion's member may have a static twin in the class around it.
  const classes: (ClassSymbol | undefined)[] = isInherited ? [home, home.owner, ...relativesOf(home)] : [home];
  return classes.flatMap((each) => (each ? `${each.id} ${name}` : []));
}
