import { SourceFile, type ProjectFile } from "../../store/files";
import type { Project } from "../../store/project";

/**
 * What a file's check read and worked out takes about 25 KB, and an edit that disturbs it takes 8 µs to say so. Up to
 * this many sources, all of it is kept.
 */
const MAX_FOLLOWED_SOURCES = 10_000;

const FILES_PER_UNLOADING = 250;

/** A change to more files, such as a branch switch, is taken to reach every file. */
const MAX_TRACED_CHANGES = 50;

/**
 * For a workspace that is too large to keep each check's results. Closed files are unloaded once they are checked, and
 * the names in a changed file say which ones to check again.
 */
export class LargeWorkspace {
  isUnloading = false;
  /** By path, each changed file as it was before its first change. */
  private readonly changed = new Map<string, ProjectFile | undefined>();
  private checked: string[] = [];

  constructor(
    private readonly project: Project,
    private readonly limit = MAX_FOLLOWED_SOURCES,
  ) {
    project.onChange((before, after) => {
      const path = (after ?? before)?.path;
      if (path === undefined || this.isUnloading || !this.isLarge) return;
      if (this.changed.size <= MAX_TRACED_CHANGES && !this.changed.has(path)) this.changed.set(path, before);
    });
  }

  get isLarge(): boolean {
    return this.project.words.fileCount > this.limit;
  }

  /** The files that the changes since the last call may bear on. */
  takeAffected(): string[] | "all" {
    const isTraced = this.changed.size <= MAX_TRACED_CHANGES;
    const versions = [...this.changed].flatMap(([path, before]) => {
      const after = this.project.file(path);
      return before?.text === after?.text ? [] : [before ?? [], after ?? []].flat();
    });
    this.changed.clear();
    if (!isTraced || !versions.every((file) => file instanceof SourceFile)) return "all";
    return [...new Set(versions.flatMap(neighboursOf).map(({ path }) => path))];
  }

  noteChecked(path: string): void {
    if (this.isLarge) this.checked.push(path);
  }

  /** Gives up the parses and the results of the checked files, once there are enough of them. False until then. */
  unloadChecked(mayUnload: (path: string) => boolean): boolean {
    if (this.checked.length < FILES_PER_UNLOADING) return false;
    const { project } = this;
    this.isUnloading = true;
    for (const file of this.checked.filter(mayUnload).flatMap((path) => project.source(path) ?? [])) {
      if (file.isParsed) {
        project.removeFile(file.path);
        project.setFile(file.path, file.text, file.kind);
      } else {
        file.lifetime.changed();
      }
    }
    this.isUnloading = false;
    this.checked = [];
    return true;
  }
}

/** The files that may use what this one declares, and those that declare what it may use. */
function neighboursOf(file: SourceFile): SourceFile[] {
  const { project } = file;
  const imported = file.syntax.imports.flatMap(({ path }) => path.map((_, i) => path.slice(0, i + 1).join(".")));
  const visible = [...new Set([file.packageName, ...imported])].flatMap((name) => [...project.packages.filesIn(name)]);
  return [
    ...project.sourcesMentioning(...file.outline.topLevelNames),
    ...visible.filter(({ outline }) => outline.topLevelNames.some((name) => file.mentions(name))),
  ];
}
