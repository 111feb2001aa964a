/** The hover on a declaration's name. */
import { defaultImplsOf, erase, isExpected, jvmClassesOf, jvmClassOf, jvmMembersOf, type OwnedMember } from "../../jvm";
import { listed } from "../../prose";
import { resolveType } from "../../resolve/names";
import type { SourceFile } from "../../store/files";
import {
  membersOf,
  withNested,
  type ClassSymbol,
  type DeclarationSymbol,
  type TypeAliasSymbol,
} from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { touches, type Span } from "../../syntax/span";
import { typeName } from "../java-stubs";
import { code } from "../markdown";
import { wildcardNote } from "../wildcards";
import { dataClassNotes, dataPropertyNotes } from "./data-class";
import { javaUse } from "./java-use";
import type { Parts } from "./layout";
import { classNotes, memberNotes } from "./placement";
import { propertyNameNote } from "./property-names";
import { reasonsFor } from "./reasons";
import { unknownPlacements, unknownsAmong } from "./unknowns";

interface Described {
  span: Span;
  parts: Parts;
}

const KINDS_IN_ORDER = ["field", "constructor", "method"];

export function declarationHover(file: SourceFile, offset: number): Described | undefined {
  for (const symbol of withNested(file.symbols.filter(({ declaration }) => touches(declaration.span, offset)))) {
    const span = handlesOf(symbol).find((handle) => touches(handle, offset));
    if (span) return { span, parts: partsOf(symbol) };
    const entries = symbol.kind === "class" ? symbol.declaration.enumEntries : [];
    const entry = entries.find(({ nameSpan }) => touches(nameSpan, offset));
    if (entry) return { span: entry.nameSpan, parts: enumEntryParts(symbol, entry.name, entries.indexOf(entry)) };
  }
  return facadeHover(file, offset);
}

/** An unnamed companion has only its keywords to point at. */
function handlesOf({ declaration }: DeclarationSymbol): Span[] {
  const keywords = declaration.modifiers.filter(({ keyword }) => keyword === "companion" || keyword === "data");
  return [declaration.nameSpan, ...keywords.map(({ span }) => span)];
}

function partsOf(symbol: DeclarationSymbol): Parts {
  if (symbol.kind === "typealias") return typeAliasParts(symbol);
  if (isExpected(symbol)) {
    return { members: [], notes: ["An `expect` declaration compiles to nothing: its JVM `actual` has the members."] };
  }
  if (symbol.kind === "class")
    return symbol.declaration.classKind === "interface" ? interfaceParts(symbol) : classParts(symbol);
  const members = jvmMembersOf(symbol);
  const inDataClass = symbol.owner?.declaration.classKind === "class" && hasModifier(symbol.owner.declaration, "data");
  const dataNotes =
    symbol.kind === "property" && symbol.owner && inDataClass
      ? dataPropertyNotes(symbol, jvmClassOf(symbol.owner).members)
      : [];
  return {
    members,
    notes: [
      symbol.kind === "property" ? propertyNameNote(symbol, members) : undefined,
      wildcardNote(members.map(({ member }) => member)),
      ...reasonsFor(members),
      ...memberNotes(symbol, members),
      ...dataNotes,
    ],
    javaUse: javaUse(
      symbol,
      members.filter(({ member }) => member.origin !== "data-class"),
    ),
    unknowns: [...unknownsAmong(members), ...unknownPlacements(symbol, members)],
  };
}

function classParts(symbol: ClassSymbol): Parts {
  const owner = jvmClassOf(symbol);
  const members = classMembers(symbol);
  const dataNotes = hasModifier(symbol.declaration, "data") ? dataClassNotes(symbol, owner.members) : [];
  const isCreatable = symbol.declaration.classKind === "class";
  const entryPoints = members.filter(({ member }) =>
    isCreatable
      ? member.kind === "constructor" || member.name === "constructor-impl"
      : member.origin === "object-instance" || member.origin === "enum-support",
  );
  return {
    introduced: owner,
    members,
    notes: [
      ...dataNotes,
      wildcardNote(members.map(({ member }) => member).filter(({ origin }) => origin === "declared")),
      ...reasonsFor(members),
      ...classNotes(symbol, owner),
    ],
    javaUse: javaUse(symbol, entryPoints),
    unknowns: [...unknownsAmong(members), ...owner.omissions],
  };
}

