/** The fix that gives a mapping library a constructor to start from, before it sets the properties. */
import { resolveType } from "../../resolve/names";
import { hasFactoryTaking, mayBeReferenced } from "../../resolve/uses/usages";
import { membersOf, primaryConstructorOf, type ClassSymbol } from "../../store/symbols";
import type { Type } from "../../store/types";
import { descendantsOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { kotlinIdentifier } from "../edits/layout";
import { appendMembers } from "../edits/members";
import type { Fix } from "../fix";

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
export function addNoArgumentConstructor(symbol: ClassSymbol, needsSetters: boolean): Fix | undefined {
  const primary = primaryConstructorOf(symbol);
  if (!primary || wouldUsePlaceholders(symbol) || mayBeReferenced(primary) || hasFactoryTaking(symbol, 0))
    return undefined;
  const { parameters } = primary.declaration;
  const isSettable = (binding: string | undefined) => (needsSetters ? binding === "var" : binding !== undefined);
  if (!parameters.every((each) => isSettable(each.binding) && !hasModifier(each, "vararg"))) return undefined;
  const values = parameters
    .filter(({ defaultValue }) => !defaultValue)
    .map(({ name, type }) => {
      const placeholder = placeholderFor(resolveType(type, primary));
      return placeholder && `${kotlinIdentifier(name)} = ${placeholder}`;
    });
  if (values.length === 0 || values.includes(undefined)) return undefined;
  return {
    title: "Add a constructor without parameters",
    // A property that the input lacks now gets a placeholder.
    safe: false,
    edits: appendMembers(symbol, [[`private constructor() : this(${values.join(", ")})`]]),
  };
}

function placeholderFor(type: Type): string | undefined {
  if (type.nullable) return "null";
  return type.kind === "class" ? PLACEHOLDERS[type.qualifiedName] : undefined;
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
