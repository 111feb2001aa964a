import type { SourceFile } from "./files";
import type { Vocabulary } from "./vocabulary";

const ANNOTATION = /@(?:`?[\p{L}\p{N}_]+`?\.)*`?([\p{L}\p{N}_]+)/gu;
const ANNOTATION_LIST = /@\[([^\]]*)/g;

/**
 * The last segment of every annotation that the text writes with no use-site target, and perhaps other words.
 * It tells, with no parse, whether a common word such as `Size` or `Repository` is used as an annotation.
 */
function bareAnnotationsIn({ text }: SourceFile): string[] {
  return [
    ...[...text.matchAll(ANNOTATION)].map(([, name = ""]) => name),
    ...[...text.matchAll(ANNOTATION_LIST)].flatMap(([, entries = ""]) => entries.split(/[^\p{L}\p{N}_]+/u)),
  ];
}

export function usesBareAnnotation(names: Vocabulary, file: SourceFile): boolean {
  return names.occursIn(file) && bareAnnotationsIn(file).some((name) => names.has(file.project, name));
}
