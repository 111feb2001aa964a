/** Hibernate reads a class's mapping from its fields or from its getters, never from both. */
import { effectiveVisibilityOf, hasBackingField } from "../../jvm";
import { annotationsOf, hasAnnotation, type AnnotationUse } from "../../resolve/annotations";
import { membersOf, symbolsIn, type PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { mayBeIn } from "../common/inert-annotations";
import type { Demands, SiteDemand } from "../common/member-demands";
import { accessOfAttribute } from "./access";
import { isMapped, mayDeclareMapped } from "./mapping";
import { ACCESS, EMBEDDED_ID, ID } from "./names";
import { mayUseHibernate } from "./provider";

const MAPPING_PACKAGES = ["jakarta.persistence", "javax.persistence", "org.hibernate.annotations"];

export const jpaSites: Demands<SiteDemand> = {
  concerns: mayDeclareMapped,
  madeIn: (file) =>
    (mayUseHibernate(file) ? symbolsIn(file, "class") : [])
      .filter(isMapped)
      .flatMap((symbol) => membersOf(symbol, "property"))
      .flatMap(demandsOn),
};

function demandsOn(property: PropertySymbol): SiteDemand[] {
  const uses = annotationsOf(property).filter(isMapping);
  // With no field or no getter, it is no attribute under one of the two access types.
  if (uses.length === 0 || !hasBackingField(property) || effectiveVisibilityOf(property) === "private") return [];
  const access = accessOfAttribute(property);
  if (!access || (access.by === "fields" && hasAnnotation(property, "kotlin.jvm.Transient"))) return [];
  const says = `This makes Hibernate map the class by its ${access.by}`;
  return uses.map((use) => ({
    framework: "Hibernate",
    property,
    use,
    reads: [access.by === "fields" ? "field" : "getter"],
    instead: "maps the property as if the annotation were not there",
    mayChange: "the mapping changes, and may no longer fit the schema or the stored rows",
    confirm: () => ({ ...access, says }),
  }));
}

/** Those that decide the access type aside. */
function isMapping({ type }: AnnotationUse): boolean {
  return type.kind === "class" && mayBeIn(type, MAPPING_PACKAGES) && !isNamed(type, ...ID, ...EMBEDDED_ID, ...ACCESS);
}
