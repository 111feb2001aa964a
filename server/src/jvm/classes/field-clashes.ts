import { groupBy } from "../../group-by";
import { derive } from "../members";
import type { JvmMember } from "../model";

/** A companion's field can meet a namesake in the class that it moves to. The one that Java cannot use gets `$1`. */
export function withDistinctFieldNames(members: readonly JvmMember[]): JvmMember[] {
  const rank = ({ modifiers }: JvmMember) =>
    2 * Number(!modifiers.includes("private")) + Number(modifiers.includes("static"));
  const fields = groupBy(
    members.filter(({ kind }) => kind === "field"),
    ({ name }) => name,
  );
  return members.map((member) => {
    if (member.kind !== "field" || !member.modifiers.includes("private")) return member;
    const yields = fields.get(member.name)?.some((other) => rank(other) > rank(member));
    return yields ? derive(member, { name: `${member.name}$1` }) : member;
  });
}
