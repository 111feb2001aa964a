/** The members of the library interfaces that classes most often implement or delegate. */
import {
  libraryType,
  typeArgumentsOf,
  UNKNOWN_TYPE,
  withNullability,
  type Type,
  type TypeArgument,
} from "../../store/types";

export interface StandardMember {
  name: string;
  isProperty: boolean;
  parameters: Type[];
  result: Type;
  /** Whether the result is declared as a type parameter, so that a primitive in its place stays boxed. */
  hasGenericResult: boolean;
  /** Java's interface has it under another name, or with `Object` for its parameter, so a bridge leads to it. */
  isBridged: boolean;
}

interface StandardInterface {
  parents?: string[];
  members?: string;
  /** What Java's interface has and Kotlin's read-only one lacks. */
  mutators?: string;
}

const COLLECTION_MUTATORS =
  "add(A): Boolean; remove(Any): Boolean; addAll(Collection<A>): Boolean; removeAll(Collection<A>): Boolean; " +
  "retainAll(Collection<A>): Boolean; clear()";

/** `A` and `B` are the type parameters, `!` keeps a primitive result unboxed, and `*` marks a bridged member. */
const COLLECTIONS: Record<string, StandardInterface> = {
  Iterable: { members: "iterator(): Iterator<A>", mutators: "iterator(): Iterator<A>" },
  Iterator: { members: "next(): A; hasNext(): Boolean", mutators: "remove()" },
  ListIterator: {
    parents: ["Iterator"],
    members: "hasPrevious(): Boolean; previous(): A; nextIndex(): Int; previousIndex(): Int",
    mutators: "next(): A; hasNext(): Boolean; remove(); set(A); add(A)",
  },
  Collection: {
    parents: ["Iterable"],
    members: "*size: Int; isEmpty(): Boolean; *contains(A): Boolean; containsAll(Collection<A>): Boolean",
    mutators: `iterator(): Iterator<A>; ${COLLECTION_MUTATORS}; removeIf(Predicate<in A>): Boolean`,
  },
  Set: { parents: ["Collection"], mutators: `iterator(): Iterator<A>; ${COLLECTION_MUTATORS}` },
  List: {
    parents: ["Collection"],
    members:
      "get(Int): A; *indexOf(A): Int; *lastIndexOf(A): Int; listIterator(): ListIterator<A>; " +
      "listIterator(Int): ListIterator<A>; subList(Int, Int): List<A>",
    mutators:
      `${COLLECTION_MUTATORS}; add(Int, A); addAll(Int, Collection<A>): Boolean; set(Int, A): A; remove(Int): A!; ` +
      "listIterator(): ListIterator<A>; listIterator(Int): ListIterator<A>; subList(Int, Int): List<A>; " +
      "replaceAll(UnaryOperator<A>); sort(Comparator<in A>)",
  },
  Map: {
    members:
      "*size: Int; isEmpty(): Boolean; *containsKey(A): Boolean; *containsValue(B): Boolean; *get(A): B?; " +
      "*keys: Set<A>; *values: Collection<B>; *entries: Set<Map.Entry<A, B>>",
    mutators:
      "put(A, B): B?; remove(Any): B?; remove(Any, Any): Boolean; putAll(Map<out A, B>); clear(); replaceAll(BiFunction<in A, in B, out B>); " +
      "putIfAbsent(A?, B?): B?; replace(A?, B?, B?): Boolean; replace(A?, B?): B?; compute(A?, BiFunction<in A, in B, out B>): B?; " +
      "computeIfAbsent(A?, Function<in A, out B>): B?; computeIfPresent(A?, BiFunction<in A, in B, out B>): B?; merge(A?, B?, BiFunction<in B, in B, out B>): B?",
  },
  "Map.Entry": { members: "key: A; value: B", mutators: "setValue(B): B" },
  MutableIterable: { parents: ["Iterable"] },
  MutableIterator: { parents: ["Iterator"], members: "remove()" },
  MutableListIterator: { parents: ["ListIterator", "MutableIterator"], members: "set(A); add(A)" },
  MutableCollection: {
    parents: ["Collection", "MutableIterable"],
    members: COLLECTION_MUTATORS.replace("remove(Any)", "*remove(A?)"),
  },
  MutableSet: { parents: ["Set", "MutableCollection"] },
  MutableList: {
    parents: ["List", "MutableCollection"],
    members: "add(Int, A); addAll(Int, Collection<A>): Boolean; set(Int, A): A; *removeAt(Int): A",
  },
  MutableMap: { parents: ["Map"], members: "put(A, B): B?; *remove(A): B?; putAll(Map<out A, B>); clear()" },
  "MutableMap.MutableEntry": { parents: ["Map.Entry"], members: "setValue(B): B" },
};

const OTHERS: Record<string, StandardInterface> = {
  "java.io.Closeable": { members: "close()" },
  "java.io.Serializable": {},
  "java.lang.AutoCloseable": { members: "close()" },
  "java.lang.Runnable": { members: "run()" },
  "java.util.Comparator": { members: "compare(A?, A?): Int" },
  "kotlin.CharSequence": { members: "*length: Int; *get(Int): Char; subSequence(Int, Int): CharSequence" },
  "kotlin.Comparable": { members: "compareTo(A): Int" },
  "kotlin.Lazy": { members: "value: A; isInitialized(): Boolean" },
  "kotlin.sequences.Sequence": { members: "iterator(): Iterator<A>" },
  "kotlinx.coroutines.CoroutineScope": { members: "coroutineContext: CoroutineContext" },
};

