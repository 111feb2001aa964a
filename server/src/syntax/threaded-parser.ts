import type { Ask } from "./grammar-requests";
import type { Parser } from "./parser";
import { parserAsking } from "./readers";
import { RequestQueue } from "./threads/queue";
import { ParserThread } from "./threads/thread";

export interface ThreadOptions {
  /** The processor time that one source of ordinary size may take. */
  timeoutMs?: number;
  /** The thread, if it has been started already. Any that replaces it runs the same script. */
  thread?: ParserThread;
}

/** Runs the grammars in a worker thread, where a hang or an abort can be ended, behind a synchronous interface. */
export function createThreadedParser(options: ThreadOptions = {}): Parser & { dispose(): void } {
  const { thread = new ParserThread(), timeoutMs = 3000 } = options;
  const queue = new RequestQueue(thread, timeoutMs);
  return {
    ...parserAsking(((request) => queue.add(request)) as Ask),
    startFailure: () => queue.startFailure,
    dispose: () => queue.endThread(),
  };
}
