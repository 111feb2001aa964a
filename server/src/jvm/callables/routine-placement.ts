/** Lowers a routine according to where it is declared: a file, a class, an object, a value class or an interface. */
import { annotationsOf, findAnnotation } from "../../resolve/annotations";
import type { ClassSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { lowerInterfaceRoutine } from "../classes/interfaces";
import { compilerHas } from "../compiler";
import type { Routine } from "../declarations/routines";
import { derive, placeIn, without, type Placed } from "../members";
import type { JvmMember } from "../model";
import { isValueClass } from "../types/value-classes";
import { hasReifiedParameter } from "./method-flags";
import { methodNameOf } from "./method-names";
import { asStatic, defaultDispatcherOf, jvmOverloadsOf, methodOf, suspendHelpersOf, withInstance } from "./methods";

export function lowerRoutine(routine: Routine): Placed[] {
  const { owner } = routine;
  if (!owner) return placeIn("own", withDerivedMethods(routine, staticMethodOf));
  if (owner.declaration.classKind === "interface") return lowerInterfaceRoutine(routine, owner);
  if (isValueClass(owner)) return placeIn("own", lowerValueClassRoutine(routine, owner));
  if (!isJvmStatic(routine)) return placeIn("own", withDerivedMethods(routine, methodOf));
  if (!hasModifier(owner.declaration, "companion")) return placeIn("own", withDerivedMethods(routine, staticMethodOf));
  return [...placeIn("own", withDerivedMethods(routine, methodOf)), ...placeIn("outer", staticTwinsOf(routine, owner))];
}

function isJvmStatic({ symbol, annotations }: Routine): boolean {
  const onDeclaration = annotationsOf(symbol).filter((use) => use.syntax.target === undefined);
  return findAnnotation([...annotations, ...onDeclaration], ["kotlin.jvm.JvmStatic"]) !== undefined;
}

/** The routine's method, then its `$default`, its `@JvmOverloads` forms and its `suspend` helpers. */
function withDerivedMethods(routine: Routine, lower: (routine: Routine) => JvmMember): JvmMember[] {
  const target = lower(routine);
  return [
    target,
    ...defaultDispatcherOf(routine, target),
    ...jvmOverloadsOf(routine, lower),
    ...suspendHelpersOf(routine, target),
  ];
}

function staticMethodOf(routine: Routine): JvmMember {
  return asStatic(methodOf(routine));
}

function staticTwinsOf(routine: Routine, companion: ClassSymbol): JvmMember[] {
  const { file } = companion;
  if (hasReifiedParameter(routine) && compilerHas(file, "irBackend")) return [];
  if (routine.visibility === "private" && !compilerHas(file, "privateMembersTreatedAlike")) return [];
  const isInInterface = companion.owner?.declaration.classKind === "interface";
  return [staticMethodOf(routine), ...jvmOverloadsOf(routine, staticMethodOf)].map((twin) =>
    derive(twin, {
      origin: "jvm-static",
      modifiers: isInInterface ? without(twin.modifiers, "final") : twin.modifiers,
    }),
  );
}

/** The code goes into a static method that takes the wrapped value. An override is needed on the box as well. */
function lowerValueClassRoutine(routine: Routine, owner: ClassSymbol): JvmMember[] {
  const { symbol } = routine;
  if (symbol.kind === "property" && symbol.parameter) {
    return routine.visibility === "public" || !compilerHas(symbol.file, "irBackend") ? [methodOf(routine)] : [];
  }
  const onBox = hasModifier(symbol.declaration, "override") ? [methodOf(routine)] : [];
  return [...withDerivedMethods(routine, (each) => unboxedMethodOf(each, owner)), ...onBox];
}

export function unboxedMethodOf(routine: Routine, owner: ClassSymbol): JvmMember {
  return derive(withInstance(methodOf(routine), owner), methodNameOf(routine, "-impl"));
}
