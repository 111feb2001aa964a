import { checkFiles, type CheckOptions } from "../analysis/check";
import type { FixOptions } from "../analysis/fix-all";
import type { RewriteRefusal } from "../host/write-file";
import { counted } from "../prose";
import type { Severity } from "../rules/rule";
import { stopTracking } from "../store/memo";
import { byPath } from "../store/project";
import type { Parser } from "../syntax/parser";
import { planFixes, writeFixes } from "./fix";
import { githubReport } from "./formats/github";
import { jsonReport } from "./formats/json";
import { describeSkipped, skippedFor, type Report } from "./formats/report";
import { sarifReport } from "./formats/sarif";
import { textReport } from "./formats/text";
import { ruleNamed } from "./rule-ids";
import { displayPath, Session, type BuildFlags } from "./session";
import { EXIT, note, print, printJson, styleOf, UsageError } from "./terminal";

export interface CheckFlags extends BuildFlags {
  format: keyof typeof PRINTERS;
  failOn: Severity | "never";
  rule?: string[];
  fix?: boolean;
  diff?: boolean;
  unsafeFixes?: boolean;
}

const PRINTERS = {
  text: (report: Report) => print(textReport(report, styleOf(process.stdout))),
  json: (report: Report) => printJson(jsonReport(report)),
  sarif: (report: Report) => printJson(sarifReport(report)),
  github: (report: Report) => print(githubReport(report)),
};

const RANKS = { info: 0, warning: 1, error: 2, never: 3 };

/** Returns the exit status. */
export async function check(paths: string[], flags: CheckFlags, parser: Parser): Promise<number> {
  if (flags.diff && flags.format !== "text") {
    throw new UsageError(`--diff prints a patch, so it cannot be used with --format ${flags.format}`);
  }
  const options = { rules: flags.rule && new Set(flags.rule.map((id) => ruleNamed(id).id)), unsafe: flags.unsafeFixes };
  const session = await Session.open(paths, flags, parser);
  if (flags.unsafeFixes && !flags.fix && !flags.diff) note("--unsafe-fixes does nothing without --fix or --diff");

  const sourcePaths = session.sources().map(({ path }) => path);
  const fixing = flags.fix && !flags.diff ? writeFixes(session.project, sourcePaths, options) : undefined;
  noteDeclined(fixing?.declined ?? []);

  if (!flags.diff) stopTracking();
  const report = { ...reportOn(session, options), fixing };
  const fails = report.findings.some(({ severity }) => RANKS[severity] >= RANKS[flags.failOn]);
  if (flags.diff) await printPatch(report, sourcePaths, options);
  else PRINTERS[flags.format](report);
  return fails ? EXIT.findings : EXIT.clean;
}

async function printPatch({ project, findings, skipped }: Report, paths: string[], options: FixOptions): Promise<void> {
  for (const each of skipped) note(`skipped ${describeSkipped(each)}`);
  const declined: RewriteRefusal[] = [];
  const { files, applied } = planFixes(project, paths, options, declined);
  noteDeclined(declined);
  print((await import("./formats/patch")).patchOf(files, process.stdout));
  const fixable = `${counted(applied.length, "fix", "fixes")} in ${counted(files.length, "file")}`;
  note(
    `${counted(findings.length, "finding")}; --fix${options.unsafe ? " --unsafe-fixes" : ""} would apply ${fixable}`,
  );
}

function noteDeclined(declined: readonly RewriteRefusal[]): void {
  for (const { path, reason } of declined) note(`did not fix ${displayPath(path)}: ${reason}`);
}

function reportOn(session: Session, options: CheckOptions): Report {
  const { project, progress } = session;
  const sources = session.sources();
  const files = [...sources, ...session.resources()];
  const { findings, problems } = checkFiles(files, options, (done) => progress.update("Checking", done, files.length));
  progress.clear();
  const skipped = [...session.skipped(), ...problems.map(skippedFor)].sort(byPath);
  return { project, fileCount: sources.length, findings, skipped };
}
