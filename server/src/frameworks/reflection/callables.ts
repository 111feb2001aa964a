/** Kotlin reflection's view of the workspace: what a `KClass` lists, and what a `::reference` names. */
import type { Site } from "../../resolve/code-walk";
import { findLocal } from "../../resolve/environment";
import { ancestorsOf, hasLibraryAncestor, overriddenBy } from "../../resolve/hierarchy";
import { membersNamed, staticScopesOf, symbolsNamed } from "../../resolve/members";
import { resolveTypeName } from "../../resolve/names";
import { denotedClass } from "../../resolve/typing";
import { defaultsSourceOf } from "../../resolve/typing/calls";
import {
  membersOf,
  primaryConstructorOf,
  type CallableSymbol,
  type ClassSymbol,
  type FunctionSymbol,
  type PropertySymbol,
} from "../../store/symbols";
import { classOf } from "../../store/types";
import type { Argument, ExpressionOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import { workspaceClassAt } from "./classes";
import { partOf } from "./sites";

/** A `KCallable`. */
export interface KotlinMember {
  api: "kotlin";
  name: string;
  /** For a data class's `copy`, the primary constructor. */
  symbol: CallableSymbol | PropertySymbol;
  /** How many of its parameters come before those written: the instance, and an extension's receiver. */
  receivers: number;
  isCopy?: boolean;
}

type Member = FunctionSymbol | PropertySymbol;

const ALL = ["function", "property"] as const;

/** The properties of `KClass` that list members. Member extensions are left out of all of them. */
const MEMBER_LISTS = new Map<string, { kinds: readonly Member["kind"][]; declared: boolean }>([
  ["members", { kinds: ALL, declared: false }],
  ["declaredMembers", { kinds: ALL, declared: true }],
  ["memberProperties", { kinds: ["property"], declared: false }],
  ["declaredMemberProperties", { kinds: ["property"], declared: true }],
  ["functions", { kinds: ["function"], declared: false }],
  ["memberFunctions", { kinds: ["function"], declared: false }],
  ["declaredFunctions", { kinds: ["function"], declared: true }],
  ["declaredMemberFunctions", { kinds: ["function"], declared: true }],
]);

export const KOTLIN_LISTS = [...MEMBER_LISTS.keys(), "constructors", "primaryConstructor"];

/** `complete` is false where the class has more than the workspace shows, such as `toString`. */
export function listedBy(list: string, owner: ClassSymbol): { members: KotlinMember[]; complete: boolean } | undefined {
  if (owner.file.language === "java") return undefined;
  if (list === "constructors") return { members: constructorsOf(owner), complete: true };
  if (list === "primaryConstructor") {
    const primary = primaryConstructorOf(owner);
    return { members: constructorsOf(owner).filter(({ symbol }) => symbol === primary), complete: true };
  }
  const { kinds, declared } = MEMBER_LISTS.get(list) ?? {};
  if (!kinds) return undefined;
  const own = [...membersOf(owner, "function"), ...membersOf(owner, "property")];
  const members = withoutOverridden([...own, ...(declared ? [] : inheritedBy(owner))])
    .filter(({ kind, declaration }) => kinds.includes(kind) && !declaration.receiver)
    .map((symbol) => kotlinMember(symbol, 1));
  const listsFunctions = kinds.includes("function");
  return {
    members: [...members, ...(listsFunctions ? copyOf(owner, 1) : [])],
    complete: listsFunctions ? declared === true && !isData(owner) : declared === true || !hasLibraryAncestor(owner),
  };
}

/** Undefined where the name is overloaded, since then only the expected type tells. */
export function referencedBy(reference: ExpressionOf<"reference">, site: Site): KotlinMember | undefined {
  const [only, ...others] = candidatesOf(reference, site);
  return others.length === 0 && only?.symbol.file.language === "kotlin" ? only : undefined;
}

export interface KotlinParameter {
  name: string;
  optional: boolean;
}

/** As `KCallable.parameters` lists them. */
export function parametersOf({ symbol, receivers, isCopy }: KotlinMember): KotlinParameter[] {
  const written = symbol.kind === "property" ? [] : defaultsSourceOf(symbol).declaration.parameters;
  return [
    ...Array.from({ length: receivers }, () => ({ name: "this", optional: false })),
    ...written.map(({ name, defaultValue }) => ({ name, optional: isCopy === true || defaultValue !== undefined })),
  ];
}

function candidatesOf({ receiver, name }: ExpressionOf<"reference">, site: Site): KotlinMember[] {
  const { environment } = site;
  const visible = (symbolsNamed(name, environment.scope)[0] ?? []).map(({ symbol }) => symbol);
  if (!receiver) {
    if (findLocal(environment, name)) return [];
    const constructed = classOf(resolveTypeName([name], environment.scope));
    const plain = withoutOverridden(visible).map((symbol) => kotlinMember(symbol, 0));
    // An inner class's constructor is bound to `this` here.
    return [...plain, ...(constructed ? constructorsOf(constructed) : []).map((each) => ({ ...each, receivers: 0 }))];
  }
  const named = denotedClass(receiver, environment);
  const owner = named ? classOf(named) : workspaceClassAt(partOf(site, receiver));
  if (!owner) return [];
  const receivers = named && owner.declaration.classKind !== "object" ? 1 : 0;
  const memberOf = (each: ClassSymbol, count: number) =>
    withoutOverridden(membersNamed(each, name).map(({ symbol }) => symbol)).map((symbol) =>
      kotlinMember(symbol, count),
    );
  const groups = [
    [...memberOf(owner, receivers), ...(name === "copy" ? copyOf(owner, receivers) : [])],
    named ? membersOf(owner, "class").flatMap((nested) => (nested.name === name ? constructorsOf(nested) : [])) : [],
    named ? staticScopesOf(owner).flatMap((each) => memberOf(each, 0)) : [],
    // A library supertype may have a member of the name, which would win.
    hasLibraryAncestor(owner)
      ? []
      : visible.filter(({ declaration }) => declaration.receiver).map((symbol) => kotlinMember(symbol, receivers)),
  ];
  return groups.find((group) => group.length > 0) ?? [];
}

function kotlinMember(symbol: Member, receivers: number): KotlinMember {
  return { api: "kotlin", name: symbol.name, symbol, receivers };
}

function constructorsOf(owner: ClassSymbol): KotlinMember[] {
  const receivers = Number(hasModifier(owner.declaration, "inner"));
  return membersOf(owner, "constructor").map((symbol) => ({ api: "kotlin", name: "<init>", symbol, receivers }));
}

function copyOf(owner: ClassSymbol, receivers: number): KotlinMember[] {
  const symbol = isData(owner) ? primaryConstructorOf(owner) : undefined;
  return symbol ? [{ api: "kotlin", name: "copy", symbol, receivers, isCopy: true }] : [];
}

function isData({ declaration }: ClassSymbol): boolean {
  return hasModifier(declaration, "data");
}

function inheritedBy(owner: ClassSymbol): Member[] {
  return ancestorsOf(owner)
    .flatMap((type) => classOf(type) ?? [])
    .filter(({ file }) => file.language === "kotlin")
    .flatMap((each) => [...membersOf(each, "function"), ...membersOf(each, "property")])
    .filter(({ declaration }) => !hasModifier(declaration, "private"));
}

function withoutOverridden(members: Member[]): Member[] {
  const overridden = new Set(members.flatMap((member) => overriddenBy(member).map(({ symbol }) => symbol)));
  return members.filter((member) => !overridden.has(member));
}

export interface Call {
  site: Site;
  name: string;
  nameSpan: Span;
  receiver: Site;
  given: Argument[];
}
