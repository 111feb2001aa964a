/** Compiles and runs a small project as its build file says. Compiled classes are cached by content. */
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { readBuild, type Build } from "./build-file";
import { cachedDirectory, hashOf } from "./cache";
import { classPathOf, kotlinJar } from "./toolchain";
import { javac, kotlinc, runMain, type Outcome } from "./worker";

type Files = ReadonlyMap<string, string>;

/** `stage` is how far the program got. */
export type Result = Outcome & { stage: "kotlinc" | "javac" | "run" };

class CompilationFailed extends Error {
  constructor(readonly result: Result) {
    super(`${result.stage} failed:\n${result.stderr}${result.trace}`);
  }
}

export async function compileAndRun(files: Files): Promise<Result> {
  const build = readBuild(files);
  const libraries = await librariesOf(build);
  try {
    const classes = await compile(filter(files, /\.(kt|java)$/), build, libraries);
    const resourceFiles = filter(files, /^src\/main\/resources\//);
    const resources = await cachedDirectory(`resources/${hashOf([...resourceFiles])}`, async (directory) =>
      writeAll(resourceFiles, directory),
    );
    const program = [classes, join(resources, "src/main/resources")];
    return { stage: "run", ...(await runMain(mainClassOf(files), program, libraries)) };
  } catch (error) {
    if (error instanceof CompilationFailed) return error.result;
    throw error;
  }
}

/** Kotlin's own libraries come with the compiler, whichever version another library asks for. */
async function librariesOf(build: Build) {
  const jars = await classPathOf(build.libraries);
  const reflect = build.reflect || jars.some((jar) => basename(jar).startsWith("kotlin-reflect"));
  const own = ["kotlin-stdlib", "kotlin-stdlib-jdk7", "kotlin-stdlib-jdk8", ...(reflect ? ["kotlin-reflect"] : [])];
  const others = jars.filter((jar) => !/^kotlin-(stdlib|reflect)/.test(basename(jar)));
  for (const name of own) others.push(await kotlinJar(build.kotlin, name));
  return others;
}

async function compile(sources: Files, build: Build, libraries: string[]) {
  const options = [...(await kotlincOptions(build)), "-classpath", libraries.join(delimiter)];
  const compiled = await cachedDirectory(`classes/${hashOf([build.kotlin, options, ...sources])}`, async (draft) => {
    const paths = writeAll(sources, draft);
    const classes = join(draft, "classes");
    expectSuccess("kotlinc", await kotlinc(build.kotlin, [...options, "-d", classes, ...paths]));
    const javaPaths = paths.filter((path) => path.endsWith(".java"));
    if (javaPaths.length === 0) return;
    const classPath = [classes, ...libraries].join(delimiter);
    expectSuccess("javac", await javac(["-proc:none", "-cp", classPath, "-d", classes, ...javaPaths]));
  });
  return join(compiled, "classes");
}

async function kotlincOptions({ kotlin, flags, plugins, serialization }: Build) {
  const jvmTarget = /^1\.[0-5]\./.test(kotlin) ? "1.8" : "17";
  const options = ["-no-stdlib", "-nowarn", "-module-name", "proof", "-jvm-target", jvmTarget, ...flags];
  // Loading the scripting plugin takes longer than compiling a proof.
  options.push("-Xdisable-default-scripting-plugin");
  if (serialization) options.push(`-Xplugin=${await kotlinJar(kotlin, "kotlinx-serialization-compiler-plugin")}`);
  for (const [plugin, settings] of Object.entries(plugins)) {
    if (settings.length > 0) options.push(`-Xplugin=${await kotlinJar(kotlin, `${plugin}-compiler-plugin`)}`);
    options.push(...settings.flatMap((setting) => ["-P", `plugin:org.jetbrains.kotlin.${plugin}:${setting}`]));
  }
  return options;
}

function expectSuccess(stage: "kotlinc" | "javac", outcome: Outcome) {
  if (!outcome.ok) throw new CompilationFailed({ stage, ...outcome });
}

function mainClassOf(files: Files) {
  const found = [...files].find(([, text]) => /^fun main\(|static void main\(/m.test(text));
  assert.ok(found, "the proof has no main function");
  const [path, text] = found;
  const name = basename(path)
    .replace(/\.kt$/, "Kt")
    .replace(/\.java$/, "");
  const packageName = /^package ([\w.]+)/m.exec(text)?.[1];
  return packageName ? `${packageName}.${name}` : name;
}

function filter(files: Files, pattern: RegExp) {
  return new Map([...files].filter(([path]) => pattern.test(path)));
}

function writeAll(files: Files, directory: string) {
  return [...files].map(([relative, text]) => {
    const path = join(directory, relative);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
}
