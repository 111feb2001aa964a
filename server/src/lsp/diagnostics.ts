/** Findings and problems in the protocol's terms. */
import { posix } from "node:path";
import { DiagnosticSeverity, type Diagnostic, type Range } from "vscode-languageserver/node";
import type { Finding, Problem } from "../analysis/check";
import type { Severity } from "../rules/rule";
import { SourceFile, type ProjectFile } from "../store/files";
import type { Span } from "../syntax/span";
import type { ClientSupport } from "./capabilities";
import type { Projects } from "./projects";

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

export function findingDiagnostic(finding: Finding, projects: Projects, support: ClientSupport): Diagnostic {
  const { file, message } = finding;
  const range = rangeOf(file, finding.span);
  const diagnostic = { range, severity: SEVERITIES[finding.severity], source: SOURCE, code: finding.rule, message };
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

export function problemDiagnostic({ file, span, message }: Problem): Diagnostic {
  if (file.failure !== undefined) return skipDiagnostic(message);
  // Half-typed code is "partly understood" all the time, and is no news to the one who types it.
  const severity = file instanceof SourceFile ? DiagnosticSeverity.Hint : DiagnosticSeverity.Warning;
  return { range: span ? rangeOf(file, span) : FILE_START, severity, source: SOURCE, message };
}

export function skipDiagnostic(reason: string): Diagnostic {
  const message = `KtLens could not check all of this file: ${reason}`;
  return { range: FILE_START, severity: DiagnosticSeverity.Information, source: SOURCE, message };
}
