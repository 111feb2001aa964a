import { annotationsOf, findMetaAnnotation, resolveAnnotations } from "../../resolve/annotations";
import { overriddenBy } from "../../resolve/hierarchy";
import type { FunctionSymbol } from "../../store/symbols";
import { CONSTRAINT_MARKERS, CONSTRAINTS } from "../validation/constraints";
import { CONTROLLERS } from "./names";

const ANYWHERE = [...CONSTRAINTS, ...CONSTRAINT_MARKERS];

/** Spring MVC acts on a handler's `@Valid` by itself, as it binds the argument. */
const IN_CONTROLLERS = ANYWHERE.filter((name) => !name.endsWith(".Valid"));

/** Whether the method has a constraint, on a parameter or its result, that only a `@Validated` proxy checks. */
export function isValidatedByProxy(method: FunctionSymbol): boolean {
  const isController = method.owner && findMetaAnnotation(annotationsOf(method.owner), CONTROLLERS);
  return [method, ...overriddenBy(method).map(({ symbol }) => symbol)].some((each) => {
    const onParameters = each.declaration.parameters.flatMap(({ annotations }) => annotations);
    const uses = [...annotationsOf(each), ...resolveAnnotations(onParameters, each)];
    return findMetaAnnotation(uses, isController ? IN_CONTROLLERS : ANYWHERE) !== undefined;
  });
}
