/** Reads mapper interfaces, in Kotlin and Java: their annotated statements, and what MyBatis-Plus adds to them. */
import {
  annotationConstant,
  annotationElements,
  annotationsOf,
  enumEntryName,
  findAnnotation,
  hasAnnotation,
} from "../../../resolve/annotations";
import { classLiteralType, constantOf } from "../../../resolve/constants";
import { ancestorsOf, subclassesOf, substitutionOf } from "../../../resolve/hierarchy";
import { fileOf } from "../../../resolve/names";
import type { Place, SourceFile } from "../../../store/files";
import { membersOf, symbolsIn, type ClassSymbol, type FunctionSymbol } from "../../../store/symbols";
import { classOf, isNamed, typeArgumentsOf } from "../../../store/types";
import * as names from "../names";
import { entryOf, nested, repeated, textOf, type Entry } from "./annotation-entries";
import { boxingOfLiteral } from "./java-types";
import {
  inNamespace,
  type ConstructorArgument,
  type MapperFacts,
  type MapUse,
  type NestedSelect,
  type ResultMap,
  type Statement,
} from "./mapper-facts";
import { rowTypeOf } from "./return-types";
import { scriptParts } from "./sql-text";

export function readAnnotatedMappers(file: SourceFile): MapperFacts {
  const facts: MapperFacts = { resultMaps: [], references: [] };
  for (const mapper of symbolsIn(file, "class").filter(isInterface)) {
    for (const method of membersOf(mapper, "function")) readSelect(method, mapper, facts);
    readNamedResultMaps(mapper, facts);
    readPlusEntity(mapper, facts);
  }
  return facts;
}

export function isInterface(symbol: ClassSymbol): boolean {
  return symbol.declaration.classKind === "interface";
}

/** The statement that an annotation on the method gives it. */
export function annotatedStatementOf(method: FunctionSymbol): Statement | undefined {
  const use = findAnnotation(annotationsOf(method), names.STATEMENT_ANNOTATIONS);
  if (!use) return undefined;
  const lines = isNamed(use.type, ...names.SQL_ANNOTATIONS) ? annotationElements(use, "value") : [];
  const texts = lines.map((line) => constantOf(line, use.scope));
  const isKnown = texts.length > 0 && !texts.includes(undefined);
  return {
    ...placeOf(method),
    name: method.name,
    extent: use.syntax.span,
    sql: isKnown ? scriptParts(texts.join(" "), method.file) : undefined,
  };
}

function readSelect(method: FunctionSymbol, mapper: ClassSymbol, facts: MapperFacts): void {
  if (method.declaration.body || !hasAnnotation(method, names.SELECT, names.SELECT_PROVIDER)) return;
  const statement = annotatedStatementOf(method);
  if (!statement) return;
  const use: MapUse = { kind: "select", statement };
  const referred = findAnnotation(annotationsOf(method), [names.RESULT_MAP]);
  if (referred) {
    const ids = annotationElements(referred, "value").flatMap((id) => textOf(id, method)?.split(",") ?? []);
    for (const id of ids) {
      facts.references.push({ ...placeOf(method), mapId: inNamespace(mapper.binaryName, id.trim()), use });
    }
    return;
  }
  const rowType = rowTypeOf(method);
  const mappings = mappingsOn(method);
  addResultMap(facts, mapper, mappings, { ...placeOf(method), type: classOf(rowType), ownUse: use });
  if (rowType?.kind !== "parameter") return;

  // MyBatis reads an inherited method once for each mapper, with that mapper's type arguments.
  for (const heir of subclassesOf(mapper).filter(isInterface)) {
    const inherited = ancestorsOf(heir).find((ancestor) => classOf(ancestor) === mapper);
    const type = inherited && classOf(rowTypeOf(method, substitutionOf(inherited)));
    const isRedeclared = membersOf(heir, "function").some(
      (each) => each.name === method.name && hasAnnotation(each, names.SELECT, names.SELECT_PROVIDER),
    );
    if (type && !isRedeclared) addResultMap(facts, heir, mappings, { ...placeOf(heir), type, ownUse: use });
  }
}

function readNamedResultMaps(mapper: ClassSymbol, facts: MapperFacts): void {
  for (const named of repeated(annotationsOf(mapper), names.NAMED_RESULT_MAP, names.NAMED_RESULT_MAPS)) {
    const { scope } = named;
    const [javaType] = named.argument("javaType");
    const mappings: Mappings = {
      id: named.text("id"),
      args: nested(named.argument("constructorArguments"), scope),
      results: nested(named.argument("propertyMappings"), scope),
      cases: nested(named.argument("typeDiscriminator"), scope).flatMap(casesOf),
    };
    const type = javaType && classOf(classLiteralType(javaType, scope));
    addResultMap(facts, mapper, mappings, { ...placeOf(mapper), type });
  }
}

