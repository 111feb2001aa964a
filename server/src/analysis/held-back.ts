/**
 * The findings that a build which is not understood holds back. They are those that a mirror of the project gains when
 * it takes every build as understood, so that no rule needs to say what its silence rests on.
 */
import { posix } from "node:path";
import { factsOf } from "../builds";
import type { Fact } from "../builds/facts";
import { settingsFor, settingsLayersFor, withBuildUnderstood } from "../config/settings";
import { hostSettingsOf, setHostSettings, type HostSettings } from "../config/settings/host";
import { SETTINGS_FILE_NAME, type ProjectFile } from "../store/files";
import { perProject, type Project } from "../store/project";
import { checkFile, type CheckOptions, type Finding } from "./check";

export interface HeldBack {
  rule: string;
  /** The module's folder. Absent where there is no build. */
  module?: string;
  /** What was not read. */
  causes: readonly Fact<string>[];
  count: number;
  /** One of the files with such a finding. */
  file: ProjectFile;
}

/** The warnings and errors that the file would gain. `shown` are its findings as things are. */
export function heldBackIn(file: ProjectFile, shown: readonly Finding[], options?: CheckOptions): Finding[] {
  const { project, path } = file;
  if (factsOf(file).understood || settingsFor(project, path).build.understood === false) return [];
  const twin = trustingMirrorOf(project).file(path);
  const keyOf = ({ rule, span }: Finding) => `${rule} ${span.start}`;
  const known = new Set(shown.filter(({ severity }) => severity !== "info").map(keyOf));
  return (twin ? checkFile(twin, options) : [])
    .filter((finding) => finding.severity !== "info" && !known.has(keyOf(finding)))
    .map((finding) => ({ ...finding, file }));
}

/** By module and rule. */
export function countHeldBack(findings: Iterable<Finding>): HeldBack[] {
  const groups = new Map<string, HeldBack>();
  for (const { rule, file } of findings) {
    const { moduleDirectory: module, unread: causes } = factsOf(file);
    const key = `${module ?? ""}\n${rule}`;
    groups.set(key, { rule, module, causes, file, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}

/**
 * The settings file that releases them all, and the text that it should have: the nearest one above all their
 * modules, or a new one in the folder that holds them.
 */
export function releaseOf(heldBack: readonly HeldBack[]): { path: string; text: string } | undefined {
  const project = heldBack[0]?.file.project;
  if (!project) return undefined;
  const folders = heldBack.map(({ module, file }) => `${module ?? file.folder}/`);
  let shared = folders[0] ?? "/";
  while (shared.length > 1 && !folders.every((folder) => folder.startsWith(shared)))
    shared = shared.replace(/[^/]*\/$/, "");
  const fresh = posix.join(shared, SETTINGS_FILE_NAME);
  const existing = settingsLayersFor(project, fresh).findLast(({ file }) => file)?.file;
  return { path: existing?.path ?? fresh, text: withBuildUnderstood(existing?.text ?? "") };
}

const mirrorOf = perProject((project): { mirror: Project; settings?: HostSettings } => ({
  mirror: project.createMirror(),
}));

function trustingMirrorOf(project: Project): Project {
  const state = mirrorOf(project);
  const settings = hostSettingsOf(project);
  if (state.settings !== settings) {
    state.settings = settings;
    setHostSettings(state.mirror, { ...settings, commandLine: { ...settings.commandLine, understood: true } });
  }
  return state.mirror;
}
