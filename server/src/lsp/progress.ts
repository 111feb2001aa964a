import type { Connection, WorkDoneProgressReporter } from "vscode-languageserver/node";
import type { ProgressListener } from "../host/workspace";

/** Tells a reporter of each whole percent, and no more often. */
export function reportingTo(reporter: WorkDoneProgressReporter): ProgressListener {
  let told = 0;
  return (done, total) => {
    const percentage = Math.floor((100 * done) / total);
    if (percentage <= told) return;
    told = percentage;
    reporter.report(percentage, `${done} of ${total} files`);
  };
}

/** Fewer files than this are done with before anyone could read about it. */
const NOTICEABLE_FILES = 200;

/**
 * Shows progress over files: from the start, or only if there turn out to be many. The work never
 * waits for the client to agree to it.
 */
export async function withProgress(
  connection: Connection,
  title: string,
  shown: "always" | "if-long",
  work: (onProgress: ProgressListener) => Promise<void>,
): Promise<void> {
  let starting: Promise<WorkDoneProgressReporter | undefined> | undefined;
  let report: ProgressListener | undefined;
  const start = async () => {
    const reporter = await connection.window.createWorkDoneProgress().catch(() => undefined);
    reporter?.begin(`KtLens: ${title}`, 0);
    report = reporter && reportingTo(reporter);
    return reporter;
  };
  if (shown === "always") starting = start();
  try {
    await work((done, total) => {
      if (total >= NOTICEABLE_FILES) starting ??= start();
      report?.(done, total);
    });
  } finally {
    void starting?.then((reporter) => reporter?.done());
  }
}
