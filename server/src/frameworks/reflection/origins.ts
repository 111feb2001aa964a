/** Follows a value back to the expression that made it: through locals, constants and Kotlin's scope functions. */
import { isFinal } from "../../jvm";
import type { Site } from "../../resolve/code-walk";
import { findLocal, type Local } from "../../resolve/environment";
import { membersNamed, staticScopesOf, symbolsNamed } from "../../resolve/members";
import { denotedClass } from "../../resolve/typing";
import type { PropertySymbol } from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import { descendantsOf, type Argument, type Expression, type ExpressionOf } from "../../syntax/expressions";
import type { Span } from "../../syntax/span";
import { holderOf, nameOf, partOf, siteIn, sitesWithin, surroundingsOf } from "./sites";

/** How each scope function hands its subject to its lambda, and what it gives back. */
const SCOPE_FUNCTIONS = new Map<string, { passes: "this" | "it"; returns: "subject" | "result" }>([
  ["apply", { passes: "this", returns: "subject" }],
  ["also", { passes: "it", returns: "subject" }],
  ["run", { passes: "this", returns: "result" }],
  ["with", { passes: "this", returns: "result" }],
  ["let", { passes: "it", returns: "result" }],
]);

/** These hand each element of a collection to their lambda. */
export const ITERATIONS = new Set([
  ...["forEach", "onEach", "map", "mapNotNull", "flatMap", "associate", "associateWith", "associateBy"],
  ...["joinToString", "sumOf"],
]);

/** These hand elements to their lambda too, in order to choose among them. */
const CHOICES = new Set(["filter", "find", "first", "firstOrNull", "single", "singleOrNull", "last", "lastOrNull"]);

/** Unqualified, their lambdas have neither `it` nor a `this` of their own. */
const PLAIN_BLOCKS = new Set(["run", "runCatching", "lazy", "synchronized"]);

export const NULL_CHECKS = new Set(["requireNotNull", "checkNotNull", "requireNonNull", "assertNotNull"]);

/** Java reads Kotlin's extension properties as static methods of these classes. */
const EXTENSION_FACADES = ["kotlin.jvm.JvmClassMappingKt", "kotlin.reflect.full.KClasses"];

/** A call, or the use of a property. */
export interface Access {
  name: string;
  nameSpan: Span;
  /** What Kotlin calls it, where it is a property or a Java getter: `constructors` for `getConstructors()`. */
  property?: string;
  /** As written, or the subject of the `apply`, `run` or `with` around it. */
  receiver?: Site;
  /** Absent where it is no call. */
  arguments?: Argument[];
}

export function accessAt(site: Site): Access | undefined {
  const { expression, parent, environment } = site;
  if (parent?.expression.kind === "call" && parent.expression.callee === expression) return undefined;
  const named = expression.kind === "call" ? expression.callee : expression;
  if (named.kind !== "member" && (named.kind !== "name" || findLocal(environment, named.name))) return undefined;
  const { name } = named;
  const given = expression.kind === "call" ? expression.arguments : undefined;
  const nameSpan = named.kind === "member" ? named.nameSpan : named.span;
  const [first] = given ?? [];
  if (first && named.kind === "member" && isExtensionFacade(named.receiver, site)) {
    return {
      name,
      nameSpan,
      property: propertyReadBy(name)?.replace(/^(kotlin|java)Class$/, "$1"),
      receiver: partOf(site, first.value),
    };
  }
  const subject = named.kind === "name" ? implicitReceiverAt(site) : partOf(site, named.receiver);
  const property = given ? (first ? undefined : propertyReadBy(name)) : name;
  return { name, nameSpan, property, receiver: typeof subject === "string" ? undefined : subject, arguments: given };
}

function propertyReadBy(getter: string): string | undefined {
  return /^get\p{Lu}/u.test(getter) ? getter.charAt(3).toLowerCase() + getter.slice(4) : undefined;
}

function isExtensionFacade(qualifier: Expression, site: Site): boolean {
  const isLikely = EXTENSION_FACADES.some((facade) => facade.endsWith(`.${nameOf(qualifier) ?? ""}`));
  const type = isLikely ? denotedClass(qualifier, site.environment) : undefined;
  return type !== undefined && isNamed(type, ...EXTENSION_FACADES);
}

