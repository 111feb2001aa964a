import type { Finding, Problem } from "../../analysis/check";
import { releaseOf, type HeldBack } from "../../analysis/held-back";
import type { SuppressionProblem } from "../../analysis/suppression-problems";
import { counted, listed } from "../../prose";
import type { ProjectFile } from "../../store/files";
import type { Project } from "../../store/project";
import type { Span } from "../../syntax/span";
import type { FixOutcome } from "../fix";
import { displayPath, displayPlace } from "../session";

/** What `check` found. Each format prints all of it. */
export interface Report {
  project: Project;
  /** The source files that were checked. */
  fileCount: number;
  /** Those to show. */
  findings: Finding[];
  /** Those below the lowest severity that is shown. */
  tooMild: Finding[];
  /** False for an info that nothing asked for. */
  isAskedFor: (finding: Finding) => boolean;
  heldBack: HeldBack[];
  suppressions: SuppressionProblem[];
  /** Present where there is one: how many findings it lists, and how many of its entries match none. */
  baseline?: { known: number; stale: number };
  /** Also files that were only partly understood. */
  skipped: Skipped[];
  /** Present after `--fix`. */
  fixing?: FixOutcome;
}

export interface Skipped {
  path: string;
  reason: string;
  /** Where the fault is, counted from 1. */
  line?: number;
}

export function skippedFor({ file, message, span }: Problem): Skipped {
  return { path: file.path, reason: message, line: span && rangeOf(file, span).line };
}

/** `pom.xml:12: malformed XML` */
export function describeSkipped({ path, reason, line }: Skipped): string {
  return `${displayPath(path)}${line === undefined ? "" : `:${line}`}: ${reason}`;
}

/** Something about the run that is no finding. The message names the place too. */
export interface Remark {
  topic: "skipped" | "suppression" | "held back";
  message: string;
  path?: string;
  line?: number;
}

export function remarksOn({ skipped, suppressions, heldBack }: Report): Remark[] {
  return [
    ...skipped.map((each): Remark => ({ ...each, topic: "skipped", message: `skipped ${describeSkipped(each)}` })),
    ...suppressions.map(({ file, span, message }): Remark => ({
      topic: "suppression",
      message: `${displayPlace(file, span)}: ${message}`,
      path: file.path,
      line: rangeOf(file, span).line,
    })),
    ...describeHeldBack(heldBack).map((message): Remark => ({ topic: "held back", message })),
  ];
}

const MAX_CAUSES_SHOWN = 3;

function describeHeldBack(heldBack: readonly HeldBack[]): string[] {
  const release = releaseOf(heldBack);
  if (!release) return [];
  const count = heldBack.reduce((sum, each) => sum + each.count, 0);
  const rules = listed([...new Set(heldBack.map(({ rule }) => rule))]);
  const causes = listed([...new Set(heldBack.flatMap(causesOf))], MAX_CAUSES_SHOWN);
  return [
    `${counted(count, "finding")} held back (${rules}), as the build is not known in full: ${causes}. ` +
      `If that hides no compiler plugin, flag or library, put { "build": { "understood": true } } in ` +
      `${displayPath(release.path)} to see ${count === 1 ? "it" : "them"}.`,
  ];
}

export function causesOf({ causes }: HeldBack): string[] {
  return causes.map(({ value }) => value);
}

/** For a run that fixes. */
export function infosLeftAlone({ findings, isAskedFor }: Report): string | undefined {
  const count = findings.filter((finding) => !isAskedFor(finding)).length;
  return count > 0 ? `${counted(count, "info")} left alone; --rule or --min-severity info includes infos` : undefined;
}

/** Lines and columns count from 1, columns in UTF-16 units. The end is the first position after the range. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export function rangeOf({ lines }: ProjectFile, span: Span): Range {
  const [start, end] = [lines.positionAt(span.start), lines.positionAt(span.end)];
  return { line: start.line + 1, column: start.column + 1, endLine: end.line + 1, endColumn: end.column + 1 };
}

export function relatedOf(finding: Finding): { file: ProjectFile; span: Span; message: string }[] {
  return finding.related.flatMap(({ path, span, message }) => {
    const file = finding.file.project.file(path);
    return file ? { file, span, message } : [];
  });
}
