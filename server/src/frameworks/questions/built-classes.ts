/** Which workspace classes a mapping library builds by itself when it is asked for a type. */
import { FRAMEWORKS } from "..";
import { hasBackingField } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import { sitesIn, type Site } from "../../resolve/code-walk";
import { classLiteralType } from "../../resolve/constants";
import { withAncestors } from "../../resolve/families";
import { resolveTypeArguments } from "../../resolve/names";
import { typeOfSymbol } from "../../resolve/typing";
import { factIndex } from "../../store/fact-index";
import { membersOf, visibilityOf, type ClassSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { classesIn, type Mapper } from "../common/mapper";

export const MAPPERS = FRAMEWORKS.flatMap(({ mapper }) => mapper ?? []);

/** A class that one library is told how to build is seldom left to another, so each one's annotations count for all. */
const OWN_WAY_ANNOTATIONS = [
  "kotlin.jvm.Transient",
  "kotlin.jvm.JvmRecord",
  ...MAPPERS.flatMap(({ ownWay }) => ownWay),
];

/** The class, and those that the library builds for its properties, at any depth. */
export function classesBuiltFor(root: ClassSymbol, mapper: Mapper): ClassSymbol[] {
  const isBuilt = (symbol: ClassSymbol) => !hasOwnWay(symbol, mapper);
  const reached = new Set([root].filter(isBuilt));
  for (const symbol of reached) for (const next of propertyClassesOf(symbol, mapper).filter(isBuilt)) reached.add(next);
  return [...reached];
}

function propertyClassesOf(symbol: ClassSymbol, mapper: Mapper): ClassSymbol[] {
  if (mapper.follows === "none" || symbol.declaration.classKind === "enum") return [];
  return membersOf(symbol, "property")
    .filter((each) => each.file.language === "java" || hasBackingField(each))
    .filter((each) => mapper.follows === "fields" || each.parameter !== undefined || visibilityOf(each) === "public")
    .filter((each) => !hasAnnotation(each, ...OWN_WAY_ANNOTATIONS))
    .flatMap((each) => classesIn(typeOfSymbol(each)));
}

/** Whether an annotation, or code somewhere, tells the library how to build the class. */
function hasOwnWay(symbol: ClassSymbol, mapper: Mapper): boolean {
  const { project } = symbol.file;
  return withAncestors(symbol).some(
    (each) => hasAnnotation(each, ...OWN_WAY_ANNOTATIONS) || customisedBy(project, each.id).includes(mapper),
  );
}

/** By each class that is named in a call such as `registerTypeAdapter`. */
const customisedBy = factIndex<Mapper>({
  concerns: (file) => MAPPERS.some(({ customisers }) => customisers.some((name) => file.mentions(name))),
  collect: (file) =>
    MAPPERS.flatMap((mapper) =>
      [...sitesIn(file, (code) => mapper.customisers.some((name) => code.includes(name)))]
        .flatMap((site) => classesCustomisedAt(site, mapper))
        .map((symbol) => [symbol.id, mapper] as const),
    ),
});

function classesCustomisedAt({ expression, environment: { scope } }: Site, mapper: Mapper): ClassSymbol[] {
  if (expression.kind !== "call") return [];
  const { callee } = expression;
  if ((callee.kind !== "member" && callee.kind !== "name") || !mapper.customisers.includes(callee.name)) return [];
  return [
    ...expression.arguments.map(({ value }) => classLiteralType(value, scope)),
    ...resolveTypeArguments(expression.typeArguments, scope).map(({ type }) => type),
  ].flatMap((type) => classOf(type) ?? []);
}
