import { liveAnnotationsOf } from "../../frameworks/common/inert-annotations";
import type { LostDefault } from "../../frameworks/common/lost-default";
import { adviceOn } from "../../frameworks/spring/proxies";
import { requestMappingOn } from "../../frameworks/spring/request-handlers";
import { isFinal } from "../../jvm";
import { written, type AnnotationUse } from "../../resolve/annotations";
import { familyOf } from "../../resolve/plain-values";
import type { FunctionSymbol } from "../../store/symbols";
import { offer, type Offer } from "../fix";
import { explicitOverloads, LOSES_DEFAULTS, REPLACE_DEFAULTS } from "./explicit-overloads";
import { replaceHandlerDefaults, replaceResourceDefaults } from "./stated-defaults";

export function replaceDefaults(symbol: FunctionSymbol): Offer {
  if (requestMappingOn(symbol)) return replaceHandlerDefaults(symbol);
  return offer(REPLACE_DEFAULTS, explicitOverloads(symbol), LOSES_DEFAULTS);
}

/**
 * An open overload runs on the real bean, so its call of the full function passes the proxy by. It must therefore carry
 * the function's advice itself, which rules out any whose meaning rests on the parameters, or is not known.
 */
export function overloadOnTheBean(symbol: FunctionSymbol): Offer {
  const copied = liveAnnotationsOf(symbol);
  const portable = adviceOn(symbol).flatMap(({ advice, use }) => (advice.portable ? [use] : []));
  const onClass = (symbol.owner ? adviceOn(symbol.owner) : []).map(({ advice }) => advice);
  const unportable = copied.find((use) => !portable.includes(use));
  if (unportable)
    return { title: REPLACE_DEFAULTS, reason: `${written(unportable)} may not mean the same on an overload` };
  if (!onClass.every(({ portable, selective }) => portable ?? selective))
    return { title: REPLACE_DEFAULTS, reason: "the class's advice may not mean the same on an overload" };
  const mayChange = `the defaults read the bean's real state; ${LOSES_DEFAULTS}`;
  return offer(REPLACE_DEFAULTS, explicitOverloads(symbol, { open: true, copied }), mayChange);
}

export function cureLostDefault(lost: LostDefault): Offer {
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
        : { title: REPLACE_DEFAULTS, reason: "no overload would have the parameters that the framework passes" };
    case "injection":
      // No bean is a number or a string, so Spring loses nothing by not seeing such parameters.
      return arePlain && defaulted.every(({ annotations }) => annotations.length === 0)
        ? moveToShortestOverload(symbol, lost.use, lost.isFactory)
        : { title: REPLACE_DEFAULTS, reason: "the shortest overload would lose a parameter that Spring may inject" };
    case "test":
      // Other parameters may be ones that JUnit supplies, which the shortest overload would lose.
      return arePlain && defaulted.length === parameters.length
        ? moveToShortestOverload(symbol, lost.use, false)
        : { title: REPLACE_DEFAULTS, reason: "the shortest overload would lose a parameter that JUnit may supply" };
  }
}

/** Advice stays where every call ends. The rest, such as `@Order` or `@Profile`, describes the entry point. */
function moveToShortestOverload(symbol: FunctionSymbol, entry: AnnotationUse, isFactory: boolean): Offer {
  const advice = adviceOn(symbol).map(({ use }) => use);
  const moved = liveAnnotationsOf(symbol).filter((use) => use === entry || !advice.includes(use));
  // A configuration class overrides its `@Bean` methods.
  const open = isFactory && symbol.owner !== undefined && isFinal(symbol) !== "yes";
  const title = `${REPLACE_DEFAULTS}, and move ${written(entry)} to the shortest`;
  const mayChange = `the framework calls the function with its defaults; ${LOSES_DEFAULTS}`;
  return offer(title, explicitOverloads(symbol, { moved, open }), mayChange);
}
