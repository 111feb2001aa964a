/** Recognises a callable that was chosen because its parameters are optional. */
import type { Site } from "../../resolve/code-walk";
import { findLocal } from "../../resolve/environment";
import { descendantsOf, type Argument, type Expression } from "../../syntax/expressions";
import { encloses } from "../../syntax/span";
import { PICKS, REARRANGEMENTS } from "./members";
import { accessAt, acyclic, iterationAt, originOf } from "./origins";
import { fileAt, holderOf, nameOf, partOf, sitesWithin, surroundingsOf } from "./sites";

const PARAMETERS = /^(parameters|valueParameters)$/;

export interface OptionalTest {
  site: Site;
  /** How many parameters it allows to have no default. */
  required: number;
}

/** The predicate, or the condition on the way to the call, that lets the callable at this site have parameters with defaults. */
export function optionalTestFor(callable: Site): OptionalTest | undefined {
  const test = predicateOf(callable) ?? conditionAround(callable);
  if (!test || fileAt(test.site) !== fileAt(callable)) return undefined;
  const isElsewhere = ({ expression }: Site) => !encloses(test.site.expression.span, expression.span);
  return sitesWithin(holderOf(callable)).some((each) => countsParameters(each.expression) && isElsewhere(each))
    ? undefined
    : test;
}

/** Whether the arguments are spread from a list that the optional parameters were filtered out of. */
export function spreadsOnlyRequired(given: readonly Argument[], call: Site): boolean {
  const [only, ...others] = given;
  let link = only?.spread && others.length === 0 ? partOf(call, only.value) : undefined;
  for (const seen = new Set<Site>(); link && !seen.has(link); link = accessAt(originOf(link))?.receiver) {
    seen.add(link);
    const origin = originOf(link);
    if (keepsRequired(origin.expression)) return fileAt(origin) === fileAt(call);
    if (!/^(map|toList|toTypedArray)$/.test(nameOf(origin.expression) ?? "")) break;
  }
  return false;
}

const predicateOf: (site: Site) => OptionalTest | undefined = acyclic((site) => {
  const origin = originOf(site);
  const iteration = iterationAt(origin);
  if (iteration) return predicateOf(iteration.collection);
  const { name = "", receiver, arguments: given = [] } = accessAt(origin) ?? {};
  const fewest = /^minBy(OrNull)?$/.test(name) ? resultOf(given[0]?.value) : undefined;
  if (fewest) return countsRequired(fewest) ? { site: partOf(origin, fewest), required: 0 } : undefined;
  const chooses = PICKS.has(name) || name === "filter" || name === "takeIf";
  if (!receiver || !(chooses || REARRANGEMENTS.has(name))) return undefined;
  const test = chooses ? resultOf(given[0]?.value) : undefined;
  if (!test) return predicateOf(receiver);
  const required = requiredBy(test);
  return required === undefined ? undefined : { site: partOf(origin, test), required };
});

function conditionAround(callable: Site): OptionalTest | undefined {
  const { expression, environment } = callable;
  const local = expression.kind === "name" ? findLocal(environment, expression.name) : undefined;
  if (!local) return undefined;
  const isAboutIt = (part: Expression) =>
    part.kind === "member" && PARAMETERS.test(part.name) && nameOf(part.receiver) === local.name;
  for (const { outer, inner } of surroundingsOf(callable)) {
    for (const { condition, holds } of conditionsOn(inner.expression, outer.expression)) {
      const site = partOf(outer, condition);
      if (findLocal(site.environment, local.name) !== local || ![...descendantsOf(condition)].some(isAboutIt)) continue;
      const required = holds ? requiredBy(condition) : requiredUnless(condition);
      if (required !== undefined) return { site, required };
    }
  }
  return undefined;
}

