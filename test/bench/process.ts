/** Times whole processes, with their peak resident memory from GNU time. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

export interface Run {
  seconds: number;
  megabytes: number;
  stdout: string;
}

export interface Command {
  argv: string[];
  cwd: string;
  /** Linters exit non-zero when they find something. */
  exitCodes?: number[];
  /** Runs before each measurement, and is not timed. */
  prepare?(): void;
}

function runOnce({ argv, cwd, exitCodes = [0], prepare }: Command): Run {
  prepare?.();
  const start = performance.now();
  const result = spawnSync("time", ["--format=%M", ...argv], { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (result.error) throw new Error(`The benchmark needs GNU time: ${result.error.message}`);
  if (!exitCodes.includes(result.status ?? -1)) {
    throw new Error(`${argv.join(" ")} exited with ${result.status}: ${result.stderr.slice(-2000)}`);
  }
  return { seconds, megabytes: Number(result.stderr.trim().split("\n").at(-1)) / 1024, stdout: result.stdout };
}

/** The median time and the median peak of each command. They take turns, so that a slow minute slows them all. */
export function measure(commands: Command[], rounds: number): Run[] {
  const results = Array.from({ length: rounds }, () => commands.map(runOnce));
  return commands.map((_, i) => {
    const median = (figure: "seconds" | "megabytes") =>
      percentile(
        results.map((round) => round[i][figure]),
        50,
      );
    return { seconds: median("seconds"), megabytes: median("megabytes"), stdout: results[0][i].stdout };
  });
}

export function percentile(values: number[], rank: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}

export function residentMegabytes(pid: number | undefined) {
  return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
}
