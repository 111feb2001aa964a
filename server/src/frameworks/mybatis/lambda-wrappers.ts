/** MyBatis-Plus's lambda wrappers, which read a column's name off the method behind a Java method reference. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { sitesIn, type Site } from "../../resolve/code-walk";
import { findLocal, type Environment } from "../../resolve/environment";
import { membersNamed, symbolsNamed } from "../../resolve/members";
import { resolveType, resolveTypeName } from "../../resolve/names";
import { denotedClass, typeOf, typeOfThis } from "../../resolve/typing";
import { resolveCall } from "../../resolve/typing/calls";
import { calleeName } from "../../resolve/uses/usages";
import type { SourceFile } from "../../store/files";
import { classOf, isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import { dottedName, type Expression, type ExpressionOf } from "../../syntax/expressions";

/** From this release, MyBatis-Plus reads Kotlin's references too. */
export const READS_KOTLIN_REFERENCES = "3.5.17";

/** Kotlin 2.1 passes a Java method on as it is, and 2.4 wraps it as it does a property. Those between are left alone. */
const HIDES_JAVA_GETTERS = "2.4";

const WRAPPERS = [
  "core.conditions.query.LambdaQueryWrapper",
  "core.conditions.update.LambdaUpdateWrapper",
  "extension.conditions.query.LambdaQueryChainWrapper",
  "extension.conditions.update.LambdaUpdateChainWrapper",
].map((name) => `com.baomidou.mybatisplus.${name}`);

const PLAIN_WRAPPERS = ["query.QueryWrapper", "update.UpdateWrapper"].map(
  (name) => `com.baomidou.mybatisplus.core.conditions.${name}`,
);

/** Of `Wrappers`, `ChainWrappers`, `Db` and `IService`. */
const FACTORIES = ["lambdaQuery", "lambdaUpdate", "lambdaQueryChain", "lambdaUpdateChain"];

/** The wrappers' methods that take columns. Each returns the wrapper. */
const TAKES_COLUMNS =
  /^(eq|ne|[gl][et]|(not)?(between|like(left|right)?|in(sql)?)|is(not)?null|(eq|[gl][et])sql|groupby|orderby(asc|desc)?|select|set(incrby|decrby)?)$/i;

/** Their lambdas get a wrapper, as `it` or as `this`. */
const NESTS = ["and", "or", "not", "nested", "func", "apply", "also", "let", "run"];

const KEEPS_WRAPPER = [...NESTS, "last", "first", "having", "exists", "notExists", "allEq", "setSql", "comment"];

const WORDS = vocabulary(WRAPPERS);

export function mayUseLambdaWrapper(file: SourceFile): boolean {
  if (file.language !== "kotlin" || !file.text.includes("::")) return false;
  if (!isBefore(factsOf(file).libraries["mybatis-plus"].version, READS_KOTLIN_REFERENCES)) return false;
  return /lambda/i.test(file.text) || WORDS.occursIn(file);
}

/** One wrapper, and the references that it is given and cannot read. */
export interface WrapperUse {
  /** The call that makes it, or else the expression that first names it. */
  origin: Origin;
  references: ExpressionOf<"reference">[];
  /** False where one is a Java getter's, which Kotlin's own wrappers do not take. */
  areProperties: boolean;
}

type Origin = Pick<Site, "expression" | "environment">;

export function wrapperUsesIn(file: SourceFile): WrapperUse[] {
  const uses = new Map<number, WrapperUse>();
  for (const site of sitesIn(file, (code) => code.includes("::"))) {
    const { expression, environment, parent } = site;
    if (expression.kind !== "reference" || parent?.expression.kind !== "call") continue;
    if (!TAKES_COLUMNS.test(calleeName(parent.expression) ?? "")) continue;
    const kind = kindOf(expression, environment);
    if (!kind || (kind === "getter" && isBefore(factsOf(file).kotlinVersion.value, HIDES_JAVA_GETTERS))) continue;
    const origin = wrapperReceiving(parent.expression, parent);
    if (!origin) continue;
    const key = origin.expression.span.start;
    const use = uses.get(key) ?? { origin, references: [], areProperties: true };
    use.references.push(expression);
    use.areProperties &&= kind === "property";
    uses.set(key, use);
  }
  return [...uses.values()];
}

