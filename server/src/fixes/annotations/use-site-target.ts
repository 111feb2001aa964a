/** Moves a property's annotation to another of the property's JVM elements. */
import { annotationClassOf, hasBackingField, jvmMembersOf } from "../../jvm";
import type { AnnotationSite } from "../../jvm/annotations/annotation-sites";
import type { AnnotationTarget } from "../../jvm/annotations/library-annotations";
import { listed } from "../../prose";
import type { AnnotationUse } from "../../resolve/annotations";
import type { SourceFile } from "../../store/files";
import type { PropertySymbol } from "../../store/symbols";
import { replace } from "../edits/edit";
import { indentAt, lineAround, lineEndOf } from "../edits/layout";
import { retargets } from "../effects";
import type { Fix, Withheld } from "../fix";

/** For each site: its use-site target, its name in prose, and what the annotation's `@Target` has to allow. */
export const SITES: Record<AnnotationSite, { target: string; name: string; needs: AnnotationTarget }> = {
  parameter: { target: "param", name: "constructor parameter", needs: "parameter" },
  property: { target: "property", name: "Kotlin property", needs: "property" },
  field: { target: "field", name: "field", needs: "field" },
  getter: { target: "get", name: "getter", needs: "getter" },
  setter: { target: "set", name: "setter", needs: "setter" },
  "setter-parameter": { target: "setparam", name: "setter's parameter", needs: "parameter" },
  delegate: { target: "delegate", name: "delegate's field", needs: "field" },
  receiver: { target: "receiver", name: "receiver", needs: "parameter" },
};

export function addTarget(use: AnnotationUse, target: "field" | "get", file: SourceFile): (Fix | Withheld)[] {
  return [retargeted(use, [target === "get" ? "getter" : "field"], file)];
}

/** For several sites, the annotation is repeated. It is unsafe where something `mayChange`. */
export function moveAnnotation(
  use: AnnotationUse,
  sites: readonly AnnotationSite[],
  property: PropertySymbol,
  mayChange?: string,
): Fix | Withheld {
  const offer = retargeted(use, sites, property.file);
  const allowed = annotationClassOf(use.type)?.targets;
  for (const site of sites) {
    const { name, needs } = SITES[site];
    if (allowed && !allowed.includes(needs))
      return { title: offer.title, reason: `the annotation's \`@Target\` does not allow the ${name}` };
    if (!hasSite(property, site)) return { title: offer.title, reason: `\`${property.name}\` has no ${name}` };
  }
  return mayChange && "edits" in offer ? { ...offer, safe: false, mayChange } : offer;
}

function hasSite(property: PropertySymbol, site: AnnotationSite): boolean {
  if (site === "field") return hasBackingField(property);
  const accessor = site === "setter-parameter" ? "setter" : site;
  if (accessor !== "getter" && accessor !== "setter") return true;
  return jvmMembersOf(property).some(({ member }) => member.origin === accessor);
}

function retargeted(use: AnnotationUse, sites: readonly AnnotationSite[], file: SourceFile): Fix | Withheld {
  const { span, nameSpan } = use.syntax;
  const prefixes = sites.map((site) => `@${SITES[site].target}:`);
  const names = sites.map((site) => SITES[site].name);
  const title = `Put it on the ${listed(names)} with ${listed(prefixes.map((prefix) => `\`${prefix}\``))}`;
  if (file.text[span.start] !== "@") return { title, reason: "an entry of `@[…]` can have no target of its own" };
  const hasOwnLine = file.slice(lineAround(file, span.start)).trim() === file.slice(span);
  const separator = hasOwnLine ? lineEndOf(file) + indentAt(file, span.start) : " ";
  const rest = file.slice({ start: nameSpan.start, end: span.end });
  const edit = replace(file, { start: span.start, end: nameSpan.start }, prefixes.join(rest + separator));
  return { title, safe: true, edits: [edit], effect: retargets(use) };
}
