/** A Gradle build as its settings script lays it out: projects, catalogs, plugin versions and included builds. */
import { posix } from "node:path";
import { propertiesOf } from "../../config/formats/properties";
import type { ProjectFile } from "../../store/files";
import { memoizeByFolder } from "../../store/folder-memo";
import type { Project } from "../../store/project";
import type { Evidence, Fact } from "../facts";
import { pathFrom } from "../source-sets";
import { declareCatalogEntry, declareMicronautCatalog, declareTomlCatalog } from "./catalog";
import { knownPlugin } from "./known-plugins";
import { appliedBy, requestsIn, unreadClause, type PluginRequest } from "./plugin-requests";
import { scriptOf } from "./script";
import { evaluate, evaluateAll, exactText, Scope, UNKNOWN, type Text } from "./values";
import { Walker, type Context, type Directive } from "./walk";

export interface GradleProject {
  /** `:` for the root, else `:a:b`. */
  path: string;
  directory: string;
  name: Fact<string | undefined>;
}

export interface GradleBuild {
  directory: string;
  projects: Map<string, GradleProject>;
  /** Whether it may have projects that are not listed, or that lie elsewhere. */
  hasUnreadProjects: boolean;
  /** Where the settings give build scripts names of their own. */
  renamesScripts?: Evidence;
  includedBuilds: string[];
  /** The catalogs and the root's gradle.properties. */
  scope: Scope;
  /** The plugins that the settings give a version. */
  managedPlugins: PluginRequest[];
  /** The `eachPlugin` blocks, which choose versions. */
  pluginRules: Directive[];
  /** The blocks that configure projects: `gradle.beforeProject { }` and its like. */
  projectRules: Directive[];
  unread: Fact<string>[];
}

export function scriptNamed(project: Project, folder: string, name: string): ProjectFile | undefined {
  return project.file(posix.join(folder, `${name}.gradle`)) ?? project.file(posix.join(folder, `${name}.gradle.kts`));
}

export function declareProperties(project: Project, folder: string, scope: Scope): void {
  const file = project.file(posix.join(folder, "gradle.properties"));
  if (!file) return;
  for (const { key, value, span } of propertiesOf(file).documents.flat()) {
    scope.set(key, [{ text: value.trim(), evidence: { path: file.path, span } }]);
  }
}

/** The build whose root is this folder, which need not have a settings script. */
export const gradleBuildAt = memoizeByFolder((project, directory): GradleBuild => {
  const scope = new Scope();
  declareProperties(project, directory, scope);
  for (const name of ["rootDir", "settingsDir", "projectDir", "rootProject.projectDir"])
    scope.set(name, [{ text: directory }]);
  const catalog = project.file(posix.join(directory, "gradle/libs.versions.toml"));
  if (catalog) declareTomlCatalog("libs", catalog, scope);
  const root = { path: ":", directory, name: { value: posix.basename(directory) } };
  const build: GradleBuild = {
    directory,
    projects: new Map([[":", root]]),
    hasUnreadProjects: false,
    includedBuilds: [],
    scope,
    managedPlugins: [],
    pluginRules: [],
    projectRules: [],
    unread: [],
  };
  const file = scriptNamed(project, directory, "settings");
  if (file) new SettingsReader(build).readScript(file, true);
  return build;
});

/** The version that the settings choose for a plugin that a script requests without one. */
export function managedPluginVersion(build: GradleBuild, id: string): Text | undefined {
  let version = build.managedPlugins.findLast((each) => each.id === id)?.version;
  for (const rule of build.pluginRules) {
    const scope = new Scope(rule.scope);
    scope.set("requested.id.id", [{ text: id }]);
    scope.set("requested.id.namespace", [{ text: id.slice(0, id.lastIndexOf(".")) }]);
    const read = (directive: Directive) => {
      const [chosen] =
        /^use(Version|Module)$/.test(directive.name) && directive.certain
          ? evaluateAll(directive.arguments, directive)
          : [];
      if (chosen) version = { ...chosen, text: chosen.text.replace(/^.*:/, "") };
      return false;
    };
    new Walker(read, scope).walkBlock(rule.block, { ...rule, scope });
  }
  return version;
}

export function parentPathOf(path: string): string | undefined {
  return path === ":" ? undefined : path.slice(0, Math.max(1, path.lastIndexOf(":")));
}

class SettingsReader {
  private readonly walker: Walker;
  private readonly scripts = new Set<ProjectFile>();

  constructor(private readonly build: GradleBuild) {
    this.walker = new Walker((directive) => this.read(directive), build.scope);
  }

