import { factsOf } from "../../builds";
import { simpleNameOf, type CheckedException } from "../../frameworks/common/exceptions/checked";
import { listedNames } from "../../prose";
import { annotationsOf, findAnnotation } from "../../resolve/annotations";
import type { SourceFile } from "../../store/files";
import { visibilityOf, type FunctionSymbol } from "../../store/symbols";
import { insert, replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { addAnnotation } from "../edits/modifiers";
import { declaresThrows } from "../effects";
import { offer, type Offer } from "../fix";

const THROWS = "kotlin.jvm.Throws";

/** `seenIn` is a file that names the exceptions, or gets them from a function that does. */
export function declareThrows(
  functions: readonly FunctionSymbol[],
  thrown: readonly CheckedException[],
  seenIn: SourceFile,
  mayChange?: string,
): Offer {
  const exceptions = [...new Map(thrown.map((each) => [each.type.qualifiedName, each])).values()];
  const title = `Declare ${listedNames(exceptions.map(simpleNameOf))} with \`@Throws\``;
  const importsByFile = new Map<SourceFile, Imports>();
  const edits: TextEdit[] = [];
  for (const symbol of functions) {
    const { file, name } = symbol;
    if (file.language !== "kotlin") return { title, reason: `\`${name}\` is declared in Java` };
    const hidden = exceptions.find((each) => !isWithinReach(each, file, seenIn));
    if (hidden)
      return { title, reason: `\`${simpleNameOf(hidden)}\` may not be visible where \`${name}\` is declared` };
    const imports = importsByFile.get(file) ?? new Imports(symbol);
    importsByFile.set(file, imports);
    const edit = withThrows(symbol, exceptions.map((each) => `${nameFor(each, imports)}::class`).join(", "), imports);
    if (!edit) return { title, reason: `the \`@Throws\` of \`${name}\` is not a plain list` };
    edits.push(edit);
  }
  const names = exceptions.map(({ type }) => type.qualifiedName);
  return offer(
    title,
    {
      edits: [...edits, ...[...importsByFile.values()].flatMap((imports) => imports.edits())],
      effect: functions.flatMap((symbol) => declaresThrows(symbol, names)),
    },
    mayChange,
  );
}

function withThrows(symbol: FunctionSymbol, literals: string, imports: Imports): TextEdit | undefined {
  const { file } = symbol;
  const existing = findAnnotation(annotationsOf(symbol), [THROWS])?.syntax;
  if (!existing) return addAnnotation(symbol, `@${imports.nameFor(THROWS)}(${literals})`);
  const last = existing.arguments.at(-1);
  if (!last) return replace(file, { start: existing.nameSpan.end, end: existing.span.end }, `(${literals})`);
  return last.name === undefined ? insert(file, last.value.end, `, ${literals}`) : undefined;
}

/** A nested class is written through the outermost. */
function nameFor({ type: { binaryName } }: CheckedException, imports: Imports): string {
  const [outermost = "", ...nested] = binaryName.split("$");
  return [imports.nameFor(outermost), ...nested].join(".");
}

/** A test, or a module further up, may see classes that the declaration's file does not. */
function isWithinReach(
  { type: { symbol, qualifiedName } }: CheckedException,
  file: SourceFile,
  seenIn: SourceFile,
): boolean {
  if (!symbol && /^(java|kotlin)\./.test(qualifiedName)) return true;
  if (symbol && visibilityOf(symbol) === "private") return symbol.file === file && !symbol.owner;
  const [own, home] = [factsOf(file), factsOf(symbol?.file ?? seenIn)];
  if (home.sourceSet !== own.sourceSet && home.sourceSet !== "main") return false;
  if (home.moduleDirectory === own.moduleDirectory) return true;
  return (
    symbol !== undefined &&
    visibilityOf(symbol) === "public" &&
    own.moduleDependencies.includes(home.moduleDirectory ?? "")
  );
}
