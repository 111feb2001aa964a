import type { ClassSymbol } from "../../store/symbols";
import { attributesOf, mappedClassesOf, mappingOf, type Attribute } from "./mapping";
import { EMBEDDED_ID, GENERATED_ID, ID, MAPS_ID } from "./names";

/** Library superclasses with a generated, nullable and open `id`, and no final `equals`, `hashCode` or `toString`. */
export const LIBRARY_BASES = [
  "io.quarkus.hibernate.orm.panache.kotlin.PanacheEntity",
  "io.quarkus.hibernate.reactive.panache.kotlin.PanacheEntity",
  "org.springframework.data.jpa.domain.AbstractPersistable",
  "org.springframework.data.jpa.domain.AbstractAuditable",
];

export function idsOf(entity: ClassSymbol): Attribute[] {
  const ids = attributesMarked(entity, [...ID, ...EMBEDDED_ID]);
  // An override that repeats the annotation is the same attribute.
  return ids.filter((id, i) => ids.findIndex(({ name }) => name === id.name) === i);
}

/** Whether saving the entity sets the id: from a generator, or from an association that it shares the id with. */
export function isAssignedOnSave(id: Attribute, entity: ClassSymbol): boolean {
  return mappingOf(id, GENERATED_ID) !== undefined || attributesMarked(entity, MAPS_ID).length > 0;
}

export function attributesMarked(entity: ClassSymbol, names: readonly string[]): Attribute[] {
  return mappedClassesOf(entity)
    .flatMap(attributesOf)
    .filter((attribute) => mappingOf(attribute, names));
}
