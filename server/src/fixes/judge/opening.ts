/** What a compiler plugin or a modifier does to whole classes: it opens them, or gives them a constructor. */
import { lazyReferencesTo } from "../../frameworks/jpa/references";
import { isFinal, jvmClassOf, jvmConstructorsOf } from "../../jvm";
import { withAncestors } from "../../resolve/families";
import { fileSmartCasting } from "../../resolve/uses/smart-casts";
import { memoize } from "../../store/memo";
import { membersOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import type { Instantiable, Opened } from "../fix";
import { reflectionMeeting } from "./reflection";
import { fileName, quoted, type Ruling } from "./rulings";
import { wildcardsGained } from "./wildcards";

export const judgeOpened = memoize(({ symbols }: Opened): Ruling[] => {
  const classes = symbols.filter((symbol) => symbol.kind === "class");
  const hiding = classes.find((each) => hidesConstructor(each) && lazyReferencesTo(each).length > 0);
  if (hiding) return [{ reason: `Hibernate's proxy could not call the private constructor of ${quoted(hiding)}` }];
  // An `override` or an inherited `open` property is as good as final while its class is.
  const inherited = classes.flatMap(propertiesOf).filter((property) => isFinal(property) === "no");
  for (const symbol of [...symbols, ...inherited]) {
    const file = symbol.kind === "property" ? fileSmartCasting(symbol) : undefined;
    if (file) return [{ reason: `${fileName(file)} may smart-cast ${quoted(symbol)}, which needs it to be final` }];
  }
  return wildcardsGained(classes);
});

/** Neither Kotlin nor Java code can call the no-arg plugin's constructor, so only reflection meets it. */
export const judgeInstantiable = memoize(({ symbols }: Instantiable): Ruling[] =>
  symbols.flatMap((symbol) => [
    ...reflectionMeeting({ symbol, homes: [jvmClassOf(symbol)], name: "<init>", lists: [[]], isWritten: false }),
  ]),
);

/** The nearest declaration of each. */
function propertiesOf(symbol: ClassSymbol): PropertySymbol[] {
  const all = withAncestors(symbol).flatMap((each) =>
    each.file.language === "kotlin" ? membersOf(each, "property") : [],
  );
  return [...new Map(all.toReversed().map((property) => [property.name, property])).values()];
}

/** Hibernate then throws, where it used to load eagerly. */
function hidesConstructor(symbol: ClassSymbol): boolean {
  return jvmConstructorsOf(symbol).some(
    ({ parameters, modifiers }) => parameters.length === 0 && modifiers.includes("private"),
  );
}
