import { setTimeout as sleep } from "node:timers/promises";
import type { ProgressListener } from "../../host/workspace";
import type { ClientSupport } from "../capabilities";
import type { Projects } from "../projects";
import type { FileResult } from "./result";
import { checkSeparately } from "./separate-check";

/** Between two passes it rests this many times as long as the first took, however often files are saved. */
const REST_FACTOR = 2;

export interface Hooks {
  withProgress(work: (onProgress: ProgressListener) => Promise<void>): Promise<void>;
  onError(error: unknown): void;
}

/** The closed files of a workspace that is too large to keep each check's results. They are checked in whole passes. */
export class LargeWorkspace {
  readonly paths = new Set<string>();
  private isDue = false;
  private isRunning = false;
  private pass: AbortController | undefined;

  constructor(
    private readonly projects: Projects,
    private readonly support: ClientSupport,
    private readonly hooks: Hooks & { onResult(result: FileResult): void; onPassed(): void },
  ) {}

  schedulePass(): void {
    this.isDue = true;
    if (!this.isRunning) void this.run();
  }

  /** Takes the place of a pass that is under way, so that there is never a second process. */
  async *checkNow(paths: string[]): AsyncGenerator<FileResult> {
    this.pass?.abort();
    const pass = (this.pass = new AbortController());
    try {
      if (paths.length === 0) return;
      const job = { ...this.projects.state(), support: this.support, paths };
      for await (const results of checkSeparately(job, pass.signal)) yield* results;
    } finally {
      if (this.pass === pass) this.pass = undefined;
    }
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    while (this.isDue) {
      const start = performance.now();
      if (!this.pass) await this.hooks.withProgress((onProgress) => this.checkAll(onProgress));
      await sleep(Math.max((performance.now() - start) * REST_FACTOR, 1000), undefined, { ref: false });
    }
    this.isRunning = false;
  }

  private async checkAll(onProgress: ProgressListener): Promise<void> {
    this.isDue = false;
    const paths = [...this.paths];
    let done = 0;
    try {
      for await (const result of this.checkNow(paths)) {
        if (this.paths.has(result.path)) this.hooks.onResult(result);
        onProgress(++done, paths.length);
      }
    } catch (error) {
      // The check that took its place may be cancelled in turn.
      if (error instanceof Error && error.name === "AbortError") this.isDue = true;
      else this.hooks.onError(error);
    }
    this.hooks.onPassed();
  }
}
