/** Which source set a folder belongs to, and whether that is compiled for the JVM. */
import { posix } from "node:path";
import type { Fact, Truth } from "./facts";
import type { Module } from "./module";

/** The names that Kotlin Multiplatform gives to its other targets and to the source sets that they share. */
const OTHER_PLATFORM =
  /^(js|wasm|web|native|apple|darwin|ios|iOS|macOS|macos|tvos|watchos|linux|mingw|windows|posix|unix|androidNative|non[Jj]vm)([A-Z\d]\w*)?$/;

const JVM_TARGET = /^(jvm|android(Target|Library)?)$/;

/** The source set's name and folder: `src/<name>` under the module, or under whatever holds it where there is no build. */
export function sourceSetOf(folder: string, module: Module | undefined): { name: string; folder: string } | undefined {
  if (module && !isInside(folder, module.directory)) return namedSourceFolder(folder, module);
  const inside = module ? folder.slice(module.directory.length) : folder;
  const standard = module ? /^\/?src\/([^/]+)/ : /^.*\/src\/([^/]+)(?=\/(kotlin|java|resources)(\/|$))/;
  let match = standard.exec(inside);
  // Kotlin's own libraries lay multiplatform modules out as `<target>/src`.
  if (module?.platform?.value === "multiplatform") match ??= /^\/([^/]+)\/src(?=\/|$)/.exec(inside);
  const name = match?.[1];
  return match && name
    ? { name, folder: folder.slice(0, folder.length - inside.length) + match[0] }
    : module && namedSourceFolder(folder, module);
}

/** The source folder around this one that the module's build names. */
export function namedSourceFolder(folder: string, module: Module): { name: string; folder: string } | undefined {
  const named = module.sourceFolders.find((each) => isInside(folder, each.folder));
  return named && { name: named.sourceSet, folder: named.folder };
}

/** A path as a build file writes it, which is relative to `base` unless it is absolute. */
export function pathFrom(base: string, path: string): string {
  const isAbsolute = /^([A-Za-z]:)?\//.test(path);
  return (isAbsolute ? posix.normalize(path) : posix.join(base, path)).replace(/(.)\/$/, "$1");
}

function isInside(folder: string, outer: string): boolean {
  return folder === outer || folder.startsWith(outer.endsWith("/") ? outer : `${outer}/`);
}

export function isTestSourceSet(name: string): boolean {
  return /^test|Test|[-_]test|^it$/.test(name);
}

export function targetsJvm(sourceSet: string, module: Module | undefined): Fact<Truth> {
  const { value: platform, evidence } = module?.platform ?? {};
  if (platform === "jvm" || platform === "android") return { value: "yes", evidence };
  const named = module?.targets.find(({ name }) => sourceSet === `${name}Main` || sourceSet === `${name}Test`);
  if (named) return { value: JVM_TARGET.test(named.value) ? "yes" : "no", evidence: named.evidence };
  const isOther = OTHER_PLATFORM.test(sourceSet) && !/Jvm(?<!nonJvm)|Android(?!Native)/.test(sourceSet);
  if (platform === "js" || (isOther && (platform !== undefined || /(Main|Test)$/.test(sourceSet))))
    return { value: "no", evidence };
  if (!module || platform === undefined) return { value: "unknown" };
  const target = module.targets.find(({ value }) => JVM_TARGET.test(value));
  if (target) return { value: /^(common|jvm|android)/.test(sourceSet) ? "yes" : "unknown", evidence: target.evidence };
  const mayHaveOne = module.targets.length === 0 || module.unread.length > 0 || /^(jvm|android)/.test(sourceSet);
  return mayHaveOne ? { value: "unknown" } : { value: "no", evidence };
}
