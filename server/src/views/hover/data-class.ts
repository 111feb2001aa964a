/** Which properties a data class's generated members use, and which they leave out. */
import { hasBackingField, type JvmMember } from "../../jvm";
import { listed } from "../../prose";
import { superclassesOf } from "../../resolve/hierarchy";
import { resolveType } from "../../resolve/names";
import { membersOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { code } from "../markdown";

const OBJECT_METHODS = ["equals", "hashCode", "toString"];
const MAX_NAMES = 10;

export function dataClassNotes(symbol: ClassSymbol, members: readonly JvmMember[]): string[] {
  const generated = generatedObjectMethods(members);
  const notGenerated = OBJECT_METHODS.filter((name) => !generated.includes(name));
  if (symbol.declaration.classKind === "object") {
    return ["A data object prints as its name and equals any instance of its class. It has no `copy`."];
  }
  const used = membersOf(symbol, "property").filter(({ parameter }) => parameter);
  const leftOut = stateOutsideConstructor(symbol);
  const users = listed([...generated, "copy"].map(code));
  const [uses, leaves] = generated.length > 0 ? ["use", "They leave"] : ["uses", "It leaves"];
  const arrays = generated.includes("equals") ? used.filter(isArray) : [];
  return [
    `${users} ${uses} ${namesOf(used)}.`,
    ...(leftOut.length > 0 ? [`${leaves} out ${namesOf(leftOut)}, declared outside the primary constructor.`] : []),
    ...(arrays.length > 0 ? [`\`equals\` compares ${namesOf(arrays)} by identity, as it does every array.`] : []),
    ...whyNotGenerated(symbol, notGenerated),
    used.length > 1
      ? `\`component1\` to \`component${used.length}\` serve destructuring.`
      : "`component1` serves destructuring.",
  ];
}

/** The same from the side of one property. */
export function dataPropertyNotes(property: PropertySymbol, classMembers: readonly JvmMember[]): string[] {
  const users = listed([...generatedObjectMethods(classMembers), "copy"].map(code));
  if (property.parameter) return [`It counts in the data class's ${users}.`];
  return holdsState(property) ? [`It is outside the primary constructor, and so is left out of ${users}.`] : [];
}

function generatedObjectMethods(members: readonly JvmMember[]): string[] {
  return OBJECT_METHODS.filter((name) => members.some((each) => each.name === name && each.origin === "data-class"));
}

function stateOutsideConstructor(symbol: ClassSymbol): PropertySymbol[] {
  const own = membersOf(symbol, "property");
  const inherited = workspaceSuperclassesOf(symbol)
    .flatMap((superclass) => membersOf(superclass, "property"))
    .filter(({ name }) => !own.some((property) => property.name === name));
  return [...own.filter(({ parameter }) => !parameter), ...inherited].filter(holdsState);
}

function holdsState(property: PropertySymbol): boolean {
  return property.declaration.delegate !== undefined || hasBackingField(property);
}

function whyNotGenerated(symbol: ClassSymbol, names: readonly string[]): string[] {
  const declarerOf = (name: string) =>
    [symbol, ...workspaceSuperclassesOf(symbol)].find((each) => each.members.some((member) => member.name === name));
  return [...new Set(names.map(declarerOf))].map((declarer) => {
    const group = names.filter((name) => declarerOf(name) === declarer);
    const cause =
      declarer === symbol ? "written by hand" : `final in ${declarer ? code(declarer.name) : "a superclass"}`;
    return `${listed(group.map(code))} ${group.length > 1 ? "are" : "is"} ${cause}, and so not generated.`;
  });
}

function workspaceSuperclassesOf(symbol: ClassSymbol): ClassSymbol[] {
  return superclassesOf(symbol).flatMap((type) => classOf(type) ?? []);
}

function isArray(property: PropertySymbol): boolean {
  const type = property.declaration.type && resolveType(property.declaration.type, property);
  return type?.kind === "class" && /^kotlin\.\w*Array$/.test(type.qualifiedName);
}

function namesOf(properties: readonly PropertySymbol[]): string {
  return listed(
    properties.map(({ name }) => code(name)),
    MAX_NAMES,
  );
}
