/** Where the type of an expression is not plain to see, this bounds what it can be. */
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { memoizeByName } from "../../store/name-memo";
import { companionOf, primaryConstructorOf, type ClassSymbol, type DeclarationSymbol } from "../../store/symbols";
import { classOf, typeArgumentsOf, type Type } from "../../store/types";
import { ancestorsOf } from "../hierarchy";
import { enclosingClassesOf, importedSymbolsNamed } from "../members";
import { resolveType, resolveTypeName } from "../names";
import { findTopLevel } from "../top-level";

/**
 * The workspace classes whose instances a declaration's code can get hold of: those that it names, those in the
 * signatures of the members and functions that it names, and so on. It errs on the side of too many.
 */
export const classesInReachOf = memoize((origin: DeclarationSymbol): ClassSymbol[] => {
  const reach = new Reach();
  reach.read(origin);
  return reach.close();
});

interface Named {
  words: readonly string[];
  types: readonly Type[];
  members: readonly DeclarationSymbol[];
}

/** Takes each word of the declaration for a type, a top-level declaration, and a member of any class in reach. */
const namedIn = memoize((symbol: DeclarationSymbol): Named => {
  const { file, owner } = symbol;
  const text = file.slice(symbol.declaration.span);
  const written = [...new Set(text.match(/(?<=`)[^`\r\n]+(?=`)|[\p{L}_][\p{L}\p{N}_]*/gu))];
  const primary = symbol.kind === "property" && owner && primaryConstructorOf(owner);
  return {
    words: written.flatMap(spellingsOf),
    types: written.map((word) => resolveTypeName([word], symbol)).filter(({ kind }) => kind !== "unknown"),
    members: [
      ...written.flatMap((word) => importedUnder(file, word)),
      ...namedInFull(text, file),
      ...(primary ? [primary] : []),
    ],
  };
});

const importedUnder = memoizeByName((file, name) =>
  importedSymbolsNamed(name, file).flatMap((candidates) => candidates.map(({ symbol }) => symbol)),
);

/** Java and Kotlin spell one another's accessors differently. */
function spellingsOf(word: string): string[] {
  const getter = `get${word.charAt(0).toUpperCase()}${word.slice(1)}`;
  return word.startsWith("get") ? [word, getter, word.charAt(3).toLowerCase() + word.slice(4)] : [word, getter];
}

class Reach {
  private readonly words = new Set<string>();
  private readonly classes = new Set<ClassSymbol>();
  private readonly members = new Set<DeclarationSymbol>();

  read(scope: DeclarationSymbol): void {
    const { words, types, members } = namedIn(scope);
    for (const owner of enclosingClassesOf(scope)) this.addClass(owner);
    for (const word of words) this.words.add(word);
    for (const type of types) this.addType(type);
    for (const member of members) this.addMember(member);
  }

  close(): ClassSymbol[] {
    for (let before = -1; before < this.members.size;) {
      before = this.members.size;
      for (const owner of this.classes) {
        for (const member of owner.members) if (this.isNamed(member)) this.addMember(member);
      }
    }
    return [...this.classes];
  }

  /** An operator is called without its name. */
  private isNamed({ name, declaration }: DeclarationSymbol): boolean {
    return this.words.has(name) || declaration.modifiers.some(({ keyword }) => keyword === "operator");
  }

  private addMember(member: DeclarationSymbol): void {
    if (this.members.has(member)) return;
    this.members.add(member);
    const { declaration } = member;
    if (member.kind === "class") this.addClass(member);
    if (member.kind === "typealias") this.addType(resolveType(member.declaration.target, member));
    if ("parameters" in declaration)
      for (const { type } of declaration.parameters) this.addType(resolveType(type, member));
    if (declaration.kind !== "function" && declaration.kind !== "property") return;
    const written = declaration.kind === "function" ? declaration.returnType : declaration.type;
    if (written) this.addType(resolveType(written, member));
    else if (declaration.kind === "property" || declaration.body?.kind === "expression") this.read(member);
  }

  private addType(type: Type | undefined): void {
    if (!type) return;
    const symbol = classOf(type);
    if (symbol) this.addClass(symbol);
    const parts =
      type.kind === "function" ? [...type.parameters, type.returnType] : typeArgumentsOf(type).map((each) => each.type);
    for (const part of parts) this.addType(part);
  }

  private addClass(symbol: ClassSymbol): void {
    if (this.classes.has(symbol)) return;
    this.classes.add(symbol);
    // A repository's entity shows only here, as a type argument of a library interface.
    for (const ancestor of ancestorsOf(symbol)) this.addType(ancestor);
    const companion = companionOf(symbol);
    if (companion) this.addClass(companion);
  }
}

/** The top-level declarations that the text names together with their package. */
function namedInFull(text: string, from: SourceFile): DeclarationSymbol[] {
  const chains = new Set(text.replaceAll("`", "").match(/[\p{L}\p{N}_.]+/gu));
  return [...chains]
    .filter((chain) => chain.includes("."))
    .flatMap((chain) => {
      const segments = chain.split(".");
      return segments.flatMap((name, i) => (i > 0 ? findTopLevel(segments.slice(0, i).join("."), name, from) : []));
    });
}
