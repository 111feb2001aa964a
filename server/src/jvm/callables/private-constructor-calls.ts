/** Finds the calls that make the compiler add a synthetic accessor to a private constructor. */
import { groupBy } from "../../group-by";
import { sitesOf } from "../../resolve/code-walk";
import { environmentOf } from "../../resolve/environment";
import { superclassOf } from "../../resolve/hierarchy";
import { resolveCall, resolveConstructorCall, type ResolvedCall } from "../../resolve/typing/calls";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { membersOf, symbolsIn, withNested, type ClassSymbol, type DeclarationSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { encloses, type Span } from "../../syntax/span";

/**
 * The constructors that other classes call with every argument: nested and anonymous classes, subclasses in the file, and enum
 * entries with bodies. The class stands for its implicit constructor. A call that omits arguments goes through
 * the constructor with a mask, which needs no accessor. Calls from the class's own lambdas are not followed.
 */
export const constructorsCalledFromOutside = memoize((owner: ClassSymbol): ReadonlySet<DeclarationSymbol> => {
  const called = [...superCallsOf(owner).map((call) => calledBy(call, owner)), ...nestedCallsOf(owner)];
  return new Set(called.filter((each) => each !== undefined));
});

interface SuperCall {
  caller: ClassSymbol;
  arguments: Span | undefined;
}

const subclassesIn = memoize((file: SourceFile) =>
  groupBy(symbolsIn(file, "class"), (each) => classOf(superclassOf(each))),
);

function superCallsOf(owner: ClassSymbol): SuperCall[] {
  const entries = owner.declaration.enumEntries.filter((entry) => entry.body);
  const subclasses = subclassesIn(owner.file).get(owner) ?? [];
  return [
    ...entries.map((entry) => ({ caller: owner, arguments: entry.arguments })),
    ...subclasses.flatMap((caller) => {
      const delegations = membersOf(caller, "constructor").flatMap(({ declaration }) => declaration.delegation ?? []);
      const calls = [...caller.declaration.supertypes, ...delegations.filter(({ target }) => target === "super")];
      return calls.flatMap((call) => (call.arguments ? [{ caller, arguments: call.arguments }] : []));
    }),
  ];
}

function calledBy({ caller, arguments: span }: SuperCall, owner: ClassSymbol): DeclarationSymbol | undefined {
  if (membersOf(owner, "constructor").length === 0) return owner;
  const call = span && caller.file.code(span, "arguments");
  return fullCall(resolveConstructorCall(owner, call?.kind === "call" ? call.arguments : [], environmentOf(caller)));
}

function nestedCallsOf(owner: ClassSymbol): (DeclarationSymbol | undefined)[] {
  if (owner.declaration.classKind !== "class") return [];
  return withNested([owner]).flatMap((symbol) =>
    [...sitesOf(symbol, (text) => text.includes(owner.name))].flatMap(({ expression, environment }) => {
      if (expression.kind !== "call" || !("name" in expression.callee) || expression.callee.name !== owner.name)
        return [];
      const isOutside = environment.inLocalClass === true || !runsIn(owner, symbol, expression.span);
      return isOutside ? fullCall(resolveCall(expression, environment)) : [];
    }),
  );
}

/** Whether a declaration's code is compiled into this class, which also initialises its companion. */
function runsIn(owner: ClassSymbol, symbol: DeclarationSymbol, code: Span): boolean {
  const home = symbol.kind === "class" ? symbol : symbol.owner;
  if (home === owner) return true;
  if (home?.owner !== owner || !hasModifier(home.declaration, "companion")) return false;
  if (symbol.kind === "class") return symbol.declaration.initializers.some((span) => encloses(span, code));
  const value =
    symbol.kind === "property" ? (symbol.declaration.initializer ?? symbol.declaration.delegate) : undefined;
  return value !== undefined && encloses(value, code);
}

function fullCall(call: ResolvedCall | undefined): DeclarationSymbol | undefined {
  return call?.defaulted.length === 0 ? call.symbol : undefined;
}
