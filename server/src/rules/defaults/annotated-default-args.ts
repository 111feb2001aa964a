import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { addJvmOverloads } from "../../fixes/overloads/jvm-overloads";
import { cureLostDefault, replaceDefaults } from "../../fixes/overloads/replace-defaults";
import { isEvidentlyInert } from "../../frameworks/common/evidently-inert";
import { liveAnnotationsOf } from "../../frameworks/common/inert-annotations";
import { isClientFunction } from "../../frameworks/questions/clients";
import { duplicateOn } from "../../frameworks/questions/duplicates";
import { lostDefaultOf } from "../../frameworks/questions/lost-defaults";
import { springKeepsDefaultsOf } from "../../frameworks/spring/kept-defaults";
import { requestMappingOn, SPRING_APPLIES_DEFAULTS } from "../../frameworks/spring/request-handlers";
import { statefulDefaultOf } from "../../frameworks/spring/stateful-defaults";
import { springReleaseOf } from "../../frameworks/spring/version";
import { compilerHas, jvmMembersOf } from "../../jvm";
import { hasWrittenShortForms, jvmOverloadsOn } from "../../jvm/declarations/short-forms";
import { written, type AnnotationUse } from "../../resolve/annotations";
import { symbolsIn, type FunctionSymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { explainLostDefault, LOST_DEFAULT_TRACES, relatedToLostDefault } from "../wording/lost-defaults";

const UNRESOLVED = "Can't resolve member named default";

/** From this release, org.reflections drops a member that it cannot resolve instead of throwing. */
const REFLECTIONS_STOPS_THROWING = "0.10";

const KEPT = {
  handler: "This release of Spring applies them for requests.",
  advice: "Kotlin callers still get Spring's advice.",
  query: "Kotlin callers still reach the Spring Data query.",
};

export const annotatedDefaultArgs: Rule = {
  id: "annotated-default-args",
  summary: "A framework that finds a function by its annotation does not see the function's default arguments",
  concerns(file) {
    const names = file.outline.defaulted.flatMap(({ kind, annotations }) => (kind === "function" ? annotations : []));
    return [...new Set(names)].some((name) => !isEvidentlyInert(name, file));
  },
  check: (file) => symbolsIn(file, "function").flatMap((symbol) => checkFunction(symbol) ?? []),
  traces: [
    {
      pattern: /Can't resolve member named default for class (?<class>\S+)\.(?<member>[^.\s]+)/,
      cause:
        "Kotlin before 1.3.40 copies a function's annotations onto its synthetic `$default` method. " +
        "org.reflections finds that method, and takes the `$` in its name for the end of a class name.",
    },
    ...LOST_DEFAULT_TRACES,
  ],
};

function checkFunction(symbol: FunctionSymbol): RuleFinding | undefined {
  if (!symbol.declaration.parameters.some(({ defaultValue }) => defaultValue)) return undefined;
  const [annotation] = liveAnnotationsOf(symbol);
  if (!annotation || isClientFunction(symbol) || duplicateOn(symbol)) return undefined;
  const dispatcher = jvmMembersOf(symbol).find(({ member }) => member.origin === "default-dispatcher")?.member;
  if (!dispatcher) return undefined;
  const twin = `\`${dispatcher.nameKnown ? dispatcher.name : `${symbol.name}$default`}\``;

  const copied = compilerHas(symbol.file, "bareDefaultDispatchers")
    ? undefined
    : copiedAnnotation(symbol, annotation, twin);
  if (copied?.severity === "error") return copied;
  return lostDefault(symbol, twin) ?? copied ?? hiddenDefault(symbol, annotation, twin);
}

function lostDefault(symbol: FunctionSymbol, twin: string): RuleFinding | undefined {
  const lost = lostDefaultOf(symbol);
  if (!lost) return undefined;
  return {
    severity: "warning",
    span: symbol.declaration.nameSpan,
    message: explainLostDefault(lost, twin),
    related: relatedToLostDefault(lost),
    fixes: () => [cureLostDefault(lost)].filter((fix) => fix !== undefined),
  };
}

function hiddenDefault(symbol: FunctionSymbol, annotation: AnnotationUse, twin: string): RuleFinding | undefined {
  // A default that reads a proxy's state has a rule of its own.
  if (jvmOverloadsOn(symbol) || hasWrittenShortForms(symbol) || statefulDefaultOf(symbol)) return undefined;
  const mapping = requestMappingOn(symbol);
  const kept = springKeepsDefaultsOf(symbol);
  const isInDoubt = mapping !== undefined && springReleaseOf(symbol.file).version === undefined;
  const inSpring = kept
    ? ` ${KEPT[kept]}`
    : isInDoubt
      ? ` Spring applies a handler's defaults from ${SPRING_APPLIES_DEFAULTS} on.`
      : "";
  return {
    severity: "info",
    isHint: kept !== undefined,
    span: symbol.declaration.nameSpan,
    message:
      `Java and reflective callers of \`${symbol.name}\` must pass every argument. Its defaults live in the synthetic ` +
      `${twin}, which does not carry ${written(mapping ?? annotation)}.${inSpring}`,
    fixes: () => [addJvmOverloads(symbol), replaceDefaults(symbol)].filter((fix) => fix !== undefined),
  };
}

function copiedAnnotation(symbol: FunctionSymbol, annotation: AnnotationUse, twin: string): RuleFinding {
  const { kotlinVersion, libraries } = factsOf(symbol.file);
  const { reflections } = libraries;
  const throws = reflections.value === "yes" && isBefore(reflections.version, REFLECTIONS_STOPS_THROWING);
  const harm = throws
    ? `org.reflections ${reflections.version ?? ""} fails when it scans \`${symbol.name}\`.`
    : `A scan for ${written(annotation)} finds \`${symbol.name}\` twice.`;
  const evidence = [
    kotlinVersion.evidence && { ...kotlinVersion.evidence, message: "The compiler's version is set here." },
    throws
      ? reflections.evidence && { ...reflections.evidence, message: "org.reflections comes from here." }
      : undefined,
  ];
  const lost = lostDefaultOf(symbol);
  return {
    severity: throws ? "error" : "warning",
    span: symbol.declaration.nameSpan,
    message:
      `${harm} Kotlin ${kotlinVersion.value ?? ""} copies ${written(annotation)} onto the synthetic ${twin}, where ` +
      `org.reflections up to 0.9.12 throws "${UNRESOLVED}". ` +
      "Replace the defaults with explicit overloads, or move to Kotlin 1.3.40 or later.",
    related: evidence.filter((each) => each !== undefined),
    fixes: () => [lost ? cureLostDefault(lost) : replaceDefaults(symbol)].filter((fix) => fix !== undefined),
  };
}
