/** Whether a new member would have the JVM signature of another, in its class or above or below it. */
import { mayInheritMethod } from "../../frameworks/javac/inherited-names";
import { isFinal, jvmClassOf, type JvmClass, type JvmMember, type JvmParameter } from "../../jvm";
import { inheritsImplicitly, librarySupertypesOf } from "../../jvm/classes/inheritance";
import { superclassesOf } from "../../resolve/hierarchy";
import { localMembersBelow, relativesOf } from "../../resolve/uses/overrides";
import { memoize } from "../../store/memo";
import { MultiMap } from "../../store/multi-map";
import type { DeclarationSymbol } from "../../store/symbols";
import { classOf, type Type } from "../../store/types";
import { fileName, type Rulings } from "./rulings";

/** Methods or constructors of one name that a fix adds. */
export interface NewMembers {
  /** The declaration that they are forms of, or the class that gets them. */
  symbol: DeclarationSymbol;
  homes: readonly JvmClass[];
  name: string;
  /** The parameters of each that is new to the JVM. */
  lists: readonly (readonly JvmParameter[])[];
  /** The member whose result and access they share. */
  model?: JvmMember;
  isWritten: boolean;
}

export function* clashesOf(added: NewMembers): Rulings {
  const { symbol, homes, name, lists } = added;
  if (lists.length === 0) return;
  const isMethod = name !== "<init>";
  const classes = homes.flatMap((home) =>
    isMethod && home.symbol ? [home, ...relativesOf(home.symbol).map(jvmClassOf)] : [home],
  );
  for (const owner of classes) {
    // The no-arg plugin leaves out its constructor where there is one.
    const rivals = [...membersByName(owner).get(name)].filter(
      (each) => (each.symbol !== symbol || symbol.kind === "class") && each.origin !== "no-arg-plugin",
    );
    if (rivals.some((rival) => lists.some((list) => mayBeSame(rival.parameters, list)))) {
      const what = isMethod ? `a method \`${name}\`` : "a constructor";
      yield { reason: `\`${owner.symbol?.name ?? fileName(owner.file)}\` has ${what} with that signature already` };
    }
  }
  if (!isMethod) return;
  for (const owner of classes) yield* unseenClashes(owner, name);
  for (const { symbol: owner } of homes) {
    const locals = owner && isFinal(owner) !== "yes" ? localMembersBelow(owner, name) : [];
    // Anonymous and local subclasses are not in the model, so any of their functions that is short enough counts.
    const longest = Math.max(...lists.map((list) => list.filter(({ role }) => role === "value").length));
    const rival = locals.find(
      ({ declaration }) => declaration?.kind === "function" && declaration.parameters.length <= longest,
    );
    if (rival) yield { reason: `a subclass in ${fileName(rival.file)} has a shorter \`${name}\` of its own` };
  }
}

const membersByName = memoize((owner: JvmClass) => {
  const members = new MultiMap<string, JvmMember>();
  for (const member of owner.members) members.add(member.name, member);
  return members;
});

/** A library's methods cannot be seen. Names of these forms are often among them, and others, such as `placeOrder`, hardly. */
const LIBRARY_STYLE_NAME = /^([a-z]+|(get|set|is|on|to|add|remove)[A-Z]\w*)$/;

function* unseenClashes(owner: JvmClass, name: string): Rulings {
  if (inheritsImplicitly(owner, name)) yield { reason: `every such class inherits a method \`${name}\`` };
  const isLikely = (type: Type) =>
    LIBRARY_STYLE_NAME.test(name) || (type.kind === "class" && /^(java|kotlin)\./.test(type.qualifiedName));
  const library = librarySupertypesOf(owner).find((type) => isLikely(type) && mayInheritMethod(type, name));
  if (library)
    yield { reason: `the library type \`${simpleNameOf(library)}\` may have a \`${name}\` of that signature` };
  const superclass = owner.symbol && owner.role === "declared" ? superclassesOf(owner.symbol).at(-1) : undefined;
  if (superclass && !classOf(superclass) && mayInheritMethod(superclass, name))
    yield { mayChange: `it would override any \`${name}\` of that signature in \`${simpleNameOf(superclass)}\`` };
}

function simpleNameOf(type: Type): string {
  const name = type.kind === "class" ? type.qualifiedName : type.kind === "unknown" ? type.written : type.kind;
  return name.slice(name.lastIndexOf(".") + 1);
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
