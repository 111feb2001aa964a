import { SourceFile, type ProjectFile } from "../../store/files";
import { Signal } from "../../store/memo";
import { perProject, type Project } from "../../store/project";

/** Words of the packages that MyBatis's, its Spring modules' and MyBatis-Plus's classes are in. */
const PACKAGE_WORDS = ["ibatis", "mybatis", "mybatisplus"];

/** What gives away a pasted snippet, which has no imports. */
const SNIPPET_MARK = /@(Select|Insert|Update|Delete|Mapper)|\bBaseMapper\b/;

export function namesMyBatis(file: SourceFile): boolean {
  return PACKAGE_WORDS.some((word) => file.mentions(word)) || (file.packageName === "" && SNIPPET_MARK.test(file.text));
}

/** Its readers are disturbed only when the answer changes, and not by each edit to a mapper. */
const presenceIn = perProject((project) => {
  const presence = { files: 0, signal: new Signal() };
  const count = (file: ProjectFile | undefined) => Number(file instanceof SourceFile && namesMyBatis(file));
  project.observe((before, after) => {
    const wasPresent = presence.files > 0;
    presence.files += count(after) - count(before);
    if (presence.files > 0 !== wasPresent) presence.signal.changed();
  });
  return presence;
});

/** `Select` and `Mapper` are common words, so no source is parsed for them until some source names MyBatis. */
export function hasMyBatisCode(project: Project): boolean {
  const { files, signal } = presenceIn(project);
  signal.read();
  return files > 0;
}
