/** Writes out a function's overloads, each of which fills in the defaults and calls the full function. */
import { factsOf } from "../../builds";
import { isForTools, liveAnnotationsOf } from "../../frameworks/common/inert-annotations";
import { adviceOnMethod } from "../../frameworks/spring/proxies";
import { statefulDefaultOf } from "../../frameworks/spring/stateful-defaults";
import { allOpenApplies, jvmDefaultModeOf } from "../../jvm";
import { jvmOverloadsOn, standardShapesOf, type Shape } from "../../jvm/declarations/short-forms";
import { annotationsOf, findAnnotation, type AnnotationUse } from "../../resolve/annotations";
import { hasLibraryAncestor, subclassesOf } from "../../resolve/hierarchy";
import { defaultText } from "../../resolve/plain-values";
import { isNamedInJava, mayBeReferenced } from "../../resolve/uses/usages";
import type { SourceFile } from "../../store/files";
import {
  membersOf,
  visibilityOf,
  type CallableSymbol,
  type ClassSymbol,
  type FunctionSymbol,
} from "../../store/symbols";
import { classOf } from "../../store/types";
import { descendantsOf } from "../../syntax/expressions";
import { hasModifier, type Parameter } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import { replace, type TextEdit } from "../edits/edit";
import { kotlinIdentifier } from "../edits/layout";
import { insertAfter } from "../edits/members";
import { removeWord } from "../edits/modifiers";
import { mayClash } from "./clashes";
import { canCoexist, shapesInUseOf } from "./overload-shapes";

export const REPLACE_DEFAULTS = "Replace the defaults with explicit overloads";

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

const REPEATED_MODIFIERS = new Set(["public", "protected", "internal", "private", "suspend", "inline"]);

/** More would bury the function, and be no improvement. */
const MAX_OVERLOADS = 10;

/** An overload that is longer gets a line for each parameter. */
const MAX_LINE = 100;

/** With these, a call need not name the function, or the function has a twin elsewhere. */
const DECLINED_MODIFIERS = ["operator", "expect", "actual", "external", "override"];

