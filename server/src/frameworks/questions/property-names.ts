/** What the frameworks that bind a class call one of its properties, where that is not its name in the source. */
import { FRAMEWORKS } from "..";
import type { PropertySymbol } from "../../store/symbols";
import type { Handover } from "../common/mapper";
import { unusualGetterOf, type OtherName, type UnusualGetter } from "../common/property-name";
import { handoversOfClass } from "./handovers";

export interface Renaming extends OtherName {
  handover: Handover;
}

/** One for each place that binds the class so. */
export function renamingsOf(getter: UnusualGetter): Renaming[] {
  const { owner } = getter.property;
  return (owner ? handoversOfClass(owner) : []).flatMap((handover) => {
    const other = FRAMEWORKS.find(({ mapper }) => mapper === handover.mapper)?.otherNameOf?.(getter, handover);
    return other ? [{ ...other, handover }] : [];
  });
}

/** Each framework and name once. It costs nothing for a property with an ordinary getter. */
export function frameworkNamesOf(property: PropertySymbol): (OtherName & { framework: string })[] {
  const getter = unusualGetterOf(property);
  const names = (getter ? renamingsOf(getter) : []).map(({ name, handover }) => ({
    framework: handover.mapper.name,
    name,
  }));
  return [...new Map(names.map((each) => [`${each.framework} ${each.name ?? ""}`, each])).values()];
}
