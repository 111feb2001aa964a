/** Applies a compiler plugin in a Gradle script, taking its version in the way that the Kotlin plugin takes its own. */
import { posix } from "node:path";
import type { Evidence } from "../../builds/facts";
import { KOTLIN_PLUGINS, type GradleModule } from "../../builds/gradle";
import type { PluginRequest } from "../../builds/gradle/plugin-requests";
import { isGroovy, scriptOf } from "../../builds/gradle/script";
import { managedPluginVersion } from "../../builds/gradle/settings";
import { UNKNOWN } from "../../builds/gradle/values";
import { JPA_PLUGIN_OPENS } from "../../builds/presets";
import { isBefore } from "../../builds/versions";
import type { ProjectFile } from "../../store/files";
import { encloses, type Span } from "../../syntax/span";
import { insert, type TextEdit } from "../edits/edit";
import { lineEndOf } from "../edits/layout";
import { KOTLIN_GROUP, PLUGINS, type PluginName } from "./additions";
import { accessorFor, addCatalogPlugin } from "./catalog";
import {
  addAfter,
  addBlockAtEnd,
  addToBlock,
  anchorAt,
  blockLines,
  blockNamed,
  isCallOf,
  quoted,
  type Anchor,
} from "./script-layout";

const EXTENSION_CLASSES = {
  allopen: "org.jetbrains.kotlin.allopen.gradle.AllOpenExtension",
  noarg: "org.jetbrains.kotlin.noarg.gradle.NoArgExtension",
};

/** The id in `kotlin("jvm")` and in `id 'org.jetbrains.kotlin.jvm'`, without its prefix. */
const KOTLIN_ID = /(?<=kotlin\(\s*"|["']org\.jetbrains\.kotlin\.)(jvm|android|multiplatform)(?=["'])/;

export function addGradlePlugin(
  script: ProjectFile,
  module: GradleModule,
  plugin: PluginName,
  annotations: readonly string[],
): TextEdit[] | undefined {
  const addition = new PluginAddition(script, module, plugin);
  const applied = addition.appliers.map((id) => module.plugins.get(id)).find((request) => request?.certain);
  const edits = applied ? [] : addition.apply();
  if (!edits || annotations.length === 0) return edits;

  const statements = annotations.map((name) => `annotation(${quoted(script, name)})`);
  const block = blockNamed(script, plugin);
  if (block) return [...edits, addToBlock(script, block, statements)];
  // The Kotlin DSL has no accessor for the extension of a plugin that `apply` applies.
  const hasAccessor =
    isGroovy(script) ||
    (applied ? isInPluginsBlock(script, applied) || isAbove(script, applied.evidence) : !addition.oldStyleKotlin);
  const head = hasAccessor ? plugin : `configure<${EXTENSION_CLASSES[PLUGINS[plugin].jar]}>`;
  return [...edits, addBlockAtEnd(script, head, statements)];
}

export function isInPluginsBlock(script: ProjectFile, { evidence }: PluginRequest): boolean {
  const block = blockNamed(script, "plugins");
  return block !== undefined && evidence.path === script.path && encloses(block.span, evidence.span);
}

export function kotlinPluginOf({ plugins }: GradleModule): PluginRequest | undefined {
  return KOTLIN_PLUGINS.map((id) => plugins.get(id)).find(Boolean);
}

/** Whether the evidence lies in the script of a project above the script's. */
function isAbove(script: ProjectFile, { path }: Evidence): boolean {
  const folder = posix.dirname(path);
  return posix.dirname(script.path).startsWith(`${folder}/`) && posix.basename(path).startsWith("build.");
}

function aliasIn({ file, span }: Anchor): string | undefined {
  return /^alias\W+([\w.]+)/.exec(file.slice(span))?.[1];
}

function idOf(plugin: PluginName): string {
  return `${KOTLIN_GROUP}.plugin.${PLUGINS[plugin].gradle}`;
}

function isKotlin({ id }: PluginRequest): boolean {
  return id !== undefined && KOTLIN_PLUGINS.includes(id);
}

class PluginAddition {
  /** The plugins any of which does the job. A preset applies its general plugin. */
  readonly appliers: string[];
  /** The script's own `apply plugin: "kotlin"`, if it has one. */
  readonly oldStyleKotlin?: PluginRequest;
  private readonly id: string;
  private readonly name: string;
  /** Matches the plugins and artifacts that put the plugin's jar on a script's classpath. */
  private readonly carrier: RegExp;

