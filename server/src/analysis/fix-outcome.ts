/** Tells from one check after a batch which of its fixes failed. */
import { groupByFile, type TextEdit } from "../fixes/edits/edit";
import type { Severity } from "../rules/rule";
import type { Span } from "../syntax/span";
import type { Finding } from "./check";
import type { Batch, Task } from "./fix-batch";

const RANKS: Record<Severity, number> = { info: 0, warning: 1, error: 2 };

export interface Outcome {
  failed: Set<Task>;
  /** For each finding that was there before and had no fix in the batch, its task. */
  origins: Map<Finding, Task>;
}

/**
 * `tasks` are the findings of one file before the batch, and `findings` those after it. A fix fails where the nearest
 * thing to it is a stretch that no longer parses, or a finding that no untouched one accounts for.
 */
export function outcomeOf(
  { steps, edits }: Batch,
  tasks: readonly Task[],
  findings: readonly Finding[],
  faults: readonly { path: string; span: Span }[],
): Outcome {
  const shifts = new Map([...groupByFile(edits)].map(([path, group]) => [path, shiftBy(group)]));
  const moved = (path: string, offset: number) => shifts.get(path)?.(offset) ?? offset;
  // Either end will do, since an edit may fall on the other.
  const keysOf = ({ rule }: Finding, start: number, last: number) => [`${rule} (${start}`, `${rule} ${last})`];

  const attempted = new Set(steps.map(({ task }) => task));
  const untouched = new Map<string, Task[]>();
  for (const task of tasks.filter((each) => !attempted.has(each))) {
    const { file, span } = task.finding;
    for (const key of keysOf(task.finding, moved(file.path, span.start), moved(file.path, span.end - 1)))
      untouched.set(key, [...(untouched.get(key) ?? []), task]);
  }

  const anchors = steps
    .flatMap((step) => {
      const { file, span } = step.task.finding;
      return [{ path: file.path, span }, ...step.fix.edits].map(({ path, span: { start } }) => ({
        step,
        path,
        at: moved(path, start),
      }));
    })
    .sort((a, b) => a.at - b.at);
  const paths = new Set(anchors.map(({ path }) => path));
  const anchorsByPath = new Map([...paths].map((path) => [path, anchors.filter((anchor) => anchor.path === path)]));
  const nearest = (path: string, offset: number) => {
    const inFile = anchorsByPath.get(path) ?? [];
    const count = countBelow(inFile, ({ at }) => at <= offset);
    const [before, after] = [inFile[count - 1], inFile[count]];
    return (before && (!after || offset - before.at <= after.at - offset) ? before : after)?.step;
  };

  const outcome: Outcome = { failed: new Set(), origins: new Map() };
  const matched = new Set<Task>();
  for (const finding of findings) {
    const origin = keysOf(finding, finding.span.start, finding.span.end - 1)
      .flatMap((key) => untouched.get(key) ?? [])
      .find((task) => !matched.has(task));
    if (origin) {
      matched.add(origin);
      outcome.origins.set(finding, origin);
      continue;
    }
    const step = nearest(finding.file.path, finding.span.start);
    const isMilder = step?.isLenient && RANKS[finding.severity] < RANKS[step.task.finding.severity];
    if (step && !isMilder) outcome.failed.add(step.task);
  }
  for (const { path, span } of faults) {
    const step = nearest(path, span.start);
    if (step) outcome.failed.add(step.task);
  }
  return outcome;
}

/** Where the character at an offset stands after the edits. One that they replace goes to the end of its replacement. */
function shiftBy(edits: readonly TextEdit[]): (offset: number) => number {
  let growth = 0;
  const steps = edits.map(({ span, text }) => ({ span, growth: (growth += text.length - (span.end - span.start)) }));
  return (offset) => {
    const last = steps[countBelow(steps, ({ span }) => span.start <= offset) - 1];
    return last ? Math.max(offset, last.span.end) + last.growth : offset;
  };
}

/** The number of leading items that pass a test which no later one passes. */
function countBelow<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const item = items[middle];
    if (item !== undefined && passes(item)) low = middle + 1;
    else high = middle;
  }
  return low;
}
