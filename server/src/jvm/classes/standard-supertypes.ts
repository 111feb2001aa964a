/** What a class gets from the library's own interfaces: forwarders to a delegate, and what Java's collections need. */
import { ancestorsOf, superclassesOf, superclassOf, supertypesOf } from "../../resolve/hierarchy";
import {
  collectionNameOf,
  extendsCollection,
  missingMutatorsOf,
  standardMembersOf,
  type StandardMember,
} from "../../resolve/libraries/standard-interfaces";
import type { ClassSymbol } from "../../store/symbols";
import { classOf, libraryType, typeVariable, type Type } from "../../store/types";
import { methodOf } from "../callables/methods";
import { unboxedMethodOf } from "../callables/routine-placement";
import { compilerHas } from "../compiler";
import { getterName } from "../declarations/accessor-names";
import { modalityOf, type Modality } from "../declarations/modality";
import { routinesOf, type Routine } from "../declarations/routines";
import { arrayType, derive, method, OBJECT, objectType, parameter } from "../members";
import type { JvmMember, JvmType } from "../model";
import { erase } from "../types/erasure";
import { isValueClass } from "../types/value-classes";

const ANY = libraryType("kotlin.Any");
const MARKERS = "kotlin.jvm.internal.markers";

/** Read-only and mutable collections share Java's interfaces, as do plain and `suspend` functions. Casts go by these. */
export function markerInterfacesOf(symbol: ClassSymbol): JvmType[] {
  const names = supertypesOf(symbol)
    .flatMap((type) => collectionNameOf(type) ?? [])
    .map((name) => (name.startsWith("Mutable") ? `K${name.replace(".Mutable", "$")}` : "KMappedMarker"));
  const suspends = supertypesOf(symbol).some((type) => type.kind === "function" && type.suspend);
  return [
    ...[...new Set(names)].map((name) => objectType(`${MARKERS}.${name}`)),
    ...(suspends ? [objectType("kotlin.coroutines.jvm.internal.SuspendFunction")] : []),
  ];
}

/** The interfaces outside the workspace that the class implements `by` a delegate, directly or through its own. */
export function delegatedLibraryTypesOf(symbol: ClassSymbol): Type[] {
  const delegated = supertypesOf(symbol).filter((_, i) => symbol.declaration.supertypes[i]?.delegate);
  const inherited = delegated.flatMap((type) => classOf(type) ?? []).flatMap(ancestorsOf);
  const isInherited = (type: Type) => inherited.some((each) => nameOf(each) === nameOf(type));
  return ancestorsOf(symbol).filter((type) => !classOf(type) && (delegated.includes(type) || isInherited(type)));
}

/** `forwarders` are those that the class already has for the workspace's interfaces. */
export function standardMembersIn(symbol: ClassSymbol, forwarders: readonly JvmMember[]): JvmMember[] {
  if (!ancestorsOf(symbol).some(standardMembersOf)) return [];
  const delegating = delegatedLibraryTypesOf(symbol)
    .flatMap((type) => standardMembersOf(type) ?? [])
    .map((member) => routineOf(member, symbol, "open"))
    .flatMap((routine) => methodsOf(routine, symbol))
    .map((member) => derive(member, { origin: "interface-delegation" }));
  const own = [...declaredMethodsOf(symbol), ...forwarders];
  const added = withoutRepeats(delegating, own);
  return [...added, ...withoutRepeats(collectionSupportOf(symbol), [...own, ...added, ...inheritedMethodsOf(symbol)])];
}

function collectionSupportOf(symbol: ClassSymbol): JvmMember[] {
  // A library superclass is taken to have all of this already, as `ArrayList` and `AbstractList` do.
  if (superclassesOf(symbol).some((type) => !classOf(type))) return [];
  const types = ancestorsOf(symbol);
  const superclass = classOf(superclassOf(symbol));
  const inherited = superclass ? ancestorsOf(superclass).map(nameOf) : [];
  const inSuperclass = types.filter((type) => inherited.includes(nameOf(type)));
  const supportFor = (implemented: readonly Type[]) => [
    ...stubsOf(implemented, symbol),
    ...bridgeTargetsOf(implemented, symbol),
    ...(implemented.some((type) => extendsCollection(type, "Collection")) ? toArrayMethodsOf(symbol) : []),
  ];
  return withoutRepeats(supportFor(types), supportFor(inSuperclass));
}

