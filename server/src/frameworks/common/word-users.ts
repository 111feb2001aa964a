import type { SourceFile } from "../../store/files";
import { nameIndex } from "../../store/name-index";
import type { Project } from "../../store/project";

/** The sources that have any of these words. Unlike `sourcesMentioning`, it leaves its caller alone when others change. */
export function usersOf(...words: string[]): (project: Project) => SourceFile[] {
  const index = nameIndex((file) => words.filter((word) => file.mentions(word)).map((word) => [word, file] as const));
  return (project) => [...new Set(words.flatMap((word) => index(project, word)))];
}
