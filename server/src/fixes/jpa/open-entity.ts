/** The fixes that let Hibernate subclass an entity. */
import type { FinalAccessor } from "../../frameworks/jpa/final-accessors";
import { attributesOf, mappedClassesOf, namespaceOf, type Attribute } from "../../frameworks/jpa/mapping";
import { ENTITY, MAPPED_SUPERCLASS } from "../../frameworks/jpa/names";
import { moduleKeyOf } from "../../frameworks/jpa/provider";
import { hasBackingField } from "../../jvm";
import { visibilityOf, type ClassSymbol } from "../../store/symbols";
import { WordSet } from "../../store/words";
import { hasModifier } from "../../syntax/records";
import { addPluginAnnotations } from "../build-files";
import { offer, UNEDITABLE_BUILD, withEdits, type Offer } from "../fix";
import { addOpen } from "../opening/add-open";
import { prepareForAllOpen } from "../opening/declarations";
import { overClassesReachedBy } from "./plugin-reach";

const TURNS_LAZY = "associations that loaded eagerly become lazy";

export function configureAllOpen(entity: ClassSymbol, accessors: readonly FinalAccessor[]): Offer {
  const { file } = entity;
  const isReached = (symbol: ClassSymbol | Attribute) =>
    !hasModifier(symbol.declaration, "final") && moduleKeyOf(symbol.file) === moduleKeyOf(file);
  const title = "Configure all-open for JPA entities";
  const missed = [entity, ...accessors.map(({ attribute }) => attribute)].find((symbol) => !isReached(symbol));
  if (missed)
    return { title, reason: `the plugin would not open \`${missed.name}\`, which is \`final\` or in another module` };
  const annotations = ["Entity", "MappedSuperclass"].map((name) => `${namespaceOf(entity)}.persistence.${name}`);
  const build = addPluginAnnotations(file, "allOpen", annotations);
  return offer(title, build ? withEdits(openingOfEntities(file), build) : UNEDITABLE_BUILD, TURNS_LAZY);
}

const openingOfEntities = overClassesReachedBy([...ENTITY, ...MAPPED_SUPERCLASS], prepareForAllOpen);

export function openEntity(entity: ClassSymbol, accessors: readonly FinalAccessor[]): Offer {
  const members = [...accessors.map(({ attribute }) => attribute), ...mappedClassesOf(entity).flatMap(stateReadersIn)];
  return addOpen([entity, ...new Set(members)], TURNS_LAZY);
}

/** The members that would read the proxy's own, empty fields if they stayed final. */
function stateReadersIn(owner: ClassSymbol): Attribute[] {
  if (owner.file.language === "java") return [];
  const members = attributesOf(owner);
  const hidden = members.filter((member) => visibilityOf(member) === "private");
  return members.filter((member) => {
    if (hidden.includes(member)) return false;
    if (member.kind === "property" && (member.declaration.delegate ?? hasBackingField(member))) return true;
    const words = WordSet.of(owner.file.slice(member.declaration.span));
    return hidden.some(({ name }) => words.hasWordsOf(name));
  });
}
