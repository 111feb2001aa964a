/** What a JVM class inherits, and whether all of that can be seen. */
import { ancestorsOf } from "../../resolve/hierarchy";
import { classOf, isNamed, type Type } from "../../store/types";
import { hasNoArgumentConstructor, jvmClassOf, noArgApplies, type JvmClass, type JvmMember } from "..";

/** The methods of `Object`, which every class has without saying so. */
const OBJECT_METHODS = /^(toString|hashCode|equals|getClass|wait|notify|notifyAll|clone|finalize)$/;

const ENUM_METHODS = /^(name|ordinal|compareTo|valueOf|getDeclaringClass|describeConstable)$/;

/** The class, then its supertypes in the workspace, nearest first. */
export function lineageOf(owner: JvmClass): JvmClass[] {
  return [
    owner,
    ...supertypesAbove(owner)
      .flatMap((type) => classOf(type) ?? [])
      .map(jvmClassOf),
  ];
}

/** The supertypes outside the workspace that have members of their own. */
export function librarySupertypesOf(owner: JvmClass): Type[] {
  return supertypesAbove(owner).filter(
    (type) => !classOf(type) && !isNamed(type, "kotlin.Any", "java.io.Serializable"),
  );
}

function supertypesAbove({ symbol, role }: JvmClass): Type[] {
  return symbol && role === "declared" ? ancestorsOf(symbol) : [];
}

/** Whether the class has a method of this name from a supertype that is not written down. */
export function inheritsImplicitly({ kind }: JvmClass, name: string): boolean {
  return (
    OBJECT_METHODS.test(name) ||
    (kind === "enum" && ENUM_METHODS.test(name)) ||
    (kind === "annotation" && name === "annotationType")
  );
}

/** Whether the model lists all that the class declares, apart from a constructor of the no-arg plugin's. */
export function isFullyListed({ omissions, symbol, role }: JvmClass): boolean {
  const mayGainConstructor = role === "declared" && symbol !== undefined && noArgApplies(symbol) === "unknown";
  return omissions.length <= Number(mayGainConstructor);
}

export function mayHaveNoArgumentConstructor({ symbol }: JvmClass): boolean {
  return symbol !== undefined && hasNoArgumentConstructor(symbol) !== "no";
}

export function isSynthetic({ modifiers }: JvmMember): boolean {
  return modifiers.includes("synthetic");
}
