/** The element types of arrays, lists and maps, and the library members that return them. */
import { isNamed, libraryType, typeArgumentsOf, UNKNOWN_TYPE, withNullability, type Type } from "../../store/types";
import { extendsCollection } from "../libraries/standard-interfaces";
import { isPrimitive } from ".";

const JDK_COLLECTION = /^java\.(lang\.Iterable|util\.(Collection|(Array|Linked)?List|(Linked)?(Hash)?Set))$/;
const JDK_MAP = /^java\.util\.((Linked)?(Hash)?Map|concurrent\.ConcurrentHashMap)$/;
const PRIMITIVE_ARRAY = /^(kotlin\.\w+)Array$/;

const RETURN_ELEMENT = ["get", "first", "last", "single", "elementAt"];
const RETURN_ELEMENT_OR_NULL = ["getOrNull", "firstOrNull", "lastOrNull", "singleOrNull", "find", "findLast"];

/** What a `for` over a value of this type gives its variable. */
export function elementOf(container: Type): Type {
  if (container.kind !== "class" || container.symbol) return UNKNOWN_TYPE;
  const primitive = PRIMITIVE_ARRAY.exec(container.qualifiedName)?.[1];
  if (primitive !== undefined) return libraryType(primitive);
  const holdsElements =
    isNamed(container, "kotlin.Array") ||
    extendsCollection(container, "Iterable") ||
    JDK_COLLECTION.test(container.qualifiedName);
  return holdsElements ? argumentOf(container, 0) : UNKNOWN_TYPE;
}

/** The result of a call such as `first()` or `get(key)`; unknown for any other. */
export function typeOfElementAccess(receiver: Type, name: string): Type {
  if (receiver.kind === "class" && (extendsCollection(receiver, "Map") || JDK_MAP.test(receiver.qualifiedName))) {
    if (name === "getValue") return argumentOf(receiver, 1);
    return name === "get" ? withNullability(argumentOf(receiver, 1), true) : UNKNOWN_TYPE;
  }
  if (RETURN_ELEMENT_OR_NULL.includes(name)) return withNullability(elementOf(receiver), true);
  return RETURN_ELEMENT.includes(name) ? elementOf(receiver) : UNKNOWN_TYPE;
}

/** The changes to a list or a map whose overloads differ in their results. */
export function typeOfChange(receiver: Type, name: string, argumentCount: number): Type | undefined {
  if (receiver.kind !== "class" || receiver.symbol) return undefined;
  const isList = isNamed(receiver, "kotlin.collections.MutableList", "java.util.ArrayList", "java.util.LinkedList");
  if (isList && name === "add" && argumentCount === 1) return libraryType("kotlin.Boolean");
  const isMap = isNamed(receiver, "kotlin.collections.MutableMap") || JDK_MAP.test(receiver.qualifiedName);
  const givesPrevious = (name === "put" && argumentCount === 2) || (name === "remove" && argumentCount === 1);
  return isMap && givesPrevious ? withNullability(argumentOf(receiver, 1), true) : undefined;
}

function argumentOf(type: Type, position: number): Type {
  const argument = typeArgumentsOf(type)[position];
  if (!argument?.type || argument.variance === "in") return UNKNOWN_TYPE;
  // Whether a JDK class's element is boxed depends on which of its members gives it.
  const isJdks = type.kind === "class" && type.qualifiedName.startsWith("java.");
  return isJdks && isPrimitive(argument.type) ? UNKNOWN_TYPE : argument.type;
}
