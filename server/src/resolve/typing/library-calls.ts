/** The types of calls and properties that belong to the standard library or the JDK. Kotlin code only. */
import {
  classOf,
  isNamed,
  libraryType,
  typeArgumentsOf,
  UNKNOWN_TYPE,
  withNullability,
  type Type,
} from "../../store/types";
import type { ExpressionOf } from "../../syntax/expressions";
import { findLocal, type Environment } from "../environment";
import { hasLibraryAncestor } from "../hierarchy";
import { libraryResultOf } from "../libraries/library-members";
import { enclosingClassesOf, membersNamed, symbolsNamed } from "../members";
import { fileOf, importsNamed, resolveTypeArguments } from "../names";
import { denotedClass, isPrimitive, typeOf, typeOfThis } from ".";
import { commonType } from "./branches";
import { typeOfChange, typeOfElementAccess } from "./elements";
import { typeOfLambdaResult, typeOfTrailingLambda } from "./lambdas";
import { someValue } from "./values";

type Call = ExpressionOf<"call">;

/** `Any`'s members, and the extensions that take any receiver. */
const ON_ANY_RECEIVER = new Map<string, (receiver: Type, call: Call, environment: Environment) => Type | undefined>([
  ["toString", (_, call) => (call.arguments.length === 0 ? libraryType("kotlin.String") : undefined)],
  ["hashCode", (_, call) => (call.arguments.length === 0 ? libraryType("kotlin.Int") : undefined)],
  ["apply", (receiver, call) => soleLambda(call) && (receiver === UNKNOWN_TYPE ? someValue() : receiver)],
  ["also", (receiver, call) => soleLambda(call) && receiver],
  ["takeIf", (receiver, call) => soleLambda(call) && withNullability(receiver, true)],
  ["takeUnless", (receiver, call) => soleLambda(call) && withNullability(receiver, true)],
  ["to", typeOfPair],
]);

/** Generic functions whose type arguments are their result's, and whose arguments are its elements or entries. */
const FACTORIES =
  /^(arrayOf|emptyArray|(mutable|empty|array|hash|linked|sorted)?([lL]ist|[sS]et|[mM]ap|[sS]equence)(Of)?)$/;
const BUILDERS = /^build(List|Set|Map)$/;

/** Unlike `error` or `print`, these are not what a library class would call a method of its own. */
const DISTINCTIVE_NAMES = /^(\w+Of(NotNull|Nulls)?|empty[A-Z]\w+|build(String|List|Set|Map)|TODO|runCatching)$/;

export function typeOfLibraryCall(call: Call, environment: Environment): Type {
  const { callee } = call;
  if (callee.kind !== "name" && callee.kind !== "member") return UNKNOWN_TYPE;
  if (fileOf(environment.scope).language !== "kotlin") return UNKNOWN_TYPE;
  if (callee.kind === "name") {
    return isRedefined(callee.name, environment) ? UNKNOWN_TYPE : typeOfTopLevelCall(callee.name, call, environment);
  }
  const { name } = callee;
  const qualifier = denotedClass(callee.receiver, environment);
  if (qualifier) return libraryMember(qualifier, { name, isCall: true, isStatic: true }, environment);
  const receiver = typeOf(callee.receiver, environment);
  const present = callee.safe ? withNullability(receiver, false) : receiver;
  const type =
    typeOnAnyReceiver(name, present, call, environment) ??
    typeOfScopeFunction(name, present, call, environment) ??
    typeOfChange(receiver, name, call.arguments.length) ??
    libraryMember(receiver, { name, isCall: true }, environment);
  return callee.safe ? withNullability(type, true) : type;
}

/** A member of a library class, or a standard extension of one. */
export function libraryMember(
  receiver: Type,
  use: { name: string; isCall: boolean; isStatic?: boolean },
  environment: Environment,
): Type {
  if (receiver.kind !== "class" || receiver.symbol || fileOf(environment.scope).language !== "kotlin")
    return UNKNOWN_TYPE;
  if (hasRivalExtension(use.name, environment)) return UNKNOWN_TYPE;
  const element = use.isCall && !use.isStatic ? typeOfElementAccess(receiver, use.name) : UNKNOWN_TYPE;
  return element.kind === "unknown" ? libraryResultOf({ ...use, receiver: receiver.qualifiedName }) : element;
}

