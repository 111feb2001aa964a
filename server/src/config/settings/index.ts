/**
 * The settings that hold for a path. Lowest precedence first: the editor's, each `.ktlens.json` from the outermost
 * folder inward, the command line's. Rules and build facts are replaced key by key; excludes and inert annotations add up.
 */
import { posix } from "node:path";
import { SETTINGS_FILE_NAME, type ProjectFile } from "../../store/files";
import { memoizeByFolder, parentFolder } from "../../store/folder-memo";
import { memoize } from "../../store/memo";
import type { Project } from "../../store/project";
import type { FormatProblem } from "../formats/format-problem";
import { hostSettingsOf } from "./host";
import type { KnownNames, SettingsInput } from "./schema";

export type BuildOverrides = NonNullable<SettingsInput["build"]>;

/** The settings of which the nearest one holds. */
const CHOICES = ["minSeverity", "scope", "hovers", "inlayHints"] as const;

/** With no `minSeverity`, every finding is shown. */
export const DEFAULT_CHOICES = { scope: "workspace", hovers: "all", inlayHints: "relevant" } as const;

export interface Settings extends Required<Pick<SettingsInput, keyof typeof DEFAULT_CHOICES>> {
  minSeverity?: SettingsInput["minSeverity"];
  rules: Partial<Record<string, "error" | "warning" | "info" | "off">>;
  /** As written; ask `isExcluded`. */
  exclude: string[];
  /** Qualified names, or packages as `com.acme.*`. */
  inertAnnotations: string[];
  build: BuildOverrides;
}

/** One source of settings. Those of the editor and the command line have no file. */
export interface SettingsLayer {
  values: SettingsInput;
  file?: ProjectFile;
}

/* eslint-disable @typescript-eslint/no-require-imports -- Most projects have no settings, and need neither of these. */
const loadValidation = () => require("./validation") as typeof import("./validation");
const loadGlobs = () => require("./globs") as typeof import("./globs");
/* eslint-enable @typescript-eslint/no-require-imports */

/** The same object comes back for all paths that the same files govern. */
export function settingsFor(project: Project, path: string): Settings {
  return scopeOf(project, posix.dirname(path)).settings;
}

/** Lowest precedence first. */
export function settingsLayersFor(project: Project, path: string): readonly SettingsLayer[] {
  return scopeOf(project, posix.dirname(path)).layers;
}

/** Whether a glob matches the file or folder, or a folder above it. */
export function isExcluded(project: Project, path: string): boolean {
  return scopeOf(project, posix.dirname(path)).exclusions.some((matches) => matches(path));
}

export function settingsProblemsOf(file: ProjectFile, names: KnownNames): FormatProblem[] {
  return loadValidation().validateFile(file.text, names).problems;
}

/** One line for each mistake in the editor's `ktlens` section. The settings around a mistake still hold. */
export function editorSettingsProblems(project: Project, names: KnownNames): string[] {
  return validateSection(project, names).problems.map(({ message }) => message);
}

/** JSON Schema, draft 7, with a description for each setting. */
export function settingsJsonSchema(names: KnownNames) {
  return loadValidation().jsonSchema(names);
}

/** The text of a settings file, with `build.understood` set. Its comments and its layout stay. */
export function withBuildUnderstood(text: string): string {
  return loadValidation().withValue(text, ["build", "understood"], true);
}

const validatedFile = memoize((file: ProjectFile) => loadValidation().validateFile(file.text));

function validateSection(project: Project, names?: KnownNames) {
  const { editor } = hostSettingsOf(project);
  return editor === undefined || editor === null
    ? { values: {}, problems: [] }
    : loadValidation().validateSection(editor, names);
}

interface Scope {
  layers: SettingsLayer[];
  settings: Settings;
  exclusions: ((path: string) => boolean)[];
}

const scopeOf = memoizeByFolder((project, folder): Scope => {
  const parent = parentFolder(folder);
  const outer = parent === undefined ? hostScopeOf(project) : scopeOf(project, parent);
  const file = project.file(posix.join(folder, SETTINGS_FILE_NAME));
  if (!file) return outer;
  // The command line's layer stays last.
  return createScope(project, outer.layers.toSpliced(-1, 0, { values: validatedFile(file).values, file }));
});

const hostScopeOf = memoize((project: Project) => {
  const { kotlinVersion, moduleName, understood, minSeverity } = hostSettingsOf(project).commandLine ?? {};
  const build = {
    ...(kotlinVersion && { kotlinVersion }),
    ...(moduleName && { moduleName }),
    ...(understood && { understood }),
  };
  return createScope(project, [{ values: validateSection(project).values }, { values: { build, minSeverity } }]);
});

function createScope(project: Project, layers: SettingsLayer[]): Scope {
  const settings: Settings = { ...DEFAULT_CHOICES, rules: {}, exclude: [], inertAnnotations: [], build: {} };
  const exclusions: Scope["exclusions"] = [];
  for (const { values, file } of layers) {
    const { rules, exclude = [], inertAnnotations = [], build } = values;
    for (const key of CHOICES) if (values[key]) Object.assign(settings, { [key]: values[key] });
    Object.assign(settings.rules, rules);
    settings.exclude.push(...exclude);
    settings.inertAnnotations.push(...inertAnnotations);
    const libraries = build?.libraries && { ...settings.build.libraries, ...build.libraries };
    Object.assign(settings.build, build, libraries && { libraries });
    if (exclude.length === 0) continue;
    const folders = file ? [posix.dirname(file.path)] : (hostSettingsOf(project).folders ?? [undefined]);
    for (const folder of folders) exclusions.push(loadGlobs().globMatcher(exclude, folder));
  }
  return { layers, settings, exclusions };
}
