import { factsOf } from "../../builds";
import { addTarget, moveAnnotation } from "../../fixes/annotations/use-site-target";
import { MAPPED } from "../../frameworks/jpa/names";
import { handoversOfClass } from "../../frameworks/questions/handovers";
import {
  CONSTRAINT_MARKERS,
  CONSTRAINTS,
  isConstraint,
  NOT_NULL,
  VALID,
} from "../../frameworks/validation/constraints";
import { hasValidatedConstructor } from "../../frameworks/validation/constructors";
import { isValidatedRead } from "../../frameworks/validation/validated-classes";
import { hasValidatorFor } from "../../frameworks/validation/validators";
import { annotationClassOf, annotationDefaultTargetOf, annotationLandsOn } from "../../jvm";
import { annotationsOf, findAnnotation, type AnnotationUse } from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import { usesBareAnnotation } from "../../store/bare-annotations";
import type { SourceFile } from "../../store/files";
import { membersOf, symbolsIn, type PropertySymbol } from "../../store/symbols";
import { isNamed, type Type } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { RelatedLocation, Rule, RuleFinding } from "../rule";
import { relatedToHandovers } from "../wording/bindings";

const BUILT_IN = vocabulary(CONSTRAINTS);
const CUSTOM = vocabulary(CONSTRAINT_MARKERS);

export const constraintOnParameter: Rule = {
  id: "constraint-on-parameter",
  summary: "A Bean Validation constraint lands on a constructor parameter, where validation does not look",
  // `Pattern`, `Size` and `UUID` are common words, and `@field:Size` is as it should be.
  concerns: (file) =>
    file.language === "kotlin" &&
    (usesBareAnnotation(CUSTOM, file) ||
      (usesBareAnnotation(BUILT_IN, file) && hasOldTargets(file)) ||
      (file.mentions("param") && (BUILT_IN.occursIn(file) || CUSTOM.occursIn(file)))),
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
    .filter((use) => !isRepeated(use) && annotationLandsOn(use, property, "parameter") === "yes")
    .flatMap((use) => {
      const cause = use.syntax.target === undefined ? whyOnParameter(use, property.file) : whyInVain(property);
      return cause ? [finding(use, property, cause)] : [];
    });
}

interface Cause {
  reason: string;
  related: RelatedLocation[];
}

function finding(use: AnnotationUse, property: PropertySymbol, { reason, related }: Cause): RuleFinding {
  const name = use.syntax.name.at(-1) ?? "";
  const type = typeOfSymbol(property);
  const targets = annotationClassOf(use.type)?.targets ?? [];
  const target = targets.includes("field") ? "field" : targets.includes("getter") ? "get" : undefined;
  const harmless = whyHarmless(use, type);
  const wayOut =
    harmless ??
    (hasValidatorFor(use, type) === "no"
      ? "Nor does it apply to this type: choose another constraint, and write it with `@field:`."
      : target
        ? `Write \`@${target}:${name}\`.`
        : `Let \`${name}\` target fields, and write \`@field:${name}\`.`);
  return {
    severity: harmless ? "info" : "warning",
    span: use.syntax.span,
    message: `\`@${name}\` on \`${property.name}\` is never checked. ${reason} Validation looks at fields and getters. ${wayOut}`,
    related,
    fixes() {
      if (!target) return [];
      if (!use.syntax.target) return addTarget(use, target, property.file);
      return [
        moveAnnotation(use, [target === "get" ? "getter" : "field"], property, "the parameter loses the constraint"),
      ];
    },
  };
}

const PLAIN_VALUE = /^(kotlin\.(String|Boolean|Int|Long|Double)|java\.(time|math)\.\w+|java\.util\.(UUID|Date))$/;

function whyHarmless(use: AnnotationUse, type: Type): string | undefined {
  if (isNamed(use.type, ...NOT_NULL) && type.kind !== "parameter" && !type.nullable)
    return "The type rules out `null` all the same.";
  const isPlain = type.kind === "class" && PLAIN_VALUE.test(type.qualifiedName);
  return isPlain && isNamed(use.type, ...VALID) ? "This type has no constraints to check anyway." : undefined;
}

/** `@param:` may be meant for code that validates the constructor's calls. These frameworks validate the object alone. */
function whyInVain({ owner }: PropertySymbol): Cause | undefined {
  if (!owner) return undefined;
  const reason = "`@param:` puts it on the constructor parameter alone.";
  const mapping = findAnnotation(annotationsOf(owner), MAPPED);
  if (mapping) {
    const message = "JPA validates the object before it is saved, and never its constructor.";
    return { reason, related: [{ path: owner.file.path, span: mapping.syntax.span, message }] };
  }
  const handovers = handoversOfClass(owner).filter((each) => each.isValidated && isValidatedRead(each));
  return handovers.length > 0 ? { reason, related: relatedToHandovers(handovers) } : undefined;
}

function whyOnParameter(use: AnnotationUse, file: SourceFile): Cause {
  const { kotlinVersion, languageVersion, annotationDefaultTarget } = factsOf(file);
  if (annotationClassOf(use.type)?.targets.includes("property")) {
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
