/** The type parameters that a class or a method declares in its class file. */
import { boundsOf } from "../../resolve/names";
import { classOf, typeVariablesOf, type Type, type TypeParameterType } from "../../store/types";
import type { JvmClass, JvmMember } from "../model";
import { isInterface, NULLABLE_ANY } from "../types/erasure";
import { isValueClass } from "../types/value-classes";
import type { GenericType } from "./generic-types";
import { mapType, variableName, type Mapping } from "./type-mapping";
import { ALWAYS, NEVER } from "./wildcard-modes";

export interface GenericParameter {
  name: string;
  /** A class comes first. */
  bounds: GenericType[];
  /** False where all bounds are interfaces. Undefined where a library's class is not known to be one or the other. */
  hasClassBound: boolean | undefined;
}

export function classTypeParametersOf({ symbol, typeParameters = [] }: JvmClass): GenericParameter[] {
  return symbol ? typeParameters.map((variable) => declare(variable, { site: symbol })) : [];
}

export function typeParametersOf(member: JvmMember): GenericParameter[] {
  const mapping = mappingOf(member);
  return [...repeatedVariablesOf(member), ...ownVariablesOf(member)].map((variable) => declare(variable, mapping));
}

export function mappingOf(member: JvmMember): Mapping {
  const taken =
    repeatedVariablesOf(member).length > 0 ? ownVariablesOf(member).map(({ parameter }) => parameter.name) : [];
  return { site: member.basis?.symbol ?? member.symbol, taken };
}

function ownVariablesOf({ kind, basis, symbol }: JvmMember): TypeParameterType[] {
  const declarer = basis?.symbol ?? symbol;
  return basis?.typeParameters ?? (kind === "method" && declarer.kind !== "class" ? typeVariablesOf(declarer) : []);
}

/** A static method that takes the instance declares its class's again, unless that is a value class. */
function repeatedVariablesOf({ parameters }: JvmMember): TypeParameterType[] {
  const owner = classOf(parameters.find(({ role }) => role === "instance")?.type.source);
  return owner && !isValueClass(owner) ? typeVariablesOf(owner) : [];
}

function declare(variable: TypeParameterType, mapping: Mapping): GenericParameter {
  const isJava = variable.owner.file.language === "java";
  const isClass = (bound: Type) => {
    if (bound.kind === "parameter") return isJava;
    const answer = isInterface(bound);
    return answer === undefined ? undefined : !answer;
  };
  const written = boundsOf(variable);
  const bounds =
    written.length > 0 ? written.toSorted((a, b) => Number(isClass(b) ?? 0) - Number(isClass(a) ?? 0)) : [NULLABLE_ANY];
  const answers = bounds.map(isClass);
  return {
    name: variableName(variable, mapping),
    bounds: bounds.map((bound) => mapType(bound, [isJava ? NEVER : ALWAYS], mapping)),
    hasClassBound: answers.includes(true) || (answers.includes(undefined) ? undefined : false),
  };
}
