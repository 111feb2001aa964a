/** The type arguments of a call, where they are written or follow from a single argument. */
import { typeArgumentsOf, UNKNOWN_TYPE, type Type, type TypeArgument } from "../../store/types";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import { hasModifier, type TypeParameter, type TypeReference } from "../../syntax/records";
import type { Environment } from "../environment";
import { resolveType, resolveTypeArguments } from "../names";
import { typeOf } from ".";
import type { ResolvedCall } from "./calls";
import { trailingLambdaOf, typeOfTrailingLambda } from "./lambdas";

type Call = ExpressionOf<"call">;

/** A parameter or the receiver, with what the call gives it. */
interface Slot {
  written: TypeReference;
  declared: Type;
  value?: Expression;
}

export function typeArgumentsOfCall(call: Call, callee: ResolvedCall, environment: Environment): TypeArgument[] {
  if (call.typeArguments.length > 0) return resolveTypeArguments(call.typeArguments, environment.scope);
  const { symbol } = callee;
  const { typeParameters } = symbol.kind === "function" ? symbol.declaration : symbol.owner.declaration;
  if (typeParameters.length === 0) return [];

  const fromLambda = lambdaResultParameterOf(call, callee);
  return typeParameters.map((parameter) => {
    const only = onlySlotFor(parameter, call, callee);
    if (only && parameter === fromLambda) {
      const mayHaveReceiver = only.written.kind !== "function" || only.written.receiver !== undefined;
      return { type: typeOfTrailingLambda(call, environment, mayHaveReceiver ? UNKNOWN_TYPE : undefined) };
    }
    if (!only?.value || only.declared.kind !== "parameter" || only.declared.nullable) return { type: UNKNOWN_TYPE };
    // An integer literal adapts to a bound.
    const adapts = only.value.kind === "literal" && only.value.type === "int" && parameter.bounds.length > 0;
    return { type: adapts ? UNKNOWN_TYPE : typeOf(only.value, environment) };
  });
}

/** The unbounded type parameter that the result of the call's last lambda alone decides. */
export function lambdaResultParameterOf(call: Call, callee: ResolvedCall): TypeParameter | undefined {
  const lambda = trailingLambdaOf(call);
  const declared = lambda && slotsOf(call, callee).find(({ value }) => value === lambda)?.declared;
  if (declared?.kind !== "function") return undefined;
  const { returnType, parameters } = declared;
  if (returnType.kind !== "parameter" || returnType.nullable) return undefined;
  const { parameter } = returnType;
  const isFree =
    parameter.bounds.every((bound) => bound.kind === "named" && bound.name.join() === "Any") &&
    !parameters.some((each) => mentions(each, parameter));
  return isFree && returnType.owner === callee.symbol && onlySlotFor(parameter, call, callee) ? parameter : undefined;
}

function onlySlotFor(parameter: TypeParameter, call: Call, callee: ResolvedCall): Slot | undefined {
  const [only, other] = slotsOf(call, callee).filter(({ declared }) => mentions(declared, parameter));
  return other ? undefined : only;
}

function slotsOf({ callee }: Call, { symbol, bound }: ResolvedCall): Slot[] {
  const slot = (written: TypeReference, value?: Expression) => ({
    written,
    declared: resolveType(written, symbol),
    value,
  });
  const slots = symbol.declaration.parameters.map((parameter, i) =>
    slot(parameter.type, hasModifier(parameter, "vararg") ? undefined : bound[i]?.[0]?.value),
  );
  const receiver = symbol.kind === "function" ? symbol.declaration.receiver : undefined;
  const given = callee.kind === "member" && !callee.safe ? callee.receiver : undefined;
  return receiver ? [...slots, slot(receiver, given)] : slots;
}

function mentions(type: Type, parameter: TypeParameter): boolean {
  if (type.kind === "parameter") return type.parameter === parameter;
  if (type.kind === "function") return [...type.parameters, type.returnType].some((each) => mentions(each, parameter));
  return typeArgumentsOf(type).some((argument) => argument.type && mentions(argument.type, parameter));
}
