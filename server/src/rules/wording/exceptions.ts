import { simpleNameOf, type CheckedException } from "../../frameworks/common/exceptions/checked";
import type { Escape } from "../../frameworks/common/exceptions/escapes";
import { related } from ".";
import type { RelatedLocation } from "../rule";

/** `A`, `A` or `B`, `A` or 2 others. */
export function exceptionNames(exceptions: readonly CheckedException[]): string {
  const [first = "", ...rest] = new Set(exceptions.map((each) => `\`${simpleNameOf(each)}\``));
  if (rest.length === 0) return first;
  return `${first} or ${rest.length === 1 ? rest.join() : `${rest.length} others`}`;
}

export function relatedOrigin({ origin, exception }: Escape): RelatedLocation {
  return related(origin, `The checked ${exceptionNames([exception])} comes from here.`);
}
