import picomatch from "picomatch";

/**
 * Matches paths under a folder, and all that lies in a matched folder. As in `.gitignore`, a glob with no `/` inside it
 * matches at any depth; so does every glob that has no folder to be relative to.
 */
export function globMatcher(globs: readonly string[], folder: string | undefined): (path: string) => boolean {
  const patterns = globs.flatMap((glob) => {
    const trimmed = glob.replace(/\/+$/, "");
    const relative = trimmed.replace(/^\.?\/+/, "");
    const pattern = folder !== undefined && trimmed.includes("/") ? relative : `**/${relative}`;
    return relative === "" ? [] : [pattern, `${pattern}/**`];
  });
  const matches = picomatch(patterns, { dot: true, windows: false });
  const prefix = `${folder ?? ""}/`.replace(/\/\/$/, "/");
  return (path) =>
    path.startsWith(prefix) ? matches(path.slice(prefix.length)) : folder === undefined && matches(path);
}
