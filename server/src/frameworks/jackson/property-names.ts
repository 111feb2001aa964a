/** The JSON key that Jackson derives from a Kotlin property's accessors. */
import { isBefore } from "../../builds/versions";
import { annotationLandsOn, hasBackingField, hasNoArgumentConstructor } from "../../jvm";
import {
  annotationConstant,
  annotationsOf,
  findAnnotation,
  findMetaAnnotation,
  withMetaAnnotations,
  type AnnotationUse,
} from "../../resolve/annotations";
import { withAncestors } from "../../resolve/families";
import { ancestorsOf, overriddenBy } from "../../resolve/hierarchy";
import type { ClassSymbol, PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { mayBeIn } from "../common/inert-annotations";
import type { Handover } from "../common/mapper";
import { withoutLeadingCapitals, type Naming, type OtherName, type UnusualGetter } from "../common/property-name";
import { isWrittenAsValue } from "./creators";
import { generationOf, lacksKotlinModule } from "./mapper-setup";
import { kotlinModuleOf, mayHaveKotlinModule } from "./modules";
import { inBothGenerations, inJacksonAnnotations, JACKSON_PACKAGES, JSON_PROPERTY } from "./names";
import { mayIgnoreCase, mayRenameProperties } from "./settings";

/** From this release the Kotlin module keeps the `is` of a Boolean's name. */
const MODULE_KEEPS_IS = "2.10.1";

/** From this release it takes the hash off the getter of a value class. */
const MODULE_UNMANGLES = "2.12.1";

/** Between these, it does not see an `is` property of any other type. */
const MODULE_DROPS_OTHER_IS = { from: "2.11", before: "2.15" };

/** Of all Jackson's annotations on a property, only these leave its getter as the source of its key. */
const KEEP_DERIVED_NAME = inJacksonAnnotations("JsonProperty", "JsonInclude", "JsonFormat", "JsonPropertyDescription");

/** On a class, these change which members count, or how they are named. */
const RENAME_ALL = [
  ...inBothGenerations("databind.annotation.JsonNaming"),
  ...inJacksonAnnotations("JsonAutoDetect", "JsonIncludeProperties", "JsonFormat"),
];

const CONTAINER = /^(kotlin\.collections|java\.util(\.concurrent)?)\.\w*(List|Set|Map|Collection)$/;

export const JACKSON_NAMING: Naming = {
  mayConcern({ property: { file, owner }, cause }) {
    if ((owner && isContainer(owner)) || mayRenameProperties(file.project)) return false;
    if (cause === "capitals" || cause === "internal") return true;
    // A current Kotlin module names the rest rightly. The mappers that are made without it are few, and are searched from.
    const { version } = kotlinModuleOf(file, 2);
    return (
      !mayHaveKotlinModule(file) ||
      isBefore(version, cause === "is-prefix" ? MODULE_DROPS_OTHER_IS.before : MODULE_UNMANGLES)
    );
  },
  otherNameOf: jacksonNameOf,
};

function jacksonNameOf(getter: UnusualGetter, handover: Handover): OtherName | undefined {
  const { property } = getter;
  const stated = statedNameOf(property);
  if (handover.direction === "read" && (stated || !isReadThroughSetter(property, handover))) return undefined;
  if (handover.direction === "read" && getter.cause === "capitals" && mayIgnoreCase(property.file.project))
    return undefined;
  const derived = derivedNameOf(getter, handover, stated);
  if (!derived || isNamedOtherwise(getter, handover)) return undefined;
  const meant = stated ? annotationConstant(stated, "value") : undefined;
  return derived.name === (meant ?? property.name) ? undefined : derived;
}

/** A `@JsonProperty` that is not on the getter. Jackson does not link it to a getter whose name differs. */
export function statedNameOf(property: PropertySymbol): AnnotationUse | undefined {
  return findAnnotation(annotationsOf(property), [JSON_PROPERTY]);
}

/** The Kotlin module gives a constructor's parameters their own names. */
function isReadThroughSetter({ parameter, declaration, owner }: PropertySymbol, handover: Handover): boolean {
  if (!declaration.mutable || !parameter) return declaration.mutable;
  return owner !== undefined && lacksKotlinModule(handover) && hasNoArgumentConstructor(owner) === "yes";
}

function derivedNameOf(getter: UnusualGetter, handover: Handover, stated?: AnnotationUse): OtherName | undefined {
  const { property, member, cause, stem } = getter;
  const generation = generationOf(handover);
  const hasModule = !lacksKotlinModule(handover);
  const version = generation === 2 ? kotlinModuleOf(handover.file, 2).version : undefined;
  const isOnField = stated && annotationLandsOn(stated, property, "field") !== "no";
  // With no module, a name on the parameter alone fails for every property: that is the annotation's fault.
  if (stated && !isOnField && !hasModule) return undefined;
  const name =
    generation === 3 ? stem.replace(/^\p{Lu}(?!\p{Lu})/u, (it) => it.toLowerCase()) : withoutLeadingCapitals(stem);
  switch (cause) {
    case "internal":
      return member.name.startsWith("is") ? undefined : { name };
    case "value-class":
      return !hasModule || (isBefore(version, MODULE_UNMANGLES) && handover.direction === "written")
        ? { name }
        : undefined;
    case "capitals":
      if (generation !== 3) return generation && { name };
      // Jackson 3 takes the spelling of a field, unless that has a name of its own.
      return /^\p{Lu}{2}/u.test(stem) && (stated ?? !hasBackingField(property)) ? { name } : undefined;
    case "is-prefix": {
      const isBoolean = member.type.source !== undefined && isNamed(member.type.source, "kotlin.Boolean");
      if (member.type.descriptor === null) return undefined;
      if (!hasModule || isBefore(version, MODULE_KEEPS_IS)) {
        if (isBoolean || handover.direction === "read") return { name };
        return stated ? undefined : { name: undefined };
      }
      const { from, before } = MODULE_DROPS_OTHER_IS;
      const isDropped = !isBoolean && !stated && isBefore(version, before) && !isBefore(version, from);
      return isDropped && handover.direction === "written" ? { name: undefined } : undefined;
    }
  }
}

function isNamedOtherwise({ property, member }: UnusualGetter, { target, within, file }: Handover): boolean {
  const isJacksons = ({ type }: AnnotationUse) => mayBeIn(type, JACKSON_PACKAGES);
  const own = [...annotationsOf(property), ...member.annotations].flatMap(withMetaAnnotations).filter(isJacksons);
  if (findMetaAnnotation(member.annotations, [JSON_PROPERTY])) return true;
  if (own.some(({ type }) => !isNamed(type, ...KEEP_DERIVED_NAME))) return true;
  const inherited = overriddenBy(property).map(({ symbol }) => symbol.declaration);
  if (inherited.some(({ annotations, getter }) => annotations.length + (getter?.annotations.length ?? 0) > 0))
    return true;
  const onClasses = withAncestors(target).flatMap(annotationsOf);
  const ignored = findAnnotation(onClasses, inJacksonAnnotations("JsonIgnoreProperties"));
  return (
    findMetaAnnotation(onClasses, RENAME_ALL) !== undefined ||
    (ignored?.syntax.arguments.some(({ name = "value" }) => name === "value") ?? false) ||
    isContainer(target) ||
    [target, within].some((each) => each && isWrittenAsValue(each)) ||
    // The settings of a mapper for another format are not looked for.
    /(Xml|YAML)Mapper/.test(file.text) ||
    mayRenameProperties(file.project)
  );
}

/** Jackson writes a map's entries and a collection's elements, and none of their properties. */
function isContainer(symbol: ClassSymbol): boolean {
  return ancestorsOf(symbol).some((type) => type.kind === "class" && CONTAINER.test(type.qualifiedName));
}
