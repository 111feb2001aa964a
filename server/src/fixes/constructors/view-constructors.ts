/** The fix that gives a view one constructor for each of its superclass's. */
import { defaultsToZero, delegationOf, superclassStylesOf } from "../../frameworks/android/lost-style";
import { membersOf, type ConstructorSymbol } from "../../store/symbols";
import { aliasesOf } from "../../store/vocabulary";
import { WordSet } from "../../store/words";
import { dottedName } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { replace, type TextEdit } from "../edits/edit";
import { indentAt, indentUnitOf, kotlinIdentifier, layOut, lineEndOf, startsLine } from "../edits/layout";
import { appendMembers } from "../edits/members";
import { offer, type Draft, type Offer } from "../fix";

export function writeConstructorsOut(constructor: ConstructorSymbol): Offer {
  return offer("Write the constructors out", draft(constructor), "the view takes on its superclass's default style");
}

/** The JVM keeps the same constructors, so there is no effect to judge. */
function draft(constructor: ConstructorSymbol): Draft {
  if (!onlyForwards(constructor))
    return { reason: "the constructor does more than hand its parameters to the superclass" };
  if (isCalledWithNames(constructor)) return { reason: "a call with named arguments may need a default" };
  const { file, declaration } = constructor;
  const modifiers = declaration.modifiers.map(({ keyword }) => `${keyword} `).join("");
  const lastRequired = declaration.parameters.findLastIndex(({ defaultValue }) => !defaultValue);
  const lines = declaration.parameters.flatMap((_, last) => {
    if (last < lastRequired) return [];
    const parameters = declaration.parameters.slice(0, last + 1);
    const declared = parameters.map(({ span, type }) => file.slice({ start: span.start, end: type.span.end }));
    const passed = parameters.map(({ name }) => kotlinIdentifier(name));
    return `${modifiers}constructor(${declared.join(", ")}) : super(${passed.join(", ")})`;
  });
  const edits = declaration.primary
    ? replacePrimary(constructor, lines)
    : [replace(file, declaration.span, layOut(file, lines, indentAt(file, declaration.span.start)).trimStart())];
  return edits ? { edits } : { reason: "the class's header or its initialisers need the primary constructor" };
}

/** Whether the constructor does nothing but hand its parameters, in order, to a library class. */
function onlyForwards(constructor: ConstructorSymbol): boolean {
  const { file, owner, declaration } = constructor;
  const { parameters } = declaration;
  const delegation = delegationOf(constructor);
  const passed = delegation?.arguments.map(({ name, value }) => name ?? dottedName(value)?.join("."));
  const [context, attributes, ...styles] = parameters;
  return (
    delegation?.target === "super" &&
    superclassStylesOf(owner).length > 0 &&
    !declaration.body &&
    !hasModifier(owner.declaration, "inner") &&
    declaration.annotations.length === 1 &&
    membersOf(owner, "constructor").length === 1 &&
    styles.every((parameter) => defaultsToZero(parameter, constructor)) &&
    parameters.every(({ binding }) => !binding) &&
    parameters.map(({ name }) => name).join() === passed?.join() &&
    !context?.defaultValue &&
    (!attributes?.defaultValue || file.slice(attributes.defaultValue) === "null") &&
    !/\/[/*]/.test(file.slice(declaration.span))
  );
}

/** `Badge(context, defStyleAttr = x)` needs the default that it skips. */
function isCalledWithNames({ owner, declaration, file }: ConstructorSymbol): boolean {
  const styles = declaration.parameters.slice(2).map(({ name }) => name);
  const names = [...aliasesOf(file.project, owner.name)];
  const isNamedArgument = (text: string) =>
    [...text.matchAll(/[(,]\s*(\w+)\s*=(?!=)/g)].some(([, name = ""]) => styles.includes(name));
  return file.project
    .sourcesMentioning(...names)
    .some((each) => each.language === "kotlin" && isNamedArgument(each.text));
}

function replacePrimary(constructor: ConstructorSymbol, lines: string[]): TextEdit[] | undefined {
  const { file, owner, declaration } = constructor;
  const superCall = owner.declaration.supertypes.find((supertype) => supertype.arguments)?.arguments;
  if (!superCall || owner.declaration.supertypes.some(({ delegate }) => delegate)) return undefined;
  const headerEnd = file.text.slice(0, declaration.span.start).trimEnd().length;
  if (
    initializersNeedParameters(constructor) ||
    /\/[/*]/.test(file.slice({ start: owner.declaration.nameSpan.end, end: superCall.end }))
  )
    return undefined;
  return [
    replace(file, { start: headerEnd, end: declaration.span.end }, ""),
    replace(file, superCall, ""),
    ...prependMembers(constructor, lines),
  ];
}

/** Initialisers lose sight of the parameters. Only `context` lives on, as the view's own property. */
function initializersNeedParameters({ file, owner, declaration }: ConstructorSymbol): boolean {
  const lost = declaration.parameters.map(({ name }) => name).filter((name) => name !== "context");
  const values = membersOf(owner, "property").flatMap(({ declaration: { initializer, delegate, explicitField } }) =>
    [initializer, delegate, explicitField?.initializer].filter((span) => span !== undefined),
  );
  return [...owner.declaration.initializers, ...values].some((span) => {
    const words = WordSet.of(file.slice(span));
    return lost.some((name) => words.hasWordsOf(name));
  });
}

function prependMembers({ file, owner }: ConstructorSymbol, lines: string[]): TextEdit[] {
  const { body, span } = owner.declaration;
  const firstCode = body ? body.start + 1 + file.slice({ start: body.start + 1, end: body.end }).search(/\S/) : 0;
  if (!body || firstCode === body.end - 1 || !startsLine(file, firstCode)) return appendMembers(owner, [lines]);
  const indent = indentAt(file, firstCode) || indentAt(file, span.start) + indentUnitOf(file);
  const lineEnd = lineEndOf(file);
  const text = layOut(file, lines, indent).trimStart() + lineEnd + lineEnd + indent;
  return [replace(file, { start: firstCode, end: firstCode }, text)];
}
