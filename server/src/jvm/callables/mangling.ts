/** The hash that a value class in a signature adds to a method's name. */
import { createHash } from "node:crypto";
import type { SourceFile } from "../../store/files";
import type { Type } from "../../store/types";
import { compilerHas } from "../compiler";
import { upperBoundOf } from "../types/erasure";
import { wrappedTypeOf } from "../types/value-classes";

export interface MangledSignature {
  /** The receiver and context parameters included. */
  parameters: readonly Type[];
  /** Absent where it plays no part, as for a top-level function. */
  returnType?: Type;
  suspend: boolean;
}

/** Whether a parameter of this type mangles a method's name and hides a constructor. `Result` is exempt. */
export function manglesAsParameter(type: Type): boolean {
  const bound = upperBoundOf(type);
  return isValueType(bound) && !(bound.kind === "class" && bound.qualifiedName === "kotlin.Result");
}

/** Undefined where the name is not mangled, and null where it is but a type in the hash is unknown. */
export function manglingHash(signature: MangledSignature, file: SourceFile): string | null | undefined {
  const { parameters, returnType, suspend } = signature;
  const byParameters = parameters.some(manglesAsParameter);
  const byReturn = returnType && isValueType(returnType) && compilerHas(file, "mangledReturnTypes");
  if (!byParameters && !byReturn) return undefined;
  const returned = byReturn ? [":", spell(returnType)] : [];
  if (compilerHas(file, "placeholderMangling")) {
    const spelled = parameters.map((type) => (isValueType(type) ? spell(type) : "_"));
    return hash([...spelled, suspend ? "_" : "", ...returned], "");
  }
  return byParameters
    ? hash([...parameters.map(spell), ...(suspend ? ["Lkotlin.coroutines.Continuation;"] : [])], ", ")
    : hash(returned, "");
}

function isValueType(type: Type): boolean {
  return wrappedTypeOf(upperBoundOf(type)) !== undefined;
}

function spell(written: Type): string | null {
  const type = upperBoundOf(written);
  const mark = type.nullable ? "?" : "";
  if (type.kind === "class") return `L${type.qualifiedName}${mark};`;
  if (type.kind !== "function") return null;
  return `Lkotlin.${type.suspend ? "coroutines.Suspend" : ""}Function${type.parameters.length}${mark};`;
}

function hash(parts: (string | null)[], separator: string): string | null {
  if (parts.includes(null)) return null;
  return createHash("md5").update(parts.join(separator)).digest().subarray(0, 5).toString("base64url");
}
