/** Which class, or which string, an expression stands for. */
import { erase, eraseBoxed, findJvmClass, isFinal, jvmClassOf, type JvmClass, type JvmType } from "../../jvm";
import { isExpected } from "../../jvm/declarations/expectations";
import { PRIMITIVES } from "../../jvm/types/mapped-types";
import type { Site } from "../../resolve/code-walk";
import { constantOf } from "../../resolve/constants";
import { findLocal } from "../../resolve/environment";
import { directSubclassesOf, superclassOf } from "../../resolve/hierarchy";
import { membersNamed, staticScopesOf, symbolsNamed } from "../../resolve/members";
import { resolveType } from "../../resolve/names";
import { denotedClass, typeOf, typeOfThis } from "../../resolve/typing";
import { companionOf, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { classOf, classType, isNamed, libraryType, withNullability, type Type } from "../../store/types";
import { descendantsOf, dottedName, type Expression } from "../../syntax/expressions";
import { classNamed } from "../javac/java-scopes";
import { accessAt, acyclic, implicitReceiverAt, originOf, type Access } from "./origins";
import { fileAt, holderOf, partOf } from "./sites";

export interface ClassValue {
  /** A `java.lang.Class`, or a `KClass`. */
  api: "java" | "kotlin";
  type: JvmType;
  /** Absent for a class outside the workspace. */
  model?: JvmClass;
}

/** That a function's parameter, or its reified type parameter, is this class. */
export interface Assumption {
  holder: FunctionSymbol;
  parameter: string;
  value: ClassValue;
}

let assumption: Assumption | undefined;

/** Follows a function's code as one of its callers runs it. */
export function assuming<Result>(given: Assumption, evaluate: () => Result): Result {
  assumption = given;
  try {
    return evaluate();
  } finally {
    assumption = undefined;
  }
}

function isAssumedParameter(site: Site, { holder, parameter }: Assumption): boolean {
  const { expression, environment } = site;
  const named = expression.kind === "classLiteral" ? expression.operand : expression;
  if (named.kind !== "name" || named.name !== parameter || holderOf(site) !== holder) return false;
  const local = findLocal(environment, parameter);
  // `kClass::class` is another class than the one that `kClass` holds.
  return named === expression
    ? local !== undefined && local.type === holder.declaration.parameters.find(({ name }) => name === parameter)?.type
    : !local;
}

/** Only where the class is known exactly: a value of an open type may be of a subclass, with more members. */
export const classAt: (site: Site) => ClassValue | undefined = acyclic((site) => {
  const origin = originOf(site);
  const { expression } = origin;
  if (assumption && isAssumedParameter(origin, assumption)) return assumption.value;
  if (expression.kind === "classLiteral") return classOfLiteral(partOf(origin, expression.operand));
  const access = accessAt(origin);
  if (!access) return undefined;
  const name = forNameArgumentAt(origin);
  if (name) {
    const model = findJvmClass(stringAt(name) ?? "", fileAt(origin));
    return model && modelled("java", model);
  }
  if (access.property === "javaClass" || access.property === "class") {
    const symbol = access.receiver ? exactClassAt(access.receiver) : exactClassOfThis(origin);
    return symbol && modelled("java", jvmClassOf(symbol));
  }
  return access.receiver && convertedClass(access, access.receiver);
});

/** The name in `Class.forName(name)` or `Class.forName(name, initialize, loader)`. */
export function forNameArgumentAt(site: Site): Site | undefined {
  const { name, receiver, arguments: given = [] } = accessAt(site) ?? {};
  const qualifier = name === "forName" && receiver && denotedClass(receiver.expression, site.environment);
  const [first] = given;
  return first && given.length !== 2 && qualifier && isNamed(qualifier, "java.lang.Class")
    ? partOf(site, first.value)
    : undefined;
}

/** A constant, or the `name` of a reference such as `Shape::scale`. */
export function stringAt(site: Site): string | undefined {
  const { expression, environment } = originOf(site);
  if (expression.kind === "member" && expression.name === "name" && expression.receiver.kind === "reference")
    return expression.receiver.name;
  const isLocal = (part: Expression) => part.kind === "name" && findLocal(environment, part.name) !== undefined;
  const value = [...descendantsOf(expression)].some(isLocal) ? undefined : constantOf(expression, environment.scope);
  return typeof value === "string" ? value : undefined;
}

/** The class of a value that was just constructed, or whose type has no subclasses. */
export function exactClassAt(site: Site): ClassSymbol | undefined {
  const origin = originOf(site);
  const { expression } = origin;
  if (expression.kind === "this") return expression.label === undefined ? exactClassOfThis(origin) : undefined;
  const isNew = isConstruction(origin);
  const symbol = workspaceClassAt(isNew ? origin : site) ?? workspaceClassAt(origin);
  return symbol && (isNew || hasNoSubclasses(symbol)) ? symbol : undefined;
}

/** The declared class of a value, where it is the workspace's and no local class has its name. */
export function workspaceClassAt(site: Site): ClassSymbol | undefined {
  const { expression, environment } = site;
  const isOwnThis = expression.kind === "this" && implicitReceiverAt(site) === "own";
  const symbol = classOf(typeOf(expression, isOwnThis ? { ...environment, inLambda: false } : environment));
  return symbol && !findLocal(environment, symbol.name)?.callable ? symbol : undefined;
}

export function hasNoSubclasses(symbol: ClassSymbol): boolean {
  const { classKind, enumEntries } = symbol.declaration;
  if (classKind === "enum") return enumEntries.every(({ body }) => !body);
  // Should all-open reach the class, a proxy still has no member under a name of the user's that the class lacks.
  const final = isFinal(symbol);
  return final === "yes" || (final === "unknown" && directSubclassesOf(symbol).length === 0);
}

/** Not a factory function or an `invoke` that only looks like a constructor. */
function isConstruction({ expression, environment }: Site): boolean {
  if (expression.kind !== "call") return expression.kind === "new" && !expression.members;
  const symbol = classOf(denotedClass(expression.callee, environment));
  return (
    symbol?.declaration.classKind === "class" &&
    symbolsNamed(symbol.name, environment.scope).length === 0 &&
    staticScopesOf(symbol).every((each) => membersNamed(each, "invoke").length === 0)
  );
}

function exactClassOfThis(site: Site): ClassSymbol | undefined {
  if (implicitReceiverAt(site) !== "own") return undefined;
  const symbol = classOf(typeOfThis({ scope: site.environment.scope }));
  return symbol && hasNoSubclasses(symbol) ? symbol : undefined;
}

function classOfLiteral(operand: Site): ClassValue | undefined {
  const { expression, environment } = operand;
  const api = fileAt(operand).language;
  const path = dottedName(expression);
  if (api === "java" && path && !findLocal(environment, path[0] ?? "")) {
    // Only Java can name a file facade.
    const model = classNamed(path, environment.scope);
    if (model) return modelled(api, model);
  }
  const named =
    expression.kind === "type"
      ? resolveType(expression.type, environment.scope)
      : denotedClass(expression, environment);
  if (named) return classOfType(api, named);
  const symbol = api === "kotlin" ? exactClassAt(operand) : undefined;
  return symbol && modelled(api, jvmClassOf(symbol));
}

function convertedClass({ property }: Access, receiver: Site): ClassValue | undefined {
  if (property === "TYPE") return primitiveOfBox(denotedClass(receiver.expression, receiver.environment));
  const conversion = CONVERSIONS.get(property ?? "");
  const value = conversion && classAt(receiver);
  return value && conversion(value);
}

const CONVERSIONS = new Map<string, (value: ClassValue) => ClassValue | undefined>([
  ["java", (value) => ({ ...value, api: "java" })],
  ["kotlin", (value) => ({ ...value, api: "kotlin" })],
  ["javaObjectType", (value) => value.type.source && { ...value, api: "java", type: eraseBoxed(value.type.source) }],
  ["javaPrimitiveType", ({ type }) => primitiveOfBox(type.source)],
  ["superclass", ({ model }) => relative("java", classOf(model?.symbol && superclassOf(model.symbol)))],
  ["companionObject", ({ model }) => relative("kotlin", model?.symbol && companionOf(model.symbol))],
]);

function relative(api: ClassValue["api"], symbol: ClassSymbol | undefined): ClassValue | undefined {
  return symbol && modelled(api, jvmClassOf(symbol));
}

function primitiveOfBox(type: Type | undefined): ClassValue | undefined {
  const [name] = [...PRIMITIVES].find(([name, { box }]) => type && isNamed(type, name, box)) ?? [];
  return name === undefined ? undefined : { api: "java", type: erase(libraryType(name)) };
}

/** `Int::class.java` is `int`, but a value class's literal is its box. */
export function classOfType(api: ClassValue["api"], type: Type): ClassValue | undefined {
  if (type.kind !== "class") return undefined;
  if (type.symbol) return modelled(api, jvmClassOf(type.symbol));
  return { api, type: PRIMITIVES.has(type.qualifiedName) ? erase(withNullability(type, false)) : eraseBoxed(type) };
}

function modelled(api: ClassValue["api"], model: JvmClass): ClassValue | undefined {
  const { symbol, role, name } = model;
  // An `actual` may add to what its `expect` lists, and what `DefaultImpls` holds varies with the compiler's flags.
  if (role === "default-impls" || (symbol && isExpected(symbol))) return undefined;
  const type = { descriptor: `L${name.replaceAll(".", "/")};`, source: symbol && classType(symbol) };
  return { api, type, model };
}
