/** The types of kotlinx.serialization that generated members have. */
import type { ClassSymbol } from "../../store/symbols";
import { classType, libraryType, typeVariable, type Type, type TypeParameterType } from "../../store/types";
import { parameter } from "../members";
import type { JvmParameter } from "../model";
import { erase } from "../types/erasure";

export function serializationType(name: string, ...typeArguments: Type[]): Type {
  return libraryType(`kotlinx.serialization.${name}`, typeArguments);
}

export const DESCRIPTOR = serializationType("descriptors.SerialDescriptor");

/** Without a subject, `KSerializer<*>`. */
export function serializerOf(subject?: Type): Type {
  return { ...libraryType("kotlinx.serialization.KSerializer"), arguments: [{ type: subject }] };
}

/** What is generated for a generic class has type parameters of its own, and takes a serializer for each. */
export function genericFormOf(
  symbol: ClassSymbol,
  nameOf: (name: string, position: number) => string = (name) => name,
): { variables: TypeParameterType[]; self: Type; serializers: JvmParameter[] } {
  const variables = symbol.declaration.typeParameters.map(({ name }, i) => typeVariable(nameOf(name, i), symbol));
  return {
    variables,
    self: classType(
      symbol,
      variables.map((type) => ({ type })),
    ),
    serializers: variables.map((each, i) => parameter("value", `typeSerial${i}`, erase(serializerOf(each)))),
  };
}
