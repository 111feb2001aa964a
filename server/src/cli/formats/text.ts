import type { Finding } from "../../analysis/check";
import type { Fix } from "../../fixes/fix";
import { counted } from "../../prose";
import type { Severity } from "../../rules/rule";
import { printable } from "../../views/printable";
import { excerpt, paragraph } from "../layout";
import { displayPlace } from "../session";
import type { Style } from "../terminal";
import { infosLeftAlone, relatedOf, remarksOn, type Remark, type Report } from "./report";

const TINTS = { error: "red", warning: "yellow", info: "blue" } as const;

/** More would bury the warnings. */
const MAX_INFOS_LISTED = 10;

export function textReport(report: Report, style: Style): string {
  const unasked = report.findings.filter((finding) => !report.isAskedFor(finding));
  const folded = new Set(unasked.length > MAX_INFOS_LISTED ? unasked : []);
  const listed = report.findings.filter((finding) => !folded.has(finding));
  const remarks = remarksOn(report);
  const lines = (wanted: (remark: Remark) => boolean) =>
    remarks
      .filter(wanted)
      .map(({ message }) => paragraph("", printable(message), style))
      .join("");
  const summary = [
    outcome(report, style),
    lines(({ topic }) => topic === "held back"),
    ...hintsOn(report, folded).map((hint) => `${style.colors.dim(hint)}\n`),
  ];
  return [
    ...listed.map((finding) => findingBlock(finding, style)),
    lines(({ topic }) => topic !== "held back"),
    summary.join(""),
  ]
    .filter((block) => block !== "")
    .join("\n");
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
    ...finding
      .withheld()
      .map(({ title, reason }) => paragraph("  no fix: ", printable(`${title}: ${reason}`), style, colors.dim)),
  ].join("");
}

function fixLine({ title, safe, mayChange }: Fix, style: Style): string {
  const caution = safe ? "" : ` (unsafe${mayChange ? `: ${mayChange}` : ""})`;
  return paragraph("  fix: ", title + caution, style, style.colors.green);
}

function outcome(
  { findings, tooMild, fileCount, skipped, heldBack, baseline, fixing }: Report,
  { colors }: Style,
): string {
  const files = new Set(fixing?.applied.flatMap(({ paths }) => paths));
  const applied = fixing
    ? `Applied ${counted(fixing.applied.length, "fix", "fixes")} in ${counted(files.size, "file")}.\n`
    : "";
  const skippedCount = new Set(skipped.map(({ path }) => path)).size;
  if (fileCount + skippedCount === 0) return `${applied}Found no Kotlin or Java file to check.\n`;
  const tally = tallyOf(findings, (text, severity) => colors[TINTS[severity]](text));
  const none = colors.green(baseline?.known ? "no new findings" : "no findings");
  const counts: [number, string][] = [
    [baseline?.known ?? 0, "in the baseline"],
    [tooMild.length, "below the minimum severity"],
    [heldBack.reduce((sum, { count }) => sum + count, 0), "held back"],
    [skippedCount, "skipped"],
  ];
  const rest = counts.flatMap(([count, what]) => (count > 0 ? `; ${count} ${what}` : [])).join("");
  return `${applied}Checked ${counted(fileCount, "file")}${fileCount > 0 ? `: ${tally || none}` : ""}${rest}.\n`;
}

function tallyOf(findings: readonly Finding[], paint: (text: string, severity: Severity) => string): string {
  return (Object.keys(TINTS) as Severity[])
    .flatMap((severity) => {
      const count = findings.filter((finding) => finding.severity === severity).length;
      return count > 0 ? paint(counted(count, severity), severity) : [];
    })
    .join(", ");
}

function hintsOn(report: Report, folded: ReadonlySet<Finding>): string[] {
  const { findings, baseline, fixing, isAskedFor } = report;
  const rules = [...new Set([...folded].map(({ rule }) => rule))].join(", ");
  const stale = baseline?.stale ?? 0;
  const leftAlone = fixing && infosLeftAlone(report);
  return [
    folded.size > 0 && `${counted(folded.size, "info")} (${rules}) are not listed; --min-severity info lists them.`,
    stale > 0 &&
      `The baseline has ${counted(stale, "stale entry", "stale entries")}; "ktlens baseline --prune" removes them.`,
    leftAlone && `${leftAlone}.`,
    fixHint(findings.filter(isAskedFor), fixing !== undefined),
  ].filter((hint) => typeof hint === "string");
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
