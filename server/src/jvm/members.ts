/** Builds members, and derives one from another, keeping each descriptor in step with its types. */
import type { DeclarationSymbol, Visibility } from "../store/symbols";
import type { JvmMember, JvmModifier, JvmParameter, JvmType, MemberOrigin } from "./model";

export const VOID: JvmType = { descriptor: "V" };
export const INT: JvmType = { descriptor: "I" };
export const BOOLEAN: JvmType = { descriptor: "Z" };
export const OBJECT = objectType("java.lang.Object");
export const STRING = objectType("java.lang.String");

export function objectType(binaryName: string): JvmType {
  return { descriptor: `L${binaryName.replaceAll(".", "/")};` };
}

export function arrayType({ descriptor }: JvmType): JvmType {
  return { descriptor: descriptor && `[${descriptor}` };
}

/** Where a member goes, seen from its declaration. */
export type Host =
  /** The declaring class, or the file's facade. */
  | "own"
  /** The class around a companion. */
  | "outer"
  /** The class's companion, written or generated. */
  | "companion"
  | "default-impls";

export interface Placed {
  host: Host;
  member: JvmMember;
}

export function placeIn(host: Host, members: readonly JvmMember[]): Placed[] {
  return members.map((member) => ({ host, member }));
}

export function hostedBy(host: Host, placed: readonly Placed[]): JvmMember[] {
  return placed.filter((each) => each.host === host).map(({ member }) => member);
}

type MemberSpec = Pick<JvmMember, "name" | "type" | "modifiers" | "origin" | "symbol"> &
  Partial<Omit<JvmMember, "descriptor">>;

export function method(spec: MemberSpec): JvmMember {
  return complete({ kind: "method", ...spec });
}

export function field(spec: MemberSpec): JvmMember {
  return complete({ kind: "field", ...spec });
}

export function constructor(
  symbol: DeclarationSymbol,
  origin: MemberOrigin,
  modifiers: JvmModifier[],
  parameters: JvmParameter[],
): JvmMember {
  return complete({ kind: "constructor", name: "<init>", type: VOID, symbol, origin, modifiers, parameters });
}

export function derive(member: JvmMember, changes: Partial<Omit<JvmMember, "descriptor">>): JvmMember {
  return complete({ ...member, ...changes });
}

export function parameter(role: JvmParameter["role"], name: string, type: JvmType): JvmParameter {
  return { role, name, type, annotations: [] };
}

/** The last parameter of a constructor that only Kotlin calls. */
export const CONSTRUCTOR_MARKER = parameter(
  "marker",
  "$marker",
  objectType("kotlin.jvm.internal.DefaultConstructorMarker"),
);

export function withoutAnnotations(parameters: readonly JvmParameter[]): JvmParameter[] {
  return parameters.map((each) => ({ ...each, annotations: [] }));
}

/** The access flag of a visibility: `internal` is public, and package access has none. */
export function accessOf(visibility: Visibility): JvmModifier[] {
  if (visibility === "package") return [];
  return [visibility === "internal" ? "public" : visibility];
}

export function flagIf(condition: boolean, modifier: JvmModifier): JvmModifier[] {
  return condition ? [modifier] : [];
}

export function without(modifiers: readonly JvmModifier[], ...dropped: JvmModifier[]): JvmModifier[] {
  return modifiers.filter((modifier) => !dropped.includes(modifier));
}

const MODIFIER_ORDER: JvmModifier[] = ["public", "protected", "private", "static", "final", "abstract", "synthetic"];

export function inOrder(modifiers: readonly JvmModifier[]): JvmModifier[] {
  return MODIFIER_ORDER.filter((modifier) => modifiers.includes(modifier));
}

function complete(spec: MemberSpec & Pick<JvmMember, "kind">): JvmMember {
  const {
    kind,
    name,
    type,
    origin,
    symbol,
    accessAssumed,
    basis,
    parameters = [],
    annotations = [],
    nameKnown = true,
  } = spec;
  const parts = parameters.map((each) => each.type.descriptor);
  const known = type.descriptor !== null && !parts.includes(null);
  const descriptor = !known ? null : kind === "field" ? type.descriptor : `(${parts.join("")})${type.descriptor}`;
  const modifiers = inOrder(spec.modifiers);
  // One literal gives all members one shape, where a spread is slow to make and to read.
  return {
    kind,
    name,
    nameKnown,
    descriptor,
    parameters,
    type,
    modifiers,
    accessAssumed,
    annotations,
    origin,
    symbol,
    basis,
  };
}