  constructor(
    private readonly script: ProjectFile,
    private readonly module: GradleModule,
    private readonly plugin: PluginName,
  ) {
    const { gradle, jar } = PLUGINS[plugin];
    const jpaOpens = module.kotlinVersion !== undefined && !isBefore(module.kotlinVersion.value, JPA_PLUGIN_OPENS);
    const family: PluginName[] =
      jar === "noarg" ? ["noArg", "jpa"] : jpaOpens ? ["allOpen", "spring", "jpa"] : ["allOpen", "spring"];
    const names = [...family.map((each) => PLUGINS[each].gradle), ...(jpaOpens ? ["noarg"] : [])];
    this.id = idOf(plugin);
    this.name = gradle;
    this.appliers = gradle === jar ? family.map(idOf) : [this.id];
    this.carrier = RegExp(`(plugin\\.|kotlin[-.])(${names.join("|")})\\b`);
    const kotlin = kotlinPluginOf(module);
    if (kotlin?.evidence.path === script.path && !isInPluginsBlock(script, kotlin)) this.oldStyleKotlin = kotlin;
  }

  apply(): TextEdit[] | undefined {
    const { module, script } = this;
    const isRequestedHere = module.requests.some(({ id, evidence }) => id === this.id && evidence.path === script.path);
    if (isRequestedHere || module.plugins.has(this.id)) return undefined;
    if (this.oldStyleKotlin) return this.applyInOldStyle(this.oldStyleKotlin);
    if (this.isInherited()) return [this.request(this.inheritedAlias() ?? this.spelling())];
    // Gradle refuses a version for a plugin that is on the classpath already, and needs one for any other.
    if (this.mayBeOnClasspath()) return undefined;
    if (managedPluginVersion(module.build, this.id)) return [this.request(this.spelling())];
    return this.applyFromCatalog() ?? this.applyLikeKotlin() ?? this.applyWithLiteralVersion();
  }

  /** Whether a script above this one, or buildSrc, has loaded the jar. */
  private isInherited(): boolean {
    const { requests, classpath, logicClasspath, build } = this.module;
    return (
      requests.some(({ id = "", evidence }) => this.carrier.test(id) && isAbove(this.script, evidence)) ||
      classpath.some(
        ({ coordinates, certain, evidence }) =>
          certain && this.carrier.test(coordinates) && isAbove(this.script, evidence),
      ) ||
      logicClasspath.some(
        ({ artifact, certain, evidence }) =>
          certain && this.carrier.test(artifact) && evidence.path.startsWith(`${build.directory}/buildSrc/`),
      )
    );
  }

  private inheritedAlias(): string | undefined {
    const declaration = anchorAt(this.script, this.module.requests.find(({ id }) => id === this.id)?.evidence);
    const accessor = declaration && aliasIn(declaration);
    return accessor && `alias(${accessor})`;
  }

  private mayBeOnClasspath(): boolean {
    const { classpath, logicClasspath } = this.module;
    const entries = [
      ...classpath.map(({ coordinates }) => coordinates),
      ...logicClasspath.map(({ artifact }) => artifact),
    ];
    return (
      entries.some((entry) => this.carrier.test(entry) || entry.includes(UNKNOWN)) || this.isNamedUnder(this.script)
    );
  }

  /** Whether a project below a script's names the plugin, and so may ask for it with a version. */
  private isNamedUnder(script: ProjectFile): boolean {
    const folder = `${posix.dirname(script.path)}/`;
    const isBelow = ({ path }: ProjectFile) => path.startsWith(folder) && path.includes("/", folder.length);
    return script.project.filesOfKind("gradle").some((each) => isBelow(each) && this.carrier.test(each.text));
  }

