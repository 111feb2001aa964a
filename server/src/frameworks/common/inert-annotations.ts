/** The annotations that nothing reads at run time, and the functions whose defaults work whatever they carry. */
import { settingsFor } from "../../config/settings";
import { annotationClassOf } from "../../jvm";
import { annotationsOf, findMetaAnnotation, type AnnotationUse } from "../../resolve/annotations";
import { fileOf } from "../../resolve/names";
import type { CallableSymbol } from "../../store/symbols";
import { classOf, matchName, type Type } from "../../store/types";

/** They speak to the compiler, the IDE or a linter. */
export const TOOL_PACKAGES = [
  "kotlin",
  "kotlinx",
  "java.lang",
  "android.annotation",
  "android.support.annotation",
  "androidx.annotation",
  "androidx.compose",
  "org.jetbrains.compose",
  "org.jetbrains.annotations",
  "org.intellij.lang.annotations",
  "org.jspecify",
  "org.checkerframework",
  "com.google.errorprone",
  "com.google.common.annotations",
  "edu.umd.cs.findbugs",
];

/** Their annotations have source or binary retention, and are read by an annotation processor. */
const PROCESSOR_PACKAGES = ["androidx.room", "androidx.room3", "android.arch.persistence.room", "lombok"];

/** Those that may stand on a function with a body, for a file with several star imports. */
const WELL_KNOWN_FOR_PROCESSORS = ["androidx.room.Transaction", "androidx.room.Ignore"];

/** Those of the tools' packages that are common enough to know under a star import, or in a pasted snippet. */
export const WELL_KNOWN = [
  "androidx.compose.runtime.Composable",
  "androidx.compose.runtime.ReadOnlyComposable",
  "androidx.compose.runtime.NonRestartableComposable",
  "androidx.compose.runtime.Stable",
  "androidx.compose.ui.tooling.preview.Preview",
  "android.annotation.SuppressLint",
  "android.annotation.TargetApi",
  ...`AnyThread CallSuper CheckResult ColorInt Keep MainThread RequiresApi RequiresPermission RestrictTo UiThread
      VisibleForTesting WorkerThread`
    .split(/\s+/)
    .map((name) => `androidx.annotation.${name}`),
];

/** Many libraries have their own nullability annotations, opt-in markers and DSL markers, named by convention. */
const LIBRARY_MARKER =
  /^(Nullable|No[nt][Nn]ull|CheckForNull|CheckReturnValue|(Experimental|Unstable|Delicate|Obsolete)\w*|Internal\w*(Api|API)|\w+Dsl(Marker)?)$/;

const MARKER_META_ANNOTATIONS = [...WELL_KNOWN, "kotlin.RequiresOptIn", "kotlin.DslMarker"];

/** The annotations of a declaration that a framework may read at run time. */
export function liveAnnotationsOf(symbol: CallableSymbol): AnnotationUse[] {
  return annotationsOf(symbol).filter((use) => !isInert(use));
}

function isInert(use: AnnotationUse): boolean {
  const { type } = use;
  if (use.syntax.target !== undefined || isForTools(use) || isInAny(type, PROCESSOR_PACKAGES)) return true;
  if (matchName(type, WELL_KNOWN_FOR_PROCESSORS)) return true;
  if ((annotationClassOf(type)?.retention ?? "runtime") !== "runtime") return true;
  const { project, path } = fileOf(use.scope);
  return settingsFor(project, path).inertAnnotations.some((entry) =>
    entry.endsWith(".*") ? mayBeIn(type, [entry.slice(0, -2)]) : matchName(type, [entry]) !== undefined,
  );
}

/** Whether it is meant for the compiler or an IDE, so that an overload of the function needs it too. */
export function isForTools(use: AnnotationUse): boolean {
  const { type, syntax } = use;
  if (isInAny(type, TOOL_PACKAGES) || findMetaAnnotation([use], MARKER_META_ANNOTATIONS)) return true;
  const simpleName = type.kind === "class" ? type.qualifiedName.split(".").at(-1) : syntax.name.at(-1);
  return !classOf(type) && LIBRARY_MARKER.test(simpleName ?? "");
}

/** Whether the type lies in one of the packages or below it, whichever star import supplies it. */
function isInAny(type: Type, packages: readonly string[]): boolean {
  const names = possibleNamesOf(type);
  return names.length > 0 && names.every((name) => isUnder(name, packages));
}

export function mayBeIn(type: Type, packages: readonly string[]): boolean {
  return possibleNamesOf(type).some((name) => isUnder(name, packages));
}

function possibleNamesOf(type: Type): string[] {
  return type.kind === "class" ? [type.qualifiedName] : type.kind === "unknown" ? type.candidates : [];
}

export function isUnder(name: string, packages: readonly string[]): boolean {
  return packages.some((each) => name.startsWith(`${each}.`));
}
