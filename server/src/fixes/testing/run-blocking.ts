import { factsOf } from "../../builds";
import type { SourceFile } from "../../store/files";
import type { FunctionSymbol } from "../../store/symbols";
import { libraryType } from "../../store/types";
import { descendantsOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { insert } from "../edits/edit";
import { Imports } from "../edits/imports";
import { removeWord } from "../edits/modifiers";
import { retypes } from "../effects";
import type { Offer } from "../fix";

/** Makes the block of a `suspend` function the lambda of `runBlocking`. */
export function runBlockingInstead(symbol: FunctionSymbol): Offer {
  const title = "Use `runBlocking` instead of `suspend`";
  const { file, declaration } = symbol;
  const { body, modifiers, returnType, parameterList, typeParameters } = declaration;
  const suspend = modifiers.find(({ keyword }) => keyword === "suspend");
  if (!suspend || body?.kind !== "block" || returnType || typeParameters.length > 0) return undefined;
  if (hasModifier(declaration, "override")) return { title, reason: "it overrides a `suspend` function" };
  if (!hasCoroutines(file)) return { title, reason: "kotlinx.coroutines may not be among the dependencies" };
  const changesMeaning = [...descendantsOf(file.body(body))].some(
    (each) =>
      each.kind === "unread" || /^(return|this)\b(?!@)/.test(file.text.slice(each.span.start, each.span.start + 7)),
  );
  if (changesMeaning) return { title, reason: "`return` or `this` would mean something else in a lambda" };
  const imports = new Imports(symbol);
  imports.addCallable("kotlinx.coroutines.runBlocking");
  return {
    title,
    safe: true,
    edits: [
      ...imports.edits(),
      removeWord(file, suspend.span),
      insert(file, parameterList.end, ": Unit = runBlocking"),
    ],
    effect: retypes(symbol, libraryType("kotlin.Unit")),
  };
}

function hasCoroutines(file: SourceFile): boolean {
  return (
    file.text.includes("import kotlinx.coroutines.") ||
    factsOf(file).dependencies.some(({ artifact }) => artifact.startsWith("kotlinx-coroutines-"))
  );
}
