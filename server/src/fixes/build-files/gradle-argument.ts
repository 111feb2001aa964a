/** Adds a free compiler argument to a Gradle script, where no assignment of the list can undo it. */
import type { GradleModule } from "../../builds/gradle";
import { isGroovy } from "../../builds/gradle/script";
import { isBefore } from "../../builds/versions";
import type { ProjectFile } from "../../store/files";
import type { TextEdit } from "../edits/edit";
import { indentAt, startsLine } from "../edits/layout";
import { isInPluginsBlock, kotlinPluginOf } from "./gradle-plugin";
import { addAfter, addBlockAtEnd, addToBlock, blockNamed, isCallOf, quoted } from "./script-layout";

/** The first versions whose compile tasks, and whose `kotlin` block, have `compilerOptions`. */
const TASKS_HAVE_OPTIONS = "1.8";
const EXTENSION_HAS_OPTIONS = "1.9";

const COMPILE_TASK = "org.jetbrains.kotlin.gradle.tasks.KotlinCompile";

export function addGradleArgument(script: ProjectFile, module: GradleModule, argument: string): TextEdit[] | undefined {
  const kotlin = kotlinPluginOf(module);
  const version = module.kotlinVersion?.value;
  if (!kotlin?.certain || module.platform?.value === "multiplatform" || version === undefined) return undefined;
  const literal = quoted(script, argument);
  const toProperty = `freeCompilerArgs.add(${literal})`;
  const toList = `freeCompilerArgs += ${isGroovy(script) ? `[${literal}]` : literal}`;

  const last = module.options.findLast(({ name }) => name === "argument");
  if (
    last?.certain &&
    !last.only &&
    last.evidence.path === script.path &&
    startsLine(script, last.evidence.span.start)
  ) {
    const written = script.slice(last.evidence.span);
    const [, receiver, call] = /^((?:\w+\.)*)freeCompilerArgs\s*(\.(?:add|set))?/.exec(written) ?? [];
    // Only `compilerOptions` has `add` and `set`. An assignment may be to it or to `kotlinOptions`.
    const owner = script.text.slice(0, last.evidence.span.start + (receiver?.length ?? 0));
    const isProperty = call !== undefined || owner.lastIndexOf("compilerOptions") > owner.lastIndexOf("kotlinOptions");
    if (receiver !== undefined && indentAt(script, last.evidence.span.start) !== "")
      return [addAfter({ file: script, span: last.evidence.span }, [receiver + (isProperty ? toProperty : toList)])];
  }

  // The Kotlin DSL has the `kotlin` block only for a plugin in `plugins`.
  const block = blockNamed(script, "kotlin");
  const hasBlock = block !== undefined || isGroovy(script) || isInPluginsBlock(script, kotlin);
  if (!script.text.includes("freeCompilerArgs") && !last && hasBlock && !isBefore(version, EXTENSION_HAS_OPTIONS)) {
    const options = block?.statements.find((each) => isCallOf(each, "compilerOptions"))?.links[0]?.block;
    const lines = ["compilerOptions {", `\t${toProperty}`, "}"];
    if (options) return [addToBlock(script, options, [toProperty])];
    return [block ? addToBlock(script, block, lines) : addBlockAtEnd(script, "kotlin", lines)];
  }
  const tasks = isGroovy(script) ? `tasks.withType(${COMPILE_TASK})` : `tasks.withType<${COMPILE_TASK}>()`;
  const statement = isBefore(version, TASKS_HAVE_OPTIONS) ? `kotlinOptions.${toList}` : `compilerOptions.${toProperty}`;
  return [addBlockAtEnd(script, `${tasks}.configureEach`, [statement])];
}
