import type { GradleModule } from "../../builds/gradle";
import { isGroovy } from "../../builds/gradle/script";
import type { Chain } from "../../builds/gradle/script/nodes";
import { UNKNOWN } from "../../builds/gradle/values";
import type { ProjectFile } from "../../store/files";
import { encloses } from "../../syntax/span";
import type { TextEdit } from "../edits/edit";
import type { Artifact } from "./additions";
import { accessorFor } from "./catalog";
import { isInPluginsBlock, kotlinPluginOf } from "./gradle-plugin";
import { addAfter, addBlockAtEnd, addToBlock, blockNamed, isCallOf, quoted } from "./script-layout";

export function addGradleDependency(
  script: ProjectFile,
  module: GradleModule,
  artifact: Artifact,
  isTest: boolean,
): TextEdit[] | undefined {
  const kotlin = kotlinPluginOf(module);
  if (!kotlin?.certain || module.platform?.value === "multiplatform") return undefined;
  const block = blockNamed(script, "dependencies");
  const lastOf = (name: string) => block?.statements.findLast((each): each is Chain => isCallOf(each, name));
  // Gradle had only `compile` before 3.4, and has lost it since.
  const [current, old] = isTest ? ["testImplementation", "testCompile"] : ["implementation", "compile"];
  const configuration = !lastOf(current) && lastOf(old) ? old : current;
  const neighbour = lastOf(configuration);

  const notation = notationOf(script, module, artifact);
  const written = neighbour && script.slice(neighbour.span);
  // The Kotlin DSL has no accessor for the configurations of a plugin that `apply` applies.
  const lacksAccessor = !isGroovy(script) && kotlin.evidence.path === script.path && !isInPluginsBlock(script, kotlin);
  const callee = (written?.startsWith('"') ?? lacksAccessor) ? `"${configuration}"` : configuration;
  const isCommand = isGroovy(script) && !written?.startsWith(`${configuration}(`);
  const statement = isCommand ? `${callee} ${notation}` : `${callee}(${notation})`;
  if (neighbour) return [addAfter({ file: script, span: neighbour.span }, [statement])];
  return [block ? addToBlock(script, block, [statement]) : addBlockAtEnd(script, "dependencies", [statement])];
}

/** The Kotlin plugin gives its own version to those of Kotlin's libraries that have none. */
function notationOf(script: ProjectFile, module: GradleModule, { group, name, version }: Artifact): string {
  const coordinates = `${group}:${name}`;
  const fitting =
    typeof version === "object" ? [version.value] : [UNKNOWN, version === "kotlin" && module.kotlinVersion?.value];
  const accessor = accessorFor(module.build, (notation) =>
    fitting.some((each) => each && notation === `${coordinates}:${each}`),
  );
  if (accessor) return accessor;
  if (version === "kotlin" && !isGroovy(script) && !script.text.includes(`"${group}:`))
    return `kotlin("${name.replace("kotlin-", "")}")`;
  if (typeof version === "string") return quoted(script, coordinates);

  // A variable is in scope only where the other dependency stands in this script's own block.
  const { path, span } = version.like.evidence;
  const block = blockNamed(script, "dependencies");
  const isBeside =
    path === script.path && block && encloses(block.span, span) && version.like.version === version.value;
  const [, variable] = (isBeside ? /:(\$\w+|\$\{[\w.]+\})"/.exec(script.slice(span)) : undefined) ?? [];
  const isLocal =
    variable !== undefined &&
    block &&
    RegExp(`\\b(val|var|def) ${variable.replace(/\W/g, "")}\\b`).test(script.slice(block.span));
  return variable && !isLocal ? `"${coordinates}:${variable}"` : quoted(script, `${coordinates}:${version.value}`);
}
