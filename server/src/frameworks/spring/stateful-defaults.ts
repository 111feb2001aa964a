import { subclassesOf } from "../../resolve/hierarchy";
import { visibilityOf, type FunctionSymbol } from "../../store/symbols";
import type { Parameter } from "../../syntax/records";
import { stateUsedBy, type StateUse } from "./instance-state";
import { proxyOf, type Proxy } from "./proxies";

export interface StatefulDefault {
  parameter: Parameter;
  state: StateUse;
  proxy: Proxy;
}

/** The first default of a function that would be worked out from a proxy's empty fields. */
export function statefulDefaultOf(symbol: FunctionSymbol): StatefulDefault | undefined {
  const { owner } = symbol;
  // A private or protected function is called only from inside, where `this` is the real bean.
  if (!owner || ["private", "protected"].includes(visibilityOf(symbol))) return undefined;
  for (const parameter of symbol.declaration.parameters) {
    const state = parameter.defaultValue && stateUsedBy(symbol, parameter.defaultValue);
    if (!state) continue;
    const proxy = proxyOf(owner) ?? subclassesOf(owner).map(proxyOf).find(Boolean);
    return proxy && { parameter, state, proxy };
  }
  return undefined;
}
