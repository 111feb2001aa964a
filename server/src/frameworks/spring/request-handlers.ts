/** The defaults of Spring MVC and WebFlux handlers, which Spring applies from 6.1 on and passes `null` for before. */
import {
  annotationArgument,
  annotationElements,
  annotationsOf,
  findAnnotation,
  findMetaAnnotation,
  resolveAnnotations,
  type AnnotationUse,
} from "../../resolve/annotations";
import { subclassesOf } from "../../resolve/hierarchy";
import { resolveType } from "../../resolve/names";
import { defaultText, familyOf } from "../../resolve/plain-values";
import type { FunctionSymbol } from "../../store/symbols";
import type { Parameter } from "../../syntax/records";
import { mayBeIn } from "../common/inert-annotations";
import { CONTROLLERS, REQUEST_MAPPINGS } from "./names";

/** From this release, Spring calls a Kotlin handler through Kotlin reflection. */
export const SPRING_APPLIES_DEFAULTS = "6.1";

const web = (...names: string[]) => names.map((name) => `org.springframework.web.bind.annotation.${name}`);

export const WITH_DEFAULT_VALUE = web("RequestParam", "RequestHeader", "CookieValue", "MatrixVariable");

/** A request may lack what these bind. */
const OPTIONAL_PARTS = [...WITH_DEFAULT_VALUE, ...web("RequestBody", "RequestPart", "RequestAttribute")];

const PATH_VARIABLE = web("PathVariable");

/** Their annotations describe or check a parameter, and leave its binding as it is. */
export const DESCRIPTIVE_PACKAGES = ["io.swagger", "jakarta.validation", "javax.validation", "org.hibernate.validator"];

/** On an interface that no controller implements, a mapping describes a client's call. */
export function requestMappingOn(symbol: FunctionSymbol): AnnotationUse | undefined {
  const { owner } = symbol;
  const mapping = findMetaAnnotation(annotationsOf(symbol), REQUEST_MAPPINGS)?.use;
  if (!mapping || owner?.declaration.classKind !== "interface") return mapping;
  return subclassesOf(owner).some((each) => findMetaAnnotation(annotationsOf(each), CONTROLLERS)) ? mapping : undefined;
}

/** The parameters for which only the Kotlin default stands between a request without them and a `null`. */
export function parametersNeedingDefault(symbol: FunctionSymbol): Parameter[] {
  return symbol.declaration.parameters.filter((parameter) => {
    if (!parameter.defaultValue || defaultText(parameter, symbol) === "null") return false;
    const uses = resolveAnnotations(parameter.annotations, symbol);
    const binding = findAnnotation(uses, OPTIONAL_PARTS);
    if (binding) return !annotationArgument(binding, "defaultValue");
    if (findAnnotation(uses, PATH_VARIABLE)) return hasSeveralPaths(symbol);
    // With no binding of its own, a simple value is a request parameter.
    return uses.every(({ type }) => mayBeIn(type, DESCRIPTIVE_PACKAGES)) && familyOf(parameter, symbol) !== undefined;
  });
}

/** With one path, a request that lacks a variable of it does not reach the handler. */
function hasSeveralPaths(symbol: FunctionSymbol): boolean {
  const mapping = requestMappingOn(symbol);
  return mapping !== undefined && ["value", "path"].some((name) => annotationElements(mapping, name).length > 1);
}

/** Spring passes `false` for a missing primitive `boolean`. */
export function isDefaultedBySpring(parameter: Parameter, symbol: FunctionSymbol): boolean {
  return defaultText(parameter, symbol) === "false" && !resolveType(parameter.type, symbol).nullable;
}
