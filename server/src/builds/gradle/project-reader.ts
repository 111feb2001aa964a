/** Reads one Gradle project: the scripts of the projects above it, then its own, with all that they apply. */
import { posix } from "node:path";
import type { ProjectFile } from "../../store/files";
import type { Evidence } from "../facts";
import type { Declared, Module } from "../module";
import { pathFrom } from "../source-sets";
import { declarePluginClasses, type BuildLogic, type ConventionPlugin } from "./build-logic";
import { readCompilerSetting } from "./compiler-settings";
import { DependencyReader, notationsOf } from "./dependencies";
import { knownPlugin } from "./known-plugins";
import {
  appliedBy,
  currentId,
  isOwnReceiver,
  requestOfClass,
  requestsIn,
  unreadClause,
  type PluginRequest,
} from "./plugin-requests";
import { scriptOf } from "./script";
import type { Argument, Statement } from "./script/nodes";
import type { GradleBuild, GradleProject } from "./settings";
import { readSourceFolder } from "./source-folders";
import { aimOf } from "./targeting";
import { evaluateAll, exactText, Scope, UNKNOWN, UNKNOWN_VALUE, type Text } from "./values";
import { Walker, type Context, type Directive } from "./walk";

export interface ClasspathEntry extends Declared {
  /** `group:artifact`. */
  coordinates: string;
}

export class ProjectReader {
  /** The plugins that are applied to the project, by id. */
  readonly plugins = new Map<string, PluginRequest>();
  /** The versions that any script gives: by plugin id, and by `group:artifact` for the build's classpath. */
  readonly versions = new Map<string, Text>();
  /** The entries of every `plugins` block from the root's to the project's own, `apply false` included. */
  readonly requests: PluginRequest[] = [];
  /** The `classpath` entries of their `buildscript` blocks. */
  readonly classpath: ClasspathEntry[] = [];
  /** `group` and `archivesName`, where they are set. An undefined text could not be read. */
  readonly naming = new Map<string, { text: string | undefined; evidence: Evidence }>();
  readonly properties: Scope;
  private readonly walker: Walker;
  private readonly dependencies: DependencyReader;
  /** The classes that the scripts themselves declare, which may be plugins. */
  private readonly ownClasses = new Map<string, ConventionPlugin>();
  /** The plugin classes whose bases are being applied. Broken code may have classes that extend each other. */
  private readonly extending = new Set<ConventionPlugin>();
  private readonly entered = new Set<string>();
  /** Blocks that wait for a plugin to be applied. */
  private readonly waiting: Directive[] = [];
  /** The project whose script is being read. */
  private owner: GradleProject;

  constructor(
    private readonly module: Module,
    private readonly subject: GradleProject,
    private readonly build: GradleBuild,
    private readonly logic: BuildLogic,
  ) {
    this.owner = subject;
    this.properties = new Scope(logic.scope);
    this.dependencies = new DependencyReader(module, build);
    this.walker = new Walker((directive) => this.read(directive), this.properties, logic.functions);
  }

  /** Runs the blocks with which the settings script configures projects. */
  readProjectRules(): void {
    const root = this.build.projects.get(":") ?? this.subject;
    for (const rule of this.build.projectRules) {
      this.owner = rule.name === "rootProject" ? root : this.subject;
      const scope = this.scopeOf(this.owner, this.properties, rule.block?.parameter);
      this.walker.walkBlock(rule.block, { ...rule, scope, path: [], own: this.owner === this.subject });
    }
  }

  readScriptOf(owner: GradleProject, file: ProjectFile): void {
    this.owner = owner;
    const scope = this.scopeOf(owner, this.properties);
    this.enter(file, undefined, { file, scope, path: [], certain: true, own: owner === this.subject });
  }

