/** The ways in which MyBatis builds a class from rows. */
import { annotationElements, annotationsOf, findAnnotation } from "../../../resolve/annotations";
import { classLiteralType } from "../../../resolve/constants";
import { ancestorsOf } from "../../../resolve/hierarchy";
import { factIndex } from "../../../store/fact-index";
import type { Place } from "../../../store/files";
import { memoize } from "../../../store/memo";
import type { Project } from "../../../store/project";
import { symbolsIn, type ClassSymbol } from "../../../store/symbols";
import { classOf, isNamed, typeArgumentsOf } from "../../../store/types";
import { vocabulary } from "../../../store/vocabulary";
import { classNamedInXml } from "../mappers/aliases";
import type { AutoMapping, MapUse, ResultMap } from "../mappers/mapper-facts";
import { findResultMap, referencesTo, resultMapsOf } from "../mappers/mapper-index";
import { columnsOf } from "../mappers/statements";
import { MAPPED_TYPES, TYPE_HANDLERS } from "../names";
import { hasMyBatisCode } from "../presence";
import { autoMappingBehaviorFor } from "../settings/configuration";
import { statementsOfSetting } from "../settings/stated-settings";

export function autoMappingsOf(symbol: ClassSymbol): AutoMapping[] {
  const maps = resultMapsOf(symbol);
  if (maps.length === 0 || hasTypeHandler(symbol)) return [];
  const mappings = maps.flatMap(autoMappingsBy);
  // Generators leave unused result maps beside the statements that do run.
  const used = mappings.filter((mapping) => mapping.use);
  return used.length > 0 ? used : mappings;
}

/** The result maps that find the class's constructor by the names of its parameters. */
export function namedArgumentMapsOf(symbol: ClassSymbol): ResultMap[] {
  return resultMapsOf(symbol).filter((map) => map.constructorArguments?.some(({ name }) => name !== undefined));
}

function autoMappingsBy(map: ResultMap): AutoMapping[] {
  const lineage = lineageOf(map);
  if (!lineage || lineage.some((each) => each.constructorArguments)) return [];
  const behavior = autoMappingBehaviorFor(map.file);
  // MyBatis then looks at no constructor, whatever the class's defaults.
  if (!(map.autoMapping ?? behavior !== "NONE")) return [];

  const properties = lineage.flatMap((each) => each.properties);
  const joins = lineage.some((each) => each.joins);
  const mappingAt = ({ file, span }: Place, use?: MapUse): AutoMapping => ({
    file,
    span,
    use,
    columns: use?.kind === "select" ? columnsOf(use.statement) : undefined,
    fillsProperties: map.autoMapping ?? (behavior === "FULL" || (!joins && use?.kind !== "joined")),
    properties,
    joins,
  });
  const references = referencesTo(map);
  if (!map.ownUse && references.length === 0) return [mappingAt(map)];
  return [
    ...(map.ownUse ? [mappingAt(map, map.ownUse)] : []),
    ...references.flatMap(({ use, ...place }) => (use.kind === "extends" ? [] : [mappingAt(place, use)])),
  ];
}

/** The map and those that it extends; undefined where one of them is out of sight. */
export function lineageOf(map: ResultMap): ResultMap[] | undefined {
  const lineage = [map];
  for (const { parentId, file } of lineage) {
    if (parentId === undefined) break;
    const parent = findResultMap(parentId, file);
    if (!parent || lineage.includes(parent)) return undefined;
    lineage.push(parent);
  }
  return lineage;
}

const handlersByClass = factIndex({
  vocabulary: vocabulary([...TYPE_HANDLERS, MAPPED_TYPES], { subtypes: true }),
  collect: (file) =>
    symbolsIn(file, "class").flatMap((handler) => {
      const base = ancestorsOf(handler).find((ancestor) => isNamed(ancestor, ...TYPE_HANDLERS));
      const stated = findAnnotation(annotationsOf(handler), [MAPPED_TYPES]);
      const types = [
        base && typeArgumentsOf(base)[0]?.type,
        ...(stated ? annotationElements(stated, "value").map((each) => classLiteralType(each, stated.scope)) : []),
      ];
      return types.flatMap((type) => classOf(type) ?? []).map((handled) => [handled.id, handler] as const);
    }),
});

/** A class with a type handler is read from one column, and MyBatis calls none of its constructors. */
export function hasTypeHandler(symbol: ClassSymbol): boolean {
  const { project } = symbol.file;
  return (
    (hasMyBatisCode(project) && handlersByClass(project, symbol.id).length > 0) ||
    registeredTypesIn(project).has(symbol)
  );
}

const registeredTypesIn = memoize(
  (project: Project) =>
    new Set(
      statementsOfSetting(project, "typeHandler").flatMap(({ value, file }) =>
        value === undefined ? [] : (classNamedInXml(value, file) ?? []),
      ),
    ),
);
