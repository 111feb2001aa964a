/** What identifies an entity, and how Kotlin code in the entity can read it. */
import { attributesMarked, idsOf, isAssignedOnSave, LIBRARY_BASES } from "../../frameworks/jpa/ids";
import { associationOf, attributesOf, mappingOf, type Attribute } from "../../frameworks/jpa/mapping";
import { EMBEDDED_ID, NATURAL_ID } from "../../frameworks/jpa/names";
import { effectiveVisibilityOf, isFinal } from "../../jvm";
import { annotationConstant, hasAnnotation } from "../../resolve/annotations";
import { constantOf } from "../../resolve/constants";
import { superclassesOf } from "../../resolve/hierarchy";
import { membersNamed } from "../../resolve/members";
import { denotedClass, typeOfSymbol } from "../../resolve/typing";
import { visibilityOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf, isNamed, matchName, substitute, type Type } from "../../store/types";
import { WordSet } from "../../store/words";
import { dottedName, type Expression } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { kotlinIdentifier } from "../edits/layout";

const PRE_PERSIST = ["jakarta.persistence.PrePersist", "javax.persistence.PrePersist"];

export interface Key {
  name: string;
  /** `id`, or `getId()` for a Java superclass. */
  read: string;
  /** As source text, the values that it has before the entity is saved. They identify nothing. */
  unsavedValues: string[];
  /** For an id that code assigns, the fixed value that it has until then. */
  initialValue?: string;
  /** It never changes, so it may go into a hash. */
  stable: boolean;
  /** It is read by a getter that a proxy is known to override. */
  overridable: boolean;
  /** It can be read from an object of which only the superclass is known. */
  exposed: boolean;
}

/** An immutable natural id, or else the id. Undefined where code in the entity cannot read all of it dependably. */
export function keysOf(entity: ClassSymbol): Key[] | undefined {
  const natural = attributesMarked(entity, NATURAL_ID).map((attribute) => keyOf(attribute, entity, false));
  if (natural.length > 0 && natural.every((key): key is Key => key?.stable === true)) return natural;
  const ids = idsOf(entity).map((id) =>
    keyOf(id, entity, isAssignedOnSave(id, entity) || isAssignedByCallback(id, entity)),
  );
  if (ids.length > 0) return ids.every((key) => key !== undefined) ? ids : undefined;
  const inheritsId = superclassesOf(entity).some((type) => isNamed(type, ...LIBRARY_BASES));
  return inheritsId
    ? [{ name: "id", read: "id", unsavedValues: ["null"], stable: false, overridable: true, exposed: true }]
    : undefined;
}

/** A `@PrePersist` function that writes the id stands in for a generator. */
function isAssignedByCallback({ name }: Attribute, entity: ClassSymbol): boolean {
  return attributesMarked(entity, PRE_PERSIST).some(({ file, declaration }) =>
    WordSet.of(file.slice(declaration.span)).hasWordsOf(name),
  );
}

function keyOf(attribute: Attribute, entity: ClassSymbol, assignedOnSave: boolean): Key | undefined {
  const reader = readerOf(attribute, entity);
  if (!reader || associationOf(attribute)) return undefined;
  const { symbol, substitution } = reader;
  const type = substitute(typeOfSymbol(symbol), substitution);
  if (type.kind === "class" && /^kotlin\.\w*Array$/.test(type.qualifiedName)) return undefined;
  // Comparing or printing an embedded id would follow its associations.
  const embedded = classOf(type);
  if (embedded && attributesOf(embedded).some(associationOf)) return undefined;

  const isField = visibilityOf(symbol) === "private" || hasAnnotation(symbol, "kotlin.jvm.JvmField");
  // A proxy's own fields stay empty.
  if (isField && isFinal(entity) !== "yes") return undefined;
  const placeholder = assignedOnSave ? placeholderOf(symbol, type) : undefined;
  const unsavedValues = [...(type.nullable ? ["null"] : []), ...(placeholder === undefined ? [] : [placeholder])];
  const naturalId = mappingOf(attribute, NATURAL_ID);
  const mayChange =
    symbol.kind === "function" ||
    symbol.declaration.mutable ||
    mappingOf(attribute, EMBEDDED_ID) !== undefined ||
    (naturalId !== undefined && annotationConstant(naturalId, "mutable") === true);
  return {
    name:
      attribute.kind === "function"
        ? attribute.name.replace(/^get(.)/, (_, first: string) => first.toLowerCase())
        : attribute.name,
    read: kotlinIdentifier(symbol.name) + (symbol.kind === "function" ? "()" : ""),
    unsavedValues,
    initialValue: !assignedOnSave && hasFixedStart(symbol) ? placeholderOf(symbol, type) : undefined,
    stable: !assignedOnSave && !mayChange && !type.nullable,
    overridable: !isField && isFinal(symbol) === "no",
    exposed: effectiveVisibilityOf(symbol) === "public",
  };
}

