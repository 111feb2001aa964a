/** Calls of library functions that an import or a class's name leads to, and the types of the well-known ones. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import type { SourceFile } from "../../store/files";
import { isNamed, libraryType, matchName, UNKNOWN_TYPE, withNullability, type Type } from "../../store/types";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import { classLiteralType } from "../constants";
import { findLocal, type Environment } from "../environment";
import { hasWord } from "../libraries/tables";
import { symbolsNamed } from "../members";
import { fileOf, importsNamed, resolveTypeArguments, starImportsOf } from "../names";
import { denotedClass, isPrimitive, typeOf } from ".";
import {
  EXTENSIONS,
  EXTENSIONS_WITH_LAMBDA,
  FLUENT_APIS,
  KNOWN_CALLS,
  type FluentApi,
  type ResultKind,
} from "./known-calls";
import { trailingLambdaOf, typeOfTrailingLambda } from "./lambdas";
import { chainOf, someValue } from "./values";

type Call = ExpressionOf<"call">;

interface Known {
  result: ResultKind | FluentApi;
  since?: string;
}

const KNOWN = new Map<string, Known>([
  ...KNOWN_CALLS.flatMap(({ owner, results, since }) =>
    Object.entries(results).flatMap(([result, names]) =>
      entries(owner, names, { result: result as ResultKind, since }),
    ),
  ),
  ...FLUENT_APIS.flatMap((api) =>
    Object.entries(api.starts).flatMap(([owner, names]) => entries(owner, names, { result: api })),
  ),
]);

function entries(owner: string, names: string, known: Known): [string, Known][] {
  return names.split(" ").map((name) => [`${owner}.${name}`, known]);
}

/** For a build that does not tell: the last release before 6.0, which is still widely used. */
const ASSUMED_KOTEST = "5.9";

/**
 * The qualified names of the library functions that a call may mean, among those that `exists` knows. It is empty
 * where a name that `exists` does not know is imported too, or the workspace declares a function of that name.
 * A call on a value may be of a member that cannot be seen, so it counts only for the names of `extensions`.
 */
export function libraryCalleesOf(
  { callee }: Call,
  environment: Environment,
  exists: (name: string) => boolean,
  extensions?: RegExp,
): string[] {
  if (callee.kind !== "name" && callee.kind !== "member") return [];
  const { name } = callee;
  const file = fileOf(environment.scope);
  if (file.language !== "kotlin") return [];
  if (callee.kind === "member") {
    const qualifiers = qualifiersOf(callee.receiver, environment);
    if (qualifiers.length > 0) return qualifiers.map((owner) => `${owner}.${name}`).filter(exists);
    if (!extensions?.test(name)) return [];
  }
  const named = importsNamed(file, name).map(({ path }) => path.join("."));
  const starred = starImportsOf(file).map((owner) => `${owner}.${name}`);
  const imported = named.length > 0 ? named : starred.filter(exists);
  if (imported.length === 0 || !imported.every(exists)) return [];
  if (callee.kind === "member") return imported;
  const isRedefined = findLocal(environment, name) ?? symbolsNamed(name, environment.scope).flat()[0];
  return isRedefined ? [] : imported;
}

/** The classes or the package that a receiver may name. */
function qualifiersOf(receiver: Expression, environment: Environment): string[] {
  const type = denotedClass(receiver, environment);
  if (type?.kind === "class") return type.symbol ? [] : [type.qualifiedName];
  if (type?.kind === "unknown") return type.candidates;
  const written = receiver.kind === "member" ? fileOf(environment.scope).slice(receiver.span) : "";
  return written.length < 60 && /^(kotlinx?|org|io)(\.[a-z]+)+$/.test(written) ? [written] : [];
}

/** Undefined for a call that the tables do not have. */
export function typeOfKnownCall(call: Call, environment: Environment): Type | undefined {
  const { callee } = call;
  const result = knownResultOf(call, environment);
  const type = result ? typeOfResult(result, call, environment) : typeOfChainedCall(call, environment);
  return type && callee.kind === "member" && callee.safe ? withNullability(type, true) : type;
}

