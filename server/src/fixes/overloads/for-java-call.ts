/** "Add `@JvmOverloads`" as the cure for a Java call. */
import type { Omission } from "../../frameworks/javac/omitted-defaults";
import type { Offer } from "../fix";
import { addJvmOverloads } from "./jvm-overloads";

export function annotationFor({ source, isOverloadShape }: Omission): Offer {
  const fix = source && addJvmOverloads(source);
  return fix && !isOverloadShape ? { title: fix.title, reason: "it drops defaults only from the end" } : fix;
}
