/** The frameworks that call an annotated method by Java reflection, and so reject its parameters or lose their defaults. */
import { FRAMEWORKS } from "..";
import type { FunctionSymbol } from "../../store/symbols";
import type { LostDefault } from "../common/lost-default";

export function lostDefaultOf(symbol: FunctionSymbol): LostDefault | undefined {
  for (const framework of FRAMEWORKS) {
    const lost = framework.lostDefaultOf?.(symbol);
    if (lost) return lost;
  }
  return undefined;
}
