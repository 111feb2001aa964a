/** The types that are plain to see. Anything else is `UNKNOWN_TYPE`, never a guess. */
import { SourceFile } from "../../store/files";
import { companionOf, type ClassSymbol } from "../../store/symbols";
import {
  bind,
  classOf,
  classType,
  isNamed,
  libraryType,
  substitute,
  typeArgumentsOf,
  UNKNOWN_TYPE,
  withNullability,
  type Type,
} from "../../store/types";
import { dottedName, type Expression, type ExpressionOf, type LiteralType } from "../../syntax/expressions";
import { classLiteralType } from "../constants";
import { findLocal, type Environment, type Local } from "../environment";
import { substitutionOf } from "../hierarchy";
import { enclosingClassesOf, membersNamed, staticScopesOf, symbolsNamed, type Candidate } from "../members";
import { fileOf, resolveType, resolveTypeName } from "../names";
import { typeOfConditional, typeOfWhenOrTry } from "./branches";
import { typeOfCall, typeOfOperatorCall } from "./call-types";
import { extensionTakes, scopeReceiverOf } from "./calls";
import { typeOfSymbol } from "./declared-types";
import { elementOf } from "./elements";
import { typeOfChainLink } from "./imported-calls";
import { typeOfLambda, typeOfStatements } from "./lambdas";
import { libraryMember } from "./library-calls";
import { typeOfBinary, typeOfUnary } from "./operators";

const LITERAL_TYPES: Record<Exclude<LiteralType, "null">, string> = {
  string: "kotlin.String",
  char: "kotlin.Char",
  boolean: "kotlin.Boolean",
  int: "kotlin.Int",
  long: "kotlin.Long",
  uint: "kotlin.UInt",
  ulong: "kotlin.ULong",
  float: "kotlin.Float",
  double: "kotlin.Double",
};
const PRIMITIVE = /^kotlin\.(Boolean|Char|U?Byte|U?Short|U?Int|U?Long|Float|Double)$/;

/** Deeper than code that people write, and well within the stack. */
const DEEPEST_NESTING = 300;

/**
 * A call looks at its receiver more than once, which would double the work with each link of a chain. These answers
 * are kept only until the outermost question has its own, so that no edit can make them stale.
 */
const answers = new Map<Expression, { environment: Environment; type: Type }>();
let nesting = 0;

export { typeOfSymbol };

export function isPrimitive(type: Type): boolean {
  return type.kind === "class" && !type.nullable && PRIMITIVE.test(type.qualifiedName);
}

/** The array that a `vararg` of this type is. */
export function varargType(element: Type): Type {
  if (element.kind === "class" && isPrimitive(element)) return libraryType(`${element.qualifiedName}Array`);
  return { ...libraryType("kotlin.Array"), arguments: [{ variance: "out", type: element }] };
}

/** Smart casts are not followed: a variable has its declared type. */
export function typeOf(expression: Expression, environment: Environment): Type {
  const known = answers.get(expression);
  if (known?.environment === environment) return known.type;
  if (nesting >= DEEPEST_NESTING) return UNKNOWN_TYPE;
  nesting++;
  try {
    const type = inferType(expression, environment);
    answers.set(expression, { environment, type });
    return type;
  } finally {
    if (--nesting === 0) answers.clear();
  }
}

function inferType(expression: Expression, environment: Environment): Type {
  const { scope } = environment;
  switch (expression.kind) {
    case "literal":
      return expression.type === "null"
        ? withNullability(libraryType("kotlin.Nothing"), true)
        : libraryType(LITERAL_TYPES[expression.type]);
    case "template":
      return libraryType("kotlin.String");
    case "typeTest":
      return libraryType("kotlin.Boolean");
    case "name":
      return typeOfName(expression.name, environment);
    case "this":
      return expression.label === undefined ? typeOfThis(environment) : UNKNOWN_TYPE;
    case "member":
      return typeOfMember(expression, environment);
    case "call":
      return typeOfCall(expression, environment);
    case "index":
      return typeOfOperatorCall(expression.receiver, "get", expression.indices, environment);
    case "new":
      return withNullability(resolveType(expression.type, scope), false);
    case "cast": {
      const type = resolveType(expression.type, scope);
      return withNullability(type, type.nullable || expression.operator === "as?");
    }
    case "classLiteral": {
      const isValue = denotedClass(expression.operand, environment) === undefined && expression.operand.kind !== "type";
      const operand = isValue ? typeOf(expression.operand, environment) : classLiteralType(expression, scope);
      const holder = libraryType(fileOf(scope).language === "java" ? "java.lang.Class" : "kotlin.reflect.KClass");
      return {
        ...holder,
        arguments: [{ variance: isValue ? "out" : undefined, type: withNullability(operand, false) }],
      };
    }
    case "unary":
      return typeOfUnary(expression, environment);
    case "binary":
      return typeOfBinary(expression, environment);
    case "conditional":
      return typeOfConditional(expression, environment);
    case "other":
      return typeOfWhenOrTry(expression, environment);
    case "block":
      return typeOfStatements(expression.statements, environment);
    case "lambda":
      return typeOfLambda(expression, environment);
    case "jump":
      return libraryType("kotlin.Nothing");
    default:
      return UNKNOWN_TYPE;
  }
}

