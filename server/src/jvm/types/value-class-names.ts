import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Project } from "../../store/project";
import { aliasesOf } from "../../store/vocabulary";
import { WordSet } from "../../store/words";

/** Those of the standard library. */
const STANDARD_VALUE_CLASSES = "UByte UShort UInt ULong UByteArray UShortArray UIntArray ULongArray Duration".split(
  " ",
);

const MAY_BE_VALUE_CLASS = /\b(value|inline)\s+(\w+\s+)*?class\b/;

const declaredNames = factIndex({
  outlineOnly: true,
  concerns: (file) => file.language === "kotlin" && file.mentions("class") && MAY_BE_VALUE_CLASS.test(file.text),
  collect: (file) =>
    file.outline.types
      .filter(({ kind, name }) => kind === "final" && name !== "Companion")
      .map(({ name }) => ["", name] as const),
});

const namesIn = memoize((project: Project) => {
  const names = [...STANDARD_VALUE_CLASSES, ...declaredNames(project, "")].flatMap((name) => [
    ...aliasesOf(project, name),
  ]);
  return { words: WordSet.of(names.join(" ")), wordless: names.filter((name) => !/\w/.test(name)) };
});

/** Whether the file may name a value class. It costs no parse. */
export function mayUseValueClass(file: SourceFile): boolean {
  const { words, wordless } = namesIn(file.project);
  return file.words.hasAny(words) || wordless.some((name) => file.text.includes(name));
}
