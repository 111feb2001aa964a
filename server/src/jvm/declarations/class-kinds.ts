/** Kinds of class that the JVM tells apart otherwise than the source's keyword does. */
import { hasAnnotation } from "../../resolve/annotations";
import type { ClassSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";

/** An annotation class is an interface in its class file. */
export function isInterfaceLike({ declaration }: ClassSymbol): boolean {
  return declaration.classKind === "interface" || declaration.classKind === "annotation";
}

export function isJvmRecord(symbol: ClassSymbol): boolean {
  return hasModifier(symbol.declaration, "data") && hasAnnotation(symbol, "kotlin.jvm.JvmRecord");
}
