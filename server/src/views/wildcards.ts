/** The wildcards that a member has and its source does not show, in words. */
import {
  genericTypeOf,
  hiddenWildcardsOf,
  javaGenericName,
  type HiddenWildcard,
  type JvmMember,
  type JvmParameter,
} from "../jvm";
import { listed } from "../prose";
import { code } from "./markdown";

interface Site extends HiddenWildcard {
  member: JvmMember;
  parameter?: JvmParameter;
}

/** That of every `Continuation` goes without saying. */
export function hiddenWildcardsIn(member: JvmMember): Site[] {
  const written = member.parameters.filter(({ role }) => role !== "continuation" && role !== "instance");
  return [undefined, ...written].flatMap((parameter) =>
    hiddenWildcardsOf(member, parameter).map((found) => ({ ...found, member, parameter })),
  );
}

/** One sentence for them all. */
export function wildcardNote(members: readonly JvmMember[]): string | undefined {
  const sites = members.flatMap(hiddenWildcardsIn).filter(({ wildcard }) => wildcard !== "unknown");
  const [first] = sites;
  if (!first) return undefined;
  const types = new Set(sites.map(({ member, parameter }) => code(javaGenericName(genericTypeOf(member, parameter)))));
  const places = new Set(sites.map(placeOf));
  const subject = `Java and reflection see ${listed([...types], 1)} on ${listed([...places], 2)}`;
  return `${subject}: Kotlin adds ${sites.length > types.size * places.size ? "wildcards" : "a wildcard"} ${causeOf(first)}.`;
}

function placeOf({ member, parameter }: Site): string {
  if (member.kind === "field") return "the field";
  if (member.origin === "setter" || member.origin === "getter") return `the ${member.origin}`;
  if (!parameter) return "the result";
  return parameter.role === "receiver" ? "the receiver" : code(parameter.name);
}

function causeOf({ wildcard, argument }: Site): string {
  if (wildcard === "super") return "for an `in` type parameter";
  const name = argument.kind === "class" ? argument.qualifiedName.split(".").at(-1) : undefined;
  return `for an \`out\` type parameter${name ? `, here filled by ${code(name)}` : ""}`;
}
