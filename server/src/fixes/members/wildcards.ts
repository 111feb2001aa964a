/** Takes the wildcards out of a parameter's or a field's generic type. */
import type { Slot } from "../../frameworks/common/member-demands";
import type { HiddenWildcard } from "../../jvm";
import { resolveType } from "../../resolve/names";
import { libraryType, typeArgumentsOf } from "../../store/types";
import { hasModifier, type NamedTypeReference, type TypeReference } from "../../syntax/records";
import { insert } from "../edits/edit";
import { addAnnotation } from "../edits/modifiers";
import { retypes } from "../effects";
import type { Offer } from "../fix";

const SUPPRESS = "@JvmSuppressWildcards";
const READ_ONLY = /^(List|Set|Map|Collection)$/;
const MAKES_MUTABLE = /^(mutable|arrayList|hash|linked|(Array|Linked)List|(Linked)?Hash)\w*(<.*>)?\(/;

function writtenTypeOf({ member: { symbol }, parameter }: Slot): TypeReference | undefined {
  return parameter?.declaration?.type ?? (symbol.kind === "property" ? symbol.declaration.type : undefined);
}

/** Not an alias, whose arguments are not those of the type. */
function isPlainCollection(type: TypeReference | undefined): type is NamedTypeReference {
  return type?.kind === "named" && READ_ONLY.test(type.name.join("."));
}

/** On a type, the annotation holds at every depth. It goes on the element where that is enough. */
export function suppressWildcards(slot: Slot, wildcards: readonly HiddenWildcard[]): Offer {
  const title = `Add \`${SUPPRESS}\``;
  const { symbol } = slot.member;
  const { file, owner } = symbol;
  const written = writtenTypeOf(slot);
  // On a property it reaches the field alone.
  if (!written && slot.parameter) return { title, reason: "the property's type is not written" };
  const elements = isPlainCollection(written) ? written.arguments : [];
  const isInElement = wildcards.every(({ path }) => path[0] === elements.length - 1);
  const marked = (isInElement && elements.at(-1)?.type) || written;
  const edit = marked ? insert(file, marked.span.start, `${SUPPRESS} `) : addAnnotation(symbol, SUPPRESS);
  const java = owner && file.project.sourcesMentioning(owner.name).find(({ language }) => language === "java");
  const mayChange = java && `Java code that uses \`${owner.name}\` has to match the type exactly`;
  return { title, safe: !mayChange, mayChange, edits: [edit] };
}

/** For a property whose own initial value is mutable already. */
export function useMutableType(slot: Slot, wildcards: readonly HiddenWildcard[]): Offer {
  const { symbol } = slot.member;
  const written = writtenTypeOf(slot);
  if (symbol.kind !== "property" || !isPlainCollection(written) || wildcards.some(({ path }) => path.length > 1))
    return undefined;
  const { file, declaration, parameter } = symbol;
  const initial = declaration.initializer ?? parameter?.defaultValue;
  if ((initial && !MAKES_MUTABLE.test(file.slice(initial))) || hasModifier(declaration, "override")) return undefined;
  const name = `Mutable${written.name.join("")}`;
  const type = resolveType(written, symbol);
  const to = {
    ...libraryType(`kotlin.collections.${name}`),
    arguments: typeArgumentsOf(type),
    nullable: type.nullable,
  };
  return {
    title: `Declare it a \`${name}\``,
    safe: false,
    mayChange: "other code can then change the collection",
    edits: [insert(file, written.span.start, "Mutable")],
    effect: retypes(symbol, to),
  };
}
