/** Runs the rules over what a command named. */
import { checkFiles, type CheckOptions, type Finding } from "../analysis/check";
import { readBaseline, type BaselineEntry } from "../config/baseline-file";
import { settingsFor } from "../config/settings";
import { childOf, upwardsFrom } from "../host/paths";
import { RULES } from "../rules";
import type { ProjectFile } from "../store/files";
import { byPath } from "../store/project";
import { skippedFor, type Skipped } from "./formats/report";
import type { Session } from "./session";

export interface Survey {
  /** Without those that were skipped. */
  checked: ProjectFile[];
  findings: Finding[];
  skipped: Skipped[];
}

export function survey(session: Session, options: CheckOptions): Survey {
  const { progress } = session;
  const checkable = session.checkable();
  const files = [...checkable, ...session.resources()];
  const { findings, problems } = checkFiles(files, options, (done) => progress.update("Checking", done, files.length));
  progress.clear();
  session.rejectFailedParser();
  const skipped = [...session.skipped(), ...problems.map(skippedFor)].sort(byPath);
  return { checked: checkable.filter(({ failure }) => failure === undefined), findings, skipped };
}

/** The entries that this run can speak for: their file was looked at in full or is gone, and their rule ran. */
export function surveyedEntriesOf(
  baseline: ProjectFile,
  session: Session,
  { skipped }: Survey,
  { rules }: CheckOptions = {},
): BaselineEntry[] {
  const unseen = new Set(skipped.map(({ path }) => path));
  const ran = new Set(RULES.map(({ id }) => id).filter((id) => rules?.has(id) ?? true));
  return readBaseline(baseline).entries.filter(({ file, rule }) => {
    const path = childOf(baseline.folder, file);
    if (!session.covers(path) || [...upwardsFrom(path)].some((each) => unseen.has(each))) return false;
    return ran.has(rule) && settingsFor(session.project, path).rules[rule] !== "off";
  });
}
