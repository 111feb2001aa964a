import type { Finding, Problem } from "../../analysis/check";
import type { ProjectFile } from "../../store/files";
import type { Project } from "../../store/project";
import type { Span } from "../../syntax/span";
import type { FixOutcome } from "../fix";
import { displayPath } from "../session";

/** What `check` found. Each format prints all of it. */
export interface Report {
  project: Project;
  /** The Kotlin and Java files that were checked. */
  fileCount: number;
  findings: Finding[];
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
