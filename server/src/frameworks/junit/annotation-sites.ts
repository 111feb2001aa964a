/** Where JUnit looks for rules and temporary folders. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { annotationsOf } from "../../resolve/annotations";
import { usesBareAnnotation } from "../../store/bare-annotations";
import { symbolsIn, type PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { Demands, SiteDemand } from "../common/member-demands";
import { CLASS_RULE } from "./roles";

const RULE = "org.junit.Rule";
const TEMP_DIR = "org.junit.jupiter.api.io.TempDir";
const MARKERS = vocabulary([RULE, CLASS_RULE, TEMP_DIR]);

/** Older releases refuse `@TempDir` on a constructor's parameter too, so no target helps. */
const CONSTRUCTOR_TEMP_DIR = "5.12";

export const junitSites: Demands<SiteDemand> = {
  concerns: (file) => MARKERS.occursIn(file) && (usesBareAnnotation(MARKERS, file) || file.text.includes("@field:")),
  madeIn: (file) => symbolsIn(file, "property").flatMap(demandsOn),
};

function demandsOn(property: PropertySymbol): SiteDemand[] {
  return annotationsOf(property).flatMap((use): SiteDemand[] => {
    const demand = { framework: "JUnit", property, use };
    const thrown = "must be public";
    if (isNamed(use.type, RULE)) return [{ ...demand, reads: ["getter", "public-field"], thrown }];
    // A getter would have to be static too.
    const isStaticField = use.syntax.target !== "get" && property.owner?.declaration.classKind === "object";
    if (isNamed(use.type, CLASS_RULE) && isStaticField) return [{ ...demand, reads: ["public-field"], thrown }];
    const isFinalParameter = property.parameter !== undefined && !property.declaration.mutable;
    if (!isNamed(use.type, TEMP_DIR) || !isFinalParameter) return [];
    if (isBefore(factsOf(property.file).libraries["junit-jupiter"].version, CONSTRUCTOR_TEMP_DIR)) return [];
    return [{ ...demand, reads: ["parameter"], rejects: "field", thrown: "must not be declared as final" }];
  });
}
