/** The generic types of a member's parameters, and of its result or field. They are worked out only when asked for. */
import type { DeclarationSymbol } from "../../store/symbols";
import {
  bind,
  classOf,
  isNamed,
  libraryType,
  substitute,
  typeArgumentsOf,
  type Substitution,
  type Type,
} from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { compilerHas } from "../compiler";
import type { JvmClass, JvmMember, JvmParameter } from "../model";
import { DEEPEST_UNWRAPPING, eraseBoxed, NULLABLE_ANY, upperBoundOf } from "../types/erasure";
import { wrappedTypeOf } from "../types/value-classes";
import { javaCollectionParameter } from "./collection-overrides";
import { erasedType, type GenericType } from "./generic-types";
import { mapType } from "./type-mapping";
import { mappingOf } from "./type-parameters";
import type { Opened } from "./variance";
import {
  ALWAYS,
  NEVER,
  PARAMETER,
  RESULT,
  SUPERTYPE,
  suppressionAround,
  suppressionOn,
  type WildcardMode,
} from "./wildcard-modes";

/** Of the parameter; without one, of the field or the result. `opened` asks how it would be, were those classes open. */
export function genericTypeOf(member: JvmMember, parameter?: JvmParameter, opened?: Opened): GenericType {
  const { descriptor, source } = (parameter ?? member).type;
  const isSuspended = !parameter && member.parameters.some(({ role }) => role === "continuation");
  const isPrimitive = descriptor?.length === 1 && source?.kind !== "parameter";
  if (!source || isSuspended || isPrimitive || !keepsGenerics(member)) return erasedType(descriptor, source);
  const mapping = { ...mappingOf(member), opened };
  const javas = parameter && javaCollectionParameter(member, parameter);
  if (javas) return mapType(javas, [ALWAYS], mapping);
  if (mapping.site.owner?.declaration.classKind === "annotation" && member.origin === "getter")
    return mapType(withJavaClasses(source), [ALWAYS], mapping);
  const type = storedType(descriptor, source, compilerHas(member.symbol.file, "valueClassArguments"));
  // The compiler chooses the mode before it unwraps a value class, and has no need of one for a type without arguments.
  const isPlain = type !== source && typeArgumentsOf(source).length === 0;
  const mode = isPlain ? ALWAYS : (suppressionOn(source) ?? modeOf(member, parameter));
  const inferred = !parameter?.declaration && parameter?.role !== "receiver" && isInferred(member, mapping.site);
  return mapType(type, [mode], { ...mapping, inferred });
}

/** Many of the compiler's helpers have their descriptor only. */
export function keepsGenerics({ kind, modifiers, origin, name, parameters, symbol }: JvmMember): boolean {
  const { file, declaration, owner } = symbol;
  const isSynthetic = modifiers.includes("synthetic");
  // A delegate's field gains a signature when it is moved out of a companion.
  if (origin === "delegate-field")
    return compilerHas(file, "irBackend") && owner !== undefined && hasModifier(owner.declaration, "companion");
  if (origin === "constructor-accessor" || (isSynthetic && parameters.some(({ role }) => role === "mask")))
    return false;
  if (origin === "annotations-holder" || (name.endsWith("$delegate") && kind === "method")) return false;
  if (origin === "collection-support" && modifiers.includes("abstract")) return compilerHas(file, "k2");
  if (!compilerHas(file, "irBackend"))
    return origin !== "support" && !name.endsWith("$$forInline") && !(isSynthetic && symbol.kind === "class");
  if (kind === "field" || !isSynthetic || name.endsWith("$suspendImpl")) return true;
  const isInline = symbol.kind !== "class" && hasModifier(declaration, "inline");
  return isInline && !(origin === "jvm-overload" && compilerHas(file, "fewerSignatures"));
}

/** An annotation's element holds a `Class` where Kotlin says `KClass`. */
function withJavaClasses(type: Type): Type {
  if (type.kind !== "class") return type;
  if (isNamed(type, "kotlin.reflect.KClass")) return { ...libraryType("java.lang.Class"), arguments: type.arguments };
  return {
    ...type,
    arguments: type.arguments.map((each) => ({ ...each, type: each.type && withJavaClasses(each.type) })),
  };
}

function modeOf(member: JvmMember, parameter: JvmParameter | undefined): WildcardMode {
  const { kind, symbol, origin } = member;
  if (symbol.file.language === "java") return NEVER;
  const isVariable = origin === "backing-field" && symbol.kind === "property" && symbol.declaration.mutable;
  return suppressionAround(member) ?? (parameter || (kind === "field" && isVariable) ? PARAMETER : RESULT);
}

/** What a value class wraps, unless it is boxed here. */
function storedType(stored: string | null, type: Type, substitutes: boolean, depth = 0): Type {
  const wrapped = wrappedTypeOf(type);
  if (!wrapped || depth > DEEPEST_UNWRAPPING || eraseBoxed(type).descriptor === stored) return type;
  const inner = upperBoundOf(wrapped);
  return storedType(stored, substitutes ? substitute(inner, starsAsAny(type)) : inner, substitutes, depth + 1);
}

function starsAsAny(type: Type): Substitution {
  const typeArguments = typeArgumentsOf(type).map((each) => ({ type: each.type ?? NULLABLE_ANY }));
  return bind(classOf(type)?.declaration.typeParameters ?? [], typeArguments);
}

function isInferred({ origin }: JvmMember, site: DeclarationSymbol): boolean {
  if (origin === "delegate-field" || (origin === "interface-delegation" && site.kind === "class")) return true;
  if (site.kind === "function") return !site.declaration.returnType;
  return site.kind === "property" && !site.declaration.type && !site.declaration.getter?.returnType;
}

/** The superclass, then the interfaces. */
export function genericSupertypesOf({ symbol, superclass, interfaces, file }: JvmClass): GenericType[] {
  return [superclass, ...interfaces].map(({ descriptor, source }) =>
    source && symbol
      ? mapType(source, [file.language === "java" ? NEVER : SUPERTYPE], { site: symbol })
      : erasedType(descriptor),
  );
}
