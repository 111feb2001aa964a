/** Tells the findings that a baseline lists from new ones. No line number or message takes part. */
import { baselineFileIn, readBaseline, type BaselineEntry } from "../config/baseline-file";
import { settingsFor } from "../config/settings";
import { SourceFile, type ProjectFile } from "../store/files";
import { memoize } from "../store/memo";
import { MultiMap } from "../store/multi-map";
import { symbolsAround } from "../store/symbols";
import type { Finding } from "./check";

/** A marked annotation or call can run to many lines, and its start tells it from its neighbours. */
const MAX_CODE_LENGTH = 80;

export interface Sorted {
  fresh: Finding[];
  known: Finding[];
  /** The entries that the known findings took. */
  used: Set<BaselineEntry>;
}

/** Give it all of a file's findings, as each entry answers for one finding only. */
export function sortByBaseline(findings: readonly Finding[]): Sorted {
  const sorted: Sorted = { fresh: [], known: [], used: new Set() };
  for (const finding of findings) {
    const entry = entriesFor(finding).find((each) => !sorted.used.has(each));
    if (entry) sorted.used.add(entry);
    (entry ? sorted.known : sorted.fresh).push(finding);
  }
  return sorted;
}

/** Also true of a new finding that looks just like a known one beside it. */
export function mayBeInBaseline(finding: Finding): boolean {
  return entriesFor(finding).length > 0;
}

export function entryFor(finding: Finding, baselineFolder: string): BaselineEntry {
  const { file, rule, severity } = finding;
  return { file: file.path.slice(baselineFolder.length).replace(/^\//, ""), rule, ...anchorOf(finding), severity };
}

/** What stays the same when the lines around a finding change, or a formatter runs. */
export function anchorOf({ file, span }: Finding): Pick<BaselineEntry, "in" | "code"> {
  const around = file instanceof SourceFile ? symbolsAround(file, span) : [];
  const code = file.slice(span).replace(/\s+/g, "").replaceAll(",)", ")");
  return { in: around.map(({ name }) => name).join("."), code: code.slice(0, MAX_CODE_LENGTH) };
}

function entriesFor(finding: Finding): BaselineEntry[] {
  const { file, rule, severity } = finding;
  const baseline = baselineFileIn(file.project, file.folder);
  if (!baseline) return [];
  // What was harmless and now fails is news, unless a setting raised it.
  const mayHaveBeenInfo = severity === "info" || settingsFor(file.project, file.path).rules[rule] !== undefined;
  return [...entriesByKey(baseline).get(keyOf(entryFor(finding, baseline.folder)))].filter(
    (entry) => mayHaveBeenInfo || entry.severity !== "info",
  );
}

const entriesByKey = memoize((baseline: ProjectFile) => {
  const entries = new MultiMap<string, BaselineEntry>();
  for (const entry of readBaseline(baseline).entries) entries.add(keyOf(entry), entry);
  return entries;
});

function keyOf(entry: BaselineEntry): string {
  return JSON.stringify([entry.file, entry.rule, entry.in, entry.code]);
}
