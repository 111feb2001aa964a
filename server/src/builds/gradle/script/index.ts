import { Malformed, TOO_DEEP, type FormatProblem } from "../../../config/formats/format-problem";
import type { ProjectFile } from "../../../store/files";
import { memoize } from "../../../store/memo";
import type { Statement } from "./nodes";
import { readStatements } from "./statements";
import { tokenize } from "./tokens";

/** A malformed script has no statements. */
export interface Script {
  statements: Statement[];
  problem?: FormatProblem;
}

/** Reads a Gradle script, or a Kotlin or Groovy file of build logic. Nothing is ever run. */
export const scriptOf = memoize((file: ProjectFile): Script => {
  try {
    return { statements: readStatements(tokenize(file.text, isGroovy(file))) };
  } catch (error) {
    // `if (a) if (b) …` nests without brackets.
    const fault = error instanceof RangeError ? new Malformed(TOO_DEEP, 0) : error;
    if (fault instanceof Malformed) return { statements: [], problem: fault.toProblem("Gradle script", file.text) };
    throw error;
  }
});

export function isGroovy(file: { path: string }): boolean {
  return /\.(gradle|groovy)$/.test(file.path);
}
