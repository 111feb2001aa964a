/** What every command that reads a project starts with. */
import { accessSync, constants } from "node:fs";
import { posix, relative, sep } from "node:path";
import { problemsOf } from "../analysis/file-problems";
import { isExcluded } from "../config/settings";
import { setHostSettings } from "../config/settings/host";
import { describeError, typeOfPath } from "../host/disk";
import { holdNurserySmall, optimiseSooner } from "../host/engine-tuning";
import { isWithin, PathSet, toProjectPath } from "../host/paths";
import { isSharedFolder } from "../host/project-root";
import { Workspace, type SkippedPath } from "../host/workspace";
import type { Severity } from "../rules/rule";
import { fileKindOf, type ProjectFile, type SourceFile } from "../store/files";
import { Project } from "../store/project";
import type { Parser } from "../syntax/parser";
import type { Span } from "../syntax/span";
import { Progress } from "./progress";
import { UsageError } from "./terminal";

export interface BuildFlags {
  kotlinVersion?: string;
  moduleName?: string;
}

interface SessionFlags extends BuildFlags {
  minSeverity?: Severity;
}

export interface ViewFlags extends BuildFlags {
  format: "text" | "json";
}

/** A loaded workspace, and the part of it that the command line named. */
export class Session {
  readonly project: Project;
  private readonly named: PathSet;

  private constructor(
    private readonly workspace: Workspace,
    readonly paths: readonly string[],
    readonly progress: Progress,
  ) {
    this.project = workspace.project;
    this.named = new PathSet(paths);
  }

  /** With no paths, the working folder. */
  static open(args: readonly string[], flags: SessionFlags, parser: Parser): Promise<Session> {
    const folder = workingFolder();
    return Session.load([...new Set((args.length > 0 ? args : [folder]).map(readablePath))], flags, parser);
  }

  /** For a command that names no path, and so must not crawl a home folder just because it is run there. */
  static aroundWorkingFolder(parser: Parser): Promise<Session> {
    const folder = workingFolder();
    return Session.load(isSharedFolder(folder) ? [] : [folder], {}, parser);
  }

  private static async load(
    paths: readonly string[],
    { kotlinVersion, moduleName, minSeverity }: SessionFlags,
    parser: Parser,
  ): Promise<Session> {
    const progress = new Progress();
    const workspace = new Workspace(new Project(parser));
    setHostSettings(workspace.project, { commandLine: { kotlinVersion, moduleName, minSeverity } });
    await workspace.add(paths, (done, total) => {
      if (done % 64 === 0) holdNurserySmall();
      progress.update("Reading", done, total);
    });
    progress.clear();
    optimiseSooner();
    const session = new Session(workspace, paths, progress);
    // Going on would report what the user has turned off, or miss what they have turned up.
    session.readableFiles("settings");
    return session;
  }

  /** The files that were named and that rules report in, in path order. */
  checkable(): ProjectFile[] {
    return this.project.filesOfKind("kotlin", "java", "groovy").filter(({ path }) => this.isAskedFor(path));
  }

  /** The Kotlin and Java files that were named, in path order. */
  sources(): SourceFile[] {
    return this.project.sources().filter(({ path }) => this.isAskedFor(path));
  }

  /** Whether the path was named or lies in a named folder, whether or not there is a file. */
  covers(path: string): boolean {
    return this.named.covers(path);
  }

  /** Those that may list findings of what was named. One that cannot be read ends the run, as it would hide nothing. */
  baselines(): ProjectFile[] {
    return this.readableFiles("baseline");
  }

  /** The other files that were named, and the build and settings files above what was. */
  resources(): ProjectFile[] {
    return this.project
      .filesOfKind("gradle", "pom", "xml", "properties", "yaml", "toml")
      .filter(({ path }) => this.bearsOnNamed(path));
  }

  /** What was asked for and not loaded. */
  skipped(): SkippedPath[] {
    const unused = this.paths.flatMap((path) => {
      if (isExcluded(this.project, path)) return { path, reason: "the settings exclude it" };
      return !fileKindOf(path) && typeOfPath(path) === "file"
        ? { path, reason: "it is not a Kotlin, Java or Groovy file" }
        : [];
    });
    const unloaded = this.workspace.skipped.filter(({ path }) => this.bearsOnNamed(path));
    return [...unloaded, ...unused.filter(({ path }) => this.workspace.skipReason(path) === undefined)];
  }

  /** Call it before any result is given out. Without a parser, every file would look clean. */
  rejectFailedParser(): void {
    const failure = this.project.parser.startFailure?.();
    if (failure) throw new UsageError(failure);
  }

  private isAskedFor(path: string): boolean {
    return this.named.covers(path) && !isExcluded(this.project, path);
  }

  private bearsOnNamed(path: string): boolean {
    if (this.named.covers(path)) return true;
    const kind = fileKindOf(path);
    const folder = posix.dirname(path);
    const governsFolder = kind === "gradle" || kind === "pom" || kind === "settings" || kind === "baseline";
    return governsFolder && this.paths.some((named) => isWithin(named, folder));
  }

  /** The files of this kind that bear on what was named. It throws at the first one with a problem. */
  private readableFiles(kind: "settings" | "baseline"): ProjectFile[] {
    const unread = this.skipped().find(({ path }) => fileKindOf(path) === kind);
    if (unread) throw new UsageError(`${displayPath(unread.path)}: ${unread.reason}`);
    const files = this.project.filesOfKind(kind).filter(({ path }) => this.bearsOnNamed(path));
    for (const file of files) {
      const [problem] = problemsOf(file);
      if (problem) throw new UsageError(`${displayPlace(file, problem.span)}: ${problem.message}`);
    }
    return files;
  }
}

/** Every path is shown relative to it, so nothing can run once it has been deleted. */
export function workingFolder(): string {
  try {
    return toProjectPath(".");
  } catch (error) {
    throw new UsageError(`cannot read the working folder: ${describeError(error)}`);
  }
}

function readablePath(arg: string): string {
  try {
    accessSync(arg, constants.R_OK);
  } catch (error) {
    throw new UsageError(`cannot read ${arg || '""'}: ${describeError(error)}`);
  }
  if (!typeOfPath(arg)) throw new UsageError(`cannot read ${arg}: it is neither a file nor a folder`);
  return toProjectPath(arg);
}

/** Relative to the working folder, with `/`. */
export function displayPath(path: string): string {
  return relative(".", path).replaceAll(sep, "/") || ".";
}

/** `src/User.kt:7:12`, which terminals and editors turn into a link. */
export function displayPlace(file: ProjectFile, span?: Span): string {
  if (!span) return displayPath(file.path);
  const { line, column } = file.lines.positionAt(span.start);
  return `${displayPath(file.path)}:${line + 1}:${column + 1}`;
}
