/** What runs when a framework creates an object through its no-argument constructor. */
import { factsOf } from "../../builds";
import type { Truth } from "../../builds/facts";
import { primaryConstructorOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { kotlinConstructorsOf } from "../callables/constructors";

/**
 * Whether it runs the class's own initialisers and `init` blocks. The no-arg plugin's does so only with
 * `invokeInitializers`. A class that has no such constructor is taken to get the plugin's.
 */
export function runsInitializers(symbol: ClassSymbol): Truth {
  return hasOwnNoArgumentConstructor(symbol) ? "yes" : factsOf(symbol.file).invokeInitializers.value;
}

/**
 * Whether the no-argument constructor of the property's own class gives it its default, initial value or delegate.
 * The plugin's never applies a parameter's default.
 */
export function getsInitialValue({ owner, parameter, declaration, file }: PropertySymbol): Truth {
  const value = declaration.initializer ?? declaration.delegate;
  if (!owner || hasOwnNoArgumentConstructor(owner)) return (value ?? parameter) ? "yes" : "no";
  const runs = value ? runsInitializers(owner) : "no";
  if (!value || runs === "no") return "no";
  // An initialiser that reads a parameter has nothing to read.
  const words = new Set(file.slice(value).match(/[\p{L}\d_]+/gu));
  return primaryConstructorOf(owner)?.declaration.parameters.some(({ name }) => words.has(name)) ? "unknown" : runs;
}

function hasOwnNoArgumentConstructor(symbol: ClassSymbol): boolean {
  return (
    symbol.file.language !== "kotlin" ||
    kotlinConstructorsOf(symbol).some(({ parameters, origin }) => parameters.length === 0 && origin !== "no-arg-plugin")
  );
}
