/** Makes final Kotlin declarations open. */
import { allOpenApplies, isFinal, isValueClass } from "../../jvm";
import { annotationsOf, findAnnotation, resolveAnnotations, written } from "../../resolve/annotations";
import type { ClassSymbol, FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { replace, type TextEdit } from "../edits/edit";
import { addModifier, removeWord } from "../edits/modifiers";
import { opens } from "../effects";
import type { Draft } from "../fix";

type Member = FunctionSymbol | PropertySymbol;

export type Openable = ClassSymbol | Member;

/** Adds `open`, or removes `final`, on those of the declarations that are final. */
export function openDeclarations(symbols: readonly Openable[]): Draft {
  const closed = symbols.filter((symbol) => isFinal(symbol) === "yes");
  const edits = () => closed.flatMap((symbol) => [opened(symbol), ...widenedSetter(symbol)]);
  return refusalAmong(closed) ?? { edits: edits(), effect: opens(...closed) };
}

/** What must change in these classes before the all-open plugin may reach them, and what it then opens. */
export function prepareForAllOpen(classes: readonly ClassSymbol[]): Draft {
  const reached = classes.filter(
    ({ file, declaration }) => file.language === "kotlin" && declaration.classKind === "class",
  );
  const gains = (symbol: Openable) => isFinal(symbol) === "yes" && !hasModifier(symbol.declaration, "final");
  const members = reached
    .flatMap(({ members }) => members.filter((member) => member.kind === "function" || member.kind === "property"))
    .filter((member) => gains(member) && !hasModifier(member.declaration, "private"));
  return (
    refusalAmong([...reached.filter(isValueClass), ...members]) ?? {
      edits: members.flatMap(widenedSetter),
      effect: opens(...reached.filter(gains), ...members),
    }
  );
}

function refusalAmong(symbols: readonly Openable[]): Draft | undefined {
  for (const symbol of symbols) {
    const cause = symbol.file.language === "java" ? "it is written in Java" : obstacleIn(symbol);
    if (cause) return { reason: `\`${symbol.name}\` cannot be opened, as ${cause}` };
  }
  return undefined;
}

function obstacleIn(symbol: Openable): string | undefined {
  if (symbol.kind !== "class") return obstacleInMember(symbol);
  const { declaration } = symbol;
  if (declaration.classKind !== "class") return `it is an ${declaration.classKind}`;
  if (isValueClass(symbol)) return "it is a value class";
  return hasModifier(declaration, "data") && allOpenApplies(symbol) !== "yes" ? "it is a data class" : undefined;
}

function obstacleInMember(member: Member): string | undefined {
  const accessors =
    member.kind === "property" ? [member.declaration.getter ?? [], member.declaration.setter ?? []].flat() : [];
  const uses = [
    ...annotationsOf(member),
    ...accessors.flatMap(({ annotations }) => resolveAnnotations(annotations, member)),
  ];
  const annotation = findAnnotation(uses, ["kotlin.jvm.JvmField", "kotlin.jvm.JvmName"]);
  if (annotation) return `it has ${written(annotation)}`;
  const modifier = ["private", "inline", "tailrec", "const"].find((keyword) =>
    hasModifier(member.declaration, keyword),
  );
  if (modifier) return `it is \`${modifier}\``;
  if (member.kind === "function") return undefined;
  if (accessors.some((accessor) => hasModifier(accessor, "inline"))) return "it has an `inline` accessor";
  const { getter, initializer, delegate } = member.declaration;
  const isSet =
    member.parameter ?? initializer ?? delegate ?? getter?.body ?? hasModifier(member.declaration, "lateinit");
  return isSet ? undefined : "it gets its first value in an `init` block or a constructor";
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
