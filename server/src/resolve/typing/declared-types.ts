/** A function's return type or a property's type, as written or as the compiler infers it. */
import { memoize } from "../../store/memo";
import type { FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { classOf, isNamed, libraryType, substitute, typeArgumentsOf, UNKNOWN_TYPE, type Type } from "../../store/types";
import type { Expression } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { environmentOf, type Environment } from "../environment";
import { ancestorsOf, overriddenBy, substitutionOf } from "../hierarchy";
import { standardMembersOf } from "../libraries/standard-interfaces";
import { membersNamed } from "../members";
import { resolveType } from "../names";
import { isPrimitive, typeOf, varargType } from ".";

type Member = FunctionSymbol | PropertySymbol;

/** Overriding one of these leaves no choice of result. */
const FIXED_RESULTS = new Map([
  ["toString/0", "kotlin.String"],
  ["hashCode/0", "kotlin.Int"],
  ["equals/1", "kotlin.Boolean"],
  ["compareTo/1", "kotlin.Int"],
]);

export const typeOfSymbol = memoize(
  (symbol: Member): Type => {
    const { file } = symbol;
    if (symbol.kind === "function") {
      const { returnType, body } = symbol.declaration;
      if (returnType) return resolveType(returnType, symbol);
      return body?.kind === "expression"
        ? inferred(symbol, file.body(body), environmentOf(symbol))
        : libraryType("kotlin.Unit");
    }
    const { type, getter, initializer, delegate } = symbol.declaration;
    const written = type ?? getter?.returnType;
    if (written) {
      const resolved = resolveType(written, symbol);
      return hasModifier(symbol.declaration, "vararg") ? varargType(resolved) : resolved;
    }
    if (initializer) return inferred(symbol, file.code(initializer), environmentOf(symbol));
    if (delegate) return orOverridden(symbol, delegatedValueOf(typeOf(file.code(delegate), environmentOf(symbol))));
    return getter?.body?.kind === "expression"
      ? inferred(symbol, file.body(getter.body), { scope: symbol })
      : UNKNOWN_TYPE;
  },
  () => UNKNOWN_TYPE,
);

function inferred(symbol: Member, value: Expression, environment: Environment): Type {
  // Only a private declaration can have an anonymous class as its type.
  if (value.kind === "object" && !hasModifier(symbol.declaration, "private")) {
    const [supertype] = value.supertypes;
    return supertype ? resolveType(supertype, symbol) : libraryType("kotlin.Any");
  }
  return orOverridden(symbol, typeOf(value, environment));
}

/** An override may narrow its type, so the overridden one settles it only where that has no subtypes. */
function orOverridden(symbol: Member, type: Type): Type {
  if (type.kind !== "unknown" || !hasModifier(symbol.declaration, "override")) return type;
  const [overridden] = overriddenBy(symbol);
  const fixed = fixedLibraryResultOf(symbol);
  if (fixed) return fixed;
  if (!overridden) return type;
  const inherited = substitute(typeOfSymbol(overridden.symbol), overridden.substitution);
  const isInvariant = overridden.symbol.kind === "property" && overridden.symbol.declaration.mutable;
  return isInvariant || hasNoSubtypes(inherited) ? inherited : type;
}

function fixedLibraryResultOf(symbol: Member): Type | undefined {
  const arity = symbol.kind === "function" ? symbol.declaration.parameters.length : 0;
  const fixed = symbol.kind === "function" ? FIXED_RESULTS.get(`${symbol.name}/${arity}`) : undefined;
  if (fixed) return libraryType(fixed);
  const overridden = (symbol.owner ? ancestorsOf(symbol.owner) : [])
    .flatMap((type) => standardMembersOf(type) ?? [])
    .filter(({ name, parameters }) => name === symbol.name && parameters.length === arity)
    .find(({ isProperty }) => isProperty === (symbol.kind === "property"));
  return overridden && hasNoSubtypes(overridden.result) ? overridden.result : undefined;
}

/** Nullability aside, where it makes no difference to the JVM. */
function hasNoSubtypes(type: Type): boolean {
  const declaration = classOf(type)?.declaration;
  if (!declaration)
    return isPrimitive(type) || isNamed(type, "kotlin.String") || (isNamed(type, "kotlin.Unit") && !type.nullable);
  return declaration.classKind === "enum" || declaration.classKind === "object" || hasModifier(declaration, "data");
}

function delegatedValueOf(delegate: Type): Type {
  if (isNamed(delegate, "kotlin.Lazy")) return typeArgumentsOf(delegate)[0]?.type ?? UNKNOWN_TYPE;
  const owner = classOf(delegate);
  if (!owner || membersNamed(owner, "provideDelegate").length > 0) return UNKNOWN_TYPE;
  const [only, ...others] = membersNamed(owner, "getValue");
  if (!only || others.some(({ symbol }) => symbol.owner === only.symbol.owner)) return UNKNOWN_TYPE;
  const type = [only.substitution, substitutionOf(delegate)].reduce(substitute, typeOfSymbol(only.symbol));
  return type.kind === "parameter" && type.owner === only.symbol ? UNKNOWN_TYPE : type;
}
