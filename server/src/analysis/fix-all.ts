/** Applies every fix that it may, one at a time, each on the result of the one before. */
import { composeEdits } from "../fixes/edits/compose";
import { applyEdits, groupByFile, type TextEdit } from "../fixes/edits/edit";
import type { Fix } from "../fixes/fix";
import { SourceFile } from "../store/files";
import type { Project } from "../store/project";
import { checkFile, checkFiles, type CheckOptions, type Finding } from "./check";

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
    for (const { path, before } of session.files.values()) project.setFile(path, before);
  }
}

/** Ends the work should two rules' fixes ever undo each other. */
const MAX_ROUNDS = 5;

class FixSession {
  readonly files = new Map<string, FixedFile>();
  readonly applied: FixResult["applied"] = [];

  constructor(
    private readonly project: Project,
    private readonly options: FixOptions,
  ) {}

  /** A fix that is kept takes its finding off the list, so the position moves on only past one that stays. */
  fixFile(path: string): void {
    let findings = this.findingsIn(path);
    for (let i = 0, finding = findings[0]; finding; finding = findings[i]) {
      const fixes = (this.options.wanted?.(finding) ?? true) ? finding.fixes() : [];
      const fix = fixes.find((each) => this.isAllowed(each));
      if (!fix || !this.attempt(finding, fix, findings)) i++;
      if (fix) findings = this.findingsIn(path);
    }
  }

  private isAllowed(fix: Fix): boolean {
    const { unsafe = false } = this.options;
    return (fix.safe || unsafe) && fix.edits.every((edit) => this.options.mayEdit?.(edit.path) ?? true);
  }

  /** Keeps the fix only where its result parses as well as before and has fewer findings. */
  private attempt(finding: Finding, fix: Fix, findings: readonly Finding[]): boolean {
    const changes = [...groupByFile(fix.edits)].map(([path, edits]) => {
      const before = this.project.file(path)?.text ?? "";
      return { path, edits, before, after: applyEdits(before, edits), faults: this.faultsIn(path) };
    });
    for (const { path, after } of changes) this.project.setFile(path, after);
    const { path } = finding.file;
    const isSound = changes.every((change) => this.faultsIn(change.path) <= change.faults);
    if (!isSound || this.findingsIn(path).length >= findings.length) {
      for (const change of changes) this.project.setFile(change.path, change.before);
      return false;
    }
    for (const change of changes) this.record(change);
    this.applied.push({ rule: finding.rule, title: fix.title, path, paths: changes.map((change) => change.path) });
    return true;
  }

  private record({ path, before, after, edits }: FixedFile): void {
    const earlier = this.files.get(path);
    const composed = composeEdits(earlier?.edits ?? [], edits, before);
    this.files.set(path, { path, before: earlier?.before ?? before, after, edits: composed });
  }

  private faultsIn(path: string): number {
    const file = this.project.file(path);
    return file instanceof SourceFile ? file.syntax.gaps.length + Number(file.failure !== undefined) : 0;
  }

  private findingsIn(path: string): Finding[] {
    const file = this.project.file(path);
    return file ? checkFile(file, this.options) : [];
  }
}
