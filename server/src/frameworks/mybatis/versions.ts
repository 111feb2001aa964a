import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import type { ProjectFile } from "../../store/files";

/** The first release of MyBatis with each behaviour. */
const SINCE = {
  automapConstructor: "3.4.3",
  /** Until then MyBatis took whichever marked constructor reflection listed first. */
  rejectsSeveralMarked: "3.5.11",
  /** Until then, too few columns for the constructor ran over the end of a list. */
  countsColumns: "3.5.18",
};

export function myBatisHas(file: ProjectFile, feature: keyof typeof SINCE): boolean {
  return !isBefore(factsOf(file).libraries.mybatis.version, SINCE[feature]);
}
