/** Applies each fix of many programs by itself, and compiles and runs the results in few calls of kotlinc. */
import assert from "node:assert/strict";
import type { Fix } from "../../../server/src/fixes/fix";
import { applyEdits, groupByFile } from "../../../server/src/fixes/edits/edit";
import { PACKAGE } from "../../support/fixes/programs";
import { projectOf, ROOT } from "../../support/project";
import { findingsOf } from "../../support/rules";
import { compileAndRun } from "../support/program";

type Files = ReadonlyMap<string, string>;

/** What a program printed, or the compiler's or the JVM's complaint. */
export interface Run {
  end: "prints" | "throws" | "does not compile";
  text: string;
}

const BUILD_FILE = "build.gradle.kts";
const PROGRAMS_PER_CALL = 250;

/** The program after each distinct fix that it is offered. */
export function variantsOf(files: Files): { fix: Fix; files: Files }[] {
  const fixes = findingsOf(projectOf(files)).flatMap((finding) => finding.fixes());
  return [...new Map(fixes.map((fix) => [JSON.stringify(fix.edits), fix])).values()].map((fix) => {
    const edited = new Map(files);
    for (const [path, edits] of groupByFile(fix.edits)) {
      const relative = path.slice(ROOT.length);
      edited.set(relative, applyEdits(files.get(relative) ?? "", edits));
    }
    return { fix, files: edited };
  });
}

/** Programs with the same build go through the compiler together, each in a package of its own. */
export async function runAll(programs: readonly Files[]): Promise<Map<Files, Run>> {
  const runs = new Map<Files, Run>();
  for (const build of new Set(programs.map((files) => files.get(BUILD_FILE)))) {
    const group = programs.filter((files) => files.get(BUILD_FILE) === build);
    for (let start = 0; start < group.length; start += PROGRAMS_PER_CALL)
      await runBatch(group.slice(start, start + PROGRAMS_PER_CALL), runs);
  }
  return runs;
}

async function runBatch(programs: readonly Files[], runs: Map<Files, Run>): Promise<void> {
  if (programs.length === 0) return;
  const files = new Map([
    [BUILD_FILE, programs[0].get(BUILD_FILE) ?? ""],
    ["src/main/kotlin/Runner.kt", runnerOf(programs.length)],
  ]);
  for (const [i, program] of programs.entries()) {
    for (const [path, text] of [...program].filter(([path]) => /\.(kt|java)$/.test(path)))
      files.set(path.replace(/[^/]+$/, `p${i}/$&`), text.replace(`package ${PACKAGE}`, `package p${i}`));
  }
  const result = await compileAndRun(files);
  if (result.stage === "run") {
    const parts = result.stdout.split("\u0001").slice(1);
    assert.equal(parts.length, programs.length, result.stderr + result.trace);
    for (const [i, part] of parts.entries()) {
      const [printed, thrown] = part.replace(/\bp\d+\./g, "").split("\u0002");
      runs.set(programs[i], thrown ? { end: "throws", text: thrown } : { end: "prints", text: printed.trim() });
    }
    return;
  }
  // The others are tried again without those that the compiler names.
  const errors = [...result.stderr.matchAll(/\bp(\d+)\/(\w+\.\w+:[\d:]+ error: .*)/g)];
  assert.notEqual(errors.length, 0, result.stderr + result.trace);
  for (const [, i, text] of errors.toReversed()) runs.set(programs[Number(i)], { end: "does not compile", text });
  await runBatch(
    programs.filter((program) => !runs.has(program)),
    runs,
  );
}

function runnerOf(count: number) {
  return `fun main() {
    for (i in 0 until ${count}) {
        print('\\u0001')
        try {
            Class.forName("p$i.MainKt").getMethod("probe").invoke(null)
        } catch (e: java.lang.reflect.InvocationTargetException) {
            print("\\u0002" + e.cause)
        }
    }
}
`;
}

export function listing(files: Files) {
  return [...files].flatMap(([path, text]) => (path === BUILD_FILE ? [] : `--- ${path}\n${text}`)).join("");
}
