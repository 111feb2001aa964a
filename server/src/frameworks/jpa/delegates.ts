import { annotationsAt } from "../../jvm";
import { annotationName } from "../../resolve/annotations";
import { environmentOf } from "../../resolve/environment";
import { ancestorsOf } from "../../resolve/hierarchy";
import { typeOf } from "../../resolve/typing";
import type { PropertySymbol } from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import { standardDelegateOf, type StoredDelegate } from "../common/stored-delegate";
import { accessOfAttribute } from "./access";
import { isInitializedOnLoad } from "./instantiation";
import { isMapped, isTransientAt } from "./mapping";
import { mayUseHibernate } from "./provider";

/** Hibernate takes the field for an attribute, and has no column type for it. */
export function delegateUnderHibernate(property: PropertySymbol): StoredDelegate | undefined {
  const { owner, file } = property;
  if (!owner || !isMapped(owner) || !mayUseHibernate(file) || isTransientAt(property, "delegate")) return undefined;
  const access = accessOfAttribute(property);
  if (access?.by !== "fields" || mayHaveColumnType(property)) return undefined;
  return {
    by: "Hibernate",
    evidence: { path: access.file.path, span: access.span },
    isReadBack: true,
    recreatesDelegate: isInitializedOnLoad(property) === "yes",
  };
}

/** Hibernate stores whatever is serializable, embeddable, or given a converter or a type. */
function mayHaveColumnType(property: PropertySymbol): boolean {
  const { declaration, file } = property;
  if (annotationsAt(property, "delegate").some((use) => /Convert|Type|Embedded/.test(annotationName(use)))) return true;
  if (standardDelegateOf(property)) return false;
  const delegate = declaration.delegate && classOf(typeOf(file.code(declaration.delegate), environmentOf(property)));
  return !delegate || isMapped(delegate) || ancestorsOf(delegate).some((type) => isNamed(type, "java.io.Serializable"));
}
