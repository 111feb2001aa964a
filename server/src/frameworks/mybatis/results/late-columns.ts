/**
 * A marked constructor that leaves out the defaulted parameters gets their columns later, when MyBatis sets
 * properties by name. Where a column would be lost on that way, nothing is thrown, so the fix must not be offered.
 */
import { wrappedTypeOf } from "../../../jvm";
import { hasAnnotation } from "../../../resolve/annotations";
import { resolveType } from "../../../resolve/names";
import type { ClassSymbol, ConstructorSymbol } from "../../../store/symbols";
import { isNamed } from "../../../store/types";
import { WordSet } from "../../../store/words";
import type { Parameter } from "../../../syntax/records";
import type { Span } from "../../../syntax/span";
import type { AutoMapping } from "../mappers/mapper-facts";
import { COLLECTIONS } from "../mappers/return-types";
import { paramNameOf } from "../parameters";
import { dropsUnderscoresFor, type NameMapping } from "../settings/configuration";

export function defaultedColumnsStillArrive(
  primary: ConstructorSymbol,
  mappings: readonly AutoMapping[],
  byName: NameMapping,
): boolean {
  const { parameters } = primary.declaration;
  const defaulted = parameters.filter((parameter) => parameter.defaultValue);
  if (hasAnnotation(primary.owner, "kotlin.jvm.JvmRecord")) return false;
  const readWhileBuilding = WordSet.of(constructionCodeOf(primary.owner));
  if (defaulted.some((each) => !isSettable(each, primary) || readWhileBuilding.hasWordsOf(each.name))) return false;

  const requiredCount = parameters.length - defaulted.length;
  const areTrailing = parameters.slice(requiredCount).every((parameter) => parameter.defaultValue);
  return mappings.every((mapping) => {
    if (mapping.joins && defaulted.some((each) => mayRefuseRows(each, primary, mapping))) return false;
    if (mapping.columns?.length === requiredCount) return true;
    const isByName = byName.governed.includes(mapping);
    return (
      (isByName || areTrailing) &&
      defaulted.every(
        (parameter) =>
          mapping.properties.includes(parameter.name) ||
          (mapping.fillsProperties && (isByName || isNamedLikeItsColumn(parameter, parameters, mapping))),
      )
    );
  });
}

function isSettable(parameter: Parameter, primary: ConstructorSymbol): boolean {
  const type = resolveType(parameter.type, primary);
  const isBoxedValueClass = type.nullable && wrappedTypeOf(type) !== undefined;
  // A property does not answer to the name in its parameter's `@Param`.
  const isRenamed = (paramNameOf(parameter, primary) ?? parameter.name) !== parameter.name;
  return parameter.binding !== undefined && !isBoxedValueClass && !isRenamed;
}

const GROWABLE_DEFAULT = /^(null$|(mutable(List|Set)|arrayList|hashSet|linkedSet)Of\b|ArrayList\b|(Linked)?HashSet\b)/;

/** MyBatis adds joined rows to the collection that it finds in the property, and `emptyList()` takes none. */
function mayRefuseRows(parameter: Parameter, primary: ConstructorSymbol, mapping: AutoMapping): boolean {
  const { name, type, defaultValue } = parameter;
  if (!defaultValue || !mapping.properties.includes(name)) return false;
  return (
    isNamed(resolveType(type, primary), ...COLLECTIONS) && !GROWABLE_DEFAULT.test(primary.file.slice(defaultValue))
  );
}

/** The code that runs before MyBatis sets any property, and would see a default in place of a column. */
function constructionCodeOf({ declaration, file }: ClassSymbol): string {
  const spans: (Span | undefined)[] = [
    ...declaration.initializers,
    ...declaration.supertypes.flatMap((supertype) => [supertype.arguments, supertype.delegate]),
    ...declaration.members.flatMap((member) =>
      member.kind === "property" ? [member.initializer, member.delegate] : [],
    ),
  ];
  return spans.map((span) => (span ? file.slice(span) : "")).join(" ");
}

/** By position a column's label did not matter. From now on it does. */
function isNamedLikeItsColumn(parameter: Parameter, all: readonly Parameter[], mapping: AutoMapping): boolean {
  const { columns, use, file } = mapping;
  if (use?.kind === "injected") return true;
  const dropsUnderscores = dropsUnderscoresFor(file);
  if (!columns) return dropsUnderscores || !/\p{Lu}/u.test(parameter.name);
  const labels = columns.map((label) => (dropsUnderscores ? label.replaceAll("_", "") : label).toLowerCase());
  return labels.includes(parameter.name.toLowerCase()) || all.indexOf(parameter) >= columns.length;
}
