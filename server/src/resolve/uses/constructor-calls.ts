/** Searches the workspace for the Kotlin code that a change to a class's constructors could break. */
import type { SourceFile } from "../../store/files";
import type { ClassSymbol } from "../../store/symbols";
import { aliasesOf } from "../../store/vocabulary";
import { touches } from "../../syntax/span";
import { sitesAt } from "../code-walk";
import { resolveConstructorCall } from "../typing/calls";

/**
 * For each call of the constructor, the positions of the parameters that it leaves to their defaults.
 * Undefined where something that looks like a call was not understood as one, such as a subclass's.
 */
export function omissionsInCallsOf(symbol: ClassSymbol): number[][] | undefined {
  const omissions: number[][] = [];
  for (const { file, start, end } of occurrencesOf(symbol)) {
    const isDeclaration = file === symbol.file && touches(symbol.declaration.nameSpan, start);
    if (isDeclaration || !opensArguments(file, end)) continue;
    const site = sitesAt(file, start).find(({ expression }) => expression.kind === "call");
    if (site?.expression.kind !== "call" || !touches(site.expression.callee.span, start)) return undefined;
    const call = resolveConstructorCall(symbol, site.expression.arguments, site.environment);
    if (call) omissions.push(call.defaulted);
  }
  return omissions;
}

/** A Kotlin file that may call a constructor of the class. */
export function fileConstructing(symbol: ClassSymbol): SourceFile | undefined {
  const isDeclaration = (file: SourceFile, start: number) =>
    file === symbol.file && touches(symbol.declaration.nameSpan, start);
  return occurrencesOf(symbol).find(({ file, start, end }) => !isDeclaration(file, start) && opensArguments(file, end))
    ?.file;
}

function opensArguments(file: SourceFile, offset: number): boolean {
  const opening = /[ \t]*(<[^={}]*?>)?[ \t]*\(/y;
  opening.lastIndex = offset;
  return opening.test(file.text);
}

function occurrencesOf(symbol: ClassSymbol): { file: SourceFile; start: number; end: number }[] {
  const { project } = symbol.file;
  const names = aliasesOf(project, symbol.name);
  return project
    .sourcesMentioning(...names)
    .filter((file) => file.language === "kotlin")
    .flatMap((file) =>
      [...file.text.matchAll(/`([^`\r\n]+)`|[\p{L}\p{N}_]+/gu)]
        .filter(([word, quoted]) => names.has(quoted ?? word))
        .map(({ index, 0: word }) => ({ file, start: index, end: index + word.length })),
    );
}
