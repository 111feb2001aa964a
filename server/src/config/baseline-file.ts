/** The format of `.ktlens-baseline.json`. docs/baseline.md describes it. */
import { BASELINE_FILE_NAME, type ProjectFile } from "../store/files";
import { memoizeByFolder, parentFolder } from "../store/folder-memo";
import { memoize } from "../store/memo";
import type { FormatProblem } from "./formats/format-problem";

const VERSION = 1;

/** In the order in which they are written and sorted. */
const KEYS = ["file", "rule", "in", "code", "severity"] as const;

/** `file` is relative to the baseline, `in` names the declarations around the finding, and `code` is what it marks. */
export type BaselineEntry = Record<(typeof KEYS)[number], string>;

/** The nearest one in the folder or above it. */
export const baselineFileIn = memoizeByFolder((project, folder): ProjectFile | undefined => {
  const parent = parentFolder(folder);
  const own = project.file(`${folder.replace(/\/$/, "")}/${BASELINE_FILE_NAME}`);
  return own ?? (parent === undefined ? undefined : baselineFileIn(project, parent));
});

/** A file with a problem has no entries, and so hides nothing. */
export const readBaseline = memoize(({ text }: ProjectFile): { entries: BaselineEntry[]; problem?: FormatProblem } => {
  const refuse = (message: string) => ({ entries: [], problem: { message } });
  if (/^(<{7}|>{7}) /m.test(text)) return refuse("it holds conflict markers; keep the lines of both sides");
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (error) {
    return refuse(`malformed JSON: ${error instanceof Error ? error.message : String(error)}`);
  }
  const { version, findings } = (content ?? {}) as { version?: unknown; findings?: unknown };
  if (typeof version === "number" && version > VERSION) {
    return refuse(`its format version is ${version}, and this KtLens reads version ${VERSION}; update KtLens`);
  }
  if (version !== VERSION || !Array.isArray(findings)) return refuse('it needs "version": 1 and a list of "findings"');
  if (findings.every(isEntry)) return { entries: findings };
  return refuse(`finding ${findings.findIndex((each) => !isEntry(each)) + 1} lacks one of ${KEYS.join(", ")}`);
});

function isEntry(value: unknown): value is BaselineEntry {
  return KEYS.every((key) => typeof (value as Partial<BaselineEntry> | null)?.[key] === "string");
}

/** One line for each entry and no totals, so that two branches conflict only where they change neighbouring lines. */
export function baselineText(entries: readonly BaselineEntry[]): string {
  const lineOf = (entry: BaselineEntry) => KEYS.map((key) => `"${key}": ${JSON.stringify(entry[key])}`).join(", ");
  const lines = entries.map((entry) => `\n    { ${lineOf(entry)} }`).sort();
  return `{\n  "version": ${VERSION},\n  "findings": [${lines.join(",")}\n  ]\n}\n`;
}
