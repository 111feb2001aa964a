/** Decides the conditions that compare known texts, as `if (name != "docs")` does. Undefined means that it depends. */
import { fileKindOf } from "../../store/files";
import { pathFrom } from "../source-sets";
import type { Chain, Expression } from "./script/nodes";
import { evaluate, exactText, exactTexts, type Place } from "./values";

export function decide(condition: Expression, place: Place): boolean | undefined {
  if (condition.kind === "chain") return decideCall(condition, place);
  if (condition.kind !== "operation") return undefined;
  const { operator, operands } = condition;
  if (operator === "!" || operator === "&&" || operator === "||") {
    const results = operands.map((operand) => decide(operand, place));
    if (operator === "!") return not(results[0]);
    const decisive = operator === "||";
    if (results.includes(decisive)) return decisive;
    return results.includes(undefined) ? undefined : !decisive;
  }
  const [left, right] = operands;
  if (!left || !right || operands.length > 2) return undefined;
  if (operator === "in") return contains(right, left, place);
  if (operator === "!in") return not(contains(right, left, place));
  const [a, b] = [comparable(left, place), comparable(right, place)];
  if (a === undefined || b === undefined) return undefined;
  return operator === "==" ? a === b : operator === "!=" ? a !== b : undefined;
}

export function not(result: boolean | undefined): boolean | undefined {
  return result === undefined ? undefined : !result;
}

/** A value from gradle.properties decides nothing: switches are put there to be overridden on the command line. */
function comparable(expression: Expression, place: Place): string | undefined {
  const value = evaluate(expression, place);
  return value[0]?.isDefault || value[0]?.evidence?.path.endsWith(".properties") ? undefined : exactText(value);
}

function contains(whole: Expression, part: Expression, place: Place): boolean | undefined {
  const [texts, sought] = [exactTexts(evaluate(whole, place)), comparable(part, place)];
  if (!texts || sought === undefined) return undefined;
  if (texts.includes(sought)) return true;
  // A list of one looks like a text here; only a project's name and path are sure to be texts.
  if (texts.length !== 1 || !texts[0]?.includes(sought)) return false;
  return whole.kind === "chain" && /^(name|path)$/.test(whole.links.at(-1)?.name ?? "") ? true : undefined;
}

function decideCall(chain: Chain, place: Place): boolean | undefined {
  const last = chain.links.at(-1);
  const receiver = { ...chain, links: chain.links.slice(0, -1) };
  if (/^(exists|isFile|canRead)$/.test(last?.name ?? "")) return scriptExists(receiver, place);
  const argument = last?.arguments?.length === 1 ? last.arguments[0]?.value : undefined;
  if (!last || !argument) return undefined;
  if (last.name === "contains") return contains(receiver, argument, place);
  const [text, part] = [comparable(receiver, place), comparable(argument, place)];
  if (text === undefined || part === undefined) return undefined;
  if (last.name === "startsWith") return text.startsWith(part);
  if (last.name === "endsWith") return text.endsWith(part);
  return last.name === "equals" ? text === part : undefined;
}

/** A script that the workspace lacks is someone's own addition, and no part of the build. Other files are not all known. */
function scriptExists(file: Chain, place: Place): boolean | undefined {
  const [path, base] = [exactText(evaluate(file, place)), exactText(place.scope.get("projectDir"))];
  if (path === undefined || base === undefined || fileKindOf(path) !== "gradle") return undefined;
  return place.file.project.file(pathFrom(base, path)) !== undefined;
}