  private applyInOldStyle(kotlin: PluginRequest): TextEdit[] | undefined {
    const { script, module } = this;
    const { span } = kotlin.evidence;
    const line = script.slice(span).replace(/(?<=["'])[\w.-]+(?=["'])/, `kotlin-${this.name}`);
    const isPlain = scriptOf(script).statements.some(
      (each) => each.span.start === span.start && each.span.end === span.end,
    );
    if (!isPlain || line === script.slice(span)) return undefined;
    const edit = addAfter({ file: script, span }, [line]);
    const isLoaded = module.classpath.some(({ coordinates, certain }) => certain && this.carrier.test(coordinates));
    if (isLoaded || this.isInherited()) return [edit];
    const loading = this.addToBuildscript();
    return loading && [loading, edit];
  }

  private addToBuildscript(): TextEdit | undefined {
    const entry = this.module.classpath.findLast(
      ({ coordinates, certain }) => certain && coordinates.endsWith(":kotlin-gradle-plugin"),
    );
    const anchor = anchorAt(this.script, entry?.evidence);
    const written = anchor?.file.slice(anchor.span) ?? "";
    if (!anchor || !written.includes("gradle-plugin") || this.isNamedUnder(anchor.file)) return undefined;
    return addAfter(anchor, [written.replace("gradle-plugin", PLUGINS[this.plugin].jar)]);
  }

  private applyFromCatalog(): TextEdit[] | undefined {
    const { build, kotlinVersion } = this.module;
    const listed = kotlinVersion && accessorFor(build, (notation) => notation === `${this.id}:${kotlinVersion.value}`);
    if (listed) return [this.request(`alias(${listed})`)];
    const model = this.kotlinDeclaration();
    const accessor = model && aliasIn(model);
    const added = accessor === undefined ? undefined : addCatalogPlugin(this.script, build, accessor, this.name);
    return added && [added.edit, this.request(`alias(${added.accessor})`)];
  }

  /** Copies the line that gives the Kotlin plugin its version: in this script, in one above, or in the settings. */
  private applyLikeKotlin(): TextEdit[] | undefined {
    const model = this.kotlinDeclaration();
    if (!model) {
      const loading = this.module.classpath.some(({ evidence }) => evidence.path === this.script.path)
        ? undefined
        : this.addToBuildscript();
      return loading && [loading, this.request(this.spelling())];
    }
    const written = model.file.slice(model.span);
    if (!KOTLIN_ID.test(written)) return undefined;
    const copy = written.replace(KOTLIN_ID, `plugin.${this.name}`).replace(/[\s.]+apply\b[^]*$/, "");
    // In a `run` block, the version may be a variable of that block's.
    if (model.file === this.script)
      return [this.isPlainRequest(model.span) ? this.request(copy) : addAfter(model, [copy])];
    const isSettings = posix.basename(model.file.path).startsWith("settings.");
    if (!isSettings && this.isNamedUnder(model.file)) return undefined;
    return [addAfter(model, [isSettings ? copy : `${copy} apply false`]), this.request(this.spelling())];
  }

  private applyWithLiteralVersion(): TextEdit[] | undefined {
    const version = this.module.kotlinVersion?.value;
    return version === undefined
      ? undefined
      : [this.request(`${this.spelling()} version ${quoted(this.script, version)}`)];
  }

  private kotlinDeclaration() {
    const { requests, build } = this.module;
    const declaration = [...build.managedPlugins, ...requests].findLast((each) => isKotlin(each) && each.version);
    return anchorAt(this.script, declaration?.evidence);
  }

  /** The plugin with no version, written as the script writes Kotlin's. */
  private spelling(): string {
    const { script, id } = this;
    const kotlin = this.module.requests.find((each) => isKotlin(each) && each.evidence.path === script.path);
    const written = kotlin ? script.slice(kotlin.evidence.span) : "";
    if (written.startsWith("id(")) return `id(${quoted(script, id)})`;
    return isGroovy(script) ? `id ${quoted(script, id)}` : `kotlin("plugin.${this.name}")`;
  }

  /** Whether it stands in the script's `plugins` block itself, and not in a block within that. */
  private isPlainRequest({ start }: Span): boolean {
    return blockNamed(this.script, "plugins")?.statements.some(({ span }) => span.start === start) ?? false;
  }

  /** After the last of Kotlin's plugins, or in a new `plugins` block. */
  private request(statement: string): TextEdit {
    const { script } = this;
    const kin = this.module.requests.findLast(
      ({ id, evidence }) =>
        id?.startsWith(KOTLIN_GROUP) && evidence.path === script.path && this.isPlainRequest(evidence.span),
    );
    if (kin) return addAfter({ file: script, span: kin.evidence.span }, [statement]);
    const block = blockNamed(script, "plugins");
    if (block) return addToBlock(script, block, [statement]);
    const { statements } = scriptOf(script);
    // Groovy allows nothing else before it, and Kotlin no `buildscript` after it.
    const start = isGroovy(script) ? 0 : statements.findLastIndex((each) => isCallOf(each, "buildscript")) + 1;
    const first = statements.slice(start).find((each) => !isCallOf(each, "buildscript"));
    if (!first) return addBlockAtEnd(script, "plugins", [statement]);
    return insert(
      script,
      startWithComments(script, first.span.start),
      blockLines(script, "plugins", [statement]) + lineEndOf(script).repeat(2),
    );
  }
}

/** Goes back over the line comments and annotations that stand right above a statement. */
function startWithComments(script: ProjectFile, offset: number): number {
  let { line } = script.lines.positionAt(offset);
  while (line > 0 && /^\s*(\/\/|@(?!file))/.test(script.slice(script.lines.lineSpan(line - 1)))) line--;
  return line === script.lines.positionAt(offset).line ? offset : script.lines.lineSpan(line).start;
}
