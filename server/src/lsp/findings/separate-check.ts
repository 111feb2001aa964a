/**
 * Checks files in a process of its own, which reads the workspace afresh and records nothing for a later edit. Its
 * memory goes back to the system when it ends, and its collector never holds up a key.
 */
import { fork } from "node:child_process";
import { on, once } from "node:events";
import { constants, setPriority } from "node:os";
import { TextDocument } from "vscode-languageserver-textdocument";
import { optimiseSooner } from "../../host/engine-tuning";
import { stopTracking } from "../../store/memo";
import type { Parser } from "../../syntax/parser";
import type { ClientSupport } from "../capabilities";
import { Projects, type ProjectsState } from "../projects";
import { resultAt, type FileResult } from "./result";

export const SEPARATE_CHECK_FLAG = "--separate-check";

const RESULTS_PER_MESSAGE = 100;

interface Job extends ProjectsState {
  support: ClientSupport;
  paths: string[];
}

/** The results, in batches as they come. The process ends with the loop over them, or on the signal. */
export async function* checkSeparately(job: Job, signal: AbortSignal): AsyncGenerator<FileResult[]> {
  // The server's own output is the protocol's.
  const child = fork(process.argv[1] ?? "", ["--node-ipc", SEPARATE_CHECK_FLAG], {
    execArgv: [],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const kill = () => child.kill();
  process.once("exit", kill);
  try {
    child.send(job);
    let missing = job.paths.length;
    const messages = on(child, "message", { signal, close: ["disconnect"] }) as AsyncIterable<[FileResult[]]>;
    for await (const [results] of messages) {
      yield results;
      if ((missing -= results.length) === 0) return;
    }
    throw new Error(`The check of closed files ended with ${missing} to go; it may have run out of memory`);
  } finally {
    process.off("exit", kill);
    kill();
  }
}

/** The other side. It is ended by the server, or when the server is gone. */
export async function serveSeparateCheck(parser: Parser): Promise<void> {
  process.on("disconnect", () => process.exit());
  const [{ folders, settings, documents, support, paths }] = (await once(process, "message")) as [Job];
  giveWay();
  const ignore = () => undefined;
  const projects = new Projects(parser, ignore);
  await projects.changeSettings(settings);
  await projects.changeFolders(folders, [], ignore);
  for (const { uri, languageId, text } of documents) {
    await projects.openDocument(TextDocument.create(uri, languageId, 0, text), ignore);
  }
  optimiseSooner();
  stopTracking();
  for (let start = 0; start < paths.length; start += RESULTS_PER_MESSAGE) {
    const batch = paths.slice(start, start + RESULTS_PER_MESSAGE);
    const results = batch.map((path) => resultAt(projects.placeAt(path), projects, support));
    await new Promise((resolve) => process.send?.(results, resolve));
  }
}

function giveWay(): void {
  try {
    setPriority(constants.priority.PRIORITY_LOW);
  } catch {
    // A sandbox may forbid it, and the check is as good without.
  }
}
