/** Code that probes on purpose: it handles the exception, or asserts that it is thrown. */
import { annotationArgument, annotationsOf } from "../../resolve/annotations";
import type { Site } from "../../resolve/code-walk";
import { resolveTypeName } from "../../resolve/names";
import { isNamed } from "../../store/types";
import { childrenOf, type Expression } from "../../syntax/expressions";
import { fileAt, holderOf, nameOf, partOf, surroundingsOf, textAt } from "./sites";

/** Each exception that the rules predict, and its superclasses below `Exception`. */
const SUPERCLASSES = {
  NoSuchFieldException: ["ReflectiveOperationException"],
  NoSuchMethodException: ["ReflectiveOperationException"],
  ClassNotFoundException: ["ReflectiveOperationException"],
  IllegalAccessException: ["ReflectiveOperationException"],
  IllegalCallableAccessException: [],
  KotlinReflectionNotSupportedError: ["Error"],
  IllegalArgumentException: ["RuntimeException"],
};

export type Thrown = keyof typeof SUPERCLASSES;

/** The ways of JUnit, kotlin.test, Kotest, AssertJ, Strikt and others to say that a lambda throws. */
const EXPECTS_THROW =
  /^(assert|should|expect)(?!Not|DoesNot)\w*(Throw|Fail|Catching)|^catch(Throwable|Exception)|ThrownBy$|^assertThatCode$/;

/** `runCatching`, and the helpers that projects write for the same end: `tryOrNull`, `ignoreErrors`, `safely`. */
const CATCHES = /^(try|catch|ignore|suppress|safe)|Catching$/;

const GIVES_UP = /^(fail|error|printStackTrace)$/;

export function expectsFailure(site: Site, thrown: Thrown): boolean {
  for (const { outer, inner } of surroundingsOf(site)) {
    if (inner.expression.kind === "lambda" ? absorbsFailure(outer) : isHandledBy(outer, inner, thrown)) return true;
  }
  return annotationsOf(holderOf(site)).some(
    (use) => annotationArgument(use, "expected") ?? annotationArgument(use, "expectedExceptions"),
  );
}

function absorbsFailure({ expression, parent }: Site): boolean {
  const name = nameOf(expression) ?? "";
  const isRethrown = parent !== undefined && nameOf(parent.expression) === "getOrThrow";
  return EXPECTS_THROW.test(name) || (CATCHES.test(name) && !isRethrown);
}

/** Java must catch these exceptions whether it expects them or not, so what the handler does is what counts. */
function isHandledBy(statement: Site, part: Site, thrown: Thrown): boolean {
  const { expression } = statement;
  if (expression.kind !== "other" || !/^try\b/.test(textAt(statement))) return false;
  if (expression.children.find(({ kind }) => kind === "block") !== part.expression) return false;
  const clause = expression.children
    .map((child) => partOf(statement, child))
    .find((child) => /^catch\b/.test(textAt(child)) && catches(child, thrown));
  const handler = clause && childrenOf(clause.expression).at(-1);
  return handler !== undefined && !givesUp(handler);
}

/** Goes by the clause's text, since the parser keeps no type for Java's `A | B`. */
function catches(clause: Site, thrown: Thrown): boolean {
  const { expression, environment } = clause;
  const end = childrenOf(expression).at(-1)?.span.start ?? expression.span.end;
  const written =
    fileAt(clause)
      .text.slice(expression.span.start, end)
      .match(/[\w.]+/g) ?? [];
  const catchers = [thrown, ...SUPERCLASSES[thrown], "Exception", "Throwable"].flatMap((name) =>
    ["java.lang", "kotlin", "kotlin.jvm", "kotlin.reflect.full"].map((packageName) => `${packageName}.${name}`),
  );
  return written.some((name) => isNamed(resolveTypeName(name.split("."), environment.scope), ...catchers));
}

/** It passes the exception on, or does nothing but print it. */
function givesUp(handler: Expression): boolean {
  const statements = childrenOf(handler);
  const last = statements.at(-1);
  if (!last || statements.some(({ kind }) => kind === "conditional" || kind === "other")) return false;
  if (last.kind === "jump") return last.keyword === "throw";
  return last.kind === "call" && statements.length === 1 && GIVES_UP.test(nameOf(last) ?? "");
}
