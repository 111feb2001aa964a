/** Which overloads stand in for a function's defaults, and whether they can live beside each other and their namesakes. */
import { isFinal } from "../../jvm";
import { standardShapesOf, type Shape } from "../../jvm/declarations/short-forms";
import { escaped } from "../../prose";
import { hasLibraryAncestor, overriddenBy } from "../../resolve/hierarchy";
import { resolveType } from "../../resolve/names";
import { familyOf } from "../../resolve/plain-values";
import { findTopLevel } from "../../resolve/top-level";
import { kotlinCallsOf } from "../../resolve/uses/usages";
import { companionOf, type CallableSymbol, type DeclarationSymbol, type FunctionSymbol } from "../../store/symbols";
import { classOf, type Type } from "../../store/types";
import type { Argument } from "../../syntax/expressions";
import { hasModifier, type Parameter } from "../../syntax/records";
import { relativesOf } from "./clashes";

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
  for (const given of calls) {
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

/** Whether each call would still find its own overload: none is redeclared, and none captures another's calls. */
export function canCoexist(symbol: CallableSymbol, shapes: readonly Shape[]): boolean {
  const differ = (shape: Shape, other: Shape, otherSymbol: CallableSymbol) =>
    shape.length !== other.length ||
    shape.some((parameter, i) => {
      const rival = other[i];
      // `null` would fit both.
      if (!rival || (parameter.type.nullable && rival.type.nullable)) return false;
      const kinds = [exclusiveKindOf(parameter, symbol), exclusiveKindOf(rival, otherSymbol)];
      return !kinds.includes(undefined) && kinds[0] !== kinds[1];
    });
  const all = [symbol.declaration.parameters, ...shapes];
  return (
    shapes.every((shape, i) => shapes.slice(0, i).every((other) => differ(shape, other, symbol))) &&
    namesakesOf(symbol).every((namesake) =>
      [namesake.declaration.parameters, ...standardShapesOf(namesake)].every((other) =>
        all.every((shape) => differ(shape, other, namesake)),
      ),
    )
  );
}

/** No value is of two such kinds. Undefined for a type that may share values with another. */
function exclusiveKindOf(parameter: Parameter, symbol: CallableSymbol): string | undefined {
  const type = resolveType(parameter.type, symbol);
  if (type.kind === "function") return "function";
  const declared = classOf(type);
  const isLeaf = declared && (declared.declaration.classKind === "enum" || isFinal(declared) === "yes");
  return isLeaf && !hasLibraryAncestor(declared) ? declared.id : familyOf(parameter, symbol);
}

function namesakesOf(symbol: CallableSymbol): CallableSymbol[] {
  const { owner, file, name } = symbol;
  const outer = owner && hasModifier(owner.declaration, "companion") ? owner.owner : undefined;
  const related = owner && symbol.kind === "function" ? [...relativesOf(owner), companionOf(owner), outer] : [];
  const neighbours: DeclarationSymbol[] = owner
    ? [owner, ...related].flatMap((each) => each?.members ?? [])
    : findTopLevel(file.packageName, name, file);
  return neighbours
    .filter((each) => each.kind === "function" || each.kind === "constructor")
    .filter((each) => each.name === name && each !== symbol)
    .filter((each) => each.kind === "constructor" || !overriddenBy(each).some((base) => base.symbol === symbol));
}
