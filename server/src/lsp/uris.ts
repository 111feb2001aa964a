/** Between the client's URIs and the project's paths, whose spelling is that of host/paths.ts. */
import { URI } from "vscode-uri";
import { fromUriParts, toNativePath, toProjectPath } from "../host/paths";

/** Undefined for a URI that names no file on disk. All spellings of one file's URI give the same path. */
export function pathOf(uri: string, platform = process.platform): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  // Some clients put a network share's host into the path: `file:////host/share`.
  const { authority, path } = URI.parse(uri.replace(/^file:\/{4,}/i, "file://"));
  return fromUriParts(authority, path, platform);
}

export function uriOf(path: string): string {
  return URI.file(toNativePath(path)).toString();
}

/** A buffer that was never saved. Other URIs without a path, such as `git:`, show what cannot be edited. */
export function isUntitled(uri: string): boolean {
  return /^untitled:/i.test(uri);
}

/** A path for a document that has none, such as `/Book.kt` for `git:/shop/Book.kt?ref=main`. */
export function standInPathOf(uri: string): string {
  const name = /([^/:]*)$/.exec(uri.replace(/[?#].*/s, ""))?.[1] ?? "";
  return URI.parse(`file:///${name || "Untitled"}`).path;
}

interface Folder {
  uri: string;
}

interface Roots {
  workspaceFolders?: Folder[] | null;
  rootUri?: string | null;
  rootPath?: string | null;
}

/** Older clients know one root only, and the oldest give it as a path. */
export function foldersOf({ workspaceFolders, rootUri, rootPath }: Roots): string[] {
  if (workspaceFolders?.length) return pathsOf(workspaceFolders);
  if (rootUri) return pathsOf([{ uri: rootUri }]);
  return rootPath ? [toProjectPath(rootPath)] : [];
}

export function pathsOf(folders: readonly Folder[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []);
}
