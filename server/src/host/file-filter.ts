/** Which files are worth keeping. Most XML, YAML and properties files in a repository say nothing that a rule asks. */
import { posix } from "node:path";
import { fileKindOf, type FileKind } from "../store/files";

/** Every file whose change can matter to a workspace. */
export const WATCHED_GLOBS = [
  "**/*.{kt,kts,java,groovy,gradle,xml,properties,yml,yaml,toml}",
  "**/.gitignore",
  "**/.mvn/maven.config",
  "**/.ktlens.json",
  "**/.ktlens-baseline.json",
];

const ANDROID_RESOURCE =
  /\/res[\w-]*\/(anim|animator|color|drawable|font|menu|mipmap|navigation|raw|transition|values|xml)(-[^/]+)?\/[^/]+$/;

const ANDROID_LAYOUT = /\/layout(-[^/]+)?\/[^/]+$/;
const CUSTOM_VIEW = /<(view\s|(?!androidx?\.|com\.google\.android\.material\.)\w+\.)/;

/** The resource forks of macOS and the lock files of Emacs borrow a real file's name. */
const COMPANION_FILE = /^\.[_#]/;

const BUILD_LOGIC =
  /\/(buildSrc|build-logic)(\/|$)|\/(gradle|gradle\.properties|pom\.xml|\.mvn|maven\.config)$|\.(gradle(\.kts)?|toml)$/;

const SPRING_CONFIG_NAME = /^(application|bootstrap)\b/;

/** A file of these kinds is kept if its name or its text matches. */
const SIGNS_OF_USE: Partial<Record<FileKind, { name: RegExp; text: RegExp }>> = {
  xml: { name: /mapper|batis/i, text: /<(mapper|configuration|entity-mappings|modelVersion)[\s>]|[iy]batis/ },
  yaml: { name: SPRING_CONFIG_NAME, text: /mybatis|^spring[.:]/im },
  properties: {
    name: /^(application|bootstrap|gradle|junit-platform)\b/,
    text: /mybatis|kotlin|^spring\.|^implementation-class/im,
  },
  toml: { name: /versions\.toml$/, text: /^\s*\[(versions|libraries|plugins)\]/m },
};

/** Judges by the path alone, to spare a read. */
export function mayBeOfUse(path: string): boolean {
  const kind = fileKindOf(path);
  if (!kind || COMPANION_FILE.test(path.slice(path.lastIndexOf("/") + 1))) return false;
  return kind !== "xml" || !ANDROID_RESOURCE.test(path);
}

/** An exclude hides a file's findings. What the file says about the build of other files must still be read. */
export function shapesBuild(path: string): boolean {
  return BUILD_LOGIC.test(path);
}

export function isOfUse(path: string, text: string, kind = fileKindOf(path)): boolean {
  if (!kind) return false;
  if (kind === "xml" && ANDROID_LAYOUT.test(path) && CUSTOM_VIEW.test(text)) return true;
  const signs = SIGNS_OF_USE[kind];
  return !signs || signs.name.test(posix.basename(path)) || signs.text.test(text);
}
