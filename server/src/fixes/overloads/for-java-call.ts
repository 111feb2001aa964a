/** "Add `@JvmOverloads`" as the cure for a Java call, and what the new overloads do to the other Java calls. */
import { lostStyleOf } from "../../frameworks/android/lost-style";
import { mayApply, type Operand } from "../../frameworks/javac/applicability";
import { isCall, operandsOf, overloadsAt } from "../../frameworks/javac/java-calls";
import type { Omission } from "../../frameworks/javac/omitted-defaults";
import { jvmMembersOf, type JvmMember, type JvmParameter, type OwnedMember } from "../../jvm";
import { sitesIn } from "../../resolve/code-walk";
import { memoize } from "../../store/memo";
import type { DeclarationSymbol } from "../../store/symbols";
import type { Fix } from "../fix";
import { addJvmOverloads } from "./jvm-overloads";

/** Undefined where the annotation does not compile, does harm, or does not give the overload that the call needs. */
export function annotationFor({ source, isOverloadShape }: Omission): Fix | undefined {
  if (!source || !isOverloadShape) return undefined;
  // On such a view the annotation would trade this finding for a lost style.
  return source.kind === "constructor" && lostStyleOf(source) ? undefined : addJvmOverloads(source);
}

/** `overloads` are those that the call chose among. Calls that work today may fit a new one as well as their own. */
export function overloadFixes(target: OwnedMember, overloads: readonly OwnedMember[], omission: Omission): Fix[] {
  const fix = annotationFor(omission);
  if (!fix) return [];
  const shapes = overloadShapesOf(target.member, omission);
  const hasRival = overloads.some(({ member }) => shapes.some((shape) => mayCompete(member.parameters, shape)));
  const contested = hasRival ? contestedArguments(target, shapes) : [];
  // `null` and lambdas fit unrelated types alike, so javac would call such a call ambiguous.
  if (contested.flat().some((operand) => operand === "null" || operand === "lambda")) return [];
  return [{ ...fix, safe: fix.safe && contested.length === 0 }];
}

function overloadShapesOf({ parameters }: JvmMember, { defaulted }: Omission): JvmParameter[][] {
  return defaulted.map((_, kept) => parameters.filter((each) => !defaulted.includes(each, kept)));
}

function mayCompete(existing: readonly JvmParameter[], shape: readonly JvmParameter[]): boolean {
  return existing.length === shape.length || [existing, shape].some((parameters) => parameters.at(-1)?.vararg);
}

/** The arguments of each Java call that fits both an overload of today and a new one. */
function contestedArguments({ member }: OwnedMember, shapes: JvmParameter[][]): Operand[][] {
  const fitsAny = (lists: JvmParameter[][], operands: Operand[]) => lists.some((list) => mayApply(list, operands));
  return javaCallsAmong(member.symbol)
    .filter(({ overloads, operands }) => fitsAny(overloads, operands) && fitsAny(shapes, operands))
    .map(({ operands }) => operands);
}

/** The Java calls that have this function or constructor among their overloads. Its findings all share the search. */
const javaCallsAmong = memoize((symbol: DeclarationSymbol) => {
  const isConstructor = symbol.kind === "constructor";
  const name = isConstructor ? symbol.owner.name : (jvmMembersOf(symbol)[0]?.member.name ?? symbol.name);
  const mayCall = (code: string) => code.includes(name) || (isConstructor && /\bsuper\s*\(/.test(code));
  const files = symbol.file.project.sourcesMentioning(name).filter((file) => file.language === "java");
  return files.flatMap((file) =>
    [...sitesIn(file, mayCall)].flatMap((site) => {
      const { expression } = site;
      if (!isCall(expression) || !mayCall(file.slice(expression.span))) return [];
      const members = overloadsAt(expression, site)?.members.map(({ member }) => member) ?? [];
      if (!members.some((member) => member.symbol === symbol)) return [];
      return {
        overloads: members.map(({ parameters }) => parameters),
        operands: operandsOf(expression.arguments, site),
      };
    }),
  );
});
