/** The order in which the expressions of one body can run. */
import type { Expression } from "../syntax/expressions";
import type { Site } from "./code-walk";
import { fileOf } from "./names";
import { typeOf } from "./typing";

const CONSTRUCTS = ["try", "when", "for", "while", "do"] as const;

/** Their lambda runs once for each element. */
const REPEATING = /^(forEach|onEach|map|flatMap|associate|fold|repeat)/;

/** They run their lambda before they return, and let its exceptions out as they are. */
const RUN_IN_PLACE = new Set(
  `all also any apply associate associateBy associateWith coroutineScope filter filterNot flatMap fold forEach
   forEachIndexed getOrElse getOrPut ifBlank ifEmpty ifPresent ifPresentOrElse let map mapIndexed mapNotNull onEach
   onFailure onSuccess orElseGet orElseThrow repeat run runBlocking synchronized takeIf takeUnless use useLines with
   withContext withLock`.split(/\s+/),
);

/** On a sequence or a stream of events, functions of those names run later. */
const DEFERRING = /\b(Mono|Flux|Flow|Observable|Single|Sequence|asSequence|asFlow|CompletableFuture)\b/;

/** The keyword of a `try`, a `when` or a loop, which the tree does not tell apart. */
export function constructOf({ expression, environment }: Site): (typeof CONSTRUCTS)[number] | undefined {
  if (expression.kind !== "other") return undefined;
  return CONSTRUCTS.find((keyword) => fileOf(environment.scope).text.startsWith(keyword, expression.span.start));
}

/** `save` for `save(x)` and for `a.b.save(x)`. */
export function calledName(expression: Expression | undefined): string | undefined {
  const callee = expression?.kind === "call" ? expression.callee : undefined;
  return callee?.kind === "name" || callee?.kind === "member" ? callee.name : undefined;
}

/** The site, then each one around it. */
export function withOuterSites(site: Site): Site[] {
  const sites = [site];
  for (let outer = site.parent; outer; outer = outer.parent) sites.push(outer);
  return sites;
}

/** Whether a lambda is known to run as a part of the code around it. */
export function runsInPlace({ parent, environment }: Site): boolean {
  const call = parent?.expression;
  if (call?.kind !== "call" || !RUN_IN_PLACE.has(calledName(call) ?? "")) return false;
  if (call.callee.kind !== "member") return true;
  const { receiver } = call.callee;
  const type = typeOf(receiver, environment);
  const typeName = type.kind === "class" ? type.qualifiedName : type.kind === "unknown" ? type.written : "";
  return !DEFERRING.test(`${typeName} ${fileOf(environment.scope).slice(receiver.span)}`);
}

/** Whether one run of the body can finish `first` and then reach `second`. Conditions are not evaluated. */
export function mayRunBefore(first: Site, second: Site): boolean {
  const aroundSecond = new Set(withOuterSites(second).map(({ expression }) => expression));
  const aroundFirst = withOuterSites(first);
  const depth = aroundFirst.findIndex(({ expression }) => aroundSecond.has(expression));
  const [own, shared] = [aroundFirst.slice(0, depth), aroundFirst.slice(depth)];
  if (own.some(endsInJump)) return false;
  if (shared.some((site) => site !== first && isLoop(site))) return true;
  if (first.expression.span.end > second.expression.span.start) return encloses(second, first);
  const [fork] = shared;
  return fork !== undefined && !isOneOfAlternatives(own, fork);
}

/** A call's arguments are worked out before it runs. */
function encloses(outer: Site, inner: Site): boolean {
  return inner !== outer && withOuterSites(inner).some(({ expression }) => expression === outer.expression);
}

function endsInJump({ expression }: Site): boolean {
  const last = expression.kind === "block" ? expression.statements.at(-1) : expression;
  return last?.kind === "jump" && last.keyword === "return";
}

function isLoop(site: Site): boolean {
  if (site.expression.kind === "lambda") return REPEATING.test(calledName(site.parent?.expression) ?? "");
  return ["for", "while", "do"].includes(constructOf(site) ?? "");
}

/** `path` leads up to a child of `fork`. */
function isOneOfAlternatives(path: readonly Site[], fork: Site): boolean {
  const { expression } = fork;
  if (expression.kind === "conditional") return path.at(-1)?.expression !== expression.condition;
  // As in `found?.let { … } ?: …`.
  if (expression.kind === "binary" && expression.operator === "?:")
    return path.some((site) => site.expression.kind === "lambda");
  return constructOf(fork) === "when";
}
