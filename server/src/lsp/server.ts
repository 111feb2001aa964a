import { collectGarbageSooner } from "../host/engine-tuning";
import { createThreadedParser } from "../syntax/threaded-parser";
import type { ParserThread } from "../syntax/threads/thread";
import { listen } from "./connection";
import { SEPARATE_CHECK_FLAG, serveSeparateCheck } from "./findings/separate-check";

/** Serves until the client ends the process, or ends itself. */
export function startServer(transport: "stdio" | "node-ipc", thread: ParserThread): void {
  collectGarbageSooner();
  const parser = createThreadedParser({ thread });
  if (process.argv.includes(SEPARATE_CHECK_FLAG)) void serveSeparateCheck(parser);
  else listen(transport, parser);
}
