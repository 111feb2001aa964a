/** The result maps that a mapper XML file writes out or implies, with their classes resolved. */
import { elementsAt, type XmlElement } from "../../../config/formats/xml";
import { membersNamed } from "../../../resolve/members";
import { findClassByBinaryName } from "../../../resolve/names";
import { typeOfSymbol } from "../../../resolve/typing";
import type { ProjectFile } from "../../../store/files";
import type { ClassSymbol } from "../../../store/symbols";
import { classOf, substitute } from "../../../store/types";
import { aliasOf, classNamedInXml } from "./aliases";
import { boxingOfAlias } from "./java-types";
import {
  inNamespace,
  type ConstructorArgument,
  type MapperFacts,
  type MapUse,
  type NestedSelect,
  type ResultMap,
  type Statement,
} from "./mapper-facts";
import { mapperXmlOf } from "./mapper-xml";
import { rowTypeOf } from "./return-types";
import { sqlPartsOf } from "./sql-text";

/** In the order in which MyBatis tries them. */
const TYPE_ATTRIBUTES = ["type", "ofType", "resultType", "javaType"];

interface Context {
  file: ProjectFile;
  namespace: string;
  facts: MapperFacts;
}

export function readXmlResultMaps(file: ProjectFile): MapperFacts {
  const facts: MapperFacts = { resultMaps: [], references: [] };
  const mapper = mapperXmlOf(file);
  if (!mapper) return facts;
  const context = { file, namespace: mapper.namespace, facts };
  for (const element of elementsAt(mapper.root, "resultMap")) readResultMap(element, context);
  for (const { element, ...statement } of mapper.statements) {
    if (element.name === "select") readSelect(element, statement, context);
    for (const key of elementsAt(element, "selectKey")) {
      readSelect(key, { ...statement, sql: sqlPartsOf(key, mapper.namespace) }, context);
    }
  }
  return facts;
}

function readSelect(element: XmlElement, statement: Statement, context: Context): void {
  const { file, facts } = context;
  const use: MapUse = { kind: "select", statement };
  if (refer(element, "resultMap", use, context)) return;
  const written = element.attributes.get("resultType");
  const type = written ? statedResult(written.value, statement, context) : returnedBy(statement.name, context);
  facts.resultMaps.push({
    file,
    span: written?.span ?? statement.span,
    type,
    properties: [],
    joins: false,
    ownUse: use,
  });
}

/** The configuration that registers an alias is often kept out of the repository. The method then vouches for it. */
function statedResult(written: string, statement: Statement, context: Context): ClassSymbol | undefined {
  const named = classNamedInXml(written, context.file);
  if (named || written.includes(".")) return named;
  const returned = returnedBy(statement.name, context);
  return returned && aliasOf(returned).toLowerCase() === written.toLowerCase() ? returned : undefined;
}

/** A select that states no result takes it from the mapper's method. */
function returnedBy(name: string, { file, namespace }: Context): ClassSymbol | undefined {
  const mapper = findClassByBinaryName(namespace, file);
  const [first] = mapper ? membersNamed(mapper, name) : [];
  return first?.symbol.kind === "function" ? classOf(rowTypeOf(first.symbol, first.substitution)) : undefined;
}

/** Notes the maps that an attribute names. False where the element lacks the attribute. */
function refer(element: XmlElement, attribute: string, use: MapUse | { kind: "extends" }, context: Context): boolean {
  const { file, namespace, facts } = context;
  const written = element.attributes.get(attribute);
  if (!written) return false;
  for (const id of written.value.split(",")) {
    facts.references.push({ file, span: written.span, mapId: inNamespace(namespace, id.trim()), use });
  }
  return true;
}

function readResultMap(element: XmlElement, context: Context, enclosing?: ResultMap): void {
  const { file, namespace, facts } = context;
  const attribute = (name: string, of = element) => of.attributes.get(name)?.value;
  const fullId = (name: string) => [attribute(name)].map((id) => id && inNamespace(namespace, id))[0];
  const written = TYPE_ATTRIBUTES.map((name) => element.attributes.get(name)).find(Boolean);
  const args = elementsAt(element, "constructor").flatMap(({ children }) => children);
  // What a nested `select` fills is built by that statement.
  const joined = [...args, ...element.children].filter(
    (child) =>
      !child.attributes.has("select") &&
      (child.attributes.has("resultMap") || /^(association|collection)$/.test(child.name)),
  );
  // A case takes over the mappings of the map around it.
  const inherited = element.name === "case" ? enclosing : undefined;
  const autoMapping = attribute("autoMapping");
  const map: ResultMap = {
    file,
    span: written?.span ?? element.openTag,
    id: fullId("id"),
    type: written ? classNamedInXml(written.value, file) : impliedType(element, enclosing?.type),
    parentId: fullId("extends") ?? inherited?.parentId,
    constructorArguments: args.length > 0 ? args.map((arg) => argumentOf(arg, file)) : inherited?.constructorArguments,
    nestedSelects: [
      ...(inherited?.nestedSelects ?? []),
      ...element.children.flatMap((child) => nestedSelectOf(child, file) ?? []),
    ],
    properties: [
      ...(inherited?.properties ?? []),
      ...element.children.flatMap((child) => attribute("property", child) ?? []),
    ],
    autoMapping: autoMapping === undefined ? undefined : autoMapping.toLowerCase() === "true",
    joins: joined.length > 0 || (inherited?.joins ?? false),
    ownUse: enclosing && { kind: inherited ? "case" : "joined" },
  };
  facts.resultMaps.push(map);
  refer(element, "extends", { kind: "extends" }, context);
  for (const child of [...joined, ...elementsAt(element, "discriminator", "case")]) {
    const use: MapUse = { kind: child.name === "case" ? "case" : "joined" };
    if (!refer(child, "resultMap", use, context)) readResultMap(child, context, map);
  }
}

function argumentOf({ attributes }: XmlElement, file: ProjectFile): ConstructorArgument {
  const javaType = attributes.get("javaType");
  const boxing = javaType && boxingOfAlias(javaType.value);
  return { name: attributes.get("name")?.value, boxing: boxing && { ...boxing, file, span: javaType.span } };
}

function nestedSelectOf({ attributes, openTag }: XmlElement, file: ProjectFile): NestedSelect | undefined {
  const property = attributes.get("property")?.value;
  if (property === undefined || !attributes.has("select")) return undefined;
  const written = attributes.get("fetchType");
  return {
    file,
    span: openTag,
    property,
    fetchType: written && { isLazy: written.value === "lazy", span: written.span },
  };
}

function impliedType(element: XmlElement, enclosing: ClassSymbol | undefined): ClassSymbol | undefined {
  if (element.name === "case") return enclosing;
  if (element.name !== "association" || !enclosing) return undefined;
  const property = membersNamed(enclosing, element.attributes.get("property")?.value ?? "").find(
    ({ symbol }) => symbol.kind === "property",
  );
  return property && classOf(substitute(typeOfSymbol(property.symbol), property.substitution));
}
