/** What the frameworks that bind a class call one of its properties, where that is not its name in the source. */
import { FRAMEWORKS } from "..";
import type { PropertySymbol } from "../../store/symbols";
import type { Handover } from "../common/mapper";
import { unusualGetterOf, type OtherName, type UnusualGetter } from "../common/property-name";
import { JACKSON } from "../jackson/mapper";
import { lacksKotlinModule, mayMakeMapper } from "../jackson/mapper-setup";
import { handoversOfClass, relayedHandovers, unaidedHandovers } from "./handovers";

export interface Renaming extends OtherName {
  handover: Handover;
}

const throughPlainJackson = unaidedHandovers(
  (each) => each.mapper === JACKSON && lacksKotlinModule(each),
  mayMakeMapper,
);

const NAMERS = FRAMEWORKS.flatMap(({ mapper, naming, relays = [] }) =>
  mapper && naming ? { mapper, naming, handoversOf: mapper.calls ? handoversOfClass : relayedHandovers(relays) } : [],
);

/** The places that bind the property's class, as far as they could name it otherwise. */
export function handoversNaming(getter: UnusualGetter): readonly Handover[] {
  const { owner, file } = getter.property;
  return NAMERS.flatMap(({ mapper, naming, handoversOf }) => {
    if (owner && naming.mayConcern(getter)) return handoversOf(owner).filter((each) => each.mapper === mapper);
    return mapper === JACKSON ? throughPlainJackson(file).filter(({ target }) => target === owner) : [];
  });
}

/** One for each place that binds the class so. */
export function renamingsOf(getter: UnusualGetter): Renaming[] {
  return handoversNaming(getter).flatMap((handover) => {
    const other = NAMERS.find(({ mapper }) => mapper === handover.mapper)?.naming.otherNameOf(getter, handover);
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
