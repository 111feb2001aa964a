import ignore, { type Ignore } from "ignore";
import { readText } from "./disk";
import type { TrackedFiles } from "./git-index";
import { childOf } from "./paths";

interface IgnoreFile {
  /** The folder that its patterns are relative to, with a final `/`. */
  base: string;
  patterns: Ignore;
}

/** As Git sets `core.ignoreCase` on each platform's usual file system. */
const OPTIONS = { ignorecase: process.platform !== "linux", allowRelativePaths: true };

/** What Git ignores in one folder. As in Git, no pattern holds for a tracked file. */
export class IgnoreRules {
  constructor(
    private readonly tracked?: TrackedFiles,
    /** Innermost first, since that one has the last word. */
    private readonly files: readonly IgnoreFile[] = [],
    /** In an ignored folder that was entered for the tracked files in it. */
    private readonly ignoresAll = false,
  ) {}

  withFileIn(folder: string, name = ".gitignore"): IgnoreRules {
    if (this.ignoresAll) return this;
    const text = readText(childOf(folder, name));
    if (typeof text !== "string") return this;
    const patterns = ignore(OPTIONS);
    for (const line of text.split(/\r\n?|\n/)) if (isValidPattern(line)) patterns.add(line);
    return new IgnoreRules(this.tracked, [{ base: childOf(folder, ""), patterns }, ...this.files]);
  }

  ignoresFile(path: string): boolean {
    return this.matches(path) && !this.tracked?.has(path);
  }

  /** The rules inside a folder that the walk comes to. Undefined where all of it is ignored. */
  inside(folder: string): IgnoreRules | undefined {
    if (!this.matches(`${folder}/`)) return this.entering(folder);
    return this.tracked?.has(folder) ? new IgnoreRules(this.tracked, [], true) : undefined;
  }

  /** A folder's path ends in `/`. */
  private matches(path: string): boolean {
    if (this.ignoresAll) return true;
    for (const { base, patterns } of this.files) {
      const { ignored, unignored } = patterns.test(path.slice(base.length));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /**
   * The rules inside a folder that is entered. An outer file may ignore it, where an inner one takes that
   * back or the user named it, and must then not go on to ignore all that is in it.
   */
  entering(folder: string): IgnoreRules {
    const files = this.files.map((file) => {
      const relative = `${folder.slice(file.base.length)}/`;
      if (!file.patterns.ignores(relative)) return file;
      const exception = `!/${relative.replace(/[\\*?[\]]/g, "\\$&")}`;
      return { base: file.base, patterns: ignore(OPTIONS).add(file.patterns).add(exception) };
    });
    return new IgnoreRules(this.tracked, files);
  }
}

/** Git lets a malformed range such as `[z-a` match nothing, where the library may throw at first use. */
function isValidPattern(line: string): boolean {
  if (!/[[\\]/.test(line)) return true;
  try {
    ignore(OPTIONS).add(line.replace(/^!/, "")).ignores("probe");
    return true;
  } catch {
    return false;
  }
}
