/** The JVM return type of a routine, which what it overrides can change. */
import { typeOfSymbol } from "../../resolve/typing";
import type { Type } from "../../store/types";
import { compilerHas } from "../compiler";
import { overridesGenericResult } from "../declarations/library-members";
import { overriddenByRoutine, type Routine } from "../declarations/routines";
import { OBJECT } from "../members";
import type { JvmType } from "../model";
import { erase, eraseBoxed, eraseReturnType, isJvmPrimitive } from "../types/erasure";
import { wrappedTypeOf } from "../types/value-classes";

export function returnTypeOf(routine: Routine): JvmType {
  const { returnType, kind, owner, symbol } = routine;
  if (routine.suspend) return { ...OBJECT, source: returnType };
  if (owner?.declaration.classKind === "annotation") return annotationElementType(returnType);
  if (returnType.kind === "class" && isJvmPrimitive(returnType)) {
    // An override keeps returning an object where what it overrides does, as with `Int` for `T`.
    if (overriddenResultsOf(routine).some((type) => !isJvmPrimitive(type))) return eraseBoxed(returnType);
    const boxes = symbol.kind === "class" ? "no" : overridesGenericResult(symbol, returnType);
    if (boxes !== "no") return boxes === "yes" ? eraseBoxed(returnType) : { descriptor: null, source: returnType };
  }
  if (wrappedTypeOf(returnType) && !compilerHas(symbol.file, "mangledReturnTypes")) {
    if (overriddenResultsOf(routine).some((type) => !wrappedTypeOf(type))) return eraseBoxed(returnType);
  }
  return kind === "getter" ? erase(returnType) : eraseReturnType(returnType);
}

function overriddenResultsOf(routine: Routine): Type[] {
  const declared = overriddenByRoutine(routine).map(({ symbol }) => typeOfSymbol(symbol));
  return [...declared, ...(routine.inheritedResults ?? [])].filter((type) => type.kind !== "unknown");
}

function annotationElementType(type: Type): JvmType {
  const descriptor = erase(type).descriptor?.replace("Lkotlin/reflect/KClass;", "Ljava/lang/Class;") ?? null;
  return { descriptor, source: type };
}
