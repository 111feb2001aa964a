/** Mockito's argument matchers, in its Java API and in mockito-kotlin. */
import { sitesOf } from "../../resolve/code-walk";
import type { Environment } from "../../resolve/environment";
import { fileOf } from "../../resolve/names";
import { calleesOf } from "../../resolve/typing/calls";
import { libraryCalleesOf } from "../../resolve/typing/imported-calls";
import type { CallableSymbol } from "../../store/symbols";
import { dottedName, type Expression } from "../../syntax/expressions";

export const JAVA_MATCHERS = "org.mockito.ArgumentMatchers";

const KOTLIN_PACKAGES = ["org.mockito.kotlin", "com.nhaarman.mockitokotlin2", "com.nhaarman.mockito_kotlin"];

/** The classes that extend `ArgumentMatchers` bring its methods too. */
const JAVA_CLASSES = [JAVA_MATCHERS, "org.mockito.Mockito", "org.mockito.BDDMockito", "org.mockito.Matchers"];

const MATCHER_NAMES = (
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

/** What projects call their own wrappers, which keep a matcher's null from a Kotlin parameter; and a captor's matcher. */
const WRAPPER_NAME = /^(any\w*|\w*Any|eq\w*|\w+Eq|capture)$/;

export function mayNameMatcher(name: string): boolean {
  return MATCHER_NAMES.includes(name) || WRAPPER_NAME.test(name);
}

/** If the expression is a matcher: the class or package from which to take further ones. */
export function matcherOwnerOf(expression: Expression, environment: Environment): string | undefined {
  if (expression.kind === "binary" && expression.operator === "?:") return matcherOwnerOf(expression.left, environment);
  if (expression.kind !== "call") return undefined;
  const [name] = libraryCalleesOf(expression, environment, isMatcher);
  if (name) return name.slice(0, name.lastIndexOf("."));
  const { callee } = expression;
  if (!("name" in callee) || !WRAPPER_NAME.test(callee.name)) return undefined;
  const [wrapper] = calleesOf(expression, environment);
  if (wrapper ? !wrapsMatcher(wrapper.symbol) : callee.name !== "capture") return undefined;
  const { text } = fileOf(environment.scope);
  return KOTLIN_PACKAGES.find((each) => text.includes(each)) ?? JAVA_MATCHERS;
}

function wrapsMatcher(symbol: CallableSymbol): boolean {
  return [...sitesOf(symbol)].some(
    ({ expression, environment }) =>
      expression.kind === "call" &&
      (dottedName(expression.callee)?.at(-1) === "capture" ||
        libraryCalleesOf(expression, environment, isMatcher).length > 0),
  );
}

export function isKotlinApi(owner: string): boolean {
  return KOTLIN_PACKAGES.includes(owner);
}

export function usesMockito({ text }: { text: string }): boolean {
  return text.includes("mockito");
}
