import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import type { Project } from "../../store/project";
import { vocabulary } from "../../store/vocabulary";

/** Like `project.sourcesMentioning`, but the caller is disturbed only by a change to one of those files. */
export function filesMentioning(words: readonly string[]): (project: Project) => readonly SourceFile[] {
  const index = factIndex({ outlineOnly: true, vocabulary: vocabulary(words), collect: (file) => [["", file]] });
  return (project) => index(project, "");
}
