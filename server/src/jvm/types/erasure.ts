/** Turns Kotlin types into JVM types. */
import { isLibraryInterface } from "../../resolve/libraries/library-classes";
import { libraryTypeNamed } from "../../resolve/libraries/library-types";
import { boundsOf } from "../../resolve/names";
import {
  classOf,
  libraryType,
  UNKNOWN_TYPE,
  withNullability,
  type ClassType,
  type Type,
  type TypeParameterType,
} from "../../store/types";
import { objectType } from "../members";
import type { JvmType } from "../model";
import { functionClassName, mappedClassName, PRIMITIVES } from "./mapped-types";
import { wrappedTypeOf } from "./value-classes";

export const NULLABLE_ANY = withNullability(libraryType("kotlin.Any"), true);

/** Bounds and value classes that refer to themselves do not compile, but they can be typed. */
export const DEEPEST_UNWRAPPING = 32;

/** The type of a parameter or a field. */
export function erase(type: Type): JvmType {
  return { descriptor: unboxedDescriptor(type, 0), source: type };
}

/** As a type argument, an array element or a supertype: primitives and value classes are objects. */
export function eraseBoxed(type: Type): JvmType {
  return { descriptor: boxedDescriptor(type, 0), source: type };
}

export function eraseReturnType(type: Type): JvmType {
  return isUnit(type) ? { descriptor: "V", source: type } : erase(type);
}

/** What a `suspend` function takes last, to hand its result to. */
export function continuationType(result: Type): Type {
  return libraryType("kotlin.coroutines.Continuation", [result]);
}

export function isUnit(type: Type): boolean {
  return type.kind === "class" && type.qualifiedName === "kotlin.Unit" && !type.nullable;
}

export function isJvmPrimitive(type: Type): boolean {
  return type.kind === "class" && !type.nullable && PRIMITIVES.has(type.qualifiedName);
}

/** For a type parameter, the bound that it is erased to; any other type as it is. */
export function upperBoundOf(type: Type): Type {
  let current = type;
  for (let depth = 0; current.kind === "parameter"; depth++) {
    if (depth > DEEPEST_UNWRAPPING) return UNKNOWN_TYPE;
    const bound = representativeBound(current);
    current = withNullability(bound, current.nullable || (bound.nullable && !current.definitelyNonNull));
  }
  return current;
}

/** Java takes the first bound. Kotlin takes the one that is a class, wherever it stands. */
function representativeBound(type: TypeParameterType): Type {
  const bounds = boundsOf(type);
  const [first = NULLABLE_ANY] = bounds;
  if (bounds.length < 2 || type.owner.file.language === "java") return first;
  const candidates = bounds.filter((bound) => isInterface(bound) !== true);
  const evident = candidates.find((bound) => isInterface(bound) === false);
  return evident ?? (candidates.every((bound) => bound === first) ? first : UNKNOWN_TYPE);
}

/** Undefined for a library class that is in no table. */
export function isInterface(type: Type): boolean | undefined {
  if (type.kind !== "class") return type.kind === "unknown" ? undefined : true;
  const classKind = classOf(type)?.declaration.classKind;
  return classKind ? classKind === "interface" || classKind === "annotation" : isListedInterface(type.qualifiedName);
}

function isListedInterface(qualifiedName: string): boolean | undefined {
  const kind = libraryTypeNamed(qualifiedName)?.kind;
  return kind ? kind === "interface" : isLibraryInterface(qualifiedName);
}

function unboxedDescriptor(written: Type, depth: number): string | null {
  const type = upperBoundOf(written);
  if (type.kind !== "class" || depth > DEEPEST_UNWRAPPING) return boxedDescriptor(type, depth);
  const primitive = PRIMITIVES.get(type.qualifiedName);
  if (primitive && !type.nullable) return primitive.descriptor;
  const wrapped = wrappedTypeOf(type);
  if (!wrapped) return boxedDescriptor(type, depth);
  const inner = unboxedDescriptor(wrapped, depth + 1);
  if (!type.nullable || inner === null) return inner;
  // Null can stand for the absent value only where the wrapped value is never null itself.
  return inner.length === 1 || mayWrapNull(wrapped) ? boxedDescriptor(type, depth) : inner;
}

function mayWrapNull(wrapped: Type): boolean {
  let current: Type | undefined = wrapped;
  for (let depth = 0; current && depth <= DEEPEST_UNWRAPPING; depth++) {
    const bound = upperBoundOf(current);
    if (bound.nullable) return true;
    current = wrappedTypeOf(bound);
  }
  return false;
}

function boxedDescriptor(written: Type, depth: number): string | null {
  const type = upperBoundOf(written);
  if (depth > DEEPEST_UNWRAPPING) return null;
  if (type.kind === "function") {
    // The Compose plugin gives a composable lambda further parameters.
    if (type.annotations.some(({ name }) => name.at(-1) === "Composable")) return null;
    return objectType(functionClassName(type.parameters.length + Number(type.suspend))).descriptor;
  }
  if (type.kind !== "class") return null;
  const name = type.qualifiedName;
  if (name === "kotlin.Array") return arrayDescriptor(type, depth);
  const element = name.endsWith("Array") ? PRIMITIVES.get(name.slice(0, -"Array".length)) : undefined;
  if (element) return `[${element.descriptor}`;
  return objectType(PRIMITIVES.get(name)?.box ?? mappedClassName(name) ?? type.binaryName).descriptor;
}

function arrayDescriptor(array: ClassType, depth: number): string | null {
  const [argument] = array.arguments;
  if (!argument) return null;
  const element = boxedDescriptor((argument.variance !== "in" && argument.type) || NULLABLE_ANY, depth + 1);
  return element && `[${element}`;
}
