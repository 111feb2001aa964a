/** The Kotlin classes that have no class file of their own, and the JVM types that stand for them. */

export interface Primitive {
  descriptor: string;
  keyword: string;
  box: string;
}

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map([
  ["kotlin.Boolean", { descriptor: "Z", keyword: "boolean", box: "java.lang.Boolean" }],
  ["kotlin.Char", { descriptor: "C", keyword: "char", box: "java.lang.Character" }],
  ["kotlin.Byte", { descriptor: "B", keyword: "byte", box: "java.lang.Byte" }],
  ["kotlin.Short", { descriptor: "S", keyword: "short", box: "java.lang.Short" }],
  ["kotlin.Int", { descriptor: "I", keyword: "int", box: "java.lang.Integer" }],
  ["kotlin.Long", { descriptor: "J", keyword: "long", box: "java.lang.Long" }],
  ["kotlin.Float", { descriptor: "F", keyword: "float", box: "java.lang.Float" }],
  ["kotlin.Double", { descriptor: "D", keyword: "double", box: "java.lang.Double" }],
]);

const MAPPED_CLASSES = new Map([
  ["kotlin.Any", "java.lang.Object"],
  ["kotlin.Nothing", "java.lang.Void"],
  ["kotlin.Annotation", "java.lang.annotation.Annotation"],
  ["kotlin.collections.Iterable", "java.lang.Iterable"],
  ["kotlin.collections.MutableIterable", "java.lang.Iterable"],
  ["kotlin.collections.Map.Entry", "java.util.Map$Entry"],
  ["kotlin.collections.MutableMap.MutableEntry", "java.util.Map$Entry"],
  ...["String", "CharSequence", "Number", "Throwable", "Comparable", "Enum", "Cloneable"].map(
    (name) => [`kotlin.${name}`, `java.lang.${name}`] as const,
  ),
  ...Object.entries({
    Boolean: "Boolean",
    Int: "Integer",
    Long: "Long",
    Reference: "Reference",
    IntArray: "IntegerArray",
    LongArray: "LongArray",
    Array: "ReferenceArray",
  }).map(
    ([kotlin, java]) =>
      [`kotlin.concurrent.atomics.Atomic${kotlin}`, `java.util.concurrent.atomic.Atomic${java}`] as const,
  ),
  ...["Collection", "List", "Set", "Map", "Iterator", "ListIterator"].flatMap((name) => [
    [`kotlin.collections.${name}`, `java.util.${name}`] as const,
    [`kotlin.collections.Mutable${name}`, `java.util.${name}`] as const,
  ]),
  ...["Boolean", "Char", "Byte", "Short", "Int", "Long", "Float", "Double", "String", "Enum"].map(
    (name) => [`kotlin.${name}.Companion`, `kotlin.jvm.internal.${name}CompanionObject`] as const,
  ),
]);

/** The binary name of the JVM class that a built-in Kotlin class turns into. */
export function mappedClassName(qualifiedName: string): string | undefined {
  const arity = /^kotlin\.Function(\d+)$/.exec(qualifiedName)?.[1];
  if (arity !== undefined) return functionClassName(Number(arity));
  if (/^kotlin\.reflect\.K(Suspend)?Function\d+$/.test(qualifiedName)) return "kotlin.reflect.KFunction";
  return MAPPED_CLASSES.get(qualifiedName);
}

/** The standard library has an interface for each arity up to this one, and `FunctionN` for the rest. */
const LARGEST_FUNCTION_ARITY = 22;

export function functionClassName(arity: number): string {
  return `kotlin.jvm.functions.Function${arity > LARGEST_FUNCTION_ARITY ? "N" : arity}`;
}
