import type { Diagnostic } from "vscode-languageserver/node";
import { checkFile, isSevereEnough, problemsIn } from "../../analysis/check";
import { countHeldBack, heldBackIn, type HeldBack } from "../../analysis/held-back";
import type { Severity } from "../../rules/rule";
import { SourceFile, type ProjectFile } from "../../store/files";
import type { ClientSupport } from "../capabilities";
import type { Place, Projects } from "../projects";
import { diagnosticsAt } from "./diagnostics";
import { findingsIn } from "./shown";

/** All that a check says of one file, as plain data: it keeps no parse alive, and can come from another process. */
export interface FileResult {
  path: string;
  diagnostics: Diagnostic[];
  /** One for each finding that is shown. */
  severities: (Severity | "hint")[];
  /** Why the file was not read in full. */
  problems: string[];
  inBaseline: number;
  heldBack: Omit<HeldBack, "file">[];
}

export function emptyResult(path: string): FileResult {
  return { path, diagnostics: [], severities: [], problems: [], inBaseline: 0, heldBack: [] };
}

export function resultAt(place: Place, projects: Projects, support: ClientSupport): FileResult {
  const { workspace, path } = place;
  const diagnostics = diagnosticsAt(place, projects, support);
  const file = workspace.project.file(path);
  if (!isCode(file)) return { ...emptyResult(path), diagnostics };
  const { shown, inBaseline } = findingsIn(file);
  const heldBack = countHeldBack(heldBackIn(file, checkFile(file)).filter(isSevereEnough));
  return {
    path,
    diagnostics,
    severities: shown.map(({ severity, isHint }) => (isHint ? "hint" : severity)),
    problems: problemsIn(file).map(({ message }) => message),
    inBaseline: inBaseline.length,
    heldBack: heldBack.map(({ rule, module, causes, count }) => ({
      rule,
      module,
      count,
      causes: causes.map(({ value }) => ({ value })),
    })),
  };
}

/** Whether rules run on it. Any other file can only be malformed. */
export function isCode(file: ProjectFile | undefined): file is ProjectFile {
  return file instanceof SourceFile || file?.kind === "groovy";
}
