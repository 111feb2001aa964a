/** What an expression can see besides the declarations around it. */
import type { SourceFile } from "../store/files";
import type { DeclarationSymbol } from "../store/symbols";
import type { Expression } from "../syntax/expressions";
import type { Parameter, TypeReference } from "../syntax/records";

export interface Environment {
  /** The member or top-level declaration that holds the code. */
  scope: DeclarationSymbol | SourceFile;
  /** The innermost local name. */
  local?: Local;
  /** Inside a Kotlin lambda, where `this` and unqualified names may belong to a receiver that cannot be seen. */
  inLambda?: boolean;
  /** Inside a local or anonymous class, where `this` is not the scope's class. */
  inLocalClass?: boolean;
}

/** A parameter, a local variable, or any other local name. One with neither type nor initializer only shadows. */
export interface Local {
  name: string;
  type?: TypeReference;
  initializer?: Expression;
  /** The variable takes the initializer's elements, as in a `for`. */
  iterates?: boolean;
  mutable?: boolean;
  vararg?: boolean;
  /** A local function or class, which hides calls of that name. */
  callable?: boolean;
  /** Where it is declared: its initializer's environment, which also leads to the other locals. */
  outer: Environment;
}

export function withLocal(outer: Environment, local: Omit<Local, "outer">): Environment {
  return { ...outer, local: { ...local, outer } };
}

export function withParameters(outer: Environment, parameters: readonly Parameter[]): Environment {
  return parameters.reduce(
    (environment, { name, type, modifiers }) =>
      withLocal(environment, { name, type, vararg: modifiers.some(({ keyword }) => keyword === "vararg") }),
    outer,
  );
}

export function findLocal(environment: Environment, name: string): Local | undefined {
  let { local } = environment;
  while (local && local.name !== name) local = local.outer.local;
  return local;
}

/** For a callable's body and defaults, or a class's or property's initialisers, which see the primary constructor's parameters. */
export function environmentOf(symbol: DeclarationSymbol): Environment {
  if (symbol.kind === "function" || symbol.kind === "constructor") {
    return withParameters({ scope: symbol }, symbol.declaration.parameters);
  }
  const owner = symbol.kind === "class" ? symbol : symbol.owner;
  return withParameters({ scope: symbol }, owner?.declaration.primaryConstructor?.parameters ?? []);
}
