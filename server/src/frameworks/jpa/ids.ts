import { memoize } from "../../store/memo";
import type { ClassSymbol } from "../../store/symbols";
import { attributesOf, mappedClassesOf, mappedParentOf, mappingOf, type Attribute } from "./mapping";
import { EMBEDDED_ID, GENERATED_ID, ID, MAPS_ID } from "./names";

/** Library superclasses with a generated, nullable and open `id`, and no final `equals`, `hashCode` or `toString`. */
export const LIBRARY_BASES = [
  "io.quarkus.hibernate.orm.panache.kotlin.PanacheEntity",
  "io.quarkus.hibernate.reactive.panache.kotlin.PanacheEntity",
  "org.springframework.data.jpa.domain.AbstractPersistable",
  "org.springframework.data.jpa.domain.AbstractAuditable",
];

export const idsOf = inheritedAttributesWith([...ID, ...EMBEDDED_ID]);

const sharedIdsOf = inheritedAttributesWith(MAPS_ID);

/** Whether saving the entity sets the id: from a generator, or from an association that it shares the id with. */
export function isAssignedOnSave(id: Attribute, entity: ClassSymbol): boolean {
  return mappingOf(id, GENERATED_ID) !== undefined || sharedIdsOf(entity).length > 0;
}

export function attributesMarked(entity: ClassSymbol, names: readonly string[]): Attribute[] {
  return mappedClassesOf(entity)
    .flatMap(attributesOf)
    .filter((attribute) => mappingOf(attribute, names));
}

/** For annotations that few attributes have. Each class builds on its parent's answer, so a deep hierarchy is read once. */
function inheritedAttributesWith(names: readonly string[]): (entity: ClassSymbol) => readonly Attribute[] {
  const marked = memoize(
    (entity: ClassSymbol): readonly Attribute[] => {
      const own = attributesOf(entity).filter((attribute) => mappingOf(attribute, names));
      const parent = mappedParentOf(entity);
      // An override that repeats the annotation is the same attribute.
      return [...own, ...(parent ? marked(parent) : []).filter(({ name }) => !own.some((each) => each.name === name))];
    },
    () => [],
  );
  return marked;
}
