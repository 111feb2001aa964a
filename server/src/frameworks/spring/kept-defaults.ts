/** The annotated functions whose defaults are known to work under Spring. */
import { isBefore } from "../../builds/versions";
import type { AnnotationUse } from "../../resolve/annotations";
import type { FunctionSymbol } from "../../store/symbols";
import { liveAnnotationsOf, mayBeIn } from "../common/inert-annotations";
import { adviceOn } from "./proxies";
import { DESCRIPTIVE_PACKAGES, requestMappingOn, SPRING_APPLIES_DEFAULTS } from "./request-handlers";
import { springReleaseOf } from "./version";

/**
 * `handler`: Spring applies them itself. `advice` and `query`: only Kotlin code calls the function, and `$default`
 * passes its call on through the proxy.
 */
export function springKeepsDefaultsOf(symbol: FunctionSymbol): "handler" | "advice" | "query" | undefined {
  if (requestMappingOn(symbol)) {
    const { version } = springReleaseOf(symbol.file);
    return version === undefined || isBefore(version, SPRING_APPLIES_DEFAULTS) ? undefined : "handler";
  }
  const advice = adviceOn(symbol).map(({ use }) => use);
  const isOfQuery = ({ type }: AnnotationUse) =>
    !symbol.declaration.body && mayBeIn(type, ["org.springframework.data"]);
  const others = liveAnnotationsOf(symbol).filter((use) => !advice.includes(use));
  if (!others.every((use) => isOfQuery(use) || mayBeIn(use.type, DESCRIPTIVE_PACKAGES))) return undefined;
  if (others.some(isOfQuery)) return "query";
  return advice.length > 0 ? "advice" : undefined;
}
