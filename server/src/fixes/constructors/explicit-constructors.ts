/** Writes out the constructors that the compiler would generate. The full one keeps its defaults and its annotations. */
import { jvmOverloadsOn, standardShapesOf, type Shape } from "../../jvm/declarations/short-forms";
import { visibilityOf, type ConstructorSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { kotlinIdentifier } from "../edits/layout";
import { appendMembers, insertAfter } from "../edits/members";
import { removeWord } from "../edits/modifiers";
import { overloads } from "../effects";
import type { Draft } from "../fix";
import { parameterText } from "../overloads/overload-text";
import { argumentsReaching, constructorLines, defaultLinesOf, namedArgument, UNREACHABLE } from "./delegation";

export function explicitConstructors(symbol: ConstructorSymbol): Draft {
  const { declaration, owner, file } = symbol;
  const generator = jvmOverloadsOn(symbol);
  const shapes = generator ? standardShapesOf(symbol) : [[]];
  if (owner.declaration.classKind !== "class" || hasModifier(owner.declaration, "expect"))
    return { reason: "only a plain class can be given constructors" };
  if (declaration.parameters.some((parameter) => hasModifier(parameter, "vararg")))
    return { reason: "the short forms of a `vararg` constructor would compete for calls" };
  const constructors = shapes.map((shape) => constructorOf(symbol, shape));
  if (!constructors.every((lines) => lines !== undefined)) return UNREACHABLE;
  return {
    edits: [
      ...(generator ? [removeWord(file, generator.syntax.span)] : []),
      ...(declaration.primary ? appendMembers(owner, constructors) : [insertAfter(symbol, constructors)]),
    ],
    effect: overloads(symbol, shapes, { isWritten: true }),
  };
}

function constructorOf(symbol: ConstructorSymbol, shape: Shape): string[] | undefined {
  const passed = argumentsReaching(symbol, shape, shape)?.map((each) =>
    namedArgument(each, shape.includes(each) ? [kotlinIdentifier(each.name)] : defaultLinesOf(each, symbol)),
  );
  const visibility = visibilityOf(symbol) === "public" ? "" : `${visibilityOf(symbol)} `;
  const declared = shape.map((each) => parameterText(each, symbol));
  return passed && constructorLines(`${visibility}constructor`, declared, passed);
}
