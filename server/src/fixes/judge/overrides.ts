/** A written overload has the base function's signature, where a call with defaults had the override's. */
import { isFinal } from "../../jvm";
import { withAncestors } from "../../resolve/families";
import { isSubclass, overriddenBy, supertypesOf } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import { localMembersBelow, overridesOf } from "../../resolve/uses/overrides";
import { kotlinCallsOf } from "../../resolve/uses/usages";
import { visibilityOf, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { classOf, substitute, typeArgumentsOf, type Type } from "../../store/types";
import { hasModifier, type FunctionDeclaration } from "../../syntax/records";
import { fileName, quoted, type Rulings } from "./rulings";

export function* overridesMeeting(symbol: FunctionSymbol): Rulings {
  const { owner, declaration } = symbol;
  if (!owner || isFinal(symbol) === "yes") return;
  const overrides = overridesOf(symbol);
  const locals = localMembersBelow(owner, symbol.name);
  const decorator =
    overrides.find((each) => each.owner && delegates(each.owner, owner)) ?? locals.find((each) => each.delegates);
  if (decorator)
    yield { reason: `\`by\` would forward the overloads past the override in ${fileName(decorator.file)}` };
  const widened = overrides.find(
    (each) => visibilityOf(symbol) !== "public" && hasModifier(each.declaration, "public"),
  );
  if (widened)
    yield { reason: `callers of the public override in ${fileName(widened.file)} could not see the overloads` };

  const written = [...overrides, ...locals].flatMap(({ file, declaration }) =>
    declaration?.kind === "function" && file.language === "kotlin" ? [{ file, declaration }] : [],
  );
  const renaming = written.find((each) => renames(each.declaration, declaration));
  const base = declaration.returnType && symbol.file.slice(declaration.returnType.span);
  const narrowing =
    overrides.find((each) => mayNarrow(each, symbol)) ??
    locals.find(
      ({ file, declaration: local }) =>
        local?.kind === "function" &&
        hasSubtypes(typeOfSymbol(symbol)) &&
        (!local.returnType || file.slice(local.returnType.span) !== base),
    );
  if (!renaming && !narrowing) return;
  const short = kotlinCallsOf(symbol, { arguments: ({ length }) => length < declaration.parameters.length });
  if (narrowing && short.length > 0)
    yield {
      reason: `calls of the override of ${quoted(symbol)} in ${fileName(narrowing.file)} may need its narrower result`,
    };
  if (renaming && short.some(({ given }) => given.some(({ name }) => name !== undefined)))
    yield {
      reason: `the override of ${quoted(symbol)} in ${fileName(renaming.file)} renames parameters that calls may name`,
    };
}

/** Whether the class, or one above it, implements the base with `by`. */
export function delegates(symbol: ClassSymbol, base: ClassSymbol): boolean {
  return withAncestors(symbol).some((each) =>
    supertypesOf(each).some((type, i) => {
      const implemented = classOf(type);
      return implemented && each.declaration.supertypes[i]?.delegate && isSubclass(implemented, base);
    }),
  );
}

function renames(override: FunctionDeclaration, base: FunctionDeclaration): boolean {
  return override.parameters.some(({ name }, i) => name !== base.parameters[i]?.name);
}

function mayNarrow(override: FunctionSymbol, base: FunctionSymbol): boolean {
  const { substitution = new Map() } = overriddenBy(override).find(({ symbol }) => symbol === base) ?? {};
  const inherited = substitute(typeOfSymbol(base), substitution);
  return hasSubtypes(inherited) && !isSameType(typeOfSymbol(override), inherited);
}

function hasSubtypes(type: Type): boolean {
  if (type.kind !== "class" || type.nullable || type.arguments.length > 0) return true;
  if (type.symbol) return isFinal(type.symbol) !== "yes";
  return !/^kotlin\.(Unit|String|Boolean|Char|Byte|Short|Int|Long|Float|Double)$/.test(type.qualifiedName);
}

export function isSameType(left: Type | undefined, right: Type | undefined): boolean {
  if (!left || !right) return left === right;
  const [leftArguments, rightArguments] = [typeArgumentsOf(left), typeArgumentsOf(right)];
  return (
    nameOf(left) !== "" &&
    nameOf(left) === nameOf(right) &&
    left.nullable === right.nullable &&
    leftArguments.length === rightArguments.length &&
    leftArguments.every(({ type }, i) => isSameType(type, rightArguments[i]?.type))
  );
}

function nameOf(type: Type): string {
  if (type.kind === "class") return type.qualifiedName;
  return type.kind === "parameter" ? type.parameter.name : type.kind === "unknown" ? type.written : "";
}
