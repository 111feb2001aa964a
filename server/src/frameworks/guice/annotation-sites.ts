/** Guice reads a qualifier on the field or the parameter that it injects. */
import { factsOf } from "../../builds";
import { annotationsOf } from "../../resolve/annotations";
import { primaryConstructorOf, symbolsIn, type PropertySymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import type { Demands, ReadSite, SiteDemand } from "../common/member-demands";
import { guiceInjectOn, isQualifier } from "./injection-points";
import { GUICE_INJECT, NAMED, QUALIFIER_MARKS } from "./names";

const INJECT = vocabulary([GUICE_INJECT]);
const QUALIFIERS = vocabulary([...NAMED, ...QUALIFIER_MARKS]);

export const guiceSites: Demands<SiteDemand> = {
  concerns: (file) =>
    INJECT.occursIn(file) &&
    (file.text.includes("com.google.inject") || factsOf(file).libraries.guice.value === "yes") &&
    QUALIFIERS.occursIn(file),
  madeIn: (file) => symbolsIn(file, "property").flatMap(demandsOn),
};

function demandsOn(property: PropertySymbol): SiteDemand[] {
  const site = injectedSiteOf(property);
  if (!site) return [];
  return annotationsOf(property)
    .filter(isQualifier)
    .map((use) => ({
      framework: "Guice",
      property,
      use,
      reads: [site],
      instead: "injects the binding that has no qualifier",
      mayChange: "injection fails where nothing is bound with the qualifier",
    }));
}

function injectedSiteOf(property: PropertySymbol): ReadSite | undefined {
  const inject = guiceInjectOn(property);
  if (inject) return inject.syntax.target === "set" ? "setter-parameter" : "field";
  const constructor = property.parameter && property.owner && primaryConstructorOf(property.owner);
  return constructor && guiceInjectOn(constructor) ? "parameter" : undefined;
}
