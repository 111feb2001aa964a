/** Without the names of a constructor's parameters, Jackson cannot tell that a parameter and a getter are one property. */
import { annotationDefaultTargetOf, beanNameOf, effectiveVisibilityOf } from "../../jvm";
import { annotationConstant, annotationsOf, findAnnotation, hasAnnotation } from "../../resolve/annotations";
import { usesBareAnnotation } from "../../store/bare-annotations";
import { symbolsIn, type PropertySymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import type { Handover } from "../common/mapper";
import type { Demands, SiteDemand } from "../common/member-demands";
import { JACKSON } from "./mapper";
import { lacksKotlinModule } from "./mapper-setup";
import { inJacksonAnnotations, JSON_PROPERTY } from "./names";

const MARKERS = vocabulary([JSON_PROPERTY]);

export const jacksonSites: Demands<SiteDemand> = {
  concerns: (file) => usesBareAnnotation(MARKERS, file) && annotationDefaultTargetOf(file).value === "first-only",
  madeIn: (file) => symbolsIn(file, "property").flatMap(demandOn),
};

function demandOn(property: PropertySymbol): SiteDemand[] {
  const { owner, parameter } = property;
  const use = parameter && findAnnotation(annotationsOf(property), [JSON_PROPERTY]);
  // `@param:` says that the name is meant for reading alone.
  if (!owner || !use || use.syntax.target || effectiveVisibilityOf(property) !== "public") return [];
  if (hasAnnotation(property, ...inJacksonAnnotations("JsonIgnore", "JsonValue"))) return [];
  const stated = annotationConstant(use, "value");
  const key = beanNameOf(property).read ?? property.name;
  if (typeof stated !== "string" || ["", key, property.name].includes(stated)) return [];
  const isUnaided = (each: Handover) =>
    each.mapper === JACKSON && each.direction === "written" && lacksKotlinModule(each);
  return [
    {
      framework: "Jackson",
      property,
      use,
      reads: ["getter", "field"],
      wanted: ["parameter", "getter"],
      instead: `writes the property as \`${key}\`, and reads it as \`${stated}\``,
      mayChange: `the JSON that is written has \`${stated}\` for \`${key}\``,
      confirm(handoversOf) {
        const handover = handoversOf(owner).find(isUnaided);
        return handover && { ...handover, says: "A mapper without the Kotlin module writes the class here" };
      },
    },
  ];
}
