/** The values of compile-time constants, as annotation arguments and reflective lookups use them. */
import { memoize } from "../store/memo";
import type { PropertySymbol } from "../store/symbols";
import { classOf, UNKNOWN_TYPE, type Type } from "../store/types";
import { dottedName, type Expression } from "../syntax/expressions";
import { hasModifier } from "../syntax/records";
import { membersNamed, staticScopesOf, symbolsNamed } from "./members";
import { resolveType, resolveTypeName, type Scope } from "./names";

export type Constant = string | number | boolean;

/** Literals, concatenations, templates and `const val` or `static final` names. It knows of no local variables. */
export function constantOf(expression: Expression, scope: Scope): Constant | undefined {
  switch (expression.kind) {
    case "literal":
      return literalValue(expression.type, expression.value);
    case "template": {
      const parts = expression.parts.map((part) => constantOf(part, scope));
      return parts.includes(undefined) ? undefined : parts.join("");
    }
    case "unary": {
      const operand = constantOf(expression.operand, scope);
      if (expression.operator === "!" && typeof operand === "boolean") return !operand;
      return expression.operator === "-" && typeof operand === "number" ? -operand : undefined;
    }
    case "binary": {
      if (expression.operator !== "+") return undefined;
      const left = constantOf(expression.left, scope);
      const right = constantOf(expression.right, scope);
      if (typeof left === "number" && typeof right === "number") return left + right;
      return typeof left === "string" && right !== undefined ? left + String(right) : undefined;
    }
    default: {
      const property = namedProperty(dottedName(expression) ?? [], scope);
      return property && valueOf(property);
    }
  }
}

/** The type in `X::class`, `X::class.java` or `X.class`, where `X` names a type and not a variable. */
export function classLiteralType(expression: Expression, scope: Scope): Type {
  if (expression.kind === "member" && expression.name === "java") return classLiteralType(expression.receiver, scope);
  if (expression.kind !== "classLiteral") return UNKNOWN_TYPE;
  if (expression.operand.kind === "type") return resolveType(expression.operand.type, scope);
  const name = dottedName(expression.operand);
  if (!name) return UNKNOWN_TYPE;
  return resolveType({ kind: "named", name, arguments: [], nullable: false, span: expression.operand.span }, scope);
}

function literalValue(type: string, value: string): Constant | undefined {
  if (type === "string" || type === "char") return value;
  if (type === "boolean") return value === "true";
  const suffix = /^0[xX]/.test(value) ? /[uUlL]+$/ : /[uUlLfFdD]+$/;
  const number = Number(value.replaceAll("_", "").replace(suffix, ""));
  return Number.isNaN(number) ? undefined : number;
}

function namedProperty(path: readonly string[], scope: Scope): PropertySymbol | undefined {
  const name = path.at(-1);
  if (name === undefined) return undefined;
  const owner = path.length > 1 ? classOf(resolveTypeName(path.slice(0, -1), scope)) : undefined;
  const candidates =
    path.length === 1
      ? symbolsNamed(name, scope).flat()
      : (owner ? staticScopesOf(owner) : []).flatMap((each) => membersNamed(each, name));
  return candidates.map(({ symbol }) => symbol).find((symbol) => symbol.kind === "property");
}

const valueOf = memoize(
  (property: PropertySymbol): Constant | undefined => {
    const { declaration, file } = property;
    const isConstant = file.language === "java" ? !declaration.mutable : hasModifier(declaration, "const");
    return isConstant && declaration.initializer ? constantOf(file.code(declaration.initializer), property) : undefined;
  },
  () => undefined,
);
