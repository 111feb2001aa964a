import { factsOf } from "../../builds";
import { addTarget } from "../../fixes/annotations/use-site-target";
import {
  CONSTRAINT_MARKERS,
  CONSTRAINTS,
  isConstraint,
  isMisfit,
  NOT_NULL,
} from "../../frameworks/validation/constraints";
import { hasValidatedConstructor } from "../../frameworks/validation/constructors";
import { annotationClassOf, annotationDefaultTargetOf, annotationLandsOn } from "../../jvm";
import { annotationsOf, type AnnotationUse } from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import { usesBareAnnotation } from "../../store/bare-annotations";
import type { SourceFile } from "../../store/files";
import { membersOf, symbolsIn, type PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { RelatedLocation, Rule, RuleFinding } from "../rule";

const BUILT_IN = vocabulary(CONSTRAINTS);
const CUSTOM = vocabulary(CONSTRAINT_MARKERS);

export const constraintOnParameter: Rule = {
  id: "constraint-on-parameter",
  summary: "A Bean Validation constraint lands on a constructor parameter, where validation does not look",
  // `Pattern`, `Size` and `UUID` are common words, and `@field:Size` is as it should be.
  concerns: (file) =>
    file.language === "kotlin" &&
    (usesBareAnnotation(CUSTOM, file) || (usesBareAnnotation(BUILT_IN, file) && hasOldTargets(file))),
  check: (file) =>
    symbolsIn(file, "class")
      .filter((symbol) => file.language === "kotlin" && !hasValidatedConstructor(symbol))
      .flatMap((symbol) => membersOf(symbol, "property"))
      .flatMap(checkProperty),
};

function hasOldTargets(file: SourceFile): boolean {
  const { value, certain } = annotationDefaultTargetOf(file);
  return certain && value === "first-only";
}

function checkProperty(property: PropertySymbol): RuleFinding[] {
  if (!property.parameter) return [];
  const constraints = annotationsOf(property).filter(isConstraint);
  const isSeen = (use: AnnotationUse) =>
    annotationLandsOn(use, property, "field") !== "no" || annotationLandsOn(use, property, "getter") !== "no";
  const isRepeated = ({ syntax }: AnnotationUse) =>
    constraints.some((other) => other.syntax.name.join() === syntax.name.join() && isSeen(other));
  return constraints
    .filter((use) => use.syntax.target === undefined && !isRepeated(use))
    .filter((use) => annotationLandsOn(use, property, "parameter") === "yes")
    .map((use) => finding(use, property));
}

function finding(use: AnnotationUse, property: PropertySymbol): RuleFinding {
  const name = use.syntax.name.at(-1) ?? "";
  const type = typeOfSymbol(property);
  const targets = annotationClassOf(use.type)?.targets ?? [];
  const target = targets.includes("field") ? "field" : targets.includes("getter") ? "get" : undefined;
  const { reason, related } = whyOnParameter(targets.includes("property"), property.file);
  const isRedundant = isNamed(use.type, ...NOT_NULL) && type.kind !== "parameter" && !type.nullable;
  const fits = !isMisfit(use.type, type);
  const wayOut = isRedundant
    ? "The type rules out `null` all the same."
    : !fits
      ? "Nor does it apply to this type: choose another constraint, and write it with `@field:`."
      : target
        ? `Write \`@${target}:${name}\`.`
        : `Let \`${name}\` target fields, and write \`@field:${name}\`.`;
  return {
    severity: isRedundant ? "info" : "warning",
    span: use.syntax.span,
    message:
      `${reason} Validating an object looks at its fields and getters, so \`@${name}\` on \`${property.name}\` is ` +
      `skipped with no error. ${wayOut}`,
    related,
    fixes: () => (target && fits ? addTarget(use, target, property.file) : []),
  };
}

function whyOnParameter(allowsProperty: boolean, file: SourceFile): { reason: string; related: RelatedLocation[] } {
  const { kotlinVersion, languageVersion, annotationDefaultTarget } = factsOf(file);
  if (allowsProperty) {
    return {
      reason: "With no use-site target, this annotation lands on the constructor parameter and never on the field.",
      related: [],
    };
  }
  const isByFlag = annotationDefaultTarget.value === "first-only";
  const cause = isByFlag ? "With `-Xannotation-default-target=first-only`" : "Before Kotlin 2.4";
  const evidence = isByFlag ? annotationDefaultTarget.evidence : (languageVersion.evidence ?? kotlinVersion.evidence);
  return {
    reason: `${cause}, an annotation with no use-site target lands on the constructor parameter alone.`,
    related: evidence ? [{ ...evidence, message: "The build says so here." }] : [],
  };
}
