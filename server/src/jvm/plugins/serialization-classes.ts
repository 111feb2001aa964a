/** The classes that the serialization plugin adds: `$serializer`, and a `Companion` where none is written. */
import { memoize } from "../../store/memo";
import type { ClassSymbol } from "../../store/symbols";
import { libraryType, type Type } from "../../store/types";
import { methodOf } from "../callables/methods";
import { compilerHas, jvmDefaultModeOf } from "../compiler";
import { isInterfaceLike } from "../declarations/class-kinds";
import type { RoutineParameter } from "../declarations/routines";
import {
  constructor,
  CONSTRUCTOR_MARKER,
  derive,
  field,
  flagIf,
  hostedBy,
  method,
  OBJECT,
  objectType,
} from "../members";
import type { JvmClass, JvmMember, JvmModifier } from "../model";
import { erase } from "../types/erasure";
import { isValueClass } from "../types/value-classes";
import { serializerKindOf } from "./serializable";
import { gainsCompanion, serializationMembersOf } from "./serialization-members";
import { DESCRIPTOR, genericFormOf, serializationType, serializerOf } from "./serialization-types";

const ORIGIN = "serialization";
const NESTED: JvmModifier[] = ["public", "static", "final"];

export const generatedCompanionOf = memoize((symbol: ClassSymbol): JvmClass | undefined => {
  if (!gainsCompanion(symbol)) return undefined;
  const name = `${symbol.binaryName}$Companion`;
  // An interface's companion creates itself.
  const creation = isInterfaceLike(symbol)
    ? field({
        name: "$$INSTANCE",
        type: objectType(name),
        modifiers: ["static", "final", "synthetic"],
        origin: ORIGIN,
        symbol,
      })
    : constructor(symbol, ORIGIN, ["public", "synthetic"], [CONSTRUCTOR_MARKER]);
  const members = [
    constructor(symbol, ORIGIN, ["private"], []),
    creation,
    ...hostedBy("companion", serializationMembersOf(symbol)),
  ];
  return { ...nestedIn(symbol), name, role: "generated-companion", members };
});

export const serializerClassOf = memoize((symbol: ClassSymbol): JvmClass | undefined => {
  if (serializerKindOf(symbol) !== "generated") return undefined;
  const { file } = symbol;
  const name = `${symbol.binaryName}$$serializer`;
  const { self, variables } = genericFormOf(symbol);
  const isK2 = compilerHas(file, "k2");
  const modifiers: JvmModifier[] = isK2 && !compilerHas(file, "finalSerializers") ? ["public"] : NESTED;
  return {
    ...nestedIn(symbol),
    name,
    role: "serializer",
    modifiers: [...modifiers, ...flagIf(isK2, "synthetic")],
    typeParameters: variables,
    interfaces: [erase(serializationType("internal.GeneratedSerializer", self))],
    members: [...stateOf(symbol, name), ...methodsOf(symbol)],
  };
});

function nestedIn(symbol: ClassSymbol): Omit<JvmClass, "name" | "role" | "members"> {
  const { file } = symbol;
  return {
    kind: "class",
    modifiers: NESTED,
    file,
    symbol,
    superclass: OBJECT,
    interfaces: [],
    annotations: [],
    omissions: compilerHas(file, "settledSerializers") ? [] : ["the serialization plugin's private helpers"],
  };
}

/** An object, unless the class is generic: each use then has a serializer of its own. */
function stateOf(symbol: ClassSymbol, className: string): JvmMember[] {
  const { serializers } = genericFormOf(symbol);
  const isK2 = compilerHas(symbol.file, "k2");
  const shared = { origin: ORIGIN, symbol } as const;
  const built = serializationType(
    `internal.${isValueClass(symbol) ? "InlineClass" : "PluginGeneratedSerial"}Descriptor`,
  );
  const descriptor = field({
    ...shared,
    name: "descriptor",
    type: erase(isK2 ? DESCRIPTOR : built),
    modifiers: ["private", ...flagIf(serializers.length === 0, "static"), "final", ...flagIf(!isK2, "synthetic")],
  });
  const common = [
    ...(compilerHas(symbol.file, "settledSerializers") ? [descriptor] : []),
    constructor(symbol, ORIGIN, ["private"], []),
  ];
  if (serializers.length === 0)
    return [field({ ...shared, name: "INSTANCE", type: objectType(className), modifiers: NESTED }), ...common];
  return [
    ...serializers.map(({ name }) =>
      field({ ...shared, name, type: erase(serializerOf()), modifiers: ["private", "final", "synthetic"] }),
    ),
    ...serializers.map(({ type }, i) =>
      method({
        ...shared,
        name: `getTypeSerial${i}`,
        type,
        modifiers: ["private", "final", ...flagIf(isK2, "synthetic")],
      }),
    ),
    ...common,
    constructor(symbol, ORIGIN, ["public", ...flagIf(!isK2, "synthetic")], serializers),
  ];
}

function methodsOf(symbol: ClassSymbol): JvmMember[] {
  const { file } = symbol;
  const { self, variables } = genericFormOf(symbol);
  const modality = compilerHas(file, "k2") ? "final" : "open";
  const override = (name: string, returnType: Type, parameters: Record<string, Type> = {}) =>
    derive(
      methodOf({
        kind: "function",
        symbol,
        owner: symbol,
        name,
        parameters: Object.entries(parameters).map(([name, type]): RoutineParameter => ({
          role: "value",
          name,
          type,
          annotations: [],
        })),
        returnType,
        suspend: false,
        visibility: "public",
        modality,
        annotations: [],
      }),
      { origin: ORIGIN },
    );
  const all = libraryType("kotlin.Array", [serializerOf()]);
  const ofParameters = override("typeParametersSerializers", all);
  // Without type parameters it only forwards to the interface's body.
  const isForwarded = !compilerHas(file, "bridgeInSerializers") && jvmDefaultModeOf(file).value !== "no-compatibility";
  return [
    override("serialize", libraryType("kotlin.Unit"), { encoder: serializationType("encoding.Encoder"), value: self }),
    override("deserialize", self, { decoder: serializationType("encoding.Decoder") }),
    override("getDescriptor", DESCRIPTOR),
    override("childSerializers", all),
    ...(variables.length > 0 ? [ofParameters] : isForwarded ? [derive(ofParameters, { modifiers: ["public"] })] : []),
  ];
}
