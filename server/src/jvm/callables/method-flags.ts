/** The access flags of the method that a routine becomes. */
import {
  annotationArgument,
  annotationsOf,
  enumEntryName,
  findAnnotation,
  type AnnotationUse,
} from "../../resolve/annotations";
import type { Visibility } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { compilerHas } from "../compiler";
import type { Routine } from "../declarations/routines";
import { accessOf, flagIf } from "../members";
import type { JvmModifier } from "../model";

export function methodFlagsOf(routine: Routine): JvmModifier[] {
  const { modality, visibility, symbol, suspend } = routine;
  // The first back end let a coroutine's state machine call a private `suspend` function directly.
  const isOpenedUp = suspend && visibility === "private" && !compilerHas(symbol.file, "irBackend");
  const isInline = hasModifier(symbol.declaration, "inline");
  return [
    ...accessOf(isOpenedUp && !isInline ? "package" : accessibilityOf(routine)),
    ...flagIf(modality === "final", "final"),
    ...flagIf(modality === "abstract", "abstract"),
    ...flagIf(isOpenedUp || isSynthetic(routine), "synthetic"),
  ];
}

/** The declared visibility, unless the function exists only to be inlined and is hidden by making it private. */
export function accessibilityOf(routine: Routine): Visibility {
  const isInlineOnly =
    findAnnotation(annotationsOf(routine.symbol), ["kotlin.internal.InlineOnly"]) !== undefined ||
    (hasReifiedParameter(routine) && !compilerHas(routine.symbol.file, "syntheticReified"));
  return isInlineOnly ? "private" : routine.visibility;
}

function isSynthetic(routine: Routine): boolean {
  const { symbol, annotations } = routine;
  const ofProperty = routine.kind === "function" ? [] : annotationsOf(symbol).filter((use) => !use.syntax.target);
  return (
    isJvmSynthetic(routine) ||
    isHidden([...annotations, ...ofProperty]) ||
    (hasReifiedParameter(routine) && compilerHas(symbol.file, "syntheticReified"))
  );
}

export function isJvmSynthetic({ annotations }: Routine): boolean {
  return findAnnotation(annotations, ["kotlin.jvm.JvmSynthetic"]) !== undefined;
}

export function hasReifiedParameter({ symbol }: Routine): boolean {
  return symbol.declaration.typeParameters.some((each) => each.reified);
}

/** `@Deprecated(level = HIDDEN)` keeps a declaration for old binaries only. */
export function isHidden(annotations: readonly AnnotationUse[]): boolean {
  const deprecated = findAnnotation(annotations, ["kotlin.Deprecated"]);
  return deprecated !== undefined && enumEntryName(annotationArgument(deprecated, "level", 2)) === "HIDDEN";
}
