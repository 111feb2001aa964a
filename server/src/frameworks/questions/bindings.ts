/** Which frameworks build or read the objects of a class, and on what evidence. */
import { FRAMEWORKS } from "..";
import type { ClassSymbol } from "../../store/symbols";
import type { Binding, Handover } from "../common/mapper";
import type { Framework } from "../framework";
import { handoversOfClass } from "./handovers";

export interface FrameworkBinding extends Binding, Pick<Handover, "role"> {
  framework: Framework;
}

/** It reads the files around the class, so ask only about one that has a suspect shape. */
export function bindingsOf(symbol: ClassSymbol): FrameworkBinding[] {
  const handovers = handoversOfClass(symbol);
  return FRAMEWORKS.flatMap((framework) =>
    [...handovers.filter(({ mapper }) => mapper === framework.mapper), ...(framework.bindingsOf?.(symbol) ?? [])].map(
      (binding) => ({ ...binding, framework }),
    ),
  );
}
