/** What becomes of Java and Groovy code when methods come, go or turn static. */
import { mayApply } from "../../frameworks/javac/applicability";
import { javaUsesOf, mayUse, writtenParametersOf } from "../../frameworks/javac/java-uses";
import type { JvmMember } from "../../jvm";
import { escaped } from "../../prose";
import { withAncestors } from "../../resolve/families";
import { supertypesOf } from "../../resolve/hierarchy";
import { mayHaveMethod } from "../../resolve/libraries/method-names";
import { ownMembersNamed } from "../../resolve/uses/named-sites";
import { familyNamesOf, withSubclasses } from "../../resolve/uses/overrides";
import type { ClassSymbol, DeclarationSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import type { NewMembers } from "./clashes";
import { fileName, quoted, type Rulings } from "./rulings";

/** Calls that work today may fit a new overload as well as their own. */
export function* javaMeeting({ symbol, lists, model }: NewMembers): Rulings {
  if (lists.length === 0 || !model) return;
  for (const { file, site, operands, overloads = [] } of javaUsesOf(symbol)) {
    if (!operands) {
      // A reference to an overloaded method gives javac nothing to infer types from.
      if (site.parent?.expression.kind === "call")
        yield { reason: `a method reference to ${quoted(symbol)} in ${fileName(file)} could become ambiguous` };
      continue;
    }
    const fits = (member: Pick<JvmMember, "parameters">) => mayApply(writtenParametersOf(member), operands);
    const isContested =
      overloads.some((member) => member.symbol !== symbol && fits(member)) &&
      lists.some((list) => fits({ parameters: [...list] }));
    if (!isContested) continue;
    // `null` and lambdas fit unrelated types alike.
    yield operands.some((operand) => operand === "null" || operand === "lambda")
      ? { reason: `a call of ${quoted(symbol)} in ${fileName(file)} would become ambiguous` }
      : { mayChange: `a call of ${quoted(symbol)} in ${fileName(file)} may go to a new overload` };
  }
}

/** `Clock.INSTANCE::now` does not compile once `now` is static. */
export function* javaStatics(symbol: DeclarationSymbol): Rulings {
  const reference = javaUsesOf(symbol).find(({ operands }) => !operands);
  if (reference)
    yield { reason: `${fileName(reference.file)} has a method reference to ${quoted(symbol)} on the instance` };
}

export function* javaLosing(symbol: DeclarationSymbol, members: readonly JvmMember[]): Rulings {
  const use = javaUsesOf(symbol).find((each) => members.some((member) => mayUse(each, member)));
  if (use) yield { reason: `Java uses ${quoted(symbol)} in ${fileName(use.file)}` };
  const owner = symbol.kind === "class" ? symbol : symbol.owner;
  const heirs = owner ? withSubclasses(owner).filter(({ file }) => file.language === "java") : [];
  for (const member of members) {
    const heir = heirs.find((each) => restsOn(each, member, owner));
    if (heir) yield { reason: `the Java class ${quoted(heir)} rests on the ${quoted(symbol)} that it inherits` };
    if (member.kind !== "field") yield* groovyLosing(symbol, member);
  }
}

/** A constructor calls `super()` unasked, and an inherited method can implement an interface's. */
function restsOn(heir: ClassSymbol, member: JvmMember, owner: ClassSymbol | undefined): boolean {
  if (member.kind === "constructor") return writtenParametersOf(member).length === 0;
  const inherited = owner ? withAncestors(owner) : [];
  const isNamesake = (each: DeclarationSymbol) =>
    each.kind === "function" && each.declaration.parameters.length === member.parameters.length;
  const added = withAncestors(heir).filter((each) => !inherited.includes(each));
  return added.some(
    (each) =>
      ownMembersNamed(each, member.name).some(isNamesake) ||
      supertypesOf(each).some((type) => !classOf(type) && mayHaveMethod(type, member.name)),
  );
}

/** Groovy finds its methods at run time, so any call of the name beside a mention of the class counts. */
function* groovyLosing(symbol: DeclarationSymbol, { kind, name }: JvmMember): Rulings {
  const owner = symbol.kind === "class" ? symbol : symbol.owner;
  const called = kind === "constructor" && owner ? owner.name : name;
  const caller = symbol.file.project
    .filesOfKind("groovy")
    .filter((file) => file.mentions(called) && (!owner || familyNamesOf(owner).some((each) => file.mentions(each))))
    .find((file) => new RegExp(`(\\.|\\bnew\\s+)${escaped(called)}\\b`).test(file.text));
  if (caller) yield { reason: `Groovy may call ${quoted(symbol)} in ${fileName(caller)}` };
}
