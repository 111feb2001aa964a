/** Interface members in each jvm-default mode: abstract or default methods, and `DefaultImpls`. */
import type { JvmDefaultMode, Truth } from "../../builds/facts";
import { hasAnnotation } from "../../resolve/annotations";
import type { ClassSymbol, DeclarationSymbol, FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { defaultDispatcherOf, methodOf, suspendHelpersOf, withInstance } from "../callables/methods";
import { jvmDefaultModeOf } from "../compiler";
import { modalityOf } from "../declarations/modality";
import type { Routine } from "../declarations/routines";
import { derive, placeIn, type Placed } from "../members";
import type { JvmMember } from "../model";

/** The build's mode, as the interface's own annotations adjust it. */
export function interfaceModeOf(owner: ClassSymbol): JvmDefaultMode {
  const mode = jvmDefaultModeOf(owner.file).value;
  if (mode === "enable" && hasAnnotation(owner, "kotlin.jvm.JvmDefaultWithoutCompatibility")) return "no-compatibility";
  if (mode === "no-compatibility" && hasAnnotation(owner, "kotlin.jvm.JvmDefaultWithCompatibility")) return "enable";
  return mode;
}

/** `@JvmDefault` asked for a default method member by member, before there were modes. */
export function memberModeOf(member: DeclarationSymbol, owner: ClassSymbol): JvmDefaultMode {
  const mode = interfaceModeOf(owner);
  return mode === "disable" && hasAnnotation(member, "kotlin.jvm.JvmDefault") ? "no-compatibility" : mode;
}

/** Whether an interface member's body is a JVM default method. Unknown where the build's mode is. */
export function isDefaultMethod(member: FunctionSymbol | PropertySymbol): Truth {
  const { owner, file, declaration } = member;
  if (owner?.declaration.classKind !== "interface") return "no";
  if (file.language === "java") return hasModifier(declaration, "default") ? "yes" : "no";
  if (modalityOf(member) === "abstract") return "no";
  if (!jvmDefaultModeOf(file).certain && !hasAnnotation(member, "kotlin.jvm.JvmDefault")) return "unknown";
  return memberModeOf(member, owner) === "disable" ? "no" : "yes";
}

export function lowerInterfaceRoutine(routine: Routine, owner: ClassSymbol): Placed[] {
  const mode = memberModeOf(routine.symbol, owner);
  const target = methodOf(routine);
  const dispatcher = defaultDispatcherOf(routine, target);
  const isPrivate = routine.visibility === "private";
  const body = routine.modality === "abstract" ? [] : [inDefaultImpls(target, owner)];
  if (mode === "disable") {
    const declared = isPrivate ? [] : [derive(target, { modifiers: [...target.modifiers, "abstract"] })];
    return [...placeIn("own", declared), ...placeIn("default-impls", [...body, ...dispatcher])];
  }
  const forOldCallers = mode === "enable" && !isPrivate ? [...body, ...dispatcher] : [];
  return [
    ...placeIn("own", [target, ...dispatcher, ...suspendHelpersOf(routine, target)]),
    ...placeIn("default-impls", forOldCallers),
  ];
}

export function inDefaultImpls(target: JvmMember, owner: ClassSymbol): JvmMember {
  return derive(withInstance(target, owner), { origin: "default-impls" });
}
