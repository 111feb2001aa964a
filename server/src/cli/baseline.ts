/** `ktlens baseline`. It touches only the entries that the run can speak for, so a run on one folder keeps the rest. */
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { entryFor, sortByBaseline } from "../analysis/baseline";
import { baselineFileIn, baselineText, readBaseline, type BaselineEntry } from "../config/baseline-file";
import { describeError, realPathOf, typeOfPath } from "../host/disk";
import { childOf, isWithin, parentOf, toNativePath, upwardsFrom } from "../host/paths";
import { enclosingFolders } from "../host/project-root";
import { counted } from "../prose";
import { BASELINE_FILE_NAME } from "../store/files";
import { stopTracking } from "../store/memo";
import type { Parser } from "../syntax/parser";
import { printable } from "../views/printable";
import { describeSkipped } from "./formats/report";
import { displayPath, Session, workingFolder, type BuildFlags } from "./session";
import { survey, surveyedEntriesOf } from "./survey";
import { note, print, UsageError } from "./terminal";

export interface BaselineFlags extends BuildFlags {
  prune?: boolean;
}

export async function baseline(paths: string[], flags: BaselineFlags, parser: Parser): Promise<void> {
  const session = await Session.open(paths, flags, parser);
  const existing = session.baselines();
  if (flags.prune && existing.length === 0) throw new UsageError(`there is no ${BASELINE_FILE_NAME} to prune`);
  stopTracking();
  const surveyed = survey(session, {});
  for (const each of surveyed.skipped) note(`skipped ${describeSkipped(each)}`);
  const { fresh, used } = sortByBaseline(surveyed.findings);

  const changes = new Map<string, { entries: BaselineEntry[]; added: number; removed: number }>();
  for (const file of existing) {
    const stale = new Set(surveyedEntriesOf(file, session, surveyed).filter((entry) => !used.has(entry)));
    const entries = readBaseline(file).entries.filter((entry) => !stale.has(entry));
    changes.set(file.folder, { entries, added: 0, removed: stale.size });
  }
  const changeIn = (folder: string) => {
    const change = changes.get(folder) ?? { entries: [], added: 0, removed: 0 };
    changes.set(folder, change);
    return change;
  };
  const home = homeFor(session.paths);
  if (existing.length === 0) changeIn(home);
  for (const finding of flags.prune ? [] : fresh) {
    const folder = baselineFileIn(session.project, finding.file.folder)?.folder ?? home;
    changeIn(folder).entries.push(entryFor(finding, folder));
    changeIn(folder).added++;
  }

  for (const [folder, { entries, added, removed }] of changes) {
    const path = childOf(folder, BASELINE_FILE_NAME);
    if (added + removed > 0 || !session.project.file(path)) write(path, baselineText(entries));
    const total = counted(entries.length, "finding");
    print(`${printable(displayPath(path))} lists ${total}: ${added} added, ${removed} removed.\n`);
  }
}

/** The working folder, where a later run would look for it there. Else the folder that holds all the paths. */
function homeFor(paths: readonly string[]): string {
  const folders = paths.map((path) => (typeOfPath(path) === "folder" ? path : (parentOf(path) ?? path)));
  const [first = workingFolder()] = folders;
  const shared = [...upwardsFrom(first)].find((each) => folders.every((folder) => isWithin(folder, each))) ?? first;
  return enclosingFolders(shared).folders.includes(workingFolder()) ? workingFolder() : shared;
}

/** By renaming, so that an editor never reads half of it. */
function write(path: string, text: string): void {
  const target = toNativePath(realPathOf(path));
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, text);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw new UsageError(`cannot write ${displayPath(path)}: ${describeError(error)}`);
  }
}
