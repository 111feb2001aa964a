/** How the messages of every family name things. */
import type { Attribute } from "../../frameworks/jpa/mapping";
import type { Place } from "../../store/files";
import type { DeclarationSymbol } from "../../store/symbols";
import type { RelatedLocation } from "../rule";

/** In backticks. A constructor goes by its class's name. */
export function shownName(symbol: DeclarationSymbol): string {
  return `\`${symbol.kind === "constructor" ? symbol.owner.name : symbol.name}\``;
}

export function declaredAt(symbol: DeclarationSymbol): RelatedLocation {
  return {
    path: symbol.file.path,
    span: symbol.declaration.nameSpan,
    message: `${shownName(symbol)} is declared here`,
  };
}

export function placeOf({ file, declaration, name, owner }: Attribute, predicate: string): RelatedLocation {
  return { path: file.path, span: declaration.nameSpan, message: `\`${owner?.name}.${name}\` ${predicate}` };
}

export function related({ file, span }: Place, message: string): RelatedLocation {
  return { path: file.path, span, message };
}
