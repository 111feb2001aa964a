import { jvmMembersOf } from "../../jvm";
import { jvmOverloadsOn } from "../../jvm/declarations/short-forms";
import type { CallableSymbol } from "../../store/symbols";
import { explicitConstructors } from "../constructors/explicit-constructors";
import { removeWord } from "../edits/modifiers";
import { offer, type Offer } from "../fix";
import { explicitOverloads } from "./explicit-overloads";

export function removeJvmOverloads(symbol: CallableSymbol): Offer {
  const generator = jvmOverloadsOn(symbol);
  if (!generator) return undefined;
  const title = "Remove `@JvmOverloads`";
  const { declaration, file } = symbol;
  const keepsTwin =
    symbol.kind === "constructor" &&
    symbol.declaration.primary &&
    declaration.parameters.every(({ defaultValue }) => defaultValue);
  if (keepsTwin) return { title, reason: "the constructor would keep its annotated twin without parameters" };
  // The static twins of a companion's overloads go too, and have an origin of their own.
  const members = jvmMembersOf(symbol)
    .map(({ member }) => member)
    .filter(({ origin }) => origin === "jvm-overload" || origin === "jvm-static")
    .filter(
      ({ parameters }) => parameters.filter(({ role }) => role === "value").length < declaration.parameters.length,
    );
  return offer(title, {
    edits: [removeWord(file, generator.syntax.span)],
    effect: [{ kind: "removed", symbol, members, isWritten: false }],
  });
}

export function writeOverloadsOut(symbol: CallableSymbol): Offer {
  const draft =
    symbol.kind === "function" ? explicitOverloads(symbol, { keepDefaults: true }) : explicitConstructors(symbol);
  return offer("Write the overloads out", draft);
}
