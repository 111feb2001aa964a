/** A class together with those of its supertypes that the workspace declares, nearest first. */
import type { ClassSymbol } from "../store/symbols";
import { classOf } from "../store/types";
import { ancestorsOf, superclassesOf } from "./hierarchy";

export function withAncestors(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol, ...ancestorsOf(symbol).flatMap((type) => classOf(type) ?? [])];
}

export function withSuperclasses(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol, ...superclassesOf(symbol).flatMap((type) => classOf(type) ?? [])];
}
