import type { JvmClass, JvmType } from "../model";
import { PRIMITIVES } from "./mapped-types";

/** Erased and without its package: `int`, `String[]`, `Order.Line`. An unknown type is as written, or else `unknown`. */
export function javaTypeName({ descriptor, source }: JvmType): string {
  if (descriptor === null) return (source?.kind === "unknown" && source.written) || "unknown";
  if (descriptor.startsWith("[")) return `${javaTypeName({ descriptor: descriptor.slice(1) })}[]`;
  if (descriptor.startsWith("L")) {
    return descriptor.slice(Math.max(descriptor.lastIndexOf("/"), 0) + 1, -1).replaceAll("$", ".");
  }
  return [...PRIMITIVES.values()].find((primitive) => primitive.descriptor === descriptor)?.keyword ?? "void";
}

/** `shop.Order$Line`, of a class type. Null where it is unknown. */
export function binaryNameOf({ descriptor }: JvmType): string | null {
  return descriptor?.slice(1, -1).replaceAll("/", ".") ?? null;
}

/** `Order$Line` for `shop.Order$Line`. */
export function nameInPackage({ name }: JvmClass): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** `Line` for `shop.Order$Line`. */
export function simpleClassName(owner: JvmClass): string {
  return owner.role === "declared" && owner.symbol ? owner.symbol.name : nameInPackage(owner);
}
