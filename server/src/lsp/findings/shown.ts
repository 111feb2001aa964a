import { sortByBaseline } from "../../analysis/baseline";
import { checkFile, isSevereEnough, type Finding } from "../../analysis/check";
import type { ProjectFile } from "../../store/files";

/** A file's findings from the minimum severity up: those that the editor shows, and those that the baseline lists. */
export function findingsIn(file: ProjectFile): { shown: Finding[]; inBaseline: Finding[] } {
  const { fresh, known } = sortByBaseline(checkFile(file));
  return { shown: fresh.filter(isSevereEnough), inBaseline: known.filter(isSevereEnough) };
}