/** What is known when a part of `whole` runs: from its `if`, or from an earlier `require` or early exit. */
function conditionsOn(part: Expression, whole: Expression): { condition: Expression; holds: boolean }[] {
  if (whole.kind === "conditional")
    return part === whole.condition ? [] : [{ condition: whole.condition, holds: part === whole.whenTrue }];
  if (whole.kind !== "block" && whole.kind !== "lambda") return [];
  return whole.statements.slice(0, whole.statements.indexOf(part)).flatMap((statement) => {
    if (statement.kind === "conditional") {
      const { condition, whenTrue } = statement;
      const last = whenTrue?.kind === "block" ? whenTrue.statements.at(-1) : whenTrue;
      return last?.kind === "jump" ? { condition, holds: false } : [];
    }
    const [checked] =
      statement.kind === "call" && /^(require|check)$/.test(nameOf(statement) ?? "") ? statement.arguments : [];
    return checked ? { condition: checked.value, holds: true } : [];
  });
}

/** As `requiredBy`, for a test that is known to have failed. */
function requiredUnless(test: Expression): number | undefined {
  if (test.kind === "unary") return test.operator === "!" ? requiredBy(test.operand) : undefined;
  return nameOf(test) === "any" && asks(test, false) ? Number(setsInstanceAside(test)) : undefined;
}

/** Undefined unless the test passes a callable for having no required parameter, or only a stated number of them. */
function requiredBy(test: Expression): number | undefined {
  if (test.kind === "unary") return test.operator === "!" ? requiredUnless(test.operand) : undefined;
  if (test.kind !== "binary") return findsNoneRequired(test) ? Number(setsInstanceAside(test)) : undefined;
  const { operator, left, right } = test;
  if (operator === "||") return requiredBy(left) ?? requiredBy(right);
  if (operator === "&&") {
    const beside = (side: Expression, other: Expression) =>
      [...descendantsOf(other)].some(countsParameters) ? undefined : requiredBy(side);
    return beside(left, right) ?? beside(right, left);
  }
  const isStated = operator === "==" && right.kind === "literal" && right.type === "int";
  return isStated && countsRequired(left) ? Number(right.value) + Number(setsInstanceAside(left)) : undefined;
}

function countsRequired(count: Expression): boolean {
  return nameOf(count) === "count" ? asks(count, false) : nameOf(count) === "size" && keepsRequired(receiverOf(count));
}

function findsNoneRequired(test: Expression): boolean {
  const name = nameOf(test);
  return name === "all" || name === "none"
    ? asks(test, name === "all")
    : name === "isEmpty" && keepsRequired(receiverOf(test));
}

function setsInstanceAside(test: Expression): boolean {
  return [...descendantsOf(test)].some((part) => /^(valueParameters|drop|kind)$/.test(nameOf(part) ?? ""));
}

/** Code that knows how many parameters there are may well pass them all. */
function countsParameters(expression: Expression): boolean {
  const counted = receiverOf(expression);
  return (
    /^(size|isEmpty|isNotEmpty)$/.test(nameOf(expression) ?? "") && PARAMETERS.test((counted && nameOf(counted)) ?? "")
  );
}

function keepsRequired(filtering: Expression | undefined): boolean {
  const name = filtering && nameOf(filtering);
  return (
    filtering !== undefined && (name === "filter" || name === "filterNot") && asks(filtering, name === "filterNot")
  );
}

/** Whether the call's predicate holds of an optional parameter, or else of one that is not. */
function asks(call: Expression, optional: boolean): boolean {
  const predicate = call.kind === "call" ? call.arguments[0]?.value : undefined;
  if (predicate?.kind === "reference") return optional && predicate.name === "isOptional";
  const holds = (test: Expression | undefined, wanted: boolean): boolean => {
    if (test?.kind === "unary") return test.operator === "!" && holds(test.operand, !wanted);
    if (test?.kind !== "binary") return wanted && test?.kind === "member" && test.name === "isOptional";
    return test.operator === (wanted ? "||" : "&&") && (holds(test.left, wanted) || holds(test.right, wanted));
  };
  return holds(resultOf(predicate), optional);
}

function resultOf(lambda: Expression | undefined): Expression | undefined {
  return lambda?.kind === "lambda" ? lambda.statements.at(-1) : undefined;
}

function receiverOf(expression: Expression): Expression | undefined {
  const member = expression.kind === "call" ? expression.callee : expression;
  return member.kind === "member" ? member.receiver : undefined;
}
