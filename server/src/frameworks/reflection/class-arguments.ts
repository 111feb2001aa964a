/** The classes that callers hand to a function which reflects on its parameter. */
import type { Site } from "../../resolve/code-walk";
import { resolveType, resolveTypeArguments } from "../../resolve/names";
import { resolveCall } from "../../resolve/typing/calls";
import { escaped } from "../../prose";
import { memoize } from "../../store/memo";
import type { FunctionSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { classAt, classOfType, type Assumption } from "./classes";
import { holderOf, nameOf, partOf, sitesMatching, sitesWithin } from "./sites";

export interface ClassArgument extends Assumption {
  call: Site;
}

/** None for a function that branches, since it may deal with each class in a way of its own. */
export function classArgumentsOf(site: Site): ClassArgument[] {
  const holder = holderOf(site);
  return holder.kind === "function" ? classArgumentsTo(holder) : [];
}

const classArgumentsTo = memoize((holder: FunctionSymbol): ClassArgument[] => {
  const { parameters, typeParameters } = holder.declaration;
  const position = parameters.findIndex(({ type }) =>
    isNamed(resolveType(type, holder), "kotlin.reflect.KClass", "java.lang.Class"),
  );
  const reified =
    hasModifier(holder.declaration, "inline") && typeParameters.length === 1 ? typeParameters[0] : undefined;
  const parameter = (parameters[position] ?? reified)?.name;
  if (parameter === undefined || sitesWithin(holder).some(branches)) return [];
  const calling = new RegExp(`${escaped(holder.name)}\\s*[(<]`);
  return holder.file.project
    .sourcesMentioning(holder.name)
    .flatMap((file) => (calling.test(file.text) ? sitesMatching(file, calling) : []))
    .flatMap((call) => {
      const { expression, environment } = call;
      if (expression.kind !== "call" || nameOf(expression) !== holder.name) return [];
      const resolved = resolveCall(expression, environment);
      if (resolved?.symbol !== holder) return [];
      const argument = resolved.bound[position]?.[0]?.value;
      const type =
        position < 0 ? resolveTypeArguments(expression.typeArguments, environment.scope)[0]?.type : undefined;
      const value = argument ? classAt(partOf(call, argument)) : type && classOfType("kotlin", type);
      return value ? { holder, parameter, value, call } : [];
    });
});

function branches({ expression }: Site): boolean {
  if (expression.kind === "binary") return expression.operator === "?:";
  return expression.kind === "conditional" || expression.kind === "other";
}
