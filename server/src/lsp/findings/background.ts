import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { settingsFor } from "../../config/settings";
import type { ProgressListener } from "../../host/workspace";
import { Computation } from "../../store/memo";
import type { ClientSupport } from "../capabilities";
import type { Place, Projects } from "../projects";
import { HiddenFindings } from "./hidden";
import { LargeWorkspace, type Hooks } from "./large-workspace";
import type { Publisher } from "./publisher";
import { emptyResult, isCode, resultAt, type FileResult } from "./result";

/** Longer than the gap between two keys, so that no check of a closed file stands between a key and its findings. */
const PAUSE_IN_TYPING_MS = 300;

/** What one file's check read and worked out takes about 25 KB. */
const MAX_FOLLOWED_SOURCES = 10_000;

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
  private isLarge = false;
  private skipped: string[] = [];
  private resumeAt = 0;
  private isRunning = false;
  /** What has happened since `listDue` last looked. */
  private news = { toFiles: false, onDisk: false, toAll: false };

  constructor(
    private readonly projects: Projects,
    private readonly publisher: Publisher,
    private readonly support: ClientSupport,
    private readonly hooks: Hooks & { onHiddenChanged(): void },
    private readonly maxFollowed = MAX_FOLLOWED_SOURCES,
  ) {
    const onResult = (result: FileResult) => this.show(result);
    this.large = new LargeWorkspace(projects, support, { ...hooks, onResult, onPassed: () => this.tellOfHidden() });
    for (const { project } of projects.onDisk) {
      project.onChange((before, after) => {
        const file = after ?? before;
        if (file) this.due.add(file.path);
        this.news.toFiles = true;
        // It may change the scope, and a large workspace has no record of who read it.
        this.news.toAll ||= this.isLarge && file?.kind === "settings";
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
    this.news.onDisk = true;
    this.news.toAll ||= reach === "all";
    this.start();
  }

  /** Checks the files now, and goes on showing their findings whatever the scope. */
  async *checkNow(paths: string[]): AsyncGenerator<FileResult> {
    try {
      if (!this.hasManySources()) {
        for (const path of paths) {
          await nextTurn();
          await this.projects.settled();
          this.pinned.add(path);
          yield this.follow(path);
        }
        return;
      }
      for await (const result of this.large.checkNow(paths)) {
        if (result.diagnostics.length > 0) this.pinned.add(result.path);
        this.due.add(result.path);
        yield this.show(result);
      }
    } finally {
      this.start();
    }
  }

  private start(): void {
    if (this.isRunning) return;
    this.isRunning = true;
    this.hooks.withProgress((onProgress) => this.run(onProgress)).catch((error: unknown) => this.hooks.onError(error));
  }

  private async run(onProgress: ProgressListener): Promise<void> {
    let isPassDue = false;
    try {
      // Unlike a fresh iterator, one that is kept does not step over all that was deleted.
      const queue = this.due.values();
      // What an edit disturbs is checked without a word, or progress would flicker at every pause.
      for (let done = 0, showsProgress = false; ; done++) {
        await this.idle();
        if (this.news.onDisk) {
          const { toFiles, toAll } = this.listDue();
          isPassDue ||= toFiles || toAll;
          showsProgress ||= toAll && !this.isLarge;
        }
        const { value: path } = queue.next();
        if (path === undefined) break;
        this.check(path);
        if (showsProgress) onProgress(done, done + this.due.size + 1);
      }
    } finally {
      this.isRunning = false;
    }
    if (isPassDue && this.large.paths.size > 0) this.large.schedulePass();
    this.tellOfHidden();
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

  /** Adds what no recorded read would bring up, and takes the news. */
  private listDue(): { toFiles: boolean; toAll: boolean } {
    const { onDisk } = this.projects;
    const { toFiles } = this.news;
    const toAll = this.news.toAll || this.isLarge !== this.hasManySources();
    const skipped = onDisk.flatMap((workspace) => workspace.skipped.map(({ path }) => path));
    const all = toAll ? onDisk.map((workspace) => workspace.paths()) : [];
    for (const list of [this.skipped, skipped, ...all]) for (const path of list) this.due.add(path);
    this.skipped = skipped;
    this.isLarge = this.hasManySources();
    this.news = { toFiles: false, onDisk: false, toAll: false };
    return { toFiles, toAll };
  }

  private hasManySources(): boolean {
    return this.projects.inside.project.words.fileCount > this.maxFollowed;
  }

  private check(path: string): void {
    const place = this.projects.placeAt(path);
    const file = place.workspace.project.file(path);
    const isForPasses = this.isLarge && isCode(file) && !place.document && this.isShown(place);
    if (isForPasses) this.large.paths.add(path);
    else this.large.paths.delete(path);
    try {
      // A file that was just closed may show the findings of a text that is gone.
      if (isForPasses && !this.publisher.showsAsOpen(path)) this.forget(path);
      else this.follow(path);
    } catch (error) {
      this.hooks.onError(error);
    }
  }

  private follow(path: string): FileResult {
    this.forget(path);
    const place = this.projects.placeAt(path);
    const check = () => (this.isShown(place) ? resultAt(place, this.projects, this.support) : emptyResult(path));
    if (this.isLarge || !place.workspace.project.file(path)) return this.show(check());
    const computation = new Computation(() => {
      this.followed.delete(path);
      this.due.add(path);
    });
    this.followed.set(path, computation);
    return this.show(computation.run(check));
  }

  private forget(path: string): void {
    this.followed.get(path)?.drop();
    this.due.delete(path);
  }

  /** A malformed build or mapper changes the findings elsewhere, so it is shown whatever the scope. */
  private isShown({ workspace: { project }, path, document }: Place): boolean {
    const file = project.file(path);
    if (document !== undefined || this.pinned.has(path) || (file !== undefined && !isCode(file))) return true;
    return this.projects.isInFolders(path) && settingsFor(project, path).scope === "workspace";
  }

  /** An open file's diagnostics are the publisher's business. */
  private show(result: FileResult): FileResult {
    const { path, diagnostics } = result;
    if (!this.projects.placeAt(path).document) this.publisher.showClosed(path, diagnostics);
    if (diagnostics.length === 0) this.pinned.delete(path);
    this.hidden.update(result);
    return result;
  }

  private tellOfHidden(): void {
    if (this.hidden.takeNews()) this.hooks.onHiddenChanged();
  }
}
