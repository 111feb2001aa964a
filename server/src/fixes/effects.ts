/** The ways to state a fix's `effect`. Each gives a list, so several join as `[...opens(a), ...retypes(b, type)]`. */
import { jvmMembersOf, type MemberOrigin } from "../jvm";
import type { AnnotationUse } from "../resolve/annotations";
import { SourceFile } from "../store/files";
import type { Shape } from "../jvm/declarations/short-forms";
import type { CallableSymbol, ClassSymbol, DeclarationSymbol, FunctionSymbol, PropertySymbol } from "../store/symbols";
import type { Type } from "../store/types";
import type { Change, Opened, Overloaded } from "./fix";

/** A constructor written into the class, with parameters of these types. */
export function addsConstructor(symbol: ClassSymbol, parameters: readonly Type[]): Change[] {
  return [{ kind: "added", symbol, name: "<init>", parameters, isWritten: true }];
}

/** Shorter forms, each of which keeps the parameters of one shape. */
export function overloads(
  symbol: CallableSymbol,
  shapes: readonly Shape[],
  how: Pick<Overloaded, "isWritten" | "losesDefaults">,
): Change[] {
  return [{ kind: "overloaded", symbol, shapes, ...how }];
}

/** The declaration's JVM members of these origins go, and Kotlin code sees no difference. */
export function removesMembers(symbol: DeclarationSymbol, ...origins: MemberOrigin[]): Change[] {
  const members = jvmMembersOf(symbol).flatMap(({ member }) => (origins.includes(member.origin) ? [member] : []));
  return [{ kind: "removed", symbol, members, isWritten: false }];
}

/** `@JvmStatic`. Calls through the instance still compile, so only what is added counts. */
export function makesStatic(symbol: FunctionSymbol | PropertySymbol): Change[] {
  return jvmMembersOf(symbol)
    .filter(({ member }) => ["declared", "getter", "setter"].includes(member.origin))
    .map(({ member }) => ({
      kind: "added",
      symbol,
      name: member.name,
      parameters: member.parameters.flatMap(({ role, type }) => (role === "value" ? (type.source ?? []) : [])),
      isWritten: false,
    }));
}

/** `@JvmField` or `const`: the accessors go. */
export function exposesField(symbol: PropertySymbol): Change[] {
  return removesMembers(symbol, "getter", "setter", "jvm-static");
}

/** A property's type or a function's return type changes, if only in its nullability. */
export function retypes(symbol: PropertySymbol | FunctionSymbol, to: Type): Change[] {
  return [{ kind: "retyped", symbol, to }];
}

/** `open` is added or `final` removed, by hand or by a compiler plugin. */
export function opens(...symbols: Opened["symbols"]): Change[] {
  return symbols[0] ? [{ kind: "opened", symbols, file: symbols[0].file }] : [];
}

export function makesInstantiable(symbols: readonly ClassSymbol[]): Change[] {
  return symbols[0] ? [{ kind: "instantiable", symbols, file: symbols[0].file }] : [];
}

/** `val x = …` becomes `val x get() = …`. */
export function computes(symbol: PropertySymbol): Change[] {
  return [{ kind: "computed", symbol }];
}

/** `@Throws` with these classes, by their qualified names. */
export function declaresThrows(symbol: FunctionSymbol, exceptions: readonly string[]): Change[] {
  return [{ kind: "throwing", symbol, exceptions }];
}

/** The annotation of a property gets a use-site target that puts it on the field or the getter. */
export function retargets(use: AnnotationUse): Change[] {
  const { scope } = use;
  return !(scope instanceof SourceFile) && scope.kind === "property"
    ? [{ kind: "retargeted", symbol: scope, use }]
    : [];
}
