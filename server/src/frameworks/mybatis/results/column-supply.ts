/** Whether the queries have a column for each parameter. Where they do not, marking the constructor cures nothing. */
import { factsOf } from "../../../builds";
import { isValueClass } from "../../../jvm";
import { resolveType } from "../../../resolve/names";
import type { ConstructorSymbol } from "../../../store/symbols";
import { classOf, isNamed } from "../../../store/types";
import type { Parameter } from "../../../syntax/records";
import type { AutoMapping } from "../mappers/mapper-facts";
import { COLLECTIONS, MAPS } from "../mappers/return-types";
import { parametersWithoutParam, paramNameOf } from "../parameters";
import type { NameMapping } from "../settings/configuration";
import { idPropertyOf, isSelectedByPlus } from "./plus-entities";
import { hasTypeHandler } from "./result-types";

/** `parameters` are those of the primary constructor that the marked constructor would take. */
export function queriesSupply(
  parameters: readonly Parameter[],
  primary: ConstructorSymbol,
  mappings: readonly AutoMapping[],
  byName: NameMapping,
): boolean {
  return (
    parameters.every((parameter) => fitsOneColumn(parameter, primary)) &&
    mappings.every((mapping) => querySupplies(parameters, primary, mapping, byName.governed.includes(mapping)))
  );
}

/** False for what an association or a collection fills: MyBatis has no type handler for it. */
export function fitsOneColumn(parameter: Parameter, primary: ConstructorSymbol): boolean {
  const type = resolveType(parameter.type, primary);
  const symbol = classOf(type);
  if (!symbol) return !isNamed(type, ...COLLECTIONS, ...MAPS);
  return symbol.declaration.classKind === "enum" || isValueClass(symbol) || hasTypeHandler(symbol);
}

function querySupplies(
  parameters: readonly Parameter[],
  primary: ConstructorSymbol,
  { use, columns }: AutoMapping,
  isByName: boolean,
): boolean {
  if (use?.kind === "injected") {
    // MyBatis-Plus selects the id first, wherever it is declared.
    const id = idPropertyOf(primary.owner);
    const isInOrder = isByName || !id || id.parameter === parameters[0];
    return isInOrder && parameters.every((parameter) => isSelectedByPlus(parameter, primary));
  }
  // By position, a joined object would be given the first columns of the row, which are its owner's.
  if (!isByName) return use?.kind !== "joined" && parameters.length <= (columns?.length ?? Infinity);
  const labels = columns?.map(withoutSpelling);
  return parameters.every((each) => labels?.includes(withoutSpelling(paramNameOf(each, primary) ?? each.name)) ?? true);
}

/** Those that a query lacks when MyBatis maps by name. With none matched, the row is null and nothing is thrown. */
export function parametersWithoutColumn(constructor: ConstructorSymbol, { columns }: AutoMapping): Parameter[] {
  const { parameters } = constructor.declaration;
  const hasNames =
    factsOf(constructor.file).javaParameters.value === "yes" || parametersWithoutParam(constructor).length === 0;
  if (!columns || columns.includes("") || !hasNames) return [];
  const labels = new Set(columns.map(withoutSpelling));
  const missing = parameters.filter(
    (each) => !labels.has(withoutSpelling(paramNameOf(each, constructor) ?? each.name)),
  );
  return missing.length < parameters.length ? missing : [];
}

export function withoutSpelling(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}
