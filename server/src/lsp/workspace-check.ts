import { setImmediate as nextTurn } from "node:timers/promises";
import type { CancellationToken, WorkDoneProgressReporter } from "vscode-languageserver/node";
import { checkFiles, type Finding } from "../analysis/check";
import { counted } from "../prose";
import { MultiMap } from "../store/multi-map";
import { reportingTo } from "./progress";
import type { WorkspaceSummary } from "./protocol";
import type { Session } from "./session";
import { uriOf } from "./uris";

/** Few enough that typing goes on undisturbed between two slices. */
const FILES_PER_SLICE = 50;

/** Checks closed files too, and publishes what it finds as it goes. */
export async function checkWorkspace(
  session: Session,
  token: CancellationToken,
  progress: WorkDoneProgressReporter,
): Promise<WorkspaceSummary> {
  progress.begin("KtLens: checking the workspace", 0);
  try {
    await session.ready(token);
    const { projects } = session;
    const workspace = projects.primary;
    // The project around a folder is read for its sake, and is not what the user has opened.
    const isAskedFor = ({ path }: { path: string }) => workspace === projects.outside || projects.isInFolders(path);
    const sources = workspace.project
      .sources()
      .filter(isAskedFor)
      .map(({ path }) => path);
    const skipped = new Set(workspace.skipped.filter(isAskedFor).map(({ path }) => path));
    for (const path of skipped) session.publisher.showChecked(uriOf(path), []);
    const counts = { error: 0, warning: 0, info: 0 };
    const report = reportingTo(progress);
    for (let start = 0; start < sources.length; start += FILES_PER_SLICE) {
      const files = sources
        .slice(start, start + FILES_PER_SLICE)
        .flatMap((path) => workspace.project.source(path) ?? []);
      const { findings, problems } = checkFiles(files);
      const byPath = new MultiMap<string, Finding>();
      for (const finding of findings) {
        byPath.add(finding.file.path, finding);
        counts[finding.severity]++;
      }
      for (const { file, message } of problems) {
        skipped.add(file.path);
        session.connection.console.warn(`${file.path}: ${message}`);
      }
      for (const { path } of files) session.publisher.showChecked(uriOf(path), [...byPath.get(path)]);
      report(start + files.length, sources.length);
      await nextTurn();
      await session.ready(token);
    }
    const { error: errors, warning: warnings, info: infos } = counts;
    return summarise({ files: sources.length, errors, warnings, infos, skipped: skipped.size });
  } finally {
    progress.done();
  }
}

function summarise(counts: Omit<WorkspaceSummary, "message">): WorkspaceSummary {
  const { files, errors, warnings, infos, skipped } = counts;
  const found = Object.entries({ error: errors, warning: warnings, info: infos })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  const caveat = skipped > 0 ? ` ${counted(skipped, "file")} could not be read in full; the log says why.` : "";
  return {
    ...counts,
    message: `KtLens checked ${counted(files, "file")}: ${found.join(", ") || "no findings"}.${caveat}`,
  };
}
