/** Which of a property's JVM elements each of its annotations lands on. */
import type { AnnotationDefaultTarget, Truth } from "../../builds/facts";
import { annotationsOf, resolveAnnotations, type AnnotationUse } from "../../resolve/annotations";
import type { PropertySymbol } from "../../store/symbols";
import { annotationDefaultTargetOf } from "../compiler";
import { hasBackingField } from "../declarations/backing-fields";
import { annotationClassOf } from "./annotation-classes";
import type { AnnotationTarget } from "./library-annotations";

/** `property` is the `$annotations` holder, which no Java framework reads. */
export type AnnotationSite = AnnotationTarget | "setter-parameter" | "delegate" | "receiver";

const USE_SITE_TARGETS: Record<string, AnnotationSite | undefined> = {
  param: "parameter",
  property: "property",
  field: "field",
  get: "getter",
  set: "setter",
  setparam: "setter-parameter",
  delegate: "delegate",
  receiver: "receiver",
};

/** Those that land on one site, whatever their retention. One whose targets are unknown lands nowhere. */
export function annotationsAt(property: PropertySymbol, site: AnnotationSite): AnnotationUse[] {
  const { getter, setter } = property.declaration;
  const mode = annotationDefaultTargetOf(property.file).value;
  const onAccessor = { getter, setter, "setter-parameter": setter?.parameter }[site as string];
  return [
    ...annotationsOf(property).filter((use) => sitesOf(use, property, mode)?.includes(site)),
    ...resolveAnnotations(onAccessor?.annotations ?? [], property),
  ];
}

/** Unknown where it depends on targets that are not known, or on a compiler version or flag that is not. */
export function annotationLandsOn(use: AnnotationUse, property: PropertySymbol, site: AnnotationSite): Truth {
  const { value, certain } = annotationDefaultTargetOf(property.file);
  const modes: AnnotationDefaultTarget[] = certain ? [value] : ["first-only", "param-property"];
  const answers = modes.map((mode) => sitesOf(use, property, mode)?.includes(site));
  if (answers.every((answer) => answer === true)) return "yes";
  if (answers.every((answer) => answer === false)) return "no";
  const reachable = use.syntax.target === "all" || ["parameter", "property", "field"].includes(site);
  return reachable ? "unknown" : "no";
}

/** The annotations on a property that the model could put nowhere. */
export function unplacedAnnotationsOf(property: PropertySymbol): AnnotationUse[] {
  return annotationsOf(property).filter((use) => !sitesOf(use, property, "first-only"));
}

function sitesOf(
  use: AnnotationUse,
  property: PropertySymbol,
  mode: AnnotationDefaultTarget,
): AnnotationSite[] | undefined {
  const { target } = use.syntax;
  const stated = USE_SITE_TARGETS[target ?? ""];
  if (stated) return [stated];
  const allowed = annotationClassOf(use.type)?.targets;
  if (!allowed) return undefined;

  const site = (name: AnnotationTarget, exists = true) => (exists && allowed.includes(name) ? [name] : []);
  const onParameter = site("parameter", property.parameter !== undefined);
  const onProperty = site("property");
  const onField = site("field", hasBackingField(property));
  if (target === "all") {
    const onSetter: AnnotationSite[] =
      property.declaration.mutable && allowed.includes("parameter") ? ["setter-parameter"] : [];
    return [...onParameter, ...onProperty, ...onField, ...site("getter"), ...onSetter];
  }
  const beyondParameter = [...onProperty, ...onField].slice(0, 1);
  return mode === "first-only" && onParameter.length > 0 ? onParameter : [...onParameter, ...beyondParameter];
}
