/** Gives names their values: variables, maps, closures, and the constants of build logic. */
import type { Span } from "../../syntax/span";
import type { Assignment, Chain, Link, Statement } from "./script/nodes";
import { dottedName, evaluate, exactText, Scope, UNKNOWN_VALUE, type Place, type Value } from "./values";

export function assign(scope: Scope, name: string, value: Value, certain: boolean): void {
  scope.set(name, certain || exactText(scope.get(name)) === exactText(value) ? value : UNKNOWN_VALUE);
}

/** A map binds each of its keys under the map's name, and is itself marked by that name and a dot. */
export function bind(
  scope: Scope,
  name: string,
  value: Assignment["value"],
  context: Place & { certain: boolean },
): void {
  const call = value.kind === "chain" && value.links[0]?.name === "mapOf" ? value.links[0] : undefined;
  for (const item of value.kind === "list" ? value.items : (call?.arguments ?? [])) {
    const pair = item.value.kind === "operation" && item.value.operator === "to" ? item.value.operands : [];
    const key = item.name ?? exactText(evaluate(pair[0], context));
    if (key) bind(scope, `${name}.${key}`, pair[1] ?? item.value, context);
  }
  if (call ?? value.kind === "list") scope.set(`${name}.`, []);
  const source = value.kind === "chain" && !value.head ? `${dottedName(value.links, context)}.` : undefined;
  if (source && context.certain) scope.alias(name, source.slice(0, -1));
  for (const [key, each] of source === undefined ? [] : context.scope.entriesOfMap(source)) {
    assign(scope, `${name}.${key}`, each, context.certain);
  }
  assign(scope, name, evaluate(value, context), context.certain);
}

/** Puts the values of `object Versions { const val kotlin = "…" }` into the scope, as `Versions.kotlin`. */
export function declareConstants(
  statements: readonly Statement[],
  { file, scope }: Place,
  prefix = "",
  inner = scope,
): void {
  for (const statement of statements) {
    if (statement.kind === "class") {
      const name = statement.name === "" ? prefix : `${prefix}${statement.name}.`;
      declareConstants(statement.statements, { file, scope }, name, new Scope(inner));
    } else if (statement.kind === "assignment" && statement.declares && statement.operator === "=") {
      const name = statement.target.links[0]?.name ?? "";
      const value = evaluate(statement.value, { file, scope: inner });
      inner.set(name, value);
      scope.set(prefix + name, value);
      // Build scripts import nested objects by their own names too.
      scope.set(prefix.replace(/^.*\.(?=.)/, "") + name, value);
    }
  }
}

/**
 * `subprojects(setUp)` does what `subprojects { }` would with the closure that `setUp` holds. The place gets a scope
 * in which that is empty, so that a closure which passes itself on comes to an end.
 */
export function inlineClosure(link: Link, place: Place): Link {
  const last = link.block ? undefined : link.arguments?.at(-1)?.value;
  const variable = last?.kind === "chain" && !last.head && last.links.length === 1 ? last.links[0] : undefined;
  const held = variable && !variable.arguments ? place.scope.definitionOf(variable.name) : undefined;
  const block = held?.kind === "chain" && held.links[0]?.name === "{" ? held.links[0].block : undefined;
  if (!variable || !block) return link;
  place.scope = new Scope(place.scope);
  place.scope.define(variable.name, emptyClosureAt(block.span));
  return { ...link, arguments: link.arguments?.slice(0, -1), block };
}

export function emptyClosureAt(span: Span): Chain {
  return { kind: "chain", links: [{ name: "{", typeNames: [], block: { statements: [], span }, span }], span };
}
