/** Writes a secondary constructor that hands over to another, and leaves to that one what defaults it can. */
import { membersOf, type ConstructorSymbol } from "../../store/symbols";
import { WordSet } from "../../store/words";
import type { Parameter } from "../../syntax/records";
import { between, kotlinIdentifier, linesOf, listLines, MAX_CALL } from "../edits/layout";

export const UNREACHABLE = { reason: "its `this(…)` could mean another constructor with the same parameter names" };

/**
 * The parameters to pass by name so that the call means `target`: those that are given, and as few defaults as set it
 * apart from every other constructor. `self` are the new one's parameters. Undefined where no choice does.
 */
export function argumentsReaching(
  target: ConstructorSymbol,
  given: readonly Parameter[],
  self: readonly Parameter[],
): Parameter[] | undefined {
  const { parameters } = target.declaration;
  const others = membersOf(target.owner, "constructor").filter((each) => each !== target);
  const rivals = [
    self.map((each) => ({ ...each, defaultValue: undefined })),
    ...others.map((each) => each.declaration.parameters),
  ];
  const omitted = parameters.filter((each) => !given.includes(each));
  for (let count = 0; count <= omitted.length; count++) {
    const filled = omitted.slice(0, count);
    const passed = parameters.filter((each) => given.includes(each) || filled.includes(each));
    if (rivals.some((rival) => accepts(rival, passed))) continue;
    // A default that is written out cannot see the parameters that are not passed on.
    const words = WordSet.of(
      filled.map(({ defaultValue }) => defaultValue && target.file.slice(defaultValue)).join(" "),
    );
    return count > 1 && filled.slice(0, -1).some(({ name }) => words.hasWordsOf(name)) ? undefined : passed;
  }
  return undefined;
}

function accepts(rival: readonly Parameter[], passed: readonly Parameter[]): boolean {
  return (
    passed.every(({ name }) => rival.some((each) => each.name === name)) &&
    rival.every(({ name, defaultValue }) => defaultValue ?? passed.some((each) => each.name === name))
  );
}

export function defaultLinesOf({ defaultValue }: Parameter, { file }: Pick<ConstructorSymbol, "file">): string[] {
  return defaultValue ? linesOf(file, defaultValue) : [];
}

export function namedArgument({ name }: Parameter, value: readonly string[]): string[] {
  return between(`${kotlinIdentifier(name)} = `, value);
}

/** `head(declared) : this(passed)` */
export function constructorLines(head: string, declared: readonly string[], passed: readonly string[][]): string[] {
  const lines = listLines(`${head}(${declared.join(", ")}) : this`, passed, "", MAX_CALL);
  const isSpreadByValue = passed.some(({ length }) => length > 1) && lines.every(({ length }) => length <= MAX_CALL);
  if (lines.length === 1 || isSpreadByValue || declared.length === 0) return lines;
  const parameters = declared.map((each) => [each]);
  return [...listLines(head, parameters, "", 0).slice(0, -1), ...listLines(") : this", passed, "", 0)];
}
