/** A type as a generic signature holds it. */
import type { Type } from "../../store/types";

export type GenericType =
  /** A primitive or `void`. */
  | { kind: "primitive"; descriptor: string }
  /** `outer` is set for an inner class of a generic one. */
  | { kind: "class"; binaryName: string; arguments: GenericArgument[]; outer?: GenericType }
  | { kind: "variable"; name: string }
  | { kind: "array"; element: GenericType }
  /** `erased` is the descriptor, where only the type arguments are not known. */
  | { kind: "unknown"; erased: string | null; source?: Type };

export interface GenericArgument {
  /** `unknown` where it rests on a class's variance or openness that is not known. */
  wildcard: "none" | "extends" | "super" | "unbounded" | "unknown";
  /** Whether the wildcard comes from the class's variance, so that the source does not show it. */
  implicit: boolean;
  /** Absent for `?`. */
  type?: GenericType;
  /** The Kotlin type of the argument. */
  source?: Type;
}

/** The type that a descriptor stands for, with no type arguments. */
export function erasedType(descriptor: string | null, source?: Type): GenericType {
  if (descriptor === null) return { kind: "unknown", erased: null, source };
  if (descriptor.startsWith("[")) return { kind: "array", element: erasedType(descriptor.slice(1)) };
  if (!descriptor.startsWith("L")) return { kind: "primitive", descriptor };
  return { kind: "class", binaryName: descriptor.slice(1, -1).replaceAll("/", "."), arguments: [] };
}

const WILDCARD_SIGNS = { none: "", extends: "+", super: "-", unbounded: "*", unknown: undefined };

/** In the notation of a class file's Signature attribute. Null where a part is not known. */
export function signatureText(type: GenericType): string | null {
  switch (type.kind) {
    case "unknown":
      return null;
    case "primitive":
      return type.descriptor;
    case "variable":
      return `T${type.name};`;
    case "array":
      return joined(["[", signatureText(type.element)]);
    case "class": {
      const { binaryName, outer } = type;
      const name = outer
        ? joined([signatureText(outer)?.slice(0, -1), ".", binaryName.slice(binaryName.lastIndexOf("$") + 1)])
        : `L${binaryName.replaceAll(".", "/")}`;
      const all = type.arguments.flatMap((each) => [
        WILDCARD_SIGNS[each.wildcard],
        each.type ? signatureText(each.type) : "",
      ]);
      return joined([name, ...(all.length > 0 ? ["<", ...all, ">"] : []), ";"]);
    }
  }
}

/** Null unless every part is known. */
export function joined(parts: readonly (string | null | undefined)[]): string | null {
  return parts.every((part) => typeof part === "string") ? parts.join("") : null;
}
