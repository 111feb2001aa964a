/** SARIF 2.1.0, for code-scanning services. */
import { pathToFileURL } from "node:url";
import { version } from "../../../../package.json";
import type { Finding } from "../../analysis/check";
import { groupByFile } from "../../fixes/edits/edit";
import type { Fix } from "../../fixes/fix";
import { rulePage } from "../../host/rule-pages";
import { RULES } from "../../rules";
import type { Rule } from "../../rules/rule";
import type { ProjectFile } from "../../store/files";
import type { Project } from "../../store/project";
import type { Span } from "../../syntax/span";
import { displayPath } from "../session";
import { rangeOf, relatedOf, remarksOn, type Report } from "./report";

const LEVELS = { error: "error", warning: "warning", info: "note" };
const BASE = "%SRCROOT%";

/** A service shows a page by itself, far from the rest of the manual. */
const RELATIVE_LINK = /\[([^\]]+)\]\((?!https?:)[^)\s]+\)/g;

export function sarifReport(report: Report): object {
  const { findings } = report;
  const rules = RULES.filter(({ id }) => findings.some((finding) => finding.rule === id));
  const notifications = remarksOn(report).map(({ path, message, line }) => ({
    level: "warning",
    message: messageOf(message),
    locations: path && [
      { physicalLocation: { artifactLocation: artifactOf(path), region: line && { startLine: line } } },
    ],
  }));
  const run = {
    tool: { driver: { name: "KtLens", version, rules: rules.map(descriptorOf) } },
    originalUriBaseIds: { [BASE]: { uri: pathToFileURL("./").href } },
    columnKind: "utf16CodeUnits",
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    results: findings.map((finding) => resultOf(finding, rules)),
  };
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}

function descriptorOf({ id, summary }: Rule): object {
  const text = { text: summary };
  return {
    id,
    shortDescription: text,
    fullDescription: text,
    help: { ...text, markdown: rulePage(id).replace(RELATIVE_LINK, "$1") },
  };
}

function resultOf(finding: Finding, rules: readonly Rule[]): object {
  return {
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
    level: LEVELS[finding.severity],
    message: messageOf(finding.message),
    locations: [locationOf(finding.file, finding.span)],
    relatedLocations: relatedOf(finding).map(({ file, span, message }, id) => ({
      id,
      ...locationOf(file, span),
      message: messageOf(message),
    })),
    fixes: finding.fixes().map((fix) => fixOf(fix, finding.file.project)),
  };
}

function fixOf({ title, safe, edits }: Fix, project: Project): object {
  const artifactChanges = [...groupByFile(edits)].flatMap(([path, group]) => {
    const file = project.file(path);
    if (!file) return [];
    const replacements = group.map(({ span, text }) => ({
      deletedRegion: regionOf(file, span),
      insertedContent: { text },
    }));
    return { artifactLocation: artifactOf(path), replacements };
  });
  return { description: messageOf(title), artifactChanges, properties: { safe } };
}

/** In a SARIF message, `[text](target)` is a link. */
function messageOf(text: string): object {
  return { text: text.replace(/\[([^\]]*)\](?=\()/g, "\\[$1\\]") };
}

function locationOf(file: ProjectFile, span: Span): object {
  return { physicalLocation: { artifactLocation: artifactOf(file.path), region: regionOf(file, span) } };
}

function artifactOf(path: string): object {
  return { uri: displayPath(path).split("/").map(encodeURIComponent).join("/"), uriBaseId: BASE };
}

function regionOf(file: ProjectFile, span: Span): object {
  const { line, column, endLine, endColumn } = rangeOf(file, span);
  return { startLine: line, startColumn: column, endLine, endColumn };
}
