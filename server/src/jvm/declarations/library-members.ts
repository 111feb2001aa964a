/** What an override inherits from a member of a library, whose source the model cannot see. */
import type { Truth } from "../../builds/facts";
import { ancestorsOf, overriddenBy, superclassesOf } from "../../resolve/hierarchy";
import {
  hasBoxedResultInLibrary,
  hasGenericResultInLibrary,
  hasMethodsListed,
  isProtectedInLibrary,
} from "../../resolve/libraries/library-members";
import type { FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { classOf, isNamed, typeArgumentsOf, type ClassType, type Type } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { getterName } from "./accessor-names";

type Member = FunctionSymbol | PropertySymbol;

/** The members of Kotlin's own supertypes that return a type parameter. */
const GENERIC_RESULTS: readonly [supertype: RegExp, members: readonly string[]][] = [
  [/^kotlin\.Function\d+$/, ["invoke"]],
  [/^kotlin\.Lazy$/, ["value"]],
  [/^kotlin\.properties\./, ["getValue"]],
  [/^kotlin\.ranges\./, ["start", "endInclusive", "endExclusive"]],
  [/^kotlin\.collections\..*Iterator$/, ["next", "previous"]],
  [/^kotlin\.collections\..*List$/, ["get", "set", "removeAt"]],
  [/^kotlin\.collections\..*Entry$/, ["key", "value", "setValue"]],
];

/** The protected members of open classes that the generated table lacks. */
const PROTECTED_MEMBERS = new Map([
  ["androidx.lifecycle.AndroidViewModel", ["onCleared"]],
  ["androidx.lifecycle.ViewModel", ["onCleared"]],
  ["kotlin.collections.AbstractIterator", ["computeNext"]],
  ["kotlin.properties.ObservableProperty", ["beforeChange", "afterChange"]],
]);

/** These keep the access of what they inherit from `android.app.Activity`. */
const ACTIVITY = /^androidx\.\w+(\.app)?\.\w+Activity$/;

/** Declared by `Any` and `Comparable`, whatever else a class extends. */
const UNIVERSAL_MEMBERS = ["equals", "hashCode", "toString", "compareTo"];

/** Whether the declaration at the root of the override chain lies outside the workspace. */
function overridesLibraryMember(member: Member): boolean {
  const chain = [member, ...overriddenBy(member).map(({ symbol }) => symbol)];
  return (
    !UNIVERSAL_MEMBERS.includes(member.name) && chain.every(({ declaration }) => hasModifier(declaration, "override"))
  );
}

/** Only a class can have protected members. Unknown for a library superclass that is in no table. */
export function inheritsProtected(member: Member): Truth {
  const root = member.owner && overridesLibraryMember(member) ? superclassesOf(member.owner).at(-1) : undefined;
  if (!root || classOf(root)) return "no";
  if (root.kind !== "class") return "unknown";
  const name = root.qualifiedName;
  const method = methodKeyOf(member);
  if (ACTIVITY.test(name) && isProtectedInLibrary("android.app.Activity", method) === "yes") return "yes";
  const listed = PROTECTED_MEMBERS.get(name);
  if (listed) return listed.includes(member.name) ? "yes" : "no";
  return isProtectedInLibrary(name, method) ?? (isStandardClass(root) ? "no" : "unknown");
}

/** Whether an override that returns this primitive stands in for a library member that returns an object, and so boxes. */
export function overridesGenericResult(member: Member, primitive: ClassType): Truth {
  if (!member.owner || !overridesLibraryMember(member)) return "no";
  const answers = ancestorsOf(member.owner).map((type) => {
    if (type.kind === "function") return member.name === "invoke";
    if (type.kind === "class" && hasBoxedResultInLibrary(type.qualifiedName, methodKeyOf(member))) return true;
    const isArgument = typeArgumentsOf(type).some((each) => each.type && isNamed(each.type, primitive.qualifiedName));
    if (classOf(type) ?? !isArgument) return false;
    if (type.kind !== "class" || !(isStandardClass(type) || hasMethodsListed(type.qualifiedName))) return undefined;
    const name = type.qualifiedName;
    const isKotlins = GENERIC_RESULTS.some(([pattern, members]) => pattern.test(name) && members.includes(member.name));
    return isKotlins || hasGenericResultInLibrary(name, methodKeyOf(member));
  });
  return answers.includes(true) ? "yes" : answers.includes(undefined) ? "unknown" : "no";
}

/** Whether it overrides a member of a library type whose results the tables do not give. */
export function mayOverrideBoxedResult(member: Member): boolean {
  if (!member.owner || !overridesLibraryMember(member)) return false;
  return ancestorsOf(member.owner).some(
    (type) =>
      !classOf(type) &&
      !isStandardClass(type) &&
      type.kind !== "function" &&
      !(type.kind === "class" && hasMethodsListed(type.qualifiedName)),
  );
}

function methodKeyOf(member: Member): string {
  if (member.kind === "function") return `${member.name}/${member.declaration.parameters.length}`;
  return `${getterName(member.name)}/0`;
}

function isStandardClass(type: Type): boolean {
  return (
    type.kind === "class" &&
    /^(kotlin|java)\./.test(type.qualifiedName) &&
    !/^java\.(awt|beans)\./.test(type.qualifiedName)
  );
}
