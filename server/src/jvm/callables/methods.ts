/** The method that a routine becomes, and the methods that accompany it. */
import { findAnnotation } from "../../resolve/annotations";
import type { ClassSymbol } from "../../store/symbols";
import { selfTypeOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { retained } from "../annotations/annotation-classes";
import { compilerHas } from "../compiler";
import { isVisibilityAssumed, modalityOf } from "../declarations/modality";
import type { Routine, RoutineParameter } from "../declarations/routines";
import { derive, flagIf, method, OBJECT, parameter, without, withoutAnnotations } from "../members";
import type { JvmMember, JvmParameter } from "../model";
import { continuationType, erase } from "../types/erasure";
import { dispatcherFor, overloadsOf } from "./default-arguments";
import { accessibilityOf, hasReifiedParameter, isJvmSynthetic, methodFlagsOf } from "./method-flags";
import { methodNameOf } from "./method-names";
import { returnTypeOf } from "./return-types";

/** As an instance method. */
export function methodOf(routine: Routine): JvmMember {
  const { symbol, kind } = routine;
  const parameters = [...routine.parameters.map(jvmParameterOf), ...(routine.suspend ? [continuationOf(routine)] : [])];
  const { name, nameKnown } = methodNameOf(routine);
  const member = method({
    name,
    nameKnown,
    parameters,
    type: returnTypeOf(routine),
    modifiers: methodFlagsOf(routine),
    accessAssumed: symbol.kind !== "class" && isVisibilityAssumed(symbol),
    annotations: retained(routine.annotations),
    origin: kind === "function" ? "declared" : kind,
    symbol,
    basis: routine,
  });
  return isComposable(routine) ? derive(member, { parameters: [...parameters, COMPOSER] }) : member;
}

function continuationOf({ returnType }: Routine): JvmParameter {
  return parameter("continuation", "$completion", erase(continuationType(returnType)));
}

/** Stands for the parameters that the Compose plugin adds, whose number depends on its version. */
const COMPOSER = parameter("marker", "$composer", { descriptor: null });

function isComposable(routine: Routine): boolean {
  return findAnnotation(routine.annotations, ["androidx.compose.runtime.Composable"]) !== undefined;
}

export function jvmParameterOf({ role, name, type, vararg, declaration, annotations }: RoutineParameter): JvmParameter {
  return { role, name, type: erase(type), vararg, declaration, annotations: retained(annotations) };
}

export function asStatic(member: JvmMember): JvmMember {
  return derive(member, { modifiers: [...member.modifiers, "static"] });
}

/** The static form of an instance method, which takes the instance first. */
export function withInstance(member: JvmMember, owner: ClassSymbol): JvmMember {
  const parameters = [parameter("instance", "$this", erase(selfTypeOf(owner))), ...member.parameters];
  return derive(member, { parameters, modifiers: [...without(member.modifiers, "abstract"), "static"] });
}

/** `name$default` for `target`, the method that the routine became; none where no parameter has a default. */
export function defaultDispatcherOf(routine: Routine, target: JvmMember): JvmMember[] {
  const { owner } = routine;
  if (!routine.parameters.some((each) => each.hasDefault) || isComposable(routine)) return [];
  const isStatic = target.modifiers.includes("static");
  const receiving = owner && !isStatic ? withInstance(target, owner) : target;
  const dispatcher = dispatcherFor(receiving, routine.parameters, parameter("marker", "$handler", OBJECT));
  const inInterface = owner?.declaration.classKind === "interface" && compilerHas(routine.symbol.file, "irBackend");
  const isPublic = inInterface || accessibilityOf(routine) !== "private";
  return [
    derive(dispatcher, {
      name: `${target.name}$default`,
      modifiers: [...flagIf(isPublic, "public"), "static", "synthetic"],
    }),
  ];
}

/** The shorter forms that `@JvmOverloads` adds, each lowered as the routine itself was. */
export function jvmOverloadsOf(routine: Routine, lower: (overload: Routine) => JvmMember): JvmMember[] {
  if (!findAnnotation(routine.annotations, ["kotlin.jvm.JvmOverloads"])) return [];
  const { file } = routine.symbol;
  const modality = routine.modality === "open" && !compilerHas(file, "finalOverloads") ? "open" : "final";
  return overloadsOf(routine.parameters).map((parameters) => {
    const overload = lower({ ...routine, parameters, modality });
    const losesSynthetic = isJvmSynthetic(routine) && !compilerHas(file, "irBackend");
    const modifiers = losesSynthetic ? without(overload.modifiers, "synthetic") : overload.modifiers;
    return derive(overload, { modifiers, origin: "jvm-overload" });
  });
}

/** The static home of an overridable `suspend` function's code, and the copy that an inline one is inlined from. */
export function suspendHelpersOf(routine: Routine, target: JvmMember): JvmMember[] {
  const { symbol, owner, modality, visibility } = routine;
  if (!routine.suspend || modality === "abstract" || visibility === "private") return [];
  const isIr = compilerHas(symbol.file, "irBackend");
  if (hasModifier(symbol.declaration, "inline")) {
    if (hasReifiedParameter(routine) || accessibilityOf(routine) === "private") return [];
    const modifiers = [...without(target.modifiers, "public", "protected"), "private" as const];
    const annotations = isIr ? target.annotations : [];
    return [derive(target, { name: `${target.name}$$forInline`, modifiers, annotations, origin: "support" })];
  }
  if (!owner || modality === "final" || modalityOf(owner) === "final") return [];
  const { name, nameKnown } = isIr ? methodNameOf({ ...routine, visibility: "public" }) : target;
  const { parameters } = withInstance(target, owner);
  return [
    derive(target, {
      name: `${name}$suspendImpl`,
      nameKnown,
      parameters: isIr ? parameters : withoutAnnotations(parameters),
      modifiers: [...flagIf(owner.declaration.classKind === "interface", "public"), "static", "synthetic"],
      annotations: isIr ? target.annotations : [],
      origin: "support",
    }),
  ];
}
