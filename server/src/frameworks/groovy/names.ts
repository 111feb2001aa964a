/** The workspace's classes, as a Groovy file's package and imports name them. */
import type { Token } from "../../builds/gradle/script/tokens";
import { findJvmClass, jvmClassOf, type JvmClass } from "../../jvm";
import { findClass } from "../../resolve/names";
import type { ProjectFile } from "../../store/files";
import { qualify } from "../../store/symbols";

interface Import {
  path: string;
  /** The simple name that it brings; `*` for all. */
  name: string;
  isStatic: boolean;
}

export class GroovyNames {
  private packageName = "";
  private readonly imports: Import[] = [];

  constructor(
    private readonly file: ProjectFile,
    tokens: readonly Token[],
  ) {
    for (const [i, { kind, text }] of tokens.entries()) {
      if (kind !== "name" || (text !== "import" && text !== "package")) continue;
      const words: string[] = [];
      for (let j = i + 1, next; (next = tokens[j]) && !next.startsLine && next.text !== ";"; j++) words.push(next.text);
      const [, isStatic, path = "", alias] = /^(static )?(.*?)(?: as (\S+))?$/.exec(words.join(" ")) ?? [];
      const segments = path.split(/[\s.]+/);
      if (text === "package") this.packageName = segments.join(".");
      else
        this.imports.push({
          path: segments.join("."),
          name: alias ?? segments.at(-1) ?? "",
          isStatic: Boolean(isStatic),
        });
    }
  }

  /** A declared class, or a file facade. */
  classNamed([first = "", ...rest]: readonly string[]): JvmClass | undefined {
    const named = this.imports.find(({ name }) => name === first)?.path;
    const starred = this.imports.filter(({ name }) => name === "*").map(({ path }) => path.replace(/\*$/, first));
    const starts = named === undefined ? [qualify(this.packageName, first), ...starred, first] : [named];
    return starts.map((start) => this.find([start, ...rest].join("."))).find(Boolean);
  }

  /** The class that a static import takes this method from, and the method's name there. */
  staticImportOf(name: string): { owner: JvmClass; name: string } | undefined {
    for (const { path, name: brought } of this.imports.filter(({ isStatic }) => isStatic)) {
      if (brought !== name && brought !== "*") continue;
      const dot = path.lastIndexOf(".");
      const owner = this.find(path.slice(0, dot));
      const method = brought === "*" ? name : path.slice(dot + 1);
      if (owner?.members.some((member) => member.name === method)) return { owner, name: method };
    }
    return undefined;
  }

  private find(qualifiedName: string): JvmClass | undefined {
    const declared = findClass(qualifiedName, this.file);
    if (declared) return jvmClassOf(declared);
    const [neighbour] = this.file.project.packages.filesIn(qualifiedName.replace(/\.?[^.]*$/, ""));
    return neighbour && findJvmClass(qualifiedName, neighbour);
  }
}
