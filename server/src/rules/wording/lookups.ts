import { takesParameters, type Lookup } from "../../frameworks/reflection/lookups";
import {
  isValueClass,
  javaTypeName,
  jvmMembersOf,
  nameInPackage,
  type JvmClass,
  type JvmMember,
  type JvmType,
  type OwnedMember,
} from "../../jvm";
import { isSynthetic } from "../../jvm/classes/inheritance";
import { PRIMITIVES } from "../../jvm/types/mapped-types";
import { shortSignature } from "../../jvm/types/signatures-in-prose";
import type { PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";

export function describeWanted(lookup: Lookup, namesakes: OwnedMember[]): string {
  const { kind, declared, name, parameters } = lookup;
  const hidden = namesakes.find(
    ({ member }) => member.kind === kind && member.name === name && takesParameters(member, lookup),
  );
  const isPrivate = hidden && !declared && !hidden.member.modifiers.includes("public");
  const types = parameters?.map(({ type }) => (type ? javaTypeName(type) : "…")).join(", ") ?? "…";
  const signature = kind === "field" ? name : `${kind === "method" ? name : ""}(${types})`;
  return `${isPrivate ? "public " : ""}${kind} \`${signature}\`${hidden && declared ? " of its own" : ""}`;
}

export function exceptionText({ kind, owner, name, parameters }: Lookup): string {
  if (kind === "field") return name;
  return `${owner.name}.${name}(${parameters?.map(({ type }) => runtimeName(type)).join(",") ?? "…"})`;
}

/** As `Class.getName` has it. */
function runtimeName(type: JvmType | undefined): string {
  if (!type?.descriptor) return "…";
  const { descriptor } = type;
  const primitive = [...PRIMITIVES.values()].find((each) => each.descriptor === descriptor);
  return primitive?.keyword ?? descriptor.replace(/^L(.*);$/, "$1").replaceAll("/", ".");
}

/** More overloads than these would bury the point. */
const MAX_SIGNATURES_SHOWN = 4;

/** A clause, or nothing where there is no namesake. */
export function describeNamesakes(lookup: Lookup, namesakes: OwnedMember[]): string {
  const { owner, kind, name } = lookup;
  const nearest = namesakes.find(({ member }) => member.kind === kind && member.name === name) ?? namesakes[0];
  if (!nearest) return "";
  const { symbol } = nearest.member;
  if (symbol.kind === "property" && symbol.file.language === "kotlin") return describeProperty(symbol, owner);
  const siblings = namesakes.filter(({ member }) => member.kind === nearest.member.kind);
  const written = siblings.filter(({ member }) => !isSynthetic(member));
  const shown = (written.length > 0 ? written : siblings).slice(0, MAX_SIGNATURES_SHOWN);
  const reason = reasonFor(lookup, nearest);
  return `${reason && `${reason}, so `}there is only ${shown.map((each) => placed(each, owner)).join(" and ")}`;
}

export function describeProperty(property: PropertySymbol, from: JvmClass): string {
  const members = jvmMembersOf(property);
  const find = (origin: JvmMember["origin"]) => members.find(({ member }) => member.origin === origin);
  const [delegate, field, getter, setter] = [
    find("delegate-field"),
    find("backing-field"),
    find("getter"),
    find("setter"),
  ];
  const where = (stored: OwnedMember) => `\`${stored.member.name}\`${ownerOf(stored, from)}`;
  const storage = delegate
    ? `the delegated property is stored in ${where(delegate)}`
    : field
      ? `the property is stored in the ${accessOf(field.member)} field ${where(field)}`
      : "the property has no backing field";
  if (!getter) return `${storage}, and has no getter`;
  const written = setter ? ` and written by ${placed(setter, getter.owner)}` : "";
  return `${storage}, and ${(delegate ?? field) ? "" : "is "}read by ${placed(getter, from)}${written}`;
}

function reasonFor({ owner, name, parameters }: Lookup, { owner: home, member }: OwnedMember): string {
  const { symbol } = member;
  if (symbol.file.language === "java") return "";
  if (home !== owner && home.symbol?.owner === owner.symbol) return "it is the companion's and has no `@JvmStatic`";
  const takesValueClass = member.parameters.some(({ type }) => {
    const declared = classOf(type.source);
    return declared !== undefined && isValueClass(declared);
  });
  if (member.name.includes("-")) return "a value class in the signature adds a hash to the name";
  if (takesValueClass) return "a value class is passed as the value that it wraps";
  if (member.name !== name && hasModifier(symbol.declaration, "internal"))
    return "`internal` adds the module to the name";
  if (!parameters || parameters.length >= member.parameters.length) return "";
  if (member.parameters.at(-1)?.role === "continuation") return "`suspend` adds a parameter";
  if (member.parameters[0]?.role === "outer") return "an inner class takes its outer instance first";
  if (member.parameters[0]?.role === "receiver") return "an extension takes its receiver first";
  return member.parameters.some(({ declaration }) => declaration?.defaultValue)
    ? "default arguments add no overloads"
    : "";
}

function placed(owned: OwnedMember, from: JvmClass): string {
  const access = accessOf(owned.member);
  return `${access === "public" ? "" : `the ${access} `}\`${shortSignature(owned.member)}\`${ownerOf(owned, from)}`;
}

function ownerOf({ owner }: OwnedMember, from: JvmClass): string {
  return owner.name === from.name ? "" : ` of \`${nameInPackage(owner)}\``;
}

function accessOf({ modifiers }: JvmMember): string {
  return modifiers.find((each) => each === "public" || each === "protected" || each === "private") ?? "package-private";
}
