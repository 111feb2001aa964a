/** Applies every fix that it may: those of one file that do not meet go in together, and are verified together. */
import { composeEdits } from "../fixes/edits/compose";
import { applyEdits, groupByFile, type TextEdit } from "../fixes/edits/edit";
import type { Fix } from "../fixes/fix";
import type { Project } from "../store/project";
import type { Span } from "../syntax/span";
import { checkFile, checkFiles, type CheckOptions, type Finding } from "./check";
import { batchOf, passOver, Task } from "./fix-batch";
import { outcomeOf } from "./fix-outcome";

export interface FixOptions extends CheckOptions {
  /** Also fixes that change behaviour. */
  unsafe?: boolean;
  /** Whether a fix may touch this file. A fix that needs a file which it may not touch is left out whole. */
  mayEdit?(path: string): boolean;
  /** Whether to fix this finding. It may be asked of the findings of an already edited text. */
  wanted?: (finding: Finding) => boolean;
}

export interface FixedFile {
  path: string;
  before: string;
  after: string;
  /** From `before` to `after`, in text order. */
  edits: TextEdit[];
}

export interface FixResult {
  files: FixedFile[];
  /** `path` is the finding's; `paths` are those that its fix edits. */
  applied: { rule: string; title: string; path: string; paths: string[] }[];
}

/** Fixes the findings of these files. The project is left as it was: the caller writes the result. */
export function fixAll(project: Project, paths: readonly string[], options: FixOptions = {}): FixResult {
  const session = new FixSession(project, options);
  try {
    // A fix in one file can uncover a finding in another, so go round until one round changes nothing.
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const appliedBefore = session.applied.length;
      const files = paths.flatMap((path) => project.file(path) ?? []);
      const flagged = new Set(checkFiles(files, options).findings.map((finding) => finding.file.path));
      for (const path of flagged) session.fixFile(path);
      if (session.applied.length === appliedBefore) break;
    }
    return { files: [...session.files.values()], applied: session.applied };
  } finally {
    for (const [path, text] of session.originals) project.setFile(path, text);
  }
}

/** Ends the work should two rules' fixes ever undo each other. */
const MAX_ROUNDS = 5;

class FixSession {
  readonly files = new Map<string, FixedFile>();
  readonly applied: FixResult["applied"] = [];
  readonly originals = new Map<string, string>();

  constructor(
    private readonly project: Project,
    private readonly options: FixOptions,
  ) {}

  /** A batch that is kept leaves fewer or milder findings, and one that is not uses up an attempt. So this ends. */
  fixFile(path: string): void {
    let tasks = this.findingsIn(path).map((finding) => this.taskFor(finding));
    for (let batch = batchOf(tasks); batch.steps.length > 0; batch = batchOf(tasks)) {
      const changes = [...groupByFile(batch.edits)].map(([edited, edits]) => this.change(edited, edits));
      const faults = changes.flatMap((change) => {
        const spans = this.faultsIn(change.path);
        return spans.length > change.faults ? spans.map((span) => ({ path: change.path, span })) : [];
      });
      const findings = this.findingsIn(path);
      const { failed, origins } = outcomeOf(batch, tasks, findings, faults);
      if (failed.size > 0) {
        for (const change of changes) this.project.setFile(change.path, change.before);
        passOver(failed, batch, tasks);
        continue;
      }
      for (const change of changes) this.record(change);
      for (const { task, fix } of batch.steps) {
        const paths = [...new Set(fix.edits.map((edit) => edit.path))];
        this.applied.push({ rule: task.finding.rule, title: fix.title, path, paths });
      }
      const isSpent = (finding: Finding) => origins.get(finding)?.isSpent();
      tasks = findings.map((finding) => (isSpent(finding) ? new Task(finding, []) : this.taskFor(finding)));
    }
  }

  private taskFor(finding: Finding): Task {
    const fixes = (this.options.wanted?.(finding) ?? true) ? finding.fixes() : [];
    return new Task(
      finding,
      fixes.filter((fix) => this.isAllowed(fix)),
    );
  }

  private isAllowed(fix: Fix): boolean {
    const { unsafe = false } = this.options;
    return (fix.safe || unsafe) && fix.edits.every((edit) => this.options.mayEdit?.(edit.path) ?? true);
  }

  private change(path: string, edits: TextEdit[]): FixedFile & { faults: number } {
    const before = this.project.file(path)?.text ?? "";
    const change = { path, edits, before, after: applyEdits(before, edits), faults: this.faultsIn(path).length };
    if (!this.originals.has(path)) this.originals.set(path, before);
    this.project.setFile(path, change.after);
    return change;
  }

  private record({ path, before, after, edits }: FixedFile): void {
    const earlier = this.files.get(path);
    const composed = composeEdits(earlier?.edits ?? [], edits, before);
    this.files.set(path, { path, before: earlier?.before ?? before, after, edits: composed });
  }

  private faultsIn(path: string): readonly Span[] {
    const file = this.project.source(path);
    const gaps = file?.syntax.gaps ?? [];
    return file?.failure === undefined ? gaps : [...gaps, { start: 0, end: 0 }];
  }

  private findingsIn(path: string): Finding[] {
    const file = this.project.file(path);
    return file ? checkFile(file, this.options) : [];
  }
}
