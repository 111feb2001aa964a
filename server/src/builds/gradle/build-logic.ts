/** The code that a build keeps for itself, in buildSrc or an included build: convention plugins, functions and constants. */
import { posix } from "node:path";
import type { ProjectFile } from "../../store/files";
import { memoizeByFolder } from "../../store/folder-memo";
import { Signal } from "../../store/memo";
import { byPath, perProject, type Project } from "../../store/project";
import { readPackageName } from "../../syntax/outline";
import { scriptOf } from "./script";
import type { Statement } from "./script/nodes";
import { gradleBuildAt, scriptNamed } from "./settings";
import { evaluateAll, exactText, Scope } from "./values";
import { declareConstants, Walker, type Directive, type FunctionDefinition } from "./walk";

export interface ConventionPlugin {
  file: ProjectFile;
  statements: Statement[];
  /** Whether it is a precompiled script, and not a class. */
  isScript: boolean;
}

export interface BuildLogic {
  /** By id, and by simple class name. */
  plugins: Map<string, ConventionPlugin>;
  functions: Map<string, FunctionDefinition[]>;
  /** Its constants, around the build's own scope. */
  scope: Scope;
  /** The folders of its modules, whose dependencies are the build's plugins. */
  moduleFolders: string[];
}

const MAKES_PLUGINS = /kotlin-dsl|gradle-?plugin|gradleApi/i;

export const buildLogicAt = memoizeByFolder((project, directory): BuildLogic => {
  const build = gradleBuildAt(project, directory);
  const logic: BuildLogic = {
    plugins: new Map(),
    functions: new Map(),
    scope: new Scope(build.scope),
    moduleFolders: [],
  };
  const roots = [posix.join(directory, "buildSrc"), ...build.includedBuilds].filter(
    (root) =>
      !`${directory}/`.startsWith(`${root}/`) &&
      (scriptNamed(project, root, "build") ?? scriptNamed(project, root, "settings")),
  );
  if (roots.length === 0) return logic;
  const scripts = project.filesOfKind("gradle").filter(({ path }) => roots.some((root) => path.startsWith(`${root}/`)));
  // An included build may just as well be a library.
  const buildScripts = scripts.filter(
    ({ path, text }) =>
      /\/build\.gradle(\.kts)?$/.test(path) && (MAKES_PLUGINS.test(text) || /\/buildSrc\/[^/]+$/.test(path)),
  );
  logic.moduleFolders = buildScripts.map(({ path }) => posix.dirname(path));
  const sources = logic.moduleFolders.flatMap((folder) => kotlinFilesUnder(project, `${folder}/src/main/`));

  for (const file of sources) declareCode(file, logic);
  // A second round settles the constants that are made of those in a later file.
  for (const file of [...sources, ...sources])
    declareConstants(scriptOf(file).statements, { file, scope: logic.scope });
  for (const file of scripts.filter(({ path }) => path.includes("/src/main/"))) {
    const id = [readPackageName(file.text, "kotlin"), posix.basename(file.path).replace(/\.gradle(\.kts)?$/, "")];
    logic.plugins.set(id.filter(Boolean).join("."), { file, statements: scriptOf(file).statements, isScript: true });
  }
  for (const file of buildScripts) registerPluginIds(file, logic);
  return logic;
});

function declareCode(file: ProjectFile, { plugins, functions }: BuildLogic): void {
  for (const statement of scriptOf(file).statements) {
    for (const node of statement.kind === "class" ? statement.statements : [statement]) {
      if (node.kind !== "function") continue;
      if (statement.kind === "class" && node.name === "apply") {
        plugins.set(statement.name, { file, statements: node.statements, isScript: false });
      } else functions.set(node.name, [...(functions.get(node.name) ?? []), { node, file }]);
    }
  }
}

/** `gradlePlugin { plugins { register("a") { id = "…"; implementationClass = "…" } } }`. */
function registerPluginIds(file: ProjectFile, logic: BuildLogic): void {
  const registrations = new Map<string, { id?: string; implementationClass?: string }>();
  const read = (directive: Directive) => {
    const { name, path } = directive;
    if (!path.includes("gradlePlugin") || (name !== "id" && name !== "implementationClass")) return false;
    const value = exactText(evaluateAll(directive.arguments, directive));
    registrations.set(path.join(), { ...registrations.get(path.join()), [name]: value });
    return true;
  };
  const scope = new Scope(logic.scope);
  new Walker(read, scope).walk(scriptOf(file).statements, { file, scope, path: [], certain: true, own: true });
  for (const { id, implementationClass = "" } of registrations.values()) {
    const plugin = logic.plugins.get(implementationClass.replace(/^.*\./, ""));
    if (id && plugin) logic.plugins.set(id, plugin);
  }
}

/** The folder is watched apart, so that an edit to any other Kotlin file costs the builds nothing. */
function kotlinFilesUnder(project: Project, prefix: string): ProjectFile[] {
  const watched = watchedFoldersOf(project);
  let folder = watched.get(prefix);
  if (!folder) {
    const { files, signal } = (folder = { files: new Map<string, ProjectFile>(), signal: new Signal() });
    watched.set(prefix, folder);
    project.observe((before, after) => {
      const wasOne = before !== undefined && files.delete(before.path);
      const isOne = after?.kind === "kotlin" && after.path.startsWith(prefix);
      if (isOne) files.set(after.path, after);
      if (wasOne || isOne) signal.changed();
    });
  }
  folder.signal.read();
  return [...folder.files.values()].sort(byPath);
}

const watchedFoldersOf = perProject(() => new Map<string, { files: Map<string, ProjectFile>; signal: Signal }>());
