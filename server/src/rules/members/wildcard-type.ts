import { suppressWildcards, useMutableType } from "../../fixes/members/wildcards";
import type { Evidence, WildcardDemand } from "../../frameworks/common/member-demands";
import { WILDCARD_DEMANDS } from "../../frameworks/questions/member-demands";
import { genericTypeOf, hiddenWildcardsOf, javaGenericName, type HiddenWildcard } from "../../jvm";
import { typeArgumentsOf } from "../../store/types";
import type { Rule, RuleFinding } from "../rule";
import { related, shownName } from "../wording";

const CAUSE =
  "In a parameter or a `var`, Kotlin compiles `List<T>`, `Set<T>` and `Map<K, T>` to `? extends T` where `T` is not " +
  "final, and the framework takes no wildcard. `@JvmSuppressWildcards` leaves it out.";

export const wildcardType: Rule = {
  id: "wildcard-type",
  summary: "A type compiles to a wildcard, which its framework does not take",
  concerns: (file) => WILDCARD_DEMANDS.concerns(file),
  check: (file) =>
    WILDCARD_DEMANDS.madeIn(file).flatMap((demand) => {
      const wildcards = wildcardsAgainst(demand);
      const evidence = wildcards.length > 0 ? demand.confirm?.() : undefined;
      return wildcards.length > 0 && (evidence || !demand.confirm) ? [finding(demand, wildcards, evidence)] : [];
    }),
  traces: [
    /Collection has neither generic type or OneToMany\.targetEntity\(\) defined: (?<class>[\w.$]+)\.(?<member>\w+)/,
    /Collection '(?<class>[\w.$]+)\.(?<member>\w+)' is declared with a raw type/,
    /must not include a type variable or wildcard[^\n]*\?[^\n]*(?:\s+for method (?<class>\w+)\.(?<member>\w+))?/,
    /No implementation for [^\n]*\? (?:extends|super) /,
    /cannot be used together with the @All qualifier/,
  ].map((pattern) => ({ pattern, cause: CAUSE })),
};

function wildcardsAgainst({ member, parameter, elementOnly }: WildcardDemand): HiddenWildcard[] {
  const { source } = (parameter ?? member).type;
  const element = String((source ? typeArgumentsOf(source).length : 0) - 1);
  return hiddenWildcardsOf(member, parameter).filter(
    ({ wildcard, path }) => wildcard !== "unknown" && (!elementOnly || path.join() === element),
  );
}

function finding(demand: WildcardDemand, wildcards: HiddenWildcard[], evidence: Evidence | undefined): RuleFinding {
  const { framework, fails, thrown, member, parameter } = demand;
  const { symbol } = member;
  const declaration = parameter?.declaration ?? symbol.declaration;
  const name = parameter?.declaration ? `\`${parameter.name}\` of ${shownName(symbol)}` : shownName(symbol);
  const compiled = javaGenericName(genericTypeOf(member, parameter));
  return {
    severity: demand.confirm ? "warning" : "error",
    span: declaration.nameSpan,
    message:
      `${framework} ${fails} ${name}, as its type compiles to a wildcard. In a ${parameter ? "parameter" : "`var`"}, ` +
      `Kotlin makes it \`${compiled}\`, and ${framework} fails with "${thrown}". Add \`@JvmSuppressWildcards\`.`,
    related: evidence && [related(evidence, evidence.says)],
    fixes: () => [suppressWildcards(demand, wildcards), useMutableType(demand, wildcards)],
  };
}