/** What `this` is: a scope function's subject, the declaration's own, or whatever some other lambda is given. */
export function implicitReceiverAt(site: Site): Site | "own" | "unknown" {
  if (holderOf(site).file.language === "java" || site.environment.inLocalClass) {
    return site.environment.inLocalClass ? "unknown" : "own";
  }
  for (const { outer } of surroundingsOf(site)) {
    if (outer.expression.kind !== "lambda") continue;
    const { name, subject } = takerOf(outer);
    if (subject && SCOPE_FUNCTIONS.get(name)?.passes === "this") return subject;
    const keepsThis = subject ? SCOPE_FUNCTIONS.has(name) || passesElements(name) : PLAIN_BLOCKS.has(name);
    if (!keepsThis) return "unknown";
  }
  return "own";
}

/** The site itself, where nothing more can be told. */
export function originOf(site: Site): Site {
  const trail = new Set([site]);
  let origin = site;
  for (let next = sourceOf(site); next && !trail.has(next); next = sourceOf(next)) trail.add((origin = next));
  return origin;
}

/** For the variable of a `for` or of a lambda such as `forEach`'s: the collection, and the code run for each element. */
export function iterationAt(site: Site): { collection: Site; loop: Site } | undefined {
  const binding = site.expression.kind === "name" ? bindingOf(site.expression.name, site) : undefined;
  if (!binding) return undefined;
  const { local, lambda } = binding;
  if (lambda) {
    const { name, subject } = takerOf(lambda);
    return subject && passesElements(name) ? { collection: subject, loop: lambda } : undefined;
  }
  const collection = local.iterates && local.initializer && partOf(site, local.initializer);
  const loop = collection && collection.parent?.parent;
  return collection && loop ? { collection, loop } : undefined;
}

/** Stops a chain of properties that leads back to itself, which does not compile but can be typed. */
export function acyclic<Value>(evaluate: (site: Site) => Value | undefined): (site: Site) => Value | undefined {
  const active = new Set<Site>();
  return (site) => {
    if (active.has(site)) return undefined;
    active.add(site);
    try {
      return evaluate(site);
    } finally {
      active.delete(site);
    }
  };
}

export function isReassigned(name: string, site: Site): boolean {
  return sitesWithin(holderOf(site)).some(
    ({ expression }) =>
      expression.kind === "assignment" && expression.left.kind === "name" && expression.left.name === name,
  );
}

function passesElements(name: string): boolean {
  return ITERATIONS.has(name) || CHOICES.has(name);
}

function sourceOf(site: Site): Site | undefined {
  const { expression, environment } = site;
  switch (expression.kind) {
    case "unary":
      return expression.operator === "!!" ? partOf(site, expression.operand) : undefined;
    case "cast":
      return partOf(site, expression.operand);
    case "binary":
      return expression.operator === "?:" && leaves(expression.right) ? partOf(site, expression.left) : undefined;
    case "this": {
      const subject = expression.label === undefined ? implicitReceiverAt(site) : "unknown";
      return typeof subject === "string" ? undefined : subject;
    }
    case "name":
      return findLocal(environment, expression.name) ? valueOfLocal(expression.name, site) : valueOfProperty(site);
    case "member":
      return valueOfProperty(site);
    case "call":
      return resultOfCall(expression, site);
    default:
      return undefined;
  }
}

function leaves(expression: Expression): boolean {
  return expression.kind === "jump" || (expression.kind === "call" && /^(error|fail)$/.test(nameOf(expression) ?? ""));
}

function resultOfCall(call: ExpressionOf<"call">, site: Site): Site | undefined {
  const name = nameOf(call) ?? "";
  const [first, last] = [call.arguments[0]?.value, call.arguments.at(-1)?.value];
  if (first && NULL_CHECKS.has(name)) return partOf(site, first);
  const returns = SCOPE_FUNCTIONS.get(name)?.returns;
  if (last?.kind !== "lambda" || !returns) return undefined;
  const lambda = partOf(site, last);
  return returns === "subject" ? takerOf(lambda).subject : resultOfLambda(lambda);
}

