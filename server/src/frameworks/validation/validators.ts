/** Which values a constraint has a validator for. On any other, validation throws `UnexpectedTypeException`. */
import type { Truth } from "../../builds/facts";
import { erase, eraseBoxed, wrappedTypeOf } from "../../jvm";
import { upperBoundOf } from "../../jvm/types/erasure";
import {
  annotationElements,
  annotationsOf,
  findAnnotation,
  withMetaAnnotations,
  type AnnotationUse,
} from "../../resolve/annotations";
import { classLiteralType } from "../../resolve/constants";
import { ancestorsOf } from "../../resolve/hierarchy";
import { classOf, isNamed, matchName, typeArgumentsOf, type Type } from "../../store/types";
import { CONSTRAINT_MARKERS, CONSTRAINTS } from "./constraints";

type ValueKind = "text" | "number" | "boolean" | "collection" | "container" | "time";

/** The kinds of value that the built-in validators of a constraint take, where that is not every kind. */
const VALIDATED_KINDS: readonly [names: RegExp, kinds: ValueKind[]][] = [
  [/\.(NotBlank|Email|Pattern|Length|CodePointLength|URL|UUID|ISBN|EAN|Normalized)$/, ["text"]],
  [/\.(CreditCardNumber|(Luhn|Mod1[01])Check)$/, ["text"]],
  [/\.(Size|NotEmpty)$/, ["text", "collection", "container"]],
  [/\.UniqueElements$/, ["collection"]],
  [/\.((Decimal)?(Min|Max)|Digits|Range|(Positive|Negative)(OrZero)?)$/, ["text", "number"]],
  [/\.Assert(True|False)$/, ["boolean"]],
  [/\.(Past|Future)(OrPresent)?$/, ["time"]],
];

const KINDS: readonly [names: RegExp, kind: ValueKind][] = [
  [/^(kotlin\.(String|CharSequence|text\.StringBuilder)|java\.lang\.(String(Builder|Buffer)?|CharSequence))$/, "text"],
  [/^(kotlin\.(Byte|Short|Int|Long|Float|Double|Number)|java\.math\.Big\w+)$/, "number"],
  [/^java\.(lang\.(Byte|Short|Integer|Long|Float|Double|Number)|util\.Optional(Int|Long|Double))$/, "number"],
  [/^(kotlin|java\.lang)\.Boolean$/, "boolean"],
  [/^(kotlin\.collections|java\.util(\.concurrent)?)\.\w*(List|Set|Collection|Queue|Deque|Vector)$/, "collection"],
  [/^(kotlin\.\w*Array|(kotlin\.collections|java\.util(\.concurrent)?)\.\w*Map)$/, "container"],
  [/^java\.time\.(Instant|(Local|Offset|Zoned)\w+|MonthDay|Year|YearMonth|chrono\.\w+Date)$/, "time"],
  [
    /^(java\.util\.(Date|(Gregorian)?Calendar)|java\.sql\.(Date|Time|Timestamp)|org\.joda\.time\.\w*(Date|Instant)\w*)$/,
    "time",
  ],
];

/** Whether the constraint, and each that it is composed of, checks a value of this type as the source means it. */
export function hasValidatorFor(use: AnnotationUse, value: Type): Truth {
  const answers = withMetaAnnotations(use).map((each) =>
    classOf(each.type) ? customTakes(each, value) : builtInTakes(each, value),
  );
  return answers.includes("no") ? "no" : answers.includes("unknown") ? "unknown" : "yes";
}

function builtInTakes({ type }: AnnotationUse, value: Type): Truth {
  const name = matchName(type, CONSTRAINTS) ?? "";
  const accepted = VALIDATED_KINDS.find(([names]) => names.test(name))?.[1];
  if (!accepted) return "yes";
  const stored = storedTypeOf(value);
  const types = stored ? withSupertypes(stored) : [];
  const has = (each: Type, kind: ValueKind) =>
    each.kind === "class" && KINDS.some(([names, other]) => other === kind && names.test(each.qualifiedName));
  if (types.some((each) => accepted.some((kind) => has(each, kind)))) return "yes";
  return types.every(isWellKnown) ? "no" : "unknown";
}

function customTakes({ type }: AnnotationUse, value: Type): Truth {
  const declared = classOf(type);
  const marker = declared && findAnnotation(annotationsOf(declared), CONSTRAINT_MARKERS);
  const validators = marker ? annotationElements(marker, "validatedBy") : [];
  if (!marker || validators.length === 0) return "yes";
  const stored = storedTypeOf(value);
  const types = stored ? withSupertypes(stored) : [];
  const taken = validators.map((literal) => {
    const supertypes = withSupertypes(classLiteralType(literal, marker.scope));
    const base = supertypes.find((each) => isNamed(each, ...VALIDATORS));
    return base && typeArgumentsOf(base)[1]?.type;
  });
  const takes = (wanted: Type | undefined) =>
    wanted?.kind === "class" &&
    (wanted.qualifiedName === "kotlin.Any" || types.some((each) => isKindOf(each, wanted.qualifiedName)));
  if (taken.some(takes)) return "yes";
  return taken.every((each) => each?.kind === "class") && types.every(isWellKnown) ? "no" : "unknown";
}

const VALIDATORS = CONSTRAINT_MARKERS.map((name) => `${name}Validator`);

/** The library supertypes that validators are commonly written for. */
const SUBTYPES: Record<string, RegExp | undefined> = {
  "kotlin.CharSequence": /^kotlin\.String$/,
  "kotlin.Number": /^(kotlin\.(Byte|Short|Int|Long|Float|Double)|java\.math\.Big\w+)$/,
  "kotlin.collections.Iterable": /^kotlin\.collections\.\w*(List|Set|Collection)$/,
  "kotlin.collections.Collection": /^kotlin\.collections\.\w*(List|Set|Collection)$/,
  "kotlin.collections.List": /^kotlin\.collections\.\w*List$/,
  "kotlin.collections.Set": /^kotlin\.collections\.\w*Set$/,
  "kotlin.collections.Map": /^kotlin\.collections\.\w*Map$/,
  "java.time.temporal.Temporal": /^java\.time\.(Instant|(Local|Offset|Zoned)\w+|Year|YearMonth)$/,
};

function isKindOf(type: Type, base: string): boolean {
  if (isNamed(type, base) || (base === "kotlin.Enum" && classOf(type)?.declaration.classKind === "enum")) return true;
  return type.kind === "class" && (SUBTYPES[base]?.test(type.qualifiedName) ?? false);
}

/**
 * What the field holds. Undefined where that is bits which do not mean what the value does, as with `UInt` and
 * `Duration`. A workspace's value class that stays unboxed is what it wraps.
 */
function storedTypeOf(value: Type): Type | undefined {
  const wrapped = wrappedTypeOf(value);
  if (!wrapped) return value;
  if (!classOf(value)) return undefined;
  return erase(value).descriptor === eraseBoxed(value).descriptor ? value : storedTypeOf(wrapped);
}

function withSupertypes(type: Type): Type[] {
  if (type.kind === "parameter") return withSupertypes(upperBoundOf(type));
  const declared = classOf(type);
  return [type, ...(declared ? ancestorsOf(declared) : [])];
}

/** A type of which the tables would tell, if a validator took it. */
function isWellKnown(type: Type): boolean {
  if (type.kind !== "class") return type.kind === "function";
  return type.symbol !== undefined || /^(kotlin|java|org\.springframework\.web)\./.test(type.qualifiedName);
}
