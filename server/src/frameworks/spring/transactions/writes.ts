/** Whether a transactional function may have changed data by the time that an exception leaves it. */
import { hasAnnotation } from "../../../resolve/annotations";
import { sitesOf, type Site } from "../../../resolve/code-walk";
import { calledName, mayRunBefore, runsInPlace } from "../../../resolve/control-flow";
import { findLocal, type Environment } from "../../../resolve/environment";
import { enclosingClassesOf, membersNamed } from "../../../resolve/members";
import { typeOf } from "../../../resolve/typing";
import { resolveCall } from "../../../resolve/typing/calls";
import type { Place } from "../../../store/files";
import { memoize } from "../../../store/memo";
import type { FunctionSymbol } from "../../../store/symbols";
import { classOf } from "../../../store/types";
import type { Expression, ExpressionOf } from "../../../syntax/expressions";
import { inBoth } from "../../common/enterprise-names";
import { MAX_SOURCES, type Escape } from "../../common/exceptions/escapes";
import { targetOf } from "../../common/implementations";

/** On whatever they are called, these change stored data. */
const STORING = /^(execute|insert|persist|save)(\p{Lu}|$)/u;

/** How repositories, mappers, entity managers, templates and SQL builders name what changes data. */
const WRITING =
  /^(add|batch(Update|Insert)|create(?!\w*Query)|decrement|delete|execute|increment|insert|mark|merge|persist|record|remove|save|store|update|upsert)(\p{Lu}|$)/u;

/** By convention, a function of such a name changes nothing. */
const READING = /^(check|count|exists|fetch|find|get|has|is|list|load|query|read|search|select|to|validate)(\p{Lu}|$)/u;

/** What a collaborator of such a name changes, no transaction takes back. */
const OUTSIDE_TRANSACTIONS = /http|^rest|webClient|cache|redis|kafka|mail|^log(ger)?$|meter|metric/i;

const SQL_WRITE = /^\s*(insert\s+into|update\s+\S+\s+set|delete\s+from|merge\s+into)\s/i;

const WRITING_ANNOTATIONS = ["Modifying", "Insert", "Update", "Delete"];

const ENTITIES = inBoth("persistence.Entity");

/** A write that can come before the exception, in the function or in those through which the exception comes. */
export function writeBefore({ site, through }: Escape, method: FunctionSymbol): Place | undefined {
  const writes = writesIn(method);
  const sources = site ? [site] : unseenSourcesIn(method).slice(-MAX_SOURCES);
  const write = writes.find((each) =>
    sources.some((source) => each.expression !== source.expression && mayRunBefore(each, source)),
  );
  if (write) return { file: method.file, span: write.expression.span };
  return through && writeBefore(through.escape, through.callee);
}

export function mayWrite(method: FunctionSymbol): boolean {
  return writesIn(method).length > 0;
}

/** An exception that a Kotlin function only declares comes from one of its calls into a library. */
function unseenSourcesIn(method: FunctionSymbol): Site[] {
  if (method.file.language !== "kotlin") return [];
  return ownSitesOf(method).filter(
    ({ expression, environment }) =>
      expression.kind === "call" &&
      !WRITING.test(calledName(expression) ?? "") &&
      !resolveCall(expression, environment),
  );
}

/** A lambda that is handed to another function may run later, or in a transaction of its own. */
function ownSitesOf(method: FunctionSymbol): Site[] {
  const apart = new Set<Expression>();
  return [...sitesOf(method, (_, span) => span === method.declaration.body?.span)].filter((site) => {
    const { expression, parent } = site;
    const isApart =
      (parent && apart.has(parent.expression)) === true || (expression.kind === "lambda" && !runsInPlace(site));
    if (isApart) apart.add(expression);
    return !isApart;
  });
}

type Finder = (method: FunctionSymbol) => Site[];

/** Each level follows calls one step further. A fixed depth needs no care for recursion. */
function following(inner?: Finder): Finder {
  return memoize((method: FunctionSymbol) =>
    ownSitesOf(method).filter((site) => assignsToEntity(site) || isWritingCall(site, inner)),
  );
}

const writesIn = following(following(following()));

function assignsToEntity({ expression, environment }: Site): boolean {
  const target = expression.kind === "assignment" ? expression.left : undefined;
  return target?.kind === "member" && isManaged(target.receiver, environment);
}

/** JPA writes the changes of a loaded entity by itself, at the commit. */
function isManaged(value: Expression, environment: Environment): boolean {
  const local = value.kind === "name" ? findLocal(environment, value.name) : undefined;
  const source = local?.initializer;
  if (/^\p{Lu}/u.test(calledName(source) ?? "")) return false;
  const type = typeOf(value, environment);
  const owner = classOf(type);
  if (owner) return hasAnnotation(owner, ...ENTITIES);
  // What a repository's inherited finder returns has no known type.
  const finder = source?.kind === "binary" ? source.left : source;
  const chain = finder ? chainOf(finder) : [];
  return (
    chain.some((link) => /^(find|getReference|getOne|getById)/.test(calledName(link) ?? "")) &&
    isCollaborator(chain.at(-1), environment)
  );
}

function isWritingCall(call: Site, inner: Finder | undefined): boolean {
  const { expression, environment, parent } = call;
  const name = calledName(expression);
  if (expression.kind !== "call" || name === undefined) return false;
  const callee = targetOf(call);
  if (callee?.kind === "constructor") return false;
  const receiver = expression.callee.kind === "member" ? expression.callee.receiver : undefined;
  if (receiver && isManaged(receiver, environment)) {
    if (!callee) return parent?.expression.kind === "block" && !READING.test(name);
    return [...sitesOf(callee)].some((site) => site.expression.kind === "assignment");
  }
  if (!callee && SQL_WRITE.test(firstTextOf(expression))) return true;
  if (!callee)
    return STORING.test(name) || (WRITING.test(name) && isCollaborator(chainOf(expression).at(-1), environment));
  const { body, returnType, annotations } = callee.declaration;
  if (body && READING.test(name) && !/OrCreate/.test(name)) return false;
  if (body) return inner ? inner(callee).length > 0 : STORING.test(name);
  if (annotations.some((each) => WRITING_ANNOTATIONS.includes(each.name.at(-1) ?? ""))) return true;
  // A mapper's or a repository's function that returns nothing is called for its effect.
  return (
    WRITING.test(name) ||
    (!returnType && !READING.test(name) && /(Dao|DAO|Mapper|Repo|Repository|Store)$/.test(callee.owner?.name ?? ""))
  );
}

function firstTextOf({ arguments: [first] }: ExpressionOf<"call">): string {
  const start = first?.value.kind === "template" ? first.value.parts[0] : first?.value;
  return start?.kind === "literal" ? start.value : "";
}

/** `sql.insertInto(…).execute()`, then each receiver down to `sql`. */
function chainOf(expression: Expression): Expression[] {
  const chain = [expression];
  for (const link of chain) {
    if (link.kind === "call") chain.push(link.callee);
    else if (link.kind === "unary") chain.push(link.operand);
    else if (link.kind === "member" && link.receiver.kind !== "this") chain.push(link.receiver);
  }
  return chain;
}

/** A property of the bean, and not a local such as a builder or a list. */
function isCollaborator(root: Expression | undefined, environment: Environment): boolean {
  if ((root?.kind !== "name" && root?.kind !== "member") || OUTSIDE_TRANSACTIONS.test(root.name)) return false;
  if (root.kind === "name" && findLocal(environment, root.name)) return false;
  return enclosingClassesOf(environment.scope).some((owner) => membersNamed(owner, root.name).length > 0);
}
