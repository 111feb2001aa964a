import type { HeldBack } from "../../analysis/held-back";
import { counted, listed } from "../../prose";
import type { HiddenCounts } from "../protocol";
import type { FileResult } from "./result";

const MAX_CAUSES_NAMED = 3;

/** Counts the findings that the baseline lists, and those that a build which is not understood holds back. */
export class HiddenFindings {
  private readonly byPath = new Map<string, Pick<FileResult, "inBaseline" | "heldBack">>();
  private told = "";

  update({ path, inBaseline, heldBack }: FileResult): void {
    if (inBaseline + heldBack.length > 0) this.byPath.set(path, { inBaseline, heldBack });
    else this.byPath.delete(path);
  }

  heldBack(): (Omit<HeldBack, "file"> & { path: string })[] {
    return [...this.byPath].flatMap(([path, { heldBack }]) => heldBack.map((group) => ({ ...group, path })));
  }

  counts(): HiddenCounts {
    const inBaseline = [...this.byPath.values()].reduce((sum, tally) => sum + tally.inBaseline, 0);
    const groups = this.heldBack();
    const count = groups.reduce((sum, group) => sum + group.count, 0);
    if (count === 0) return { inBaseline };
    const causes = [...new Set(groups.flatMap((group) => group.causes.map(({ value }) => value)))].sort();
    const cause = causes.length > 0 ? `: ${listed(causes, MAX_CAUSES_NAMED)}` : "";
    const message =
      `KtLens holds back ${counted(count, "finding")}, as it cannot see all of the build${cause}. ` +
      'If what it cannot see adds no compiler plugin or library, set "build": { "understood": true } in .ktlens.json.';
    return { inBaseline, heldBack: { count, message } };
  }

  /** Whether the counts differ from what they were at the last call. */
  takeNews(): boolean {
    const before = this.told;
    this.told = this.byPath.size === 0 ? "" : JSON.stringify(this.counts());
    return this.told !== before;
  }
}
