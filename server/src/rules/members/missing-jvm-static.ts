import { addJvmField, addJvmStatic, keepJvmName, makeCompanion } from "../../fixes/members/static-members";
import { shareTestInstance } from "../../fixes/testing/share-instance";
import type { Offer } from "../../fixes/fix";
import type { StaticDemand, StaticFlaw } from "../../frameworks/common/member-demands";
import { STATIC_DEMANDS } from "../../frameworks/questions/member-demands";
import { jvmClassOf, jvmMembersOf, type JvmMember } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import type { SourceFile } from "../../store/files";
import { hasModifier } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";
import { declaredAt, related, shownName } from "../wording";

const CAUSE =
  "The framework looks for a static member of the class. A companion's members belong to the companion's own class, " +
  "unless `@JvmStatic` or `@JvmField` puts them there.";

export const missingJvmStatic: Rule = {
  id: "missing-jvm-static",
  summary: "A framework looks for a static member, and the Kotlin declaration is none",
  concerns: (file) => STATIC_DEMANDS.concerns(file),
  check(file) {
    // Several tests may name one factory.
    const unmet = new Map<StaticDemand["member"], RuleFinding>();
    for (const demand of STATIC_DEMANDS.madeIn(file)) {
      const flaw = unmet.has(demand.member) ? undefined : flawOf(demand);
      if (flaw) unmet.set(demand.member, finding(demand, flaw, file));
    }
    return unmet.values();
  },
  traces: [
    /Could not find factory method \[(?<member>[^\]]+)\] in class \[(?<class>[\w.$]+)\]/,
    /[Mm]ethod '[^'\n]*? (?<class>[\w.$]+)\.(?<member>[^(\n]+)\([^\n]*' must be static/,
    /Method (?<member>[^(\n]+)\(\) should be static/,
    /The @ClassRule '[^']+' must be static/,
    /No public static parameters method on class (?<class>[\w.$]+)/,
    /Parcelable protocol requires [^\n]*CREATOR[^\n]* on class (?<class>[\w.$]+)/,
  ].map((pattern) => ({ pattern, cause: CAUSE })),
};

function flawOf({ member, host, kind, name, acceptsInstance }: StaticDemand): StaticFlaw | undefined {
  const inHost =
    member.kind === "class"
      ? jvmClassOf(host).members.filter((each) => each.origin === "object-instance")
      : jvmMembersOf(member).flatMap((each) => (each.owner.symbol === host ? [each.member] : []));
  const isReachable = ({ kind: own, modifiers }: JvmMember) =>
    own === kind &&
    !modifiers.includes("synthetic") &&
    (kind === "method" || modifiers.includes("public")) &&
    (acceptsInstance === true || modifiers.includes("static"));
  const reachable = inHost.filter(isReachable);
  if (member.kind === "class") return reachable.some((each) => each.name === name) ? undefined : "renamed";
  if (reachable.length === 0) return member.owner === host ? "on-instance" : "in-companion";
  const isFound =
    name === undefined || hasAnnotation(member, "kotlin.jvm.JvmName") || reachable.some((each) => each.name === name);
  return isFound ? undefined : "renamed";
}

function finding(demand: StaticDemand, flaw: StaticFlaw, file: SourceFile): RuleFinding {
  const { framework, member, namedAt, instead } = demand;
  const thrown = demand.thrown[flaw];
  const harm = thrown
    ? `${framework} cannot use ${shownName(member)}, as ${flaw === "renamed" ? "it finds nothing of that name" : `it is no ${wanted(demand)}`}.`
    : `${framework} never calls ${shownName(member)}, as it is not static.`;
  const outcome = thrown
    ? `It fails with "${thrown}".`
    : `There is no error${instead ? `: ${framework} ${instead}` : ""}.`;
  const [why, wayOut, fixes] = remedyFor(demand, flaw);
  const isElsewhere = namedAt && member.file !== file;
  return {
    severity: thrown && demand.kind === "method" ? "error" : "warning",
    span: isElsewhere ? namedAt.span : member.declaration.nameSpan,
    message: [harm, why, outcome, wayOut].filter(Boolean).join(" "),
    related: namedAt && [isElsewhere ? declaredAt(member) : related(namedAt, "It is named here")],
    fixes,
  };
}

function wanted({ kind }: StaticDemand): string {
  return kind === "field" ? "public static field" : "static method";
}

function remedyFor(demand: StaticDemand, flaw: StaticFlaw): [why: string, wayOut: string, fixes: () => Offer[]] {
  const { member, kind, name = member.name, mayShareInstance } = demand;
  if (member.kind === "class") {
    const why = "Only a companion gives its class a field, which has the companion's name.";
    return [why, `Make it \`companion object ${name}\`.`, () => [makeCompanion(member, name)]];
  }
  if (flaw === "renamed") {
    const cause = hasModifier(member.declaration, "internal") ? "`internal`" : "a value class in its signature";
    return [`On the JVM, ${cause} gives its name a suffix.`, "Keep the name as it is.", () => [keepJvmName(member)]];
  }
  const annotation = kind === "field" ? "`@JvmField`" : "`@JvmStatic`";
  if (member.owner?.declaration.classKind !== "object") {
    const orShare = mayShareInstance ? ", or add `@TestInstance(PER_CLASS)` to the class" : "";
    const fixes = () => (mayShareInstance ? [shareTestInstance(demand.host)] : []);
    return ["", `Move it to the companion with ${annotation}${orShare}.`, fixes];
  }
  const why =
    kind === "field"
      ? "A property's field is private."
      : "The members of a companion or an object belong to its instance.";
  const fixes = () => [
    kind === "field" && member.kind === "property" ? addJvmField(member) : addJvmStatic(member, demand),
  ];
  return [why, `Add ${annotation}.`, fixes];
}
