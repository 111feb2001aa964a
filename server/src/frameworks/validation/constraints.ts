/** The annotations that Bean Validation reads. */
import { isValueClass } from "../../jvm";
import { findMetaAnnotation, type AnnotationUse } from "../../resolve/annotations";
import { hasLibraryAncestor } from "../../resolve/hierarchy";
import { classOf, matchName, type Type } from "../../store/types";

const STANDARD = `AssertFalse AssertTrue DecimalMax DecimalMin Digits Email Future FutureOrPresent Max Min Negative
  NegativeOrZero NotBlank NotEmpty NotNull Null Past PastOrPresent Pattern Positive PositiveOrZero Size`.split(/\s+/);

const HIBERNATE = `CodePointLength CreditCardNumber Currency EAN Email ISBN Length LuhnCheck Mod10Check Mod11Check
  Normalized NotBlank NotEmpty Range URL UUID UniqueElements`.split(/\s+/);

const PACKAGES = ["jakarta.validation", "javax.validation"];

/** `@Valid` is no constraint, but is skipped in the same way, and the nested object's constraints with it. */
export const CONSTRAINTS = [
  ...PACKAGES.flatMap((root) => [`${root}.Valid`, ...STANDARD.map((name) => `${root}.constraints.${name}`)]),
  ...HIBERNATE.map((name) => `org.hibernate.validator.constraints.${name}`),
];

/** What makes an annotation class a constraint. */
export const CONSTRAINT_MARKERS = PACKAGES.map((root) => `${root}.Constraint`);

export const NOT_NULL = PACKAGES.map((root) => `${root}.constraints.NotNull`);

type ValueKind = "text" | "number" | "boolean" | "container" | "other";

/** The kinds of value that the built-in validators of a constraint take, where that is not every kind. */
const VALIDATED_KINDS: readonly [names: RegExp, kinds: ValueKind[]][] = [
  [/\.(NotBlank|Email|Pattern|Length|CodePointLength|URL|UUID|ISBN|EAN|CreditCardNumber)$/, ["text"]],
  [/\.(Size|NotEmpty)$/, ["text", "container"]],
  [/\.((Decimal)?(Min|Max)|Digits|Range|(Positive|Negative)(OrZero)?)$/, ["text", "number"]],
  [/\.Assert(True|False)$/, ["boolean"]],
  [/\.(Past|Future)(OrPresent)?$/, ["other"]],
];

const KINDS: readonly [names: RegExp, kind: ValueKind][] = [
  [/^kotlin\.String$/, "text"],
  [/^(kotlin\.(Byte|Short|Int|Long|Float|Double)|java\.math\.Big\w+)$/, "number"],
  [/^kotlin\.Boolean$/, "boolean"],
  [/^kotlin\.(\w*Array|collections\.(Mutable)?(List|Set|Map|Collection))$/, "container"],
  [/^(kotlin\.Char|java\.time\.\w+|java\.util\.(UUID|Date))$/, "other"],
];

/** Whether it is plain that the validator has no way to apply a built-in constraint to a value of this type. */
export function isMisfit(constraint: Type, value: Type): boolean {
  const name = matchName(constraint, CONSTRAINTS) ?? "";
  const accepted = VALIDATED_KINDS.find(([names]) => names.test(name))?.[1];
  const kind = kindOf(value);
  return accepted !== undefined && kind !== undefined && !accepted.includes(kind);
}

function kindOf(type: Type): ValueKind | undefined {
  if (type.kind !== "class") return undefined;
  if (!type.symbol) return KINDS.find(([names]) => names.test(type.qualifiedName))?.[1];
  return hasLibraryAncestor(type.symbol) || isValueClass(type.symbol) ? undefined : "other";
}

export function isConstraint(use: AnnotationUse): boolean {
  if (classOf(use.type)) return findMetaAnnotation([use], CONSTRAINT_MARKERS) !== undefined;
  return matchName(use.type, CONSTRAINTS) !== undefined;
}
