import type { Proxy } from "../../frameworks/spring/proxies";
import { written } from "../../resolve/annotations";
import type { RelatedLocation } from "../rule";

export function relatedCause({ bean, cause: { use, on } }: Proxy): RelatedLocation {
  return { path: on.file.path, span: use.syntax.span, message: `For this, Spring proxies \`${bean.name}\`.` };
}

/** What the proxy rests on, as a clause. */
export function conditionOf({ bean, cause, assumes }: Proxy): string | undefined {
  if (assumes === "bean") return `once \`${bean.name}\` is a bean`;
  return assumes && (cause.advice.condition ?? `wherever ${written(cause.use)} is enabled`);
}
