/** Compiles the fixtures with the real compilers. */
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isBefore } from "../../../server/src/builds/versions";
import { kotlinJar } from "../support/toolchain";
import { javac, kotlinc, type Outcome } from "../support/worker";
import { classFilesInFolder } from "./archives";
import { listClassFiles } from "./listing";
import { FIXTURES, fixturesOf, MODULE_NAME, TRIGGERS, type Variant } from "./variants";

const OLD_JVM_DEFAULT_NAMES = { disable: "disable", enable: "all-compatibility", "no-compatibility": "all" };

export function compileKotlin(variant: Variant) {
  return listOutput((folder) => compileKotlinTo(variant, folder));
}

async function compileKotlinTo(variant: Variant, folder: string) {
  const options = [...optionsOf(variant), ...(await pluginOptionsOf(variant.kotlin)), ...pathsOf(variant)];
  return kotlinc(variant.kotlin, ["-d", folder, ...options]);
}

export function compileJava(variant: Variant) {
  const sources = pathsOf(variant).filter((path) => path.endsWith(".java"));
  return listOutput((folder) => javac(["-d", folder, ...sources]));
}

function pathsOf(variant: Variant) {
  return fixturesOf(variant).map(([name]) => join(FIXTURES, name));
}

function optionsOf({ kotlin, jvmDefault, annotationDefaultTarget, languageVersion }: Variant) {
  // Records need a target of 16 or more, which the older compilers do not have.
  const options = ["-nowarn", "-module-name", MODULE_NAME, "-jvm-target", isBefore(kotlin, "1.6") ? "1.8" : "17"];
  if (jvmDefault) {
    options.push(
      isBefore(kotlin, "2.2") ? `-Xjvm-default=${OLD_JVM_DEFAULT_NAMES[jvmDefault]}` : `-jvm-default=${jvmDefault}`,
    );
  }
  if (annotationDefaultTarget) options.push(`-Xannotation-default-target=${annotationDefaultTarget}`);
  if (languageVersion) options.push("-language-version", languageVersion);
  return options;
}

async function pluginOptionsOf(kotlin: string) {
  const plugin = async (id: string, trigger: string) => [
    `-Xplugin=${await kotlinJar(kotlin, `${id}-compiler-plugin`)}`,
    "-P",
    `plugin:org.jetbrains.kotlin.${id}:annotation=${trigger}`,
  ];
  return [...(await plugin("allopen", TRIGGERS.allOpen)), ...(await plugin("noarg", TRIGGERS.noArg))];
}

async function listOutput(compile: (folder: string) => Promise<Outcome>) {
  const folder = mkdtempSync(join(tmpdir(), "ktlens-fixtures-"));
  try {
    const { ok, stderr, trace } = await compile(folder);
    assert.ok(ok, `The fixtures do not compile:\n${stderr}${trace}`);
    return listClassFiles(classFilesInFolder(folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
