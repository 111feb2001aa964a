/** The fixes that let a constraint be checked. */
import { hasValidatorFor } from "../../frameworks/validation/validators";
import { annotationClassOf, annotationLandsOn, hasBackingField } from "../../jvm";
import type { AnnotationUse } from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import type { PropertySymbol } from "../../store/symbols";
import { withNullability, type Type } from "../../store/types";
import { hasModifier, type Parameter } from "../../syntax/records";
import { addTypeAnnotationsFlag } from "../build-files";
import { insert, replace, type TextEdit } from "../edits/edit";
import { addAnnotation, annotateInline, removeWord } from "../edits/modifiers";
import { retypes } from "../effects";
import { offer, UNEDITABLE_BUILD, type Offer } from "../fix";

const NO_VALIDATOR = "no validator applies the constraint to this type, so validation would throw";

/** `fits` is false where a constraint that the flag would bring to life has no validator. */
export function emitTypeAnnotations(file: SourceFile, fits: boolean): Offer {
  const edits = addTypeAnnotationsFlag(file);
  const draft = !fits ? { reason: NO_VALIDATOR } : edits ? { edits } : UNEDITABLE_BUILD;
  const mayChange = "every constraint on a type argument in the module is checked";
  return offer("Compile with `-Xemit-jvm-type-annotations`", draft, mayChange);
}

/** From the type to the property's field or getter. */
export function moveToProperty(use: AnnotationUse, property: PropertySymbol): Offer {
  const site = hasBackingField(property) ? "field" : "getter";
  const target = site === "field" ? "field" : "get";
  const { file } = property;
  if (annotationClassOf(use.type)?.targets.includes(site) === false) return undefined;
  const moved = addAnnotation(property, `@${target}:${file.slice(use.syntax.span).slice(1)}`);
  return move(use, typeOfSymbol(property), `Put it on the ${site} with \`@${target}:\``, file, moved);
}

export function moveToParameter(use: AnnotationUse, parameter: Parameter, type: Type, file: SourceFile): Offer {
  if (annotationClassOf(use.type)?.targets.includes("parameter") === false) return undefined;
  return move(use, type, "Put it on the parameter", file, annotateInline(file, parameter, file.slice(use.syntax.span)));
}

function move(use: AnnotationUse, type: Type, title: string, file: SourceFile, added: TextEdit): Offer {
  // An entry of `@[A B]` cannot be moved as it stands.
  if (file.text[use.syntax.span.start] !== "@") return undefined;
  if (hasValidatorFor(use, type) === "no") return { title, reason: NO_VALIDATOR };
  const edits = [added, removeWord(file, use.syntax.span)];
  return { title, safe: false, mayChange: "input that breaks the constraint is rejected", edits };
}

/** So that `@NotNull` has a missing value to see. */
export function makeNullable(notNull: AnnotationUse, property: PropertySymbol): Offer {
  const { file, declaration, parameter } = property;
  const type = typeOfSymbol(property);
  const title = "Make it nullable";
  if (hasModifier(declaration, "override")) return { title, reason: "it overrides a property" };
  const isSeen = (["field", "getter"] as const).some((site) => annotationLandsOn(notNull, property, site) === "yes");
  const { span, nameSpan } = notNull.syntax;
  if (type.kind !== "class" || declaration.getter || declaration.setter || (!isSeen && file.text[span.start] !== "@"))
    return undefined;
  const value = parameter?.defaultValue ?? declaration.initializer;
  const edits = [
    ...(isSeen ? [] : [replace(file, { start: span.start, end: nameSpan.start }, "@field:")]),
    declaration.type
      ? insert(file, declaration.type.span.end, "?")
      : insert(file, declaration.nameSpan.end, `: ${type.qualifiedName.replace("kotlin.", "")}?`),
    ...(value ? [replace(file, value, "null")] : []),
  ];
  const effect = retypes(property, withNullability(type, true));
  return { title, safe: false, mayChange: "input that lacks the value is rejected", edits, effect };
}
