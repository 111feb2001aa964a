/** The actions that fix many findings of one file. */
import { mayBeInBaseline } from "../../analysis/baseline";
import { isSevereEnough, type Finding } from "../../analysis/check";
import { fixAll } from "../../analysis/fix-all";
import type { TextEdit } from "../../fixes/edits/edit";
import { counted } from "../../prose";
import type { ProjectFile } from "../../store/files";
import { FIX_ALL_KIND } from "../capabilities";
import { findingsIn } from "../findings/shown";
import type { Offer, RuleFix } from "./offer";

const TITLE = "Apply all safe KtLens fixes in this file";

/** It runs on save, where an edit to any other file, or to code that works as it is, would come as a surprise. */
export function fixAllIn(file: ProjectFile): Offer[] {
  const { project, path } = file;
  const infos = findingsIn(file).shown.filter(({ severity }) => severity === "info").length;
  const wanted = (finding: Finding) => finding.severity !== "info" && isNew(finding);
  const edits = fixAll(project, [path], { mayEdit: (other) => other === path, wanted }).files.flatMap(editsOf);
  const leftAlone = `leaves ${counted(infos, "info")} alone`;
  if (edits.length > 0) return [{ title: infos > 0 ? `${TITLE} (${leftAlone})` : TITLE, kind: FIX_ALL_KIND, edits }];
  const disabled = `It ${leftAlone}, and nothing else here has a safe fix. The light bulb on an info offers its fixes.`;
  return infos > 0 ? [{ title: TITLE, kind: FIX_ALL_KIND, disabled }] : [];
}

/** The user asked for this rule by name, so its infos are fixed too, and so are causes in other files. */
export function editsForRule({ project, path }: ProjectFile, { rule, unsafe }: RuleFix): TextEdit[] {
  return fixAll(project, [path], { rules: new Set([rule]), unsafe, wanted: isNew }).files.flatMap(editsOf);
}

function isNew(finding: Finding): boolean {
  return isSevereEnough(finding) && !mayBeInBaseline(finding);
}

function editsOf({ edits }: { edits: TextEdit[] }): TextEdit[] {
  return edits;
}
