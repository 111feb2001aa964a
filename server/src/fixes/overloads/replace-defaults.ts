import { liveAnnotationsOf } from "../../frameworks/common/inert-annotations";
import type { LostDefault } from "../../frameworks/common/lost-default";
import { adviceOn } from "../../frameworks/spring/proxies";
import { requestMappingOn } from "../../frameworks/spring/request-handlers";
import { isFinal } from "../../jvm";
import { written, type AnnotationUse } from "../../resolve/annotations";
import { familyOf } from "../../resolve/plain-values";
import type { FunctionSymbol } from "../../store/symbols";
import type { Fix } from "../fix";
import { explicitOverloads, REPLACE_DEFAULTS } from "./explicit-overloads";
import { replaceHandlerDefaults, replaceResourceDefaults } from "./stated-defaults";

export function replaceDefaults(symbol: FunctionSymbol): Fix | undefined {
  if (requestMappingOn(symbol)) return replaceHandlerDefaults(symbol);
  const edits = explicitOverloads(symbol);
  return edits && { title: REPLACE_DEFAULTS, safe: false, edits };
}

/**
 * An open overload runs on the real bean, so its call of the full function passes the proxy by. It must therefore carry
 * the function's advice itself, which rules out any whose meaning rests on the parameters, or is not known.
 */
export function overloadOnTheBean(symbol: FunctionSymbol): Fix | undefined {
  const copied = liveAnnotationsOf(symbol);
  const portable = adviceOn(symbol).flatMap(({ advice, use }) => (advice.portable ? [use] : []));
  const onClass = (symbol.owner ? adviceOn(symbol.owner) : []).map(({ advice }) => advice);
  if (!copied.every((use) => portable.includes(use))) return undefined;
  if (!onClass.every(({ portable, selective }) => portable ?? selective)) return undefined;
  const edits = explicitOverloads(symbol, { open: true, copied });
  return edits && { title: REPLACE_DEFAULTS, safe: false, edits };
}

export function cureLostDefault(lost: LostDefault): Fix | undefined {
  const { symbol } = lost;
  const { parameters } = symbol.declaration;
  const defaulted = parameters.filter(({ defaultValue }) => defaultValue);
  const arePlain = defaulted.every((each) => familyOf(each, symbol) !== undefined);
  switch (lost.kind) {
    case "handler":
      return replaceHandlerDefaults(symbol);
    case "resource":
      return replaceResourceDefaults(symbol);
    case "callback":
      return parameters.length - defaulted.length === lost.limit
        ? moveToShortestOverload(symbol, lost.use, false)
        : undefined;
    case "injection":
      // No bean is a number or a string, so Spring loses nothing by not seeing such parameters.
      return arePlain && defaulted.every(({ annotations }) => annotations.length === 0)
        ? moveToShortestOverload(symbol, lost.use, lost.isFactory)
        : undefined;
    case "test":
      // Other parameters may be ones that JUnit supplies, which the shortest overload would lose.
      return arePlain && defaulted.length === parameters.length
        ? moveToShortestOverload(symbol, lost.use, false)
        : undefined;
  }
}

/** Advice stays where every call ends. The rest, such as `@Order` or `@Profile`, describes the entry point. */
function moveToShortestOverload(symbol: FunctionSymbol, entry: AnnotationUse, isFactory: boolean): Fix | undefined {
  const advice = adviceOn(symbol).map(({ use }) => use);
  const moved = liveAnnotationsOf(symbol).filter((use) => use === entry || !advice.includes(use));
  // A configuration class overrides its `@Bean` methods.
  const open = isFactory && symbol.owner !== undefined && isFinal(symbol) !== "yes";
  const edits = explicitOverloads(symbol, { moved, open });
  return edits && { title: `${REPLACE_DEFAULTS}, and move ${written(entry)} to the shortest`, safe: false, edits };
}
