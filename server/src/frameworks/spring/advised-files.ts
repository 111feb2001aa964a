/** Which files could hold a proxied class or its base, told from words and outlines alone. */
import { factsOf } from "../../builds";
import { usesBareAnnotation } from "../../store/bare-annotations";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { nameIndex } from "../../store/name-index";
import type { Project } from "../../store/project";
import { aliasesOf, importedAs, vocabulary } from "../../store/vocabulary";
import { mayMeetAspect } from "./aspects";
import { ADVICE_ANNOTATIONS, COMPONENT, STEREOTYPES, TRANSACTIONAL } from "./names";

const ADVISED = vocabulary(ADVICE_ANNOTATIONS);
const TRANSACTIONS = vocabulary([TRANSACTIONAL]);

/** Whether a class in the file could be advised, by its own annotations or those of a supertype. */
export const mayHoldProxiedClass = memoize((file: SourceFile): boolean => holdsOrInherits(file, namesAdvice));

/** The same for `@Transactional` alone. */
export const mayHoldTransactions = memoize((file: SourceFile): boolean => holdsOrInherits(file, namesTransactions));

function holdsOrInherits(file: SourceFile, isGoal: (file: SourceFile) => boolean): boolean {
  const supertypes = file.outline.types.flatMap((type) => type.supertypes);
  return isGoal(file) || reaches(file.project, supertypes, basesNamed, isGoal);
}

/** Whether an extensible class in the file could have an advised subclass. */
export function mayHoldProxiedBase(file: SourceFile): boolean {
  const bases = file.outline.types.filter(({ kind }) => kind === "open").map(({ name }) => name);
  return reaches(file.project, bases, heirsOf, mayHoldProxiedClass);
}

/**
 * False where each class in the file has a Spring stereotype that the compiler plugin opens, or that an unread part
 * of the build may, and can inherit nothing from the workspace's classes.
 */
export function mayHoldFinals(file: SourceFile): boolean {
  const { allOpen } = factsOf(file);
  if (allOpen.complete && !allOpen.annotations.has(COMPONENT)) return true;
  if (file.mentions("final") || /(?<!companion\s+)\bobject\s+[^:{\s]/.test(file.text)) return true;
  const imported = STEREOTYPES.filter((name) => new RegExp(`^import ${name}$`, "m").test(file.text));
  const isStereotype = (simpleName: string) => imported.some((name) => name.endsWith(`.${simpleName}`));
  return file.outline.types.some(
    ({ name, kind, annotations, supertypes }) =>
      !(kind === "interface" || name === "Companion" || annotations.some(isStereotype)) ||
      supertypes.some((base) => basesNamed(file.project, base).some((step) => step.isClass)),
  );
}

/** `Repository` and `Async` are common words, so they count only after an `@`. */
const namesAdvice = memoize((file: SourceFile): boolean => usesBareAnnotation(ADVISED, file) || mayMeetAspect(file));

const namesTransactions = (file: SourceFile) => TRANSACTIONS.occursIn(file);

/** A type's file, and the names that lead on from it. */
interface Step {
  file: SourceFile;
  next: readonly string[];
}

function reaches(
  project: Project,
  start: readonly string[],
  stepsFrom: (project: Project, name: string) => readonly Step[],
  isGoal: (file: SourceFile) => boolean,
): boolean {
  const names = new Set(start);
  for (const name of names) {
    for (const { file, next } of stepsFrom(project, name)) {
      if (isGoal(file)) return true;
      for (const each of next) names.add(each);
    }
  }
  return false;
}

const extensibleTypes = nameIndex<Step & { isClass: boolean }>((file) =>
  file.outline.types
    .filter(({ kind }) => kind !== "final")
    .map(({ name, kind, supertypes }) => [name, { file, next: supertypes, isClass: kind !== "interface" }]),
);

/** A type alias is among the extensible types itself, so only an import's alias needs tracing back. */
function basesNamed(project: Project, name: string): readonly (Step & { isClass: boolean })[] {
  const renamed = importedAs(project, name);
  if (renamed.length === 0) return extensibleTypes(project, name);
  return [name, ...renamed].flatMap((each) => extensibleTypes(project, each));
}

const typesExtending = nameIndex<Step>((file) =>
  file.outline.types.flatMap(({ name, supertypes }) =>
    supertypes.map((base) => [base, { file, next: [name] }] as const),
  ),
);

function heirsOf(project: Project, name: string): Step[] {
  return [...aliasesOf(project, name)].flatMap((alias) => typesExtending(project, alias));
}
