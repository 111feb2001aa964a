/** The command-line options that `.mvn/maven.config` gives to every run of a build. */
import { posix } from "node:path";
import type { ProjectFile } from "../../store/files";
import { memoizeByFolder, parentFolder } from "../../store/folder-memo";
import type { Fact } from "../facts";

export interface MavenConfig {
  /** They win over those of any POM. */
  properties: Map<string, Fact<string>>;
  /** Whether each profile that it names is switched on or off. */
  profiles: Map<string, boolean>;
}

const OPTION = /(?<!\S)["']?(?:-([DP])\s*|--(define|activate-profiles)[=\s]\s*)["']?(\S+)/g;

/** That of the nearest folder at or above this one that has such a file. */
export const mavenConfigAt = memoizeByFolder((project, folder): MavenConfig => {
  const file = project.file(posix.join(folder, ".mvn/maven.config"));
  const parent = parentFolder(folder);
  if (file) return read(file);
  return parent === undefined ? { properties: new Map(), profiles: new Map() } : mavenConfigAt(project, parent);
});

function read({ path, text }: ProjectFile): MavenConfig {
  const config: MavenConfig = { properties: new Map(), profiles: new Map() };
  const uncommented = text.replace(/^#.*/gm, (comment) => " ".repeat(comment.length));
  for (const { 0: whole, 1: letter, 2: word, 3: quoted = "", index } of uncommented.matchAll(OPTION)) {
    const operand = quoted.replace(/["']/g, "");
    if (letter === "D" || word === "define") {
      const [name = "", ...value] = operand.split("=");
      const evidence = { path, span: { start: index, end: index + whole.length } };
      config.properties.set(name, { value: value.length > 0 ? value.join("=") : "true", evidence });
    } else for (const id of operand.split(",")) config.profiles.set(id.replace(/^[!+?-]+/, ""), !/^[!-]/.test(id));
  }
  return config;
}
