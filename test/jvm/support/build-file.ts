/**
 * A proof's build file is the one source of its compiler version, plugins, flags and libraries: KtLens reads it, and
 * so does `readBuild`, which stands in for Gradle and Maven. It shares no code with KtLens's reader, and knows only
 * the plain forms that proofs and fixes write.
 */
import assert from "node:assert/strict";
import { NEWEST_KOTLIN } from "./toolchain";

export const BUILD_FILES = ["build.gradle.kts", "build.gradle", "pom.xml"];

export interface BuildOptions {
  /** The compiler's version; by default the newest. */
  kotlin?: string;
  plugins?: ("spring" | "jpa" | "allopen" | "noarg" | "serialization")[];
  /** Such as `-java-parameters`. */
  flags?: string[];
  /** `group:artifact:version`, or `kotlin-reflect` for the compiler's own. */
  libraries?: string[];
}

export interface Build {
  kotlin: string;
  flags: string[];
  libraries: string[];
  reflect: boolean;
  serialization: boolean;
  /** The options of each compiler plugin, such as `preset=spring`. With none, the plugin is not applied. */
  plugins: { allopen: string[]; noarg: string[] };
}

export function gradleScript({ kotlin = NEWEST_KOTLIN, plugins = [], flags = [], libraries = [] }: BuildOptions) {
  const block = (name: string, lines: string[]) =>
    lines.length === 0 ? [] : [`${name} {`, ...lines.map((line) => `    ${line}`), "}"];
  const pluginIds = ["jvm", ...plugins.map((plugin) => `plugin.${plugin}`)];
  const notations = libraries.map((library) => (library === "kotlin-reflect" ? 'kotlin("reflect")' : `"${library}"`));
  const pluginLines = pluginIds.map((id) => `kotlin("${id}") version "${kotlin}"`);
  const dependencyLines = notations.map((notation) => `implementation(${notation})`);
  const flagLines = flags.map((flag) => `freeCompilerArgs.add("${flag}")`);
  return [
    ...block("plugins", pluginLines),
    ...block("dependencies", dependencyLines),
    ...block("kotlin", block("compilerOptions", flagLines)),
    "",
  ].join("\n");
}

export function readBuild(files: ReadonlyMap<string, string>): Build {
  const path = BUILD_FILES.find((name) => files.has(name));
  assert.ok(path, "the proof has no build file");
  const text = files.get(path) ?? "";
  const { kotlin, plugins, annotations, flags, libraries } = path === "pom.xml" ? readPom(text) : readGradle(text);
  assert.ok(kotlin, `${path} states no Kotlin version`);

  const preset = (name: string) => (plugins.includes(name) ? [`preset=${name}`] : []);
  const configured = (plugin: "allopen" | "noarg", appliedBy: string[]) => {
    const isApplied = [plugin, ...appliedBy].some((name) => plugins.includes(name));
    assert.ok(isApplied || annotations[plugin].length === 0, `${path} configures ${plugin} without applying it`);
    return annotations[plugin].map((name) => `annotation=${name}`);
  };
  const jpaOpens = kotlin.localeCompare("2.3.20", "en", { numeric: true }) >= 0;
  return {
    kotlin,
    flags,
    libraries: libraries.filter((library) => !library.startsWith("org.jetbrains.kotlin:")),
    reflect: /kotlin-reflect|kotlin\("reflect"/.test(text),
    serialization: plugins.includes("serialization"),
    plugins: {
      allopen: [
        ...preset("spring"),
        ...(jpaOpens ? preset("jpa") : []),
        ...configured("allopen", jpaOpens ? ["spring", "jpa"] : ["spring"]),
      ],
      noarg: [
        ...preset("jpa"),
        ...configured("noarg", ["jpa"]),
        ...all(text, /(invokeInitializers) ?= ?true/g).map((name) => `${name}=true`),
      ],
    },
  };
}

function readGradle(text: string) {
  const listedIn = (block: string) => all(all(text, RegExp(`${block}\\s*\\{([^}]*)`, "g")).join(), /["'](.+?)["']/g);
  return {
    kotlin: all(text, /jvm["']\)? version ["'](.+?)["']/g).at(0),
    plugins: all(text, /["'.]plugin\.(\w+)["']/g),
    annotations: { allopen: listedIn("allOpen"), noarg: listedIn("noArg") },
    flags: [...all(text, /["'](-[^"']+)["']/g), ...all(text, /(javaParameters)\W+(?:set\()?true/g).map(javaParameters)],
    libraries: all(text, /["']([\w.-]+:[\w.-]+:[\w.-]+)["']/g),
  };
}

function readPom(pom: string) {
  const text = pom.replace(/\$\{(.+?)\}/g, (whole, name) => all(pom, RegExp(`<${name}>(.+?)<`, "g")).at(0) ?? whole);
  const child = (element: string, name: string) => all(element, RegExp(`<${name}>(.+?)<`, "g")).at(0);
  const dependencies = all(text, /<dependency>(.+?)<\/dependency>/gs);
  const plugins = all(text, /<plugin>([\w-]+)<\/plugin>/g).map((name) => name.replace("-", ""));
  for (const plugin of plugins) {
    const artifact = `kotlin-maven-${plugin === "spring" || plugin === "allopen" ? "allopen" : "(noarg|allopen)"}`;
    assert.match(dependencies.join(), RegExp(artifact), `the ${plugin} plugin lacks its dependency`);
  }
  return {
    kotlin: all(text, /kotlin-maven-plugin<.*?<version>(.+?)</gs).at(0),
    plugins,
    annotations: { allopen: all(text, /all-open:annotation=(.+?)</g), noarg: all(text, /no-arg:annotation=(.+?)</g) },
    flags: [...all(text, /<arg>(.+?)</g), ...all(text, /<(javaParameters)>true/g).map(javaParameters)],
    libraries: dependencies.map((each) => ["groupId", "artifactId", "version"].map((n) => child(each, n)).join(":")),
  };
}

const javaParameters = () => "-java-parameters";

function all(text: string, pattern: RegExp) {
  return [...text.matchAll(pattern)].map((match) => match[1]);
}
