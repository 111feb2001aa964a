/** Which workspace function or constructor a call means. Where overloads leave doubt, there is no answer. */
import { membersOf, type CallableSymbol, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import {
  classOf,
  classType,
  isNamed,
  UNKNOWN_TYPE,
  type FunctionType,
  type Substitution,
  type Type,
} from "../../store/types";
import type { Argument, ExpressionOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { findLocal, type Environment } from "../environment";
import { ancestorsOf, overriddenBy, substitutionOf } from "../hierarchy";
import { SCOPE_RECEIVER } from "../lambda-scopes";
import { enclosingClassesOf, membersNamed, staticScopesOf, symbolsNamed, type Candidate } from "../members";
import { resolveType } from "../names";
import { nestedClass } from "../top-level";
import { denotedClass, typeOf, typeOfThis } from ".";
import { bindArguments, fitOf, type Binding } from "./arguments";

export interface ResolvedCall extends Binding {
  symbol: CallableSymbol;
  /** To apply in turn, to restate the callee's types in the caller's terms. */
  substitutions: Substitution[];
}

interface Overload {
  symbol: CallableSymbol;
  substitutions: Substitution[];
}

/** A Kotlin call, or a Java call of Java code. Java's view of Kotlin code is the JVM model's to give. */
export function resolveCall(call: ExpressionOf<"call">, environment: Environment): ResolvedCall | undefined {
  return mostSpecific(calleesOf(call, environment));
}

/** Every workspace function or constructor that the call may mean. */
export function calleesOf(call: ExpressionOf<"call">, environment: Environment): ResolvedCall[] {
  return applicableAmong(overloadGroups(call, environment), call.arguments, environment);
}

/** The function type of the local that the call invokes, where it takes these arguments. */
export function invokedLocalOf(call: ExpressionOf<"call">, environment: Environment): FunctionType | undefined {
  const { callee, arguments: given } = call;
  if (callee.kind !== "name" || !findLocal(environment, callee.name)) return undefined;
  const type = typeOf(callee, environment);
  if (type.kind !== "function" || given.some(({ name }) => name !== undefined)) return undefined;
  // The receiver of an extension function type may be implicit.
  return [given.length, given.length + 1].includes(type.parameters.length) ? type : undefined;
}

/** For `: Base(…)`, `this(…)` and enum entries. */
export function resolveConstructorCall(
  owner: ClassSymbol,
  callArguments: readonly Argument[],
  environment: Environment,
): ResolvedCall | undefined {
  return mostSpecific(applicableAmong([constructorsOf(owner)], callArguments, environment));
}

/** The function whose parameters carry the defaults: itself, or one that it overrides. */
export function defaultsSourceOf(symbol: CallableSymbol): CallableSymbol {
  const overridden = symbol.kind === "function" ? overriddenBy(symbol).map((each) => each.symbol) : [];
  return overridden.find(({ declaration }) => declaration.parameters.some((each) => each.defaultValue)) ?? symbol;
}

/** In order of precedence. */
function overloadGroups(call: ExpressionOf<"call">, environment: Environment): Overload[][] {
  const { callee } = call;
  const { scope } = environment;
  const constructed = classOf(denotedClass(callee, environment));
  const constructors = constructed ? visibleConstructorsOf(constructed, environment) : [];
  const invokes = constructed ? invokeOperatorsOf(constructed, call) : [];
  const namesClass = constructors.length + invokes.length > 0;
  if (callee.kind === "name") {
    if (findLocal(environment, callee.name)?.callable ?? invokedLocalOf(call, environment)) return [];
    const receiver = typeOfThis({ scope });
    const visible = symbolsNamed(callee.name, scope).map((group) => functionsAmong(group));
    if (namesClass) return [[...constructors, ...visible.flat().filter((each) => !receiverOf(each))], invokes];
    const scoped = scopeReceiverOf(environment);
    return [
      memberFunctions(scoped, callee.name),
      ...visible.map((group) => group.filter((each) => accepts(each, scoped) === true)),
      memberFunctions(receiver, callee.name),
      ...visible.map((group) => group.filter((each) => accepts(each, receiver) ?? true)),
    ];
  }
  if (callee.kind !== "member") return [];
  if (namesClass) return [constructors, invokes];
  const qualifier = denotedClass(callee.receiver, environment);
  if (qualifier) {
    const owner = classOf(qualifier);
    return (owner ? staticScopesOf(owner) : []).map((each) => memberFunctions(classType(each), callee.name));
  }
  const receiver = typeOf(callee.receiver, environment);
  const extensions = symbolsNamed(callee.name, scope).map((group) =>
    functionsAmong(group).filter((each) => accepts(each, receiver) === true),
  );
  const owner = classOf(receiver);
  const inner = owner && nestedClass(owner, callee.name);
  return [[...memberFunctions(receiver, callee.name), ...(inner ? constructorsOf(inner) : [])], ...extensions];
}

/** Unknown outside a scope function, and where the class has an `apply` or `run` of its own. */
export function scopeReceiverOf(environment: Environment): Type {
  const local = findLocal(environment, SCOPE_RECEIVER);
  const type = local?.initializer ? typeOf(local.initializer, local.outer) : UNKNOWN_TYPE;
  const owner = classOf(type);
  const takesLambda = ({ symbol }: Candidate) => symbol.kind === "function" && symbol.declaration.parameters.length > 0;
  return owner && ["apply", "run"].some((name) => membersNamed(owner, name).some(takesLambda)) ? UNKNOWN_TYPE : type;
}

function constructorsOf(owner: ClassSymbol): Overload[] {
  return membersOf(owner, "constructor").map((symbol) => ({ symbol, substitutions: [] }));
}

/** A private constructor often makes way for a factory that takes the same arguments. */
function visibleConstructorsOf(owner: ClassSymbol, { scope }: Environment): Overload[] {
  const isInside = owner.file.language === "java" || enclosingClassesOf(scope).includes(owner);
  return constructorsOf(owner).filter(({ symbol }) => isInside || !hasModifier(symbol.declaration, "private"));
}

/** Those of an object or a companion. An implicit constructor has no symbol, but would outrank them. */
function invokeOperatorsOf(owner: ClassSymbol, call: ExpressionOf<"call">): Overload[] {
  const hasImplicitConstructor = owner.declaration.classKind === "class" && constructorsOf(owner).length === 0;
  if (owner.file.language === "java" || (hasImplicitConstructor && call.arguments.length === 0)) return [];
  return staticScopesOf(owner).flatMap((each) => memberFunctions(classType(each), "invoke"));
}

function memberFunctions(receiver: Type, name: string): Overload[] {
  const owner = classOf(receiver);
  return functionsAmong(owner ? membersNamed(owner, name) : [], substitutionOf(receiver)).filter(
    (each) => !receiverOf(each),
  );
}

/** Without those that another of them overrides. */
function functionsAmong(candidates: Candidate[], outer: Substitution = new Map()): Overload[] {
  const functions = candidates.filter(
    (each): each is Candidate & { symbol: FunctionSymbol } => each.symbol.kind === "function",
  );
  const overridden = new Set(functions.flatMap(({ symbol }) => overriddenBy(symbol).map((each) => each.symbol)));
  return functions
    .filter(({ symbol }) => !overridden.has(symbol))
    .map(({ symbol, substitution }) => ({ symbol, substitutions: [substitution, outer] }));
}

function receiverOf({ symbol }: Overload): Type | undefined {
  const receiver = symbol.kind === "function" ? symbol.declaration.receiver : undefined;
  return receiver && resolveType(receiver, symbol);
}

/** Whether an extension plainly takes this receiver; undefined for a function that is no extension. */
function accepts(overload: Overload, receiver: Type): boolean | undefined {
  const declared = receiverOf(overload);
  return declared && extensionTakes(declared, receiver);
}

export function extensionTakes(declared: Type, receiver: Type): boolean {
  if (declared.kind === "parameter" || isNamed(declared, "kotlin.Any")) return classOf(receiver) !== undefined;
  const owner = classOf(receiver);
  return (
    declared.kind === "class" &&
    [receiver, ...(owner ? ancestorsOf(owner) : [])].some((type) => isNamed(type, declared.qualifiedName))
  );
}

/** The overloads that may take these arguments. The first group with one that surely does hides the later groups. */
function applicableAmong(
  groups: readonly Overload[][],
  callArguments: readonly Argument[],
  environment: Environment,
): ResolvedCall[] {
  const matched = groups.map((group) =>
    group.flatMap((overload) => {
      const { parameters } = defaultsSourceOf(overload.symbol).declaration;
      const binding = bindArguments(parameters, overload.symbol, callArguments);
      return binding ? [{ ...overload, ...binding }] : [];
    }),
  );
  // A lone match needs no typing: the code would not compile otherwise.
  if (new Set(matched.flat().map(({ symbol }) => symbol)).size < 2) return matched.flat().slice(0, 1);
  const applicable: ResolvedCall[] = [];
  for (const group of matched) {
    const hidden = new Set(applicable.map(boundTypes));
    const calls = group.filter((call) => !hidden.has(boundTypes(call)));
    const fits = calls.map((call) => fitOf(call.symbol, call, environment));
    const isExact = fits.includes("exact");
    applicable.push(...calls.filter((_, i) => (isExact ? fits[i] === "exact" : fits[i] !== "no")));
    if (isExact || fits.includes("yes")) break;
  }
  return applicable;
}

/** Among overloads that take the given arguments as the same types, Kotlin prefers the one that needs fewest defaults. */
export function mostSpecific(calls: readonly ResolvedCall[]): ResolvedCall | undefined {
  // One with a `vararg` loses a tie.
  const cost = ({ symbol, defaulted }: ResolvedCall) =>
    2 * defaulted.length + Number(symbol.declaration.parameters.some((each) => hasModifier(each, "vararg")));
  const [best, second] = calls.toSorted((a, b) => cost(a) - cost(b));
  if (!best || !second) return best;
  const receivers = new Set(calls.map((call) => receiverTextOf(call.symbol)));
  return cost(best) === cost(second) || receivers.size > 1 || new Set(calls.map(boundTypes)).size > 1
    ? undefined
    : best;
}

function receiverTextOf(symbol: CallableSymbol): string | undefined {
  const receiver = symbol.kind === "function" ? symbol.declaration.receiver : undefined;
  return receiver && symbol.file.slice(receiver.span);
}

function boundTypes({ symbol, bound }: ResolvedCall): string {
  return symbol.declaration.parameters
    .flatMap((parameter, i) =>
      (bound[i] ?? []).map(({ span }) => `${span.start} ${symbol.file.slice(parameter.type.span)}`),
    )
    .sort()
    .join();
}
