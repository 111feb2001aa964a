/** Annotations with their names resolved, and their arguments. */
import { memoize } from "../store/memo";
import type { ClassSymbol, DeclarationSymbol } from "../store/symbols";
import { classOf, matchName, type Type } from "../store/types";
import { dottedName, type Expression } from "../syntax/expressions";
import type { Annotation } from "../syntax/records";
import { constantOf, type Constant } from "./constants";
import { fileOf, resolveTypeName, type Scope } from "./names";

export interface AnnotationUse {
  syntax: Annotation;
  type: Type;
  /** Where its name and arguments resolve. */
  scope: Scope;
}

/** For annotations on what has no symbol: parameters, accessors, the file. */
export function resolveAnnotations(annotations: readonly Annotation[], scope: Scope): AnnotationUse[] {
  return annotations.map((syntax) => ({ syntax, scope, type: resolveTypeName(syntax.name, scope) }));
}

/** All that are written on the declaration, whatever their use-site target. */
export const annotationsOf = memoize((symbol: DeclarationSymbol): AnnotationUse[] =>
  resolveAnnotations(symbol.declaration.annotations, symbol.kind === "class" ? { kind: "header", of: symbol } : symbol),
);

/** The first use of one of these annotations, given by qualified name. See `matchName`. */
export function findAnnotation(uses: readonly AnnotationUse[], names: readonly string[]): AnnotationUse | undefined {
  return uses.find((use) => matchName(use.type, names) !== undefined);
}

export function hasAnnotation(symbol: DeclarationSymbol, ...names: string[]): boolean {
  return findAnnotation(annotationsOf(symbol), names) !== undefined;
}

export interface MetaMatch {
  /** The annotation as it stands on the declaration. */
  use: AnnotationUse;
  /** The one that matched: `use` itself, or one that its class carries at some depth. */
  match: AnnotationUse;
  name: string;
}

/** Like `findAnnotation`, but also through the workspace's annotation classes, as Spring and all-open read them. */
export function findMetaAnnotation(uses: readonly AnnotationUse[], names: readonly string[]): MetaMatch | undefined {
  for (const use of uses) {
    for (const match of withMetaAnnotations(use)) {
      const name = matchName(match.type, names);
      if (name !== undefined) return { use, match, name };
    }
  }
  return undefined;
}

/** The annotation, then those on its class, and so on through the workspace. */
export function withMetaAnnotations(use: AnnotationUse): AnnotationUse[] {
  const uses = [use];
  const seen = new Set<ClassSymbol>();
  for (const { type } of uses) {
    const symbol = classOf(type);
    if (!symbol || seen.has(symbol)) continue;
    seen.add(symbol);
    uses.push(...annotationsOf(symbol));
  }
  return uses;
}

/** The qualified name; as written, where that is unknown. */
export function annotationName({ type, syntax }: AnnotationUse): string {
  return type.kind === "class" ? type.qualifiedName : syntax.name.join(".");
}

/** The argument of this name, or else the unnamed one at `position`. `value` is at position 0 unless told otherwise. */
export function annotationArgument(
  use: AnnotationUse,
  name: string,
  position = name === "value" ? 0 : undefined,
): Expression | undefined {
  const all = use.syntax.arguments;
  const positional = position === undefined ? undefined : all[position];
  const argument = all.find((each) => each.name === name) ?? (positional?.name === undefined ? positional : undefined);
  return argument && fileOf(use.scope).code(argument.value);
}

/** The elements of an array argument, however it is written. For `value`, the unnamed arguments count too. */
export function annotationElements(use: AnnotationUse, name: string): Expression[] {
  const file = fileOf(use.scope);
  return use.syntax.arguments
    .filter((argument) => (argument.name ?? "value") === name)
    .flatMap(({ value: { start, end } }) => {
      const isSpread = file.text[start] === "*";
      return elementsOf(file.code({ start: isSpread ? start + 1 : start, end }));
    });
}

export function annotationConstant(use: AnnotationUse, name: string, position?: number): Constant | undefined {
  const argument = annotationArgument(use, name, position);
  return argument && constantOf(argument, use.scope);
}

/** `LAZY` for `FetchType.LAZY`, qualified or imported. */
export function enumEntryName(expression: Expression | undefined): string | undefined {
  return expression && dottedName(expression)?.at(-1);
}

/** The elements of `[a, b]`, `{a, b}` or `arrayOf(a, b)`; anything else is one element. */
export function elementsOf(expression: Expression): Expression[] {
  if (expression.kind === "array") return expression.elements;
  const isArrayOf = expression.kind === "call" && /^(\w+A|a)rrayOf$/.test(dottedName(expression.callee)?.join() ?? "");
  return isArrayOf ? expression.arguments.map((argument) => argument.value) : [expression];
}

/** `@Name` in backticks, for a message. */
export function written({ syntax }: AnnotationUse): string {
  return `\`@${syntax.name.at(-1) ?? ""}\``;
}
