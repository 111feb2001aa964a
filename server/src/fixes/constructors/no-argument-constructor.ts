/** The fix that gives a mapping library a constructor to start from, before it sets the properties. */
import { resolveType } from "../../resolve/names";
import { membersOf, primaryConstructorOf, type ClassSymbol, type ConstructorSymbol } from "../../store/symbols";
import type { Type } from "../../store/types";
import { descendantsOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { standardFunction } from "../edits/imports";
import { appendMembers } from "../edits/members";
import { addsConstructor } from "../effects";
import { offer, type Draft, type Offer } from "../fix";
import { argumentsReaching, constructorLines, defaultLinesOf, namedArgument, UNREACHABLE } from "./delegation";

const PLACEHOLDERS: Record<string, string | undefined> = {
  "kotlin.String": '""',
  "kotlin.Boolean": "false",
  "kotlin.Byte": "0",
  "kotlin.Short": "0",
  "kotlin.Int": "0",
  "kotlin.Long": "0L",
  "kotlin.Float": "0f",
  "kotlin.Double": "0.0",
  "kotlin.collections.List": "emptyList()",
  "kotlin.collections.Collection": "emptyList()",
  "kotlin.collections.Set": "emptySet()",
  "kotlin.collections.Map": "emptyMap()",
  "kotlin.collections.MutableList": "mutableListOf()",
  "kotlin.collections.MutableSet": "mutableSetOf()",
  "kotlin.collections.MutableMap": "mutableMapOf()",
};

/** `needsSetters`: the library sets a property only through its setter, and would leave a `val` at its placeholder. */
export function addNoArgumentConstructor(symbol: ClassSymbol, needsSetters: boolean): Offer {
  const primary = primaryConstructorOf(symbol);
  const mayChange = "a property that the input lacks gets a placeholder, such as an empty string";
  return primary && offer("Add a constructor without parameters", draft(primary, needsSetters), mayChange);
}

function draft(primary: ConstructorSymbol, needsSetters: boolean): Draft {
  const { owner, declaration } = primary;
  if (wouldUsePlaceholders(owner)) return { reason: "code that runs during construction would see the placeholders" };
  const isSettable = (binding: string | undefined) => (needsSetters ? binding === "var" : binding !== undefined);
  const fixed = declaration.parameters.find((each) => !isSettable(each.binding) || hasModifier(each, "vararg"));
  if (fixed) return { reason: `\`${fixed.name}\` could not be set afterwards` };
  const required = declaration.parameters.filter(({ defaultValue }) => !defaultValue);
  const placeholders = new Map(required.map((each) => [each, placeholderFor(resolveType(each.type, primary), owner)]));
  const lacking = required.find((each) => placeholders.get(each) === undefined);
  if (lacking) return { reason: `the type of \`${lacking.name}\` has no neutral value to start from` };
  const passed = argumentsReaching(primary, required, [])?.map((each) => {
    const placeholder = placeholders.get(each);
    return namedArgument(each, placeholder === undefined ? defaultLinesOf(each, primary) : [placeholder]);
  });
  if (!passed) return UNREACHABLE;
  return {
    edits: appendMembers(owner, [constructorLines("private constructor", [], passed)]),
    effect: addsConstructor(owner, []),
  };
}

function placeholderFor(type: Type, scope: ClassSymbol): string | undefined {
  if (type.nullable) return "null";
  const value = type.kind === "class" ? PLACEHOLDERS[type.qualifiedName] : undefined;
  return value?.endsWith("()") ? `${standardFunction(`kotlin.collections.${value.slice(0, -2)}`, { scope })}()` : value;
}

/** Code that runs during construction would check the placeholders, or keep what it works out from them. */
function wouldUsePlaceholders(symbol: ClassSymbol): boolean {
  const { primaryConstructor, supertypes, initializers } = symbol.declaration;
  const parameters = primaryConstructor?.parameters ?? [];
  const code = [
    ...parameters.map(({ defaultValue }) => defaultValue && symbol.file.code(defaultValue)),
    ...supertypes.map((each) => each.arguments && symbol.file.code(each.arguments, "arguments")),
    ...supertypes.map(({ delegate }) => delegate && symbol.file.code(delegate)),
    ...membersOf(symbol, "property").map(
      ({ declaration: { initializer } }) => initializer && symbol.file.code(initializer),
    ),
  ];
  const members = new Set(symbol.members.map(({ name }) => name));
  const readsMember = code
    .flatMap((each) => (each ? [...descendantsOf(each)] : []))
    .some((each) => each.kind === "this" || (each.kind === "name" && members.has(each.name)));
  return initializers.length > 0 || readsMember;
}
