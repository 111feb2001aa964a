import { findLocal, type Environment } from "../../resolve/environment";
import { symbolsNamed } from "../../resolve/members";
import { fileOf, resolveTypeName, type Scope } from "../../resolve/names";
import type { ProjectFile, SourceFile } from "../../store/files";
import { isNamed } from "../../store/types";
import { insert, type TextEdit } from "./edit";
import { afterTrailingComment, kotlinIdentifier, lineAround, lineEndOf, startsLine } from "./layout";

/** Names the classes that one fix needs, and collects the imports for them. */
export class Imports {
  private readonly added = new Map<string, string>();
  private readonly file: SourceFile;

  /** `scope` is where the names will be written. */
  constructor(private readonly scope: Scope) {
    this.file = fileOf(scope);
  }

  /** The way to write a top-level class: an existing alias, its simple name, or in full where that name is taken. */
  nameFor(qualifiedName: string): string {
    const simpleName = qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
    const alias = this.file.syntax.imports.find((each) => each.path.join(".") === qualifiedName && !each.star)?.alias;
    if (alias !== undefined) return kotlinIdentifier(alias);
    const current = resolveTypeName([simpleName], this.scope);
    if (current.kind !== "unknown") return isNamed(current, qualifiedName) ? simpleName : qualifiedName;
    if (current.candidates.includes(qualifiedName)) return simpleName;
    // Where the name is in use and a star import supplies it, a named import would take it over.
    const inUse = current.candidates.length > 0 && this.file.mentions(simpleName);
    return inUse ? qualifiedName : this.claim(simpleName, qualifiedName);
  }

  /** Imports a top-level function or extension property, unless the file does already. */
  addCallable(qualifiedName: string): void {
    const packageName = qualifiedName.slice(0, qualifiedName.lastIndexOf("."));
    const present = this.file.syntax.imports.some(
      (each) => each.alias === undefined && each.path.join(".") === (each.star ? packageName : qualifiedName),
    );
    if (!present) this.added.set(qualifiedName, qualifiedName);
  }

  edits(): TextEdit[] {
    return importEdits(this.file, [...this.added.values()].sort());
  }

  private claim(simpleName: string, qualifiedName: string): string {
    if (!this.added.has(simpleName)) this.added.set(simpleName, qualifiedName);
    return this.added.get(simpleName) === qualifiedName ? simpleName : qualifiedName;
  }
}

/** The way to call a function of the standard library: in full where a declaration or an import has taken its name. */
export function standardFunction(qualifiedName: string, environment: Environment): string {
  const name = qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
  const isImported = fileOf(environment.scope).syntax.imports.some(
    ({ path, alias, star }) => !star && (alias ?? path.at(-1)) === name && path.join(".") !== qualifiedName,
  );
  const isTaken = isImported || findLocal(environment, name) || symbolsNamed(name, environment.scope).length > 0;
  return isTaken ? qualifiedName : name;
}

function importEdits(file: SourceFile, names: readonly string[]): TextEdit[] {
  if (names.length === 0) return [];
  const lineEnd = lineEndOf(file);
  const statement = (name: string) => `import ${name}${file.language === "java" ? ";" : ""}`;
  const { imports, packageSpan, annotations } = file.syntax;
  const last = imports.at(-1);
  if (last) {
    return names.map((name) => {
      const next = imports.find((each) => sortKey(each.path.join(".")) > sortKey(name));
      if (next && startsLine(file, next.span.start)) {
        return insert(file, lineAround(file, next.span.start).start, statement(name) + lineEnd);
      }
      return insertLinesAfter(file, last.span.end, lineEnd + statement(name));
    });
  }
  const block = names.map(statement).join(lineEnd);
  const headerEnd = (packageSpan ?? annotations.at(-1)?.span)?.end;
  if (headerEnd !== undefined) return [insertLinesAfter(file, headerEnd, lineEnd + lineEnd + block)];
  return [insert(file, startOfCode(file), block + lineEnd + lineEnd)];
}

/** The official style puts `java`, `javax` and `kotlin` last. */
function sortKey(name: string): string {
  return /^(javax?|kotlin)\./.test(name) ? `~${name}` : name;
}

function insertLinesAfter(file: SourceFile, offset: number, text: string): TextEdit {
  const end = afterTrailingComment(file, offset);
  if (end === lineAround(file, offset).end) return insert(file, end, text);
  const semicolon = /^\s*;/.exec(file.text.slice(offset))?.[0].length ?? 0;
  return insert(file, offset + semicolon, text + lineEndOf(file));
}

/** After a shebang line, if there is one. */
export function startOfCode(file: ProjectFile): number {
  return file.text.startsWith("#!") ? file.lines.lineSpan(1).start : 0;
}