  readScript(file: ProjectFile, certain: boolean): void {
    if (this.scripts.has(file)) return;
    this.scripts.add(file);
    const { statements, problem } = scriptOf(file);
    const context: Context = { file, scope: new Scope(this.build.scope), path: [], certain, own: true };
    this.walker.walk(statements, context);
    if (!problem && !this.walker.gaveUp) return;
    this.build.hasUnreadProjects = true;
    this.giveUpOn(`${posix.basename(file.path)} cannot be read`, {
      path: file.path,
      span: problem?.span ?? { start: 0, end: 0 },
    });
  }

  private read(directive: Directive): boolean {
    const { build } = this;
    const { name, path } = directive;
    const texts = () => evaluateAll(directive.arguments, directive).map(({ text }) => text);
    if (path.includes("versionCatalogs")) return this.readCatalog(directive);
    if (directive.operator) this.readAssignment(directive);
    else if (name === "include") for (const each of texts()) this.include(each);
    else if (name === "includeFlat")
      for (const each of texts()) this.include(each, pathFrom(build.directory, `../${each}`));
    else if (name === "includeBuild")
      build.includedBuilds.push(...texts().map((each) => pathFrom(build.directory, each)));
    else if (name === "eachPlugin") build.pluginRules.push(directive);
    else if (name === "plugins") this.readPlugins(directive);
    else if (/^(allprojects|beforeProject|afterProject|rootProject)$/.test(name) && directive.block) {
      build.projectRules.push(directive);
    } else return this.readApply(directive);
    return true;
  }

  private include(written: string, directory?: string): void {
    const { build } = this;
    if (written.includes(UNKNOWN)) {
      build.hasUnreadProjects = true;
      return;
    }
    for (
      let path: string | undefined = written.replace(/^:?/, ":");
      path && !build.projects.has(path);
      path = parentPathOf(path)
    ) {
      const name = { value: path.slice(path.lastIndexOf(":") + 1) };
      build.projects.set(path, {
        path,
        name,
        directory: directory ?? posix.join(build.directory, path.replaceAll(":", "/")),
      });
    }
  }

  private readAssignment(directive: Directive): void {
    const { name, path, evidence } = directive;
    if (name === "buildFileName") this.build.renamesScripts = evidence;
    if (name !== "name" && name !== "projectDir") return;
    if (!path.some((step) => /^(rootProject|project|findProject)$/.test(step))) return;
    const value = exactText(evaluate(directive.arguments[0]?.value, directive));
    const project = this.build.projects.get(
      path.at(-1) === "rootProject" ? ":" : (path.at(-1) ?? "").replace(/^:?/, ":"),
    );
    if (name === "name") {
      const renamed = project ? [project] : [...this.build.projects.values()].filter((each) => each.path !== ":");
      for (const each of renamed) each.name = { value: project && value, evidence };
    } else if (project && value !== undefined) project.directory = pathFrom(this.build.directory, value);
    else this.build.hasUnreadProjects = true;
  }

  private readPlugins(directive: Directive): void {
    for (const request of requestsIn(directive)) {
      if (request.version) this.build.managedPlugins.push(request);
      if (request.applies && !directive.path.includes("pluginManagement")) this.applyPlugin(request, directive);
    }
  }

  private applyPlugin({ id, evidence }: PluginRequest, { file }: Directive): void {
    if (id === "io.micronaut.platform.catalog") declareMicronautCatalog(this.build.scope, evidence);
    if (id !== undefined && knownPlugin(id)) return;
    this.build.hasUnreadProjects = true;
    this.giveUpOn(unreadClause("settings plugin", id, { file, evidence }), evidence);
  }

  private readApply(directive: Directive): boolean {
    const applied = appliedBy(directive);
    if (!applied) return false;
    if ("plugin" in applied) this.applyPlugin(applied.plugin, directive);
    else {
      const file = directive.file.project.file(pathFrom(this.build.directory, applied.script ?? UNKNOWN));
      if (file) this.readScript(file, directive.certain);
      else {
        this.build.hasUnreadProjects = true;
        this.giveUpOn(
          unreadClause("script", applied.script?.replace(`${this.build.directory}/`, ""), directive),
          directive.evidence,
        );
      }
    }
    return true;
  }

  private readCatalog(directive: Directive): boolean {
    const catalog = directive.path
      .slice(directive.path.indexOf("versionCatalogs") + 1)
      .find((step) => !/^(create|register|named)$/.test(step));
    if (catalog === undefined) return false;
    if (directive.name !== "from") return declareCatalogEntry(catalog, directive, this.build.scope);
    const file = directive.file.project.file(exactText(evaluateAll(directive.arguments, directive)) ?? UNKNOWN);
    if (file) declareTomlCatalog(catalog, file, this.build.scope);
    return true;
  }

  private giveUpOn(reason: string, evidence: Evidence): void {
    this.build.unread.push({ value: reason, evidence });
  }
}
