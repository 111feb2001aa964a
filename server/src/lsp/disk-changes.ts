import { setTimeout as sleep } from "node:timers/promises";
import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  WatchKind,
  type Connection,
  type FileEvent,
} from "vscode-languageserver/node";
import { typeOfPath } from "../host/disk";
import { WATCHED_GLOBS } from "../host/file-filter";
import { DiskPoller, shapesProject } from "./disk-poller";
import type { Projects } from "./projects";
import { pathOf } from "./uris";

const MIN_POLL_INTERVAL_MS = 1000;
/** A scan that spans a suspend of the machine seems to have worked for hours. */
const MAX_POLL_INTERVAL_MS = 20_000;
/** Within those bounds, polling rests this many times as long as it works, and so takes 1% of a core. */
const POLL_REST_FACTOR = 100;
/** Files that never stop changing are read after this many scans all the same. */
const MAX_SCANS_TO_CALM = 4;

/**
 * Learns of changes on disk, from the client's watcher and by polling. No watcher is trusted to tell all: Helix's
 * reports only the editor's own writes, and VS Code's leaves out what the user has excluded.
 */
export class DiskChanges {
  private readonly pollers: DiskPoller[];
  private clientWatches = false;

  constructor(
    private readonly connection: Connection,
    private readonly projects: Projects,
    private readonly onChange: (paths: string[]) => void,
  ) {
    this.pollers = projects.onDisk.map((workspace) => new DiskPoller(workspace));
    connection.onDidChangeWatchedFiles(({ changes }) => this.tell(changes.flatMap((event) => this.pathsOf(event))));
  }

  /** A workspace folder may have no file yet. */
  addFolder(folder: string): void {
    for (const poller of this.pollers) poller.track(folder);
  }

  async askClientToWatch(): Promise<void> {
    // A folder that is moved or deleted gives one event, under its own name, which may be any name.
    const folders = { globPattern: "**", kind: WatchKind.Create | WatchKind.Delete };
    const watchers = [...WATCHED_GLOBS.map((globPattern) => ({ globPattern })), folders];
    await this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
    this.clientWatches = true;
  }

  async pollForever(): Promise<never> {
    for (let workedMs = 0; ;) {
      await rest(Math.min(Math.max(workedMs * POLL_REST_FACTOR, MIN_POLL_INTERVAL_MS), MAX_POLL_INTERVAL_MS));
      const changed = new Set<string>();
      for (let scans = 1; ; scans++) {
        const known = changed.size;
        workedMs = await this.scanInto(changed);
        // A watcher that works has the first word, and tells of a branch switch when it is over.
        if (!this.clientWatches || changed.size === known || scans === MAX_SCANS_TO_CALM) break;
        await rest(MIN_POLL_INTERVAL_MS);
      }
      this.tell([...changed]);
    }
  }

  /** Gives the time that it worked. */
  private async scanInto(changed: Set<string>): Promise<number> {
    await this.projects.settled();
    let workedMs = 0;
    for (const poller of this.pollers) {
      const scan = await poller.scan();
      workedMs += scan.workedMs;
      for (const path of scan.changed) changed.add(path);
    }
    return workedMs;
  }

  /** Leaves out the thousands of class files that a build writes. */
  private pathsOf({ uri, type }: FileEvent): string[] {
    const path = pathOf(uri);
    if (path === undefined) return [];
    if (shapesProject(path)) return [path];
    const isFolder =
      type === FileChangeType.Created ? typeOfPath(path) === "folder" : this.pollers.some((each) => each.tracks(path));
    return isFolder && type !== FileChangeType.Changed ? [path] : [];
  }

  private tell(paths: string[]): void {
    if (paths.length > 0) this.onChange(paths);
  }
}

function rest(milliseconds: number): Promise<void> {
  return sleep(milliseconds, undefined, { ref: false });
}
