/** The defaults of JAX-RS resource methods, which the runtime calls by Java reflection. */
import { factsOf } from "../../builds";
import { findAnnotation, hasAnnotation, resolveAnnotations } from "../../resolve/annotations";
import { subclassesOf } from "../../resolve/hierarchy";
import { resolveType } from "../../resolve/names";
import { defaultText, familyOf, isZeroValue } from "../../resolve/plain-values";
import type { FunctionSymbol } from "../../store/symbols";
import type { Parameter } from "../../syntax/records";
import { inBoth } from "../common/enterprise-names";

export const RESOURCE_METHODS = inBoth(...["GET", "POST", "PUT", "PATCH", "DELETE"].map((verb) => `ws.rs.${verb}`));

export const OPTIONAL_PARTS = inBoth(
  ...["Query", "Header", "Form", "Cookie", "Matrix"].map((part) => `ws.rs.${part}Param`),
);
const DEFAULT_VALUE = inBoth("ws.rs.DefaultValue");

/** The simple parameters whose Kotlin default differs from what a request without them yields. */
export function parametersLostToJaxRs(symbol: FunctionSymbol): Parameter[] {
  const { owner, file } = symbol;
  // Quarkus generates its calls at build time.
  if (!owner || !hasAnnotation(symbol, ...RESOURCE_METHODS) || factsOf(file).libraries.quarkus.value === "yes")
    return [];
  const lost = symbol.declaration.parameters.filter((parameter) => {
    if (!parameter.defaultValue || familyOf(parameter, symbol) === undefined) return false;
    if (isZeroValue(defaultText(parameter, symbol), resolveType(parameter.type, symbol))) return false;
    const uses = resolveAnnotations(parameter.annotations, symbol);
    return findAnnotation(uses, OPTIONAL_PARTS) && !findAnnotation(uses, DEFAULT_VALUE);
  });
  // An interface that nothing implements describes a client's calls.
  const isClient = lost.length > 0 && owner.declaration.classKind === "interface" && subclassesOf(owner).length === 0;
  return isClient ? [] : lost;
}
