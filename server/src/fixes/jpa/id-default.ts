/** The fixes for a generated id whose default makes a new entity look saved. */
import { isRandom } from "../../frameworks/jpa/id-defaults";
import { firstValueOf } from "../../frameworks/jpa/instantiation";
import { mappingOf } from "../../frameworks/jpa/mapping";
import { GENERATED_VALUE, hibernate } from "../../frameworks/jpa/names";
import { isPrimitive, typeOfSymbol } from "../../resolve/typing";
import type { PropertySymbol } from "../../store/symbols";
import { withNullability } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { insert, replace } from "../edits/edit";
import { removeWord } from "../edits/modifiers";
import { retypes } from "../effects";
import type { Offer } from "../fix";

export function defaultToUnsaved(id: PropertySymbol): Offer {
  const { file, declaration } = id;
  const value = firstValueOf(id);
  if (!value) return undefined;
  const type = typeOfSymbol(id);
  const mayChange = "code that reads the id before the entity is saved sees another value";
  if (isPrimitive(type)) {
    const zero = declaration.type ? "0" : `0${/L$/.exec(file.slice(value))?.[0] ?? ""}`;
    const keepsType = declaration.type !== undefined || /^-?\d/.test(file.slice(value));
    return keepsType
      ? { title: "Default to 0", safe: false, mayChange, edits: [replace(file, value, zero)] }
      : undefined;
  }
  const title = "Default to null";
  const edits = [replace(file, value, "null")];
  if (!declaration.type) return undefined;
  if (type.nullable) return { title, safe: false, mayChange, edits };
  if (hasModifier(declaration, "override")) return { title, reason: "it overrides a property that may not be null" };
  const effect = retypes(id, withNullability(type, true));
  return { title, safe: false, mayChange, edits: [insert(file, declaration.type.span.end, "?"), ...edits], effect };
}

/** Where the default is itself a way to generate the id. */
export function dropGenerator(id: PropertySymbol): Offer {
  const value = firstValueOf(id);
  const use = mappingOf(id, GENERATED_VALUE);
  if (!use || !value || !isRandom(id.file.code(value)) || mappingOf(id, hibernate("UuidGenerator"))) return undefined;
  return {
    title: "Remove `@GeneratedValue`",
    safe: false,
    mayChange: "the default becomes the stored id, and `save` looks the row up before it inserts",
    edits: [removeWord(id.file, use.syntax.span)],
  };
}
