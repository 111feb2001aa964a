import { jvmMembersOf, throwsOf } from "../../../jvm";
import { overriddenBy } from "../../../resolve/hierarchy";
import type { FunctionSymbol, PropertySymbol } from "../../../store/symbols";
import type { Type } from "../../../store/types";
import { mayBeCoveredBy, type CheckedException } from "./checked";

type Member = FunctionSymbol | PropertySymbol;

/** The `throws` clause of a function, or of a property's getter. */
export function declaredExceptionsOf(member: Member): Type[] {
  // Most files have none, and need no lowering.
  if (!member.file.mentions(member.file.language === "java" ? "throws" : "Throws")) return [];
  return jvmMembersOf(member)
    .filter(({ member: { origin } }) => origin === "declared" || origin === "getter")
    .flatMap((each) => throwsOf(each.member))
    .flatMap(({ source }) => source ?? []);
}

/** The member, then the workspace members that it overrides. */
export function withOverridden<Kind extends Member>(member: Kind): Kind[] {
  return [member, ...overriddenBy(member).map(({ symbol }) => symbol)];
}

export function isDeclaredBy(member: Member, exception: CheckedException): boolean {
  return declaredExceptionsOf(member).some((type) => mayBeCoveredBy(exception, type));
}
