/** What a compiler plugin or a modifier does to whole classes: it opens them, or gives them a constructor. */
import { lazyReferencesTo } from "../../frameworks/jpa/references";
import { isFinal, jvmClassOf, jvmConstructorsOf } from "../../jvm";
import { withAncestors } from "../../resolve/families";
import { fileSmartCasting } from "../../resolve/uses/smart-casts";
import { memoize } from "../../store/memo";
import { membersOf, type ClassSymbol } from "../../store/symbols";
import type { Instantiable, Opened } from "../fix";
import { reflectionMeeting } from "./reflection";
import { fileName, quoted, type Ruling } from "./rulings";
import { wildcardsGained } from "./wildcards";

export const judgeOpened = memoize(({ symbols }: Opened): Ruling[] => {
  const classes = symbols.filter((symbol) => symbol.kind === "class");
  const hiding = classes.find((each) => hidesConstructor(each) && lazyReferencesTo(each).length > 0);
  if (hiding) return [{ reason: `Hibernate's proxy could not call the private constructor of ${quoted(hiding)}` }];
  // An `override` or an inherited `open` property is as good as final while its class is.
  const inherited = [...new Set(classes.flatMap(withAncestors))]
    .flatMap((each) => membersOf(each, "property"))
    .filter((property) => property.file.language === "kotlin" && isFinal(property) === "no");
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

/** Hibernate then throws, where it used to load eagerly. */
function hidesConstructor(symbol: ClassSymbol): boolean {
  return jvmConstructorsOf(symbol).some(
    ({ parameters, modifiers }) => parameters.length === 0 && modifiers.includes("private"),
  );
}
