import { posix } from "node:path";
import { memoize, Signal } from "./memo";
import { perProject, type Project } from "./project";

/** `memoize` for what hangs on a folder. A small key is kept for each folder that was ever asked about. */
export function memoizeByFolder<Value>(
  compute: (project: Project, folder: string) => Value,
  onCycle?: () => Value,
): (project: Project, folder: string) => Value {
  const keysOf = perProject(() => new Map<string, FolderKey>());
  const cached = memoize(({ project, folder }: FolderKey) => compute(project, folder), onCycle);
  return (project, folder) => {
    const keys = keysOf(project);
    let key = keys.get(folder);
    if (!key) keys.set(folder, (key = { project, folder, lifetime: new Signal() }));
    return cached(key);
  };
}

interface FolderKey {
  project: Project;
  folder: string;
  lifetime: Signal;
}

/** Undefined at the top. */
export function parentFolder(path: string): string | undefined {
  const parent = posix.dirname(path);
  return parent === path || parent === "." ? undefined : parent;
}
