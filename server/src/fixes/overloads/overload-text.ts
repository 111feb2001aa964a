/** The source of one overload, which fills in the defaults and calls the full function. */
import { allOpenApplies } from "../../jvm";
import type { Shape } from "../../jvm/declarations/short-forms";
import { hasLibraryAncestor } from "../../resolve/hierarchy";
import { resolveType } from "../../resolve/names";
import { isPrimitive } from "../../resolve/typing";
import type { CallableSymbol, FunctionSymbol } from "../../store/symbols";
import { classOf, isNamed, type Type } from "../../store/types";
import { WordSet } from "../../store/words";
import { hasModifier, type Parameter } from "../../syntax/records";
import { defaultLinesOf, namedArgument } from "../constructors/delegation";
import { standardFunction } from "../edits/imports";
import { between, indented, kotlinIdentifier, listLines, MAX_CALL, MAX_LINE } from "../edits/layout";

export interface OverloadStyle {
  open?: boolean;
  /** An overload that a framework is to call needs `@Qualifier` and its like. */
  annotatesParameters: boolean;
}

const REPEATED_MODIFIERS = new Set(["public", "protected", "internal", "private", "suspend", "inline"]);

const WITHOUT_JAVA_MEMBERS = ["kotlin.String", "kotlin.collections.List", "kotlin.collections.Set"];

export function overloadLines(symbol: FunctionSymbol, shape: Shape, style: OverloadStyle): string[] {
  const { returnType, body } = symbol.declaration;
  const locals = localsOf(symbol, shape);
  const call = callLines(symbol, [...shape, ...locals]);
  const header = headerLines(symbol, shape, style);
  const opening = (rest: string) => between("", header, ` ${rest}`);
  if (locals.length === 0) {
    const lines = opening(`= ${call.join("")}`);
    return call.length === 1 && lines.every((line) => line.length <= MAX_LINE)
      ? lines
      : [...opening("="), ...indented(call)];
  }

  const declarations = locals.flatMap((each) =>
    between(`val ${parameterText(each, symbol, false)} = `, defaultLinesOf(each, symbol)),
  );
  if (returnType ?? body?.kind !== "expression")
    return [...opening("{"), ...indented([...declarations, ...between(returnType ? "return " : "", call)]), "}"];
  // A block body needs the return type, which the function leaves to inference.
  const run = standardFunction("kotlin.run", { scope: symbol });
  return [...opening(`= ${run} {`), ...indented([...declarations, ...call]), "}"];
}

/** The omitted parameters that later defaults read, and those whose defaults must still be worked out before them. */
function localsOf({ declaration: { parameters }, file }: FunctionSymbol, shape: Shape): Parameter[] {
  const omitted = parameters.filter((each) => !shape.includes(each));
  const codeOf = ({ defaultValue }: Parameter) => (defaultValue ? file.slice(defaultValue) : "");
  const isRead = omitted.map(({ name }, i) => {
    const later = omitted
      .slice(i + 1)
      .map(codeOf)
      .join(" ");
    return later.includes(name) && WordSet.of(later.replaceAll("$", " ")).hasWordsOf(name);
  });
  const isConstant = ({ defaultValue }: Parameter) => defaultValue && file.code(defaultValue).kind === "literal";
  return omitted.filter((each, i) => isRead[i] === true || (isRead.includes(true, i) && !isConstant(each)));
}

function callLines(symbol: FunctionSymbol, inScope: readonly Parameter[]): string[] {
  const { parameters, typeParameters, receiver } = symbol.declaration;
  // Neither a Java method of the receiver nor a parameter named like the function takes arguments by name.
  const mayMeetMember = receiver && mayHaveUnseenMembers(resolveType(receiver, symbol));
  const needsNames = mayMeetMember === true || parameters.some(({ name }) => name === symbol.name);
  const values = parameters.map((each) => {
    const value = inScope.includes(each) ? [kotlinIdentifier(each.name)] : defaultLinesOf(each, symbol);
    return needsNames ? namedArgument(each, value) : value;
  });
  const typeArguments =
    typeParameters.length > 0 ? `<${typeParameters.map(({ name }) => kotlinIdentifier(name)).join(", ")}>` : "";
  return listLines(kotlinIdentifier(symbol.name) + typeArguments, values, "", MAX_CALL);
}

function mayHaveUnseenMembers(type: Type): boolean {
  const declared = classOf(type);
  return declared ? hasLibraryAncestor(declared) : !isNamed(type, ...WITHOUT_JAVA_MEMBERS) && !isPrimitive(type);
}

/** From the modifiers to the end of the return type or the `where` clause. */
function headerLines(symbol: FunctionSymbol, shape: Shape, style: OverloadStyle): string[] {
  const { file } = symbol;
  const { keywordSpan, parameterList, typeParameters, returnType, body } = symbol.declaration;
  const bounds = typeParameters.flatMap((each) => each.bounds.map(({ span }) => span.end));
  const name = file.slice({ start: keywordSpan.start, end: parameterList.start });
  // A library in explicit-API mode must state the result of a public function that has an expression as its body.
  const needsUnit =
    !returnType && body?.kind !== "expression" && bounds.length === 0 && hasModifier(symbol.declaration, "public");
  const tail = file.slice({
    start: parameterList.end,
    end: Math.max(parameterList.end, returnType?.span.end ?? 0, ...bounds),
  });
  const parameters = shape.map((each) => {
    const annotations = style.annotatesParameters ? each.annotations.map(({ span }) => file.slice(span)) : [];
    return [[...annotations, parameterText(each, symbol)].join(" ")];
  });
  return listLines([...modifiersOf(symbol, style), name].join(" "), parameters, needsUnit ? ": Unit" : tail);
}

function modifiersOf({ declaration, owner }: FunctionSymbol, { open }: OverloadStyle): string[] {
  const kept = declaration.modifiers.map(({ keyword }) => keyword).filter((keyword) => REPEATED_MODIFIERS.has(keyword));
  if (!owner || kept.includes("private") || kept.includes("inline")) return kept;
  const opened = allOpenApplies(owner);
  const modality = open ? (opened === "yes" ? [] : ["open"]) : opened === "no" ? [] : ["final"];
  return [
    ...kept.filter((keyword) => keyword !== "suspend"),
    ...modality,
    ...kept.filter((each) => each === "suspend"),
  ];
}

/** `name: Type`, without annotations, `val` or the default. */
export function parameterText(parameter: Parameter, { file }: CallableSymbol, withModifiers = true): string {
  const modifiers = ["noinline", "crossinline"].filter((keyword) => withModifiers && hasModifier(parameter, keyword));
  return [...modifiers, file.slice({ start: parameter.nameSpan.start, end: parameter.type.span.end })].join(" ");
}
