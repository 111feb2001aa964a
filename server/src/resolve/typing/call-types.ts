/** The type of a call. */
import { bind, classOf, classType, substitute, UNKNOWN_TYPE, withNullability, type Type } from "../../store/types";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import type { Environment } from "../environment";
import { withLambdaScope } from "../lambda-scopes";
import { isLibraryInterface, libraryFactoryResult } from "../libraries/library-classes";
import { membersNamed, staticScopesOf, symbolsNamed } from "../members";
import { resolveTypeArguments } from "../names";
import { denotedClass, typeOf, typeOfSymbol, typeOfThis } from ".";
import { commonType } from "./branches";
import { calleesOf, invokedLocalOf, mostSpecific, type ResolvedCall } from "./calls";
import { typeOfKnownCall } from "./imported-calls";
import { typeOfLambdaResult } from "./lambdas";
import { typeOfLibraryCall } from "./library-calls";
import { typeArgumentsOfCall } from "./type-arguments";

type Call = ExpressionOf<"call">;

/** These libraries name factory functions like classes, so a name that the table lacks may return anything. */
const FACTORY_STYLE_PACKAGES = /^(kotlinx|androidx\.compose|io\.ktor|arrow)\./;

export function typeOfCall(call: Call, environment: Environment): Type {
  const invoked = invokedLocalOf(call, environment);
  if (invoked) return invoked.returnType;
  const callees = calleesOf(call, environment);
  const chosen = mostSpecific(callees);
  if (chosen) return resultOf(call, chosen, environment);
  if (callees.length > 0) return agreedResultOf(call, callees, environment);
  return (
    copiedType(call, environment) ??
    typeOfKnownCall(call, environment) ??
    constructedType(call, environment) ??
    typeOfLibraryCall(call, environment)
  );
}

/** The type of an operator or an index, which stands for a call of the member with this name. */
export function typeOfOperatorCall(
  receiver: Expression,
  name: string,
  operands: readonly Expression[],
  environment: Environment,
): Type {
  const { span } = receiver;
  const callee: Expression = { kind: "member", receiver, name, nameSpan: span, safe: false, span };
  const given = operands.map((value) => ({ value, span: value.span }));
  return typeOfCall({ kind: "call", callee, typeArguments: [], arguments: given, span }, environment);
}

function resultOf(call: Call, callee: ResolvedCall, environment: Environment): Type {
  const { symbol, substitutions } = callee;
  const typeArguments = typeArgumentsOfCall(call, callee, environment);
  const type =
    symbol.kind === "constructor"
      ? classType(symbol.owner, typeArguments)
      : [bind(symbol.declaration.typeParameters, typeArguments), ...substitutions].reduce(
          substitute,
          typeOfSymbol(symbol),
        );
  if (call.callee.kind === "member" && call.callee.safe) return withNullability(type, true);
  // Java's `T` counts as nullable, which says nothing of what stands for it here.
  return symbol.file.language === "java" && type.kind === "unknown" ? withNullability(type, false) : type;
}

/** Where all the overloads return one class, it does not matter which is meant. */
function agreedResultOf(call: Call, callees: readonly ResolvedCall[], environment: Environment): Type {
  // A function whose type is inferred cannot call itself.
  const isCaller = ({ symbol }: ResolvedCall) =>
    symbol === environment.scope &&
    symbol.kind === "function" &&
    !symbol.declaration.returnType &&
    symbol.declaration.body?.kind === "expression";
  const results = callees.filter((each) => !isCaller(each)).map((each) => resultOf(call, each, environment));
  const [first, ...rest] = results;
  if (first?.kind !== "class") return UNKNOWN_TYPE;
  const agrees = (type: Type) =>
    type.kind === "class" && type.qualifiedName === first.qualifiedName && type.nullable === first.nullable;
  return rest.every(agrees) ? rest.reduce(commonType, first) : UNKNOWN_TYPE;
}

/** A data class's `copy`. */
function copiedType({ callee }: Call, environment: Environment): Type | undefined {
  if ((callee.kind !== "name" && callee.kind !== "member") || callee.name !== "copy") return undefined;
  const receiver = callee.kind === "name" ? typeOfThis(environment) : typeOf(callee.receiver, environment);
  const owner = classOf(receiver);
  return owner && hasModifier(owner.declaration, "data") && membersNamed(owner, "copy").length === 0
    ? receiver
    : undefined;
}

/** The class that the call constructs, even where its constructor cannot be seen. */
function constructedType(call: Call, environment: Environment): Type | undefined {
  const type = constructedClass(call, environment);
  if (type?.kind !== "class" && type?.kind !== "unknown") return undefined;
  if (type.arguments.length > 0) return type;
  const stated = resolveTypeArguments(call.typeArguments, environment.scope);
  const filler = call.arguments.at(-1)?.value;
  if (
    stated.length === 0 &&
    type.kind === "class" &&
    type.qualifiedName === "kotlin.Array" &&
    filler?.kind === "lambda"
  ) {
    return { ...type, arguments: [{ type: typeOfLambdaResult(filler, withLambdaScope(filler, call, environment)) }] };
  }
  return { ...type, arguments: stated };
}

function constructedClass({ callee }: Call, environment: Environment): Type | undefined {
  const type = denotedClass(callee, environment);
  if (!type || (callee.kind === "name" && symbolsNamed(callee.name, environment.scope).length > 0)) return undefined;
  const symbol = classOf(type);
  if (!symbol) return constructedLibraryClass(type);
  const hasInvoke = staticScopesOf(symbol).some((each) => membersNamed(each, "invoke").length > 0);
  return hasInvoke || symbol.declaration.classKind === "object" ? undefined : type;
}

function constructedLibraryClass(type: Type): Type {
  const names = type.kind === "class" ? [type.qualifiedName] : type.kind === "unknown" ? type.candidates : [];
  const [result] = names.flatMap((name) => libraryFactoryResult(name) ?? []);
  if (result) return result;
  const isUnlisted = type.kind === "class" && isLibraryInterface(type.qualifiedName) === undefined;
  return isUnlisted && FACTORY_STYLE_PACKAGES.test(type.qualifiedName) ? UNKNOWN_TYPE : type;
}
