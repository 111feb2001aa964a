/** Symbols tie each declaration record to its file and its owner. They are made anew when the file changes. */
import {
  hasModifier,
  type ClassDeclaration,
  type ConstructorDeclaration,
  type Declaration,
  type FunctionDeclaration,
  type Parameter,
  type PropertyDeclaration,
  type TypeAliasDeclaration,
} from "../syntax/records";
import { encloses, type Span } from "../syntax/span";
import type { SourceFile } from "./files";

interface SymbolBase<Record extends Declaration> {
  kind: Record["kind"];
  name: string;
  declaration: Record;
  file: SourceFile;
  owner?: ClassSymbol;
}

export interface ClassSymbol extends SymbolBase<ClassDeclaration> {
  /** `shop.Order.Line` */
  qualifiedName: string;
  /** `shop.Order$Line` */
  binaryName: string;
  /** Stays the same across edits, and differs between two modules' classes of one name. Use it as an index key. */
  id: string;
  /** In source order: the primary constructor, its properties, then the body. */
  members: DeclarationSymbol[];
}

export type FunctionSymbol = SymbolBase<FunctionDeclaration>;

export interface ConstructorSymbol extends SymbolBase<ConstructorDeclaration> {
  owner: ClassSymbol;
}

export interface PropertySymbol extends SymbolBase<PropertyDeclaration> {
  /** Set for a constructor property, whose `declaration` restates this parameter without its default value. */
  parameter?: Parameter;
}

export interface TypeAliasSymbol extends SymbolBase<TypeAliasDeclaration> {
  qualifiedName: string;
}

export type CallableSymbol = FunctionSymbol | ConstructorSymbol;
export type DeclarationSymbol = ClassSymbol | CallableSymbol | PropertySymbol | TypeAliasSymbol;
export type SymbolOf<Kind extends DeclarationSymbol["kind"]> = Extract<DeclarationSymbol, { kind: Kind }>;

export type Visibility = "public" | "internal" | "protected" | "private" | "package";

export function createSymbol(declaration: Declaration, file: SourceFile, owner?: ClassSymbol): DeclarationSymbol {
  const { name } = declaration;
  const qualifiedName = qualify(owner?.qualifiedName ?? file.packageName, name);
  switch (declaration.kind) {
    case "class":
      return createClassSymbol(declaration, qualifiedName, file, owner);
    case "typealias":
      return { kind: "typealias", name, declaration, file, owner, qualifiedName };
    case "property":
      return { kind: "property", name, declaration, file, owner };
    case "constructor":
      if (owner) return { kind: "constructor", name, declaration, file, owner };
      throw new Error(`The parser gave a constructor outside any class in ${file.path}`);
    case "function":
      return { kind: "function", name, declaration, file, owner };
  }
}

function createClassSymbol(
  declaration: ClassDeclaration,
  qualifiedName: string,
  file: SourceFile,
  owner: ClassSymbol | undefined,
): ClassSymbol {
  const { name, primaryConstructor } = declaration;
  const binaryName = owner ? `${owner.binaryName}$${name}` : qualifiedName;
  const id = `${file.path}#${qualifiedName}`;
  const self: ClassSymbol = {
    kind: "class",
    name,
    declaration,
    file,
    owner,
    qualifiedName,
    binaryName,
    id,
    members: [],
  };
  if (primaryConstructor) self.members.push(createSymbol(primaryConstructor, file, self));
  for (const parameter of primaryConstructor?.parameters ?? []) {
    if (parameter.binding) self.members.push(constructorProperty(parameter, self));
  }
  for (const member of declaration.members) self.members.push(createSymbol(member, file, self));
  return self;
}

function constructorProperty(parameter: Parameter, owner: ClassSymbol): PropertySymbol {
  const { name, nameSpan, annotations, modifiers, span, type } = parameter;
  const declaration: PropertyDeclaration = {
    kind: "property",
    name,
    nameSpan,
    annotations,
    modifiers,
    span,
    type,
    mutable: parameter.binding === "var",
    keywordSpan: parameter.bindingSpan ?? nameSpan,
    typeParameters: [],
    contextParameters: [],
  };
  return { kind: "property", name, declaration, file: owner.file, owner, parameter };
}

export function qualify(qualifier: string, name: string): string {
  return qualifier ? `${qualifier}.${name}` : name;
}

/** The members that the class itself declares, of one kind. */
export function membersOf<Kind extends DeclarationSymbol["kind"]>(owner: ClassSymbol, kind: Kind): SymbolOf<Kind>[] {
  return ofKind(owner.members, kind);
}

/** Every declaration of one kind in the file, nested ones included and local ones not. */
export function symbolsIn<Kind extends DeclarationSymbol["kind"]>(file: SourceFile, kind: Kind): SymbolOf<Kind>[] {
  return ofKind(withNested(file.symbols), kind);
}

export function withNested(symbols: readonly DeclarationSymbol[]): DeclarationSymbol[] {
  const all: DeclarationSymbol[] = [];
  const add = (symbol: DeclarationSymbol) => {
    all.push(symbol);
    if (symbol.kind === "class") symbol.members.forEach(add);
  };
  symbols.forEach(add);
  return all;
}

export function ofKind<Kind extends DeclarationSymbol["kind"]>(
  symbols: readonly DeclarationSymbol[],
  kind: Kind,
): SymbolOf<Kind>[] {
  return symbols.filter((symbol): symbol is SymbolOf<Kind> => symbol.kind === kind);
}

export function primaryConstructorOf(owner: ClassSymbol): ConstructorSymbol | undefined {
  return membersOf(owner, "constructor").find((constructor) => constructor.declaration.primary);
}

export function companionOf(owner: ClassSymbol): ClassSymbol | undefined {
  return membersOf(owner, "class").find((nested) => hasModifier(nested.declaration, "companion"));
}

/** As written, or the language's default. An override that states none inherits its visibility, which this ignores. */
export function visibilityOf(symbol: DeclarationSymbol): Visibility {
  for (const { keyword } of symbol.declaration.modifiers) {
    if (keyword === "public" || keyword === "internal" || keyword === "protected" || keyword === "private") {
      return keyword;
    }
  }
  const ownerKind = symbol.owner?.declaration.classKind;
  const implicitlyPublic = symbol.file.language === "kotlin" || ownerKind === "interface" || ownerKind === "annotation";
  return implicitlyPublic ? "public" : "package";
}

/** The declarations that hold a span, outermost first. */
export function symbolsAround(file: SourceFile, span: Span): DeclarationSymbol[] {
  const around: DeclarationSymbol[] = [];
  const visit = (symbols: readonly DeclarationSymbol[]) => {
    for (const symbol of symbols) {
      if (!encloses(symbol.declaration.span, span)) continue;
      around.push(symbol);
      if (symbol.kind === "class") visit(symbol.members);
    }
  };
  visit(file.symbols);
  return around;
}
