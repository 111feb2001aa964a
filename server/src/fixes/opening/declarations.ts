/** Makes final Kotlin declarations open. Each builder gives undefined where the result might not compile. */
import { allOpenApplies, isFinal, isValueClass } from "../../jvm";
import { annotationsOf, findAnnotation, resolveAnnotations } from "../../resolve/annotations";
import { mayBeSmartCast } from "../../resolve/uses/smart-casts";
import type { ClassSymbol, FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { replace, type TextEdit } from "../edits/edit";
import { addModifier, removeWord } from "../edits/modifiers";

type Member = FunctionSymbol | PropertySymbol;

export type Openable = ClassSymbol | Member;

/** Adds `open`, or removes `final`, on those of the declarations that are final. */
export function openDeclarations(symbols: readonly Openable[]): TextEdit[] | undefined {
  const closed = symbols.filter((symbol) => isFinal(symbol) === "yes");
  if (!closed.every((symbol) => (symbol.kind === "class" ? canClassBeOpen(symbol) : canMemberBeOpen(symbol))))
    return undefined;
  return closed.flatMap((symbol) => [opened(symbol), ...widenedSetter(symbol)]);
}

/** What must change in these classes before the all-open plugin may reach them. */
export function prepareForAllOpen(classes: readonly ClassSymbol[]): TextEdit[] | undefined {
  const reached = classes.filter(
    ({ file, declaration }) => file.language === "kotlin" && declaration.classKind === "class",
  );
  const members = reached
    .flatMap(({ members }) => members.filter((member) => member.kind === "function" || member.kind === "property"))
    .filter((member) => isFinal(member) === "yes")
    .filter(({ declaration }) => !hasModifier(declaration, "private") && !hasModifier(declaration, "final"));
  return !reached.some(isValueClass) && members.every(canMemberBeOpen) ? members.flatMap(widenedSetter) : undefined;
}

function canClassBeOpen(symbol: ClassSymbol): boolean {
  const { declaration, file } = symbol;
  const isRestricted = hasModifier(declaration, "data") && allOpenApplies(symbol) !== "yes";
  return file.language === "kotlin" && declaration.classKind === "class" && !isRestricted && !isValueClass(symbol);
}

function canMemberBeOpen(member: Member): boolean {
  const accessors =
    member.kind === "property" ? [member.declaration.getter ?? [], member.declaration.setter ?? []].flat() : [];
  const uses = [
    ...annotationsOf(member),
    ...accessors.flatMap(({ annotations }) => resolveAnnotations(annotations, member)),
  ];
  if (member.file.language === "java" || findAnnotation(uses, ["kotlin.jvm.JvmField", "kotlin.jvm.JvmName"]))
    return false;
  if (["private", "inline", "tailrec", "const"].some((keyword) => hasModifier(member.declaration, keyword)))
    return false;
  if (member.kind === "function") return true;
  if (accessors.some((accessor) => hasModifier(accessor, "inline"))) return false;
  // An open property cannot get its first value in an `init` block or a constructor's body.
  const { getter, initializer, delegate } = member.declaration;
  const isSet =
    member.parameter ?? initializer ?? delegate ?? getter?.body ?? hasModifier(member.declaration, "lateinit");
  return Boolean(isSet) && !mayBeSmartCast(member);
}

function opened(symbol: Openable): TextEdit {
  const final = symbol.declaration.modifiers.find(({ keyword }) => keyword === "final");
  if (!final) return addModifier(symbol, "open");
  const home = symbol.kind === "class" ? symbol : symbol.owner;
  const isOpenByDefault = hasModifier(symbol.declaration, "override") || (home && allOpenApplies(home) === "yes");
  return isOpenByDefault ? removeWord(symbol.file, final.span) : replace(symbol.file, final.span, "open");
}

/** An open property can have no private setter. An internal one can have no protected setter either. */
function widenedSetter(symbol: Openable): TextEdit[] {
  const modifiers = symbol.kind === "property" ? symbol.declaration.setter?.modifiers : undefined;
  const restriction = modifiers?.find(({ keyword }) => keyword === "private");
  const widened = hasModifier(symbol.declaration, "internal") ? "internal" : "protected";
  return restriction ? [replace(symbol.file, restriction.span, widened)] : [];
}
