import { annotationConstant, findAnnotation, resolveAnnotations, type AnnotationUse } from "../../resolve/annotations";
import { resolveType } from "../../resolve/names";
import type { CallableSymbol, FunctionSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { hasModifier, type Parameter } from "../../syntax/records";
import { COLLECTIONS } from "./mappers/return-types";
import { PARAM } from "./names";

export function paramAnnotationOn(parameter: Parameter, owner: CallableSymbol): AnnotationUse | undefined {
  return findAnnotation(resolveAnnotations(parameter.annotations, owner), [PARAM]);
}

/** The name that `@Param` gives the parameter, where it has one and that is a constant. */
export function paramNameOf(parameter: Parameter, owner: CallableSymbol): string | undefined {
  const use = paramAnnotationOn(parameter, owner);
  return use && annotationConstant(use, "value")?.toString();
}

/** The parameters whose names MyBatis can learn only from `-java-parameters`. */
export function parametersWithoutParam(owner: CallableSymbol): Parameter[] {
  return owner.declaration.parameters.filter((parameter) => !paramAnnotationOn(parameter, owner));
}

/** MyBatis takes these for itself, and gives them no name. */
export const SPECIAL_PARAMETERS = ["org.apache.ibatis.session.RowBounds", "org.apache.ibatis.session.ResultHandler"];

/** What a statement can call a method's only parameter, if that is a collection or an array and has no `@Param`. */
export const IMPLICIT_NAMES = ["list", "collection", "array"];

export function isWrapped(parameter: Parameter, method: FunctionSymbol): boolean {
  const type = resolveType(parameter.type, method);
  const isArray = type.kind === "class" && /^kotlin\.\w*Array$/.test(type.qualifiedName);
  return isArray || hasModifier(parameter, "vararg") || isNamed(type, ...COLLECTIONS);
}

/** What reflection calls the parameters. */
export function reflectedNames(owner: CallableSymbol, parameters: readonly Parameter[]): string[] {
  return parameters.map((parameter) => `arg${owner.declaration.parameters.indexOf(parameter)}`);
}
