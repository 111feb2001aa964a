/** Mockito's argument matchers, in its Java API and in mockito-kotlin. */
import type { Environment } from "../../resolve/environment";
import { libraryCalleesOf } from "../../resolve/typing/imported-calls";
import type { Expression } from "../../syntax/expressions";

export const JAVA_MATCHERS = "org.mockito.ArgumentMatchers";

const KOTLIN_PACKAGES = ["org.mockito.kotlin", "com.nhaarman.mockitokotlin2", "com.nhaarman.mockito_kotlin"];

/** The classes that extend `ArgumentMatchers` bring its methods too. */
const JAVA_CLASSES = [JAVA_MATCHERS, "org.mockito.Mockito", "org.mockito.BDDMockito", "org.mockito.Matchers"];

export const MATCHER_NAMES = (
  "any anyBoolean anyByte anyChar anyShort anyInt anyLong anyFloat anyDouble anyString anyList anySet anyMap " +
  "anyCollection anyIterable anyOrNull anyArray anyVararg anyValueClass eq refEq same isA isNull isNotNull notNull " +
  "nullable argThat argWhere argForWhich check assertArg contains matches startsWith endsWith"
).split(" ");

/** mockito-kotlin has no matcher of these names, which the standard library does use. */
const JAVA_ONLY = /^(contains|matches|startsWith|endsWith)$/;

function isMatcher(qualifiedName: string): boolean {
  const [, owner = "", name = ""] = /^(.*)\.(\w+)$/.exec(qualifiedName) ?? [];
  if (!MATCHER_NAMES.includes(name)) return false;
  return KOTLIN_PACKAGES.includes(owner) ? !JAVA_ONLY.test(name) : JAVA_CLASSES.includes(owner) && name !== "check";
}

/** The class or package of the matcher that the expression calls, if it does. */
export function matcherOwnerOf(expression: Expression, environment: Environment): string | undefined {
  if (expression.kind === "binary" && expression.operator === "?:") return matcherOwnerOf(expression.left, environment);
  const [name] = expression.kind === "call" ? libraryCalleesOf(expression, environment, isMatcher) : [];
  return name?.slice(0, name.lastIndexOf("."));
}

export function isKotlinApi(owner: string): boolean {
  return KOTLIN_PACKAGES.includes(owner);
}

export function usesMockito({ text }: { text: string }): boolean {
  return text.includes("mockito");
}