/** They throw `UnsupportedOperationException`. */
function stubsOf(types: readonly Type[], symbol: ClassSymbol): JvmMember[] {
  const isIr = compilerHas(symbol.file, "irBackend");
  return missingMutatorsOf(types).map((member) => {
    const isErased = !isIr && member.name === "remove" && member.hasGenericResult && member.result.kind !== "parameter";
    const routine = routineOf(isErased ? { ...member, result: ANY } : member, symbol, "open");
    return derive(methodOf(routine), { origin: "collection-support" });
  });
}

/** A bridge needs something to call, so an abstract class declares the bridged members that it leaves open. */
function bridgeTargetsOf(types: readonly Type[], symbol: ClassSymbol): JvmMember[] {
  if (modalityOf(symbol) !== "abstract") return [];
  const isSameAsJavas = ({ parameters }: JvmMember) =>
    compilerHas(symbol.file, "irBackend") && parameters[0]?.type.descriptor === OBJECT.descriptor;
  return types
    .flatMap((type) => standardMembersOf(type) ?? [])
    .filter(({ isBridged }) => isBridged)
    .map((member) => derive(methodOf(routineOf(member, symbol, "abstract")), { origin: "collection-support" }))
    .filter((member) => !isSameAsJavas(member));
}

function toArrayMethodsOf(symbol: ClassSymbol): JvmMember[] {
  const element = typeVariable("T", symbol);
  const type = erase(libraryType("kotlin.Array", [element]));
  const plain = method({
    name: "toArray",
    type: arrayType(OBJECT),
    modifiers: ["public"],
    origin: "collection-support",
    symbol,
  });
  const basis = { symbol, annotations: [], typeParameters: [element] };
  return [plain, derive(plain, { parameters: [parameter("value", "array", type)], type, basis })];
}

function routineOf(member: StandardMember, owner: ClassSymbol, modality: Modality): Routine {
  return {
    kind: member.isProperty ? "getter" : "function",
    symbol: owner,
    owner,
    name: member.isProperty ? getterName(member.name) : member.name,
    parameters: member.parameters.map((type, i) => ({ role: "value", name: `p${i}`, type, annotations: [] })),
    returnType: member.result,
    inheritedResults: member.hasGenericResult ? [ANY] : [],
    suspend: false,
    visibility: "public",
    modality,
    annotations: [],
  };
}

function declaredMethodsOf(symbol: ClassSymbol): JvmMember[] {
  return symbol.members
    .flatMap((member) => (member.kind === "function" || member.kind === "property" ? routinesOf(member) : []))
    .flatMap((routine) => methodsOf(routine, symbol));
}

function methodsOf(routine: Routine, owner: ClassSymbol): JvmMember[] {
  return [methodOf(routine), ...(isValueClass(owner) ? [unboxedMethodOf(routine, owner)] : [])];
}

/** Those of the workspace's superclasses, and the bodies in its interfaces. */
function inheritedMethodsOf(symbol: ClassSymbol): JvmMember[] {
  return ancestorsOf(symbol)
    .flatMap((type) => classOf(type) ?? [])
    .flatMap((ancestor) =>
      declaredMethodsOf(ancestor).filter(
        ({ modifiers }) => ancestor.declaration.classKind === "class" || !modifiers.includes("abstract"),
      ),
    );
}

/** Without the methods that repeat an earlier one, or one of `present`. An unknown type may be any. */
function withoutRepeats(methods: readonly JvmMember[], present: readonly JvmMember[]): JvmMember[] {
  const clash = (a: JvmMember, b: JvmMember) =>
    a.name === b.name &&
    a.parameters.length === b.parameters.length &&
    a.parameters.every(({ type: { descriptor } }, i) => {
      const other = b.parameters[i]?.type.descriptor;
      return descriptor === other || descriptor === null || other === null;
    });
  return methods.filter((member, i) => ![...present, ...methods.slice(0, i)].some((other) => clash(member, other)));
}

function nameOf(type: Type): string {
  return type.kind === "class" ? type.qualifiedName : type.kind === "unknown" ? type.written : type.kind;
}
