/**
 * V8 reserves 10 GB of address space around each WebAssembly memory, so under `ulimit -v` the grammars cannot load.
 * The flag that makes it check bounds instead counts only when the process starts.
 */
import { readFileSync } from "node:fs";

const FLAG = "--disable-wasm-trap-handler";

/** Leaves room for the threads that replace one which hung. */
const AMPLE_BYTES = 64 * 2 ** 30;

const FORWARDED_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Whether the address space is too small, and a restart can cure that. Node has the flag from 20.15. */
export function needsRestart(): boolean {
  return (
    addressSpaceLimit() < AMPLE_BYTES &&
    !process.execArgv.includes(FLAG) &&
    process.allowedNodeEnvironmentFlags.has(FLAG)
  );
}

/** Runs this program again with the flag, stands in for it, and ends as it does. */
export async function restart(): Promise<never> {
  const { fork } = await import("node:child_process");
  const [, script = "", ...args] = process.argv;
  const child = fork(script, args, { execArgv: [...process.execArgv, FLAG], stdio: "inherit" });
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => child.kill(signal));
  // An editor may talk to the server over Node's own channel.
  process.on("message", (message) => child.connected && child.send(message as object));
  process.on("disconnect", () => child.connected && child.disconnect());
  child.on("message", (message) => process.send?.(message));
  return new Promise((_, reject) => {
    child.on("error", reject);
    child.on("exit", (status, signal) => {
      if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
      else process.exit(status);
    });
  });
}

/** Only Linux enforces one. */
function addressSpaceLimit(): number {
  if (process.platform !== "linux") return Infinity;
  try {
    return Number(/^Max address space\s+(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}
