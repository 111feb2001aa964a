/** Where a checked exception could start, told from words and outlines alone. */
import { factIndex } from "../../../store/fact-index";
import type { SourceFile } from "../../../store/files";
import { memoize } from "../../../store/memo";
import { nameIndex } from "../../../store/name-index";
import type { Project } from "../../../store/project";
import { importedAs } from "../../../store/vocabulary";
import { libraryExceptionsNamed } from "./checked";

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;

/** What follows `throw`, or stands in a list of declared exceptions, or in the lambda of `orElseThrow`. */
const THROWN = /\bthrow\s+(?:new\s+)?([^\s(;}]+)|Throws\s*\(([^)]*)|\bthrows\s([^{;]*)|orElseThrow\s*[({]([^}]*)/g;
const WORD = new RegExp(NAME, "gu");
const CONSTRUCTED = new RegExp(String.raw`(?<![\p{L}\p{N}_])\p{Lu}[\p{L}\p{N}_]*(?=\()`, "gu");
const CALLED = new RegExp(String.raw`(?<![\p{L}\p{N}_])${NAME}(?=\s*[({<])`, "gu");
const FUNCTIONS = {
  kotlin: new RegExp(String.raw`\bfun\s[^({=]*?(${NAME})\s*\(`, "gu"),
  java: new RegExp(String.raw`(?<![\p{L}\p{N}_])(${NAME})\s*\([^;{]*?\)\s*throws\s`, "gu"),
};

/** Whether a function in the file could let out a checked exception: its own, or that of a function that it calls. */
export const mayLetOutChecked = memoize(
  (file: SourceFile): boolean =>
    mayThrowChecked(file) || namesCalledIn(file.text).some((name) => isBesideThrow(file.project, name)),
);

export function namesCalledIn(code: string): string[] {
  return [...new Set(code.match(CALLED))];
}

/** Whether a file that may throw a checked exception declares a function of this name. */
export function isBesideThrow(project: Project, functionName: string): boolean {
  return functionsBesideThrows(project, functionName).length > 0;
}

const functionsBesideThrows = factIndex<true>({
  outlineOnly: true,
  concerns: (file) => ["throw", "throws", "Throws", "orElseThrow"].some((word) => file.mentions(word)),
  collect(file) {
    const declared = mayThrowChecked(file) ? [...file.text.matchAll(FUNCTIONS[file.language])] : [];
    return [...new Set(declared.map(([, name = ""]) => name))].map((name) => [name, true] as const);
  },
});

export const mayThrowChecked = memoize((file: SourceFile): boolean => {
  const { text } = file;
  const thrown = [...text.matchAll(THROWN)].flatMap((match) => match.slice(1).join(" ").match(WORD) ?? []);
  const classes = thrown.filter((word) => /^\p{Lu}/u.test(word));
  // What a variable or a helper gives is made, or caught, elsewhere in the file.
  const others = classes.length < thrown.length ? [...(text.match(CONSTRUCTED) ?? []), ...caughtIn(text)] : [];
  return mayNameChecked(file, [...classes, ...others]);
});

function caughtIn(text: string): string[] {
  const caught = [...text.matchAll(/\bcatch\s*\(\w+:\s*(?:\w+\.)*(\w+)/g)].map(([, name = ""]) => name);
  return caught.filter((name) => name !== "Exception" && name !== "Throwable");
}

function mayNameChecked(file: SourceFile, simpleNames: readonly string[]): boolean {
  const { project } = file;
  const seen = new Set<Declared>();
  const steps = [{ file, names: simpleNames }];
  for (const step of steps) {
    for (const name of new Set(step.names.flatMap((each) => [each, ...importedAs(project, each)]))) {
      const declared = typesNamed(project, name);
      // Many projects have a `NotFoundException` of their own, as libraries do.
      const mayMean = (listed: string) => declared.length === 0 || mayImport(step.file, listed);
      if (libraryExceptionsNamed(name).some(mayMean)) return true;
      for (const each of declared) if (seen.size < seen.add(each).size) steps.push(each);
    }
  }
  return false;
}

function mayImport({ text }: SourceFile, qualifiedName: string): boolean {
  const packageName = qualifiedName.replace(/\.[A-Z].*/, "");
  return packageName === "java.lang" || packageName === "kotlin" || text.includes(packageName);
}

/** A type's file, and the names in its supertype list. */
interface Declared {
  file: SourceFile;
  names: readonly string[];
}

const typesNamed = nameIndex<Declared>((file) =>
  file.outline.types.map(({ name, supertypes }) => [name, { file, names: supertypes }] as const),
);
