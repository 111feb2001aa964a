/** The workflow commands that GitHub Actions turns into annotations. */
import type { Finding } from "../../analysis/check";
import { printableLines } from "../../views/printable";
import { displayPath, displayPlace } from "../session";
import { rangeOf, relatedOf, remarksOn, type Remark, type Report } from "./report";

const COMMANDS = { error: "error", warning: "warning", info: "notice" };

export function githubReport(report: Report): string {
  return [...report.findings.map(annotationOf), ...remarksOn(report).map(noticeOf)].join("");
}

function noticeOf({ topic, message, path, line }: Remark): string {
  const place = { ...(path === undefined ? {} : { file: displayPath(path) }), ...(line === undefined ? {} : { line }) };
  return command("notice", { ...place, title: `ktlens: ${topic}` }, message);
}

function annotationOf(finding: Finding): string {
  const { file, span, rule, severity } = finding;
  const { line, column, endLine, endColumn } = rangeOf(file, span);
  // GitHub takes columns only within one line.
  const columns = line === endLine ? { col: column, endColumn } : undefined;
  const message = [
    // The job's log shows the message alone, so it repeats the place.
    `${displayPlace(file, span)}: ${finding.message}`,
    ...relatedOf(finding).map((each) => `See ${displayPlace(each.file, each.span)}: ${each.message}`),
    ...finding.fixes().map(({ title }) => `Fix: ${title}`),
  ];
  const properties = { file: displayPath(file.path), line, endLine, ...columns, title: `ktlens: ${rule}` };
  return command(COMMANDS[severity], properties, message.join("\n"));
}

function command(name: string, properties: Record<string, string | number>, message: string): string {
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${escape(String(value), /[%\n:,]/g)}`);
  return `::${name} ${pairs.join(",")}::${escape(message, /[%\n]/g)}\n`;
}

function escape(text: string, special: RegExp): string {
  return printableLines(text).replace(special, encodeURIComponent);
}
