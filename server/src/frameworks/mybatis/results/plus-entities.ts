/** What the selects that MyBatis-Plus adds take from an entity. */
import { annotationConstant, findAnnotation, hasAnnotation, resolveAnnotations } from "../../../resolve/annotations";
import { withSuperclasses } from "../../../resolve/families";
import { membersOf, type ClassSymbol, type ConstructorSymbol, type PropertySymbol } from "../../../store/symbols";
import type { Parameter } from "../../../syntax/records";
import { TABLE_FIELD, TABLE_ID } from "../names";

/** The one with `@TableId`, or else the one called `id`. */
export function idPropertyOf(entity: ClassSymbol): PropertySymbol | undefined {
  const properties = withSuperclasses(entity).flatMap((each) => membersOf(each, "property"));
  return properties.find((each) => hasAnnotation(each, TABLE_ID)) ?? properties.find(({ name }) => name === "id");
}

export function isSelectedByPlus(parameter: Parameter, constructor: ConstructorSymbol): boolean {
  const annotations = resolveAnnotations(parameter.annotations, constructor);
  const field = findAnnotation(annotations, [TABLE_FIELD]);
  const isLeftOut = field && ["exist", "select"].some((flag) => annotationConstant(field, flag) === false);
  return parameter.binding !== undefined && !isLeftOut && !findAnnotation(annotations, ["kotlin.jvm.Transient"]);
}