  finish(): void {
    this.owner = this.subject;
    for (const directive of this.waiting) {
      const id = exactText(evaluateAll(directive.arguments, directive));
      const plugin = id === undefined ? undefined : this.plugins.get(currentId(id));
      // Other plugins apply Gradle's own, such as `java`, unseen.
      const isImplied =
        id !== undefined && /^(org\.gradle\.)?(java|java-base|base)$/.test(id) && this.plugins.has(currentId("kotlin"));
      const isAbsent = id?.includes(".") && !id.endsWith(".base") && !plugin && this.module.unread.length === 0;
      if (isAbsent && !isImplied) continue;
      const certain = directive.certain && (plugin?.certain ?? isImplied);
      this.walker.walkBlock(directive.block, { ...directive, path: [], certain });
    }
    this.dependencies.finish();
    const path = this.module.buildFile?.path;
    if (this.walker.gaveUp && path)
      this.giveUpOn("the build scripts are too intricate to follow", { path, span: { start: 0, end: 0 } });
  }

  /** `parameter` is the name under which a block gets the project. */
  private scopeOf(project: GradleProject, outer: Scope, parameter = "it"): Scope {
    const scope = new Scope(outer);
    const values = { name: project.name.value, path: project.path, projectDir: project.directory };
    for (const [name, text = UNKNOWN] of Object.entries(values)) {
      for (const prefix of ["", "project.", `${parameter}.`]) scope.set(prefix + name, [{ text }]);
    }
    const rootName = this.build.projects.get(":")?.name.value;
    scope.set("rootProject.name", rootName === undefined ? UNKNOWN_VALUE : [{ text: rootName }]);
    return scope;
  }

  /** Walks a script, or the body of a plugin class, once for each way of reaching it. */
  private enter(file: ProjectFile, body: Statement[] | undefined, context: Context): void {
    const key = [file.path, body?.[0]?.span.start, context.own, context.certain].join();
    if (this.entered.has(key)) return;
    this.entered.add(key);
    const { statements, problem } = scriptOf(file);
    if (problem?.span)
      this.giveUpOn(`${posix.basename(file.path)} is malformed`, { path: file.path, span: problem.span });
    if (!body) declarePluginClasses(file, this.ownClasses);
    const inner = { ...context, file, path: [], scope: new Scope(context.scope) };
    // Gradle runs `buildscript` before all else, wherever it stands.
    const comesFirst = (statement: Statement) =>
      Number(statement.kind === "chain" && statement.links[0]?.name === "buildscript");
    this.walker.walk(
      (body ?? statements).toSorted((a, b) => comesFirst(b) - comesFirst(a)),
      inner,
    );
  }

  private read(directive: Directive): boolean {
    const { name, path } = directive;
    if (this.readTargeting(directive) || this.readPlugins(directive)) return true;
    if (path.includes("buildscript")) {
      if (name === "classpath") this.readClasspath(directive);
      return false;
    }
    this.readCallOfJava(directive);
    if (!directive.own) return false;
    readCompilerSetting(directive, this.module);
    this.dependencies.read(directive);
    readSourceFolder(directive, this.module);
    this.readNaming(directive);
    if (/^enhance(ment)?$/.test(name) && path.includes("hibernate")) {
      this.module.pluginLibraries.push({
        library: "hibernate-enhancement",
        certain: directive.certain,
        evidence: directive.evidence,
      });
    }
    return false;
  }

  private readTargeting(directive: Directive): boolean {
    const { subject } = this;
    const subjectScope = (outer: Scope, parameter?: string) => this.scopeOf(subject, outer, parameter);
    const owner = directive.own ? subject.path : this.owner.path;
    const aim = aimOf(directive, { subject: subject.path, owner, subjectScope });
    if (!aim) return false;
    if (aim.reaches === false) return true;
    if (!aim.link && !directive.own) this.giveUpOn("another project's script configures this one", directive.evidence);
    const certain = directive.certain && aim.reaches === true;
    this.walker.walkBlock(aim.link?.block, {
      ...directive,
      scope: subjectScope(directive.scope, aim.link?.block?.parameter),
      path: [],
      own: true,
      certain,
    });
    return true;
  }

  private readPlugins(directive: Directive): boolean {
    const { name, path, block } = directive;
    if (name === "plugins" && block && path.length === 0) {
      for (const request of requestsIn(directive)) {
        this.requests.push(request);
        this.request(request, directive);
      }
      return true;
    }
    if (block && /^(plugins|pluginManager)$/.test(path.at(-1) ?? "") && /^with(Id|Plugin|Type)$/.test(name)) {
      if (directive.own) this.waiting.push(directive);
      return true;
    }
    const applied = appliedBy(directive);
    if (!applied) return false;
    // `each.apply(…)` in a project above may well be about this one.
    const mayBeOwn = !directive.own && !path.every(isOwnReceiver);
    const context = mayBeOwn ? { ...directive, own: true, certain: false } : directive;
    if ("plugin" in applied) this.request({ ...applied.plugin, certain: context.certain }, context);
    else this.applyScript(applied.script, context);
    return true;
  }

