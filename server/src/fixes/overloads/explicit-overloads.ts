/** Writes out a function's overloads, each of which fills in the defaults and calls the full function. */
import { isForTools } from "../../frameworks/common/inert-annotations";
import { adviceOnMethod } from "../../frameworks/spring/proxies";
import { statefulDefaultOf } from "../../frameworks/spring/stateful-defaults";
import { jvmOverloadsOn, standardShapesOf } from "../../jvm/declarations/short-forms";
import { annotationsOf, findAnnotation, type AnnotationUse } from "../../resolve/annotations";
import type { SourceFile } from "../../store/files";
import type { FunctionSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import { replace, type TextEdit } from "../edits/edit";
import { linesOf } from "../edits/layout";
import { insertAfter } from "../edits/members";
import { removeWord } from "../edits/modifiers";
import { overloads } from "../effects";
import type { Draft } from "../fix";
import { shapesInUseOf } from "./overload-shapes";
import { overloadLines } from "./overload-text";

export const REPLACE_DEFAULTS = "Replace the defaults with explicit overloads";

export const LOSES_DEFAULTS =
  "code outside the workspace that skips a parameter, or calls by reflection, loses the defaults";

export interface OverloadOptions {
  /** The full function keeps its defaults, and the overloads take the place of `@JvmOverloads` only. */
  keepDefaults?: boolean;
  /**
   * By default an overload is final, and so runs where `$default` did: on a proxy, from which the call of the full
   * function is advised. An open one runs on the real bean.
   */
  open?: boolean;
  /** Annotations that every overload repeats. */
  copied?: readonly AnnotationUse[];
  /** Annotations that leave the full function for the shortest overload. */
  moved?: readonly AnnotationUse[];
}

/** More would bury the function, and be no improvement. */
const MAX_OVERLOADS = 10;

/** With these, a call need not name the function, or the function has a twin elsewhere. */
const DECLINED_MODIFIERS = ["operator", "expect", "actual", "external", "override"];

export function explicitOverloads(symbol: FunctionSymbol, options: OverloadOptions = {}): Draft {
  const reason = obstacleIn(symbol, options);
  if (reason) return { reason };
  const shapes = options.keepDefaults ? standardShapesOf(symbol) : shapesInUseOf(symbol);
  const { file, declaration } = symbol;
  const { copied = [], moved = [] } = options;
  const generator = jvmOverloadsOn(symbol);
  const repeated = annotationsOf(symbol).filter(
    (use) => use !== generator && (isForTools(use) || copied.includes(use)),
  );
  const style = { open: options.open, annotatesParameters: options.moved !== undefined };
  const declarations = shapes.map((shape) => {
    const annotations = shape === shapes.at(-1) ? [...moved, ...repeated] : repeated;
    return [...annotations.flatMap(({ syntax }) => linesOf(file, syntax.span)), ...overloadLines(symbol, shape, style)];
  });

  const defaults = options.keepDefaults ? [] : declaration.parameters.filter(({ defaultValue }) => defaultValue);
  return {
    edits: [
      ...removeAnnotations(file, generator ? [...moved, generator] : moved),
      ...defaults.map(({ type, span }) => replace(file, { start: type.span.end, end: span.end }, "")),
      insertAfter(symbol, declarations),
    ],
    effect: overloads(symbol, shapes, { isWritten: true, losesDefaults: !options.keepDefaults }),
  };
}

/** Neighbours on one line go as one, or both edits would claim the space between them. */
function removeAnnotations(file: SourceFile, uses: readonly AnnotationUse[]): TextEdit[] {
  const runs: Span[] = [];
  for (const { start, end } of uses.map(({ syntax }) => syntax.span).sort((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && /^[ \t]*$/.test(file.text.slice(last.end, start))) last.end = end;
    else runs.push({ start, end });
  }
  return runs.map((span) => removeWord(file, span));
}

function obstacleIn(symbol: FunctionSymbol, { open }: OverloadOptions): string | undefined {
  const { declaration, owner, file } = symbol;
  const { parameters } = declaration;
  const modifier = DECLINED_MODIFIERS.find((keyword) => hasModifier(declaration, keyword));
  if (modifier) return `an \`${modifier}\` function cannot be split into overloads`;
  if (parameters.filter(({ defaultValue }) => defaultValue).length > MAX_OVERLOADS)
    return `it would take more than ${MAX_OVERLOADS} overloads`;
  if (declaration.contextParameters.length > 0) return "the function has context parameters";
  if (parameters.some((parameter) => hasModifier(parameter, "vararg")))
    return "the overloads of a `vararg` function would compete for calls";
  if (!isCallable(symbol)) return "the overloads could not call a function that is deprecated at this level";
  if (declaration.annotations.some(({ span }) => file.text[span.start] !== "@"))
    return "an entry of `@[…]` cannot be copied or removed by itself";
  // In an interface no overload is final.
  if (owner?.declaration.classKind === "interface" && adviceOnMethod(symbol).length > 0)
    return "an overload in an interface would pass Spring's advice by";
  return !open && statefulDefaultOf(symbol) ? "a default reads state that the bean's proxy lacks" : undefined;
}

/** A call of a function that is deprecated beyond a warning does not compile, not even in its overload. */
function isCallable(symbol: FunctionSymbol): boolean {
  const deprecation = findAnnotation(annotationsOf(symbol), ["kotlin.Deprecated"]);
  return !deprecation || !/\b(ERROR|HIDDEN)\b/.test(symbol.file.slice(deprecation.syntax.span));
}
