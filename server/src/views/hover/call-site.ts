/** Finds the call whose name is at an offset, and the synthetic member that it goes to if it omits arguments. */
import { jvmMembersOf, type OwnedMember } from "../../jvm";
import { sitesAt } from "../../resolve/code-walk";
import { environmentOf, type Environment } from "../../resolve/environment";
import { superclassOf, supertypesOf } from "../../resolve/hierarchy";
import { membersNamed } from "../../resolve/members";
import { typeOf, typeOfThis } from "../../resolve/typing";
import { defaultsSourceOf, resolveCall, resolveConstructorCall, type ResolvedCall } from "../../resolve/typing/calls";
import type { SourceFile } from "../../store/files";
import { primaryConstructorOf, withNested, type ClassSymbol, type DeclarationSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import type { Argument, Expression, ExpressionOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { touches, type Span } from "../../syntax/span";

export interface DefaultCall extends Pick<ResolvedCall, "bound" | "defaulted"> {
  /** The callee's name. */
  span: Span;
  dispatcher: OwnedMember;
  /** What stands before the dot. */
  receiver?: Expression;
  /** Set for a constructor's call of another. */
  delegation?: "this" | "super";
}

export function defaultCallAt(file: SourceFile, offset: number): DefaultCall | undefined {
  const call = delegationAt(file, offset) ?? callAt(file, offset);
  return call && call.defaulted.length > 0 ? call : undefined;
}

function callAt(file: SourceFile, offset: number): DefaultCall | undefined {
  for (const { expression, environment } of sitesAt(file, offset)) {
    if (expression.kind !== "call") continue;
    const { callee } = expression;
    if (callee.kind !== "name" && callee.kind !== "member") continue;
    const span = callee.kind === "member" ? callee.nameSpan : callee.span;
    if (callee.name === "" || !touches(span, offset)) continue;
    const target =
      (callee.name === "copy" ? copyCall(expression, environment) : undefined) ??
      withDispatcher(resolveCall(expression, environment));
    return target && { ...target, span, receiver: callee.kind === "member" ? callee.receiver : undefined };
  }
  return undefined;
}

type Target = Pick<DefaultCall, "bound" | "defaulted" | "dispatcher">;

function withDispatcher(call: ResolvedCall | undefined): Target | undefined {
  const dispatcher = call && call.defaulted.length > 0 ? dispatcherOf(defaultsSourceOf(call.symbol)) : undefined;
  return call && dispatcher && { bound: call.bound, defaulted: call.defaulted, dispatcher };
}

/** Where `DefaultImpls` or a multifile part has one too, callers use the interface's or the facade's. */
function dispatcherOf(symbol: DeclarationSymbol): OwnedMember | undefined {
  const dispatchers = jvmMembersOf(symbol).filter(({ member }) =>
    member.parameters.some(({ role }) => role === "mask"),
  );
  return (
    dispatchers.find(({ owner }) => owner.role !== "default-impls" && owner.role !== "multifile-part") ?? dispatchers[0]
  );
}

/** A data class's `copy` has no declaration for `resolveCall` to find. */
function copyCall({ callee, arguments: given }: ExpressionOf<"call">, environment: Environment): Target | undefined {
  const owner = classOf(callee.kind === "member" ? typeOf(callee.receiver, environment) : typeOfThis(environment));
  if (!owner || !hasModifier(owner.declaration, "data") || membersNamed(owner, "copy").length > 0) return undefined;
  const parameters = primaryConstructorOf(owner)?.declaration.parameters ?? [];
  const positionOf = ({ name, trailing }: Argument, i: number) =>
    trailing ? parameters.length - 1 : name === undefined ? i : parameters.findIndex((each) => each.name === name);
  const bound = parameters.map((_, position) => given.filter((argument, i) => positionOf(argument, i) === position));
  const dispatcher = dispatcherOf(owner);
  if (!dispatcher || bound.filter((each) => each.length === 1).length !== given.length) return undefined;
  return { bound, defaulted: bound.flatMap((each, i) => (each.length === 0 ? i : [])), dispatcher };
}

/** `: Base(…)` in a class header, and a secondary constructor's `this(…)` or `super(…)`. */
function delegationAt(file: SourceFile, offset: number): DefaultCall | undefined {
  for (const symbol of withNested(file.symbols.filter(({ declaration }) => touches(declaration.span, offset)))) {
    const found = delegationsOf(symbol).find(({ span }) => touches(span, offset));
    if (!found?.callee) continue;
    const list = file.code(found.arguments, "arguments");
    const call =
      list.kind === "call" ? resolveConstructorCall(found.callee, list.arguments, environmentOf(symbol)) : undefined;
    const target = withDispatcher(call);
    return target && { ...target, span: found.span, delegation: found.keyword };
  }
  return undefined;
}

interface Delegation {
  keyword: "this" | "super";
  span: Span;
  arguments: Span;
  callee: ClassSymbol | undefined;
}

function delegationsOf(symbol: DeclarationSymbol): Delegation[] {
  if (symbol.kind === "class") {
    return symbol.declaration.supertypes.flatMap(({ type, arguments: list }, i): Delegation[] =>
      list ? [{ keyword: "super", span: type.span, arguments: list, callee: classOf(supertypesOf(symbol)[i]) }] : [],
    );
  }
  if (symbol.kind !== "constructor" || !symbol.declaration.delegation) return [];
  const { target, span, arguments: list } = symbol.declaration.delegation;
  const callee = target === "this" ? symbol.owner : classOf(superclassOf(symbol.owner));
  return [{ keyword: target, span: { start: span.start, end: list.start }, arguments: list, callee }];
}
