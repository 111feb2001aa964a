/** Tells mapper interfaces from other interfaces, and finds the statement behind a mapper's method. */
import { annotationsOf, findMetaAnnotation, hasAnnotation } from "../../../resolve/annotations";
import { ancestorsOf, overriddenBy, subclassesOf } from "../../../resolve/hierarchy";
import { membersNamed } from "../../../resolve/members";
import { membersOf, type ClassSymbol, type FunctionSymbol, type PropertySymbol } from "../../../store/symbols";
import { classOf, isNamed } from "../../../store/types";
import { hasModifier } from "../../../syntax/records";
import { DYNAMIC_SQL_MAPPERS, MAPPER, PLUS_MAPPERS, STATEMENT_ANNOTATIONS } from "../names";
import { annotatedStatementOf, isInterface } from "./annotated-mappers";
import type { Statement } from "./mapper-facts";
import { xmlStatementsOf } from "./mapper-index";

function isMapper(symbol: ClassSymbol): boolean {
  if (!isInterface(symbol)) return false;
  if (findMetaAnnotation(annotationsOf(symbol), [MAPPER])) return true;
  const ancestors = ancestorsOf(symbol);
  return (
    ancestors.some((ancestor) => isNamed(ancestor, ...PLUS_MAPPERS, ...DYNAMIC_SQL_MAPPERS)) ||
    [symbol, ...ancestors.flatMap((ancestor) => classOf(ancestor) ?? [])].some(holdsStatements)
  );
}

/** The mappers through whose proxies the method is reached: its own interface, and those that inherit it unchanged. */
export function mappersOffering(method: FunctionSymbol | PropertySymbol): ClassSymbol[] {
  const { owner } = method;
  if (!owner || !isInterface(owner) || hasModifier(method.declaration, "private")) return [];
  const overrides = (heir: ClassSymbol) =>
    membersOf(heir, method.kind).some((each) => overriddenBy(each).some(({ symbol }) => symbol === method));
  return [owner, ...subclassesOf(owner).filter((heir) => !overrides(heir))].filter(isMapper);
}

/** The method's own statement, or those of this `id` in the XML of a mapper that offers it. */
export function statementsOf(method: FunctionSymbol | PropertySymbol, id = method.name): Statement[] {
  const annotated = method.kind === "function" && annotatedStatementOf(method);
  if (annotated) return [annotated];
  return mappersOffering(method)
    .flatMap(xmlStatementsOf)
    .filter((statement) => statement.name === id);
}

function holdsStatements(symbol: ClassSymbol): boolean {
  return (
    membersOf(symbol, "function").some((method) => hasAnnotation(method, ...STATEMENT_ANNOTATIONS)) ||
    xmlStatementsOf(symbol).length > 0
  );
}

/** Statements go by name alone, so an overload's statement serves this function too, and so may a library's. */
export function mayInheritStatement(method: FunctionSymbol | PropertySymbol, jvmName = method.name): boolean {
  const namesakes = method.owner ? membersNamed(method.owner, jvmName).map(({ symbol }) => symbol) : [];
  return (
    namesakes.some((each) => each.kind === "function" && annotatedStatementOf(each)) ||
    (hasModifier(method.declaration, "override") && overriddenBy(method).length === 0)
  );
}
