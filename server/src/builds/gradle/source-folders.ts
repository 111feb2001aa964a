/** Reads `srcDir` and its kin. */
import type { Module } from "../module";
import { pathFrom } from "../source-sets";
import { evaluateAll, UNKNOWN } from "./values";
import type { Directive } from "./walk";

const ADDS_SOURCES = /^(srcDirs?|setSrcDirs|directories)$/;

/** The steps between `sourceSets` and the source set's name. */
const ACCESS = /^(named|get|getAt|getByName|create|maybeCreate|register|all|configureEach|apply|java|kotlin)$/;

/** How a path that cannot be worked out shows that it may leave the module. Most are folders of generated code. */
const REACHES_OUT = /\.\.|rootDir|rootProject|\bparent\b|project\(/;

export function readSourceFolder(directive: Directive, module: Module): void {
  const { name, path, file, evidence } = directive;
  if (!ADDS_SOURCES.test(name) || !path.slice(-2).some((step) => step === "kotlin" || step === "java")) return;
  if (path.at(-1) === "resources") return;
  const sourceSet = path.slice(path.indexOf("sourceSets") + 1).find((step) => !ACCESS.test(step)) ?? "main";
  for (const { text } of evaluateAll(directive.arguments, directive)) {
    if (!text.includes(UNKNOWN)) module.sourceFolders.push({ folder: pathFrom(module.directory, text), sourceSet });
    else if (REACHES_OUT.test(file.slice(evidence.span))) module.unreadSourceFolder = evidence;
  }
}
