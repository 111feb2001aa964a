import { xmlOf, type XmlElement } from "../../../config/formats/xml";
import { ProjectFile } from "../../../store/files";
import { inNamespace, type SqlPart } from "./mapper-facts";

/** The content of a statement or an `<sql>` fragment. */
export function sqlPartsOf(element: XmlElement, namespace: string): SqlPart[] {
  return element.content.flatMap((part): SqlPart[] => {
    if ("value" in part) return [part.value];
    const attributes = Object.fromEntries([...part.attributes].map(([name, { value }]) => [name, value]));
    if (part.name === "include") return [{ include: inNamespace(namespace, attributes.refid ?? "") }];
    return [{ element: part.name, attributes, parts: sqlPartsOf(part, namespace) }];
  });
}

/** An annotation's SQL, which may be XML within `<script>`. */
export function scriptParts(text: string, mapperFile: ProjectFile): SqlPart[] | undefined {
  if (!text.trimStart().startsWith("<script>")) return [text];
  const { root } = xmlOf(new ProjectFile(mapperFile.project, mapperFile.path, "xml", text.trim()));
  return root && sqlPartsOf(root, "");
}