/** The constructors and what the class itself causes. Each written member has a hover of its own. */
function classMembers(symbol: ClassSymbol): OwnedMember[] {
  const owner = jvmClassOf(symbol);
  const constructors = membersOf(symbol, "constructor").flatMap(jvmMembersOf);
  const isAnnotation = symbol.declaration.classKind === "annotation";
  const ofProperties = owner.members
    .filter((member) => member.symbol.kind === "property" && member.origin === (isAnnotation ? "getter" : "data-class"))
    .map((member) => ({ owner, member }));
  const caused = jvmMembersOf(symbol).filter(({ member }) => member.origin !== "enum-entry");
  const members = [...constructors, ...ofProperties, ...caused];
  return KINDS_IN_ORDER.flatMap((kind) => members.filter(({ member }) => member.kind === kind));
}

/** An interface causes nothing itself, so its hover shows what its members' bodies and defaults become. */
function interfaceParts(symbol: ClassSymbol): Parts {
  const owner = jvmClassOf(symbol);
  const members = [owner, defaultImplsOf(symbol) ?? []]
    .flat()
    .flatMap((each) => each.members.map((member) => ({ owner: each, member })))
    .filter(({ member }) => member.kind === "method" && !member.modifiers.includes("abstract"));
  const generated = members.filter(({ member }) => ["default-dispatcher", "default-impls"].includes(member.origin));
  return {
    introduced: owner,
    members,
    notes:
      members.length > 0
        ? reasonsFor(generated)
        : ["It has no bodies and no defaults, so all its methods are abstract."],
    unknowns: [...unknownsAmong(members), ...unknownPlacements(symbol, members)],
  };
}

function enumEntryParts(symbol: DeclarationSymbol, name: string, ordinal: number): Parts {
  const members = jvmMembersOf(symbol).filter(({ member }) => member.origin === "enum-entry" && member.name === name);
  const hasBody = symbol.kind === "class" && symbol.declaration.enumEntries[ordinal]?.body !== undefined;
  const subclass = `Its body makes it an instance of a subclass, so \`getClass()\` is not ${code(symbol.name)}; \`getDeclaringClass()\` is.`;
  return {
    members,
    notes: [`An entry is a static field. Its ordinal is ${ordinal}.`, ...(hasBody ? [subclass] : [])],
    javaUse: javaUse(symbol, members),
  };
}

function typeAliasParts(symbol: TypeAliasSymbol): Parts {
  const target = erase(resolveType(symbol.declaration.target, symbol));
  const meaning = target.descriptor === null ? "the type that it stands for" : code(typeName(target));
  return { members: [], notes: [`A type alias does not exist on the JVM: Java and reflection see ${meaning}.`] };
}

/** `@file:JvmName` and its kin are all that a file facade has for a declaration. */
function facadeHover(file: SourceFile, offset: number): Described | undefined {
  const annotation = file.syntax.annotations.find(({ nameSpan }) => touches(nameSpan, offset));
  if (!annotation?.name.at(-1)?.startsWith("Jvm")) return undefined;
  const facades = jvmClassesOf(file).filter(({ symbol }) => !symbol);
  const [first] = facades;
  if (!first) return undefined;
  const members = first.members.map((member) => ({ owner: first, member }));
  const holders = listed(facades.map(({ name }) => code(name)));
  const parts = {
    introduced: first,
    members,
    notes: [`The file's top-level functions and properties are static members of ${holders}.`],
  };
  return { span: annotation.nameSpan, parts };
}
