/** Finds the places where code hands a workspace class to a mapping library. */
import { FRAMEWORKS } from "..";
import { sitesIn } from "../../resolve/code-walk";
import { classLiteralType } from "../../resolve/constants";
import type { Environment } from "../../resolve/environment";
import { symbolsNamed } from "../../resolve/members";
import { resolveType, resolveTypeArguments } from "../../resolve/names";
import { resolveCall } from "../../resolve/typing/calls";
import { calleeName } from "../../resolve/uses/usages";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { FunctionSymbol } from "../../store/symbols";
import { matchName, typeArgumentsOf, type Type, type TypeParameterType } from "../../store/types";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import { classesIn, type Handover, type Mapper, type Value } from "../common/mapper";
import { isMapper, originOf } from "../common/mapper-values";
import { classesBuiltFor, MAPPERS } from "./built-classes";

/** What one call of a mapper asks for. The type may be a type parameter of the function around the call. */
type Request = Omit<Handover, "target"> & { type: Type };

const requestsIn = memoize((file: SourceFile): Request[] => mappersIn(file).flatMap((mapper) => callsIn(file, mapper)));

const handovers = factIndex<Handover>({
  concerns: (file) => mappersIn(file).length > 0,
  collect: (file) => keyed(requestsIn(file).flatMap(handoversOf)),
});

/** A function such as `inline fun <reified T> parse(json: String) = gson.fromJson(json, T::class.java)`. */
interface Wrapper {
  function: FunctionSymbol;
  request: Request;
}

const wrappers = factIndex<Wrapper>({
  concerns: (file) => file.mentions("reified") && mappersIn(file).length > 0,
  collect: (file) =>
    requestsIn(file).flatMap((request) => {
      const owner = typeParameterIn(request.type)?.owner;
      return owner?.kind === "function" && owner.declaration.typeParameters.length === 1
        ? [["", { function: owner, request }]]
        : [];
    }),
});

const handoversThroughWrappers = factIndex<Handover>({
  outlineOnly: true,
  concerns: (file) => file.language === "kotlin",
  collect: (file) => keyed(wrappers(file.project, "").flatMap((wrapper) => callsOfWrapper(file, wrapper))),
});

const relayed = FRAMEWORKS.flatMap(({ relay }) => relay ?? []).map((relay) =>
  factIndex<Handover>({ concerns: (file) => relay.concerns(file), collect: (file) => keyed(relay.handoversIn(file)) }),
);

/** Of the classes in a file. */
export function handoversInto(file: SourceFile): Handover[] {
  const { project, path } = file;
  const wrapped = wrappers(project, "").length > 0 ? handoversThroughWrappers(project, path) : [];
  return [...handovers(project, path), ...wrapped, ...relayed.flatMap((index) => index(project, path))];
}

/** Each with the classes that its properties lead to, under the path of the class's file. */
function keyed(found: readonly Handover[]): (readonly [string, Handover])[] {
  return found.flatMap((root) =>
    classesBuiltFor(root.target, root.mapper).map((target) => {
      const handover = target === root.target ? root : { ...root, target, within: root.target };
      return [target.file.path, handover] as const;
    }),
  );
}

function mappersIn(file: SourceFile): Mapper[] {
  return MAPPERS.filter(
    ({ methods, clues }) => clues.some((word) => file.mentions(word)) && methods.some((name) => file.mentions(name)),
  );
}

function callsIn(file: SourceFile, mapper: Mapper): Request[] {
  const mayCall = (code: string) => mapper.methods.some((method) => code.includes(method));
  return [...sitesIn(file, mayCall)].flatMap(({ expression, environment }) => {
    if (expression.kind !== "call") return [];
    const { callee } = expression;
    if ((callee.kind !== "member" && callee.kind !== "name") || !mapper.methods.includes(callee.name)) return [];
    const receiver = { expression: callee.kind === "member" ? callee.receiver : thisAt(callee), environment };
    if (!isMapper(receiver, mapper)) return [];
    const span = callee.kind === "member" ? callee.nameSpan : callee.span;
    const type = requestedType(expression, environment, mapper);
    return type ? [{ mapper, type, file, span, receiver }] : [];
  });
}

/** The implicit receiver of a call, as in an extension of the mapper. */
function thisAt({ span }: Expression): Expression {
  return { kind: "this", span };
}

function handoversOf({ type, ...request }: Request): Handover[] {
  return classesIn(type).map((target) => ({ ...request, target }));
}

function typeParameterIn(type: Type): TypeParameterType | undefined {
  if (type.kind === "parameter") return type;
  return typeArgumentsOf(type)
    .map((argument) => argument.type && typeParameterIn(argument.type))
    .find(Boolean);
}

/** Those that write the type argument out. Each counts at the wrapper's own call, where the mapper is known. */
function callsOfWrapper(file: SourceFile, wrapper: Wrapper): Handover[] {
  const { name } = wrapper.function;
  const mayCall = (code: string) => code.includes(`${name}<`);
  if (!file.mentions(name) || !mayCall(file.text)) return [];
  return [...sitesIn(file, mayCall)].flatMap(({ expression, environment }) => {
    if (expression.kind !== "call" || expression.typeArguments.length !== 1) return [];
    if (calleeName(expression) !== name) return [];
    // The receiver of an extension may be of a type that is not known.
    const called = resolveCall(expression, environment) ?? symbolsNamed(name, environment.scope)[0]?.[0];
    if (called?.symbol !== wrapper.function) return [];
    const type = resolveTypeArguments(expression.typeArguments, environment.scope)[0]?.type;
    return type ? handoversOf({ ...wrapper.request, type }) : [];
  });
}

function requestedType(call: ExpressionOf<"call">, environment: Environment, mapper: Mapper): Type | undefined {
  const last = call.arguments.at(-1);
  const origin = last && originOf({ expression: last.value, environment });
  const given = origin && typeDenotedBy(origin, mapper);
  if (given ?? call.arguments.length !== 1) return given;
  return resolveTypeArguments(call.typeArguments, environment.scope)[0]?.type;
}

/** `X::class.java`, `X.class`, or a type token, with or without its `.type`. */
function typeDenotedBy({ expression, environment }: Value, mapper: Mapper): Type | undefined {
  const literal = classLiteralType(expression, environment.scope);
  if (literal.kind === "class" || literal.kind === "parameter") return literal;
  const token = withoutGetType(expression);
  const written = token.kind === "object" ? token.supertypes[0] : token.kind === "new" ? token.type : undefined;
  const type = written && resolveType(written, environment.scope);
  return type && matchName(type, mapper.typeTokens) ? typeArgumentsOf(type)[0]?.type : undefined;
}

function withoutGetType(expression: Expression): Expression {
  const access = expression.kind === "call" ? expression.callee : expression;
  return access.kind === "member" && /^(type|getType)$/.test(access.name) ? access.receiver : expression;
}
