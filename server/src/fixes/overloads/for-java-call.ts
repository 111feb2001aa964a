/** "Add `@JvmOverloads`" as the cure for a Java call. */
import type { Omission } from "../../frameworks/javac/omitted-defaults";
import type { Offer } from "../fix";
import { copiedAnnotations, loneConstructor } from "../judge/frameworks";
import { addJvmOverloads } from "./jvm-overloads";

export function annotationFor({ source, isOverloadShape }: Omission): Offer {
  const fix = source && addJvmOverloads(source);
  return fix && !isOverloadShape ? { title: fix.title, reason: "it drops defaults only from the end" } : fix;
}

/** For a message, which must not search the workspace: whether anything on the declaration itself rules the fix out. */
export function suitsAnnotation(omission: Omission): boolean {
  const [{ source }, fix] = [omission, annotationFor(omission)];
  if (!source || !fix || "reason" in fix) return false;
  const rulings = [
    ...copiedAnnotations(source),
    ...(source.kind === "constructor" ? loneConstructor(source.owner) : []),
  ];
  return rulings.every((ruling) => !("reason" in ruling));
}