function typeOfTopLevelCall(name: string, call: Call, environment: Environment): Type {
  const self = typeOfThis(environment);
  const onSelf = self.kind === "unknown" ? undefined : typeOnAnyReceiver(name, self, call, environment);
  if (onSelf) return onSelf;
  const lambda = call.arguments.at(-1)?.value;
  const [stated] = resolveTypeArguments(call.typeArguments, environment.scope);
  if (name === "lazy" && lambda?.kind === "lambda") {
    return libraryType("kotlin.Lazy", [stated?.type ?? typeOfLambdaResult(lambda, environment)]);
  }
  if (name === "run" && soleLambda(call) && lambda?.kind === "lambda")
    return stated?.type ?? typeOfLambdaResult(lambda, environment);
  const [first] = call.arguments;
  if (name === "with" && first && call.arguments.length === 2)
    return stated?.type ?? typeOfTrailingLambda(call, environment, typeOf(first.value, environment));
  if ((name === "checkNotNull" || name === "requireNotNull") && first) {
    const checked = withNullability(typeOf(first.value, environment), false);
    return checked.kind === "class" ? checked : someValue();
  }
  // Inside an extension, an unqualified call may be to a member of its receiver.
  const asMember = libraryMember(self, { name, isCall: true }, environment);
  if (asMember.kind !== "unknown") return asMember;
  if (!DISTINCTIVE_NAMES.test(name) && mayHaveUnseenMembers(self, environment)) return UNKNOWN_TYPE;
  if (name === "arrayOfNulls" && stated?.type) return libraryType("kotlin.Array", [withNullability(stated.type, true)]);
  if (name === "maxOf" || name === "minOf") return numberAmong(call, environment);
  const type = libraryResultOf({ name, isCall: true });
  if (type.kind !== "class") return type;
  if (stated && (FACTORIES.test(name) || BUILDERS.test(name)))
    return { ...type, arguments: resolveTypeArguments(call.typeArguments, environment.scope) };
  // `List(3) { … }` and `sequence { … }` take no elements, and `sortedSetOf` may take a comparator.
  if (!FACTORIES.test(name) || !/^(empty|(?!sorted)\w+Of$)/.test(name)) return type;
  const elements = elementTypesOf(call, environment);
  const columns = /[mM]ap/.test(name)
    ? [0, 1].map((i) =>
        elements.map((pair) => (isNamed(pair, "kotlin.Pair") && typeArgumentsOf(pair)[i]?.type) || UNKNOWN_TYPE),
      )
    : [elements];
  return { ...type, arguments: columns.map((types) => ({ type: commonTypeOf(types) })) };
}

function typeOfPair(first: Type, { arguments: [second] }: Call, environment: Environment): Type | undefined {
  return first.kind === "class" && second
    ? libraryType("kotlin.Pair", [first, typeOf(second.value, environment)])
    : undefined;
}

function mayHaveUnseenMembers(self: Type, { scope, inLambda, inLocalClass }: Environment): boolean {
  const hasForeignReceiver = self !== UNKNOWN_TYPE && !classOf(self);
  const classes = [...enclosingClassesOf(scope), classOf(self)];
  return (
    inLambda === true ||
    inLocalClass === true ||
    hasForeignReceiver ||
    classes.some((each) => each && hasLibraryAncestor(each))
  );
}

function elementTypesOf(call: Call, environment: Environment): Type[] {
  return call.arguments.map(({ value, spread }) => (spread ? UNKNOWN_TYPE : typeOf(value, environment)));
}

function commonTypeOf([first = UNKNOWN_TYPE, ...rest]: readonly Type[]): Type {
  return rest.reduce(commonType, first);
}

function numberAmong(call: Call, environment: Environment): Type {
  const type = commonTypeOf(elementTypesOf(call, environment));
  return isPrimitive(type) ? type : UNKNOWN_TYPE;
}

function typeOnAnyReceiver(name: string, receiver: Type, call: Call, environment: Environment): Type | undefined {
  const rule = ON_ANY_RECEIVER.get(name);
  if (!rule) return undefined;
  const isOverloadable = name !== "toString" && name !== "hashCode";
  const hasOwn = receiver.kind === "class" && receiver.symbol && membersNamed(receiver.symbol, name).length > 0;
  return isOverloadable && (hasOwn === true || hasRivalExtension(name, environment))
    ? undefined
    : rule(receiver, call, environment);
}

/** Those that return their lambda's result. */
function typeOfScopeFunction(name: string, receiver: Type, call: Call, environment: Environment): Type | undefined {
  if (!["let", "run", "use"].includes(name) || !soleLambda(call)) return undefined;
  // A library's class may well have a `run` of its own, which takes a Java interface and is `void`.
  const owner = classOf(receiver);
  const isStandard = receiver.kind === "class" && /^(kotlin|java)\./.test(receiver.qualifiedName);
  const mayHaveOwn = name === "run" && !isStandard && (!owner || hasLibraryAncestor(owner));
  if (mayHaveOwn || call.typeArguments.length > 0 || hasRivalExtension(name, environment)) return UNKNOWN_TYPE;
  return typeOfTrailingLambda(call, environment, name === "run" ? receiver : undefined);
}

function soleLambda({ arguments: [first, second] }: Call): ExpressionOf<"lambda"> | undefined {
  return first?.value.kind === "lambda" && !second ? first.value : undefined;
}

/** Whether the workspace or an import gives this name a meaning of its own. */
function isRedefined(name: string, environment: Environment): boolean {
  const { scope } = environment;
  return (
    findLocal(environment, name) !== undefined || isImported(name, environment) || symbolsNamed(name, scope).length > 0
  );
}

function hasRivalExtension(name: string, environment: Environment): boolean {
  const visible = symbolsNamed(name, environment.scope).flat();
  return isImported(name, environment) || visible.some(({ symbol }) => symbol.declaration.receiver);
}

function isImported(name: string, { scope }: Environment): boolean {
  return importsNamed(fileOf(scope), name).length > 0;
}
