/** The fixes that let Hibernate subclass an entity. Neither is safe: associations that loaded eagerly become lazy. */
import type { FinalAccessor } from "../../frameworks/jpa/final-accessors";
import { attributesOf, mappedClassesOf, namespaceOf, type Attribute } from "../../frameworks/jpa/mapping";
import { ENTITY, MAPPED_SUPERCLASS } from "../../frameworks/jpa/names";
import { moduleKeyOf } from "../../frameworks/jpa/provider";
import { lazyReferencesTo } from "../../frameworks/jpa/references";
import { hasBackingField, jvmConstructorsOf } from "../../jvm";
import { visibilityOf, type ClassSymbol } from "../../store/symbols";
import { WordSet } from "../../store/words";
import { hasModifier } from "../../syntax/records";
import { addPluginAnnotations } from "../build-files";
import type { TextEdit } from "../edits/edit";
import type { Fix } from "../fix";
import { addOpen } from "../opening/add-open";
import { prepareForAllOpen } from "../opening/declarations";
import { overClassesReachedBy } from "./plugin-reach";

export function configureAllOpen(entity: ClassSymbol, accessors: readonly FinalAccessor[]): Fix | undefined {
  const { file } = entity;
  const isReached = (symbol: ClassSymbol | Attribute) =>
    !hasModifier(symbol.declaration, "final") && moduleKeyOf(symbol.file) === moduleKeyOf(file);
  if (![entity, ...accessors.map(({ attribute }) => attribute)].every(isReached)) return undefined;
  const annotations = ["Entity", "MappedSuperclass"].map((name) => `${namespaceOf(entity)}.persistence.${name}`);
  const build = addPluginAnnotations(file, "allOpen", annotations);
  const sources = build && editsBeforeOpeningEntities(file);
  return sources && { title: "Configure all-open for JPA entities", safe: false, edits: [...build, ...sources] };
}

const editsBeforeOpeningEntities = overClassesReachedBy([...ENTITY, ...MAPPED_SUPERCLASS], editsBeforeOpening);

/** What else must change before a plugin opens these classes. Undefined where it must not. */
export function editsBeforeOpening(classes: readonly ClassSymbol[]): TextEdit[] | undefined {
  const breaksProxy = classes.some((each) => hidesConstructor(each) && lazyReferencesTo(each).length > 0);
  return breaksProxy ? undefined : prepareForAllOpen(classes);
}

export function openEntity(entity: ClassSymbol, accessors: readonly FinalAccessor[]): Fix | undefined {
  if (hidesConstructor(entity)) return undefined;
  const members = [...accessors.map(({ attribute }) => attribute), ...mappedClassesOf(entity).flatMap(stateReadersIn)];
  return addOpen([entity, ...new Set(members)]);
}

/** A proxy cannot call a private constructor, and Hibernate then throws where it used to load eagerly. */
function hidesConstructor(symbol: ClassSymbol): boolean {
  return jvmConstructorsOf(symbol).some(
    ({ parameters, modifiers }) => parameters.length === 0 && modifiers.includes("private"),
  );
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
