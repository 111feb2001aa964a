/** Reads a class as JPA does: its attributes, and the associations among them. */
import { factsOf } from "../../builds";
import {
  annotationArgument,
  annotationConstant,
  annotationsOf,
  enumEntryName,
  findAnnotation,
  hasAnnotation,
  resolveAnnotations,
  type AnnotationUse,
} from "../../resolve/annotations";
import { classLiteralType } from "../../resolve/constants";
import { superclassOf } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { ClassSymbol, FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { classOf, typeArgumentsOf } from "../../store/types";
import { vocabulary, type Vocabulary } from "../../store/vocabulary";
import { hasModifier } from "../../syntax/records";
import { EMBEDDABLE, ENTITY, MAPPED, MAPPED_SUPERCLASS, ROOM_COLUMNS, TO_MANY, TO_ONE, TRANSIENT } from "./names";

/** What carries a mapping annotation: a property or field, or a getter written as a function. */
export type Attribute = PropertySymbol | FunctionSymbol;

export interface Association {
  attribute: Attribute;
  use: AnnotationUse;
  toOne: boolean;
  lazy: boolean;
  /** On the inverse side, the name of the attribute that owns the association. */
  mappedBy?: string;
  /** Absent for a class outside the workspace. */
  target?: ClassSymbol;
}

/** JPA reads no meta-annotations, so only `@Entity` itself counts. */
export function isEntity(symbol: ClassSymbol): boolean {
  const use = symbol.declaration.classKind === "class" ? findAnnotation(annotationsOf(symbol), ENTITY) : undefined;
  return use !== undefined && !isPastedFromRoom(symbol, use);
}

/** With no import to go by, the rest of the class and the build tell Room's `@Entity` from JPA's. */
function isPastedFromRoom(symbol: ClassSymbol, { type, syntax }: AnnotationUse): boolean {
  if (type.kind !== "unknown" || !type.snippet) return false;
  return (
    // JPA's has no other element.
    syntax.arguments.some(({ name }) => name !== undefined && name !== "name") ||
    attributesOf(symbol).some((attribute) => mappingOf(attribute, ROOM_COLUMNS)) ||
    factsOf(symbol.file).libraries.android.value === "yes"
  );
}

/** An entity, a mapped superclass or an embeddable. */
export function isMapped(symbol: ClassSymbol): boolean {
  return isEntity(symbol) || hasAnnotation(symbol, ...MAPPED_SUPERCLASS, ...EMBEDDABLE);
}

/** Whether JPA creates objects of this very class. */
export function isInstantiable(symbol: ClassSymbol): boolean {
  const isAbstract = ["abstract", "sealed"].some((keyword) => hasModifier(symbol.declaration, keyword));
  return !isAbstract && (isEntity(symbol) || hasAnnotation(symbol, ...EMBEDDABLE));
}

/** The nearest workspace superclass whose attributes the class persists. */
export const mappedParentOf = memoize(
  (symbol: ClassSymbol): ClassSymbol | undefined => {
    const parent = classOf(superclassOf(symbol));
    return !parent || hasAnnotation(parent, ...ENTITY, ...MAPPED_SUPERCLASS) ? parent : mappedParentOf(parent);
  },
  () => undefined,
);

/** The class, then the workspace superclasses whose attributes it persists. */
export function mappedClassesOf(symbol: ClassSymbol): ClassSymbol[] {
  const classes = new Set([symbol]);
  for (const each of classes) classes.add(mappedParentOf(each) ?? each);
  return [...classes];
}

export function attributesOf(symbol: ClassSymbol): Attribute[] {
  return symbol.members.filter((member) => member.kind === "property" || member.kind === "function");
}

/** Looks on the attribute, whatever the use-site target, and on a getter that it spells out. */
export function mappingOf(attribute: Attribute, names: readonly string[]): AnnotationUse | undefined {
  const onGetter = attribute.kind === "property" ? (attribute.declaration.getter?.annotations ?? []) : [];
  return findAnnotation([...annotationsOf(attribute), ...resolveAnnotations(onGetter, attribute)], names);
}

/** Whether JPA's or Kotlin's `@Transient` stands on this element of the property. With no target, both go to the field. */
export function isTransientAt(property: PropertySymbol, site: "field" | "getter" | "delegate"): boolean {
  const targets = { field: [undefined, "field", "all"], getter: ["get", "all"], delegate: ["delegate"] }[site];
  const uses = annotationsOf(property).filter(({ syntax }) => targets.some((target) => target === syntax.target));
  const onGetter =
    site === "getter" ? resolveAnnotations(property.declaration.getter?.annotations ?? [], property) : [];
  return findAnnotation([...uses, ...onGetter], TRANSIENT) !== undefined;
}

/** An element collection counts as one, since it loads in the same way. */
export const associationOf = memoize((attribute: Attribute): Association | undefined => {
  const toOneUse = mappingOf(attribute, TO_ONE);
  const use = toOneUse ?? mappingOf(attribute, TO_MANY);
  if (!use) return undefined;
  const toOne = toOneUse !== undefined;
  const fetch = enumEntryName(annotationArgument(use, "fetch"));
  const mappedBy = annotationConstant(use, "mappedBy");
  return {
    attribute,
    use,
    toOne,
    lazy: toOne ? fetch === "LAZY" : fetch !== "EAGER",
    mappedBy: typeof mappedBy === "string" && mappedBy !== "" ? mappedBy : undefined,
    target: targetOf(attribute, use, toOne),
  };
});

function targetOf(attribute: Attribute, use: AnnotationUse, toOne: boolean): ClassSymbol | undefined {
  const stated = annotationArgument(use, "targetEntity");
  if (stated) return classOf(classLiteralType(stated, use.scope));
  const type = typeOfSymbol(attribute);
  return classOf(toOne ? type : typeArgumentsOf(type).at(-1)?.type);
}

/** Which of JPA's two packages the class is mapped with. */
export function namespaceOf(symbol: ClassSymbol): "jakarta" | "javax" {
  const names = MAPPED.filter((name) => name.startsWith("jakarta"));
  return hasAnnotation(symbol, ...names) ? "jakarta" : "javax";
}

/** For `concerns`: whether the file's outline has a class with one of these annotations. */
export function declaresClassWith(names: Vocabulary, { language, outline, project }: SourceFile): boolean {
  return (
    language === "kotlin" && outline.types.some((type) => type.annotations.some((name) => names.has(project, name)))
  );
}

const entityNames = vocabulary(ENTITY);
const mappedNames = vocabulary(MAPPED);

/** In either language. */
export function mayDeclareMapped({ outline, project }: SourceFile): boolean {
  return outline.types.some((type) => type.annotations.some((name) => mappedNames.has(project, name)));
}

export function mayDeclareEntity(file: SourceFile): boolean {
  return declaresClassWith(entityNames, file);
}

export function mayDeclareDataEntity(file: SourceFile): boolean {
  return file.mentions("data") && mayDeclareEntity(file);
}
