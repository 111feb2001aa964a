import type { CancellationToken, WorkDoneProgressReporter } from "vscode-languageserver/node";
import { counted } from "../../prose";
import { reportingTo } from "../progress";
import type { HiddenCounts, WorkspaceSummary } from "../protocol";
import type { Session } from "../session";

/** Checks closed files at once and whatever the scope, and publishes what it finds as it goes. */
export async function checkWorkspace(
  session: Session,
  token: CancellationToken,
  progress: WorkDoneProgressReporter,
): Promise<WorkspaceSummary> {
  progress.begin("KtLens: checking the workspace", 0);
  try {
    await session.ready(token);
    const { projects, background } = session;
    const workspace = projects.primary;
    // The project around a folder is read for its sake, and is not what the user has opened.
    const askedFor = (files: readonly { path: string }[]) =>
      files.map(({ path }) => path).filter((path) => workspace === projects.outside || projects.isInFolders(path));
    const sources = askedFor(workspace.project.filesOfKind("kotlin", "java", "groovy"));
    const skipped = new Set(askedFor(workspace.skipped));
    const paths = [...skipped, ...sources];
    const counts = { error: 0, warning: 0, info: 0, hint: 0 };
    const report = reportingTo(progress);
    let done = 0;
    for await (const { path, severities, problems } of background.checkNow(paths)) {
      for (const severity of severities) counts[severity]++;
      if (problems.length > 0) skipped.add(path);
      for (const problem of problems) session.connection.console.warn(`${path}: ${problem}`);
      report(++done, paths.length);
      await session.ready(token);
    }
    const [errors, warnings, infos] = [counts.error, counts.warning, counts.info + counts.hint];
    const totals = { files: sources.length, errors, warnings, infos, skipped: skipped.size };
    return { ...totals, message: summaryOf(totals, counts.hint, background.hidden.counts()) };
  } finally {
    progress.done();
  }
}

function summaryOf(totals: Omit<WorkspaceSummary, "message">, hints: number, hidden: HiddenCounts): string {
  const { files, errors, warnings, infos, skipped } = totals;
  const found = Object.entries({ error: errors, warning: warnings, info: infos - hints, hint: hints })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  const nothing = hidden.inBaseline > 0 ? "no new findings" : "no findings";
  return [
    `KtLens checked ${counted(files, "file")}: ${found.join(", ") || nothing}.`,
    hidden.inBaseline > 0 && `The baseline hides ${counted(hidden.inBaseline, "finding")}.`,
    skipped > 0 && `${counted(skipped, "file")} could not be read in full; the log says why.`,
    hidden.heldBack?.message,
  ]
    .filter((sentence) => typeof sentence === "string")
    .join(" ");
}
