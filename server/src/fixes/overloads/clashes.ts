/** Whether a new overload would have the JVM signature of another member, in its class or above or below it. */
import {
  isFinal,
  jvmClassOf,
  jvmMembersOf,
  type JvmClass,
  type JvmMember,
  type JvmParameter,
  type OwnedMember,
} from "../../jvm";
import { inheritsImplicitly, librarySupertypesOf } from "../../jvm/classes/inheritance";
import { sitesIn } from "../../resolve/code-walk";
import { withAncestors } from "../../resolve/families";
import { subclassesOf } from "../../resolve/hierarchy";
import { mayHaveMethod } from "../../resolve/libraries/method-names";
import type { CallableSymbol, ClassSymbol, FunctionSymbol } from "../../store/symbols";
import { aliasesOf } from "../../store/vocabulary";
import type { Expression } from "../../syntax/expressions";
import type { Declaration, Parameter } from "../../syntax/records";

/** `shapes` holds the parameters that each overload keeps. */
export function mayClash(
  symbol: CallableSymbol,
  shapes: readonly (readonly Parameter[])[],
  isRival: (member: JvmMember) => boolean,
): boolean {
  const declared = declaredMember(symbol);
  if (!declared) return true;
  const { member } = declared;
  // A companion's `@JvmStatic` function lands in the outer class too.
  const homes = jvmMembersOf(symbol).map(({ owner }) => owner);
  const classes = [...new Set(homes)].flatMap((home) =>
    symbol.kind === "function" && home.symbol ? [home, ...relativesOf(home.symbol).map(jvmClassOf)] : [home],
  );
  if (symbol.kind === "function" && classes.some((each) => mayInheritUnseen(each, member.name))) return true;
  if (symbol.kind === "function" && mayBeShorterInLocalClass(symbol)) return true;
  const rivals = classes
    .flatMap(({ members }) => members)
    .filter((each) => each.name === member.name && each.symbol !== symbol && isRival(each));
  return shapes.some((shape) => {
    const kept = member.parameters.filter(
      ({ declaration }) => !declaration?.defaultValue || shape.includes(declaration),
    );
    return rivals.some((rival) => mayBeSame(rival.parameters, kept));
  });
}

/** Anonymous and local subclasses are not in the model, so any of their functions of that name with fewer parameters counts. */
function mayBeShorterInLocalClass({ owner, name, file, declaration }: FunctionSymbol): boolean {
  if (!owner || isFinal(owner) === "yes") return false;
  const bases = [owner, ...subclassesOf(owner)].flatMap((each) => [...aliasesOf(file.project, each.name)]);
  const mayDeclare = (code: string) => code.includes(name) && bases.some((base) => code.includes(base));
  const isShorter = (member: Declaration) =>
    member.kind === "function" && member.name === name && member.parameters.length < declaration.parameters.length;
  return file.project
    .sourcesMentioning(...bases)
    .filter((user) => user.mentions(name))
    .some((user) =>
      [...sitesIn(user, mayDeclare)].some(({ expression }) => localMembersOf(expression).some(isShorter)),
    );
}

function localMembersOf(expression: Expression): readonly Declaration[] {
  if (expression.kind === "object" || expression.kind === "new") return expression.members ?? [];
  return expression.kind === "declaration" && expression.declaration.kind === "class"
    ? expression.declaration.members
    : [];
}

/** A library's methods cannot be seen. Names of these forms are often among them, and others, such as `placeOrder`, hardly. */
const LIBRARY_STYLE_NAME = /^([a-z]+|(get|set|is|on|to|add|remove)[A-Z]\w*)$/;

function mayInheritUnseen(owner: JvmClass, name: string): boolean {
  return (
    inheritsImplicitly(owner, name) ||
    (LIBRARY_STYLE_NAME.test(name) && librarySupertypesOf(owner).some((type) => mayHaveMethod(type, name)))
  );
}

/** The classes above and below it, and the other supertypes of those below, whose members meet its own there. */
export function relativesOf(owner: ClassSymbol): ClassSymbol[] {
  return [...new Set([owner, ...subclassesOf(owner)].flatMap(withAncestors))].filter((each) => each !== owner);
}

export function declaredMember(symbol: CallableSymbol): OwnedMember | undefined {
  return jvmMembersOf(symbol).find(({ member }) => member.origin === "declared");
}

function mayBeSame(left: readonly JvmParameter[], right: readonly JvmParameter[]): boolean {
  return (
    left.length === right.length &&
    left.every(({ type: { descriptor } }, i) => {
      const other = right[i]?.type.descriptor;
      return descriptor === null || other === null || descriptor === other;
    })
  );
}
