/** Calls such as `getDeclaredField("x")` on a class of the workspace, and what they find in the JVM model. */
import type { JvmClass, JvmMember, JvmType, OwnedMember } from "../../jvm";
import { lineageOf } from "../../jvm/classes/inheritance";
import type { Site } from "../../resolve/code-walk";
import type { Argument } from "../../syntax/expressions";
import type { Span } from "../../syntax/span";
import { classAt, stringAt } from "./classes";
import { accessAt, originOf } from "./origins";
import { fileAt, nameOf, partOf } from "./sites";

/** A `declared` lookup sees the class's own members of any visibility; the others see public ones, inherited or not. */
const LOOKUP_METHODS = new Map<string, Pick<Lookup, "kind" | "declared">>([
  ["getField", { kind: "field", declared: false }],
  ["getDeclaredField", { kind: "field", declared: true }],
  ["getMethod", { kind: "method", declared: false }],
  ["getDeclaredMethod", { kind: "method", declared: true }],
  ["getConstructor", { kind: "constructor", declared: false }],
  ["getDeclaredConstructor", { kind: "constructor", declared: true }],
]);

export const LOOKUP_NAMES = [...LOOKUP_METHODS.keys()];

export interface Lookup {
  site: Site;
  /** Where `getField` or its kin is written. */
  methodSpan: Span;
  kind: JvmMember["kind"];
  declared: boolean;
  receiver: Site;
  owner: JvmClass;
  /** `<init>` for a constructor. */
  name: string;
  nameArgument?: Argument;
  /** Absent where even their number is unknown. */
  parameters?: { site: Site; type?: JvmType }[];
}

export function lookupAt(site: Site): Lookup | undefined {
  const method = LOOKUP_METHODS.get(nameOf(site.expression) ?? "");
  const { nameSpan: methodSpan, receiver, arguments: given } = (method && accessAt(site)) ?? {};
  const target = receiver && classAt(receiver);
  if (!method || !methodSpan || !receiver || !given || target?.api !== "java" || !target.model) return undefined;
  if (!involvesKotlin(site, target.model)) return undefined;
  const [nameArgument] = method.kind === "constructor" ? [] : given;
  const name = method.kind === "constructor" ? "<init>" : nameArgument && stringAt(partOf(site, nameArgument.value));
  if (name === undefined) return undefined;
  const parameters = parametersIn(given.slice(nameArgument ? 1 : 0), site);
  return { site, methodSpan, ...method, receiver, owner: target.model, name, nameArgument, parameters };
}

/** Java code that reflects on Java code is a Java tool's business. */
export function involvesKotlin(site: Site, owner: JvmClass): boolean {
  return fileAt(site).language === "kotlin" || owner.file.language === "kotlin";
}

/** What the lookup may return. Where a type is unknown there can be several. */
export function matchesOf(lookup: Lookup): OwnedMember[] {
  return visibleTo(lookup).filter(({ member }) => member.name === lookup.name && takesParameters(member, lookup));
}

export function visibleTo({ owner, kind, declared }: Pick<Lookup, "owner" | "kind" | "declared">): OwnedMember[] {
  return (declared || kind === "constructor" ? [owner] : lineageOf(owner))
    .flatMap(ownedMembersOf)
    .filter(({ member }) => member.kind === kind && (declared || member.modifiers.includes("public")));
}

export function ownedMembersOf(owner: JvmClass): OwnedMember[] {
  return owner.members.map((member) => ({ owner, member }));
}

export function takesParameters(member: JvmMember, { parameters }: Lookup): boolean {
  if (!parameters) return true;
  return (
    member.parameters.length === parameters.length &&
    member.parameters.every(({ type }, i) => mayBeSame(type, parameters[i]?.type))
  );
}

export function mayBeSame(declared: JvmType, given: JvmType | undefined): boolean {
  if (!given?.descriptor || !declared.descriptor || declared.descriptor === given.descriptor) return true;
  const isWorkspaces = ({ source }: JvmType) => source?.kind === "class" && source.symbol !== undefined;
  return (isOpaque(declared) && !isWorkspaces(given)) || (isOpaque(given) && !isWorkspaces(declared));
}

/** A third party's type may be an alias or a value class, and so erase to anything. */
export function isOpaque({ descriptor, source }: JvmType): boolean {
  if (source?.kind === "class" && source.symbol) return false;
  return descriptor === null || (source !== undefined && /^\[*L(?!(javax?|kotlin|android)\/)/.test(descriptor));
}

function parametersIn(given: readonly Argument[], site: Site): Lookup["parameters"] {
  const parameter = (each: Site) => {
    const value = classAt(each);
    return { site: each, type: value?.api === "java" ? value.type : undefined };
  };
  const parameters = given.map(({ value }) => parameter(partOf(site, value)));
  const [first] = parameters;
  // Java passes an array of types as it stands, and Kotlin with `*`.
  const mayBeArray =
    fileAt(site).language === "java" ? given.length === 1 && !first?.type : given.some(({ spread }) => spread);
  if (!first || !mayBeArray) return parameters;
  return given.length === 1 ? elementsAt(first.site)?.map(parameter) : undefined;
}

/** The elements of an array or a list that is written out. */
export function elementsAt(site: Site): Site[] | undefined {
  const origin = originOf(site);
  const { expression } = origin;
  if (expression.kind === "array") return expression.elements.map((element) => partOf(origin, element));
  const isListed =
    expression.kind === "call" &&
    /^(arrayOf|listOf|setOf|asList)$/.test(nameOf(expression) ?? "") &&
    expression.arguments.length > 0;
  return isListed && !expression.arguments.some(({ spread }) => spread)
    ? expression.arguments.map(({ value }) => partOf(origin, value))
    : undefined;
}