/** The class that a name or a chain of names denotes, where it is a type's name and not a value's. */
export function denotedClass(expression: Expression, environment: Environment): Type | undefined {
  const path = dottedName(expression);
  const first = path?.[0];
  if (!path || first === undefined || findLocal(environment, first)) return undefined;
  if (firstProperty(symbolsNamed(first, environment.scope).flat())) return undefined;
  const type = resolveTypeName(path, environment.scope);
  if (classOf(type) ?? type.kind === "parameter") return type;
  // Outside the workspace only convention tells `a.b.C` and `C.D` from a property or a constant.
  const last = path.at(-1) ?? "";
  const looksLikeClass = /^\p{Lu}/u.test(last) && (path.length === 1 || /\p{Ll}/u.test(last));
  return looksLikeClass && type !== UNKNOWN_TYPE ? type : undefined;
}

export function typeOfThis({ scope, inLambda, inLocalClass }: Environment): Type {
  if (scope instanceof SourceFile || inLambda === true || inLocalClass === true) return UNKNOWN_TYPE;
  const receiver = scope.kind === "function" || scope.kind === "property" ? scope.declaration.receiver : undefined;
  if (receiver) return resolveType(receiver, scope);
  const owner = scope.kind === "class" ? scope : scope.owner;
  return owner ? ownType(owner) : UNKNOWN_TYPE;
}

/** The class with its own type parameters as arguments. */
function ownType(owner: ClassSymbol): Type {
  const { typeParameters } = owner.declaration;
  return classType(
    owner,
    typeParameters.map((parameter) => ({ type: { kind: "parameter", parameter, owner, nullable: false } })),
  );
}

function typeOfName(name: string, environment: Environment): Type {
  const local = findLocal(environment, name);
  if (local) return typeOfLocal(local);
  const ofScope = typeOfProperty(scopeReceiverOf(environment), name);
  if (ofScope) return ofScope;
  const receiver = typeOfThis(environment);
  const ofLibraryReceiver = libraryMember(receiver, { name, isCall: false }, environment);
  if (ofLibraryReceiver.kind !== "unknown") return ofLibraryReceiver;
  const property = typeOfProperty(receiver, name) ?? typeOfCandidate(symbolsNamed(name, environment.scope).flat());
  if (property) return property;
  const enumClass = enclosingClassesOf(environment.scope).find((owner) => hasEntry(owner, name));
  if (enumClass) return classType(enumClass);
  const named = resolveTypeName([name], environment.scope);
  return isNamed(named, "kotlin.Unit") ? named : typeOfSingleton(classOf(named));
}

function hasEntry(owner: ClassSymbol, name: string): boolean {
  return owner.declaration.enumEntries.some((entry) => entry.name === name);
}

function typeOfLocal({ type, initializer, iterates, vararg, outer }: Local): Type {
  if (type) return vararg ? varargType(resolveType(type, outer.scope)) : resolveType(type, outer.scope);
  const value = initializer ? typeOf(initializer, outer) : UNKNOWN_TYPE;
  return iterates ? elementOf(value) : value;
}

function typeOfSingleton(symbol: ClassSymbol | undefined): Type {
  const singleton = symbol?.declaration.classKind === "object" ? symbol : symbol && companionOf(symbol);
  return singleton ? classType(singleton) : UNKNOWN_TYPE;
}

function typeOfMember(expression: ExpressionOf<"member">, environment: Environment): Type {
  const { receiver, name, safe } = expression;
  const whole = classOf(denotedClass(expression, environment));
  if (whole) return typeOfSingleton(whole);
  const qualifier = denotedClass(receiver, environment);
  if (qualifier) {
    const owner = classOf(qualifier);
    if (!owner) return libraryMember(qualifier, { name, isCall: false, isStatic: true }, environment);
    if (hasEntry(owner, name)) return classType(owner);
    return typeOfCandidate(staticScopesOf(owner).flatMap((each) => membersNamed(each, name))) ?? UNKNOWN_TYPE;
  }
  const receiverType = typeOf(receiver, environment);
  if (name === "java" && isNamed(receiverType, "kotlin.reflect.KClass")) {
    return { ...libraryType("java.lang.Class"), arguments: typeArgumentsOf(receiverType) };
  }
  const type =
    typeOfProperty(receiverType, name) ??
    typeOfExtensionProperty(receiverType, name, environment) ??
    typeOfChainLink(receiverType, name, environment) ??
    libraryMember(receiverType, { name, isCall: false }, environment);
  return safe ? withNullability(type, true) : type;
}

function typeOfProperty(receiver: Type, name: string): Type | undefined {
  const owner = classOf(receiver);
  const type = owner && typeOfCandidate(membersNamed(owner, name));
  return type && substitute(type, substitutionOf(receiver));
}

function typeOfExtensionProperty(receiver: Type, name: string, { scope }: Environment): Type | undefined {
  const [only, rival] = symbolsNamed(name, scope)
    .flat()
    .filter(({ symbol }) => {
      const declared = symbol.kind === "property" ? symbol.declaration.receiver : undefined;
      return declared && extensionTakes(resolveType(declared, symbol), receiver);
    });
  if (!only || (rival && rival.symbol !== only.symbol)) return undefined;
  return [bind(only.symbol.declaration.typeParameters, []), only.substitution].reduce(
    substitute,
    typeOfSymbol(only.symbol),
  );
}

function firstProperty(candidates: Candidate[]): Candidate | undefined {
  return candidates.find(({ symbol }) => symbol.kind === "property" && !symbol.declaration.receiver);
}

function typeOfCandidate(candidates: Candidate[]): Type | undefined {
  const found = firstProperty(candidates);
  return found && substitute(typeOfSymbol(found.symbol), found.substitution);
}
