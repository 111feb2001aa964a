import type { Finding } from "../../analysis/check";
import type { Fix } from "../../fixes/fix";
import { counted } from "../../prose";
import type { Severity } from "../../rules/rule";
import { printable } from "../../views/printable";
import { excerpt, paragraph } from "../layout";
import { displayPlace } from "../session";
import type { Style } from "../terminal";
import { describeSkipped, relatedOf, type Report, type Skipped } from "./report";

const TINTS = { error: "red", warning: "yellow", info: "blue" } as const;

export function textReport(report: Report, style: Style): string {
  const skipped = report.skipped.map((each) => skippedLine(each, style)).join("");
  const blocks = [...report.findings.map((finding) => findingBlock(finding, style)), skipped, summary(report, style)];
  return blocks.filter((block) => block !== "").join("\n");
}

export function findingBlock(finding: Finding, style: Style): string {
  const { colors } = style;
  const { file, span, severity, rule } = finding;
  const paint = (text: string) => colors.bold(colors[TINTS[severity]](text));
  return [
    `${colors.bold(printable(displayPlace(file, span)))}: ${paint(severity)} ${colors.bold(rule)}\n`,
    excerpt(file, span, style, paint),
    paragraph("  ", finding.message, style),
    ...relatedOf(finding).map((each) =>
      paragraph("  see: ", printable(`${displayPlace(each.file, each.span)}: ${each.message}`), style, colors.dim),
    ),
    ...finding.fixes().map((fix) => fixLine(fix, style)),
  ].join("");
}

function fixLine({ title, safe }: Fix, style: Style): string {
  return paragraph("  fix: ", safe ? title : `${title} (unsafe)`, style, style.colors.green);
}

function skippedLine(skipped: Skipped, style: Style): string {
  return paragraph("skipped ", printable(describeSkipped(skipped)), style, style.colors.yellow);
}

function summary({ findings, fileCount, skipped, fixing }: Report, { colors }: Style): string {
  const lines: string[] = [];
  if (fixing) {
    const files = new Set(fixing.applied.flatMap(({ paths }) => paths));
    lines.push(`Applied ${counted(fixing.applied.length, "fix", "fixes")} in ${counted(files.size, "file")}.`);
  }
  const tally = (Object.keys(TINTS) as Severity[]).flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? colors[TINTS[severity]](counted(count, severity)) : [];
  });
  const checked = fileCount > 0 ? `Checked ${counted(fileCount, "file")}` : "Found no Kotlin or Java file to check";
  const outcome = fileCount > 0 ? `: ${tally.join(", ") || colors.green("no findings")}` : "";
  const skippedCount = new Set(skipped.map(({ path }) => path)).size;
  lines.push(`${checked}${outcome}${skippedCount > 0 ? `; ${skippedCount} skipped` : ""}.`);
  const hint = fixHint(findings, fixing !== undefined);
  return [...lines, ...(hint ? [colors.dim(hint)] : [])].map((line) => `${line}\n`).join("");
}

function fixHint(findings: readonly Finding[], hasFixed: boolean): string | undefined {
  const offers = findings.map((finding) => finding.fixes()).filter((fixes) => fixes.length > 0);
  const unsafe = offers.filter((fixes) => !fixes.some(({ safe }) => safe)).length;
  const safe = hasFixed ? 0 : offers.length - unsafe;
  const ways = [
    ...(safe > 0 ? [`${safe} with --fix`] : []),
    ...(unsafe > 0 ? [`${unsafe}${safe > 0 ? " more" : ""} with --fix --unsafe-fixes`] : []),
  ];
  return ways.length > 0 ? `Fixable: ${ways.join(", ")}. --diff shows the changes first.` : undefined;
}
