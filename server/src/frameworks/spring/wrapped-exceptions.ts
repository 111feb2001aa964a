/** The checked exceptions that Spring's JDK proxy of a bean wraps, as its interface does not declare them. */
import { hasModifier } from "../../syntax/records";
import { subclassesOf } from "../../resolve/hierarchy";
import type { FunctionSymbol } from "../../store/symbols";
import { isDeclaredBy, withOverridden } from "../common/exceptions/declared";
import { escapesOf, type Escape } from "../common/exceptions/escapes";
import { ASYNC } from "./names";
import { adviceOnMethod, interfaceProxyOf } from "./proxies";

export interface WrappedBySpring {
  proxy: NonNullable<ReturnType<typeof interfaceProxyOf>>;
  /** The interface's functions that the proxy implements with this one. */
  contracts: FunctionSymbol[];
  escapes: Escape[];
}

export function wrappedBySpring(method: FunctionSymbol): WrappedBySpring | undefined {
  const { owner, declaration } = method;
  // A suspending function may hand its exception to the continuation, past the proxy.
  if (!owner || !declaration.body || hasModifier(declaration, "suspend")) return undefined;
  const contracts = withOverridden(method).filter((each) => each.owner?.declaration.classKind === "interface");
  const [nearest] = contracts;
  if (!nearest) return undefined;
  const proxy = interfaceProxyOf(owner) ?? subclassesOf(owner).map(interfaceProxyOf).find(Boolean);
  if (!proxy || adviceOnMethod(method).some(({ advice }) => advice.annotations.includes(ASYNC))) return undefined;
  const escapes = escapesOf(method).filter(({ exception }) => !contracts.some((each) => isDeclaredBy(each, exception)));
  return escapes.length > 0 ? { proxy, contracts, escapes } : undefined;
}
