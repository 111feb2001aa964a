/** Writes out the constructors that the compiler would generate. The full one keeps its defaults and its annotations. */
import { jvmOverloadsOn, standardShapesOf, type Shape } from "../../jvm/declarations/short-forms";
import { defaultText } from "../../resolve/plain-values";
import { hasFactoryTaking, mayBeReferenced } from "../../resolve/uses/usages";
import { visibilityOf, type ConstructorSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { TextEdit } from "../edits/edit";
import { kotlinIdentifier } from "../edits/layout";
import { appendMembers, insertAfter } from "../edits/members";
import { removeWord } from "../edits/modifiers";
import { parameterText } from "../overloads/explicit-overloads";
import { canCoexist } from "../overloads/overload-shapes";

export function explicitConstructors(symbol: ConstructorSymbol): TextEdit[] | undefined {
  const { declaration, owner, file } = symbol;
  const generator = jvmOverloadsOn(symbol);
  const shapes = generator ? standardShapesOf(symbol) : [[]];
  if (owner.declaration.classKind !== "class" || hasModifier(owner.declaration, "expect")) return undefined;
  if (declaration.parameters.some((parameter) => hasModifier(parameter, "vararg"))) return undefined;
  if (!canCoexist(symbol, shapes) || mayBeReferenced(symbol)) return undefined;
  if (shapes.some(({ length }) => hasFactoryTaking(owner, length))) return undefined;
  const constructors = shapes.map((shape) => [constructorText(symbol, shape)]);
  return [
    ...(generator ? [removeWord(file, generator.syntax.span)] : []),
    ...(declaration.primary ? appendMembers(owner, constructors) : [insertAfter(symbol, constructors)]),
  ];
}

/** It passes one default more than it takes, which is enough to reach a longer constructor and repeats the least. */
function constructorText(symbol: ConstructorSymbol, shape: Shape): string {
  const { parameters } = symbol.declaration;
  const next = parameters.find((each) => !shape.includes(each));
  const values = parameters
    .filter((each) => each === next || shape.includes(each))
    .map((each) => {
      const name = kotlinIdentifier(each.name);
      return `${name} = ${each === next ? defaultText(each, symbol) : name}`;
    });
  const visibility = visibilityOf(symbol) === "public" ? "" : `${visibilityOf(symbol)} `;
  const list = shape.map((each) => parameterText(each, symbol)).join(", ");
  return `${visibility}constructor(${list}) : this(${values.join(", ")})`;
}
