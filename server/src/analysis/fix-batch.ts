/** Chooses fixes that can go in together: none touches another's text, or what another was judged on. */
import type { TextEdit } from "../fixes/edits/edit";
import type { Fix } from "../fixes/fix";
import { claimsOf } from "../fixes/judge/claims";
import { fileKindOf } from "../store/files";
import type { Finding } from "./check";

export interface Attempt {
  fix: Fix;
  claims: readonly string[];
  /** Whether it may leave a milder finding in place of its own. */
  isLenient: boolean;
}

/** A finding, with the fixes that are still to be tried on it. */
export class Task {
  /** A fix that leaves nothing to find comes before one that only makes the finding milder. */
  readonly attempts: Attempt[];
  private readonly hadFixes: boolean;

  constructor(
    readonly finding: Finding,
    fixes: readonly Fix[],
  ) {
    const strict = fixes.map((fix) => ({ fix, claims: claimsOf(fix), isLenient: false }));
    const lenient = finding.severity === "info" ? [] : strict.map((attempt) => ({ ...attempt, isLenient: true }));
    this.attempts = [...strict, ...lenient];
    this.hadFixes = fixes.length > 0;
  }

  /** Every fix was tried, and failed. */
  isSpent(): boolean {
    return this.hadFixes && this.attempts.length === 0;
  }
}

export interface Batch {
  steps: (Attempt & { task: Task })[];
  edits: TextEdit[];
  editsBuild?: boolean;
}

/** Moves on from the attempts that failed. Many findings offer one edit to the build, which need not fail for each. */
export function passOver(failed: ReadonlySet<Task>, batch: Batch, tasks: readonly Task[]): void {
  const shared = batch.editsBuild ? batch.steps[0] : undefined;
  for (const task of tasks) {
    const [next] = task.attempts;
    const isShared = shared && next?.fix.title === shared.fix.title && next.isLenient === shared.isLenient;
    if (failed.has(task) || isShared) task.attempts.shift();
  }
}

export function batchOf(tasks: readonly Task[]): Batch {
  const batch: Batch = { steps: [], edits: [] };
  const claimed = new Set<string>();
  const imports = new Set<string>();
  const touched = new Map<string, Set<number>>();
  const isFree = (edit: TextEdit) => offsetsOf(edit).every((offset) => !touched.get(edit.path)?.has(offset));
  for (const task of tasks) {
    const [attempt] = task.attempts;
    if (!attempt) continue;
    // An edit to the build changes what every other fix was worked out from.
    const editsBuild = attempt.fix.edits.some(({ path }) => /^(gradle|pom|toml)$/.test(fileKindOf(path) ?? ""));
    if (editsBuild) return { steps: [{ ...attempt, task }], edits: attempt.fix.edits, editsBuild };
    const edits = attempt.fix.edits.filter((edit) => !imports.has(keyOf(edit)));
    if (attempt.claims.some((claim) => claimed.has(claim)) || !edits.every(isFree)) continue;
    for (const claim of attempt.claims) claimed.add(claim);
    for (const edit of edits) {
      const offsets = touched.get(edit.path) ?? new Set();
      for (const offset of offsetsOf(edit)) offsets.add(offset);
      touched.set(edit.path, offsets);
      // Many fixes need the same import.
      if (/^\s*import\s/.test(edit.text)) imports.add(keyOf(edit));
    }
    batch.steps.push({ ...attempt, task });
    batch.edits.push(...edits);
  }
  return batch;
}

/** Both ends included, so that neighbours count as touching. */
function offsetsOf({ span: { start, end } }: TextEdit): number[] {
  return Array.from({ length: end - start + 1 }, (_, i) => start + i);
}

function keyOf({ path, span, text }: TextEdit): string {
  return `${path} ${span.start} ${text}`;
}
