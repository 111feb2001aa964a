/** What lies below and beside a class: subclasses, anonymous ones too, and their members of a name. */
import { escaped } from "../../prose";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { ClassSymbol, FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { aliasesOf } from "../../store/vocabulary";
import { WordSet } from "../../store/words";
import type { Expression } from "../../syntax/expressions";
import type { Declaration, TypeReference } from "../../syntax/records";
import type { Site } from "../code-walk";
import { findLocal } from "../environment";
import { withAncestors } from "../families";
import { overriddenBy, subclassesOf } from "../hierarchy";
import { ownMembersNamed, sitesNaming } from "./named-sites";

type Member = FunctionSymbol | PropertySymbol;

export const withSubclasses = memoize((owner: ClassSymbol): ClassSymbol[] => [owner, ...subclassesOf(owner)]);

/** The classes above and below it, and the other supertypes of those below, whose members meet its own there. */
export const relativesOf = memoize((owner: ClassSymbol): ClassSymbol[] =>
  [...new Set(withSubclasses(owner).flatMap(withAncestors))].filter((each) => each !== owner),
);

/** The names under which code can mention the class or a subclass. */
export const familyNamesOf = memoize((owner: ClassSymbol): string[] => [
  ...new Set(withSubclasses(owner).flatMap(({ name }) => [...aliasesOf(owner.file.project, name)])),
]);

/** The overrides in classes that have a symbol. */
export function overridesOf<Kind extends Member>(member: Kind): Kind[] {
  return (member.owner ? withSubclasses(member.owner).slice(1) : [])
    .flatMap((heir) => ownMembersNamed(heir, member.name))
    .filter((each): each is Kind => each.kind === member.kind)
    .filter((each) => overriddenBy(each).some(({ symbol }) => symbol === member));
}

/** A member of an anonymous or local subclass, or of an enum entry. */
export interface LocalMember {
  file: SourceFile;
  /** Absent in an enum entry's body, which is not parsed. */
  declaration?: Declaration;
  /** Whether its class forwards an interface with `by`. */
  delegates: boolean;
}

/** `name` is the one that a subclass would write, which in Java is the JVM's. */
export function localMembersBelow(owner: ClassSymbol, name: string): LocalMember[] {
  const bases = familyNamesOf(owner);
  const inEntries = withSubclasses(owner)
    .filter(({ file, declaration }) =>
      declaration.enumEntries.some(({ body }) => body && WordSet.of(file.slice(body)).hasWordsOf(name)),
    )
    .map(({ file }) => ({ file, delegates: false }));
  const declared = new RegExp(`\\b(fun|va[lr])\\b[^(){}=\\r\\n]*${escaped(name)}`);
  const inCode = owner.file.project
    .sourcesMentioning(...bases)
    .filter((file) => file.mentions(name))
    .flatMap((file) => {
      const mayDeclare = (code: string) =>
        file.language === "java" || (/\bobject\s*:|[ \t{;]class\s/.test(code) && declared.test(code));
      return [...sitesNaming(file, [name], mayDeclare)].flatMap((site) => membersAt(site, file, bases));
    });
  return [...inEntries, ...inCode.filter(({ declaration }) => declaration?.name === name)];
}

function membersAt({ expression, environment }: Site, file: SourceFile, bases: readonly string[]): LocalMember[] {
  const { supertypes = [], members = [] } = localClassAt(expression) ?? {};
  const mayBeBase = (type: TypeReference) => {
    const name = type.kind === "named" ? type.name.at(-1) : undefined;
    return name === undefined || bases.includes(name) || findLocal(environment, name) !== undefined;
  };
  if (!supertypes.some(mayBeBase)) return [];
  const delegates = supertypes.some(({ span }) => /^\s*by\b/.test(file.text.slice(span.end, span.end + 80)));
  return members.map((declaration) => ({ file, declaration, delegates }));
}

function localClassAt(expression: Expression): { supertypes: TypeReference[]; members?: Declaration[] } | undefined {
  if (expression.kind === "object") return expression;
  if (expression.kind === "new") return { supertypes: [expression.type], members: expression.members };
  if (expression.kind !== "declaration" || expression.declaration.kind !== "class") return undefined;
  const { supertypes, members } = expression.declaration;
  return { supertypes: supertypes.map(({ type }) => type), members };
}

/** A file with an override of any sort. */
export function fileOverriding(member: Member): SourceFile | undefined {
  const [declared] = overridesOf(member);
  if (declared || !member.owner) return declared?.file;
  const isOverride = ({ declaration }: LocalMember) =>
    declaration?.kind !== "function" ||
    member.kind !== "function" ||
    declaration.parameters.length === member.declaration.parameters.length;
  return localMembersBelow(member.owner, member.name).find(isOverride)?.file;
}
