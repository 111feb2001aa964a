/** Reads mapper interfaces, in Kotlin and Java: their annotated statements, and what MyBatis-Plus adds to them. */
import {
  annotationConstant,
  annotationElements,
  annotationsOf,
  elementsOf,
  findAnnotation,
  hasAnnotation,
  type AnnotationUse,
} from "../../../resolve/annotations";
import { classLiteralType, constantOf } from "../../../resolve/constants";
import { ancestorsOf, subclassesOf, substitutionOf } from "../../../resolve/hierarchy";
import type { Scope } from "../../../resolve/names";
import type { Place, SourceFile } from "../../../store/files";
import { membersOf, symbolsIn, type ClassSymbol, type FunctionSymbol } from "../../../store/symbols";
import { classOf, isNamed, typeArgumentsOf } from "../../../store/types";
import type { Expression } from "../../../syntax/expressions";
import * as names from "../names";
import { inNamespace, type MapperFacts, type MapUse, type ResultMap, type Statement } from "./mapper-facts";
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
    constructorArguments: args.length > 0 ? args.map((arg) => arg.text("name")) : undefined,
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

/** An annotation's arguments, whether it stands on a declaration or within another annotation. */
interface Entry {
  scope: Scope;
  /** The elements of an array; any other value, alone. */
  argument(name: string): Expression[];
  /** Undefined for the empty string, which these annotations use for "not set". */
  text(name: string): string | undefined;
}

function entry(scope: Scope, argument: Entry["argument"]): Entry {
  return { scope, argument, text: (name) => argument(name).map((value) => textOf(value, scope))[0] };
}

function entryOf(use: AnnotationUse): Entry {
  return entry(use.scope, (name) => annotationElements(use, name));
}

function nested(expressions: readonly Expression[], scope: Scope): Entry[] {
  return expressions
    .filter((expression) => expression.kind === "call")
    .map((call) =>
      entry(scope, (name) =>
        call.arguments.filter((each) => each.name === name).flatMap((each) => elementsOf(each.value)),
      ),
    );
}

/** The uses of a repeatable annotation, written one by one or in their container. */
function repeated(uses: readonly AnnotationUse[], single: string, container: string): Entry[] {
  return uses.flatMap((use) => {
    if (isNamed(use.type, single)) return [entryOf(use)];
    return isNamed(use.type, container) ? nested(annotationElements(use, "value"), use.scope) : [];
  });
}

function casesOf(discriminator: Entry): Entry[] {
  return nested(discriminator.argument("cases"), discriminator.scope);
}

function textOf(expression: Expression, scope: Scope): string | undefined {
  const value = constantOf(expression, scope);
  return typeof value === "string" && value !== "" ? value : undefined;
}

function placeOf({ file, declaration }: ClassSymbol | FunctionSymbol): Place {
  return { file, span: declaration.nameSpan };
}
