import assert from "node:assert/strict";
import { Project } from "../../server/src/store/project";
import { withNested } from "../../server/src/store/symbols";
import type { Parser } from "../../server/src/syntax/parser";
import { createParser } from "../../server/src/syntax/tree-sitter-parser";
import { parseFixture } from "./fixture";

/** Where a fixture's files live. Nothing is on disk there. */
export const ROOT = "/project/";

let parser: Parser;

export async function loadParser() {
  parser ??= await createParser();
}

/** A project made of a fixture (see fixture.ts), or of texts by relative path. */
export function projectOf(fixture: string | Iterable<[string, string]>) {
  const project = new Project(parser);
  const files = typeof fixture === "string" ? parseFixture(fixture).files : fixture;
  for (const [path, text] of files) project.setFile(ROOT + path, text);
  return project;
}

export function sourceIn(project: Project, path = "Main.kt") {
  const file = project.source(ROOT + path);
  assert.ok(file, `the fixture has no source file ${path}`);
  return file;
}

/** The first declaration of this name, written `member` or `Owner.member`. */
export function symbolIn(project: Project, name: string) {
  const found = project
    .sources()
    .flatMap((file) => withNested(file.symbols))
    .find((symbol) => symbol.name === name || `${symbol.owner?.name}.${symbol.name}` === name);
  assert.ok(found, `the fixture declares no ${name}`);
  return found;
}
