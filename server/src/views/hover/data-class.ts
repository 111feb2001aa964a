/** Which properties a data class's generated members use, and which they leave out. */
import { erase, hasBackingField, type JvmMember } from "../../jvm";
import { listed } from "../../prose";
import { superclassesOf } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import { membersOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { code } from "../markdown";

const OBJECT_METHODS = ["equals", "hashCode", "toString"];
const MAX_NAMES = 6;

export function dataClassNotes(symbol: ClassSymbol, members: readonly JvmMember[]): string[] {
  const generated = generatedObjectMethods(members);
  const notGenerated = OBJECT_METHODS.filter((name) => !generated.includes(name));
  if (symbol.declaration.classKind === "object") {
    return ["A data object prints as its name and equals any instance of its class. It has no `copy`."];
  }
  const used = membersOf(symbol, "property").filter(({ parameter }) => parameter);
  const leftOut = stateOutsideConstructor(symbol);
  const users = listed([...generated, "copy"].map(code));
  const arrays = generated.includes("equals") ? used.filter(isArray) : [];
  const rest =
    leftOut.length > 0
      ? `, and ${generated.length > 0 ? "leave" : "leaves"} out ${namesOf(leftOut)}, declared outside the primary constructor`
      : "";
  return [
    `${users} ${generated.length > 0 ? "use" : "uses"} ${namesOf(used)}${rest}.`,
    ...(arrays.length > 0 ? [byIdentity(namesOf(arrays))] : []),
    ...whyNotGenerated(symbol, notGenerated),
  ];
}

function byIdentity(subject: string): string {
  return `\`equals\` compares ${subject} by identity, as it does every array: equal contents are not enough.`;
}

/** The same from the side of one property. */
export function dataPropertyNotes(property: PropertySymbol, classMembers: readonly JvmMember[]): string[] {
  const generated = generatedObjectMethods(classMembers);
  const users = listed([...generated, "copy"].map(code));
  const arrayNotes = generated.includes("equals") && isArray(property) ? [byIdentity("it")] : [];
  if (property.parameter) return [...arrayNotes, `It counts in the data class's ${users}.`];
  return holdsState(property) ? [`It is outside the primary constructor, and so is left out of ${users}.`] : [];
}

function generatedObjectMethods(members: readonly JvmMember[]): string[] {
  return OBJECT_METHODS.filter((name) => members.some((each) => each.name === name && each.origin === "data-class"));
}

function stateOutsideConstructor(symbol: ClassSymbol): PropertySymbol[] {
  const own = membersOf(symbol, "property");
  const names = new Set(own.map(({ name }) => name));
  const inherited = workspaceSuperclassesOf(symbol)
    .flatMap((superclass) => membersOf(superclass, "property"))
    .filter(({ name }) => !names.has(name));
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
  return erase(typeOfSymbol(property)).descriptor?.startsWith("[") === true;
}

function namesOf(properties: readonly PropertySymbol[]): string {
  return listed(
    properties.map(({ name }) => code(name)),
    MAX_NAMES,
  );
}
