/** The methods that a class gets from its interfaces: forwarders to `by` delegates and to `DefaultImpls`. */
import { groupBy } from "../../group-by";
import { environmentOf } from "../../resolve/environment";
import {
  ancestorsOf,
  haveSameSignature,
  isSubclass,
  substitutionOf,
  superclassOf,
  supertypesOf,
} from "../../resolve/hierarchy";
import { collectionNameOf } from "../../resolve/libraries/standard-interfaces";
import type { Candidate } from "../../resolve/members";
import { resolveType } from "../../resolve/names";
import { declaredNamed } from "../../resolve/namesakes";
import { typeOf } from "../../resolve/typing";
import { membersOf, type ClassSymbol, type DeclarationSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf, substitute, typeArgumentsOf, type Type } from "../../store/types";
import { hasModifier, type Supertype } from "../../syntax/records";
import { methodOf } from "../callables/methods";
import { unboxedMethodOf } from "../callables/routine-placement";
import { compilerHas } from "../compiler";
import { modalityOf } from "../declarations/modality";
import { routinesOf, specialise, type Routine } from "../declarations/routines";
import { derive, field, placeIn, type Placed } from "../members";
import type { JvmMember, MemberOrigin } from "../model";
import { erase } from "../types/erasure";
import { isValueClass } from "../types/value-classes";
import { inDefaultImpls, interfaceModeOf, memberModeOf } from "./interfaces";
import { standardMembersIn } from "./standard-supertypes";

export function inheritedMembersOf(symbol: ClassSymbol): Placed[] {
  if (symbol.declaration.supertypes.length === 0) return [];
  const inherited = unoverriddenMembersOf(symbol);
  if (symbol.declaration.classKind === "interface") {
    const forwarders = inherited.filter((each) => needsForwarder(each, symbol)).flatMap(routinesAsSeen);
    return placeIn(
      "default-impls",
      forwarders.map((routine) => derive(inDefaultImpls(methodOf(routine), symbol), { symbol })),
    );
  }
  const delegated = delegatedInterfacesOf(symbol);
  const superclass = classOf(superclassOf(symbol));
  const members = inherited.flatMap((each) => {
    const { owner } = each.symbol;
    if (!owner || owner.declaration.classKind !== "interface") return [];
    // A Java default method is never delegated.
    const isDelegated =
      delegated.some((type) => isSubclass(type, owner)) && !hasModifier(each.symbol.declaration, "default");
    if (isDelegated) return forwardersOf(each, symbol, "interface-delegation");
    const isSuperclassConcern = superclass !== undefined && isSubclass(superclass, owner);
    return !isSuperclassConcern && needsForwarder(each, symbol) ? forwardersOf(each, symbol, "default-impls") : [];
  });
  return placeIn("own", [...delegateFieldsOf(symbol), ...members, ...standardMembersIn(symbol, members)]);
}

function forwardersOf(inherited: Candidate, heir: ClassSymbol, origin: MemberOrigin): JvmMember[] {
  const isBridge = origin === "default-impls" && compilerHas(heir.file, "bridgeForwarders");
  return routinesAsSeen(inherited)
    .flatMap((routine) => [
      ...(isBridge ? [] : [methodOf(routine)]),
      ...(isValueClass(heir) ? [unboxedMethodOf(routine, heir)] : []),
    ])
    .map((member) => derive(member, { origin, symbol: heir }));
}

function routinesAsSeen({ symbol, substitution }: Candidate): Routine[] {
  return routinesOf(symbol).map((routine) => ({ ...specialise(routine, substitution), modality: "open" }));
}

function needsForwarder({ symbol }: Candidate, heir: ClassSymbol): boolean {
  const { owner, file } = symbol;
  if (!owner || file.language === "java" || modalityOf(symbol) === "abstract") return false;
  if (memberModeOf(symbol, owner) === "disable") return true;
  // With default methods, only `DefaultImpls` keeps forwarders that are more than bridges.
  return heir.declaration.classKind === "interface"
    ? interfaceModeOf(heir) === "enable"
    : interfaceModeOf(heir) === "enable" && compilerHas(heir.file, "bridgeForwarders");
}

/** Whether an abstract member of a workspace interface is left for subclasses to implement. */
export function leavesMembersAbstract(symbol: ClassSymbol): boolean {
  return unoverriddenMembersOf(symbol).some((each) => modalityOf(each.symbol) === "abstract");
}

