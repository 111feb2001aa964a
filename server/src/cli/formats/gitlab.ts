/** GitLab's Code Quality report. */
import { createHash } from "node:crypto";
import { anchorOf } from "../../analysis/baseline";
import { displayPath } from "../session";
import { rangeOf, type Report } from "./report";

const SEVERITIES = { error: "critical", warning: "major", info: "info" };

/** GitLab tells a merge request's new findings by their fingerprints, so those rest on no line number or message. */
export function gitlabReport({ findings }: Report): object[] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const { file, span, rule, message, severity } = finding;
    const path = displayPath(file.path);
    const identity = JSON.stringify([path, rule, anchorOf(finding)]);
    const twins = seen.get(identity) ?? 0;
    seen.set(identity, twins + 1);
    const { line, endLine } = rangeOf(file, span);
    return {
      description: message,
      check_name: rule,
      fingerprint: createHash("sha256").update(`${identity} ${twins}`).digest("hex"),
      severity: SEVERITIES[severity],
      location: { path, lines: { begin: line, end: endLine } },
    };
  });
}
