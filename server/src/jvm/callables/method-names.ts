/** A routine's name in the class file: `@JvmName`, value-class hashes, and the suffixes of restricted visibility. */
import { annotationConstant, findAnnotation, hasAnnotation } from "../../resolve/annotations";
import { visibilityOf } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { facadeNamesOf } from "../classes/facade-names";
import { moduleSuffixOf } from "../compiler";
import { overriddenByRoutine, type Routine } from "../declarations/routines";
import type { JvmMember } from "../model";
import { manglingHash } from "./mangling";

export type MethodName = Pick<JvmMember, "name" | "nameKnown">;

/** `unmangledSuffix` is what a value class's static methods get where they have no hash. */
export function methodNameOf(routine: Routine, unmangledSuffix = ""): MethodName {
  const explicit = explicitNameOf(routine);
  if (explicit) return explicit;
  const { symbol, owner, suspend, returnType } = routine;
  const parameters = routine.parameters.map(({ type }) => type);
  const isMember = owner !== undefined && owner.declaration.classKind !== "annotation";
  const hash = manglingHash({ parameters, suspend, returnType: isMember ? returnType : undefined }, symbol.file);
  const suffix = visibilitySuffixOf(routine);
  const name = routine.name + (hash === undefined ? unmangledSuffix : `-${hash ?? "?"}`) + suffix.name;
  return { name, nameKnown: hash !== null && suffix.nameKnown };
}

function explicitNameOf(routine: Routine): MethodName | undefined {
  const use = findAnnotation(routine.annotations, ["kotlin.jvm.JvmName"]);
  if (!use) return undefined;
  const name = annotationConstant(use, "name", 0);
  return typeof name === "string" ? { name, nameKnown: true } : { name: routine.name, nameKnown: false };
}

function visibilitySuffixOf(routine: Routine): MethodName {
  const { symbol, owner, visibility } = routine;
  if (!owner) {
    // The parts of a multifile class may inherit from one another, so their private names must not collide.
    const part = visibility === "private" ? facadeNamesOf(symbol.file).part : undefined;
    return { name: part ? `$${part.slice(part.lastIndexOf(".") + 1)}` : "", nameKnown: true };
  }
  if (visibility !== "internal" || hasAnnotation(symbol, "kotlin.PublishedApi")) return { name: "", nameKnown: true };
  if (owner.declaration.classKind === "annotation") return { name: "", nameKnown: true };
  const root = overriddenByRoutine(routine).find(
    (each) => visibilityOf(each.symbol) === "internal" && !hasModifier(each.symbol.declaration, "override"),
  );
  const { value, certain } = moduleSuffixOf((root?.symbol ?? symbol).file);
  return { name: `$${value}`, nameKnown: certain };
}
