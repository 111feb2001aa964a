/** Which overloads stand in for a function's defaults. */
import { standardShapesOf, type Shape } from "../../jvm/declarations/short-forms";
import { escaped } from "../../prose";
import { resolveType } from "../../resolve/names";
import { kotlinCallsOf } from "../../resolve/uses/usages";
import type { FunctionSymbol } from "../../store/symbols";
import type { Type } from "../../store/types";
import type { Argument } from "../../syntax/expressions";
import type { Parameter } from "../../syntax/records";

/** The standard shapes, and one for each call in the workspace that skips a parameter. */
export function shapesInUseOf(symbol: FunctionSymbol): Shape[] {
  const { parameters } = symbol.declaration;
  const shapes = standardShapesOf(symbol);
  if (shapes.length === 1) return shapes;
  const newShapeOf = (given: readonly Argument[]) => {
    const shape = shapeOfCall(parameters, given);
    const isSame = (other: Shape) => other.length === shape?.length && other.every((each) => shape.includes(each));
    return [parameters, ...shapes].some(isSame) ? undefined : shape;
  };
  // Only a trailing lambda, or the name of a parameter that follows a default, can skip one.
  const later = parameters.slice(parameters.findIndex(({ defaultValue }) => defaultValue) + 1);
  const named = new RegExp(`[(,/\\n]\\s*\`?(${later.map(({ name }) => escaped(name)).join("|")})\`?\\s*=(?!=)`);
  const last = parameters.at(-1);
  const mayTrail = last !== undefined && mayTakeLambda(resolveType(last.type, symbol));
  const calls = kotlinCallsOf(symbol, {
    code: (text) => mayTrail || named.test(text),
    arguments: (given) => newShapeOf(given) !== undefined,
  });
  for (const { given } of calls) {
    const shape = newShapeOf(given);
    if (shape) shapes.push(shape);
  }
  return shapes.sort((a, b) => b.length - a.length);
}

/** Common library types that are neither function types nor functional interfaces. */
const PLAIN_VALUES =
  /^(kotlin\.(String|Boolean|Char|Byte|Short|Int|Long|Float|Double|\w*Array|collections\.(Mutable)?(List|Set|Map|Collection))|java\.(math|time)\.\w+|java\.util\.(UUID|Date|Locale)|org\.springframework\.data\.domain\.\w+)$/;

function mayTakeLambda(type: Type): boolean {
  if (type.kind !== "class") return true;
  return type.symbol ? type.symbol.declaration.classKind === "interface" : !PLAIN_VALUES.test(type.qualifiedName);
}

/** Undefined where the arguments do not fit, so that the call is of some other function. */
function shapeOfCall(parameters: readonly Parameter[], callArguments: readonly Argument[]): Shape | undefined {
  const given = callArguments.map(({ name, trailing }, i) =>
    name === undefined ? parameters.at(trailing ? -1 : i) : parameters.find((each) => each.name === name),
  );
  const fits = !given.includes(undefined) && parameters.every((each) => each.defaultValue ?? given.includes(each));
  return fits ? parameters.filter((each) => given.includes(each)) : undefined;
}
