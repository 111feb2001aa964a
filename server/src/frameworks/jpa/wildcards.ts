/** Hibernate takes a collection's element class from the generic type of its field. A getter's result has no wildcard. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { annotationArgument } from "../../resolve/annotations";
import { membersOf, symbolsIn, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { fieldOf, type Demands, type WildcardDemand } from "../common/member-demands";
import { accessOfAttribute } from "./access";
import { isMapped, mappingOf, namespaceOf } from "./mapping";
import { TO_MANY } from "./names";
import { mayUseHibernate } from "./provider";

const COLLECTIONS = vocabulary(TO_MANY);

/** 6.0 moved to `jakarta.persistence`, and 7.0 reads a wildcard's bound. */
const REWORDED = "6.0";
const READS_WILDCARDS = "7.0";

export const hibernateWildcards: Demands<WildcardDemand> = {
  concerns: (file) => COLLECTIONS.occursIn(file) && file.mentions("var"),
  madeIn: (file) =>
    (mayUseHibernate(file) ? symbolsIn(file, "class") : []).filter(isMapped).flatMap((symbol) => {
      const thrown = failureOf(symbol);
      return thrown ? membersOf(symbol, "property").flatMap((property) => demandOn(property, thrown)) : [];
    }),
};

function failureOf(symbol: ClassSymbol): string | undefined {
  const { value, version } = factsOf(symbol.file).libraries.hibernate;
  const isOldest =
    version === undefined ? value === "yes" && namespaceOf(symbol) === "javax" : isBefore(version, REWORDED);
  if (isOldest) return "Collection has neither generic type or OneToMany.targetEntity() defined";
  return isBefore(version, READS_WILDCARDS) ? "is declared with a raw type" : undefined;
}

function demandOn(property: PropertySymbol, thrown: string): WildcardDemand[] {
  const use = mappingOf(property, TO_MANY);
  if (!use || ["targetEntity", "targetClass"].some((name) => annotationArgument(use, name, 0))) return [];
  const member = fieldOf(property);
  if (!member?.annotations.some(({ syntax }) => syntax === use.syntax)) return [];
  if (accessOfAttribute(property)?.by === "getters") return [];
  return [{ framework: "Hibernate", member, fails: "cannot map", thrown, elementOnly: true }];
}
