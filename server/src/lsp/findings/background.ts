import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { settingsFor } from "../../config/settings";
import type { ProgressListener } from "../../host/workspace";
import { SourceFile, type ProjectFile } from "../../store/files";
import { Computation } from "../../store/memo";
import type { Place, Projects } from "../projects";
import { HiddenFindings } from "./hidden";
import { LargeWorkspace } from "./large-workspace";
import type { Publisher } from "./publisher";

/** Longer than the gap between two keys, so that no check of a closed file stands between a key and its findings. */
const PAUSE_IN_TYPING_MS = 300;

interface Hooks {
  withProgress(work: (onProgress: ProgressListener) => Promise<void>): Promise<void>;
  onHiddenChanged(): void;
  onError(error: unknown): void;
}

/**
 * Keeps the diagnostics of closed files true, and the counts of what is hidden. It records what each file's check
 * read, and checks the file again when any of that changes: one file per turn of the event loop, in pauses in typing.
 */
export class Background {
  readonly hidden = new HiddenFindings();
  private readonly due = new Set<string>();
  private readonly followed = new Map<string, Computation>();
  /** Files that a workspace check flagged, whose findings stay up whatever the scope. */
  private readonly pinned = new Set<string>();
  private readonly large: LargeWorkspace;
  private wasLarge = false;
  private skipped: string[] = [];
  private resumeAt = 0;
  private isRunning = false;
  private isChangeDue = false;
  private isAllDue = false;

  constructor(
    private readonly projects: Projects,
    private readonly publisher: Publisher,
    private readonly hooks: Hooks,
  ) {
    this.large = new LargeWorkspace(projects.inside.project);
    for (const { project } of projects.onDisk) {
      project.onChange((before, after) => {
        const path = (after ?? before)?.path;
        if (path !== undefined && !this.large.isUnloading) this.due.add(path);
      });
    }
  }

  /** The document was opened, edited or closed. */
  afterDocument(path: string | undefined): void {
    if (path !== undefined) this.due.add(path);
    this.resumeAt = performance.now() + PAUSE_IN_TYPING_MS;
    this.start();
  }

  /** After a save or another change on disk; with `all`, after a change to the folders or the settings. */
  afterChange(reach: "changed" | "all"): void {
    this.isChangeDue = true;
    this.isAllDue ||= reach === "all";
    this.start();
  }

  /** Checks a file now, and goes on showing its findings. `read` may look at it before its parse is given up. */
  checkNow(path: string, read?: (file: ProjectFile) => void): void {
    this.pinned.add(path);
    this.check(path);
    const file = this.projects.placeAt(path).workspace.project.file(path);
    if (file) read?.(file);
    this.unloadChecked();
    this.start();
  }

  private start(): void {
    if (this.isRunning) return;
    this.isRunning = true;
    this.hooks.withProgress((onProgress) => this.run(onProgress)).catch((error: unknown) => this.hooks.onError(error));
  }

  private async run(onProgress: ProgressListener): Promise<void> {
    try {
      // Unlike a fresh iterator, one that is kept does not step over all that was deleted.
      const queue = this.due.values();
      // What an edit disturbs is checked without a word, or progress would flicker at every pause.
      for (let done = 0, showsProgress = false; ; done++) {
        await this.idle();
        if (this.isChangeDue) showsProgress = this.listChanged() || showsProgress;
        const { value: path } = queue.next();
        if (path === undefined) break;
        this.check(path);
        this.unloadChecked();
        if (showsProgress) onProgress(done, done + this.due.size + 1);
      }
    } finally {
      this.isRunning = false;
    }
    if (this.hidden.takeNews()) this.hooks.onHiddenChanged();
  }

  private async idle(): Promise<void> {
    for (;;) {
      await nextTurn();
      await this.projects.settled();
      const waitMs = this.resumeAt - performance.now();
      if (waitMs > 0) await sleep(waitMs);
      else if (!this.publisher.isChecking) return;
    }
  }

  /** Adds what no recorded read would bring up. True if that is the whole workspace. */
  private listChanged(): boolean {
    const { projects, large } = this;
    const affected = large.takeAffected();
    const isAll = this.isAllDue || large.isLarge !== this.wasLarge || affected === "all";
    const skipped = projects.onDisk.flatMap((workspace) => workspace.skipped.map(({ path }) => path));
    const lists = [this.skipped, skipped, affected === "all" ? [] : affected];
    if (isAll || affected.length > 0) lists.push(this.publisher.flaggedPaths());
    if (isAll) lists.push(...projects.onDisk.map((workspace) => workspace.paths()));
    for (const list of lists) for (const path of list) this.due.add(path);
    this.skipped = skipped;
    this.wasLarge = large.isLarge;
    this.isChangeDue = this.isAllDue = false;
    return isAll;
  }

  private check(path: string): void {
    this.followed.get(path)?.drop();
    this.due.delete(path);
    const place = this.projects.placeAt(path);
    try {
      if (this.large.isLarge || !place.workspace.project.file(path)) return this.update(place);
      const computation = new Computation(() => {
        this.followed.delete(path);
        this.due.add(path);
      });
      this.followed.set(path, computation);
      computation.run(() => this.update(place));
    } catch (error) {
      this.hooks.onError(error);
    }
  }

  private update(place: Place): void {
    const { workspace, path, document } = place;
    const file = workspace.project.file(path);
    const isInScope =
      document !== undefined ||
      this.pinned.has(path) ||
      (this.projects.isInFolders(path) && settingsFor(workspace.project, path).scope === "workspace");
    // A malformed build or mapper changes the findings elsewhere, so it is always shown.
    const isResource = file !== undefined && !(file instanceof SourceFile) && file.kind !== "groovy";
    if (!document && !this.publisher.showClosed(place, isInScope || isResource)) this.pinned.delete(path);
    this.hidden.update(path, isInScope && !isResource ? file : undefined);
    if (isInScope && !document) this.large.noteChecked(path);
  }

  /** It drops what the open files' findings rest on, which the next key must not pay for. */
  private unloadChecked(): void {
    if (this.large.unloadChecked((path) => this.projects.placeAt(path).document === undefined)) {
      this.publisher.afterChange();
    }
  }
}
