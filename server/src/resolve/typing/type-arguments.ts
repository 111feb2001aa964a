/** The type arguments of a call, where they are written or follow from a single argument. */
import { typeArgumentsOf, UNKNOWN_TYPE, type Type, type TypeArgument } from "../../store/types";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import { hasModifier, type TypeParameter } from "../../syntax/records";
import type { Environment } from "../environment";
import { resolveType, resolveTypeArguments } from "../names";
import { typeOf } from ".";
import type { ResolvedCall } from "./calls";

export function typeArgumentsOfCall(
  call: ExpressionOf<"call">,
  { symbol, bound }: ResolvedCall,
  environment: Environment,
): TypeArgument[] {
  if (call.typeArguments.length > 0) return resolveTypeArguments(call.typeArguments, environment.scope);
  const { typeParameters } = symbol.kind === "function" ? symbol.declaration : symbol.owner.declaration;
  if (typeParameters.length === 0) return [];

  const slots: { declared: Type; value?: Expression }[] = symbol.declaration.parameters.map((parameter, i) => ({
    declared: resolveType(parameter.type, symbol),
    value: hasModifier(parameter, "vararg") ? undefined : bound[i]?.[0]?.value,
  }));
  if (symbol.kind === "function" && symbol.declaration.receiver) {
    const value = call.callee.kind === "member" && !call.callee.safe ? call.callee.receiver : undefined;
    slots.push({ declared: resolveType(symbol.declaration.receiver, symbol), value });
  }
  return typeParameters.map((parameter) => {
    const [only, ...others] = slots.filter(({ declared }) => mentions(declared, parameter));
    if (!only?.value || others.length > 0 || only.declared.kind !== "parameter" || only.declared.nullable) {
      return { type: UNKNOWN_TYPE };
    }
    // An integer literal adapts to a bound.
    const adapts = only.value.kind === "literal" && only.value.type === "int" && parameter.bounds.length > 0;
    return { type: adapts ? UNKNOWN_TYPE : typeOf(only.value, environment) };
  });
}

function mentions(type: Type, parameter: TypeParameter): boolean {
  if (type.kind === "parameter") return type.parameter === parameter;
  if (type.kind === "function") return [...type.parameters, type.returnType].some((each) => mentions(each, parameter));
  return typeArgumentsOf(type).some((argument) => argument.type && mentions(argument.type, parameter));
}
