/** Compiles the fixtures with the real compilers. */
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { isBefore } from "../../../server/src/builds/versions";
import { artifactsOf, kotlinJar } from "../support/toolchain";
import { javac, kotlinc, type Outcome } from "../support/worker";
import { classFilesInFolder } from "./archives";
import { listClassFiles } from "./listing";
import { FIXTURES, fixturesOf, MODULE_NAME, TRIGGERS, type Variant } from "./variants";

const PLUGIN_RUNTIMES = [
  "org.jetbrains.kotlinx:kotlinx-serialization-core-jvm:1.6.3",
  "com.google.android:android:4.1.1.4",
];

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

/** The oldest compiler's serialization and Parcelize plugins are other programs, which the model leaves out. */
async function generatorOptionsOf(kotlin: string) {
  if (isBefore(kotlin, "1.9")) return [];
  const plugins = ["kotlinx-serialization-compiler-plugin", "parcelize-compiler"].map((name) =>
    kotlinJar(kotlin, name),
  );
  const classPath = [...(await artifactsOf(PLUGIN_RUNTIMES)), await kotlinJar(kotlin, "parcelize-runtime")];
  return [...(await Promise.all(plugins)).map((jar) => `-Xplugin=${jar}`), "-cp", classPath.join(delimiter)];
}

async function pluginOptionsOf(kotlin: string) {
  const plugin = async (id: string, trigger: string) => [
    `-Xplugin=${await kotlinJar(kotlin, `${id}-compiler-plugin`)}`,
    "-P",
    `plugin:org.jetbrains.kotlin.${id}:annotation=${trigger}`,
  ];
  return [
    ...(await plugin("allopen", TRIGGERS.allOpen)),
    ...(await plugin("noarg", TRIGGERS.noArg)),
    ...(await generatorOptionsOf(kotlin)),
  ];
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
