import { setImmediate as nextTurn } from "node:timers/promises";
import { changeTimeOf, entriesIn } from "../host/disk";
import { mayBeOfUse } from "../host/file-filter";
import { childOf, parentOf } from "../host/paths";
import type { Workspace } from "../host/workspace";

/** File systems round their timestamps, some to whole seconds. */
const CLOCK_SLACK_MS = 2000;
const SLICE_MS = 5;

/** For each entry of a folder, its change time when last seen. Undefined for one that was loaded and not yet seen. */
type Stamps = Map<string, number | undefined>;

/** The stamp of a folder that is itself polled, so that a change inside it does not count as a change of all of it. */
const POLLED_FOLDER = -1;

/** Finds what changed on disk in the folders that a workspace has files in. */
export class DiskPoller {
  private readonly folders = new Map<string, Stamps>();
  private lastScanAt = Date.now();

  constructor(private readonly workspace: Workspace) {
    workspace.project.observe((before, after) => {
      const folder = !before && after && parentOf(after.path);
      if (!after || !folder) return;
      const stamps = this.track(folder);
      if (!stamps.has(after.path)) stamps.set(after.path, undefined);
    });
  }

  tracks(folder: string): boolean {
    return this.folders.has(folder);
  }

  /** Tracks the folders above too, since a new package may appear in any of them. */
  track(folder: string): Stamps {
    let stamps = this.folders.get(folder);
    if (!stamps) {
      this.folders.set(folder, (stamps = new Map<string, number | undefined>()));
      const parent = parentOf(folder);
      if (parent !== undefined) this.track(parent);
    }
    return stamps;
  }

  /** The files and folders that were created, changed or deleted since the last scan, and the time spent on it. */
  async scan(): Promise<{ changed: string[]; workedMs: number }> {
    const since = this.lastScanAt - CLOCK_SLACK_MS;
    this.lastScanAt = Date.now();
    const changed: string[] = [];
    let workedMs = 0;
    let pauseAtMs = SLICE_MS;
    for (const [folder, stamps] of this.folders) {
      if (!this.workspace.covers(folder)) continue;
      const start = performance.now();
      for (const path of this.scanFolder(folder, stamps, since)) changed.push(path);
      workedMs += performance.now() - start;
      if (workedMs < pauseAtMs) continue;
      pauseAtMs = workedMs + SLICE_MS;
      await nextTurn();
    }
    return { changed, workedMs };
  }

  private *scanFolder(folder: string, stamps: Stamps, since: number): Generator<string> {
    const missing = new Set(stamps.keys());
    for (const entry of entriesIn(folder)) {
      const path = childOf(folder, entry.name);
      const matters = entry.isDirectory() ? !entry.name.startsWith(".") : shapesProject(path);
      const stamp = !matters ? undefined : this.folders.has(path) ? POLLED_FOLDER : changeTimeOf(path);
      if (stamp === undefined) continue;
      const before = stamps.get(path);
      missing.delete(path);
      stamps.set(path, stamp);
      if (before === undefined ? stamp >= since : stamp !== before) yield path;
    }
    for (const path of missing) {
      stamps.delete(path);
      yield path;
    }
  }
}

export function shapesProject(path: string): boolean {
  return mayBeOfUse(path) || path.endsWith("/.gitignore");
}
