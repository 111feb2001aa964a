import type { Dirent } from "node:fs";
import { BASELINE_FILE_NAME, SETTINGS_FILE_NAME } from "../store/files";
import { isBuildFileName, isBuildOutput } from "./build-output";
import { listFolder, realPathOf, typeOfPath } from "./disk";
import { mayBeOfUse } from "./file-filter";
import { TrackedFiles } from "./git-index";
import { IgnoreRules } from "./gitignore";
import { childOf, type PathSet } from "./paths";
import { enclosingFolders, leadsElsewhere } from "./project-root";

export interface DiscoveryHooks {
  /** Called before anything beside the settings file is judged, so that its excludes can take effect. */
  onSettingsFile(path: string): void;
  onUnreadableFolder(path: string, reason: string): void;
  isExcluded(path: string): boolean;
}

interface Folder {
  path: string;
  realPath: string;
  ignoreRules: IgnoreRules;
  /** Below the `src` of its module. */
  inSources: boolean;
  /** All of it is asked for, and not only some paths below it. */
  wanted: boolean;
}

/**
 * One walk over some roots, which finds the files that lie within `wanted`. It keeps nothing for the next
 * walk: a refresh goes down from the root to the changed paths, and so judges them just as a first load does.
 */
export class Discovery {
  readonly files = new Set<string>();
  /** Real paths, which is what ends a loop of links. */
  private readonly entered = new Set<string>();

  constructor(
    private readonly wanted: PathSet,
    private readonly hooks: DiscoveryHooks,
  ) {}

  /** Yields after each folder. A root was asked for by name, so nothing ignores the root itself. */
  *walk(root: string): Generator<void> {
    const wanted = this.wanted.covers(root);
    if (!wanted && !this.wanted.reachesInto(root)) return;
    const type = typeOfPath(root);
    if (type === "file" && wanted) this.addFile(root);
    const realPath = type === "folder" ? realPathOf(root) : undefined;
    if (realPath === undefined || this.entered.has(root)) return;
    const inSources = /\/src(\/|$)/.test(root);
    const pending: Folder[] = [{ path: root, realPath, ignoreRules: ignoreRulesAbove(root), inSources, wanted }];
    this.entered.delete(realPath);
    for (const folder of pending) {
      if (this.entered.has(folder.realPath)) continue;
      this.entered.add(folder.realPath).add(folder.path);
      for (const subfolder of this.visit(folder, realPath)) pending.push(subfolder);
      yield;
    }
  }

  private addFile(path: string): void {
    if (path.endsWith(`/${SETTINGS_FILE_NAME}`)) this.hooks.onSettingsFile(path);
    this.files.add(path);
  }

  /** Collects the folder's files, and returns the folders to go on with. */
  private visit(folder: Folder, realRoot: string): Folder[] {
    const entries = listFolder(folder.path);
    if (!Array.isArray(entries)) {
      if (!entries.missing) this.hooks.onUnreadableFolder(folder.path, entries.reason);
      return [];
    }
    const { ignoreRules, inSources } = this.readOwnRules(folder, entries);
    const subfolders: Folder[] = [];
    for (const entry of entries) {
      const { name } = entry;
      const path = childOf(folder.path, name);
      const wanted = folder.wanted || this.wanted.has(path);
      if (!wanted && !this.wanted.reachesInto(path)) continue;
      const linkTarget = entry.isSymbolicLink() ? realPathOf(path) : undefined;
      if (linkTarget !== undefined && !leadsElsewhere(linkTarget, realRoot)) continue;
      const type = linkTarget === undefined ? typeOfEntry(entry) : typeOfPath(linkTarget);
      if (type === "file") {
        if (wanted && mayBeOfUse(path) && !ignoreRules.ignoresFile(path) && !this.hooks.isExcluded(path)) {
          this.files.add(path);
        }
      } else if (type === "folder") {
        if (
          isToolFolder(name) ||
          folder.path.endsWith("/.mvn") ||
          (!inSources && isBuildOutput(folder.path, name, entries))
        )
          continue;
        const inside = ignoreRules.inside(path);
        if (!inside || this.hooks.isExcluded(path)) continue;
        subfolders.push({
          path,
          realPath: linkTarget ?? childOf(folder.realPath, name),
          ignoreRules: inside,
          inSources: inSources || name === "src",
          wanted,
        });
      }
    }
    return subfolders;
  }

  private readOwnRules(folder: Folder, entries: readonly Dirent[]): Pick<Folder, "ignoreRules" | "inSources"> {
    let { ignoreRules, inSources } = folder;
    for (const { name } of entries) {
      if (name === ".git") ignoreRules = repositoryRules(folder.path);
      else if (name === SETTINGS_FILE_NAME || name === BASELINE_FILE_NAME) this.addFile(childOf(folder.path, name));
      else if (inSources && isBuildFileName(name)) inSources = false;
    }
    if (entries.some(({ name }) => name === ".gitignore")) ignoreRules = ignoreRules.withFileIn(folder.path);
    return { ignoreRules, inSources };
  }
}

function typeOfEntry(entry: Dirent): "file" | "folder" | undefined {
  return entry.isFile() ? "file" : entry.isDirectory() ? "folder" : undefined;
}

/** Hidden folders belong to version control, IDEs and caches. No package name starts with a dot. `.mvn` holds Maven's flags. */
function isToolFolder(name: string): boolean {
  return (name.startsWith(".") && name !== ".mvn") || name === "node_modules" || name === "CVS";
}

/** A repository starts afresh, even inside another. */
function repositoryRules(folder: string): IgnoreRules {
  return new IgnoreRules(new TrackedFiles(folder)).withFileIn(folder, ".git/info/exclude");
}

function ignoreRulesAbove(root: string): IgnoreRules {
  const { folders, repository } = enclosingFolders(root);
  if (repository === undefined || repository === root) return new IgnoreRules();
  let rules = repositoryRules(repository).withFileIn(repository);
  for (const folder of folders.slice(1, -1).toReversed()) rules = rules.entering(folder).withFileIn(folder);
  return rules.entering(root);
}