/** The member that code in the entity reads the attribute by. A `lateinit` one would throw until it is set. */
function readerOf(attribute: Attribute, entity: ClassSymbol) {
  const isJavaField = attribute.kind === "property" && attribute.file.language === "java";
  const name = isJavaField ? `get${attribute.name.charAt(0).toUpperCase()}${attribute.name.slice(1)}` : attribute.name;
  const reader = membersNamed(entity, name).find(({ symbol }) =>
    symbol.kind === "function"
      ? (isJavaField || attribute.kind === "function") && symbol.declaration.parameters.length === 0
      : attribute.kind === "property",
  );
  const isUsable =
    reader && !hasModifier(reader.symbol.declaration, "lateinit") && visibilityOf(reader.symbol) !== "package";
  return isUsable ? reader : undefined;
}

const NUMBER_SUFFIXES = {
  "kotlin.Long": "L",
  "kotlin.Int": "",
  "kotlin.Short": ".toShort()",
  "kotlin.Byte": ".toByte()",
};
const NUMBER_TYPES = Object.keys(NUMBER_SUFFIXES) as (keyof typeof NUMBER_SUFFIXES)[];

/** What stands in for a generated id until there is one: its initial value, or zero. */
function placeholderOf(id: Attribute, type: Type): string | undefined {
  const initial = id.kind === "property" ? initialValueOf(id) : undefined;
  const numberType = matchName(type, NUMBER_TYPES);
  if (!numberType && !initial) return isNamed(type, "kotlin.String") && !type.nullable ? '""' : undefined;
  if (!numberType) return initial && isFixed(initial, id) ? id.file.slice(initial.span) : undefined;
  const constant = initial && constantOf(initial, id);
  const number = typeof constant === "number" ? constant : type.nullable ? undefined : 0;
  if (number === undefined) return undefined;
  const suffix = NUMBER_SUFFIXES[numberType];
  // `-1.toShort()` negates the result, and so is an `Int`.
  return number < 0 && suffix.startsWith(".") ? `(${number})${suffix}` : `${number}${suffix}`;
}

function hasFixedStart(id: Attribute): boolean {
  const initial = id.kind === "property" ? initialValueOf(id) : undefined;
  return initial !== undefined && isFixed(initial, id);
}

function initialValueOf({ file, parameter, declaration }: PropertySymbol): Expression | undefined {
  const span = parameter?.defaultValue ?? declaration.initializer;
  return span && file.code(span);
}

/** `""`, `BigInteger.ZERO`, `UUID(0, 0)` or a key class's `LineKey()`, as against `UUID.randomUUID()`. */
function isFixed(value: Expression, scope: Attribute): boolean {
  if (value.kind === "literal") return value.type !== "null";
  if (value.kind === "unary") return isFixed(value.operand, scope);
  if (value.kind !== "call") return dottedName(value) !== undefined;
  if (value.arguments.length > 0) return value.arguments.every((argument) => isFixed(argument.value, scope));
  const built = denotedClass(value.callee, { scope });
  return built !== undefined && (classOf(built) !== undefined || isNamed(built, "kotlin.String"));
}
