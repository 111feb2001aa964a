/** Which files may declare a mapper or one of its supertypes, told from outlines alone. */
import type { SourceFile } from "../../../store/files";
import { nameIndex } from "../../../store/name-index";
import { aliasesOf, vocabulary } from "../../../store/vocabulary";
import type { TypeOutline } from "../../../syntax/outline";
import { DYNAMIC_SQL_MAPPERS, MAPPER, PLUS_MAPPERS, STATEMENT_ANNOTATIONS } from "../names";
import { hasMyBatisCode } from "../presence";
import { hasMapperXml } from "./mapper-index";

const MAPPER_WORDS = vocabulary([MAPPER, ...STATEMENT_ANNOTATIONS, ...PLUS_MAPPERS, ...DYNAMIC_SQL_MAPPERS]);

interface Outlined {
  file: SourceFile;
  type: TypeOutline;
}

export function mayDeclareMapper(file: SourceFile): boolean {
  const { project } = file;
  if (!file.mentions("interface") || !(hasMyBatisCode(project) || hasMapperXml(project))) return false;
  const own = interfacesIn(file);
  return [...reach(own, basesOf), ...reach(own, heirsOf)].some(showsSignOfMapper);
}

function showsSignOfMapper({ file, type }: Outlined): boolean {
  return hasMapperXml(file.project, type.name) || (hasMyBatisCode(file.project) && MAPPER_WORDS.occursIn(file));
}

function reach(start: readonly Outlined[], next: (from: Outlined) => Outlined[]): Outlined[] {
  const reached = new Map(start.map((each) => [each.type, each]));
  for (const from of reached.values()) for (const each of next(from)) reached.set(each.type, each);
  return [...reached.values()];
}

function basesOf({ file, type }: Outlined): Outlined[] {
  const renamed =
    type.supertypes.length > 0 ? [...file.text.matchAll(/^import .*?(\w+) +as /gm)].map(([, name = ""]) => name) : [];
  return [...type.supertypes, ...renamed].flatMap((name) => interfacesByName(file.project, name));
}

function heirsOf({ file: { project }, type }: Outlined): Outlined[] {
  return [...aliasesOf(project, type.name)].flatMap((name) => interfacesBySupertype(project, name));
}

/** Type aliases count, as they may stand for interfaces. */
function interfacesIn(file: SourceFile): Outlined[] {
  return file.outline.types
    .filter(({ kind }) => kind === "interface" || kind === "typealias")
    .map((type) => ({ file, type }));
}

function interfaceIndex(keysOf: (type: TypeOutline) => string[]) {
  return nameIndex((file) =>
    file.mentions("interface") || file.mentions("typealias")
      ? interfacesIn(file).flatMap((each) => keysOf(each.type).map((key) => [key, each] as const))
      : [],
  );
}

const interfacesByName = interfaceIndex((type) => [type.name]);
const interfacesBySupertype = interfaceIndex((type) => type.supertypes);
