/** The code that a build keeps for itself, in buildSrc or an included build: convention plugins, functions and constants. */
import { posix } from "node:path";
import { propertiesOf } from "../../config/formats/properties";
import type { ProjectFile } from "../../store/files";
import { memoizeByFolder } from "../../store/folder-memo";
import { Signal } from "../../store/memo";
import { byPath, perProject, type Project } from "../../store/project";
import { readPackageName } from "../../syntax/outline";
import { declareConstants } from "./bindings";
import { simpleNameOf } from "./plugin-classes";
import { scriptOf } from "./script";
import type { FunctionNode, Statement } from "./script/nodes";
import { gradleBuildAt, scriptNamed } from "./settings";
import { evaluateAll, exactText, Scope } from "./values";
import { Walker, type Directive, type FunctionDefinition } from "./walk";

export interface ConventionPlugin {
  file: ProjectFile;
  /** That of a class's `apply`. Absent for a precompiled script, which is run as a whole. */
  body?: Statement[];
  /** What a class extends, besides `Plugin`. */
  bases: string[];
}

export interface BuildLogic {
  /** By id, and by simple class name. */
  plugins: Map<string, ConventionPlugin>;
  functions: Map<string, FunctionDefinition[]>;
  /** The simple names of its classes in Java, which is not read. */
  javaClasses: Set<string>;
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
    javaClasses: new Set(),
    scope: new Scope(build.scope),
    moduleFolders: [],
  };
  const roots = [posix.join(directory, "buildSrc"), ...build.includedBuilds].filter(
    (root) =>
      !`${directory}/`.startsWith(`${root}/`) &&
      (scriptNamed(project, root, "build") ?? scriptNamed(project, root, "settings")),
  );
  if (roots.length === 0) return logic;
  // An included build may borrow a project that lies outside its folder.
  const folders = roots
    .flatMap((root) => [...gradleBuildAt(project, root).projects.values()].map((each) => each.directory))
    .filter((folder) => !`${directory}/`.startsWith(`${folder}/`));
  const scripts = project
    .filesOfKind("gradle")
    .filter(({ path }) => folders.some((folder) => path.startsWith(`${folder}/`)));
  // An included build may just as well be a library.
  const buildScripts = scripts.filter(
    ({ path, text }) =>
      /\/build\.gradle(\.kts)?$/.test(path) && (MAKES_PLUGINS.test(text) || /\/buildSrc\/[^/]+$/.test(path)),
  );
  logic.moduleFolders = buildScripts.map(({ path }) => posix.dirname(path));
  const files = logic.moduleFolders.flatMap((folder) => filesUnder(project, `${folder}/src/main/`));
  const sources = files.filter(({ kind }) => kind === "kotlin" || kind === "groovy");
  for (const { kind, path } of files) if (kind === "java") logic.javaClasses.add(posix.basename(path, ".java"));

  for (const file of sources) declareCode(file, logic);
  // A second round settles the constants that are made of those in a later file.
  for (const file of [...sources, ...sources])
    declareConstants(scriptOf(file).statements, { file, scope: logic.scope });
  for (const file of scripts.filter(({ path }) => path.includes("/src/main/"))) {
    const id = [readPackageName(file.text, "kotlin"), posix.basename(file.path).replace(/\.gradle(\.kts)?$/, "")];
    logic.plugins.set(id.filter(Boolean).join("."), { file, bases: [] });
  }
  for (const file of buildScripts) registerPluginIds(file, logic);
  for (const file of files.filter(({ folder }) => folder.endsWith("/META-INF/gradle-plugins"))) {
    const entry = propertiesOf(file)
      .documents.flat()
      .find(({ key }) => key === "implementation-class");
    register(posix.basename(file.path, ".properties"), entry?.value.trim(), logic);
  }
  return logic;
});

/** Any class counts, as only its being applied shows that it is a plugin. */
export function declarePluginClasses(file: ProjectFile, plugins: Map<string, ConventionPlugin>): void {
  for (const node of scriptOf(file).statements) {
    if (node.kind !== "class") continue;
    const apply = node.statements.find(
      (each): each is FunctionNode => each.kind === "function" && each.name === "apply",
    );
    // A supertype that is written with its package shows as `org`.
    const bases = node.supertypes.filter((name) => name !== "Plugin" && !(apply && name === "org"));
    if (apply ?? bases.length > 0) plugins.set(node.name, { file, body: apply?.statements ?? [], bases });
  }
}

function declareCode(file: ProjectFile, { plugins, functions }: BuildLogic): void {
  declarePluginClasses(file, plugins);
  for (const statement of scriptOf(file).statements) {
    for (const node of statement.kind === "class" ? statement.statements : [statement]) {
      if (node.kind === "function" && node.name !== "apply")
        functions.set(node.name, [...(functions.get(node.name) ?? []), { node, file }]);
    }
  }
}

function register(id: string | undefined, className: string | undefined, { plugins }: BuildLogic): void {
  const plugin = className === undefined ? undefined : plugins.get(simpleNameOf(className));
  if (id && plugin) plugins.set(id, plugin);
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
  for (const { id, implementationClass } of registrations.values()) register(id, implementationClass, logic);
}

/** The folder is watched apart, so that an edit to any other file costs the builds nothing. */
function filesUnder(project: Project, prefix: string): ProjectFile[] {
  const watched = watchedFoldersOf(project);
  let folder = watched.get(prefix);
  if (!folder) {
    const { files, signal } = (folder = { files: new Map<string, ProjectFile>(), signal: new Signal() });
    watched.set(prefix, folder);
    project.observe((before, after) => {
      const wasOne = before !== undefined && files.delete(before.path);
      const isOne = after?.path.startsWith(prefix) === true;
      if (isOne) files.set(after.path, after);
      if (wasOne || isOne) signal.changed();
    });
  }
  folder.signal.read();
  return [...folder.files.values()].sort(byPath);
}

const watchedFoldersOf = perProject(() => new Map<string, { files: Map<string, ProjectFile>; signal: Signal }>());
