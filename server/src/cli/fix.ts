import { fixAll, type FixOptions, type FixResult } from "../analysis/fix-all";
import { rewriteFiles, type RewriteRefusal } from "../host/write-file";
import type { Project } from "../store/project";

export interface FixOutcome {
  applied: FixResult["applied"];
  declined: RewriteRefusal[];
}

/** The fixes, and not yet their writing. It adds to `declined` the files that it will not touch. */
export function planFixes(
  project: Project,
  paths: readonly string[],
  options: FixOptions,
  declined: RewriteRefusal[],
): FixResult {
  const mayEdit = (path: string) => {
    if (declined.some((refusal) => refusal.path === path)) return false;
    // It may hold conflict markers, or a use that the fix would break.
    if (!project.source(path)?.syntax.gaps.length) return true;
    declined.push({ path, reason: "it is only partly understood" });
    return false;
  };
  return fixAll(project, paths, { ...options, mayEdit });
}

/** Leaves the project equal to the disk. A file that cannot be written costs only the fixes that need it. */
export function writeFixes(project: Project, paths: readonly string[], options: FixOptions): FixOutcome {
  const outcome: FixOutcome = { applied: [], declined: [] };
  for (let declinedBefore = -1; declinedBefore < outcome.declined.length;) {
    declinedBefore = outcome.declined.length;
    for (const { files, applied } of independentParts(planFixes(project, paths, options, outcome.declined))) {
      const refusal = rewriteFiles(files);
      if (refusal) {
        outcome.declined.push(refusal);
        continue;
      }
      for (const { path, after } of files) project.setFile(path, after);
      outcome.applied.push(...applied);
    }
  }
  return outcome;
}

/** Files that one fix edits together, directly or through other fixes, stay in one part. */
function independentParts({ files, applied }: FixResult): Set<FixResult> {
  const parts = new Map(files.map((file): [string, FixResult] => [file.path, { files: [file], applied: [] }]));
  for (const fix of applied) {
    const joined = [...new Set(fix.paths.flatMap((path) => parts.get(path) ?? []))];
    const part = {
      files: joined.flatMap((each) => each.files),
      applied: [...joined.flatMap((each) => each.applied), fix],
    };
    for (const { path } of part.files) parts.set(path, part);
  }
  return new Set(parts.values());
}
