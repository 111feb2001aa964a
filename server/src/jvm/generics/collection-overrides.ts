/** The members of Kotlin's collections whose signatures follow Java's interfaces, where those differ. */
import { ancestorsOf } from "../../resolve/hierarchy";
import { libraryType, type Type } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { compilerHas } from "../compiler";
import { OBJECT } from "../members";
import type { JvmMember, JvmParameter } from "../model";
import { NULLABLE_ANY } from "../types/erasure";

/** Java takes `Object` where Kotlin takes an element or a key. */
const TAKING_OBJECTS = /^(contains(Key|Value)?|indexOf|lastIndexOf|remove|get|getOrDefault)$/;
const TAKING_ANY_COLLECTION = /^(contains|remove|retain)All$/;
const WITH_ALL_WILDCARDS = /^(add|put)All$/;

const COLLECTION = /^(kotlin\.collections|java\.util(\.concurrent)?)\.\w*(Collection|List|Set|Map|Queue|Deque)$/;

/** The type that Java's interface gives the parameter, to be mapped with all wildcards. Undefined where it has no say. */
export function javaCollectionParameter(member: JvmMember, parameter: JvmParameter): Type | undefined {
  const { name, parameters, symbol } = member;
  if (TAKING_OBJECTS.test(name)) {
    const isErased =
      parameter.type.descriptor === OBJECT.descriptor && (name !== "getOrDefault" || parameter === parameters[0]);
    // The first front end left the signature of a written `get` as it was.
    const isKept = name === "get" && symbol.kind === "function" && !compilerHas(symbol.file, "k2");
    return isErased && !isKept && overridesCollection(member) ? NULLABLE_ANY : undefined;
  }
  if (WITH_ALL_WILDCARDS.test(name)) return overridesCollection(member) ? parameter.type.source : undefined;
  if (!TAKING_ANY_COLLECTION.test(name) || !overridesCollection(member)) return undefined;
  const type = compilerHas(symbol.file, "unboundedCollectionParameters") ? undefined : NULLABLE_ANY;
  return { ...libraryType("kotlin.collections.Collection"), arguments: [{ type }] };
}

function overridesCollection({ symbol, modifiers }: JvmMember): boolean {
  const isOverride = symbol.kind === "class" || hasModifier(symbol.declaration, "override");
  const owner = symbol.kind === "class" ? symbol : symbol.owner;
  if (!owner || !isOverride || symbol.file.language !== "kotlin" || modifiers.includes("static")) return false;
  return ancestorsOf(owner).some((type) => type.kind === "class" && COLLECTION.test(type.qualifiedName));
}
