/** The hover on a call that omits arguments: the call that the compiler makes of it, and how its mask comes about. */
import { PARAMETERS_PER_MASK, type JvmParameter, type JvmType } from "../../jvm";
import { counted } from "../../prose";
import type { SourceFile } from "../../store/files";
import type { Argument } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import { javaName, sourceName, typeName } from "../java-stubs";
import { code, type Block } from "../markdown";
import { defaultCallAt, type DefaultCall } from "./call-site";
import type { HoverContent } from "./layout";
import { maskBitOf, type MaskBit } from "./mask";

const ZEROS: Partial<Record<string, string>> = {
  Z: "false",
  B: "0",
  S: "0",
  I: "0",
  J: "0L",
  F: "0f",
  D: "0.0",
  C: "'\\0'",
};
const MAX_CODE_LENGTH = 40;
const MAX_LISTED = 6;

export function callHover(file: SourceFile, offset: number): HoverContent | undefined {
  const call = defaultCallAt(file, offset);
  if (!call) return undefined;
  const blocks: Block[] = [
    { kind: "java", lines: [`${calleeOf(call)}(${argumentsOf(call, file).join(", ")})`] },
    { kind: "paragraph", prose: maskSentence(call) },
    { kind: "list", items: omittedItems(call) },
    { kind: "paragraph", prose: closingSentence(call) },
  ];
  return { span: call.span, blocks };
}

function calleeOf({ dispatcher: { member, owner }, delegation }: DefaultCall): string {
  if (member.kind === "constructor") return delegation ?? `new ${javaName(sourceName(owner))}`;
  return javaName(`${sourceName(owner)}.${member.name}`);
}

function valueParametersOf({ dispatcher }: DefaultCall): JvmParameter[] {
  return dispatcher.member.parameters.filter(({ role }) => role === "value");
}

function omittedOf(call: DefaultCall): (JvmParameter & MaskBit)[] {
  return valueParametersOf(call)
    .filter((_, position) => call.defaulted.includes(position))
    .map((parameter) => ({ ...parameter, ...maskBitOf(call.dispatcher.member, parameter) }));
}

function masksOf(call: DefaultCall): number[] {
  const omitted = omittedOf(call);
  return call.dispatcher.member.parameters
    .filter(({ role }) => role === "mask")
    .map((_, i) => omitted.filter(({ mask }) => mask === i).reduce((sum, { value }) => sum | value, 0));
}

function argumentsOf(call: DefaultCall, file: SourceFile): string[] {
  const { parameters } = call.dispatcher.member;
  const [values, masks] = [valueParametersOf(call), masksOf(call)];
  const written = call.receiver ? abridged(file, call.receiver.span) : "this";
  const isExtension = parameters.some(({ role }) => role === "receiver");
  return parameters.map((parameter) => {
    const position = values.indexOf(parameter);
    switch (parameter.role) {
      case "value":
        return call.defaulted.includes(position)
          ? zeroOf(parameter.type)
          : given(call.bound[position] ?? [], parameter, file);
      case "instance":
        return singletonOf(call) ?? (isExtension ? "this" : written);
      case "receiver":
      case "outer":
        return written;
      case "mask":
        return String(masks.shift());
      case "marker":
        return "null";
      case "context":
      case "continuation":
      case "enum":
        return parameter.name;
    }
  });
}

function singletonOf({ dispatcher: { owner } }: DefaultCall): string | undefined {
  const declaration = owner.symbol?.declaration;
  if (declaration?.classKind !== "object") return undefined;
  return sourceName(owner) + (hasModifier(declaration, "companion") ? "" : ".INSTANCE");
}

/** An unknown class may be a value class that wraps a number. */
function zeroOf({ descriptor, source }: JvmType): string {
  return descriptor === null && !source?.nullable ? "/* 0 or null */" : (ZEROS[descriptor ?? ""] ?? "null");
}

function given(bound: readonly Argument[], { vararg, type }: JvmParameter, file: SourceFile): string {
  const [first] = bound;
  const isWholeArray = bound.length === 1 && (first?.spread === true || first?.name !== undefined);
  if (first && (!vararg || isWholeArray)) return abridged(file, first.value.span);
  return `new ${typeName(type)} {${bound.map(({ value, spread }) => (spread ? "*" : "") + abridged(file, value.span)).join(", ")}}`;
}

/** Cut so that no quote or bracket is left open. */
function abridged(file: SourceFile, span: Span): string {
  const text = file.slice(span).replace(/\s*[\r\n]\s*/g, " ");
  if (text.length <= MAX_CODE_LENGTH && !text.includes("//", text.lastIndexOf('"'))) return text;
  if (text.startsWith("{")) return "{ … }";
  return text.startsWith('"') ? '"…"' : `${/^[\w.]{0,30}/.exec(text)?.[0] ?? ""}…`;
}

function maskSentence(call: DefaultCall): string {
  const masks = masksOf(call);
  const omitted = `The call omits ${counted(call.defaulted.length, "argument")}`;
  if (masks.length > 1)
    return `${omitted}. Each ${PARAMETERS_PER_MASK} parameters share a mask, so the masks are ${masks.join(", ")}:`;
  const bits = omittedOf(call).map(({ value }) => value);
  const sum = bits.length > 1 && bits.length <= MAX_LISTED ? ` = ${bits.join(" + ")}` : "";
  return `${omitted}, so the mask is ${masks.join()}${sum}:`;
}

function omittedItems(call: DefaultCall): string[] {
  const { symbol } = call.dispatcher.member;
  const items = omittedOf(call).map(({ name, declaration, value, bit }) => {
    const fallback = declaration?.defaultValue && code(abridged(symbol.file, declaration.defaultValue));
    const outcome = symbol.kind === "class" ? "keeps its value" : `gets its default${fallback ? `, ${fallback}` : ""}`;
    return `${code(name)} adds ${value} (bit ${bit}) and ${outcome}`;
  });
  return items.length > MAX_LISTED
    ? [...items.slice(0, MAX_LISTED - 1), `and ${items.length - MAX_LISTED + 1} more`]
    : items;
}

function closingSentence({ dispatcher: { member } }: DefaultCall): string {
  const subject = member.kind === "constructor" ? "constructor" : code(member.name);
  const isInline = member.symbol.kind === "function" && hasModifier(member.symbol.declaration, "inline");
  const inlined = isInline ? " The function is `inline`, so that code is copied here and not called." : "";
  return (
    "Each parameter has a bit, counted from 0. An omitted one is passed as zero or null, which the synthetic " +
    `${subject} replaces.${inlined}`
  );
}
