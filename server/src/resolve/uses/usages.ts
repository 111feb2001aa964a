/** Searches the workspace for Kotlin code that a fix could break. It reads every file's words, so only fixes may use it. */
import { escaped } from "../../prose";
import { SourceFile } from "../../store/files";
import { nameIndex } from "../../store/name-index";
import {
  companionOf,
  ofKind,
  visibilityOf,
  type CallableSymbol,
  type ClassSymbol,
  type FunctionSymbol,
  type PropertySymbol,
} from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import { aliasesOf } from "../../store/vocabulary";
import type { Argument, Expression } from "../../syntax/expressions";
import type { Site } from "../code-walk";
import { findLocal, type Environment } from "../environment";
import { isSubclass, overriddenBy } from "../hierarchy";
import { findTopLevel } from "../top-level";
import { denotedClass, typeOf } from "../typing";
import { resolveCall } from "../typing/calls";
import { classesInReachOf } from "./classes-in-reach";
import { ownMembersNamed, sitesNaming } from "./named-sites";

type Named = CallableSymbol | PropertySymbol;

export interface Use {
  file: SourceFile;
  site: Site;
}

/** A Kotlin file with a `::name` that may mean the declaration. */
export function fileReferencing(symbol: Named): SourceFile | undefined {
  const canSee = (file: SourceFile) => file === symbol.file || visibilityOf(symbol) !== "private";
  return namesOf(symbol)
    .flatMap((name) => filesReferencing(symbol.file.project, name))
    .find(canSee);
}

const REFERENCE = /::\s*(?:`([^`\r\n]+)`|([\p{L}\p{N}_]+))/gu;

const filesReferencing = nameIndex((file) =>
  file.language === "kotlin"
    ? [...file.text.matchAll(REFERENCE)].map(([, quoted, plain = ""]) => [quoted ?? plain, file] as const)
    : [],
);

export interface CallFilter {
  /** Of a stretch of code that holds such a call. It decides what is parsed. */
  code?: (text: string) => boolean;
  arguments?: (given: readonly Argument[]) => boolean;
}

/** Each Kotlin call that passes the filter and may mean the function. */
export function kotlinCallsOf(symbol: FunctionSymbol, wanted: CallFilter = {}): (Use & { given: Argument[] })[] {
  const names = namesOf(symbol);
  let call: RegExp | undefined;
  const mayHoldCall = (code: string) => {
    call ??= new RegExp(`(?<![\\w])(${names.map(escaped).join("|")})\`?\\s*[({<]`);
    return call.test(code) && (wanted.code?.(code) ?? true);
  };
  return kotlinFilesNaming(symbol).flatMap((file) =>
    [...sitesNaming(file, names, mayHoldCall)].flatMap((site) => {
      const { expression, environment } = site;
      if (expression.kind !== "call" || !names.includes(calleeName(expression) ?? "")) return [];
      if (wanted.arguments?.(expression.arguments) === false) return [];
      const called = resolveCall(expression, environment)?.symbol ?? symbol;
      const overridden = called.kind === "function" ? overriddenBy(called).map((each) => each.symbol) : [];
      return [called, ...overridden].includes(symbol) ? [{ file, site, given: expression.arguments }] : [];
    }),
  );
}

/** Each Kotlin expression that may read or write the property. */
export function kotlinAccessesOf(symbol: PropertySymbol): Use[] {
  const names = namesOf(symbol);
  return kotlinFilesNaming(symbol).flatMap((file) =>
    [...sitesNaming(file, names)].flatMap((site) => {
      const { expression, environment, parent } = site;
      if ((expression.kind !== "name" && expression.kind !== "member") || !names.includes(expression.name)) return [];
      if (parent?.expression.kind === "call" && parent.expression.callee === expression) return [];
      const local = expression.kind === "name" ? findLocal(environment, expression.name) : undefined;
      // An initialiser sees a constructor property as the parameter.
      if (local && (!local.type || local.type !== symbol.parameter?.type)) return [];
      const receiver = expression.kind === "member" ? expression.receiver : undefined;
      return mayBeInstance(receiver, environment, symbol.owner) ? [{ file, site }] : [];
    }),
  );
}

/** Whether a receiver, written or not, may be of the class. A type that is not plain to see counts as yes. */
export function mayBeInstance(
  receiver: Expression | undefined,
  environment: Environment,
  owner: ClassSymbol | undefined,
): boolean {
  const { scope } = environment;
  if (!owner || scope instanceof SourceFile) return true;
  const isRelated = (other: ClassSymbol) =>
    isSubclass(other, owner) || isSubclass(owner, other) || companionOf(other) === owner;
  const type = receiver && (denotedClass(receiver, environment) ?? typeOf(receiver, environment));
  const declared = classOf(type);
  if (declared) return isRelated(declared);
  if (type?.kind === "class" && !isNamed(type, "kotlin.Any")) return false;
  return classesInReachOf(scope).some(isRelated);
}

/** A function named like the class, or its companion's `invoke`, loses the calls that a new constructor can take. */
export function factoryTaking(symbol: ClassSymbol, argumentCount: number): FunctionSymbol | undefined {
  const { file, name, owner } = symbol;
  const companion = companionOf(symbol);
  const candidates = [
    ...(owner ? ownMembersNamed(owner, name) : findTopLevel(file.packageName, name, file)),
    ...(companion ? ownMembersNamed(companion, "invoke") : []),
  ];
  return ofKind(candidates, "function").find((each) => takesCount(each, argumentCount));
}

export function takesCount({ declaration: { parameters } }: CallableSymbol, count: number): boolean {
  const isVararg = parameters.map(({ modifiers }) => modifiers.some(({ keyword }) => keyword === "vararg"));
  const required = parameters.filter(({ defaultValue }, i) => !defaultValue && !isVararg[i]);
  return count >= required.length && (count <= parameters.length || isVararg.includes(true));
}

export function calleeName(expression: Expression): string | undefined {
  if (expression.kind === "new") return expression.type.kind === "named" ? expression.type.name.at(-1) : undefined;
  const callee = expression.kind === "call" ? expression.callee : undefined;
  return callee?.kind === "name" || callee?.kind === "member" ? callee.name : undefined;
}

function kotlinFilesNaming(symbol: Named): SourceFile[] {
  if (visibilityOf(symbol) === "private") return [symbol.file];
  return symbol.file.project.sourcesMentioning(...namesOf(symbol)).filter((file) => file.language === "kotlin");
}

function namesOf(symbol: Named): string[] {
  return [...aliasesOf(symbol.file.project, symbol.kind === "constructor" ? symbol.owner.name : symbol.name)];
}
