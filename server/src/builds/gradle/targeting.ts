/** Which project a block configures: `subprojects { }`, `project(":a") { }`, `configure(listOf(…)) { }`. */
import { decide, not } from "./conditions";
import type { Expression, Link } from "./script/nodes";
import { evaluate, exactTexts, type Place, type Scope } from "./values";
import type { Directive } from "./walk";

const GROUPS = /^(allprojects|subprojects)$/;
const FILTERS = /^(filter|filterNot|findAll|matching)$/;
const LOOPS = /^(forEach|each)$/;

export interface Targeting {
  /** The path of the project that is being read. */
  subject: string;
  /** The path of the project whose code this is. */
  owner: string;
  /** Has the subject's `name` and `path`. */
  subjectScope: (outer: Scope, parameter?: string) => Scope;
}

/** Whether a directive aims at projects, and if so whether at the subject: surely, perhaps (undefined) or not. */
export function aimOf(
  directive: Directive,
  targeting: Targeting,
): { reaches: boolean | undefined; link?: Pick<Link, "block"> } | undefined {
  const { name, path, block, rest } = directive;
  const argument = directive.arguments[0]?.value;
  if (GROUPS.test(name) && block) return { reaches: groupHasSubject(name, targeting), link: directive };
  const group = path.at(-1) ?? "";
  const last = rest.at(-1) ?? directive;
  if (block && LOOPS.test(last.name) && (GROUPS.test(group) || groupBehind(group, directive))) {
    const { span } = directive.evidence;
    const links = [{ name: group }, { name, block }, ...rest].map((link) => ({ ...link, typeNames: [], span }));
    return { reaches: selects({ kind: "chain", links: links.slice(0, -1), span }, directive, targeting), link: last };
  }
  if (!argument || directive.operator || (!block && rest.length === 0)) return undefined;
  if (name === "project" && path.at(-1) !== "dependencies") {
    const reaches = namesSubject(argument, directive, targeting);
    // `project(":a").dependencies { }` is not followed, but `project(":a").afterEvaluate { }` is.
    return {
      reaches,
      link: block ? directive : rest.find((link) => /^(afterEvaluate|run|apply|with)$/.test(link.name)),
    };
  }
  const isConfigure =
    name === "configure" &&
    block &&
    directive.typeNames.length === 0 &&
    !path.includes("extensions") &&
    !path.includes("tasks");
  return isConfigure ? { reaches: selects(argument, directive, targeting), link: directive } : undefined;
}

function groupHasSubject(group: string, { subject, owner }: Targeting): boolean {
  return subject === owner ? group === "allprojects" : owner === ":" || subject.startsWith(`${owner}:`);
}

function namesSubject(expression: Expression, place: Place, { subject, owner }: Targeting): boolean | undefined {
  const absolute = (path: string) => (path.startsWith(":") ? path : `${owner === ":" ? "" : owner}:${path}`);
  return exactTexts(evaluate(expression, place))?.some((path) => absolute(path) === subject);
}

/** What the variable at the start of a chain was declared as, if that is a group of projects. */
function groupBehind(name: string | undefined, { scope }: Place): Expression | undefined {
  const definition = name === undefined ? undefined : scope.definitionOf(name);
  const start = definition?.kind === "operation" ? definition.operands[0] : definition;
  return start?.kind === "chain" && GROUPS.test(start.links[0]?.name ?? "") ? definition : undefined;
}

function selects(expression: Expression, place: Place, targeting: Targeting): boolean | undefined {
  if (expression.kind === "operation" && expression.operator === "-") {
    const [whole, ...removed] = expression.operands;
    const isKept = removed.map((each) => not(namesSubject(each, place, targeting)));
    return allHold(whole && selects(whole, place, targeting), ...isKept);
  }
  const [first, ...rest] = expression.kind === "chain" ? expression.links : [];
  if (first && GROUPS.test(first.name)) return groupHasSubject(first.name, targeting) && passes(rest, place, targeting);
  if (first?.name === "rootProject" && rest.length === 0) return targeting.subject === ":";
  const group = groupBehind(first?.name, place);
  if (group) return allHold(selects(group, place, targeting), passes(rest, place, targeting));
  return namesSubject(expression, place, targeting);
}

function passes(filters: readonly Link[], place: Place, targeting: Targeting): boolean | undefined {
  const results = filters.map(({ name, block }) => {
    const [condition, second] = block?.statements ?? [];
    if (!FILTERS.test(name) || second) return undefined;
    if (condition?.kind !== "chain" && condition?.kind !== "operation") return undefined;
    const scope = targeting.subjectScope(place.scope, block?.parameter);
    // A project's value is its path, so that `it != project(":a")` can be decided.
    scope.set(block?.parameter ?? "it", [{ text: targeting.subject }]);
    const holds = decide(condition, { ...place, scope });
    return name === "filterNot" ? not(holds) : holds;
  });
  return allHold(...results);
}

/** Undefined stands for "perhaps", here as in the results. */
function allHold(...results: (boolean | undefined)[]): boolean | undefined {
  return results.includes(false) ? false : results.includes(undefined) ? undefined : true;
}
