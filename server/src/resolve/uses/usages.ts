/** Searches the workspace for code that a fix could break. It reads every file's words, so only fixes may use it. */
import { escaped } from "../../prose";
import type { SourceFile } from "../../store/files";
import { nameIndex } from "../../store/name-index";
import { ofKind, visibilityOf, type CallableSymbol, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { aliasesOf } from "../../store/vocabulary";
import type { Argument, Expression } from "../../syntax/expressions";
import type { Language } from "../../syntax/records";
import { sitesIn } from "../code-walk";
import { overriddenBy } from "../hierarchy";
import { findTopLevel } from "../top-level";
import { resolveCall } from "../typing/calls";

/** `::name` has no one meaning once the name has overloads, unless its place expects a certain function type. */
export function mayBeReferenced(symbol: CallableSymbol): boolean {
  const canSee = (file: SourceFile) => file === symbol.file || visibilityOf(symbol) !== "private";
  return [...namesOf(symbol)].some((name) => filesReferencing(symbol.file.project, name).some(canSee));
}

const REFERENCE = /::\s*(?:`([^`\r\n]+)`|([\p{L}\p{N}_]+))/gu;

const filesReferencing = nameIndex((file) =>
  file.language === "kotlin"
    ? [...file.text.matchAll(REFERENCE)].map(([, quoted, plain = ""]) => [quoted ?? plain, file] as const)
    : [],
);

export interface CallFilter {
  /** Of a stretch of code that holds such a call. It decides what is parsed. */
  code: (text: string) => boolean;
  arguments: (given: readonly Argument[]) => boolean;
}

/** The arguments of each Kotlin call that passes the filter and may mean the function. */
export function kotlinCallsOf(symbol: FunctionSymbol, wanted: CallFilter): Argument[][] {
  const names = [...namesOf(symbol)];
  const call = new RegExp(`(?<![\\p{L}\\p{N}_])(${names.map(escaped).join("|")})\`?\\s*[({<]`, "u");
  const mayHoldCall = (code: string) => call.test(code) && wanted.code(code);
  return filesNaming(symbol, "kotlin")
    .filter((file) => mayHoldCall(file.text))
    .flatMap((file) => [...sitesIn(file, mayHoldCall)])
    .flatMap(({ expression, environment }) => {
      if (expression.kind !== "call" || !names.includes(calleeName(expression) ?? "")) return [];
      if (!wanted.arguments(expression.arguments)) return [];
      const called = resolveCall(expression, environment)?.symbol ?? symbol;
      const overridden = called.kind === "function" ? overriddenBy(called).map((each) => each.symbol) : [];
      return [called, ...overridden].includes(symbol) ? [expression.arguments] : [];
    });
}

/** Whether Java code may rest on an overload that `@JvmOverloads` generates. */
export function mayBeCalledShortFromJava(symbol: CallableSymbol): boolean {
  const name = nameOf(symbol);
  const files = filesNaming(symbol, "java");
  // A subclass's `super(…)`, written or not, and a method reference do not show how many arguments they pass.
  const hidden = new RegExp(`(extends\\s+[\\w.]*|::\\s*)${escaped(name)}\\b|${escaped(name)}\\s*::\\s*new`);
  if (files.some((file) => hidden.test(file.text))) return true;
  const receivers = symbol.kind === "function" && symbol.declaration.receiver ? 1 : 0;
  return files
    .flatMap((file) => [...sitesIn(file, (code) => code.includes(name))])
    .some(
      ({ expression }) =>
        (expression.kind === "call" || expression.kind === "new") &&
        calleeName(expression) === name &&
        expression.arguments.length < symbol.declaration.parameters.length + receivers,
    );
}

/** A function named like the class conflicts with a new constructor of the same parameters, or loses its calls to it. */
export function hasFactoryTaking({ file, name, owner }: ClassSymbol, parameterCount: number): boolean {
  return ofKind(owner?.members ?? findTopLevel(file.packageName, name, file), "function").some(
    (each) => each.name === name && each.declaration.parameters.length === parameterCount,
  );
}

export function isNamedInJava({ file, name }: ClassSymbol): boolean {
  return file.project.sourcesMentioning(name).some((each) => each.language === "java");
}

export function calleeName(expression: Expression): string | undefined {
  if (expression.kind === "new") return expression.type.kind === "named" ? expression.type.name.at(-1) : undefined;
  const callee = expression.kind === "call" ? expression.callee : undefined;
  return callee?.kind === "name" || callee?.kind === "member" ? callee.name : undefined;
}

function filesNaming(symbol: CallableSymbol, language: Language): SourceFile[] {
  const names = [...namesOf(symbol)];
  const files = visibilityOf(symbol) === "private" ? [symbol.file] : symbol.file.project.sourcesMentioning(...names);
  return files.filter((file) => file.language === language);
}

function namesOf(symbol: CallableSymbol): ReadonlySet<string> {
  return aliasesOf(symbol.file.project, nameOf(symbol));
}

function nameOf(symbol: CallableSymbol): string {
  return symbol.kind === "constructor" ? symbol.owner.name : symbol.name;
}
