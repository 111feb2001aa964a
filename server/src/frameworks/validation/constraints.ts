/** The annotations that Bean Validation reads. */
import { findMetaAnnotation, type AnnotationUse } from "../../resolve/annotations";
import { classOf, matchName } from "../../store/types";

const STANDARD = `AssertFalse AssertTrue DecimalMax DecimalMin Digits Email Future FutureOrPresent Max Min Negative
  NegativeOrZero NotBlank NotEmpty NotNull Null Past PastOrPresent Pattern Positive PositiveOrZero Size`.split(/\s+/);

const HIBERNATE = `CodePointLength CreditCardNumber Currency EAN Email ISBN Length LuhnCheck Mod10Check Mod11Check
  Normalized NotBlank NotEmpty Range URL UUID UniqueElements`.split(/\s+/);

const PACKAGES = ["jakarta.validation", "javax.validation"];

export const VALID = PACKAGES.map((root) => `${root}.Valid`);

/** `@Valid` is no constraint, but is skipped in the same way, and the nested object's constraints with it. */
export const CONSTRAINTS = [
  ...VALID,
  ...PACKAGES.flatMap((root) => STANDARD.map((name) => `${root}.constraints.${name}`)),
  ...HIBERNATE.map((name) => `org.hibernate.validator.constraints.${name}`),
];

/** What makes an annotation class a constraint. */
export const CONSTRAINT_MARKERS = PACKAGES.map((root) => `${root}.Constraint`);

export const NOT_NULL = PACKAGES.map((root) => `${root}.constraints.NotNull`);

export function isConstraint(use: AnnotationUse): boolean {
  if (classOf(use.type)) return findMetaAnnotation([use], CONSTRAINT_MARKERS) !== undefined;
  return matchName(use.type, CONSTRAINTS) !== undefined;
}
