/**
 * The one spelling of a path inside KtLens: absolute, with `/` on every platform, and unchanged by `path.posix`.
 *
 * - A drive is `c:/shop`. Its letter is small, as editors and shells disagree about it.
 * - A network share is `/\host/share/shop`, with the host in lower case. `posix.join` would make one slash of two.
 */
import { posix, resolve, sep } from "node:path";

const SHARE_MARK = "/\\";
const ROOT = /^(\/|[a-z]:\/|\/\\[^/]+\/[^/]+)$/;

export function toProjectPath(nativePath: string): string {
  const absolute = resolve(nativePath);
  return sep === "/" ? absolute : fromWindowsPath(absolute);
}

/** For the file system, for a URI, and for people to read. */
export function toNativePath(path: string): string {
  return path.startsWith(SHARE_MARK) ? `//${path.slice(SHARE_MARK.length)}` : path;
}

/** Also takes the long forms, `\\?\C:\…` and `\\?\UNC\host\…`. */
export function fromWindowsPath(nativePath: string): string {
  const path = nativePath
    .replaceAll("\\", "/")
    .replace(/^\/\/[?.]\/UNC\//i, "//")
    .replace(/^\/\/[?.]\/(?=[a-z]:)/i, "");
  const [, host, rest = ""] = /^\/\/([^/]+)(.*)/s.exec(path) ?? [];
  return host === undefined ? onDrive(path) : onShare(host, rest);
}

/** From the decoded parts of a `file:` URI. */
export function fromUriParts(host: string, path: string, platform: NodeJS.Platform): string {
  const hasDrive = /^\/[a-z]:(\/|$)/i.test(path);
  // Windows has shares on `localhost` too, such as `\\localhost\c$`.
  const isLocal = host === "" || (host.toLowerCase() === "localhost" && (hasDrive || platform !== "win32"));
  if (!isLocal) return onShare(host, path);
  if (!hasDrive) return withoutFinalSlash(path);
  return (platform === "win32" ? "" : "/") + onDrive(path.slice(1));
}

function onDrive(path: string): string {
  const [drive, rest] = [path.slice(0, 2), path.slice(2)];
  return drive.toLowerCase() + withoutFinalSlash(rest || "/");
}

function onShare(host: string, path: string): string {
  return withoutFinalSlash(SHARE_MARK + host.toLowerCase() + path);
}

function withoutFinalSlash(path: string): string {
  return path.replace(/(?<=[^/])\/+$/, "");
}

export function childOf(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** Undefined for the root of a file system. */
export function parentOf(path: string): string | undefined {
  if (ROOT.test(path)) return undefined;
  const parent = posix.dirname(path);
  return /^[a-z]:$/.test(parent) ? `${parent}/` : parent === "." ? undefined : parent;
}

/** The path itself, then each folder above it. */
export function* upwardsFrom(path: string): Generator<string> {
  for (let next: string | undefined = path; next !== undefined; next = parentOf(next)) yield next;
}

/** True for the folder itself too. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(childOf(folder, ""));
}

/** Some files and folders, each standing for all that is in it. */
export class PathSet {
  private readonly paths: ReadonlySet<string>;
  private readonly foldersAbove = new Set<string>();

  constructor(paths: Iterable<string>) {
    this.paths = new Set(paths);
    for (const path of this.paths) {
      for (let up = parentOf(path); up !== undefined && !this.foldersAbove.has(up); up = parentOf(up)) {
        this.foldersAbove.add(up);
      }
    }
  }

  has(path: string): boolean {
    return this.paths.has(path);
  }

  covers(path: string): boolean {
    for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) {
      if (this.paths.has(path.slice(0, end))) return true;
    }
    // Only the root of a file system ends in a slash.
    return this.paths.has(path.slice(0, path.indexOf("/") + 1));
  }

  /** Whether one of the paths lies below this folder. */
  reachesInto(folder: string): boolean {
    return this.foldersAbove.has(folder);
  }
}
