/** Look-ups into all mappers. Each file is collected by itself, so an edit to one mapper reads no other again. */
import type { FactIndex } from "../../../store/entry-table";
import { factIndex, resourceIndex } from "../../../store/fact-index";
import type { Place, ProjectFile, SourceFile } from "../../../store/files";
import { memoize } from "../../../store/memo";
import type { Project } from "../../../store/project";
import type { ClassSymbol } from "../../../store/symbols";
import { vocabulary } from "../../../store/vocabulary";
import { moduleFolderOf, runsWith } from "../modules";
import { NAMED_RESULT_MAP, PLUS_MAPPERS, SELECT, SELECT_PROVIDER } from "../names";
import { hasMyBatisCode } from "../presence";
import { readAnnotatedMappers } from "./annotated-mappers";
import type { MapperFacts, MapReference, ResultMap, SqlPart, Statement } from "./mapper-facts";
import { isMapperXml, mapperXmlOf, type MapperXml } from "./mapper-xml";
import { readXmlResultMaps } from "./xml-result-maps";

const SELECTING = vocabulary([SELECT, SELECT_PROVIDER, NAMED_RESULT_MAP, ...PLUS_MAPPERS], { subtypes: true });

const annotatedFactsOf = memoize((file: SourceFile) => readAnnotatedMappers(file));
const xmlFactsOf = memoize((file: ProjectFile) => readXmlResultMaps(file));

type Entries<Value> = (readonly [string, Value])[];

function mapperIndex<Value>(entriesOf: (facts: MapperFacts) => Entries<Value>): FactIndex<Value> {
  const annotated = factIndex({
    vocabulary: SELECTING,
    concerns: (file) => file.mentions("interface"),
    collect: (file) => entriesOf(annotatedFactsOf(file)),
  });
  const xml = resourceIndex(["xml"], { concerns: isMapperXml, collect: (file) => entriesOf(xmlFactsOf(file)) });
  return (project, key) => [...(hasMyBatisCode(project) ? annotated(project, key) : []), ...xml(project, key)];
}

const mapsByClass = mapperIndex(({ resultMaps }) =>
  resultMaps.flatMap((map) => (map.type ? [[map.type.id, map] as const, [map.type.file.path, map] as const] : [])),
);

const mapsById = mapperIndex(({ resultMaps }) => resultMaps.flatMap((map) => (map.id ? [[map.id, map] as const] : [])));

const referencesById = mapperIndex(({ references }) => references.map((reference) => [reference.mapId, reference]));

const xmlByNamespace = resourceIndex<MapperXml>(["xml"], {
  concerns: isMapperXml,
  collect: (file) => [mapperXmlOf(file)].flatMap((mapper) => (mapper ? [[mapper.namespace, mapper] as const] : [])),
});

const xmlBySimpleName = resourceIndex(["xml"], {
  concerns: isMapperXml,
  collect: (file) => ["", mapperXmlOf(file)?.namespace.split(/[.$]/).at(-1) ?? ""].map((key) => [key, file] as const),
});

/** Whether there is mapper XML for an interface of this simple name; with no name, for any. */
export function hasMapperXml(project: Project, simpleName = ""): boolean {
  return xmlBySimpleName(project, simpleName).length > 0;
}

export function resultMapsOf(symbol: ClassSymbol): readonly ResultMap[] {
  return mapsByClass(symbol.file.project, symbol.id);
}

export function declaresResultType(file: SourceFile): boolean {
  return mapsByClass(file.project, file.path).length > 0;
}

export function findResultMap(id: string, from: ProjectFile): ResultMap | undefined {
  return nearest(mapsById(from.project, id), from);
}

export function referencesTo(map: ResultMap): MapReference[] {
  const { id, file } = map;
  if (id === undefined) return [];
  return referencesById(file.project, id).filter((reference) => findResultMap(id, reference.file)?.file === file);
}

/** The XML files that have this namespace and run with the file. */
function mapperXmlsOf(namespace: string, from: ProjectFile): MapperXml[] {
  return xmlByNamespace(from.project, namespace).filter(({ file }) => runsWith(file, from));
}

export function xmlStatementsOf(mapper: ClassSymbol): Statement[] {
  return mapperXmlsOf(mapper.binaryName, mapper.file).flatMap(({ statements }) => statements);
}

/** The `<sql>` element of this full id. */
export function findFragment(id: string, from: ProjectFile): SqlPart[] | undefined {
  const holders = mapperXmlsOf(id.slice(0, id.lastIndexOf(".")), from).filter(({ fragments }) => fragments.has(id));
  return nearest(holders, from)?.fragments.get(id);
}

/** Two applications may each have a mapper of one name. */
function nearest<Found extends Pick<Place, "file">>(all: readonly Found[], from: ProjectFile): Found | undefined {
  const visible = all.filter(({ file }) => runsWith(file, from));
  return (
    visible.find(({ file }) => file === from) ??
    visible.find(({ file }) => moduleFolderOf(file) === moduleFolderOf(from)) ??
    visible[0]
  );
}
