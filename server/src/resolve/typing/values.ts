/** Results whose class is not known, and that are surely something other than `Unit`. */
import { isNamed, UNKNOWN_TYPE, type Type, type UnknownType } from "../../store/types";
import type { FluentApi } from "./known-calls";

interface SomeValue extends UnknownType {
  /** The API that a further call on it belongs to. */
  chain: FluentApi | undefined;
}

/** To all but `isValue`, it is as unknown as `UNKNOWN_TYPE`. */
export function someValue(chain?: FluentApi): SomeValue {
  return { ...UNKNOWN_TYPE, chain };
}

function isSomeValue(type: Type): type is SomeValue {
  return "chain" in type;
}

export function chainOf(type: Type): FluentApi | undefined {
  return isSomeValue(type) ? type.chain : undefined;
}

/** `TestResult`, which `runTest` returns, is an alias of `Unit` on the JVM. */
const NO_VALUE = ["kotlin.Unit", "kotlin.Nothing", "kotlinx.coroutines.test.TestResult"];

/** Whether a function with this result surely is not `void`. One that returns `Unit?` is not. */
export function isValue(type: Type): boolean {
  if (type.nullable || type.kind === "function" || isSomeValue(type)) return true;
  const isNamedAtAll = type.kind === "class" || (type.kind === "unknown" && type.written !== "");
  return isNamedAtAll && !isNamed(type, ...NO_VALUE);
}

/** For a type that a smart cast or an unseen member may have changed: it keeps only whether there is a value. */
export function blurred(type: Type): Type {
  return isValue(type) ? someValue() : UNKNOWN_TYPE;
}
