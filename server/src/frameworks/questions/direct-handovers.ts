/** Finds the calls in which code hands a workspace class, or an object of one, to a mapping library. */
import { symbolsNamed } from "../../resolve/members";
import { resolveTypeArguments } from "../../resolve/names";
import { resolveCall } from "../../resolve/typing/calls";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { FunctionSymbol } from "../../store/symbols";
import { typeArgumentsOf, type Type, type TypeParameterType } from "../../store/types";
import { classesIn, type Direction, type Handover, type Mapper } from "../common/mapper";
import { argumentType, callsNamed, requestedType } from "../common/mapper-calls";
import { isMapper } from "../common/mapper-values";
import { MAPPERS } from "./bound-classes";

/** What one call of a mapper asks for. The type may be a type parameter of the function around the call. */
type Request = Omit<Handover, "target"> & { type: Type };

const requestsIn = {
  read: memoize((file: SourceFile) => mappersIn(file, "read").flatMap((mapper) => callsIn(file, mapper, "read"))),
  written: memoize((file: SourceFile) =>
    mappersIn(file, "written").flatMap((mapper) => callsIn(file, mapper, "written")),
  ),
};

export function directHandoversIn(file: SourceFile, direction: Direction): Handover[] {
  return requestsIn[direction](file).flatMap(handoversFor);
}

/** It looks at the file's words alone. */
export function mappersIn(file: SourceFile, direction: Direction): Mapper[] {
  const mentions = (word: string) => file.mentions(word);
  return MAPPERS.filter(({ calls }) => calls?.methods[direction].some(mentions) && calls.clues.some(mentions));
}

function callsIn(file: SourceFile, mapper: Mapper, direction: Direction): Request[] {
  const { calls } = mapper;
  if (!calls) return [];
  return callsNamed(file, calls.methods[direction]).flatMap((call) => {
    const { name, span, receiver } = call;
    if (!isMapper(receiver, name, calls)) return [];
    // The object comes before or after the place that it is written to, by library.
    const types = calls.methods.read.includes(name)
      ? [requestedType(call, calls.typeTokens)]
      : call.call.arguments.map((_, i) => argumentType(call, i));
    return types.flatMap((type) => (type ? [{ mapper, direction, type, file, span, receiver }] : []));
  });
}

function handoversFor({ type, ...request }: Request): Handover[] {
  return classesIn(type).map((target) => ({ ...request, target }));
}

/** A function such as `inline fun <reified T> parse(json: String) = gson.fromJson(json, T::class.java)`. */
interface Wrapper {
  function: FunctionSymbol;
  request: Request;
}

export const wrappers = factIndex<Wrapper>({
  concerns: (file) => file.mentions("reified") && mappersIn(file, "read").length > 0,
  collect: (file) =>
    requestsIn.read(file).flatMap((request) => {
      const owner = typeParameterIn(request.type)?.owner;
      return owner?.kind === "function" && owner.declaration.typeParameters.length === 1
        ? [["", { function: owner, request }]]
        : [];
    }),
});

function typeParameterIn(type: Type): TypeParameterType | undefined {
  if (type.kind === "parameter") return type;
  return typeArgumentsOf(type)
    .map((argument) => argument.type && typeParameterIn(argument.type))
    .find(Boolean);
}

/** The calls that write the type argument out. Each counts at the wrapper's own call, where the mapper is known. */
export function wrappedHandoversIn(file: SourceFile): Handover[] {
  return wrappers(file.project, "").flatMap((wrapper) => {
    const { name } = wrapper.function;
    if (!file.mentions(name) || !file.text.includes(`${name}<`)) return [];
    return callsNamed(file, [name]).flatMap(({ call, environment }) => {
      if (call.typeArguments.length !== 1) return [];
      // The receiver of an extension may be of a type that is not known.
      const called = resolveCall(call, environment) ?? symbolsNamed(name, environment.scope)[0]?.[0];
      if (called?.symbol !== wrapper.function) return [];
      const type = resolveTypeArguments(call.typeArguments, environment.scope)[0]?.type;
      return type ? handoversFor({ ...wrapper.request, type }) : [];
    });
  });
}
