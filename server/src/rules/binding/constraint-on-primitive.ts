import { makeNullable } from "../../fixes/binding/constraints";
import { emptyValueOf, isSetByConstructor } from "../../frameworks/common/constructor-values";
import { handoversOfClass } from "../../frameworks/questions/handovers";
import { isConstraint, NOT_NULL } from "../../frameworks/validation/constraints";
import { isValidatedRead } from "../../frameworks/validation/validated-classes";
import { bindsMissingAsZero, mayRejectZero } from "../../frameworks/validation/zero-values";
import { hasBackingField } from "../../jvm";
import { annotationsOf, findAnnotation, written } from "../../resolve/annotations";
import { isPrimitive, typeOfSymbol } from "../../resolve/typing";
import { symbolsIn, type PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { Rule, RuleFinding } from "../rule";
import { relatedToHandovers } from "../wording/bindings";

const NOT_NULL_WORDS = vocabulary(NOT_NULL);

export const constraintOnPrimitive: Rule = {
  id: "constraint-on-primitive",
  summary: "`@NotNull` stands on a primitive, which takes a missing value as zero or false",
  concerns: (file) => file.language === "kotlin" && NOT_NULL_WORDS.occursIn(file),
  check: (file) => (file.language === "kotlin" ? symbolsIn(file, "property") : []).flatMap(checkProperty),
};

function checkProperty(property: PropertySymbol): RuleFinding[] {
  const { owner, name } = property;
  const notNull = findAnnotation(annotationsOf(property), NOT_NULL);
  if (!notNull || !owner || !hasBackingField(property)) return [];
  const type = typeOfSymbol(property);
  // A zero is there to please the compiler. Any other default, or a flag's, says that the input may leave it out.
  const isFlag = property.parameter?.defaultValue !== undefined && isNamed(type, "kotlin.Boolean");
  if (!isPrimitive(type) || isFlag || isSetByConstructor(property)) return [];
  if (annotationsOf(property).filter(isConstraint).some(mayRejectZero)) return [];
  const handovers = handoversOfClass(owner).filter(
    (each) => isValidatedRead(each) && bindsMissingAsZero(property, each),
  );
  if (handovers.length === 0) return [];
  const empty = emptyValueOf(type);
  return [
    {
      severity: "warning",
      span: notNull.syntax.span,
      message:
        `Input that lacks \`${name}\` passes validation, with the value ${empty}. Its type compiles to a primitive, ` +
        `which is never null, so ${written(notNull)} cannot fail. Make it nullable.`,
      related: relatedToHandovers(handovers),
      fixes: () => [makeNullable(notNull, property)],
    },
  ];
}
