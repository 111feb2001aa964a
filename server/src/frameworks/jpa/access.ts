/** Whether JPA maps a class by its fields or by its getters. */
import { annotationLandsOn } from "../../jvm";
import {
  annotationArgument,
  annotationsOf,
  enumEntryName,
  findAnnotation,
  hasAnnotation,
} from "../../resolve/annotations";
import { directSubclassesOf, superclassOf } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import type { Place } from "../../store/files";
import { memoize } from "../../store/memo";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { classOf, isNamed, typeArgumentsOf } from "../../store/types";
import { aliasesOf } from "../../store/vocabulary";
import { idsOf, LIBRARY_BASES } from "./ids";
import { attributesOf, isMapped, mappedParentOf, mappingOf, mayDeclareMapped, type Attribute } from "./mapping";
import { ACCESS, EMBEDDABLE, EMBEDDED_ID, ID, TRANSIENT } from "./names";

/** Its place is the annotation that decides: an `@Access`, or the id's. */
export interface Access extends Place {
  by: "fields" | "getters";
}

/**
 * For an entity, a mapped superclass or an embeddable. Undefined for any other class, where the id is out of sight,
 * and where the entities that inherit or embed the class differ.
 */
export const accessOf = memoize(
  (symbol: ClassSymbol): Access | undefined => {
    if (!isMapped(symbol)) return undefined;
    const stated = statedAccessOf(symbol);
    if (stated) return stated;
    if (hasAnnotation(symbol, ...EMBEDDABLE)) return agreed(holdersOf(symbol).map(accessOfAttribute));
    return defaultAccessOf(symbol) ?? agreed(directSubclassesOf(symbol).filter(isMapped).map(accessOf));
  },
  () => undefined,
);

/** An attribute's own `@Access` overrides that of its class. */
export function accessOfAttribute(attribute: Attribute): Access | undefined {
  return statedAccessOf(attribute) ?? (attribute.owner && accessOf(attribute.owner));
}

function statedAccessOf(symbol: ClassSymbol | Attribute): Access | undefined {
  const use = symbol.kind === "class" ? findAnnotation(annotationsOf(symbol), ACCESS) : mappingOf(symbol, ACCESS);
  if (!use) return undefined;
  const by = enumEntryName(annotationArgument(use, "value")) === "PROPERTY" ? "getters" : "fields";
  return { by, file: symbol.file, span: use.syntax.span };
}

/** Hibernate takes it from an `@Access` on the topmost class, or else from where the id's annotation stands. */
function defaultAccessOf(symbol: ClassSymbol): Access | undefined {
  const root = rootOf(symbol);
  const base = superclassOf(root);
  const [id] = idsOf(symbol);
  const written = root.declaration.supertypes[0];
  if (!id && base && written && isNamed(base, ...LIBRARY_BASES))
    return { by: "fields", file: root.file, span: written.span };
  return (base ? undefined : statedAccessOf(root)) ?? (id && accessByPlaceOf(id));
}

const rootOf = memoize(
  (symbol: ClassSymbol): ClassSymbol => {
    const parent = mappedParentOf(symbol);
    return parent ? rootOf(parent) : symbol;
  },
  (symbol) => symbol,
);

function accessByPlaceOf(id: Attribute): Access | undefined {
  const use = mappingOf(id, [...ID, ...EMBEDDED_ID]);
  if (!use) return undefined;
  const isOnGetter =
    id.kind === "function" ||
    (id.declaration.getter?.annotations.includes(use.syntax) ?? false) ||
    (id.file.language === "kotlin" && annotationLandsOn(use, id, "getter") === "yes");
  return { by: isOnGetter ? "getters" : "fields", file: id.file, span: use.syntax.span };
}

/** The attributes that hold the embeddable, alone or in a collection. `@Embedded` is optional. */
function holdersOf(embeddable: ClassSymbol): Attribute[] {
  const { project } = embeddable.file;
  return project
    .sourcesMentioning(...aliasesOf(project, embeddable.name))
    .filter(mayDeclareMapped)
    .flatMap((file) => symbolsIn(file, "class").filter(isMapped).flatMap(attributesOf))
    .filter((attribute) => {
      if (attribute.kind === "function" && attribute.file.language === "kotlin") return false;
      const type = typeOfSymbol(attribute);
      const held = [type, typeArgumentsOf(type).at(-1)?.type].map(classOf);
      return held.includes(embeddable) && !mappingOf(attribute, TRANSIENT);
    });
}

function agreed(all: readonly (Access | undefined)[]): Access | undefined {
  const [first] = all;
  return all.every((each) => each?.by === first?.by) ? first : undefined;
}
