/** What rests on a declaration's being final. */
import { lazyReferencesTo } from "../../frameworks/jpa/references";
import { jvmConstructorsOf } from "../../jvm";
import { fileSmartCasting } from "../../resolve/uses/smart-casts";
import { memoize } from "../../store/memo";
import type { ClassSymbol } from "../../store/symbols";
import type { Opened } from "../fix";
import { fileName, quoted, type Ruling } from "./rulings";
import { wildcardsGained } from "./wildcards";

export const judgeOpened = memoize(({ symbols }: Opened): Ruling[] => {
  const classes = symbols.filter((symbol) => symbol.kind === "class");
  const hiding = classes.find((each) => hidesConstructor(each) && lazyReferencesTo(each).length > 0);
  if (hiding) return [{ reason: `Hibernate's proxy could not call the private constructor of ${quoted(hiding)}` }];
  for (const symbol of symbols) {
    const file = symbol.kind === "property" ? fileSmartCasting(symbol) : undefined;
    if (file) return [{ reason: `${fileName(file)} may smart-cast ${quoted(symbol)}, which needs it to be final` }];
  }
  return wildcardsGained(classes);
});

/** Hibernate then throws, where it used to load eagerly. */
function hidesConstructor(symbol: ClassSymbol): boolean {
  return jvmConstructorsOf(symbol).some(
    ({ parameters, modifiers }) => parameters.length === 0 && modifiers.includes("private"),
  );
}