function readPlusEntity(mapper: ClassSymbol, facts: MapperFacts): void {
  const base = ancestorsOf(mapper).find((ancestor) => isNamed(ancestor, ...names.PLUS_MAPPERS));
  const entity = base && classOf(typeArgumentsOf(base)[0]?.type);
  if (!entity) return;
  const table = findAnnotation(annotationsOf(entity), [names.TABLE_NAME]);
  const mapId = table && annotationConstant(table, "resultMap");
  const use: MapUse = { kind: "injected" };
  if (typeof mapId === "string" && mapId !== "") {
    facts.references.push({ ...placeOf(mapper), mapId: inNamespace(mapper.binaryName, mapId), use });
  } else {
    facts.resultMaps.push({ ...placeOf(mapper), type: entity, properties: [], joins: false, ownUse: use });
  }
}

/** The `@Arg`, `@Result` and `@Case` annotations of one result map. */
interface Mappings {
  id?: string;
  args: Entry[];
  results: Entry[];
  cases: Entry[];
}

function mappingsOn(method: FunctionSymbol): Mappings {
  const uses = annotationsOf(method);
  const [results, discriminator] = [names.RESULTS, names.TYPE_DISCRIMINATOR].map((name) =>
    findAnnotation(uses, [name]),
  );
  return {
    id: results && entryOf(results).text("id"),
    args: repeated(uses, names.ARG, names.CONSTRUCTOR_ARGS),
    results: repeated(uses, names.RESULT, names.RESULTS),
    cases: discriminator ? casesOf(entryOf(discriminator)) : [],
  };
}

function addResultMap(
  facts: MapperFacts,
  mapper: ClassSymbol,
  { id, args, results, cases }: Mappings,
  base: Place & Pick<ResultMap, "type" | "ownUse">,
): void {
  const namespace = mapper.binaryName;
  const joiners = [
    ...args,
    ...results.flatMap((each) => nested([...each.argument("one"), ...each.argument("many")], each.scope)),
  ];
  const joined = joiners.flatMap((each) => each.text("resultMap") ?? []);
  const { file, span } = base;
  for (const mapId of joined) {
    facts.references.push({ file, span, mapId: inNamespace(namespace, mapId), use: { kind: "joined" } });
  }
  facts.resultMaps.push({
    ...base,
    id: id && inNamespace(namespace, id),
    constructorArguments: args.length > 0 ? args.map(argumentOf) : undefined,
    nestedSelects: results.flatMap(nestedSelectsOf),
    properties: results.flatMap((result) => result.text("property") ?? []),
    joins: joined.length > 0,
  });
  for (const each of cases) {
    const [literal] = each.argument("type");
    const ownArgs = nested(each.argument("constructArgs"), each.scope);
    const mappings: Mappings = {
      args: ownArgs.length > 0 ? ownArgs : args,
      results: [...results, ...nested(each.argument("results"), each.scope)],
      cases: [],
    };
    const type = literal && classOf(classLiteralType(literal, each.scope));
    addResultMap(facts, mapper, mappings, { file, span, type, ownUse: { kind: "case" } });
  }
}

function argumentOf(arg: Entry): ConstructorArgument {
  const [literal] = arg.argument("javaType");
  const boxing = literal && boxingOfLiteral(literal, arg.scope);
  return { name: arg.text("name"), boxing: boxing && { ...boxing, file: fileOf(arg.scope), span: literal.span } };
}

function nestedSelectsOf(result: Entry): NestedSelect[] {
  const property = result.text("property");
  return nested([...result.argument("one"), ...result.argument("many")], result.scope).flatMap((association) => {
    const [select] = association.argument("select");
    const [written] = association.argument("fetchType");
    if (property === undefined || !select) return [];
    const name = enumEntryName(written);
    const fetchType = written && name !== "DEFAULT" ? { isLazy: name === "LAZY", span: written.span } : undefined;
    return [{ file: fileOf(result.scope), span: select.span, property, fetchType }];
  });
}

function casesOf(discriminator: Entry): Entry[] {
  return nested(discriminator.argument("cases"), discriminator.scope);
}

function placeOf({ file, declaration }: ClassSymbol | FunctionSymbol): Place {
  return { file, span: declaration.nameSpan };
}