/** Undefined where the result might not compile, or a call might change its meaning. */
export function explicitOverloads(symbol: FunctionSymbol, options: OverloadOptions = {}): TextEdit[] | undefined {
  if (!canTakeOverloads(symbol) || (!options.open && statefulDefaultOf(symbol))) return undefined;
  const shapes = options.keepDefaults ? standardShapesOf(symbol) : shapesInUseOf(symbol);
  if (!canCoexist(symbol, shapes) || mayBeReferenced(symbol)) return undefined;
  // Accessors and generated methods have no namesake in the source.
  if (mayClash(symbol, shapes, (rival) => rival.symbol.kind !== "function" || rival.symbol.name !== symbol.name))
    return undefined;

  const { file, declaration } = symbol;
  const { copied = [], moved = [] } = options;
  const generator = jvmOverloadsOn(symbol);
  const repeated = annotationsOf(symbol).filter(
    (use) => use !== generator && (isForTools(use) || copied.includes(use)),
  );
  const overloads = shapes.map((shape) => {
    const annotations = shape === shapes.at(-1) ? [...moved, ...repeated] : repeated;
    return [...annotations.map(({ syntax }) => file.slice(syntax.span)), ...overloadLines(symbol, shape, options)];
  });

  const defaults = options.keepDefaults ? [] : declaration.parameters.filter(({ defaultValue }) => defaultValue);
  return [
    ...removeAnnotations(file, generator ? [...moved, generator] : moved),
    ...defaults.map(({ type, span }) => replace(file, { start: type.span.end, end: span.end }, "")),
    insertAfter(symbol, overloads),
  ];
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

function canTakeOverloads(symbol: FunctionSymbol): boolean {
  const { declaration, owner, file } = symbol;
  if (DECLINED_MODIFIERS.some((keyword) => hasModifier(declaration, keyword))) return false;
  if (declaration.parameters.filter(({ defaultValue }) => defaultValue).length > MAX_OVERLOADS) return false;
  if (declaration.contextParameters.length > 0) return false;
  if (declaration.parameters.some((parameter) => hasModifier(parameter, "vararg"))) return false;
  if (!isCallable(symbol) || isWidenedByOverride(symbol)) return false;
  // An entry of `@[A B]` cannot be copied or removed by itself.
  if (declaration.annotations.some(({ span }) => file.text[span.start] !== "@")) return false;
  if (owner?.declaration.classKind !== "interface") return true;
  // In an interface no overload is final, so it would pass advice by.
  if (adviceOnMethod(symbol).length > 0) return false;
  const mode = jvmDefaultModeOf(file);
  const mayBeAbstract = mode.value === "disable" || (!mode.certain && factsOf(file).buildFile !== undefined);
  return !mayBeAbstract || isImplementedInKotlinOnly(symbol, owner);
}

/** A call of a function that is deprecated beyond a warning does not compile, not even in its overload. */
function isCallable(symbol: FunctionSymbol): boolean {
  const deprecation = findAnnotation(annotationsOf(symbol), ["kotlin.Deprecated"]);
  return !deprecation || !/\b(ERROR|HIDDEN)\b/.test(symbol.file.slice(deprecation.syntax.span));
}

/** Callers of a public override have the defaults, and could not see the overloads. */
function isWidenedByOverride(symbol: FunctionSymbol): boolean {
  if (!symbol.owner || visibilityOf(symbol) === "public") return false;
  return subclassesOf(symbol.owner)
    .flatMap((heir) => membersOf(heir, "function"))
    .some(({ name, declaration }) => name === symbol.name && hasModifier(declaration, "public"));
}

/** Where an interface's bodies are abstract methods on the JVM, a Java class lacks them and a proxy rejects them. */
function isImplementedInKotlinOnly(symbol: FunctionSymbol, owner: ClassSymbol): boolean {
  const isForLibrary = [...liveAnnotationsOf(symbol), ...annotationsOf(owner)].some(({ type }) => !classOf(type));
  return !isForLibrary && !hasLibraryAncestor(owner) && ![owner, ...subclassesOf(owner)].some(isNamedInJava);
}

function overloadLines(symbol: FunctionSymbol, shape: Shape, options: OverloadOptions): string[] {
  const { parameters, typeParameters, returnType, body } = symbol.declaration;
  const locals = parameters.filter((each) => !shape.includes(each) && isUsedByDefaults(each, symbol));
  const values = parameters.map((each) =>
    shape.includes(each) || locals.includes(each) ? kotlinIdentifier(each.name) : defaultText(each, symbol),
  );
  const typeArguments =
    typeParameters.length > 0 ? `<${typeParameters.map(({ name }) => kotlinIdentifier(name)).join(", ")}>` : "";
  const call = `${kotlinIdentifier(symbol.name)}${typeArguments}(${values.join(", ")})`;
  const header = headerLines(symbol, shape, options);
  const opening = (rest: string) => [...header.slice(0, -1), `${header.at(-1) ?? ""} ${rest}`];
  if (locals.length === 0) {
    const lines = opening(`= ${call}`);
    return lines.every((line) => line.length <= MAX_LINE) ? lines : [...opening("="), `\t${call}`];
  }

  const declarations = locals.map(
    (each) => `\tval ${parameterText(each, symbol, false)} = ${defaultText(each, symbol)}`,
  );
  if (returnType ?? body?.kind !== "expression") {
    return [...opening("{"), ...declarations, `\t${returnType ? "return " : ""}${call}`, "}"];
  }
  // A block body needs the return type, which the function leaves to inference.
  const run = /\bfun\b.*\brun\(/.test(symbol.file.text) ? "kotlin.run" : "run";
  return [...opening(`= ${run} {`), ...declarations, `\t${call}`, "}"];
}

/** From the modifiers to the end of the return type or the `where` clause. */
function headerLines(symbol: FunctionSymbol, shape: Shape, options: OverloadOptions): string[] {
  const { file } = symbol;
  const { keywordSpan, parameterList, typeParameters, returnType } = symbol.declaration;
  const bounds = typeParameters.flatMap((each) => each.bounds.map(({ span }) => span.end));
  const name = file.slice({ start: keywordSpan.start, end: parameterList.start });
  const head = [...modifiersOf(symbol, options), name].join(" ");
  const tail = file.slice({
    start: parameterList.end,
    end: Math.max(parameterList.end, returnType?.span.end ?? 0, ...bounds),
  });
  // An overload that a framework is to call needs `@Qualifier` and its like.
  const parameters = shape.map((each) => {
    const annotations = options.moved ? each.annotations.map(({ span }) => file.slice(span)) : [];
    return [...annotations, parameterText(each, symbol)].join(" ");
  });
  const line = `${head}(${parameters.join(", ")})${tail}`;
  if (line.length <= MAX_LINE || parameters.length === 0) return [line];
  // Kotlin before 1.4 takes no trailing comma.
  return [`${head}(`, ...parameters.map((each, i) => `\t${each}${i < parameters.length - 1 ? "," : ""}`), `)${tail}`];
}

function modifiersOf({ declaration, owner }: FunctionSymbol, { open }: OverloadOptions): string[] {
  const kept = declaration.modifiers.map(({ keyword }) => keyword).filter((keyword) => REPEATED_MODIFIERS.has(keyword));
  if (!owner || kept.includes("private") || kept.includes("inline")) return kept;
  const opened = allOpenApplies(owner);
  const modality = open ? (opened === "yes" ? [] : ["open"]) : opened === "no" ? [] : ["final"];
  return [
    ...kept.filter((keyword) => keyword !== "suspend"),
    ...modality,
    ...kept.filter((each) => each === "suspend"),
  ];
}

/** `name: Type`, without annotations, `val` or the default. */
export function parameterText(parameter: Parameter, { file }: CallableSymbol, withModifiers = true): string {
  const modifiers = ["noinline", "crossinline"].filter((keyword) => withModifiers && hasModifier(parameter, keyword));
  return [...modifiers, file.slice({ start: parameter.nameSpan.start, end: parameter.type.span.end })].join(" ");
}

function isUsedByDefaults({ name }: Parameter, { declaration, file }: CallableSymbol): boolean {
  return declaration.parameters
    .flatMap(({ defaultValue }) => (defaultValue ? [...descendantsOf(file.code(defaultValue))] : []))
    .some((expression) => expression.kind === "name" && expression.name === name);
}
