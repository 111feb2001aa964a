import { listed } from "../../prose";
import { displayPath } from "../session";
import { causesOf, rangeOf, relatedOf, type Report, type Skipped } from "./report";

/** Scripts rely on these keys: add to them, but never rename or drop one. */
export function jsonReport({ fileCount, findings, skipped, heldBack, suppressions, baseline, fixing }: Report): object {
  return {
    files: fileCount,
    findings: findings.map((finding) => ({
      rule: finding.rule,
      severity: finding.severity,
      file: displayPath(finding.file.path),
      ...rangeOf(finding.file, finding.span),
      message: finding.message,
      related: relatedOf(finding).map(({ file, span, message }) => ({
        file: displayPath(file.path),
        ...rangeOf(file, span),
        message,
      })),
      fixes: finding.fixes().map(({ title, safe, mayChange }) => ({ title, safe, mayChange })),
      withheld: finding.withheld().map(({ title, reason }) => ({ title, reason })),
    })),
    skipped: skipped.map(withFile),
    heldBack: heldBack.map((each) => ({
      rule: each.rule,
      module: each.module === undefined ? null : displayPath(each.module),
      cause: listed(causesOf(each)),
      count: each.count,
    })),
    suppressions: suppressions.map(({ kind, rule, file, span, message }) => ({
      kind,
      rule,
      file: displayPath(file.path),
      ...rangeOf(file, span),
      message,
    })),
    baseline,
    fixed: fixing?.applied.map(({ rule, path, title }) => ({ rule, file: displayPath(path), title })),
    notFixed: fixing?.declined.map(withFile),
  };
}

export function withFile({ path, reason, line }: Skipped): object {
  return { file: displayPath(path), reason, line };
}
