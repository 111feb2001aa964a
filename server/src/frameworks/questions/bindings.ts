/** Which frameworks build or read the objects of a class, and on what evidence. */
import { FRAMEWORKS } from "..";
import type { ClassSymbol } from "../../store/symbols";
import type { Binding } from "../common/mapper";
import type { Framework } from "../framework";
import { handoversInto } from "./handovers";

export function bindingsOf(symbol: ClassSymbol): (Binding & { framework: Framework })[] {
  const handovers = handoversInto(symbol.file).filter(({ target }) => target === symbol);
  return FRAMEWORKS.flatMap((framework) =>
    [...handovers.filter(({ mapper }) => mapper === framework.mapper), ...(framework.bindingsOf?.(symbol) ?? [])].map(
      (binding) => ({ ...binding, framework }),
    ),
  );
}
