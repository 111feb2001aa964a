import { openingFix } from "../../fixes/reflection/make-accessible";
import { kotlinVisibilityOf, thrownFor, usesByCause, type Use } from "../../frameworks/reflection/forbidden-uses";
import { LOOKUP_NAMES } from "../../frameworks/reflection/lookups";
import { mayListMembers, mayReflectOnReference, type Reflected } from "../../frameworks/reflection/members";
import { fileAt, mentionsAny } from "../../frameworks/reflection/sites";
import type { SourceFile } from "../../store/files";
import type { Rule, RuleFinding } from "../rule";
import { declaredAt, shownName } from "../wording";

/** The other lookups return only public members. */
const DECLARED_LOOKUPS = LOOKUP_NAMES.filter((name) => name.startsWith("getDeclared"));

export const reflectPrivateAccess: Rule = {
  id: "reflect-private-access",
  summary: "A private property is read by reflection without being made accessible",
  concerns,
  check: (file) => (concerns(file) ? usesByCause(file).map(findingOf) : []),
  traces: [
    {
      pattern:
        /IllegalAccessException: [Cc]lass \S+ can ?not access a member of class \S+ .*with modifiers "(private|protected)/,
      cause:
        "The member is private in the class file, as the field behind even a public Kotlin property is, and it was not made accessible.",
    },
  ],
};

function concerns(file: SourceFile): boolean {
  return mentionsAny(file, DECLARED_LOOKUPS) || mayListMembers(file) || mayReflectOnReference(file);
}

function findingOf(uses: [Use, ...Use[]]): RuleFinding {
  const [{ span, member, receiver, writes }] = uses;
  const opening = fileAt(receiver).language === "java" ? "Call `setAccessible(true)`" : "Set `isAccessible = true`";
  const owner = member.api === "java" ? ` ${member.owner.name}` : "";
  return {
    severity: "error",
    span,
    message:
      `This use of ${shownName(member.symbol)} throws \`${thrownFor(member)}\`. ${describe(member, writes)} ` +
      `The exception says "cannot access a member of class${owner}". ` +
      `${opening} on it first.`,
    related: [declaredAt(member.symbol)],
    fixes: () => openingFix(uses),
  };
}

function describe(reflected: Reflected, writes: boolean): string {
  const { symbol } = reflected;
  const name = shownName(symbol);
  if (reflected.api === "kotlin") {
    const subject = writes
      ? `The setter of ${name}`
      : symbol.kind === "constructor"
        ? `The constructor of ${name}`
        : name;
    return `${subject} is ${kotlinVisibilityOf(reflected, writes)}, and Kotlin's reflection does not open it by itself.`;
  }
  const { kind } = reflected.member;
  if (kind === "constructor") return `This constructor of ${name} is private in the class file.`;
  const isGenerated = symbol.kind === "property" && symbol.file.language === "kotlin" && kind === "field";
  return isGenerated
    ? `The compiler stores ${name} in a private field${reflected.name === symbol.name ? "" : `, \`${reflected.name}\``}.`
    : `The ${kind} \`${reflected.name}\` is private.`;
}
