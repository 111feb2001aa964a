/** MyBatis loads a property lazily through a subclass of the result class, whose getter runs the nested select. */
import type { Place } from "../../../store/files";
import type { ClassSymbol } from "../../../store/symbols";
import type { NestedSelect } from "../mappers/mapper-facts";
import { referencesTo, resultMapsOf } from "../mappers/mapper-index";
import { turnedOnFor } from "../settings/configuration";
import { lineageOf } from "./result-types";

export interface LazySelect extends NestedSelect {
  /** Where `lazyLoadingEnabled` makes it lazy. */
  setting?: Place;
}

/** Those of the class's result maps that are in use, and of the maps that they extend. */
export function lazySelectsOf(symbol: ClassSymbol): LazySelect[] {
  const used = resultMapsOf(symbol).filter(
    (map) => map.ownUse ?? referencesTo(map).some(({ use }) => use.kind !== "extends"),
  );
  const selects = new Set(used.flatMap((map) => lineageOf(map) ?? [map]).flatMap((map) => map.nestedSelects ?? []));
  return [...selects].flatMap((select) => {
    if (select.fetchType) return select.fetchType.isLazy ? [select] : [];
    const setting = turnedOnFor("lazyLoadingEnabled", select.file);
    return setting ? [{ ...select, setting }] : [];
  });
}
