/** The final getters and setters for which Hibernate refuses to proxy an entity. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { hasBackingField, isFinal, jvmMembersOf, type JvmMember } from "../../jvm";
import { annotationArgument, annotationConstant, annotationsOf, findAnnotation } from "../../resolve/annotations";
import { directSubclassesOf, subclassesOf } from "../../resolve/hierarchy";
import { membersOf, type ClassSymbol } from "../../store/symbols";
import { accessOf } from "./access";
import { attributesOf, isEntity, mappedClassesOf, mappedParentOf, mappingOf, type Attribute } from "./mapping";
import { hibernate, TRANSIENT } from "./names";
import { mayBeRepairedByEnhancer } from "./provider";

export interface FinalAccessor {
  kind: "Getter" | "Setter";
  /** On the JVM. */
  name: string;
  attribute: Attribute;
}

/** Getters first. Hibernate looks them up by the attribute's name even where it then reads the field. */
export function finalAccessorsOf(entity: ClassSymbol): FinalAccessor[] {
  return finalAccessorsIn(mappedClassesOf(entity), entity);
}

/** Without those that it inherits through another entity. */
export function ownFinalAccessorsOf(entity: ClassSymbol): FinalAccessor[] {
  const classes = new Set([entity]);
  for (const each of classes) {
    const parent = mappedParentOf(each);
    if (parent && !isEntity(parent)) classes.add(parent);
  }
  return finalAccessorsIn([...classes], entity);
}

function finalAccessorsIn(classes: readonly ClassSymbol[], entity: ClassSymbol): FinalAccessor[] {
  const found: FinalAccessor[] = [];
  const overridden = new Set<string>();
  const persistent = new Set(classes.flatMap((owner) => persistentNamesIn(owner, entity)));
  for (const attribute of classes.flatMap(attributesOf)) {
    for (const { name, parameters } of methodsOf(attribute)) {
      const [, prefix, stem = ""] = /^(get|is|set)(.+)/.exec(name) ?? [];
      if (!persistent.has(stem) || parameters.length !== (prefix === "set" ? 1 : 0) || overridden.has(name)) continue;
      overridden.add(name);
      if (isFinal(attribute) === "yes") found.push({ kind: prefix === "set" ? "Setter" : "Getter", name, attribute });
    }
  }
  return found.sort((a, b) => a.kind.localeCompare(b.kind));
}

/** Each as it stands in its accessors' names: `Title` for `title`. */
function persistentNamesIn(owner: ClassSymbol, entity: ClassSymbol): string[] {
  const isKept = (attribute: Attribute) => !mappingOf(attribute, TRANSIENT);
  if ((accessOf(owner) ?? accessOf(entity))?.by === "getters") {
    const getters = attributesOf(owner)
      .filter(isKept)
      .flatMap(methodsOf)
      .filter(({ parameters }) => parameters.length === 0);
    return getters.flatMap(({ name }) => /^(?:get|is)(.+)/.exec(name)?.[1] ?? []);
  }
  return (
    membersOf(owner, "property")
      .filter((property) => isKept(property) && (owner.file.language === "java" || hasBackingField(property)))
      // By the JavaBeans rules, which Hibernate follows, `getXPos` is not the getter of `xPos`.
      .filter(({ name }) => !/^\p{Ll}\p{Lu}/u.test(name))
      .map(({ name }) => name.charAt(0).toUpperCase() + name.slice(1))
  );
}

function methodsOf(attribute: Attribute): JvmMember[] {
  return jvmMembersOf(attribute)
    .map(({ member }) => member)
    .filter(
      ({ kind, modifiers }) => kind === "method" && !modifiers.includes("static") && !modifiers.includes("private"),
    );
}

export function needsProxy(entity: ClassSymbol): boolean {
  const { file } = entity;
  const proxy = findAnnotation(annotationsOf(entity), hibernate("Proxy"));
  if (proxy && (annotationConstant(proxy, "lazy") === false || annotationArgument(proxy, "proxyClass"))) return false;
  if (mayBeRepairedByEnhancer(file)) return false;
  const { libraries } = factsOf(file);
  // Quarkus enhances every entity, and builds proxies all the same.
  if (libraries["hibernate-enhancement"].value === "no" || libraries.quarkus.value === "yes") return true;
  // An enhanced entity stands in for itself, unless its row may turn out to be of a subclass.
  return directSubclassesOf(entity).some((heir) => isEntity(heir) || subclassesOf(heir).some(isEntity));
}

/** HHH-13891: from this version Hibernate checks the accessors, and logs HHH000305 for a final one. */
const CHECKS_ACCESSORS = "5.4.13";

/**
 * Whether an entity that cannot be proxied is complained of at start-up, used lazily or not. Hibernate passes over a
 * final class in silence, and Quarkus does not.
 */
export function isLoggedAtStartUp(entity: ClassSymbol): boolean {
  const { hibernate, quarkus } = factsOf(entity.file).libraries;
  if (hibernate.value !== "yes" || isBefore(hibernate.version, CHECKS_ACCESSORS)) return false;
  const closed = isFinal(entity);
  return closed === "yes" ? quarkus.value === "yes" : closed === "no" && ownFinalAccessorsOf(entity).length > 0;
}
