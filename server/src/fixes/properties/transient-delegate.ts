import { JVM_TRANSIENT, standardDelegateOf, type StoredDelegate } from "../../frameworks/common/stored-delegate";
import { namespaceOf } from "../../frameworks/jpa/mapping";
import { TRANSIENT } from "../../frameworks/jpa/names";
import { serializableMarkOf } from "../../frameworks/serialization/delegates";
import { resolveTypeName } from "../../resolve/names";
import type { ClassSymbol, PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { addAnnotation } from "../edits/modifiers";
import type { Offer } from "../fix";

const TITLE = "Add `@delegate:Transient`";

/** `stores` are the frameworks that must leave the delegate's field out. */
export function makeDelegateTransient(property: PropertySymbol, stores: readonly StoredDelegate[]): Offer {
  const { owner } = property;
  if (!owner) return undefined;
  const name = annotationFor(
    property,
    owner,
    stores.every(({ by }) => by === "Hibernate"),
  );
  const loser = stores.find(({ recreatesDelegate }) => !recreatesDelegate)?.by;
  if (loser !== undefined || name === undefined) {
    return {
      title: TITLE,
      reason: `${loser ?? "Java serialization"} runs no initialiser, so the delegate would be null`,
    };
  }
  const edits = [addAnnotation(property, `@delegate:${name}`)];
  return standardDelegateOf(property) === "lazy"
    ? { title: TITLE, safe: true, edits }
    : { title: TITLE, safe: false, mayChange: "the property's value is not stored", edits };
}

/** Kotlin's annotation hides the field from every framework, Java's serialization included. JPA's hides it from JPA alone. */
function annotationFor(property: PropertySymbol, owner: ClassSymbol, isForJpa: boolean): string | undefined {
  const inScope = resolveTypeName(["Transient"], property);
  // A star import of JPA's package wins over Kotlin's default imports.
  const isJpas = property.file.syntax.imports.some(
    ({ path, star }) => path[1] === "persistence" && (star || path[2] === "Transient"),
  );
  if (serializableMarkOf(owner)) return isForJpa ? `${namespaceOf(owner)}.persistence.Transient` : undefined;
  return (isForJpa ? isNamed(inScope, ...TRANSIENT) : isNamed(inScope, JVM_TRANSIENT) && !isJpas)
    ? "Transient"
    : JVM_TRANSIENT;
}
