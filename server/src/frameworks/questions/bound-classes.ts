/** Which workspace classes a mapping library binds by itself when it is handed one. */
import { FRAMEWORKS } from "..";
import { hasBackingField } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import { classLiteralType } from "../../resolve/constants";
import { withAncestors } from "../../resolve/families";
import { directSubclassesOf, substitutionOf, superclassesOf } from "../../resolve/hierarchy";
import { resolveTypeArguments } from "../../resolve/names";
import { typeOfSymbol } from "../../resolve/typing";
import { factIndex } from "../../store/fact-index";
import { memoize } from "../../store/memo";
import { membersOf, visibilityOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf, classType, substitute } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { BOTH_WAYS, classesIn, type Direction, type Handover, type Mapper } from "../common/mapper";
import { callsNamed } from "../common/mapper-calls";

export const MAPPERS = FRAMEWORKS.flatMap(({ mapper }) => mapper ?? []);

/** The class that is handed over, and those that the library binds for its properties and subtypes, at any depth. */
export function classesBoundFor({ target, mapper, direction }: Handover): ReadonlySet<ClassSymbol> {
  return WALKS.find((walk) => walk.mapper === mapper && walk.direction === direction)?.from(target) ?? new Set();
}

const WALKS = MAPPERS.flatMap((mapper) => BOTH_WAYS.map((direction) => walkOf(mapper, direction)));

function walkOf(mapper: Mapper, direction: Direction) {
  // A class that one library is told how to bind is seldom left to another, so each one's annotations count for all.
  const ownWay = ["kotlin.jvm.Transient", ...MAPPERS.flatMap((each) => each.ownWay?.[direction] ?? [])];
  const customisedIn = customisations(mapper.customisers?.[direction] ?? []);
  const hasOwnWay = (symbol: ClassSymbol) =>
    hasAnnotation(symbol, ...ownWay) ||
    customisedIn(symbol.file.project, symbol.id).length > 0 ||
    mapper.mayHaveAdapter?.(symbol);
  const isBound = memoize((symbol: ClassSymbol) => !withAncestors(symbol).some(hasOwnWay));
  const isFollowed = (property: PropertySymbol) =>
    isReached(property, mapper, direction) && !hasAnnotation(property, ...ownWay);
  const stepsFrom = memoize((symbol: ClassSymbol) =>
    mapper.follows === "none" || symbol.declaration.classKind === "enum"
      ? []
      : [
          ...heldBy(symbol, isFollowed),
          ...(bindsSubclasses(symbol, mapper, direction) ? directSubclassesOf(symbol) : []),
        ].filter(isBound),
  );
  const from = memoize((root: ClassSymbol) => {
    const reached = new Set([root].filter(isBound));
    for (const symbol of reached) for (const next of stepsFrom(symbol)) reached.add(next);
    return reached;
  });
  return { mapper, direction, from };
}

function heldBy(symbol: ClassSymbol, isFollowed: (property: PropertySymbol) => boolean): ClassSymbol[] {
  return [classType(symbol), ...superclassesOf(symbol)].flatMap((type) => {
    const owner = classOf(type);
    return (owner ? membersOf(owner, "property") : [])
      .filter(isFollowed)
      .flatMap((property) => classesIn(substitute(typeOfSymbol(property), substitutionOf(type))));
  });
}

function isReached(property: PropertySymbol, { follows }: Mapper, direction: Direction): boolean {
  const isJava = property.file.language === "java";
  if (isJava && ["static", "transient"].some((keyword) => hasModifier(property.declaration, keyword))) return false;
  const isStored = isJava || hasBackingField(property);
  if (follows === "fields") return isStored;
  const isVisible = ["public", "internal"].includes(visibilityOf(property));
  // A Java field is taken to have a getter.
  if (direction === "written") return (isVisible || isJava) && !property.declaration.receiver;
  return isStored && (isVisible || property.parameter !== undefined);
}

/** An object is written as what it is, and that is a subclass where the declared one has no objects. */
function bindsSubclasses(symbol: ClassSymbol, { polymorphic = [] }: Mapper, direction: Direction): boolean {
  const isPolymorphic = withAncestors(symbol).some((each) => hasAnnotation(each, ...polymorphic));
  return isPolymorphic || (direction === "written" && hasModifier(symbol.declaration, "sealed"));
}

/** Whether some mapper that is handed the class binds its subclasses. */
export const mayStandForSubclasses = memoize((symbol: ClassSymbol) =>
  MAPPERS.some((mapper) => bindsSubclasses(symbol, mapper, "written")),
);

/** The calls such as `registerTypeAdapter`, by each class that they name. */
function customisations(methods: readonly string[]) {
  return factIndex({
    concerns: (file) => methods.some((name) => file.mentions(name)),
    collect: (file) =>
      callsNamed(file, methods).flatMap(({ call, environment: { scope } }) =>
        [
          ...call.arguments.map(({ value }) => classLiteralType(value, scope)),
          ...resolveTypeArguments(call.typeArguments, scope).map(({ type }) => type),
        ]
          .flatMap((type) => classOf(type) ?? [])
          .map((symbol) => [symbol.id, call] as const),
      ),
  });
}