function kindOf(
  { receiver, name }: ExpressionOf<"reference">,
  environment: Environment,
): "property" | "getter" | undefined {
  const owner = receiver && denotedClass(receiver, environment);
  if (!owner) return undefined;
  const symbol = classOf(owner);
  const member = symbol && membersNamed(symbol, name)[0]?.symbol;
  return member?.kind === "function" || (!member && /^get\p{Lu}/u.test(name)) ? "getter" : "property";
}

/** `site` is where the call, or the chain that holds it, stands. */
function wrapperReceiving(call: ExpressionOf<"call">, site: Site): Origin | undefined {
  if (resolveCall(call, site.environment)) return undefined;
  const { callee } = call;
  return callee.kind === "member" ? wrapperIn(callee.receiver, site) : wrapperPassedTo(site, undefined);
}

function wrapperIn(expression: Expression, site: Site): Origin | undefined {
  const { environment } = site;
  if (expression.kind === "call") {
    if (makesWrapper(expression, environment)) return { expression, environment };
    const name = calleeName(expression) ?? "";
    if (TAKES_COLUMNS.test(name) || KEEPS_WRAPPER.includes(name)) return wrapperReceiving(expression, site);
  }
  if (expression.kind === "name") {
    const local = findLocal(environment, expression.name);
    const held =
      local?.initializer && !local.iterates
        ? wrapperIn(local.initializer, { ...site, environment: local.outer })
        : undefined;
    const origin = held ?? (local && !local.type ? wrapperPassedTo(site, expression.name) : undefined);
    if (origin) return origin;
  }
  return isNamed(typeOf(expression, environment), ...WRAPPERS) ? { expression, environment } : undefined;
}

/** The wrapper that a lambda around the site gets as this parameter; with no name, as its receiver. */
function wrapperPassedTo(site: Site, parameter: string | undefined): Origin | undefined {
  for (let outer = site.parent; outer; outer = outer.parent) {
    const { expression, parent } = outer;
    if (expression.kind !== "lambda" || parent?.expression.kind !== "call") continue;
    if (isHandedWrapper(parent.expression, parent.environment)) return parent;
    const name = calleeName(parent.expression) ?? "";
    const hasReceiver = name === "apply" || name === "run";
    const isSource =
      parameter === undefined ? hasReceiver : !hasReceiver && (expression.parameters?.[0]?.name ?? "it") === parameter;
    if (isSource) return NESTS.includes(name) ? wrapperReceiving(parent.expression, parent) : undefined;
  }
  const isExtension = parameter === undefined && isNamed(typeOfThis(site.environment), ...WRAPPERS);
  return isExtension ? site : undefined;
}

/** Whether the call is of a function of the project's own, whose lambda gets a wrapper. */
function isHandedWrapper(call: ExpressionOf<"call">, environment: Environment): boolean {
  const callee = resolveCall(call, environment)?.symbol;
  const written = callee?.declaration.parameters.at(-1)?.type;
  const block = callee && written && resolveType(written, callee);
  return block?.kind === "function" && block.parameters.some((type) => isNamed(type, ...WRAPPERS));
}

function makesWrapper(call: ExpressionOf<"call">, environment: Environment): boolean {
  const { callee } = call;
  const name = calleeName(call) ?? "";
  if (FACTORIES.includes(name)) return !resolveCall(call, environment) && !declaresFunction(name, environment);
  const converted = name === "lambda" && callee.kind === "member" ? callee.receiver : undefined;
  if (!converted) return constructs(call, environment, WRAPPERS);
  return (
    isNamed(typeOf(converted, environment), ...PLAIN_WRAPPERS) || constructs(converted, environment, PLAIN_WRAPPERS)
  );
}

/** Projects write extensions of these names that return Kotlin's wrappers. */
function declaresFunction(name: string, { scope }: Environment): boolean {
  return symbolsNamed(name, scope).length > 0;
}

function constructs(call: Expression, { scope }: Environment, classes: string[]): boolean {
  const path = call.kind === "call" ? dottedName(call.callee) : undefined;
  return path !== undefined && isNamed(resolveTypeName(path, scope), ...classes);
}
