/** The members of the library interfaces that classes most often implement or delegate. */
import { libraryType, typeArgumentsOf, UNKNOWN_TYPE, withNullability, type Type } from "../../store/types";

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
  "add(A): Boolean; remove(Any): Boolean; addAll(Collection): Boolean; removeAll(Collection): Boolean; " +
  "retainAll(Collection): Boolean; clear()";

/** `A` and `B` are the type parameters, `!` keeps a primitive result unboxed, and `*` marks a bridged member. */
const COLLECTIONS: Record<string, StandardInterface> = {
  Iterable: { members: "iterator(): Iterator", mutators: "iterator(): Iterator" },
  Iterator: { members: "next(): A; hasNext(): Boolean", mutators: "remove()" },
  ListIterator: {
    parents: ["Iterator"],
    members: "hasPrevious(): Boolean; previous(): A; nextIndex(): Int; previousIndex(): Int",
    mutators: "next(): A; hasNext(): Boolean; remove(); set(A); add(A)",
  },
  Collection: {
    parents: ["Iterable"],
    members: "*size: Int; isEmpty(): Boolean; *contains(A): Boolean; containsAll(Collection): Boolean",
    mutators: `iterator(): Iterator; ${COLLECTION_MUTATORS}; removeIf(Predicate): Boolean`,
  },
  Set: { parents: ["Collection"], mutators: `iterator(): Iterator; ${COLLECTION_MUTATORS}` },
  List: {
    parents: ["Collection"],
    members:
      "get(Int): A; *indexOf(A): Int; *lastIndexOf(A): Int; listIterator(): ListIterator; " +
      "listIterator(Int): ListIterator; subList(Int, Int): List",
    mutators:
      `${COLLECTION_MUTATORS}; add(Int, A); addAll(Int, Collection): Boolean; set(Int, A): A; remove(Int): A!; ` +
      "listIterator(): ListIterator; listIterator(Int): ListIterator; subList(Int, Int): List; " +
      "replaceAll(UnaryOperator); sort(Comparator)",
  },
  Map: {
    members:
      "*size: Int; isEmpty(): Boolean; *containsKey(A): Boolean; *containsValue(B): Boolean; *get(A): B?; " +
      "*keys: Set; *values: Collection; *entries: Set",
    mutators:
      "put(A, B): B?; remove(Any): B?; remove(Any, Any): Boolean; putAll(Map); clear(); replaceAll(BiFunction); " +
      "putIfAbsent(A?, B?): B?; replace(A?, B?, B?): Boolean; replace(A?, B?): B?; compute(A?, BiFunction): B?; " +
      "computeIfAbsent(A?, Function): B?; computeIfPresent(A?, BiFunction): B?; merge(A?, B?, BiFunction): B?",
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
    members: "add(Int, A); addAll(Int, Collection): Boolean; set(Int, A): A; *removeAt(Int): A",
  },
  MutableMap: { parents: ["Map"], members: "put(A, B): B?; *remove(A): B?; putAll(Map); clear()" },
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
  "kotlin.sequences.Sequence": { members: "iterator(): Iterator" },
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
      parameters: list ? list.split(", ").map((each) => parseType(each, owner)) : [],
      result: parseType(result, owner),
      hasGenericResult: /^[AB]\??$/.test(result),
      isBridged: mark !== undefined,
    };
  });
}

function parseType(spelling: string, owner: Type): Type {
  const name = spelling.replace(/[?!]$/, "");
  const position = ["A", "B"].indexOf(name);
  if (position < 0) {
    return libraryType((PACKAGES_BY_NAME[name] ?? (name in COLLECTIONS ? COLLECTIONS_PACKAGE : "kotlin.")) + name);
  }
  const argument = typeArgumentsOf(owner)[position]?.type ?? UNKNOWN_TYPE;
  return spelling.endsWith("?") ? withNullability(argument, true) : argument;
}
