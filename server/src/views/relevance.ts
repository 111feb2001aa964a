/** Which declarations a framework may see, for the settings that limit hints and hovers to those. */
import { isForTools } from "../frameworks/common/inert-annotations";
import { bindingsOf } from "../frameworks/questions/bindings";
import { annotationName, annotationsOf, resolveAnnotations, type AnnotationUse } from "../resolve/annotations";
import type { SourceFile } from "../store/files";
import { memoize } from "../store/memo";
import { withNested, type DeclarationSymbol } from "../store/symbols";
import { touches } from "../syntax/span";

/** Annotated, or bound by a framework. A class passes that on to its constructors and properties, and takes it from them. */
export const isRelevant = memoize((symbol: DeclarationSymbol): boolean => {
  if (isAnnotated(symbol)) return true;
  if (symbol.kind === "class") {
    return symbol.members.some((member) => isState(member) && isAnnotated(member)) || bindingsOf(symbol).length > 0;
  }
  return isState(symbol) && symbol.owner !== undefined && isRelevant(symbol.owner);
});

/** Whether the name of a declaration that is not relevant stands at the offset. */
export function isIrrelevantAt(file: SourceFile, offset: number): boolean {
  const around = withNested(file.symbols.filter(({ declaration }) => touches(declaration.span, offset)));
  const named = around.find(({ declaration }) => touches(declaration.nameSpan, offset));
  return named !== undefined && !isRelevant(named);
}

function isState({ kind }: DeclarationSymbol): boolean {
  return kind === "constructor" || kind === "property";
}

function isAnnotated(symbol: DeclarationSymbol): boolean {
  const { declaration } = symbol;
  const onParameters = "parameters" in declaration ? declaration.parameters.flatMap((each) => each.annotations) : [];
  return [...annotationsOf(symbol), ...resolveAnnotations(onParameters, symbol)].some(speaksOfJvm);
}

/** `@Suppress` and `@Composable` say nothing about what Java will see, and `@JvmStatic` does. */
function speaksOfJvm(use: AnnotationUse): boolean {
  return !isForTools(use) || annotationName(use).startsWith("kotlin.jvm.");
}
