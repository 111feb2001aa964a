/** The advice of the workspace's own `@Aspect` beans. */
import { factsOf } from "../../../builds";
import {
  annotationConstant,
  annotationName,
  annotationsOf,
  findAnnotation,
  hasAnnotation,
  withMetaAnnotations,
  type AnnotationUse,
} from "../../../resolve/annotations";
import { factIndex } from "../../../store/fact-index";
import type { SourceFile } from "../../../store/files";
import { memoize } from "../../../store/memo";
import { membersOf, symbolsIn, type ClassSymbol, type FunctionSymbol } from "../../../store/symbols";
import { vocabulary } from "../../../store/vocabulary";
import type { AdviceUse } from "../advice-use";
import { factoriesOfClass, isBean, isComponent, isInTests } from "../beans";
import { ASPECT_ADVICE } from "../names";
import { pointcutOf, type Pointcut } from "./pointcuts";

const ASPECT = "org.aspectj.lang.annotation.Aspect";

const ADVICE_KINDS = ["Around", "Before", "After", "AfterReturning", "AfterThrowing"].map(
  (name) => `org.aspectj.lang.annotation.${name}`,
);

interface AspectAdvice {
  aspect: ClassSymbol;
  use: AnnotationUse;
  pointcut: Pointcut;
}

/** The advice whose pointcut is known to select the function. Spring does not advise aspects. */
export function aspectAdviceOn(method: FunctionSymbol): AdviceUse[] {
  const { owner, file } = method;
  if (owner?.declaration.classKind !== "class" && owner?.declaration.classKind !== "object") return [];
  return adviceReaching(file)
    .filter(
      ({ aspect, pointcut }) => pointcut.selects(method) === "yes" && !hasAnnotation(owner, ASPECT) && isBean(aspect),
    )
    .map(({ aspect, use, pointcut }) => {
      const on = pointcut.singlesOut ? method : owner;
      return { advice: ASPECT_ADVICE, use, on, aspect, isConditional: isConditional(aspect) };
    });
}

export function mayMeetAspect(file: SourceFile): boolean {
  return adviceReaching(file).some(({ pointcut }) => pointcut.maySelectIn(file));
}

function isConditional(aspect: ClassSymbol): boolean {
  const factories = isComponent(aspect) ? [] : factoriesOfClass(aspect);
  return [aspect, ...factories, ...factories.flatMap(({ owner }) => owner ?? [])]
    .flatMap(annotationsOf)
    .flatMap(withMetaAnnotations)
    .some((use) => /(^|\.)(Profile|Conditional\w*)$/.test(annotationName(use)));
}

/** Two modules of which neither depends on the other may well be two applications. */
const adviceReaching = memoize((file: SourceFile): AspectAdvice[] =>
  allAdvice(file.project, "").filter(({ aspect }) => {
    const [own, other] = [factsOf(file), factsOf(aspect.file)];
    if (isInTests(aspect.file) && !isInTests(file)) return false;
    return (
      own.moduleDirectory === other.moduleDirectory ||
      own.moduleDependencies.includes(other.moduleDirectory ?? "") ||
      other.moduleDependencies.includes(own.moduleDirectory ?? "")
    );
  }),
);

const allAdvice = factIndex<AspectAdvice>({
  vocabulary: vocabulary([ASPECT]),
  concerns: (file) => file.mentions("aspectj") || file.packageName === "",
  collect: (file) =>
    symbolsIn(file, "class")
      .filter((symbol) => hasAnnotation(symbol, ASPECT))
      .flatMap((aspect) =>
        membersOf(aspect, "function").flatMap((method) => {
          const use = findAnnotation(annotationsOf(method), ADVICE_KINDS);
          if (!use) return [];
          const text = annotationConstant(use, "pointcut") ?? annotationConstant(use, "value");
          return [["", { aspect, use, pointcut: pointcutOf(text, method) }] as const];
        }),
      ),
});
