/** A generated id's first value, by which Hibernate and Spring Data tell a new entity from a saved one. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { annotationConstant, annotationsOf, findAnnotation } from "../../resolve/annotations";
import { sitesIn } from "../../resolve/code-walk";
import { constantOf } from "../../resolve/constants";
import { ancestorsOf, directSubclassesOf, isSubclass } from "../../resolve/hierarchy";
import { isZeroValue } from "../../resolve/plain-values";
import { isPrimitive, typeOf, typeOfSymbol } from "../../resolve/typing";
import { resolveCall } from "../../resolve/typing/calls";
import { omissionsInCallsOf } from "../../resolve/uses/constructor-calls";
import { calleeName } from "../../resolve/uses/usages";
import type { Place } from "../../store/files";
import { primaryConstructorOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import type { Expression } from "../../syntax/expressions";
import { attributesMarked } from "./ids";
import { firstValueOf, isInitializedOnLoad } from "./instantiation";
import { mappingOf } from "./mapping";
import { GENERATED_ID, GENERATORS, hibernate, ID, VERSION } from "./names";

/** From this version `merge` throws for a generated id that has no row. Until then it inserted a copy. */
export const MERGE_NEEDS_ROW = "6.6";

/** Hibernate's own, none of which keeps an id that is already there. */
const PLAIN_STRATEGIES =
  /^(uuid2?|guid|native|increment|identity|(enhanced-)?sequence|org\.hibernate\.id\.(?!Assigned).*)$/;

/**
 * Whether a new object's generated id differs from the one that marks an unsaved entity, which Hibernate reads off an
 * object that it creates for itself.
 */
export function looksSavedWhenNew(id: PropertySymbol): boolean {
  const value = firstValueOf(id);
  if (!value || !mappingOf(id, ID) || !isGeneratedPlainly(id)) return false;
  const code = id.file.code(value);
  const isConstant = constantOf(code, id) !== undefined;
  if (isZeroValue(id.file.slice(value), typeOfSymbol(id))) return false;
  if (isPrimitive(typeOfSymbol(id)) && constantOf(code, id) === 0) return false;
  return (isConstant ? isInitializedOnLoad(id) === "no" : isRandom(code)) && mayTakeDefault(id);
}

export function isRandom(value: Expression): boolean {
  const isText = value.kind === "call" && value.callee.kind === "member" && value.callee.name === "toString";
  if (isText && value.callee.kind === "member") return isRandom(value.callee.receiver);
  return /^(random|generate|getTimeOrdered)/.test(calleeName(value) ?? "");
}

/** A generator of the project's own may keep an assigned id. */
function isGeneratedPlainly(id: PropertySymbol): boolean {
  const use = mappingOf(id, GENERATED_ID);
  if (!use) return false;
  const near = (names: string[]) =>
    mappingOf(id, names) ?? (id.owner && findAnnotation(annotationsOf(id.owner), names));
  const custom = near(hibernate("GenericGenerator"));
  if (custom) return PLAIN_STRATEGIES.test(String(annotationConstant(custom, "strategy")));
  const isNamedElsewhere = use.syntax.arguments.some(({ name }) => name === "generator") && !near(GENERATORS);
  return !isNamedElsewhere && !annotationsOf(id).some(({ type }) => classOf(type));
}

/** False where all the code in sight passes an id of its own. */
function mayTakeDefault({ owner, parameter, name }: PropertySymbol): boolean {
  if (!owner || !parameter) return true;
  const position = primaryConstructorOf(owner)?.declaration.parameters.indexOf(parameter) ?? -1;
  const heirs = directSubclassesOf(owner);
  if (heirs.length > 0) {
    return heirs.some(({ file, declaration }) =>
      declaration.supertypes.some(
        ({ arguments: given }) =>
          given &&
          !file.slice(given).split(/\W+/).includes(name) &&
          (position > 0 || /^\(\s*(\)|\w+\s*=)/.test(file.slice(given))),
      ),
    );
  }
  const calls = omissionsInCallsOf(owner) ?? [];
  return calls.length === 0 || calls.some((omitted) => omitted.includes(position));
}

/** False for an unknown version: such defaults were common, and worked, before it. */
export function mergeNeedsRow({ file }: ClassSymbol): boolean {
  const { version } = factsOf(file).libraries.hibernate;
  return version !== undefined && !isBefore(version, MERGE_NEEDS_ROW);
}

/** Such an entity tells Spring Data by itself whether it is new. */
export function isPersistable(entity: ClassSymbol): boolean {
  return ancestorsOf(entity).some((type) => isNamed(type, "org.springframework.data.domain.Persistable"));
}

/** Spring Data then goes by the version, and calls `persist`. */
export function hasNullVersion(entity: ClassSymbol): boolean {
  return attributesMarked(entity, VERSION).some((version) => {
    const value = version.kind === "property" ? firstValueOf(version) : undefined;
    return value !== undefined && version.file.slice(value) === "null";
  });
}

/** A call of `persist`, JPA's or Panache's, on an object of the class. */
export function findPersistCall(symbol: ClassSymbol): Place | undefined {
  for (const file of symbol.file.project.sourcesMentioning("persist").filter((each) => each.mentions(symbol.name))) {
    for (const { expression, environment } of sitesIn(file, (code) => code.includes("persist"))) {
      if (expression.kind !== "call" || expression.callee.kind !== "member") continue;
      const { name, nameSpan, receiver } = expression.callee;
      if (name !== "persist" || resolveCall(expression, environment)) continue;
      const persisted = classOf(typeOf(expression.arguments[0]?.value ?? receiver, environment));
      if (persisted && isSubclass(persisted, symbol)) return { file, span: nameSpan };
    }
  }
  return undefined;
}
