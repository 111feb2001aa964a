/** Which exceptions Java calls checked. Kotlin's compiler ignores the difference, but Java frameworks act on it. */
import { MultiMap } from "../../../store/multi-map";
import { classOf, isNamed, libraryType, matchName, type ClassType, type Type } from "../../../store/types";
import { dottedName, type Expression } from "../../../syntax/expressions";
import { findLocal, type Environment } from "../../../resolve/environment";
import { superclassesOf } from "../../../resolve/hierarchy";
import { typeOf } from "../../../resolve/typing";
import table from "./library-exceptions.json";

export interface CheckedException {
  type: ClassType;
  /** The class, then its superclasses up to `Throwable`. */
  lineage: readonly ClassType[];
  /** Whether it is that very class, and not perhaps a subclass. */
  isExact: boolean;
}

export const EXCEPTION = "java.lang.Exception";
export const THROWABLE = "kotlin.Throwable";

const superclasses = new Map<string, string>();
const bySimpleName = new MultiMap<string, string>();

/** The table lists the checked exceptions of the JDK and of common libraries; test/jvm/exceptions generates it. */
export function libraryExceptionsNamed(simpleName: string): string[] {
  if (superclasses.size === 0) {
    for (const [superclass, names] of Object.entries(table)) {
      for (const name of names.split(" ")) superclasses.set(name, superclass);
    }
    superclasses.set(EXCEPTION, THROWABLE);
    for (const name of [...superclasses.keys(), THROWABLE]) bySimpleName.add(lastSegmentOf(name), name);
  }
  return [...bySimpleName.get(simpleName)];
}

/** Undefined for an unchecked exception, and for a class whose superclasses are not all known. */
export function checkedException(type: Type, isExact: boolean): CheckedException | undefined {
  const symbol = classOf(type);
  const chain = symbol ? [type, ...superclassesOf(symbol)] : [type];
  const lineage = chain.filter((each): each is ClassType => classOf(each) !== undefined);
  let name = listedNameOf(chain.at(-1) ?? type);
  if (name === undefined) return undefined;
  // A value that is only known to be one of these may well be a `RuntimeException`.
  if (!isExact && !symbol && [EXCEPTION, THROWABLE].includes(name)) return undefined;
  for (; name !== undefined; name = superclasses.get(name)) lineage.push(libraryType(name));
  const [own] = lineage;
  return own && { type: own, lineage, isExact };
}

function listedNameOf(type: Type): string | undefined {
  if (classOf(type)) return undefined;
  if (isNamed(type, "java.lang.Throwable")) return THROWABLE;
  const written = type.kind === "class" ? type.qualifiedName : type.kind === "unknown" ? type.written : "";
  return matchName(type, libraryExceptionsNamed(lastSegmentOf(written)));
}

/** The checked exception that an expression plainly evaluates to. */
export function checkedValueOf(value: Expression, environment: Environment): CheckedException | undefined {
  const local = value.kind === "name" ? findLocal(environment, value.name) : undefined;
  if (local?.initializer && !local.mutable && !local.iterates) return checkedValueOf(local.initializer, local.outer);
  const isConstructed = value.kind === "call" && /^\p{Lu}/u.test(dottedName(value.callee)?.at(-1) ?? "");
  return checkedException(typeOf(value, environment), isConstructed || value.kind === "new");
}

/** Whether a `catch`, a `throws` clause or a rollback rule for this class covers the exception, or may. */
export function mayBeCoveredBy(exception: CheckedException, cover: Type): boolean {
  if (cover.kind === "parameter" || (cover.kind === "unknown" && cover.written === "")) return true;
  const names = exception.lineage.map(({ qualifiedName }) => qualifiedName);
  if (isNamed(cover, "java.lang.Throwable", ...names)) return true;
  const narrower = exception.isExact ? undefined : checkedException(cover, true);
  return narrower?.lineage.some(({ qualifiedName }) => qualifiedName === exception.type.qualifiedName) ?? false;
}

export function simpleNameOf({ type }: CheckedException): string {
  return lastSegmentOf(type.qualifiedName);
}

function lastSegmentOf(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}