/** Of each signature that the class inherits and does not declare, the member that wins. */
function unoverriddenMembersOf(symbol: ClassSymbol): Candidate[] {
  const inherited = ancestorsOf(symbol).flatMap((ancestor) => inheritableMembersOf(ancestor));
  const namesakes = groupBy(inherited, (each) => each.symbol.name);
  return [...namesakes].flatMap(([name, candidates]) => winnersAmong(candidates, declaredNamed(symbol, name)));
}

function winnersAmong(inherited: readonly Candidate[], declared: readonly DeclarationSymbol[]): Candidate[] {
  const own = declared
    .filter((member) => member.kind === "function" || member.kind === "property")
    .filter(({ declaration }) => hasModifier(declaration, "override"));
  const winners: Candidate[] = [];
  for (const candidate of inherited) {
    const { kind } = candidate.symbol;
    const isDeclared = own.some(
      (each) => each.kind === kind && haveSameSignature(each, candidate.symbol, candidate.substitution),
    );
    if (isDeclared) continue;
    const at = winners.findIndex((each) => haveSameErasure(each, candidate));
    const rival = winners[at];
    if (!rival) winners.push(candidate);
    else if (outranks(candidate, rival)) winners[at] = candidate;
  }
  return winners;
}

function inheritableMembersOf(ancestor: Type): Candidate[] {
  const substitution = substitutionOf(ancestor);
  return (classOf(ancestor)?.members ?? [])
    .filter((member) => member.kind === "function" || member.kind === "property")
    .filter(({ kind, file }) => kind === "function" || file.language === "kotlin")
    .filter(({ declaration }) => !hasModifier(declaration, "private") && !hasModifier(declaration, "static"))
    .map((symbol) => ({ symbol, substitution }));
}

function haveSameErasure(a: Candidate, b: Candidate): boolean {
  if (a.symbol.kind !== b.symbol.kind) return false;
  const erased = ({ symbol, substitution }: Candidate) =>
    routinesOf(symbol)[0]
      ?.parameters.map(({ type }) => erase(substitute(type, substitution)).descriptor)
      .join();
  return erased(a) === erased(b);
}

/** A subtype's member beats its supertype's, and otherwise one with a body beats one without. */
function outranks({ symbol }: Candidate, { symbol: rival }: Candidate): boolean {
  if (!symbol.owner || !rival.owner || isSubclass(rival.owner, symbol.owner)) return false;
  return (
    isSubclass(symbol.owner, rival.owner) || (modalityOf(rival) === "abstract" && modalityOf(symbol) !== "abstract")
  );
}

function delegatedInterfacesOf(symbol: ClassSymbol): ClassSymbol[] {
  return supertypesOf(symbol).flatMap((type, i) => (symbol.declaration.supertypes[i]?.delegate && classOf(type)) ?? []);
}

function delegateFieldsOf(symbol: ClassSymbol): JvmMember[] {
  const delegations = symbol.declaration.supertypes.filter((each) => each.delegate);
  return delegations.flatMap((supertype, i) => {
    if (!supertype.delegate || propertyDelegatedTo(supertype, symbol)) return [];
    const delegate = symbol.file.code(supertype.delegate);
    // A lambda takes its parameters from the type that is expected of it.
    const expected = resolveType(supertype.type, symbol);
    const type = erase(
      delegate.kind === "lambda" ? expected : completed(typeOf(delegate, environmentOf(symbol)), expected),
    );
    const modifiers: JvmMember["modifiers"] = ["private", "final", "synthetic"];
    return [field({ name: `$$delegate_${i}`, type, modifiers, origin: "interface-delegation", symbol })];
  });
}

/** The `ArrayList()` of `MutableList<Int> by ArrayList()` takes its arguments from the interface. */
function completed(type: Type, expected: Type): Type {
  const isOpen = type.kind === "class" && type.arguments.length === 0 && collectionNameOf(expected) !== undefined;
  return isOpen && /^(java\.util|kotlin\.collections)\./.test(type.qualifiedName)
    ? { ...type, arguments: typeArgumentsOf(expected) }
    : type;
}

/** A constructor `val` that serves as the delegate needs no second field. */
function propertyDelegatedTo({ delegate }: Supertype, symbol: ClassSymbol): PropertySymbol | undefined {
  const name = delegate && symbol.file.slice(delegate);
  return membersOf(symbol, "property").find((each) => each.parameter?.binding === "val" && each.name === name);
}
