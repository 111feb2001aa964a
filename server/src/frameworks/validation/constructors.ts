import { factsOf } from "../../builds";
import { hasAnnotation } from "../../resolve/annotations";
import type { SourceFile } from "../../store/files";
import { primaryConstructorOf, type ClassSymbol } from "../../store/symbols";
import { GUICE_INJECT } from "../guice/names";
import { STANDARD_INJECT } from "../injection/names";

/** Micronaut validates from metadata that it gathers at build time, and that covers constructor parameters. */
const MICRONAUT_BEANS = ["io.micronaut.core.annotation.Introspected", "io.micronaut.serde.annotation.Serdeable"];

export function isValidatedFromSource(file: SourceFile): boolean {
  return file.mentions("micronaut") || factsOf(file).dependencies.some(({ group }) => group.startsWith("io.micronaut"));
}

export function hasValidatedConstructor(symbol: ClassSymbol): boolean {
  const constructor = primaryConstructorOf(symbol);
  if (!constructor || symbol.declaration.classKind !== "class" || hasAnnotation(symbol, ...MICRONAUT_BEANS))
    return true;
  if (isValidatedFromSource(symbol.file)) return true;
  // CDI validates the parameters of the constructors that it calls.
  return hasAnnotation(constructor, ...STANDARD_INJECT, GUICE_INJECT);
}
