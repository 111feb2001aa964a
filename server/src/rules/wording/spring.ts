import type { AdviceUse } from "../../frameworks/spring/advice-use";
import type { Proxy } from "../../frameworks/spring/proxies";
import type { Transaction } from "../../frameworks/spring/transactions";
import { written, type AnnotationUse } from "../../resolve/annotations";
import { fileOf } from "../../resolve/names";
import { related } from ".";
import type { RelatedLocation } from "../rule";

export function relatedCause({ bean, cause }: Proxy): RelatedLocation {
  return relatedUse(cause.use, `For this, Spring proxies \`${bean.name}\`.`);
}

export function relatedTransaction({ use }: Transaction): RelatedLocation {
  return relatedUse(use, "This starts the transaction.");
}

function relatedUse({ scope, syntax }: AnnotationUse, message: string): RelatedLocation {
  return related({ file: fileOf(scope), span: syntax.span }, message);
}

/** The annotation, or the aspect. */
export function adviceName({ use, aspect }: AdviceUse): string {
  return aspect ? `the aspect \`${aspect.name}\`` : written(use);
}

/** What the proxy rests on, as a clause. */
export function conditionOf({ bean, cause, assumes }: Proxy): string | undefined {
  if (assumes === "bean") return `once \`${bean.name}\` is a bean`;
  return assumes && (cause.advice.condition ?? `wherever ${written(cause.use)} is enabled`);
}