function resultOfLambda(lambda: Site): Site | undefined {
  const { expression } = lambda;
  const last = expression.kind === "lambda" ? expression.statements.at(-1) : undefined;
  const returnsEarly = [...descendantsOf(expression)].some((each) => each.kind === "jump" && each.keyword === "return");
  return last && !returnsEarly ? partOf(lambda, last) : undefined;
}

/** The function that a lambda is handed to, and what that function is called on. */
function takerOf(lambda: Site): { name: string; subject?: Site } {
  const call = lambda.parent?.expression;
  if (call?.kind !== "call" || call.callee === lambda.expression) return { name: "" };
  const name = nameOf(call) ?? "";
  const { callee } = call;
  const subject = callee.kind === "member" ? callee.receiver : name === "with" ? call.arguments[0]?.value : undefined;
  return { name, subject: subject && partOf(lambda, subject) };
}

function valueOfLocal(name: string, site: Site): Site | undefined {
  const binding = bindingOf(name, site);
  if (binding?.lambda) {
    const taker = takerOf(binding.lambda);
    return SCOPE_FUNCTIONS.get(taker.name)?.passes === "it" ? taker.subject : undefined;
  }
  const { initializer, iterates, mutable } = binding?.local ?? {};
  return initializer && !iterates && !(mutable && isReassigned(name, site)) ? partOf(site, initializer) : undefined;
}

/** A local name's declaration; for the only parameter of a lambda, the lambda too. */
function bindingOf(name: string, site: Site): { local: Local; lambda?: Site } | undefined {
  let local = findLocal(site.environment, name);
  for (const { outer } of surroundingsOf(site)) {
    const { expression, environment } = outer;
    if (!local || expression.kind !== "lambda" || local.outer.local !== environment.local) continue;
    const { parameters } = expression;
    if (parameters) {
      const isOnly = parameters.length === 1 && parameters[0]?.name === name && !parameters[0].destructured;
      if (isOnly) return { local, lambda: outer };
    } else if (name === "it") {
      if (!takesNoParameter(outer)) return { local, lambda: outer };
      local = findLocal(environment, name);
    }
  }
  return local && { local };
}

function takesNoParameter(lambda: Site): boolean {
  const { name } = takerOf(lambda);
  return PLAIN_BLOCKS.has(name) || SCOPE_FUNCTIONS.get(name)?.passes === "this";
}

/** A `val` or `final` field that nothing can override: its initialiser, or the value of its `lazy` or its getter. */
function valueOfProperty(site: Site): Site | undefined {
  const property = propertyAt(site);
  if (!property || property.declaration.mutable || property.declaration.receiver) return undefined;
  const { file, declaration } = property;
  if (isFinal(property) === "no" && property.owner && isFinal(property.owner) === "no") return undefined;
  const { initializer, delegate, getter } = declaration;
  if (getter?.body) return getter.body.kind === "expression" ? siteIn(property, file.body(getter.body)) : undefined;
  if (initializer) return siteIn(property, file.code(initializer));
  const lazy = delegate && file.code(delegate);
  const lambda = lazy?.kind === "call" && nameOf(lazy) === "lazy" ? lazy.arguments.at(-1)?.value : undefined;
  return lambda && resultOfLambda(siteIn(property, lambda));
}

function propertyAt(site: Site): PropertySymbol | undefined {
  return candidatesAt(site)
    .map(({ symbol }) => symbol)
    .find((symbol) => symbol.kind === "property");
}

function candidatesAt(site: Site) {
  const { expression, environment } = site;
  if (expression.kind === "name") return symbolsNamed(expression.name, environment.scope).flat();
  if (expression.kind !== "member") return [];
  const { receiver, name } = expression;
  if (receiver.kind === "this") {
    const { owner } = holderOf(site);
    return owner && receiver.label === undefined && implicitReceiverAt(site) === "own" ? membersNamed(owner, name) : [];
  }
  const qualifier = classOf(denotedClass(receiver, environment));
  return qualifier ? staticScopesOf(qualifier).flatMap((each) => membersNamed(each, name)) : [];
}
