/** Reads that never throw: a failure comes back as a reason that a user can act on. */
import { closeSync, constants, openSync, readdirSync, readSync, realpathSync, statSync, type Dirent } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { BASELINE_FILE_NAME } from "../store/files";
import { decode, type Refusal } from "./encodings";
import { toNativePath, toProjectPath } from "./paths";

/** About 50,000 lines: only generators write more into one file. */
export const MAX_FILE_SIZE = 2 * 1024 * 1024;

/** About 400,000 entries. */
const MAX_BASELINE_SIZE = 64 * 1024 * 1024;

export function sizeLimitOf(path: string): number {
  return path.endsWith(BASELINE_FILE_NAME) ? MAX_BASELINE_SIZE : MAX_FILE_SIZE;
}

export function tooLarge(limit: number): string {
  return `it is larger than the limit of ${limit / 1024 / 1024} MB`;
}

export interface ReadFailure extends Refusal {
  /** There is no such file, as after a deletion. */
  missing?: boolean;
  /** The start of a file that is too large. */
  head?: string;
}

/** One buffer serves all reads, which saves a `stat` and an allocation for each file. */
let scratch: Buffer | undefined;

export function readText(path: string): string | ReadFailure {
  const limit = sizeLimitOf(path);
  // The pages of a larger one take memory only as far as they are filled.
  const buffer =
    limit > MAX_FILE_SIZE ? Buffer.allocUnsafeSlow(limit + 1) : (scratch ??= Buffer.allocUnsafeSlow(limit + 1));
  let length: number;
  try {
    length = readInto(buffer, path);
  } catch (error) {
    return readFailure(error, path);
  }
  if (length > limit) return { reason: tooLarge(limit), head: buffer.toString("latin1", 0, 4096) };
  return decode(buffer.subarray(0, length));
}

function readInto(buffer: Buffer, path: string): number {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const descriptor = openSync(toNativePath(path), constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    let length = 0;
    while (length < buffer.length) {
      const count = readSync(descriptor, buffer, length, buffer.length - length, null);
      if (count === 0) break;
      length += count;
    }
    return length;
  } finally {
    closeSync(descriptor);
  }
}

export function listFolder(path: string): Dirent[] | ReadFailure {
  try {
    return readdirSync(toNativePath(path), { withFileTypes: true });
  } catch (error) {
    return readFailure(error, path);
  }
}

/** Empty for a folder that cannot be read. */
export function entriesIn(folder: string): Dirent[] {
  const entries = listFolder(folder);
  return Array.isArray(entries) ? entries : [];
}

/** Follows links. Undefined for what is missing, out of reach, or a device or pipe. */
export function typeOfPath(path: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(toNativePath(path), { throwIfNoEntry: false });
    return stats?.isDirectory() ? "folder" : stats?.isFile() ? "file" : undefined;
  } catch {
    return undefined;
  }
}

/** Unlike the modification time, it moves on a rename too, and no tool sets it back. */
export function changeTimeOf(path: string): number | undefined {
  try {
    return statSync(toNativePath(path)).ctimeMs;
  } catch {
    return undefined;
  }
}

/** The path itself where it cannot be resolved. */
export function realPathOf(path: string): string {
  try {
    return toProjectPath(realpathSync.native(toNativePath(path)));
  } catch {
    return path;
  }
}

/** The system's own words, such as "permission denied", without the code and path that Node adds. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code, errno } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a folder";
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

function readFailure(error: unknown, path: string): ReadFailure {
  const { code } = error as NodeJS.ErrnoException;
  // A folder's listing gives such a name with replacement characters, and then nothing of that name is there.
  if (code === "ENOENT" && path.includes("\ufffd")) return { reason: "its name is not valid UTF-8" };
  return { reason: `it cannot be read: ${describeError(error)}`, missing: code === "ENOENT" || code === "ENOTDIR" };
}
