/** Findings and problems in the protocol's terms. */
import { posix } from "node:path";
import { DiagnosticSeverity, type Diagnostic, type Position, type Range } from "vscode-languageserver/node";
import { problemsIn, type Finding, type Problem } from "../../analysis/check";
import { unknownSuppressionsIn } from "../../analysis/suppression-problems";
import type { Severity } from "../../rules/rule";
import { SourceFile, type ProjectFile } from "../../store/files";
import type { Span } from "../../syntax/span";
import type { ClientSupport } from "../capabilities";
import type { Place, Projects } from "../projects";
import { findingsIn } from "./shown";

const SOURCE = "ktlens";

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

const FILE_START: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

export function rangeOf(file: ProjectFile, span: Span): Range {
  const positionAt = (offset: number) => {
    const { line, column } = file.lines.positionAt(offset);
    return { line, character: column };
  };
  return { start: positionAt(span.start), end: positionAt(span.end) };
}

export function spanOf(file: ProjectFile, { start, end }: Range): Span {
  const offsetAt = ({ line, character }: Position) => file.lines.offsetAt({ line, column: character });
  return { start: offsetAt(start), end: offsetAt(end) };
}

export function diagnosticsAt({ workspace, path }: Place, projects: Projects, support: ClientSupport): Diagnostic[] {
  const file = workspace.project.file(path);
  if (!file) return [workspace.skipReason(path) ?? []].flat().map(skipDiagnostic);
  return [
    ...findingsIn(file).shown.map((finding) => findingDiagnostic(finding, projects, support)),
    ...problemsIn(file).map(problemDiagnostic),
    ...unknownSuppressionsIn(file).map(({ span, message }) => ({
      range: rangeOf(file, span),
      severity: DiagnosticSeverity.Warning,
      source: SOURCE,
      message,
    })),
  ];
}

export function findingDiagnostic(finding: Finding, projects: Projects, support: ClientSupport): Diagnostic {
  const { file, message } = finding;
  const range = rangeOf(file, finding.span);
  const severity = finding.isHint ? DiagnosticSeverity.Hint : SEVERITIES[finding.severity];
  const diagnostic = { range, severity, source: SOURCE, code: finding.rule, message };
  const related = finding.related.flatMap(({ path, span, message }) => {
    const other = file.project.file(path);
    return other ? [{ path, range: rangeOf(other, span), message }] : [];
  });
  if (related.length === 0) return diagnostic;
  if (support.relatedInformation) {
    const relatedInformation = related.map(({ path, range, message }) => ({
      location: { uri: projects.uriOf(file.project, path), range },
      message,
    }));
    return { ...diagnostic, relatedInformation };
  }
  const lines = related.map((each) => `${posix.basename(each.path)}:${each.range.start.line + 1}: ${each.message}`);
  return { ...diagnostic, message: [message, ...lines].join("\n") };
}

function problemDiagnostic({ file, span, message }: Problem): Diagnostic {
  if (file.failure !== undefined) return skipDiagnostic(message);
  // Half-typed code is "partly understood" all the time, and is no news to the one who types it.
  const severity = file instanceof SourceFile ? DiagnosticSeverity.Hint : DiagnosticSeverity.Warning;
  return { range: span ? rangeOf(file, span) : FILE_START, severity, source: SOURCE, message };
}

function skipDiagnostic(reason: string): Diagnostic {
  const message = `KtLens could not check all of this file: ${reason}`;
  return { range: FILE_START, severity: DiagnosticSeverity.Information, source: SOURCE, message };
}
