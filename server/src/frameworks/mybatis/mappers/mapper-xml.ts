/** A mapper XML file's statements and fragments. Nothing here looks outside the file. */
import { elementsAt, xmlOf, type XmlElement } from "../../../config/formats/xml";
import type { ProjectFile } from "../../../store/files";
import { memoize } from "../../../store/memo";
import { inNamespace, type SqlPart, type Statement } from "./mapper-facts";
import { sqlPartsOf } from "./sql-text";

export interface MapperXml {
  file: ProjectFile;
  namespace: string;
  root: XmlElement;
  /** The span of each is the value of its `id`. */
  statements: (Statement & { element: XmlElement })[];
  /** By full id. */
  fragments: ReadonlyMap<string, SqlPart[]>;
}

const STATEMENT_ELEMENTS = ["select", "insert", "update", "delete"];

export function isMapperXml({ text }: ProjectFile): boolean {
  return /<mapper\s[^>]*\bnamespace\b/.test(text);
}

export const mapperXmlOf = memoize((file: ProjectFile): MapperXml | undefined => {
  const { root } = xmlOf(file);
  const namespace = root?.attributes.get("namespace")?.value;
  if (root?.name !== "mapper" || !namespace) return undefined;
  const statements = root.children.flatMap((element) => {
    const id = STATEMENT_ELEMENTS.includes(element.name) ? element.attributes.get("id") : undefined;
    const name = id?.value.slice(id.value.lastIndexOf(".") + 1) ?? "";
    return id
      ? [{ file, span: id.span, extent: element.span, name, element, sql: sqlPartsOf(element, namespace) }]
      : [];
  });
  const fragments = elementsAt(root, "sql").map(
    (element) =>
      [inNamespace(namespace, element.attributes.get("id")?.value ?? ""), sqlPartsOf(element, namespace)] as const,
  );
  return { file, namespace, root, statements, fragments: new Map(fragments) };
});
