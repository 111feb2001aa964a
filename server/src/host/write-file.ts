import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { describeError } from "./disk";
import { decode, encodeLike, type Refusal } from "./encodings";
import { toNativePath } from "./paths";

export interface Rewrite {
  path: string;
  /** The text that the fixes were worked out on. */
  before: string;
  after: string;
}

export interface RewriteRefusal extends Refusal {
  path: string;
}

interface StagedFile {
  path: string;
  target: string;
  temporary: string;
  original: Buffer;
}

/**
 * Writes files that belong together, as those of one fix do: all of them, or none and says why. Each is written
 * beside its target and renamed over it, so that no reader and no crash ever meets half a file.
 */
export function rewriteFiles(rewrites: readonly Rewrite[]): RewriteRefusal | undefined {
  const staged: StagedFile[] = [];
  try {
    return (
      firstRefusal(rewrites, (rewrite) => stage(rewrite, staged)) ??
      firstRefusal(staged, checkUnchanged) ??
      commit(staged)
    );
  } finally {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
  }
}

/** Never replaces a file that has appeared meanwhile. */
export function createFile(path: string, text: string): RewriteRefusal | undefined {
  return firstRefusal([{ path }], () => {
    fs.writeFileSync(toNativePath(path), text, { flag: "wx" });
    return undefined;
  });
}

function firstRefusal<File extends { path: string }>(
  files: readonly File[],
  step: (file: File) => Refusal | undefined,
): RewriteRefusal | undefined {
  for (const file of files) {
    try {
      const refusal = step(file);
      if (refusal) return { path: file.path, reason: refusal.reason };
    } catch (error) {
      return { path: file.path, reason: `it cannot be written: ${describeError(error)}` };
    }
  }
  return undefined;
}

const CHANGED_MEANWHILE: Refusal = { reason: "it changed while KtLens was running" };

/** The file's bytes as they are, and as the rewrite would leave them. Throws where it cannot be read. */
export function bytesOf({ path, before, after }: Rewrite): { original: Buffer; rewritten: Buffer } | Refusal {
  const original = fs.readFileSync(toNativePath(path));
  if (decode(original) !== before) return CHANGED_MEANWHILE;
  const rewritten = encodeLike(original, after);
  return "reason" in rewritten ? rewritten : { original, rewritten };
}

function stage(rewrite: Rewrite, staged: StagedFile[]): Refusal | undefined {
  const { path } = rewrite;
  // Renaming over a symbolic link would replace the link.
  const target = fs.realpathSync(toNativePath(path));
  const stats = fs.statSync(target);
  if ((stats.mode & 0o222) === 0) return { reason: "it is read-only" };
  if (stats.nlink > 1) return { reason: "it has other hard links, which replacing it would break" };
  fs.accessSync(target, fs.constants.W_OK);
  const bytes = bytesOf(rewrite);
  if ("reason" in bytes) return bytes;

  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomBytes(6).toString("hex")}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  staged.push({ path, target, temporary, original: bytes.original });
  try {
    fs.writeFileSync(descriptor, bytes.rewritten);
    const { uid, gid } = fs.fstatSync(descriptor);
    if (uid !== stats.uid || gid !== stats.gid) fs.fchownSync(descriptor, stats.uid, stats.gid);
    fs.fchmodSync(descriptor, stats.mode & 0o7777);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
  return undefined;
}

function checkUnchanged({ target, original }: StagedFile): Refusal | undefined {
  return fs.readFileSync(target).equals(original) ? undefined : CHANGED_MEANWHILE;
}

/** Windows refuses to replace a file that another program holds open. Those replaced before it are then put back. */
function commit(staged: readonly StagedFile[]): RewriteRefusal | undefined {
  const replaced: StagedFile[] = [];
  const refusal = firstRefusal(staged, (file) => {
    fs.renameSync(file.temporary, file.target);
    replaced.push(file);
    return undefined;
  });
  if (refusal) for (const { target, original } of replaced) fs.writeFileSync(target, original);
  return refusal;
}
