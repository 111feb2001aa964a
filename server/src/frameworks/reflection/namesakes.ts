/** What does exist under the name that a lookup gives, and how to say so. */
import { jvmClassOf, type JvmMember, type OwnedMember } from "../../jvm";
import { lineageOf } from "../../jvm/classes/inheritance";
import { companionOf } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { ownedMembersOf, type Lookup } from "./lookups";

/** The members that come from a declaration of that name: in the class, its supertypes, its companion or its outer class. */
export function namesakesOf({ owner, kind, name }: Pick<Lookup, "owner" | "kind" | "name">): OwnedMember[] {
  if (kind === "constructor") return ownedMembersOf(owner).filter(({ member }) => member.kind === kind);
  const stem = stemOf(name);
  const isNamesake = ({ symbol, name: own, origin }: JvmMember) =>
    own === name ||
    (origin !== "annotations-holder" &&
      origin !== "data-class" &&
      symbol.kind !== "class" &&
      stemOf(symbol.name) === stem);
  const { symbol } = owner;
  const companion = symbol && companionOf(symbol);
  const outer = symbol?.owner && hasModifier(symbol.declaration, "companion") ? jvmClassOf(symbol.owner) : undefined;
  return [
    ...[...lineageOf(owner), ...(companion ? [jvmClassOf(companion)] : [])].flatMap(ownedMembersOf),
    ...(outer ? ownedMembersOf(outer).filter(({ member }) => member.symbol.owner === symbol) : []),
  ].filter(({ member }) => member.kind !== "constructor" && isNamesake(member));
}

/** `active` for `isActive`, `getIsActive`, `setActive` and `active$delegate`. */
function stemOf(name: string): string {
  return name
    .replace(/(?<=.)[-$].*/, "")
    .replace(/^(get|set)(?=\p{Lu})/u, "")
    .replace(/^[iI]s(?=\p{Lu})/u, "")
    .replace(/^./, (initial) => initial.toLowerCase());
}
