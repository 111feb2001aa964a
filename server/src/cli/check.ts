import { mayBeInBaseline, sortByBaseline } from "../analysis/baseline";
import { isSevereEnough, type CheckOptions, type Finding } from "../analysis/check";
import type { FixOptions } from "../analysis/fix-all";
import { countHeldBack, heldBackIn } from "../analysis/held-back";
import { unknownSuppressionsIn, unusedSuppressionsIn } from "../analysis/suppression-problems";
import { settingsFor } from "../config/settings";
import type { RewriteRefusal } from "../host/write-file";
import { counted } from "../prose";
import { isAtLeast, type Severity } from "../rules/rule";
import type { ProjectFile } from "../store/files";
import { stopTracking } from "../store/memo";
import { MultiMap } from "../store/multi-map";
import type { Parser } from "../syntax/parser";
import { planFixes, writeFixes } from "./fix";
import { checkstyleReport } from "./formats/checkstyle";
import { githubReport } from "./formats/github";
import { gitlabReport } from "./formats/gitlab";
import { jsonReport } from "./formats/json";
import { infosLeftAlone, remarksOn, type Report } from "./formats/report";
import { sarifReport } from "./formats/sarif";
import { textReport } from "./formats/text";
import { ruleNamed } from "./rule-ids";
import { displayPath, Session, type BuildFlags } from "./session";
import { survey, surveyedEntriesOf } from "./survey";
import { EXIT, note, print, printJson, styleOf, UsageError } from "./terminal";

export interface CheckFlags extends BuildFlags {
  format: keyof typeof PRINTERS;
  failOn?: Severity | "never";
  minSeverity?: Severity;
  rule?: string[];
  baseline: boolean;
  reportUnusedSuppressions?: boolean;
  fix?: boolean;
  diff?: boolean;
  unsafeFixes?: boolean;
}

const PRINTERS = {
  text: (report: Report) => print(textReport(report, styleOf(process.stdout))),
  json: (report: Report) => printJson(jsonReport(report)),
  sarif: (report: Report) => printJson(sarifReport(report)),
  github: (report: Report) => print(githubReport(report)),
  checkstyle: (report: Report) => print(checkstyleReport(withRemarksAside(report))),
  gitlab: (report: Report) => printJson(gitlabReport(withRemarksAside(report))),
};

/** Returns the exit status. */
export async function check(paths: string[], flags: CheckFlags, parser: Parser): Promise<number> {
  if (flags.diff && flags.format !== "text") {
    throw new UsageError(`--diff prints a patch, so it cannot be used with --format ${flags.format}`);
  }
  const rules = flags.rule && new Set(flags.rule.map((id) => ruleNamed(id).id));
  const session = await Session.open(paths, flags, parser);
  const baselines = flags.baseline ? session.baselines() : [];
  if (flags.unsafeFixes && !flags.fix && !flags.diff) note("--unsafe-fixes does nothing without --fix or --diff");

  const options: FixOptions = {
    rules,
    unsafe: flags.unsafeFixes,
    wanted: (finding) =>
      isSevereEnough(finding) && isAskedFor(finding, flags) && !(flags.baseline && mayBeInBaseline(finding)),
  };
  const checkable = session.checkable().map(({ path }) => path);
  const fixing = flags.fix && !flags.diff ? writeFixes(session.project, checkable, options) : undefined;
  noteDeclined(fixing?.declined ?? []);

  if (!flags.diff) stopTracking();
  const report = { ...reportOn(session, baselines, options, flags), fixing };
  if (flags.diff) await printPatch(report, checkable, options);
  else PRINTERS[flags.format](report);
  return fails(report, flags.failOn) ? EXIT.findings : EXIT.clean;
}

/** Infos are many and harmless, so they are fixed, or listed at length, only on request. */
function isAskedFor({ severity, file }: Finding, { rule, failOn }: CheckFlags): boolean {
  if (severity !== "info" || rule !== undefined || failOn === "info") return true;
  return settingsFor(file.project, file.path).minSeverity === "info";
}

/** What is not shown fails a run only where `--fail-on` says so in so many words. */
function fails({ findings, tooMild }: Report, failOn: CheckFlags["failOn"]): boolean {
  if (failOn === "never") return false;
  return [...findings, ...(failOn ? tooMild : [])].some(({ severity }) => isAtLeast(severity, failOn ?? "warning"));
}

function reportOn(session: Session, baselines: ProjectFile[], options: CheckOptions, flags: CheckFlags): Report {
  const surveyed = survey(session, options);
  const { checked, findings, skipped } = surveyed;
  const sorted = baselines.length > 0 ? sortByBaseline(findings) : undefined;
  const fresh = sorted?.fresh ?? findings;
  const byFile = new MultiMap<ProjectFile, Finding>();
  for (const finding of findings) byFile.add(finding.file, finding);
  const entries = baselines.flatMap((file) => surveyedEntriesOf(file, session, surveyed, options));
  return {
    project: session.project,
    fileCount: checked.length,
    findings: fresh.filter(isSevereEnough),
    tooMild: fresh.filter((finding) => !isSevereEnough(finding)),
    isAskedFor: (finding) => isAskedFor(finding, flags),
    skipped,
    heldBack: countHeldBack(checked.flatMap((file) => heldBackIn(file, [...byFile.get(file)], options))),
    suppressions: checked.flatMap((file) => [
      ...unknownSuppressionsIn(file),
      ...(flags.reportUnusedSuppressions ? unusedSuppressionsIn(file, options) : []),
    ]),
    baseline: sorted && { known: sorted.known.length, stale: entries.filter((each) => !sorted.used.has(each)).length },
  };
}

async function printPatch(report: Report, paths: string[], options: FixOptions): Promise<void> {
  const { project, findings } = withRemarksAside(report);
  const leftAlone = infosLeftAlone(report);
  const declined: RewriteRefusal[] = [];
  const { files, applied } = planFixes(project, paths, options, declined);
  noteDeclined(declined);
  print((await import("./formats/patch")).patchOf(files, process.stdout));
  const fixable = `${counted(applied.length, "fix", "fixes")} in ${counted(files.length, "file")}`;
  note(
    `${counted(findings.length, "finding")}; --fix${options.unsafe ? " --unsafe-fixes" : ""} would apply ${fixable}`,
  );
  if (leftAlone) note(leftAlone);
}

/** For an output that has room for findings only. */
function withRemarksAside(report: Report): Report {
  for (const { message } of remarksOn(report)) note(message);
  return report;
}

function noteDeclined(declined: readonly RewriteRefusal[]): void {
  for (const { path, reason } of declined) note(`did not fix ${displayPath(path)}: ${reason}`);
}
