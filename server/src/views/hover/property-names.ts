/** The names under which Java's conventions and the build's frameworks know a property, where they are not its own. */
import { frameworkNamesOf } from "../../frameworks/questions/property-names";
import { groupBy } from "../../group-by";
import { beanNameOf, type OwnedMember } from "../../jvm";
import { listed } from "../../prose";
import type { PropertySymbol } from "../../store/symbols";
import { code } from "../markdown";

export function propertyNameNote(property: PropertySymbol, members: readonly OwnedMember[]): string | undefined {
  const names = [...frameworkNamesOf(property), ...beanNames(property, members)];
  const clauses = [...groupBy(names, ({ name }) => name)].map(([name, group]) => {
    const subject = listed(group.map(({ framework }) => framework));
    const isOne = group.length === 1;
    return name === undefined
      ? `${subject} ${isOne ? "finds" : "find"} no getter for it`
      : `${subject} ${isOne ? "calls" : "call"} it ${code(name)}`;
  });
  return clauses.length > 0 ? `${clauses.join("; ")}.` : undefined;
}

function beanNames(property: PropertySymbol, members: readonly OwnedMember[]) {
  const getter = members.find(({ member }) => member.origin === "getter");
  if (!getter || getter.owner.kind === "annotation" || getter.owner.kind === "record") return [];
  const { modifiers, parameters, descriptor, nameKnown } = getter.member;
  const isCandidate = modifiers.includes("public") && !modifiers.includes("static") && parameters.length === 0;
  const { read } = beanNameOf(property);
  const differs = isCandidate && descriptor !== null && nameKnown && read !== property.name;
  return differs ? [{ framework: "JavaBeans introspection", name: read }] : [];
}