/** Undefined also where the functions that the call may mean disagree, or the library is too old. */
export function knownResultOf(call: Call, environment: Environment): Known["result"] | undefined {
  const extensions = trailingLambdaOf(call) ? EXTENSIONS_WITH_LAMBDA : EXTENSIONS;
  const all = libraryCalleesOf(call, environment, (name) => KNOWN.has(name), extensions).flatMap(
    (name) => KNOWN.get(name) ?? [],
  );
  const holds = ({ result, since }: Known) =>
    result === all[0]?.result && (since === undefined || !isBefore(kotestVersionOf(fileOf(environment.scope)), since));
  return all.every(holds) ? all[0]?.result : undefined;
}

function kotestVersionOf(file: SourceFile): string {
  const { dependencies } = factsOf(file);
  return dependencies.find(({ group, version }) => group === "io.kotest" && version)?.version ?? ASSUMED_KOTEST;
}

function typeOfResult(result: Known["result"], call: Call, environment: Environment): Type {
  const [stated] = resolveTypeArguments(call.typeArguments, environment.scope);
  const operands = operandsOf(call, environment);
  const [subject] = operands;
  switch (result) {
    case "unit":
      return libraryType("kotlin.Unit");
    case "value":
      return someValue();
    case "lambda":
      return call.typeArguments.length > 0
        ? (call.typeArguments.length === 1 && stated?.type) || UNKNOWN_TYPE
        : typeOfTrailingLambda(call, { ...environment, inLambda: true });
    case "subject":
      if (!subject || trailingLambdaOf(call)) return stated?.type && !subject ? orSomeValue(stated.type) : UNKNOWN_TYPE;
      // Mockito's `spy` takes a class as well as an object.
      return classLiteralType(subject, environment.scope) === UNKNOWN_TYPE
        ? orSomeValue(typeOf(subject, environment))
        : someValue();
    case "stated":
      return orSomeValue(stated?.type ?? (subject ? classLiteralType(subject, environment.scope) : UNKNOWN_TYPE));
    case "operands":
      return operands.some((each) => isNamed(typeOf(each, environment), "kotlin.Unit")) ? UNKNOWN_TYPE : someValue();
    default:
      return someValue(result);
  }
}

/** An extension's receiver, then the arguments. */
function operandsOf({ callee, arguments: given }: Call, environment: Environment): Expression[] {
  const isExtension = callee.kind === "member" && qualifiersOf(callee.receiver, environment).length === 0;
  return [...(isExtension ? [callee.receiver] : []), ...given.map(({ value }) => value)];
}

/** Whether a primitive comes back boxed depends on the language that the function is written in. */
function orSomeValue(type: Type): Type {
  const present = withNullability(type, false);
  return present.kind === "class" && !isPrimitive(present) ? present : someValue();
}

function typeOfChainedCall(call: Call, environment: Environment): Type | undefined {
  const { callee } = call;
  if (callee.kind !== "member") return undefined;
  const receiver = typeOf(callee.receiver, environment);
  const started = FLUENT_APIS.find(({ starts }) => {
    const owner = matchName(receiver, Object.keys(starts));
    return owner !== undefined && hasWord(starts[owner], callee.name);
  });
  if (started) return someValue(started);
  return passedMock(call, environment) ?? typeOfChainLink(receiver, callee.name, environment);
}

/** The mock in `doReturn(…).when(mock)`. */
function passedMock({ callee, arguments: [mock] }: Call, environment: Environment): Type | undefined {
  if (callee.kind !== "member" || !mock) return undefined;
  const api = chainOf(typeOf(callee.receiver, environment));
  if (!hasWord(api?.passMock, callee.name)) return undefined;
  // `lenient().when(mock.call())` goes on stubbing.
  return mock.value.kind === "call" ? someValue(api) : orSomeValue(typeOf(mock.value, environment));
}

/** A member of a fluent API, called or read as a property. An extension of that name may be anything. */
export function typeOfChainLink(receiver: Type, name: string, { scope }: Environment): Type | undefined {
  const api = chainOf(receiver);
  if (!api?.links.test(name)) return undefined;
  if (hasWord(api.universal, name)) return someValue(api);
  const isExtension =
    importsNamed(fileOf(scope), name).length > 0 ||
    symbolsNamed(name, scope).some((group) => group.some(({ symbol }) => symbol.declaration.receiver));
  return isExtension || hasWord(api.voids, name) ? UNKNOWN_TYPE : someValue(api);
}