const COLLECTIONS_PACKAGE = "kotlin.collections.";

/** Any other name in the tables is of the package `kotlin`, or one of the collections. */
const PACKAGES_BY_NAME: Partial<Record<string, string>> = {
  BiFunction: "java.util.function.",
  Comparator: "java.util.",
  CoroutineContext: "kotlin.coroutines.",
  Function: "java.util.function.",
  Predicate: "java.util.function.",
  UnaryOperator: "java.util.function.",
};

/** Inherited ones included. Undefined for a type that is not in the tables. */
export function standardMembersOf(type: Type): StandardMember[] | undefined {
  const signature = invocationOf(type);
  const result = signature?.at(-1);
  if (signature && result) {
    const parameters = signature.slice(0, -1);
    return [{ name: "invoke", isProperty: false, parameters, result, hasGenericResult: true, isBridged: false }];
  }
  const lineage = lineageOf(type);
  return lineage.length > 0 ? lineage.flatMap(({ members }) => parseMembers(members, type)) : undefined;
}

/** Of the interfaces that a class implements, the methods that Java expects and no mutable one among them supplies. */
export function missingMutatorsOf(types: readonly Type[]): StandardMember[] {
  const isImpliedBy = (type: Type, other: Type) =>
    entryOf(other) !== entryOf(type) && lineageOf(other).some((entry) => entry === entryOf(type));
  return types
    .filter((type) => !types.some((other) => isImpliedBy(type, other)))
    .flatMap((type) => parseMembers(entryOf(type)?.mutators, type));
}

/** `List`, `MutableMap.MutableEntry`; undefined for any type but one of Kotlin's collection interfaces. */
export function collectionNameOf(type: Type): string | undefined {
  if (type.kind !== "class" || type.symbol || !type.qualifiedName.startsWith(COLLECTIONS_PACKAGE)) return undefined;
  const name = type.qualifiedName.slice(COLLECTIONS_PACKAGE.length);
  return name in COLLECTIONS ? name : undefined;
}

/** Whether the type is this collection interface or one of the others that extend it. */
export function extendsCollection(type: Type, name: "Collection" | "Iterable" | "List" | "Map"): boolean {
  return lineageOf(type).some((entry) => entry === COLLECTIONS[name]);
}

/** The parameters and then the result of a function type, in either spelling. */
function invocationOf(type: Type): Type[] | undefined {
  if (type.kind === "function") return type.suspend ? undefined : [...type.parameters, type.returnType];
  const isFunction = type.kind === "class" && /^kotlin\.Function\d+$/.test(type.qualifiedName);
  return isFunction ? type.arguments.map((argument) => argument.type ?? UNKNOWN_TYPE) : undefined;
}

function entryOf(type: Type): StandardInterface | undefined {
  if (type.kind !== "class" || type.symbol) return undefined;
  return COLLECTIONS[collectionNameOf(type) ?? ""] ?? OTHERS[type.qualifiedName];
}

function lineageOf(type: Type): StandardInterface[] {
  const lineage = new Set([entryOf(type) ?? []].flat());
  for (const { parents = [] } of lineage) {
    for (const parent of parents.flatMap((name) => COLLECTIONS[name] ?? [])) lineage.add(parent);
  }
  return [...lineage];
}

function parseMembers(text: string | undefined, owner: Type): StandardMember[] {
  return (text?.split("; ") ?? []).map((signature) => {
    const [, mark, name = "", list, result = "Unit"] = /^(\*)?(\w+)(?:\((.*)\))?(?:: (.+))?$/.exec(signature) ?? [];
    return {
      name,
      isProperty: list === undefined,
      parameters: list ? splitList(list).map((each) => parseType(each, owner)) : [],
      result: parseType(result, owner),
      hasGenericResult: /^[AB]\??$/.test(result),
      isBridged: mark !== undefined,
    };
  });
}

/** At the commas outside angle brackets. */
function splitList(list: string): string[] {
  return list.match(/[^ ,][^,<]*(<.*>)?/g) ?? [];
}

function parseArgument(spelling: string, owner: Type): TypeArgument {
  const variance = (["in", "out"] as const).find((keyword) => spelling.startsWith(`${keyword} `));
  return { variance, type: parseType(spelling.replace(/^(in|out) /, ""), owner) };
}

function parseType(spelling: string, owner: Type): Type {
  const [, name = "", list = ""] = /^([\w.]+)(?:<(.*)>)?/.exec(spelling) ?? [];
  const position = ["A", "B"].indexOf(name);
  if (position < 0) {
    const packageName = PACKAGES_BY_NAME[name] ?? (name in COLLECTIONS ? COLLECTIONS_PACKAGE : "kotlin.");
    return { ...libraryType(packageName + name), arguments: splitList(list).map((each) => parseArgument(each, owner)) };
  }
  const argument = typeArgumentsOf(owner)[position]?.type ?? UNKNOWN_TYPE;
  return spelling.endsWith("?") ? withNullability(argument, true) : argument;
}
