/** Follows a view constructor's default of 0 through the workspace's constructors, up to the library class. */
import { constantOf } from "../../resolve/constants";
import { environmentOf } from "../../resolve/environment";
import { superclassOf } from "../../resolve/hierarchy";
import { resolveType } from "../../resolve/names";
import { resolveConstructorCall } from "../../resolve/typing/calls";
import type { CallableSymbol, ClassSymbol, ConstructorSymbol } from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import type { Argument, Expression } from "../../syntax/expressions";
import type { Parameter } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import { VIEW_STYLES, type ViewStyle } from "./view-styles";

export const ATTRIBUTE_SET = "android.util.AttributeSet";
export const CONTEXT = "android.content.Context";

/** Where a library view's constructor takes `defStyleAttr`. `defStyleRes` follows it. */
const STYLE_POSITION = 2;

export interface LostStyle {
  /** The parameter whose default of 0 arrives as the library's `defStyleAttr`, and that default. */
  parameter: Parameter;
  zero: Span;
  style: ViewStyle;
  /** In a pasted snippet, `Toolbar` may be Android's or AppCompat's, whose attributes differ. */
  isAmbiguous: boolean;
}

/** What the generated `(Context, AttributeSet)` constructor loses, once the constructor has `@JvmOverloads`. */
export function lostStyleOf(constructor: ConstructorSymbol): LostStyle | undefined {
  const [context, attributes, ...rest] = constructor.declaration.parameters;
  const takes = (parameter: Parameter | undefined, name: string) =>
    parameter !== undefined && isNamed(resolveType(parameter.type, constructor), name);
  if (!takes(context, CONTEXT) || !takes(attributes, ATTRIBUTE_SET)) return undefined;
  if (!rest.every((parameter) => parameter.defaultValue)) return undefined;
  const zeros = rest.filter((parameter) => defaultsToZero(parameter, constructor));
  return follow(constructor, new Map(zeros.map((parameter) => [parameter.name, parameter])), new Set());
}

/** The parameters that hold 0. Each has the first constructor's parameter that it came from, or none if it was given a 0. */
type Zeros = ReadonlyMap<string, Parameter | undefined>;

function follow(current: ConstructorSymbol, zeros: Zeros, visited: Set<ConstructorSymbol>): LostStyle | undefined {
  const delegation = zeros.size > 0 && !visited.has(current) ? delegationOf(current) : undefined;
  if (!delegation) return undefined;
  const originOf = (value: Expression | undefined) => (value?.kind === "name" ? zeros.get(value.name) : undefined);
  const holdsZero = (value: Expression) => (value.kind === "name" && zeros.has(value.name)) || isZero(value, current);

  const [style, ...namesakes] = delegation.target === "super" ? superclassStylesOf(current.owner) : [];
  if (style) {
    const [attribute, resource] = delegation.arguments.slice(STYLE_POSITION).map(({ value }) => value);
    const parameter = originOf(attribute);
    // A style resource applies only while the attribute is 0, so there the 0 is meant.
    if (!parameter?.defaultValue || (resource && !holdsZero(resource))) return undefined;
    return { parameter, zero: parameter.defaultValue, style, isAmbiguous: namesakes.length > 0 };
  }

  const target = delegation.target === "this" ? current.owner : classOf(superclassOf(current.owner));
  const call = target && resolveConstructorCall(target, delegation.arguments, environmentOf(current));
  if (call?.symbol.kind !== "constructor") return undefined;
  const next = call.symbol;
  const passed = next.declaration.parameters.flatMap((parameter, i) => {
    const value = call.bound[i]?.[0]?.value;
    return (value ? holdsZero(value) : defaultsToZero(parameter, next))
      ? [[parameter.name, originOf(value)] as const]
      : [];
  });
  return follow(next, new Map(passed), visited.add(current));
}

/** The table's rows that the direct superclass may be, even where the library's sources lie in the workspace. */
export function superclassStylesOf(view: ClassSymbol): ViewStyle[] {
  const superclass = superclassOf(view);
  return superclass ? VIEW_STYLES.filter((style) => isNamed(superclass, style.view)) : [];
}

export function defaultsToZero({ defaultValue }: Parameter, owner: CallableSymbol): boolean {
  return defaultValue !== undefined && isZero(owner.file.code(defaultValue), owner);
}

function isZero(value: Expression, scope: CallableSymbol): boolean {
  return constantOf(value, scope) === 0;
}

/** The `this(…)` or `super(…)` call of a Kotlin or Java constructor. */
export function delegationOf({
  file,
  owner,
  declaration,
}: ConstructorSymbol): { target: "this" | "super"; arguments: Argument[] } | undefined {
  if (file.language === "java") {
    const body = declaration.body && file.body(declaration.body);
    const first = body?.kind === "block" ? body.statements[0] : undefined;
    if (first?.kind !== "call" || (first.callee.kind !== "this" && first.callee.kind !== "super")) return undefined;
    return { target: first.callee.kind, arguments: first.arguments };
  }
  const list = declaration.primary
    ? owner.declaration.supertypes.find((supertype) => supertype.arguments)?.arguments
    : declaration.delegation?.arguments;
  const call = list && file.code(list, "arguments");
  if (call?.kind !== "call") return undefined;
  return { target: declaration.delegation?.target ?? "super", arguments: call.arguments };
}
