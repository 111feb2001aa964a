/** The fix that moves a function with a body out of its interface. */
import { isOnClassPathOf } from "../../frameworks/mybatis/modules";
import { jvmMembersOf } from "../../jvm";
import { annotationName, annotationsOf } from "../../resolve/annotations";
import { sitesIn, type Site } from "../../resolve/code-walk";
import { isSubclass, subclassesOf } from "../../resolve/hierarchy";
import { membersNamed } from "../../resolve/members";
import { findTopLevel } from "../../resolve/top-level";
import { denotedClass, typeOf } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { companionOf, qualify, visibilityOf, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { WordSet } from "../../store/words";
import type { TypeParameter } from "../../syntax/records";
import { encloses, type Span } from "../../syntax/span";
import { insert, replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { afterTrailingComment, indentAt, kotlinIdentifier, lineAround, lineEndOf, startsLine } from "../edits/layout";
import { offer, type Draft, type Offer } from "../fix";

export function makeExtensionFunction(method: FunctionSymbol, mapper: ClassSymbol): Offer {
  return offer("Make it an extension function", draft(method, mapper), "a mock of the mapper can no longer stub it");
}

function draft(method: FunctionSymbol, mapper: ClassSymbol): Draft {
  const { file, declaration, name } = method;
  const lines = linesOf(method);
  if (!lines && followsComment(method)) return { reason: "its comment would be left behind, on another function" };
  if (!canStandAlone(method, mapper)) return { reason: `\`${name}\` would not mean the same outside the interface` };
  if (!keepsItsCalls(method, mapper)) return { reason: `another \`${name}\` would win over the extension` };
  const outsiders = file.project
    .sourcesMentioning(name)
    .filter(
      (user) => user.language === "kotlin" && user.packageName !== file.packageName && mayCall(user, method, mapper),
    );
  if (outsiders.length > 0 && file.packageName === "")
    return { reason: "its callers in other packages could not import it from the default package" };

  const taken = lines ?? declaration.span;
  const text = (start: number, end: number) => file.slice({ start, end });
  const modifiersStart = (declaration.modifiers[0]?.span ?? declaration.keywordSpan).start;
  const moved =
    text(taken.start, modifiersStart) +
    (visibilityOf(mapper) === "internal" ? "internal " : "") +
    text(modifiersStart, declaration.keywordSpan.start) +
    `fun ${receiverPrefix(method, mapper)}` +
    text(declaration.nameSpan.start, taken.end);
  const indent = indentAt(file, declaration.span.start);
  const outdented = moved.replace(new RegExp(`^${indent}`, "gm"), "");
  const lineEnd = lineEndOf(file);
  return {
    edits: [
      replace(file, lines ? withSurroundingGap(file, lines) : withSeparator(file, taken), ""),
      insert(file, afterTrailingComment(file, mapper.declaration.span.end), lineEnd + lineEnd + outdented),
      ...outsiders.flatMap((user) => importInto(user, method)),
    ],
    effect: [
      { kind: "removed", symbol: method, members: jvmMembersOf(method).map(({ member }) => member), isWritten: true },
    ],
  };
}

/** The function's lines, with the comments above it. Undefined where it shares a line. */
function linesOf({ file, declaration: { span } }: FunctionSymbol): Span | undefined {
  const end = afterTrailingComment(file, span.end);
  if (!startsLine(file, span.start) || end !== lineAround(file, span.end).end) return undefined;
  let line = file.lines.positionAt(span.start).line;
  const textOf = (number: number) => file.slice(file.lines.lineSpan(number)).trim();
  while (line > 0 && /^(\/\/|\/\*|\*)/.test(textOf(line - 1))) line--;
  const start = file.lines.lineSpan(line).start;
  const comments = file.slice({ start, end: span.start }).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  return comments.trim() === "" ? { start, end } : undefined;
}

/** Such a comment would be left behind, on another function. */
function followsComment({ file, declaration }: FunctionSymbol): boolean {
  const end = file.text.slice(0, declaration.span.start).trimEnd().length;
  return /\/\/|\*\/$/.test(file.text.slice(lineAround(file, end).start, end));
}

/** Takes in the white space on one side, so that the neighbours keep one gap between them. */
function withSurroundingGap(file: SourceFile, lines: Span): Span {
  const before = file.text.slice(0, lines.start).trimEnd();
  const next = file.text.length - file.text.slice(lines.end).trimStart().length;
  const isFirstOfSeveral = before.endsWith("{") && file.text.charAt(next) !== "}";
  return isFirstOfSeveral
    ? { start: lines.start, end: lineAround(file, next).start }
    : { start: before.length, end: lines.end };
}

/** For a function that shares a line: takes in the `;` after it, or else the one before it. */
function withSeparator({ text }: SourceFile, { start, end }: Span): Span {
  const [after] = /^[ \t]*;[ \t]*/.exec(text.slice(end)) ?? [];
  if (after) return { start, end: end + after.length };
  return { start: start - (/;?[ \t]*$/.exec(text.slice(0, start))?.[0].length ?? 0), end };
}

/** Whether the function means the same outside the interface. */
function canStandAlone(method: FunctionSymbol, mapper: ClassSymbol): boolean {
  const { declaration, file } = method;
  const code = file.slice(declaration.span);
  const words = WordSet.of(code);
  const onlyInside = [
    ...(companionOf(mapper)?.members ?? []),
    ...mapper.members.filter((member) => member.kind === "class" || visibilityOf(member) === "private"),
  ];
  const isRawTextIndented = code.split('"""').some((part, i) => i % 2 === 1 && /[\r\n]/.test(part));
  return (
    !mapper.owner &&
    visibilityOf(mapper) !== "private" &&
    !declaration.receiver &&
    declaration.modifiers.every(({ keyword }) => ["suspend", "operator", "infix"].includes(keyword)) &&
    annotationsOf(method).every((use) => annotationName(use).startsWith("kotlin.")) &&
    mapper.declaration.typeParameters.every(isPlain) &&
    !/\bsuper\b|\bthis@/.test(code) &&
    !isRawTextIndented &&
    !onlyInside.some(({ name }) => words.hasWordsOf(name))
  );
}

/** False for a bound in a `where` clause or a variance, neither of which can be copied as it stands. */
function isPlain({ bounds, variance, span }: TypeParameter): boolean {
  return !variance && bounds.every((bound) => encloses(span, bound.span));
}

/** A member of the same name, or an override, would win over the extension. */
function keepsItsCalls(method: FunctionSymbol, mapper: ClassSymbol): boolean {
  const namesakes = [mapper, ...subclassesOf(mapper)].flatMap((each) => membersNamed(each, method.name));
  const { file, name } = method;
  return namesakes.every(({ symbol }) => symbol === method) && findTopLevel(file.packageName, name, file).length === 0;
}

function receiverPrefix({ file, declaration }: FunctionSymbol, mapper: ClassSymbol): string {
  const inherited = mapper.declaration.typeParameters;
  const all = [...inherited, ...declaration.typeParameters].map(({ span }) => file.slice(span));
  const typeArguments = inherited.length > 0 ? `<${inherited.map(({ name }) => name).join(", ")}>` : "";
  return `${all.length > 0 ? `<${all.join(", ")}> ` : ""}${kotlinIdentifier(mapper.name)}${typeArguments}.`;
}

/** Errs towards yes: an import too many does no harm, so long as it resolves. */
function mayCall(file: SourceFile, method: FunctionSymbol, mapper: ClassSymbol): boolean {
  if (!isOnClassPathOf(method.file, file) && !file.mentions(mapper.name)) return false;
  for (const site of sitesIn(file, (text) => text.includes(method.name))) {
    if (mayName(site, method.name, mapper)) return true;
  }
  return false;
}

function mayName({ expression, environment, parent }: Site, name: string, mapper: ClassSymbol): boolean {
  const isCallee = parent?.expression.kind === "call" && parent.expression.callee === expression;
  if (!("name" in expression) || expression.name !== name || !(isCallee || expression.kind === "reference"))
    return false;
  const receiver = expression.kind === "name" ? undefined : expression.receiver;
  if (!receiver) return true;
  const type = denotedClass(receiver, environment) ?? typeOf(receiver, environment);
  const symbol = classOf(type);
  return symbol ? isSubclass(symbol, mapper) : type.kind !== "class";
}

function importInto(user: SourceFile, { file, name }: FunctionSymbol): TextEdit[] {
  const imports = new Imports(user);
  imports.addCallable(qualify(file.packageName.split(".").map(kotlinIdentifier).join("."), kotlinIdentifier(name)));
  return imports.edits();
}
