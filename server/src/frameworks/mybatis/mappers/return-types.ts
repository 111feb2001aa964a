import { annotationArgument, annotationsOf, findAnnotation, hasAnnotation } from "../../../resolve/annotations";
import { classLiteralType } from "../../../resolve/constants";
import { resolveType } from "../../../resolve/names";
import type { FunctionSymbol } from "../../../store/symbols";
import { isNamed, substitute, typeArgumentsOf, type Substitution, type Type } from "../../../store/types";
import { hasModifier } from "../../../syntax/records";
import { MAP_KEY, RESULT_TYPE } from "../names";

const inKotlin = (name: string) => [`kotlin.collections.${name}`, `kotlin.collections.Mutable${name}`];
const inJava = (name: string) => `java.util.${name}`;

export const COLLECTIONS = [
  ...["Collection", "List", "Set"].flatMap(inKotlin),
  ...["Collection", "List", "Set", "SortedSet", "ArrayList", "LinkedList", "HashSet", "LinkedHashSet", "TreeSet"].map(
    inJava,
  ),
];

/** MyBatis looks one level into these, and into no other type: not `Iterable`, `Sequence` or `Flow`. */
const ROW_HOLDERS = [
  ...COLLECTIONS,
  "kotlin.Array",
  "java.util.Optional",
  "org.apache.ibatis.cursor.Cursor",
  "com.baomidou.mybatisplus.core.metadata.IPage",
  "com.baomidou.mybatisplus.extension.plugins.pagination.Page",
];

export const MAPS = [...inKotlin("Map"), ...["Map", "HashMap", "LinkedHashMap", "TreeMap"].map(inJava)];

/** The type that MyBatis builds from each row for a mapper method. `substitution` restates an inherited method. */
export function rowTypeOf(method: FunctionSymbol, substitution: Substitution = new Map()): Type | undefined {
  const { declaration } = method;
  // On the JVM a suspend function returns `Object`.
  if (hasModifier(declaration, "suspend")) return undefined;
  const returned = declaration.returnType && substitute(resolveType(declaration.returnType, method), substitution);
  if (!returned || isNamed(returned, "kotlin.Unit")) {
    const stated = findAnnotation(annotationsOf(method), [RESULT_TYPE]);
    const literal = stated && annotationArgument(stated, "value");
    return literal && classLiteralType(literal, method);
  }
  const isKeyed = isNamed(returned, ...MAPS) && hasAnnotation(method, MAP_KEY);
  if (!isKeyed && !isNamed(returned, ...ROW_HOLDERS)) return returned;
  const row = typeArgumentsOf(returned).at(-1);
  return row?.variance ? undefined : row?.type;
}
