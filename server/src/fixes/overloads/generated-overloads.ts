import { jvmOverloadsOn } from "../../jvm/declarations/short-forms";
import { mayBeCalledShortFromJava } from "../../resolve/uses/usages";
import type { CallableSymbol } from "../../store/symbols";
import { explicitConstructors } from "../constructors/explicit-constructors";
import { removeWord } from "../edits/modifiers";
import type { Fix } from "../fix";
import { explicitOverloads } from "./explicit-overloads";

export function removeJvmOverloads(symbol: CallableSymbol): Fix | undefined {
  const generator = jvmOverloadsOn(symbol);
  const { declaration, file } = symbol;
  const keepsTwin =
    symbol.kind === "constructor" &&
    symbol.declaration.primary &&
    declaration.parameters.every(({ defaultValue }) => defaultValue);
  if (!generator || keepsTwin || mayBeCalledShortFromJava(symbol)) return undefined;
  return { title: "Remove `@JvmOverloads`", safe: true, edits: [removeWord(file, generator.syntax.span)] };
}

export function writeOverloadsOut(symbol: CallableSymbol): Fix | undefined {
  const edits =
    symbol.kind === "function" ? explicitOverloads(symbol, { keepDefaults: true }) : explicitConstructors(symbol);
  return edits && { title: "Write the overloads out", safe: true, edits };
}