  /** A plugin of a project above this one counts too where it is unknown: it may configure its subprojects. */
  private request(request: PluginRequest, context: Context): void {
    const { id, version, evidence } = request;
    if (id !== undefined && version && exactText([version])) this.versions.set(id, version);
    if (!request.applies) return;
    const convention = this.conventionFor(request);
    if (id !== undefined && context.own && !(convention && request.className) && !this.plugins.get(id)?.certain)
      this.plugins.set(id, request);
    if (convention) this.applyConvention(convention, request, context);
    else if (id === undefined || !knownPlugin(id))
      this.giveUpOn(unreadClause("plugin", id, { ...context, evidence }), evidence);
  }

  private conventionFor({ id = "", className }: PluginRequest): ConventionPlugin | undefined {
    return className
      ? (this.ownClasses.get(className) ?? this.logic.plugins.get(className))
      : this.logic.plugins.get(id);
  }

  private applyConvention(plugin: ConventionPlugin, { certain, evidence }: PluginRequest, context: Context): void {
    const { file, body, bases } = plugin;
    if (this.extending.has(plugin)) return;
    this.extending.add(plugin);
    for (const base of bases) this.request(requestOfClass(base, { file, certain, evidence }), context);
    this.extending.delete(plugin);
    if (body?.length !== 0) this.enter(file, body, { ...context, certain });
  }

  private applyScript(written: string | undefined, directive: Directive): void {
    // In `project(":a").afterEvaluate { }`, Groovy's `apply` is still that of the script's own project.
    const bases = [exactText(directive.scope.get("projectDir")), this.owner.directory];
    const at = (base = UNKNOWN) => directive.file.project.file(pathFrom(base, written ?? UNKNOWN));
    const file = bases.map(at).find(Boolean);
    if (file?.kind === "gradle" || file?.kind === "groovy") this.enter(file, undefined, directive);
    else
      this.giveUpOn(
        unreadClause("script", written?.replace(`${this.build.directory}/`, ""), directive),
        directive.evidence,
      );
  }

  /** Java code of the build logic that is handed the project may do anything to it. */
  private readCallOfJava({ name, path, arguments: all, evidence }: Directive): void {
    if (this.logic.javaClasses.size === 0) return;
    const owner = [name, path.at(-1) ?? ""].find((each) => this.logic.javaClasses.has(each));
    const isProject = ({ value }: Argument) =>
      value.kind === "chain" &&
      value.links.length === 1 &&
      /^(project|target|this|it)$/.test(value.links[0]?.name ?? "");
    if (owner && all.some(isProject)) this.giveUpOn(`the Java class ${owner} of the build logic is not read`, evidence);
  }

  private readClasspath(directive: Directive): void {
    for (const { text, evidence } of notationsOf(directive).notations) {
      const [group, artifact, version] = text.split(":");
      const coordinates = `${group ?? UNKNOWN}:${artifact ?? UNKNOWN}`;
      this.classpath.push({ coordinates, certain: directive.certain, evidence: directive.evidence });
      if (version && !version.includes(UNKNOWN)) this.versions.set(coordinates, { text: version, evidence });
    }
  }

  private readNaming(directive: Directive): void {
    const { path, certain, evidence } = directive;
    const name = directive.name === "archivesBaseName" ? "archivesName" : directive.name;
    const isProjects = path.every((step) => /^(project|target|with|this|it|afterEvaluate)$/.test(step));
    if (name !== "archivesName" && !(name === "group" && isProjects)) return;
    this.naming.set(name, {
      text: certain ? exactText(evaluateAll(directive.arguments, directive)) : undefined,
      evidence,
    });
  }

  private giveUpOn(reason: string, evidence: Evidence): void {
    if (!this.module.unread.some(({ value }) => value === reason)) this.module.unread.push({ value: reason, evidence });
  }
}
