/** The generic types of a member's parameters, and of its result or field. They are worked out only when asked for. */
import { substitutionOf } from "../../resolve/hierarchy";
import type { DeclarationSymbol } from "../../store/symbols";
import { substitute, type Type } from "../../store/types";
import type { JvmMember, JvmParameter, JvmType } from "../model";
import { eraseBoxed, upperBoundOf } from "../types/erasure";
import { wrappedTypeOf } from "../types/value-classes";
import { erasedType, type GenericType } from "./generic-types";
import { mapType } from "./type-mapping";
import type { Opened } from "./variance";
import { NEVER, PARAMETER, RESULT, suppressionAround, suppressionOn, type WildcardMode } from "./wildcard-modes";

/** Of the parameter; without one, of the field or the result. `opened` asks how it would be, were those classes open. */
export function genericTypeOf(member: JvmMember, parameter?: JvmParameter, opened?: Opened): GenericType {
  const { descriptor, source } = (parameter ?? member).type;
  const isSuspended = !parameter && member.parameters.some(({ role }) => role === "continuation");
  if (!source || isSuspended || (descriptor?.length === 1 && source.kind !== "parameter"))
    return erasedType(descriptor, source);
  const site = member.basis?.symbol ?? member.symbol;
  const type = storedType({ descriptor, source }, source);
  const mode = suppressionOn(source) ?? modeOf(member, parameter);
  const inferred = !parameter?.declaration && parameter?.role !== "receiver" && isInferred(member, site);
  return mapType(type, [mode], { site, inferred, opened });
}

function modeOf(member: JvmMember, parameter: JvmParameter | undefined): WildcardMode {
  const { kind, symbol, origin } = member;
  if (symbol.file.language === "java") return NEVER;
  const isVariable = origin === "backing-field" && symbol.kind === "property" && symbol.declaration.mutable;
  return suppressionAround(member) ?? (parameter || (kind === "field" && isVariable) ? PARAMETER : RESULT);
}

/** What a value class wraps, unless it is boxed here. */
function storedType(stored: JvmType, type: Type, depth = 0): Type {
  const wrapped = wrappedTypeOf(type);
  if (!wrapped || depth > DEEPEST_WRAPPING || eraseBoxed(type).descriptor === stored.descriptor) return type;
  return storedType(stored, substitute(upperBoundOf(wrapped), substitutionOf(type)), depth + 1);
}

const DEEPEST_WRAPPING = 32;

function isInferred({ origin }: JvmMember, site: DeclarationSymbol): boolean {
  if (origin === "delegate-field" || origin === "interface-delegation") return true;
  if (site.kind === "function") return !site.declaration.returnType;
  return site.kind === "property" && !site.declaration.type && !site.declaration.getter?.returnType;
}
