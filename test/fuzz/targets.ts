import assert from "node:assert/strict";
import fc from "fast-check";
import { checkFile, problemsIn } from "../../server/src/analysis/check";
import { factsOf } from "../../server/src/builds";
import { Project } from "../../server/src/store/project";
import type { Parser } from "../../server/src/syntax/parser";
import type { Language } from "../../server/src/syntax/records";
import { parseFixture } from "../support/fixture";
import { sample } from "../unit/syntax/support";
import { checkCode, checkSource } from "./invariants";
import { BUILD_FRAGMENTS, mutationsOf, soupOf, SOURCE_FRAGMENTS } from "./mutations";
import { GRADLE_PROJECT, MAVEN_PROJECT, MYBATIS_PROJECT } from "./projects";

export function targetsFor(parser: Parser): Record<string, fc.IProperty<unknown[]>> {
  return {
    "kotlin-declarations": sourceEdits(parser, "Declarations.kt"),
    "kotlin-code": sourceEdits(parser, "Code.kt"),
    "kotlin-tokens": tokenSoup(parser, "kotlin"),
    java: sourceEdits(parser, "Types.java"),
    "java-tokens": tokenSoup(parser, "java"),
    gradle: projectEdits(parser, GRADLE_PROJECT),
    maven: projectEdits(parser, MAVEN_PROJECT),
    mybatis: projectEdits(parser, MYBATIS_PROJECT),
  };
}

function sourceEdits(parser: Parser, name: string) {
  const source = sample(name);
  return fc.property(mutationsOf(source.text, SOURCE_FRAGMENTS), fc.boolean(), (text, script) =>
    checkSource(parser, { ...source, text, script }),
  );
}

function tokenSoup(parser: Parser, language: Language) {
  return fc.property(soupOf(SOURCE_FRAGMENTS), (text) => {
    checkSource(parser, { language, text });
    checkSource(parser, { language, text: `class A { ${text} }` });
    checkCode(parser, { language, text }, "expression", { start: 0, end: text.length });
    checkCode(parser, { language, text: `{${text}}` }, "block", { start: 0, end: text.length + 2 });
  });
}

/** With one of its other files edited, a project still gives facts and findings, and places problems in their file. */
function projectEdits(parser: Parser, fixture: string) {
  const { files } = parseFixture(fixture);
  const edits = [...files]
    .filter(([path]) => !path.endsWith(".kt"))
    .map(([path, text]) => fc.tuple(fc.constant(path), mutationsOf(text, BUILD_FRAGMENTS)));
  return fc.property(fc.oneof(...edits), (edit) => {
    const project = new Project(parser);
    const all = [...new Map([...files, edit])].flatMap(
      ([path, text]) => project.setFile(`/project/${path}`, text) ?? [],
    );
    for (const source of project.sources()) {
      factsOf(source);
      checkFile(source);
    }
    for (const file of all) {
      for (const { span = { start: 0, end: 0 }, message } of problemsIn(file)) {
        // The source is sound, so a problem in it is a rule that threw.
        assert.notEqual(file.kind, "kotlin", message);
        assert.ok(
          span.start >= 0 && span.start <= span.end && span.end <= file.text.length,
          `out of range: ${message}`,
        );
      }
    }
  });
}
