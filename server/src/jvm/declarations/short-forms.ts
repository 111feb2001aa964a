import { annotationsOf, findAnnotation, type AnnotationUse } from "../../resolve/annotations";
import { namesakesOf } from "../../resolve/namesakes";
import { ofKind, type CallableSymbol, type FunctionSymbol } from "../../store/symbols";
import type { Parameter } from "../../syntax/records";

export const JVM_OVERLOADS = "kotlin.jvm.JvmOverloads";

export function jvmOverloadsOn(symbol: CallableSymbol): AnnotationUse | undefined {
  return findAnnotation(annotationsOf(symbol), [JVM_OVERLOADS]);
}

/** The parameters that an overload keeps. */
export type Shape = readonly Parameter[];

/** Those that `@JvmOverloads` generates, longest first. */
export function standardShapesOf({ declaration: { parameters } }: CallableSymbol): Shape[] {
  const defaulted = parameters.filter(({ defaultValue }) => defaultValue);
  return defaulted.map((_, i) => parameters.filter((each) => !defaulted.slice(-1 - i).includes(each)));
}

/** Whether functions beside it take what each of `@JvmOverloads`'s forms would. */
export function hasWrittenShortForms(symbol: FunctionSymbol): boolean {
  const { file } = symbol;
  const typesOf = (shape: Shape) => shape.map(({ type }) => file.slice(type.span)).join();
  const written = ofKind(namesakesOf(symbol), "function").map(({ declaration }) => typesOf(declaration.parameters));
  return standardShapesOf(symbol).every((shape) => written.includes(typesOf(shape)));
}
