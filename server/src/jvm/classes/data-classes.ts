/** The members that `data` and `value` generate. */
import { hasAnnotation } from "../../resolve/annotations";
import { superclassesOf } from "../../resolve/hierarchy";
import { membersNamed } from "../../resolve/members";
import { resolveType } from "../../resolve/names";
import { typeOfSymbol } from "../../resolve/typing";
import {
  membersOf,
  primaryConstructorOf,
  visibilityOf,
  type ClassSymbol,
  type FunctionSymbol,
} from "../../store/symbols";
import { classOf, classType, isNamed, selfTypeOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { defaultDispatcherOf, methodOf, withInstance } from "../callables/methods";
import { effectiveVisibilityOf } from "../declarations/modality";
import { valueParametersOf, type Routine } from "../declarations/routines";
import { BOOLEAN, derive, INT, method, OBJECT, parameter, STRING } from "../members";
import type { JvmMember } from "../model";
import { erase, eraseBoxed } from "../types/erasure";

const OBJECT_METHODS = [
  { name: "toString", type: STRING, parameters: [] },
  { name: "hashCode", type: INT, parameters: [] },
  { name: "equals", type: BOOLEAN, parameters: [parameter("value", "other", OBJECT)] },
];

export function dataClassMembersOf(symbol: ClassSymbol): JvmMember[] {
  const members = [...componentsOf(symbol), ...copyOf(symbol), ...objectMethodsOf(symbol)];
  return members.map((member) =>
    derive(member, { origin: member.origin === "default-dispatcher" ? member.origin : "data-class" }),
  );
}

export function valueClassMembersOf(symbol: ClassSymbol): JvmMember[] {
  const [wrapped, box] = [erase(selfTypeOf(symbol)), eraseBoxed(selfTypeOf(symbol))];
  const shared = { origin: "value-class", symbol } as const;
  const anyInstance = erase(
    classType(
      symbol,
      symbol.declaration.typeParameters.map(() => ({})),
    ),
  );
  return [
    ...objectMethodsOf(symbol).flatMap((onBox) => [
      derive(withInstance(onBox, symbol), { name: `${onBox.name}-impl`, ...shared }),
      derive(onBox, shared),
    ]),
    method({
      ...shared,
      name: "box-impl",
      parameters: [parameter("value", "v", wrapped)],
      type: box,
      modifiers: ["public", "static", "final", "synthetic"],
    }),
    method({ ...shared, name: "unbox-impl", type: wrapped, modifiers: ["public", "final", "synthetic"] }),
    method({
      ...shared,
      name: "equals-impl0",
      parameters: ["p1", "p2"].map((name) => parameter("value", name, anyInstance)),
      type: BOOLEAN,
      modifiers: ["public", "static", "final"],
    }),
  ];
}

function componentsOf(symbol: ClassSymbol): JvmMember[] {
  const primary = primaryConstructorOf(symbol);
  const properties = membersOf(symbol, "property");
  return (primary ? valueParametersOf(primary) : []).flatMap(({ type, declaration }, i) => {
    const property = properties.find((each) => each.parameter === declaration);
    if (!property) return [];
    const name = `component${i + 1}`;
    const routine: Routine = {
      kind: "function",
      symbol,
      owner: symbol,
      name,
      inheritedResults: membersNamed(symbol, name).map((inherited) => typeOfSymbol(inherited.symbol)),
      parameters: [],
      returnType: type,
      suspend: false,
      visibility: effectiveVisibilityOf(property),
      modality: "final",
      annotations: [],
    };
    return [derive(methodOf(routine), { symbol: property })];
  });
}

function copyOf(symbol: ClassSymbol): JvmMember[] {
  const primary = primaryConstructorOf(symbol);
  if (!primary) return [];
  const routine: Routine = {
    kind: "function",
    symbol,
    owner: symbol,
    name: "copy",
    parameters: valueParametersOf(primary).map((each) => ({ ...each, hasDefault: true })),
    returnType: selfTypeOf(symbol),
    suspend: false,
    visibility: hasAnnotation(symbol, "kotlin.ConsistentCopyVisibility") ? visibilityOf(primary) : "public",
    modality: "final",
    annotations: [],
  };
  const copy = methodOf(routine);
  return [copy, ...defaultDispatcherOf(routine, copy)];
}

/** Those of `toString`, `hashCode` and `equals` that are neither written in the class nor final in a superclass. */
function objectMethodsOf(symbol: ClassSymbol): JvmMember[] {
  const inherited = superclassesOf(symbol)
    .flatMap((type) => classOf(type) ?? [])
    .flatMap((superclass) => membersOf(superclass, "function"))
    .filter(({ declaration }) => hasModifier(declaration, "final"));
  const taken = [...membersOf(symbol, "function"), ...inherited].filter(isObjectMethod).map(({ name }) => name);
  return OBJECT_METHODS.filter(({ name }) => !taken.includes(name)).map((spec) =>
    method({ ...spec, modifiers: ["public"], origin: "data-class", symbol }),
  );
}

function isObjectMethod(candidate: FunctionSymbol): boolean {
  const { receiver, parameters } = candidate.declaration;
  const expected = OBJECT_METHODS.find(({ name }) => name === candidate.name);
  if (receiver || expected?.parameters.length !== parameters.length) return false;
  return parameters.every(({ type }) => isNamed(resolveType(type, candidate), "kotlin.Any"));
}
