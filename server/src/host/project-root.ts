/** Finds the project around a file or a folder. */
import { homedir, tmpdir } from "node:os";
import { posix } from "node:path";
import { BASELINE_FILE_NAME, SETTINGS_FILE_NAME } from "../store/files";
import { entriesIn, realPathOf, typeOfPath } from "./disk";
import { childOf, isWithin, parentOf, toProjectPath, upwardsFrom } from "./paths";

const BUILD_FILES = ["settings.gradle.kts", "settings.gradle", "build.gradle.kts", "build.gradle", "pom.xml"];
const REPOSITORY_MARKS = [".git", ".hg", ".svn", ".jj"];

/** A folder of this many files and folders is read in a moment. */
const MAX_SMALL_ENTRIES = 2000;

let sharedFolders: ReadonlySet<string> | undefined;

/** A folder of unrelated things: the home or the temporary folder, or any above them. */
export function isSharedFolder(folder: string): boolean {
  sharedFolders ??= new Set(
    [homedir(), tmpdir(), "/tmp", "/var/tmp"]
      .map(toProjectPath)
      .flatMap((path) => [...upwardsFrom(path), ...upwardsFrom(realPathOf(path))]),
  );
  return sharedFolders.has(folder) || parentOf(folder) === undefined;
}

/** The folder and those above it, up to the top of its repository or to the last below a shared folder. */
export function enclosingFolders(start: string): { folders: string[]; repository?: string } {
  const folders: string[] = [];
  for (const folder of upwardsFrom(start)) {
    if (isSharedFolder(folder)) break;
    folders.push(folder);
    if (holdsAny(folder, REPOSITORY_MARKS)) return { folders, repository: folder };
  }
  return { folders };
}

/** What to load for the sake of these paths: their projects' top folders, the settings and baselines above those, and themselves. */
export function rootsAround(paths: readonly string[], workingFolder: string): Map<string, string[]> {
  const byFolder = new Map<string, string[]>();
  return new Map(
    paths.map((path) => {
      const folder = typeOfPath(path) === "folder" ? path : (parentOf(path) ?? path);
      const roots = byFolder.get(folder) ?? rootsAroundFolder(folder, workingFolder);
      byFolder.set(folder, roots);
      return [path, [...roots, path]];
    }),
  );
}

/** The top folder of the outermost build that holds a file. */
export function buildAround(file: string): string | undefined {
  return outermostBuildAmong(enclosingFolders(parentOf(file) ?? file).folders);
}

function outermostBuildAmong(folders: readonly string[]): string | undefined {
  return folders.findLast((folder) => holdsAny(folder, BUILD_FILES));
}

function rootsAroundFolder(start: string, workingFolder: string): string[] {
  const { folders, repository } = enclosingFolders(start);
  const configured = folders.filter((folder) => holdsAny(folder, [SETTINGS_FILE_NAME]));
  const top = outermostBuildAmong(folders) ?? configured.at(-1) ?? repository ?? unmarkedTop(folders, workingFolder);
  const baselines = folders.map((folder) => childOf(folder, BASELINE_FILE_NAME)).filter((path) => typeOfPath(path));
  return [
    ...configured.map((folder) => childOf(folder, SETTINGS_FILE_NAME)),
    ...baselines,
    ...(top === undefined ? [] : [top]),
  ];
}

/** The widest small folder among the working folder, the one that holds `src`, and the path's own. A large one may be someone's downloads. */
function unmarkedTop(folders: readonly string[], workingFolder: string): string | undefined {
  const sources = folders.find((folder) => posix.basename(folder) === "src");
  const candidates = [workingFolder, sources && parentOf(sources), sources, folders[0]];
  return folders.findLast((folder) => candidates.includes(folder) && isSmall(folder));
}

function holdsAny(folder: string, names: readonly string[]): boolean {
  return names.some((name) => typeOfPath(childOf(folder, name)) !== undefined);
}

export function isSmall(top: string): boolean {
  const queue = [top];
  let count = 0;
  for (const folder of queue) {
    const entries = entriesIn(folder);
    if ((count += entries.length) > MAX_SMALL_ENTRIES) return false;
    for (const entry of entries)
      if (entry.isDirectory() && !entry.name.startsWith(".")) queue.push(childOf(folder, entry.name));
  }
  return true;
}

/** Whether a link is worth following: it leads out of the root, and not to a folder around it or a shared one. */
export function leadsElsewhere(realTarget: string, realRoot: string): boolean {
  if (isWithin(realTarget, realRoot)) return realTarget.includes("/.", realRoot.length);
  return !isWithin(realRoot, realTarget) && !isSharedFolder(realTarget);
}
